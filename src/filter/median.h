/* The median filter, and the removal of spikes by their distance from it. */
#ifndef HD_FILTER_MEDIAN_H
#define HD_FILTER_MEDIAN_H

#include "map/map.h"

enum { HD_MAX_MEDIAN_WINDOW = 15, HD_SPIKE_WINDOW = 5 };

/* The median of |value| over the values that are not NaN; 0 if there is none.
   `scratch` has `count` items. */
double hd_median_magnitude(const double *values, size_t count, double *scratch);

/* Replaces each measured height by the median of those measured in the square round it, whose
   side `window` is odd. Counts the heights that this changes. */
hd_status hd_median_filter(hd_job *job, hd_map *map, size_t window, size_t *changed);

/* Marks as missing each point that lies over `sigmas` standard deviations from the median of its
   window. The deviation is estimated robustly, in the window and over the map; the larger holds.
   Where a slope widens it, the point is tested again without the slope. */
hd_status hd_remove_spikes(hd_job *job, hd_map *map, double sigmas, size_t *removed);

#endif
