/* Patches: the mean heights of small blocks of points. Searches and fits run on them, so that
   their cost does not grow with the map. */
#ifndef HD_GEOMETRY_STEPS_PATCHES_H
#define HD_GEOMETRY_STEPS_PATCHES_H

#include "filter/level/region.h"

typedef struct {
    double u, v;   /* the centroid, from -1 to 1 over the map, rightwards and upwards */
    double z;      /* NaN without a measured point */
    double points; /* that were measured */
} hd_patch;

typedef struct {
    hd_patch *items; /* rows from the top down; the owner frees them */
    size_t nx, ny;
    size_t columns, rows; /* of points in a whole patch */
} hd_patches;

static inline double hd_patch_coordinate(double index, size_t points)
{
    return points > 1 ? 2 * index / (double)(points - 1) - 1 : 0;
}

static inline size_t hd_patch_count(const hd_patches *patches)
{
    return patches->nx * patches->ny;
}

/* At most `side` × `side` patches over a window that is not empty, or 16 × `side` along a profile.
   If there is a `circle`, only the points in the circle that it encloses count. */
hd_status hd_gather_patches(hd_job *job, const hd_map *map, hd_grid_window window,
                            const hd_rectangle *circle, size_t side, hd_patches *patches);

static inline hd_grid_window hd_whole_window(const hd_map *map)
{
    return (hd_grid_window){0, 0, map->nx, map->ny};
}

#endif
