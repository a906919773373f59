/* The cubic spline filter of ISO 16610-22, along the rows and then the columns. */
#ifndef HD_FILTER_SPLINE_H
#define HD_FILTER_SPLINE_H

#include "map/map.h"

/* Each line becomes the w that minimises the sum of (z - w)^2 over its measured points plus a^4
   times that of w's squared second differences, with a = 1 / (2 sin(pi spacing / cutoff)).
   Missing points stay missing. */
hd_status hd_spline_low_pass(hd_job *job, hd_map *map, double cutoff_m);

#endif
