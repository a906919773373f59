/* The settings for calibrating an instrument, and for using its calibrations. */
#ifndef HD_SETTINGS_CALIBRATION_OPTIONS_H
#define HD_SETTINGS_CALIBRATION_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>

/* Texts are borrowed from the settings, and NULL for none. NaN leaves a figure to the file. */
typedef struct {
    const char *instrument;
    bool uncertainty;
    size_t trials, seed;
    double noise_sq;
    double height_scale, lateral_scale; /* relative standard uncertainties */
} hd_calibration_options;

typedef struct {
    double certified[2];       /* a step's height, or a grating's pitches; 0 for none */
    double certified_standard; /* 0 for none */
    enum { HD_METHOD_AUTO, HD_METHOD_SUBTRACTION, HD_METHOD_AVERAGING } noise_method;
    size_t valid_days;
    const char *artefact, *instrument_name;
} hd_artefact_options;

#endif
