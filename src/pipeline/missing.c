#include "pipeline/missing.h"

#include <math.h>
#include <string.h>

#include "texture/section.h"

static double percent_missing(size_t points, size_t measured)
{
    return 100 * (double)(points - measured) / (double)points;
}

/* A map's ends are discarded evenly; a profile knows what lies before its evaluation length. */
static hd_grid_window without_margins(hd_grid_window window, const hd_surface *surface,
                                      bool is_reversed, size_t columns, size_t rows)
{
    HD_ASSERT(columns < window.nx && rows < window.ny);
    size_t left = hd_surface_is_profile(surface) ? surface->before : columns / 2;
    left = is_reversed && left <= columns ? columns - left : left;
    return (hd_grid_window){window.left + left, window.bottom + rows / 2, window.nx - columns,
                            window.ny - rows};
}

static hd_grid_window cropped_window(const hd_result *result, const hd_config *config)
{
    const hd_map *measured = result->measured;
    const hd_operators *operators = &config->operators;
    return operators->cropped && !operators->selected
               ? hd_window_of(measured, operators->crop)
               : (hd_grid_window){0, 0, measured->nx, measured->ny};
}

hd_grid_window hd_evaluated_window(const hd_result *result, const hd_config *config)
{
    hd_grid_window cropped = cropped_window(result, config);
    const hd_map *surface = result->surface.map;
    return without_margins(cropped, &result->surface, config->operators.mirror_x,
                           cropped.nx - surface->nx, cropped.ny - surface->ny);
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

/* The measured points of the lines' windows that their surfaces lack. */
static size_t count_left_out(const hd_result *result, hd_grid_window window)
{
    size_t count = 0;
    for (size_t k = 0; k < result->parallel->count; k++)
        count += window.nx - hd_missing_within(result->parallel->measured[k], window) -
                 hd_surface_profile_at(&result->surface, k)->range.measured;
    return count;
}

/* Lines that were left out for their gaps count too. Masked points do not. */
static hd_status percent_missing_on_lines(hd_job *job, const hd_result *result,
                                          const hd_operators *operators, hd_grid_window window,
                                          double *percent)
{
    const hd_map *map = result->corrected;
    hd_map *unmasked = NULL;
    if (operators->mask_count > 0) {
        hd_status status = hd_map_new(job, map->nx, map->ny, map->dx, map->dy, &unmasked);
        if (status != HD_OK)
            return status;
        memset(unmasked->z, 0, hd_map_points(map) * sizeof *map->z);
        for (size_t i = 0; i < operators->mask_count; i++)
            hd_apply_mask(unmasked, &operators->masks[i]);
    }
    size_t points = 0, measured = 0;
    for (size_t line = 0; line < result->parallel->lines.count; line++) {
        for (size_t i = window.left; i < window.left + window.nx; i++) {
            hd_spot at = hd_parallel_place(result->parallel, line, (double)i);
            if (unmasked && isnan(hd_nearest_height(unmasked, at)))
                continue;
            points++;
            measured += !isnan(hd_nearest_height(map, at));
        }
    }
    hd_map_free(unmasked);
    if (hd_masks_heights(operators->masks, operators->mask_count)) {
        size_t masked = count_left_out(result, window);
        masked = masked < measured ? masked : measured;
        points -= masked;
        measured -= masked;
    }
    *percent = points > 0 ? percent_missing(points, measured) : 0;
    return HD_OK;
}

hd_status hd_missing_percent(hd_job *job, const hd_result *result, const hd_config *config,
                             double *percent)
{
    const hd_operators *operators = &config->operators;
    hd_grid_window window = hd_evaluated_window(result, config);
    if (result->parallel)
        return percent_missing_on_lines(job, result, operators, window, percent);
    if (operators->mask_count == 0 && !operators->selected) {
        size_t points = window.nx * window.ny;
        bool is_complete = result->surface.range.measured == points;
        *percent = percent_missing(
            points, points - (is_complete ? 0 : hd_missing_within(result->measured, window)));
        return HD_OK;
    }
    hd_map *marks = NULL;
    hd_status status = mark_region(job, result->corrected, config, &marks);
    if (status != HD_OK)
        return status;
    /* A cropped section has lost its missing ends, which the marks have not. */
    hd_grid_window cropped = cropped_window(result, config);
    window =
        without_margins((hd_grid_window){0, 0, marks->nx, marks->ny}, &result->surface,
                        config->operators.mirror_x, cropped.nx - window.nx, cropped.ny - window.ny);
    size_t points = 0, measured = 0;
    for (size_t row = window.bottom; row < window.bottom + window.ny; row++) {
        for (size_t column = window.left; column < window.left + window.nx; column++) {
            double mark = marks->z[row * marks->nx + column];
            points += !isnan(mark);
            measured += mark > 1 - 1e-9; /* a slanting section interpolates */
        }
    }
    hd_map_free(marks);
    /* What a mask by height leaves out is known only from the surface. */
    if (hd_masks_heights(operators->masks, operators->mask_count)) {
        points = points - measured + result->surface.range.measured;
        measured = result->surface.range.measured;
    }
    *percent = points > 0 ? percent_missing(points, measured) : 0;
    return HD_OK;
}
