/* What is one imperfection. Wolf heights part neighbours that touch, and leave the sub-pits of a
   crater joined. */
#ifndef HD_GEOMETRY_IMPERFECTIONS_PARTING_H
#define HD_GEOMETRY_IMPERFECTIONS_PARTING_H

#include "geometry/imperfections/regions.h"

/* Splits cores of one kind, and appends the parts that it splits off. A pit becomes a part of its
   own if it is `least_height` deep, and if its Wolf depth is at least `least_wolf` and a good share
   of its own depth and of its neighbour's. One that is joined again stays in the list, without
   points. */
hd_status hd_part_cores(hd_job *job, const hd_map *residual, hd_imperfection_kind kind,
                        double least_height, double least_wolf, hd_region_set *cores);

#endif
