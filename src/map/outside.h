/* Which missing points lie outside the field, and which are holes in it. */
#ifndef HD_MAP_OUTSIDE_H
#define HD_MAP_OUTSIDE_H

#include <stdint.h>

#include "map/map.h"

/* A gap of up to so many points is thin, unless that is over a tenth of the measured extent. */
enum { HD_THIN_GAP = 8 };

/* Sets `marks` to `mark` at each point of the outside, and counts those. The outside is what a
   probe one point wider than a thin gap covers, as it slides in from beyond the edge without
   covering a measured point. A profile's gaps are all outside.

   Each other set of missing points that is joined along rows and columns has a measured
   neighbour, since only a measured point stops the probe. */
hd_status hd_mark_outside(hd_job *job, const hd_map *map, uint32_t *marks, uint32_t mark,
                          size_t *count);

#endif
