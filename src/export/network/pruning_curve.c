/* Counts against the threshold, the suggested threshold, and the persistence diagram. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "export/csv.h"
#include "export/input.h"
#include "export/json_stream.h"
#include "export/network/network.h"
#include "export/network/writers.h"
#include "export/result.h"
#include "pruning/curve.h"

static const char *const motif_names[] = {"dales", "hills"};
static const char NO_PLATEAU[] = "the count has no clear plateau, so no threshold stands out";

typedef struct {
    hd_job *job;
    hd_output *out;
    const hd_result *result;
    double sz;
    hd_pruning_curve curves[2];
} curve_export;

static size_t count_at(const curve_export *to, hd_side side, double percent)
{
    return hd_pruning_curve_at(&to->curves[side], percent / 100 * to->sz);
}

static hd_status write_csv(const curve_export *to)
{
    hd_csv csv = hd_csv_start(to->out, hd_wants_semicolons(to->result->settings));
    hd_csv_put(&csv, "percent_of_sz,threshold [m],hills,dales\n");
    for (size_t step = 0; step < HD_CURVE_STEPS; step++) {
        double percent = hd_curve_percent(step);
        hd_csv_format(&csv, "%g,%.17g,%zu,%zu\n", percent, percent / 100 * to->sz,
                      count_at(to, HD_HILLS, percent), count_at(to, HD_DALES, percent));
    }
    return HD_OK;
}

/* A point of the persistence diagram: a peak or pit, and the pass at which it merges. */
typedef struct {
    const char *kind;
    double x, y, z, pass_z, wolf_height;
} diagram_point;

typedef void point_writer(void *destination, const diagram_point *point);

static void write_csv_point(void *csv, const diagram_point *point)
{
    hd_csv_format(csv, "%s,%.15g,%.15g,%.17g,%.17g,%.17g\n", point->kind, point->x, point->y,
                  point->z, point->pass_z, point->wolf_height);
}

static void write_json_point(void *json, const diagram_point *point)
{
    hd_json_open_object(json, NULL);
    hd_json_put_word(json, "kind", point->kind);
    hd_json_put_real(json, "x", point->x, HD_JSON_POSITION_DIGITS);
    hd_json_put_real(json, "y", point->y, HD_JSON_POSITION_DIGITS);
    hd_json_put_real(json, "z", point->z, HD_JSON_EXACT_DIGITS);
    hd_json_put_real(json, "pass_z", point->pass_z, HD_JSON_EXACT_DIGITS);
    hd_json_put_real(json, "wolf_height", point->wolf_height, HD_JSON_EXACT_DIGITS);
    hd_json_close(json);
}

/* Hills, then dales, each from the highest Wolf height down to the last above zero. */
static void write_diagram(const curve_export *to, point_writer *write_point, void *destination)
{
    const hd_segmentation *all = to->result->surface.segmentation;
    const hd_map *map = all->mesh.map;
    for (int side = HD_HILLS; side >= HD_DALES; side--) {
        const hd_pruning_curve *curve = &to->curves[side];
        for (size_t i = curve->count; i-- > 0 && curve->ends[i].key > 0;) {
            uint32_t basin = curve->ends[i].a;
            uint32_t point = all->basins[side].pit[basin];
            double pass_z = hd_side_sign((hd_side)side) * all->merges[side].level[basin];
            diagram_point found = {hd_node_kinds[side],
                                   hd_map_x(map, point),
                                   hd_map_y(map, point),
                                   map->z[point],
                                   pass_z,
                                   curve->ends[i].key};
            write_point(destination, &found);
        }
    }
}

static hd_status write_diagram_csv(const curve_export *to)
{
    hd_csv csv = hd_csv_start(to->out, hd_wants_semicolons(to->result->settings));
    hd_csv_put(&csv, "kind,x [m],y [m],z [m],pass_z [m],wolf_height [m]\n");
    write_diagram(to, write_csv_point, &csv);
    return HD_OK;
}

static json_t *suggestion_json(const curve_export *to, hd_side side)
{
    const hd_plateau *plateau = &to->curves[side].plateau;
    if (!plateau->found)
        return json_pack("{s:n, s:s}", "prune", "reason", NO_PLATEAU);
    char prune[32];
    hd_format(prune, sizeof prune, "%g%%", plateau->percent);
    return json_pack("{s:s, s:f, s:I, s:[f, f]}", "prune", prune, "threshold",
                     plateau->percent / 100 * to->sz, "count", (json_int_t)plateau->count,
                     "plateau", plateau->low, plateau->high);
}

static void write_json_curve(const curve_export *to, hd_json_stream *json)
{
    enum { PERCENT_DIGITS = 6 };
    hd_json_open_array(json, "curve", HD_JSON_LINES);
    for (size_t step = 0; step < HD_CURVE_STEPS; step++) {
        double percent = hd_curve_percent(step);
        hd_json_open_object(json, NULL);
        hd_json_put_real(json, "percent_of_sz", percent, PERCENT_DIGITS);
        hd_json_put_real(json, "threshold", percent / 100 * to->sz, HD_JSON_EXACT_DIGITS);
        hd_json_put_whole(json, "hills", count_at(to, HD_HILLS, percent));
        hd_json_put_whole(json, "dales", count_at(to, HD_DALES, percent));
        hd_json_close(json);
    }
    hd_json_close(json);
}

static hd_status write_json(const curve_export *to)
{
    json_t *document = hd_record_json(to->result, "hilldale.pruning-curve/1");
    document = hd_json_with(document, "sz", json_real(to->sz));
    document = hd_json_with(document, "suggestion",
                            json_pack("{s:o, s:o}", "hills", suggestion_json(to, HD_HILLS), "dales",
                                      suggestion_json(to, HD_DALES)));
    hd_json_stream json;
    hd_status status =
        hd_json_start(to->job, &json, to->out, hd_closing_json(document, to->result));
    if (status != HD_OK)
        return status;
    write_json_curve(to, &json);
    hd_json_open_array(&json, "diagram", HD_JSON_LINES);
    write_diagram(to, write_json_point, &json);
    hd_json_close(&json);
    hd_json_finish(&json);
    return HD_OK;
}

static hd_status write_text(const curve_export *to)
{
    static const double percents[] = {0, 0.1, 0.2, 0.5, 1, 2, 3, 5, 7, 10, 15, 20, 30, 50};
    hd_input_text(to->out, to->result->input, to->result->input_range, HD_UNITS_USUAL);
    hd_notes_text(to->out, "Processing", &to->result->steps);
    hd_output_text(to->out, "\n  % of Sz   Height, µm     Hills     Dales\n");
    for (size_t i = 0; i < HD_COUNT(percents); i++)
        hd_output_format(to->out, "  %7g %12s %9zu %9zu\n", percents[i],
                         hd_shown(percents[i] / 100 * to->sz, HD_UNIT_LENGTH).text,
                         count_at(to, HD_HILLS, percents[i]), count_at(to, HD_DALES, percents[i]));
    hd_output_text(to->out, "\nSuggested threshold\n");
    for (int side = HD_HILLS; side >= HD_DALES; side--) {
        const hd_plateau *plateau = &to->curves[side].plateau;
        if (plateau->found)
            hd_output_format(
                to->out, "  For %s: --prune %g%% gives %zu, on a plateau from %.2g %% to %.2g %%\n",
                motif_names[side], plateau->percent, plateau->count, 100 * plateau->low / to->sz,
                fmin(99, 100 * plateau->high / to->sz));
        else
            hd_output_format(to->out, "  For %s: %s\n", motif_names[side], NO_PLATEAU);
    }
    hd_doubts_text(to->out, &to->result->doubts, &to->result->judgements,
                   to->result->parameters.count);
    hd_timings_text(to->out, to->result);
    return HD_OK;
}

static hd_status write_with(hd_job *job, const hd_result *result,
                            hd_status (*writer)(const curve_export *), hd_kind kind,
                            const char *path)
{
    const hd_surface *surface = &result->surface;
    hd_output out;
    curve_export to = {job, &out, result, hd_surface_sz(surface), {{0}}};
    hd_status status = HD_OK;
    for (hd_side side = HD_DALES; side <= HD_HILLS && status == HD_OK; side++)
        status = hd_pruning_curve_find(job, surface->segmentation, side, surface->network.border,
                                       to.sz, &to.curves[side]);
    if (status == HD_OK)
        status = hd_output_open(job, path, kind, &out);
    if (status == HD_OK)
        status = hd_output_close(job, &out, writer(&to));
    free(to.curves[HD_DALES].ends);
    free(to.curves[HD_HILLS].ends);
    return status;
}

hd_status hd_export_pruning_curve(hd_job *job, const hd_result *result, const char *format,
                                  const char *path)
{
    static const struct {
        const char *name;
        hd_status (*writer)(const curve_export *);
        hd_kind kind;
    } formats[] = {{"text", write_text, HD_KIND_TEXT},
                   {"json", write_json, HD_KIND_JSON},
                   {"csv", write_csv, HD_KIND_TABLE},
                   {"diagram", write_diagram_csv, HD_KIND_TABLE}};
    if (!result->surface.segmentation)
        return hd_blame(
            job,
            hd_fail(job, HD_EUNSUPPORTED,
                    "a pruning curve needs an areal map, analysed for a feature parameter"),
            result->input->source.file);
    for (size_t i = 0; i < HD_COUNT(formats); i++)
        if (strcmp(format, formats[i].name) == 0)
            return write_with(job, result, formats[i].writer, formats[i].kind, path);
    return hd_fail(job, HD_EINVAL, "a pruning curve has no format '%.200s'", format);
}
