#include "inspect/verdict/missing.h"

#include <math.h>

static double percent_missing(size_t points, size_t measured)
{
    return 100 * (double)(points - measured) / (double)points;
}

/* Masks and crops a copy of the input in which 1 marks a measured point and 0 a missing one. */
static hd_status mark_region(hd_job *job, const hd_map *input, const hd_operators *operators,
                             hd_map **out)
{
    hd_map *marks = NULL;
    hd_status status = hd_map_copy(job, input, &marks);
    if (status != HD_OK)
        return status;
    for (size_t i = 0; i < hd_map_points(marks); i++)
        marks->z[i] = !isnan(marks->z[i]);
    for (size_t i = 0; i < operators->mask_count; i++)
        hd_apply_mask(marks, &operators->masks[i]);
    if (operators->cropped)
        status = hd_crop(job, marks, hd_window_of(marks, operators->crop), out);
    else
        *out = hd_map_share(marks);
    hd_map_free(marks);
    return status;
}

static hd_status count(hd_job *job, const hd_result *result, const hd_operators *operators,
                       double *percent)
{
    const hd_surface *surface = &result->surface;
    if (!operators->cropped && operators->mask_count == 0) {
        *percent =
            hd_surface_is_profile(surface) && result->input->ny > 1
                ? percent_missing(hd_map_points(surface->map), surface->range.measured)
                : percent_missing(hd_map_points(result->input), result->input_range.measured);
        return HD_OK;
    }
    hd_map *marks = NULL;
    hd_status status = mark_region(job, result->input, operators, &marks);
    if (status != HD_OK)
        return status;
    size_t points = 0, measured = 0;
    for (size_t i = 0; i < hd_map_points(marks); i++) {
        points += !isnan(marks->z[i]);
        measured += marks->z[i] == 1;
    }
    hd_map_free(marks);
    *percent = percent_missing(points, measured);
    return HD_OK;
}

hd_status hd_missing_percent(hd_job *job, const hd_result *result, double *percent)
{
    hd_job parsing;
    hd_config config;
    hd_status status = hd_settings_start(result->settings, job->error, &parsing, &config);
    return hd_job_end(&parsing,
                      status == HD_OK ? count(job, result, &config.operators, percent) : status);
}
