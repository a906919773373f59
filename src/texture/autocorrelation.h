/* The autocorrelation function, for lags up to half of each side. Each lag is the mean over the
   pairs of measured points that it joins, so neither edges nor holes bias it. */
#ifndef HD_TEXTURE_AUTOCORRELATION_H
#define HD_TEXTURE_AUTOCORRELATION_H

#include "map/map.h"

typedef struct {
    /* Laid out as by hd_transform_lag_sums(); 1 at lag zero, and NaN where pairs are too few.
       The owner frees them. */
    double *values;
    size_t reach_x, reach_y;
    double dx, dy;
} hd_autocorrelation;

/* The map has a mean of zero, and is not flat. */
hd_status hd_autocorrelation_find(hd_job *job, const hd_map *map, hd_range range,
                                  hd_autocorrelation *acf);

/* Bilinear, at a lag in metres with y up; NaN beyond the reach. */
HD_SHARED double hd_autocorrelation_at(const hd_autocorrelation *acf, double x, double y);

/* Over all directions, the lags at which the function first falls to a threshold. */
typedef struct {
    double shortest, longest; /* NaN if it falls in no direction */
    double fastest, slowest;  /* their directions, in radians */
    /* In the directions where it does not fall, the least and the greatest lag to which it is
       known; NaN without any. `slowest` is then the one where it stays highest. */
    double least_open, greatest_open;
} hd_decay;

hd_decay hd_autocorrelation_decay(const hd_autocorrelation *acf, double threshold);

#endif
