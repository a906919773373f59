#include "pipeline/parallel.h"

#include <math.h>

#include "base/memory.h"
#include "base/units.h"
#include "pipeline/profiles.h"
#include "texture/spread.h"

/* The share that is measured of the line, or of its evaluation length if that is less. */
static double measured_share(const hd_map *profile, hd_line_needs needs)
{
    double n = (double)profile->nx, length = (double)needs.sections * needs.cutoff / profile->dx;
    size_t points = (size_t)(needs.cutoff > 0 ? fmax(fmin(length, n), 1) : n);
    hd_grid_window whole = {0, 0, profile->nx, 1},
                   middle = {(profile->nx - points) / 2, 0, points, 1};
    return 1 - fmax((double)hd_missing_within(profile, whole) / n,
                    (double)hd_missing_within(profile, middle) / (double)points);
}

/* Where every line is mostly gaps, the better ones stay. */
static hd_status leave_out_gaps(hd_job *job, hd_line_needs needs, hd_parallel *parallel)
{
    size_t laid = parallel->count;
    double best = 0;
    for (size_t k = 0; k < laid; k++)
        best = fmax(best, measured_share(parallel->measured[k], needs));
    if (best == 0)
        return hd_fail(job, HD_EUNSUPPORTED, "no point of the section was measured");
    double least = best >= 0.5 ? 0.5 : best / 2;
    parallel->count = 0;
    for (size_t k = 0; k < laid; k++) {
        hd_map *profile = parallel->measured[k];
        if (measured_share(profile, needs) < least) {
            hd_map_free(profile);
            continue;
        }
        parallel->line[parallel->count] = k;
        parallel->measured[parallel->count++] = profile;
    }
    parallel->middle = parallel->count / 2;
    if (parallel->count < laid)
        hd_record(job, "Gaps: %zu of the %zu profiles left out, being mostly missing or masked",
                  laid - parallel->count, laid);
    return HD_OK;
}

static hd_status take_lines(hd_job *job, const hd_map *part, const hd_config *config,
                            hd_parallel *parallel)
{
    const hd_section *section = &config->texture.section;
    hd_line_needs needs = hd_needs_of_evaluation(config);
    /* The lines choose an open cut-off, so a result that has settled it must lay the same ones. */
    if (config->texture.plan.is_cutoff_open)
        needs.cutoff = hd_cutoffs[HD_USUAL_CUTOFF].l_filter;
    hd_line_set *lines = &parallel->lines;
    hd_status status = HD_OK;
    if (section->laid)
        *lines = *section->laid;
    else
        status = hd_lay_lines(job, part, section, needs, lines);
    if (status == HD_OK)
        hd_record_lines(job, part, section, lines);
    while (status == HD_OK && parallel->count < lines->count) {
        status =
            hd_sample_line(job, part, lines, parallel->count, &parallel->measured[parallel->count]);
        parallel->count += status == HD_OK;
    }
    if (status == HD_OK)
        status = leave_out_gaps(job, needs, parallel);
    if (status != HD_OK)
        return status;
    if (parallel->count > 1)
        hd_record(job,
                  "Profiles: each is processed by itself, and a value is their mean; the steps "
                  "below and any curves are those of profile %zu",
                  parallel->middle + 1);
    /* One filter for all directions, so that a value does not depend on how the part was turned. */
    bool may_turn = section->kind == HD_SECTION_ACROSS && !hd_is_raster_scan(part);
    parallel->s_filter =
        hd_automatic_s_filter(may_turn ? fmax(part->dx, part->dy) : parallel->measured[0]->dx);
    return HD_OK;
}

hd_status hd_take_parallel(hd_job *job, const hd_map *map, hd_config *config, hd_parallel **out)
{
    hd_parallel *parallel = *out = hd_alloc_zero(1, sizeof *parallel);
    if (!parallel)
        return hd_no_memory(job);
    hd_operators *operators = &config->operators;
    operators->selected = operators->cropped || operators->mask_count > 0;
    hd_map *part = operators->selected ? NULL : hd_map_share(map);
    hd_status status = part ? HD_OK : hd_mask_and_crop(job, map, operators, &part);
    if (status == HD_OK && operators->cropped) {
        hd_grid_window kept = hd_window_of(map, operators->crop);
        parallel->origin = (hd_spot){(double)kept.left, (double)(map->ny - kept.bottom - kept.ny)};
    }
    if (status == HD_OK)
        status = take_lines(job, part, config, parallel);
    hd_map_free(part);
    return status;
}

void hd_parallel_free(hd_parallel *parallel)
{
    for (size_t k = 0; parallel && k < parallel->count; k++) {
        hd_map_free(parallel->measured[k]);
        hd_map_free(parallel->form_marks[k]);
    }
    free(parallel);
}

static hd_status start_other(hd_job *job, const hd_map *measured, const hd_config *config,
                             hd_surface *surface)
{
    hd_job own = hd_job_within(job);
    hd_map *limited = NULL;
    hd_operator_seconds seconds;
    hd_status status = hd_scale_limit(&own, measured, &config->operators, &limited, &seconds);
    if (status == HD_OK)
        status = hd_start_profiles(&own, measured, limited, config, surface);
    hd_map_free(limited);
    return hd_end_profile_job(job, &own, status);
}

/* Under a bare L-filter, --sections divides whatever length there is, so giving it accepts that. */
static void doubt_short_map(hd_job *job, const hd_config *config, const hd_surface *surface)
{
    const hd_map *evaluated = surface->map;
    const hd_texture_options *options = &config->texture;
    bool is_prescribed =
        options->setting_class > 0 || hd_standards[options->standard].has_sampling_lengths;
    hd_line_needs needs = hd_needs_of_evaluation(config);
    double length = (double)(evaluated->nx - surface->remainder) * evaluated->dx;
    double fitting =
        needs.cutoff > 0 ? floor((1.01 * length + evaluated->dx) / needs.cutoff) : INFINITY;
    if (is_prescribed && needs.cutoff > 0)
        fitting = fmin(fitting, (double)surface->sections);
    if (fitting >= (double)needs.sections)
        return;
    hd_raised_doubt *doubt =
        hd_warn(job, HD_DOUBT_SHORT_MAP,
                "The map is too short: %s of each profile is evaluated, where %s of %s should be.",
                hd_length_shown(length).text, hd_counted(needs.sections, "cut-off").text,
                hd_length_shown(needs.cutoff).text);
    if (!doubt)
        return;
    doubt->blocks = is_prescribed || options->sections == 0;
    hd_short_text remedy;
    hd_format(remedy.text, sizeof remedy.text, "--sections %.0f", fitting);
    if (fitting >= 1)
        hd_doubt_set_remedy(&job->doubts, doubt, remedy.text);
}

hd_status hd_start_others(hd_job *job, const hd_parallel *parallel, const hd_config *config,
                          hd_surface *surface)
{
    doubt_short_map(job, config, surface);
    surface->rank = parallel->middle;
    hd_config own = *config;
    hd_status status = hd_surface_hold_others(job, surface, parallel->count - 1);
    for (size_t k = 0; k < parallel->count && status == HD_OK; k++) {
        if (k == parallel->middle)
            continue;
        own.operators.form_marks = parallel->form_marks[k];
        status = start_other(job, parallel->measured[k], &own, hd_surface_profile_at(surface, k));
        hd_short_text name;
        hd_format(name.text, sizeof name.text, "profile %zu", k + 1);
        hd_blame(job, status, name.text);
    }
    return status;
}
