/* Finding the straight groove or ridge of a step-height standard. */
#ifndef HD_CALIBRATION_ARTEFACTS_GROOVE_H
#define HD_CALIBRATION_ARTEFACTS_GROOVE_H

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

typedef struct {
    double radians;       /* the direction across it */
    double middle, width; /* along that direction; the width is 0 if nothing was found */
} hd_groove;

/* The band of a levelled map that stands out most. Any surface has one: the caller judges it. */
hd_status hd_find_groove(hd_job *job, const hd_map *map, hd_groove *groove);

#endif
