/* Gaussian regression of degree 2 with a weight for each point: one round of the robust filter. */
#ifndef HD_FILTER_REGRESSION_H
#define HD_FILTER_REGRESSION_H

#include "map/map.h"

typedef struct hd_regression hd_regression;

/* Plans and memory for maps on the grid of `map`. */
hd_status hd_regression_new(hd_job *job, const hd_map *map, double cutoff_m, hd_regression **out);
void hd_regression_free(hd_regression *regression);

/* At each point, the value there of the quadratic that fits `z` best under the Gaussian times
   `weight`. Heights are scaled to about 1 and weights are at most 1. At a missing height, the
   weight is ignored and the value is meaningless. `mean` may be `weight`. */
void hd_regress(const hd_job *job, const hd_regression *regression, const double *z,
                const double *weight, double *mean);

#endif
