/* The areal Gaussian filter of ISO 16610-61. */
#ifndef HD_FILTER_GAUSSIAN_H
#define HD_FILTER_GAUSSIAN_H

#include "map/map.h"

/* Replaces each measured height by the weighted mean of the measured heights round it, so edges
   and holes need no invented values. Away from them the gain at wavelength w is
   2^-(cutoff / w)^2, also for a cut-off of a few spacings. Missing points stay missing. */
hd_status hd_gaussian_low_pass(hd_job *job, hd_map *map, double cutoff_m);

/* That, or the heights less that, without a copy of the map; only if hd_gaussian_is_wide(). */
hd_status hd_gaussian_in_place(hd_job *job, hd_map *map, double cutoff_m, bool subtract);

/* How many points away a height still has weight. */
double hd_gaussian_reach(double cutoff_px);

#endif
