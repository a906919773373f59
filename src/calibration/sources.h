/* What is uncertain in a measurement. */
#ifndef HD_CALIBRATION_SOURCES_H
#define HD_CALIBRATION_SOURCES_H

#include "calibration/instrument.h"
#include "settings/calibration_options.h"

/* Gaussian noise. Without a spectrum, its correlation falls by a constant factor from each point to
   the next. */
typedef struct {
    double sq, relative_uncertainty; /* the latter is that of Sq */
    double correlation_x, correlation_y;
    const hd_noise_spectrum *spectrum; /* the instrument's, or NULL */
} hd_noise;

/* Zero for what is not known. */
typedef struct {
    hd_noise noise;  /* in corrected heights */
    double scale[3]; /* relative standard uncertainties of x, y and z */
} hd_sources;

/* Options override the instrument, which may be NULL. */
hd_sources hd_sources_of(const hd_calibration_options *options, const hd_instrument *instrument);

#endif
