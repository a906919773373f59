/* Settings for synthetic surfaces. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/units.h"
#include "settings/lengths.h"
#include "settings/settings.h"

/* Parts `value` at `separator`. Without one, both halves are all of it. */
static bool split(const char *value, char separator, char halves[2][64])
{
    const char *at = strchr(value, separator);
    if (strlen(value) >= sizeof halves[0])
        return false;
    hd_format(halves[0], sizeof halves[0], "%.*s", at ? (int)(at - value) : 64, value);
    hd_format(halves[1], sizeof halves[1], "%s", at ? at + 1 : value);
    return true;
}

static hd_status length_or_auto(const char *value, double *metres)
{
    *metres = NAN;
    if (hd_same_word(value, "auto"))
        return HD_OK;
    return hd_parse_length_or_none(value, metres) == HD_OK && *metres > 0 ? HD_OK : HD_EINVAL;
}

static hd_status pair_or_auto(hd_job *job, const char *value, double metres[2])
{
    metres[0] = metres[1] = NAN;
    return hd_same_word(value, "auto") ? HD_OK : hd_parse_sizes(job, value, metres);
}

static hd_status parse_size(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    char halves[2][64];
    return split(value, strchr(value, ',') ? ',' : 'x', halves) &&
                   hd_parse_count(halves[0], 1, HD_MAX_POINTS, &config->synth.nx) &&
                   hd_parse_count(halves[1], 1, HD_MAX_POINTS, &config->synth.ny)
               ? HD_OK
               : HD_EINVAL;
}

static hd_status parse_seed(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    size_t seed = 0;
    bool valid = hd_parse_count(value, 0, UINT32_MAX, &seed);
    config->synth.seed = seed;
    return valid ? HD_OK : HD_EINVAL;
}

static hd_status parse_noise(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    double *noise = &config->synth.noise;
    if (hd_same_word(value, "none") || strcmp(value, "0") == 0) {
        *noise = 0;
        return HD_OK;
    }
    return hd_parse_length(value, noise) && *noise == 0 ? HD_OK : length_or_auto(value, noise);
}

static hd_status parse_count(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    size_t count = 0;
    bool given = hd_parse_count(value, 1, HD_MAX_POINTS, &count);
    config->synth.count = given ? (double)count : NAN;
    return given || hd_same_word(value, "auto") ? HD_OK : HD_EINVAL;
}

static hd_status parse_angle(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    const char *unit;
    double *angle = &config->synth.angle;
    *angle = NAN;
    return hd_same_word(value, "auto") ||
                   (hd_parse_number(value, angle, &unit) && fabs(*angle) <= 360 &&
                    hd_choice(unit, (const char *const[]){"", "deg", "°", NULL}) >= 0)
               ? HD_OK
               : HD_EINVAL;
}

static hd_status parse_amplitude(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return length_or_auto(value, &config->synth.amplitude);
}

static hd_status parse_sq(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return length_or_auto(value, &config->synth.sq);
}

static hd_status parse_radius(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return length_or_auto(value, &config->synth.radius);
}

static hd_status parse_wavelength(hd_job *job, const char *value, hd_config *config)
{
    return pair_or_auto(job, value, config->synth.wavelength);
}

static hd_status parse_correlation(hd_job *job, const char *value, hd_config *config)
{
    return pair_or_auto(job, value, config->synth.correlation);
}

static const hd_setting rows[] = {
    {"size", "a number, or two such as 640x480; 4000x1 is a profile", "512", "points in x and y",
     .parse = parse_size},
    {"seed", "a whole number from 0 to 4294967295", "1", "the same seed gives the same surface",
     .parse = parse_seed},
    {"noise", "auto, none, or a length such as 10nm", "auto", "Sq of added white noise",
     .parse = parse_noise},
    {"count", "auto, or a number from 1", "auto", "grains, pores, spikes, or grooves each way",
     .parse = parse_count},
    {"amplitude", "auto, or a length such as 2um", "auto",
     "of a wave; the greatest height or depth of other features", .parse = parse_amplitude},
    {"sq", "auto, or a length such as 1um", "auto", "root mean square height", .parse = parse_sq},
    {"correlation-length", "auto, a length, or two for x and y such as 10um,40um", "auto",
     "the lag at which the autocorrelation falls to 0.2", .parse = parse_correlation},
    {"wavelength", "auto, a length, or two for x and y such as 64um,32um", "auto",
     "the period of a wave or an array", .parse = parse_wavelength},
    {"angle", "auto, or degrees such as 30", "auto", "anticlockwise from the x axis",
     .parse = parse_angle},
    {"radius", "auto, or a length such as 2mm", "auto", "of a curved form or feature",
     .parse = parse_radius},
};

const hd_setting_group hd_synth_settings = {"synth", rows, HD_COUNT(rows), false};

hd_status hd_synth_options_of(hd_job *job, const hd_settings *settings, hd_synth_options *out)
{
    hd_config config;
    hd_status status = hd_settings_parse(job, settings, &config);
    *out = config.synth;
    out->dx = config.input.dx > 0 ? config.input.dx : NAN;
    out->dy = config.input.dy > 0 ? config.input.dy : NAN;
    return status;
}
