#include "geometry/levelled.h"

#include <math.h>

#include "base/memory.h"

/* A mask over unmeasured points makes them masked ones, so it is tried on a map without gaps. */
static hd_status mark_masks(hd_job *job, const hd_unlevelled *measurement, uint8_t *gaps)
{
    const hd_map *map = measurement->map;
    hd_map *whole = NULL, *masked = NULL;
    hd_status status = hd_map_new(job, map->nx, map->ny, map->dx, map->dy, &whole);
    for (size_t i = 0; status == HD_OK && i < hd_map_points(map); i++)
        whole->z[i] = 0;
    if (status == HD_OK)
        status = hd_mask_and_crop(job, whole, &measurement->operators, &masked);
    for (size_t i = 0; status == HD_OK && i < hd_map_points(masked); i++)
        if (isnan(masked->z[i]))
            gaps[i] = HD_GAP_MASKED;
    hd_map_free(whole);
    hd_map_free(masked);
    return status;
}

static hd_status mark_gaps(hd_job *job, const hd_unlevelled *measurement, hd_grid_window window,
                           hd_levelled *levelled)
{
    const hd_map *map = measurement->map;
    if (hd_map_range(job, levelled->map).measured == hd_map_points(levelled->map))
        return HD_OK;
    if (!(levelled->gaps = hd_alloc(window.nx, window.ny)))
        return hd_no_memory(job);
    const hd_operators *operators = &measurement->operators;
    hd_gap left_out =
        hd_masks_heights(operators->masks, operators->mask_count) ? HD_GAP_MASKED : HD_GAP_NONE;
    size_t top = map->ny - window.bottom - window.ny;
    for (size_t row = 0; row < window.ny; row++) {
        const double *z = map->z + (top + row) * map->nx + window.left;
        for (size_t column = 0, i = row * window.nx; column < window.nx; column++, i++)
            levelled->gaps[i] = isnan(z[column])             ? HD_GAP_UNMEASURED
                                : isnan(levelled->map->z[i]) ? left_out
                                                             : HD_GAP_NONE;
    }
    return measurement->operators.mask_count > 0 ? mark_masks(job, measurement, levelled->gaps)
                                                 : HD_OK;
}

hd_status hd_level(hd_job *job, const hd_unlevelled *measurement, hd_levelled *levelled)
{
    const hd_map *map = measurement->map;
    hd_operators operators = measurement->operators;
    HD_ASSERT(!operators.selected);
    operators.s_filter = operators.l_filter = 0;
    operators.mirror_x = operators.mirror_y = false;
    hd_grid_window window = operators.cropped ? hd_window_of(map, operators.crop)
                                              : (hd_grid_window){0, 0, map->nx, map->ny};
    *levelled =
        (hd_levelled){.x = (double)window.left * map->dx, .y = (double)window.bottom * map->dy};
    hd_job quiet = hd_job_within(job);
    hd_operator_seconds seconds;
    hd_status status = hd_scale_limit(&quiet, map, &operators, &levelled->map, &seconds);
    if (status == HD_OK)
        status = mark_gaps(&quiet, measurement, window, levelled);
    return hd_job_end(&quiet, status);
}
