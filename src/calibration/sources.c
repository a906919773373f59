#include "calibration/sources.h"

#include <math.h>

static double value_or(const hd_calibration *calibration, size_t place, double fallback)
{
    return calibration && !isnan(calibration->findings[place].value)
               ? calibration->findings[place].value
               : fallback;
}

static double relative(double given, const hd_calibration *calibration, size_t place)
{
    if (!isnan(given))
        return given;
    return calibration ? calibration->findings[place].standard / calibration->findings[place].value
                       : 0;
}

hd_sources hd_sources_of(const hd_calibration_options *options, const hd_instrument *instrument)
{
    const hd_calibration *noise = hd_in_force(instrument, HD_CAL_NOISE);
    const hd_calibration *height = hd_in_force(instrument, HD_CAL_HEIGHT_SCALE);
    const hd_calibration *lateral = hd_in_force(instrument, HD_CAL_LATERAL_SCALE);
    hd_sources sources = {{.sq = options->noise_sq},
                          {relative(options->lateral_scale, lateral, HD_AMPLIFICATION_X),
                           relative(options->lateral_scale, lateral, HD_AMPLIFICATION_Y),
                           relative(options->height_scale, height, HD_AMPLIFICATION_Z)}};
    if (!isnan(options->noise_sq))
        return sources;
    double sq = value_or(noise, HD_NOISE_SQ, 0);
    sources.noise =
        (hd_noise){.sq = sq / value_or(height, HD_AMPLIFICATION_Z, 1),
                   .relative_uncertainty = sq > 0 ? relative(NAN, noise, HD_NOISE_SQ) : 0,
                   .correlation_x = value_or(noise, HD_NOISE_CORRELATION_X, 0),
                   .correlation_y = value_or(noise, HD_NOISE_CORRELATION_Y, 0),
                   .spectrum = noise ? noise->spectrum : NULL};
    return sources;
}
