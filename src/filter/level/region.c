#include "filter/level/region.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <string.h>

#include "base/assert.h"
#include "base/memory.h"

/* In spacings. Those stored as floats are a little off, which must not move an outline. */
static double slack(double position)
{
    return 1e-6 + 2e-7 * fabs(position);
}

static size_t span(double low, double high, size_t points, size_t *first)
{
    double from = fmax(ceil(low - slack(low)), 0);
    double to = fmin(floor(high + slack(high)), (double)points - 1);
    *first = from <= to ? (size_t)from : 0;
    return from <= to ? (size_t)(to - from) + 1 : 0;
}

hd_grid_window hd_window_of(const hd_map *map, hd_rectangle box)
{
    hd_grid_window window;
    window.nx = span(box.x0 / map->dx, box.x1 / map->dx, map->nx, &window.left);
    window.ny = span(box.y0 / map->dy, box.y1 / map->dy, map->ny, &window.bottom);
    return window;
}

size_t hd_missing_within(const hd_map *map, hd_grid_window window)
{
    size_t missing = 0;
    for (size_t y = window.bottom; y < window.bottom + window.ny; y++)
        for (size_t x = window.left; x < window.left + window.nx; x++)
            missing += isnan(map->z[(map->ny - 1 - y) * map->nx + x]) ? 1 : 0;
    return missing;
}

hd_status hd_crop(hd_job *job, const hd_map *map, hd_grid_window window, hd_map **out)
{
    HD_ASSERT(window.left + window.nx <= map->nx && window.bottom + window.ny <= map->ny);
    double dy = window.ny == 1 && map->ny > 1 ? map->dx : map->dy;
    hd_status status = hd_map_new(job, window.nx, window.ny, map->dx, dy, out);
    size_t top = map->ny - window.bottom - window.ny;
    for (size_t y = 0; y < window.ny && status == HD_OK; y++)
        memcpy((*out)->z + y * window.nx, map->z + (top + y) * map->nx + window.left,
               window.nx * sizeof(double));
    return status;
}

static bool is_within(size_t at, size_t first, size_t count)
{
    return at >= first && at < first + count;
}

size_t hd_apply_mask(hd_map *map, const hd_mask *mask)
{
    if (mask->kind != HD_MASK_REGION)
        return 0;
    hd_rectangle box = mask->box;
    hd_grid_window window = hd_window_of(map, box);
    double centre_x = (box.x0 + box.x1) / 2, centre_y = (box.y0 + box.y1) / 2;
    double radius = (box.x1 - box.x0) / 2 + slack(hypot(box.x1, box.y1) / map->dx) * map->dx;
    size_t masked = 0;
    for (size_t y = 0; y < map->ny; y++) {
        double *row = map->z + (map->ny - 1 - y) * map->nx;
        for (size_t x = 0; x < map->nx; x++) {
            double u = (double)x * map->dx - centre_x, v = (double)y * map->dy - centre_y;
            bool inside = mask->circle ? u * u + v * v <= radius * radius
                                       : is_within(x, window.left, window.nx) &&
                                             is_within(y, window.bottom, window.ny);
            if (inside != mask->outside && !isnan(row[x])) {
                row[x] = NAN;
                masked++;
            }
        }
    }
    return masked;
}

static size_t count_regions(const hd_mask *masks, size_t count)
{
    size_t regions = 0;
    for (size_t i = 0; i < count; i++)
        regions += masks[i].kind == HD_MASK_REGION;
    return regions;
}

bool hd_masks_heights(const hd_mask *masks, size_t count)
{
    return count_regions(masks, count) < count;
}

bool hd_masks_regions(const hd_mask *masks, size_t count)
{
    return count_regions(masks, count) > 0;
}

hd_status hd_mask_height(hd_job *job, const hd_map *level, const hd_mask *mask, double *height)
{
    *height = mask->level;
    if (!mask->is_ratio)
        return HD_OK;
    double *heights = hd_alloc(hd_map_points(level), sizeof *heights);
    if (!heights)
        return hd_no_memory(job);
    size_t count = 0;
    for (size_t i = 0; i < hd_map_points(level); i++)
        if (!isnan(level->z[i]))
            heights[count++] = level->z[i];
    HD_ASSERT(count > 0);
    bool above = mask->kind == HD_MASK_ABOVE;
    double share = (above ? mask->level : 100 - mask->level) / 100, rounding = 1e-6;
    size_t masked = (size_t)fmin(share * (double)count + rounding, (double)count - 1);
    *height = gsl_stats_select(heights, 1, count, above ? count - 1 - masked : masked);
    free(heights);
    return HD_OK;
}

void hd_mirror(hd_map *map, bool x, bool y)
{
    if (y)
        hd_map_flip_rows(map);
    for (size_t row = 0; x && row < map->ny; row++) {
        for (double *left = map->z + row * map->nx, *right = left + map->nx - 1; left < right;) {
            double z = *left;
            *left++ = *right;
            *right-- = z;
        }
    }
}
