/* What is uncertain in a measurement, and random draws of it. */
#ifndef HD_CALIBRATION_SOURCES_H
#define HD_CALIBRATION_SOURCES_H

#include "calibration/instrument.h"
#include "map/map.h"
#include "settings/calibration_options.h"

/* Gaussian noise whose correlation falls by a constant factor from each point to the next. */
typedef struct {
    double sq, correlation_x, correlation_y;
} hd_noise;

/* Zero for what is not known. */
typedef struct {
    hd_noise noise;  /* in corrected heights */
    double scale[3]; /* relative standard uncertainties of x, y and z */
} hd_sources;

/* Options override the instrument, which may be NULL. */
hd_sources hd_sources_of(const hd_calibration_options *options, const hd_instrument *instrument);

/* The noise depends on `seed` and `trial` alone. */
hd_status hd_add_noise(hd_job *job, hd_map *map, const hd_noise *noise, size_t seed, size_t trial);

/* Evenly spaced quantiles of a normal distribution in random order, with a mean of exactly 0 and
   a deviation of exactly 1: a Latin hypercube, whose axes are told apart by `axis`. */
hd_status hd_draw_deviates(hd_job *job, size_t seed, size_t axis, double *deviates, size_t count);

#endif
