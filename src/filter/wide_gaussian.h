/* The Gaussian filter for a cut-off of many rows, in place and in a time that does not grow with
   it. */
#ifndef HD_FILTER_WIDE_GAUSSIAN_H
#define HD_FILTER_WIDE_GAUSSIAN_H

#include "filter/convolve.h"
#include "map/map.h"

bool hd_gaussian_is_wide(const hd_map *map, double cutoff_m);

/* As hd_gaussian_low_pass(); with `subtract`, leaves the heights less that. */
hd_status hd_wide_gaussian(hd_job *job, hd_map *map, double cutoff_m, const hd_kernel *along_rows,
                           bool subtract);

#endif
