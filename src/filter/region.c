#include "filter/region.h"

#include <math.h>
#include <string.h>

#include "base/assert.h"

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
