#include "pipeline/missing.h"

#include <math.h>

#include "texture/section.h"

static double percent_missing(size_t points, size_t measured)
{
    return 100 * (double)(points - measured) / (double)points;
}

/* Selects what was analysed from a copy of the input in which 1 marks a measured point and 0 a
   missing one. */
static hd_status mark_region(hd_job *job, const hd_map *input, const hd_config *config,
                             hd_map **out)
{
    hd_map *marks = NULL, *line = NULL;
    hd_status status = hd_map_copy(job, input, &marks);
    if (status != HD_OK)
        return status;
    for (size_t i = 0; i < hd_map_points(marks); i++)
        marks->z[i] = !isnan(marks->z[i]);
    hd_operators operators = config->operators;
    hd_job quiet = hd_job_within(job);
    status = hd_select(&quiet, marks, &config->texture.section, &operators, &line);
    if (status == HD_OK && operators.selected)
        *out = hd_map_share(line);
    else if (status == HD_OK)
        status = hd_mask_and_crop(&quiet, line, &operators, out);
    hd_map_free(line);
    hd_map_free(marks);
    hd_job_end(&quiet, status);
    return status;
}

hd_status hd_missing_percent(hd_job *job, const hd_result *result, const hd_config *config,
                             double *percent)
{
    const hd_operators *operators = &config->operators;
    const hd_surface *surface = &result->surface;
    if (!operators->cropped && operators->mask_count == 0) {
        *percent =
            hd_surface_is_profile(surface) && result->input->ny > 1
                ? percent_missing(hd_map_points(surface->map), surface->range.measured)
                : percent_missing(hd_map_points(result->input), result->input_range.measured);
        return HD_OK;
    }
    hd_map *marks = NULL;
    hd_status status = mark_region(job, result->input, config, &marks);
    if (status != HD_OK)
        return status;
    size_t points = 0, measured = 0;
    for (size_t i = 0; i < hd_map_points(marks); i++) {
        points += !isnan(marks->z[i]);
        measured += marks->z[i] > 1 - 1e-9; /* a slanting section interpolates */
    }
    hd_map_free(marks);
    *percent = percent_missing(points, measured);
    return HD_OK;
}
