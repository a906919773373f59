/* A map seen along parallel lines, as one looks along a straight groove. */
#ifndef HD_GEOMETRY_STEPS_PROJECTION_H
#define HD_GEOMETRY_STEPS_PROJECTION_H

#include "map/map.h"

/* Coordinates along a direction, from 0 at the map's first corner to `length` at its last. */
typedef struct {
    double cosine, sine, start, length;
    double spacing; /* of the points, seen along it */
} hd_direction;

hd_direction hd_direction_in(const hd_map *map, double radians);

static inline double hd_along(const hd_direction *direction, const hd_map *map, size_t point)
{
    return hd_map_x(map, point) * direction->cosine + hd_map_y(map, point) * direction->sine -
           direction->start;
}

enum { HD_PROJECTION_BINS = 4096 };

typedef struct {
    double points, z, u; /* sums; u is the place across the lines, in bins */
} hd_projection_bin;

typedef struct {
    hd_projection_bin bins[HD_PROJECTION_BINS + 2];
    size_t count;
    double width;
} hd_projection;

/* Sums the heights along the lines that cross a direction. Returns the sum of squares that their
   means explain, which is greatest when the lines follow a groove. */
double hd_project(const hd_map *map, double radians, hd_projection *p);

/* The direction near `radians` that explains most. It is sought in steps of half `reach`, a quarter
   of it, and so on. */
double hd_refine_direction(const hd_map *map, double radians, double reach, int halvings,
                           hd_projection *p);

#endif
