/* Spatial parameters, from the autocorrelation function and the spectrum. */
#include <math.h>

#include "base/memory.h"
#include "texture/parameters.h"

enum { LENGTH, ASPECT_RATIO, DIRECTION, WAVELENGTH };

static void warn_of_coarse_lags(hd_job *job, const hd_autocorrelation *acf, hd_decay decay)
{
    if (hypot(cos(decay.fastest) / acf->dx, sin(decay.fastest) / acf->dy) * decay.shortest < 1)
        hd_warn(job, HD_DOUBT_CORRELATION_LENGTH,
                "The autocorrelation falls within one spacing, so its length reflects the "
                "sampling rather than the surface.");
    if (decay.least_open < decay.shortest)
        hd_warn(job, HD_DOUBT_CORRELATION_LENGTH,
                "In some directions the measured points end before the autocorrelation "
                "length, so the true one may be shorter.");
}

static hd_status correlation(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                             hd_value *value)
{
    if (hd_surface_lacks_waves(surface))
        return hd_undefined(value, "%s", hd_surface_lacks_waves(surface));
    hd_status status = hd_surface_correlate(job, surface);
    if (status != HD_OK)
        return status;
    const hd_argument *threshold = &value->arguments.items[0];
    hd_decay decay = hd_autocorrelation_decay(&surface->autocorrelation, threshold->number);
    bool is_open = !isnan(decay.greatest_open);
    if (isnan(decay.shortest) || (parameter->variant == ASPECT_RATIO && is_open)) {
        if (decay.greatest_open == 0)
            return hd_undefined(value, "too few measured points are neighbours");
        return hd_undefined(value,
                            "%sthe autocorrelation stays above %s as far as it is known, up to %s; "
                            "measure a larger field, or set --l-filter",
                            isnan(decay.shortest) ? "" : "along the lay, ",
                            hd_argument_text(threshold).text,
                            hd_length_shown(decay.greatest_open).text);
    }
    warn_of_coarse_lags(job, &surface->autocorrelation, decay);
    value->number = decay.shortest / (parameter->variant == LENGTH ? 1 : decay.longest);
    return HD_OK;
}

static hd_status spectral(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                          hd_value *value)
{
    if (hd_surface_lacks_waves(surface))
        return hd_undefined(value, "%s", hd_surface_lacks_waves(surface));
    bool direction = parameter->variant == DIRECTION;
    hd_status status =
        direction ? hd_surface_find_directions(job, surface) : hd_surface_transform(job, surface);
    if (status == HD_OK)
        value->number = direction ? hd_angular_spectrum_peak(&surface->angular)
                                  : hd_spectrum_dominant_wavelength(&surface->spectrum);
    return status;
}

static const hd_signature decay = {"0.2", {{"s", HD_UNIT_ONE, .number = 0}}};

// clang-format off
#define ROWS(letter, usual) \
    {letter "al", HD_UNIT_LENGTH, false, "autocorrelation length", correlation, \
     .variant = LENGTH, .signature = &decay}, \
    {letter "sw", HD_UNIT_LENGTH, false, "dominant spatial wavelength", spectral, \
     .variant = WAVELENGTH}
// clang-format on

static const hd_parameter rows[] = {
    ROWS("S", false),
    {"Str", HD_UNIT_ONE, false, "texture aspect ratio", correlation, .variant = ASPECT_RATIO,
     .signature = &decay},
    {"Std", HD_UNIT_DEGREE, false, "texture direction, across the lay", spectral,
     .variant = DIRECTION, .is_direction = true},
};

const hd_parameter_family hd_spatial_parameters = {"Spatial parameters", rows, HD_COUNT(rows),
                                                   HD_ON_WAVES};

static const hd_parameter profile_rows[] = {HD_EACH_PROFILE(ROWS)};

const hd_parameter_family hd_profile_spatial_parameters = {
    "Profile spatial parameters", profile_rows, HD_COUNT(profile_rows), HD_ON_WAVES};
