/* The robust Gaussian regression filter of ISO 16610-31 and -71, of degree 2. */
#ifndef HD_FILTER_ROBUST_H
#define HD_FILTER_ROBUST_H

#include "map/map.h"

/* Replaces the heights by their mean surface, which grooves, pores and particles do not pull at.
   Missing points stay missing. Warns if the iteration does not settle, or
   settles away from the measured surface. */
hd_status hd_robust_low_pass(hd_job *job, hd_map *map, double cutoff_m);

#endif
