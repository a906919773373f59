/* Regions that stand out of a residual.

   A contour at the level of the reference would run off through the texture, half of which lies
   beyond it. So a region starts as a core, well clear of the texture, and then spreads ring by
   ring until the mean height of a ring is back at the reference. Texture cancels in that mean,
   and in the region's volume. */
#ifndef HD_GEOMETRY_IMPERFECTIONS_REGIONS_H
#define HD_GEOMETRY_IMPERFECTIONS_REGIONS_H

#include "geometry/imperfections/imperfections.h"

typedef struct {
    hd_imperfection_kind kind;
    uint32_t extreme;
    double height; /* there; positive */
    size_t count;  /* of its points */
} hd_region;

/* Starts as {0}, and can be used again for the same grid. */
typedef struct {
    hd_region *items;
    size_t count, capacity;
    uint32_t *label;  /* by point: 1 + the index of its region, or 0 */
    uint32_t *points; /* all that have a label */
    size_t point_count, point_capacity;
} hd_region_set;

/* Replaces the regions by the cores: the connected sets of points at least `core` from zero, on
   one side, that reach `seed` somewhere. */
hd_status hd_find_cores(hd_job *job, const hd_map *residual, double seed, double core,
                        hd_region_set *regions);

/* Keeps of each core what reaches a third of its height, or `always`. So a deep pit does not take
   along the hollow or the groove in which it lies. */
void hd_trim_cores(const hd_map *residual, double always, hd_region_set *regions);

/* Spreads all cores at once, so neighbours meet halfway. `sigma` is that of the texture. */
hd_status hd_spread_to_rims(hd_job *job, const hd_map *residual, double sigma,
                            hd_region_set *regions);

/* Replaces the regions by what a fit must leave out: all that reaches `seed`, or
   `border_seed` if it touches the edge, out to its rim. Its cores are trimmed, or the hollow round
   a pit would be hidden from every later fit. Nothing is left out if most would be. */
hd_status hd_find_outliers(hd_job *job, const hd_map *residual, double seed, double border_seed,
                           double sigma, hd_region_set *regions);

/* Takes the points from regions that `drops` marks. Those stay in the list, without points. */
void hd_drop_regions(hd_region_set *regions, const bool *drops);

void hd_regions_clear(hd_region_set *regions);

/* Whether a point lies on the edge of the map, or beside a NaN. */
bool hd_is_at_edge(const hd_map *map, uint32_t point);

enum { HD_AROUND = 8 };

/* The neighbours of a point that lie on the grid, and their number. */
static inline size_t hd_points_around(const hd_map *map, uint32_t point, bool diagonals,
                                      uint32_t around[HD_AROUND])
{
    uint32_t nx = (uint32_t)map->nx, column = point % nx, row = point / nx;
    size_t count = 0;
    for (uint32_t y = row - (row > 0); y <= row + 1 && y < map->ny; y++)
        for (uint32_t x = column - (column > 0); x <= column + 1 && x < nx; x++)
            if ((x != column) + (y != row) == 1 || (diagonals && x != column && y != row))
                around[count++] = y * nx + x;
    return count;
}

#endif
