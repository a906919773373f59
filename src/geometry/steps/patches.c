#include "geometry/steps/patches.h"

#include <math.h>

#include "base/memory.h"

static bool is_in_circle(const hd_rectangle *box, double x, double y)
{
    double radius = (box->x1 - box->x0) / 2;
    return hypot(x - box->x0 - radius, y - box->y0 - radius) <= radius * (1 + 1e-9);
}

hd_status hd_gather_patches(hd_job *job, const hd_map *map, hd_grid_window window,
                            const hd_rectangle *circle, size_t side, hd_patches *patches)
{
    size_t columns = (window.nx - 1) / (map->ny == 1 ? 16 * side : side) + 1;
    size_t rows = (window.ny - 1) / side + 1;
    *patches = (hd_patches){NULL, (window.nx - 1) / columns + 1, (window.ny - 1) / rows + 1,
                            columns, rows};
    if (!(patches->items = hd_alloc_zero(hd_patch_count(patches), sizeof *patches->items)))
        return hd_no_memory(job);
    for (size_t row = 0; row < window.ny; row++) {
        size_t up = window.bottom + window.ny - 1 - row;
        const double *z = map->z + (map->ny - 1 - up) * map->nx + window.left;
        hd_patch *line = patches->items + row / rows * patches->nx;
        for (size_t column = 0; column < window.nx; column++) {
            double x = (double)(window.left + column), y = (double)up;
            if (isnan(z[column]) || (circle && !is_in_circle(circle, x * map->dx, y * map->dy)))
                continue;
            hd_patch *p = &line[column / columns];
            *p = (hd_patch){p->u + x, p->v + y, p->z + z[column], p->points + 1};
        }
    }
    for (hd_patch *p = patches->items; p < patches->items + hd_patch_count(patches); p++) {
        if (p->points == 0)
            p->z = NAN;
        else
            *p = (hd_patch){hd_patch_coordinate(p->u / p->points, map->nx),
                            hd_patch_coordinate(p->v / p->points, map->ny), p->z / p->points,
                            p->points};
    }
    return HD_OK;
}
