/* The public functions of libhilldale-report. */
#include <string.h>

#include "hilldale-report.h"
#include "pipeline/network.h"
#include "quality/workpiece.h"
#include "report/pages/report.h"

hd_status hd_report_write(const hd_result *result, const hd_settings *settings, const char *path,
                          hd_error *error)
{
    double start = hd_seconds();
    hd_report report;
    hd_figure_data data = {0};
    hd_status status = hd_report_start(settings || !result ? settings : result->settings, result,
                                       path, error, &report);
    if (status == HD_OK && result)
        status = hd_part_report(&report, result, &data);
    status = hd_report_finish(&report, path, status);
    hd_figure_data_clear(&data);
    if (status == HD_OK && result)
        atomic_store(&((hd_result *)result)->timings.report, hd_seconds() - start);
    return status;
}

hd_status hd_report_write_workpiece(const hd_workpiece *part, const hd_settings *settings,
                                    const char *path, hd_error *error)
{
    hd_report report;
    hd_workpiece_subject subject = {0};
    hd_status status =
        hd_report_start(settings || !part ? settings : part->settings, part, path, error, &report);
    if (status == HD_OK && part)
        status = hd_workpiece_report(&report, part, settings, &subject);
    status = hd_report_finish(&report, path, status);
    hd_doubts_clear(&subject.doubts);
    return status;
}

hd_status hd_report_write_lot(const hd_lot *lot, const hd_settings *settings, const char *path,
                              hd_error *error)
{
    hd_report report;
    hd_status status = hd_report_start(settings, lot, path, error, &report);
    if (status == HD_OK && lot)
        hd_lot_report(&report, lot, settings);
    return hd_report_finish(&report, path, status);
}

hd_status hd_report_write_calibration(const hd_instrument *instrument, const hd_settings *settings,
                                      const char *path, hd_error *error)
{
    hd_report report;
    hd_status status = hd_report_start(settings, instrument, path, error, &report);
    if (status == HD_OK && instrument)
        hd_calibration_report(&report, instrument, settings);
    return hd_report_finish(&report, path, status);
}

hd_status hd_report_write_validation(const hd_verification *verification,
                                     const hd_settings *settings, const char *path, hd_error *error)
{
    hd_report report;
    hd_status status = hd_report_start(settings, verification, path, error, &report);
    if (status == HD_OK && verification)
        hd_validation_report(&report, verification, settings);
    return hd_report_finish(&report, path, status);
}

hd_status hd_report_check(const hd_settings *settings, hd_error *error)
{
    hd_report report;
    hd_status status = hd_report_start(settings, "", "", error, &report);
    return hd_report_clear(&report, status);
}

enum { WIDTH = 560 };

/* A figure alone has more room than on a page. */
static const double enlargement = 1.25;

/* The layout gives the labels. Clear it after a failure too. */
static hd_status start(const hd_settings *settings, const char *name, hd_error *error, hd_job *job,
                       hd_layout *layout, const hd_part_figure **figure)
{
    hd_config config;
    hd_status status = hd_settings_start(settings, error, job, &config);
    if (status == HD_OK)
        status = hd_part_figure_called(job, name, figure);
    return status == HD_OK ? hd_layout_read(job, settings, layout) : status;
}

hd_status hd_network_draw(const hd_network *network, const char *figure, const char *path,
                          hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!network || !figure || !path)
        return hd_fail(&job, HD_EINVAL, "hd_network_draw() needs a network, a figure and a path");
    bool is_tree = strcmp(figure, "change-tree") == 0;
    if (!is_tree && strcmp(figure, "network") != 0)
        return hd_fail(&job, HD_EINVAL, "a network has the figures network and change-tree");
    hd_network_subject subject = {network->graph, .is_iso = hd_network_is_iso(network)};
    if (network->origin) {
        subject.map = network->origin->surface.map;
        subject.range = network->origin->surface.range;
        subject.has_filled_holes = network->origin->surface.holes.filled > 0;
    }
    hd_layout layout = {0};
    const hd_part_figure *row = NULL;
    hd_status status = start(network->settings, figure, error, &job, &layout, &row);
    if (status == HD_OK)
        status = hd_figure_write(&job, &layout.wording, path, WIDTH, enlargement * row->height,
                                 is_tree ? hd_change_tree_figure : hd_network_figure, &subject);
    hd_layout_clear(&layout);
    return hd_job_end(&job, status);
}

static hd_status draw(hd_job *job, const hd_result *result, const hd_part_figure *figure,
                      hd_wording *wording, const char *path)
{
    if (!hd_figure_suits(figure, &result->surface))
        return hd_fail(job, HD_EUNSUPPORTED, "the figure '%s' needs %s", figure->name,
                       figure->domain == HD_FOR_MAPS       ? "an areal map"
                       : figure->domain == HD_FOR_SECTIONS ? "a map and --section"
                                                           : "a profile; take one with --section");
    hd_figure_data data;
    hd_status status = hd_figure_data_start(job, result, figure->needs, &data);
    if (status == HD_OK && hd_figure_obstacle(&data, figure->needs) != HD_PHRASES)
        status = hd_fail(job, HD_EUNDEFINED, "%s",
                         hd_phrase_text(NULL, hd_figure_obstacle(&data, figure->needs)));
    status = hd_blame(job, status, result->input->source.file);
    wording->units = hd_settled_units(wording->units, hd_count_heights(&data.values));
    if (status == HD_OK)
        status = hd_figure_write(job, wording, path, WIDTH, enlargement * figure->height,
                                 figure->draw, &data);
    hd_figure_data_clear(&data);
    return status;
}

hd_status hd_result_draw(const hd_result *result, const char *figure, const char *path,
                         hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!result || !figure || !path)
        return hd_fail(&job, HD_EINVAL, "hd_result_draw() needs a result, a figure and a path");
    hd_layout layout = {0};
    const hd_part_figure *row = NULL;
    hd_status status = start(result->settings, figure, error, &job, &layout, &row);
    if (status == HD_OK)
        status = draw(&job, result, row, &layout.wording, path);
    hd_layout_clear(&layout);
    return hd_job_end(&job, status);
}

const char *hd_figure_name(size_t index)
{
    const hd_part_figure *figure = hd_part_figure_at(index);
    return figure ? figure->name : NULL;
}
