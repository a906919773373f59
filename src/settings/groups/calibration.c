/* Settings for calibration and uncertainty. */
#include <math.h>
#include <stdint.h>
#include <string.h>

#include "base/memory.h"
#include "base/units.h"
#include "settings/lengths.h"
#include "settings/settings.h"

static const char *text_or_none(const char *value)
{
    return strcmp(value, "none") == 0 ? NULL : value;
}

static hd_status parse_instrument(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    config->calibration.instrument = text_or_none(value);
    return *value && strcmp(value, "-") != 0 ? HD_OK : HD_EINVAL;
}

static hd_status parse_uncertainty(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return hd_parse_switch(value, &config->calibration.uncertainty);
}

static hd_status parse_trials(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return hd_parse_count(value, 40, 1000000, &config->calibration.trials) ? HD_OK : HD_EINVAL;
}

static hd_status parse_seed(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return hd_parse_count(value, 0, UINT32_MAX, &config->calibration.seed) ? HD_OK : HD_EINVAL;
}

static hd_status parse_noise(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    double *sq = &config->calibration.noise_sq;
    *sq = NAN;
    if (hd_same_word(value, "auto"))
        return HD_OK;
    return hd_parse_length_or_none(value, sq) == HD_OK && *sq <= 1 ? HD_OK : HD_EINVAL;
}

static hd_status parse_share(const char *value, double *share)
{
    *share = hd_same_word(value, "none") ? 0 : NAN;
    if (*share == 0 || hd_same_word(value, "auto"))
        return HD_OK;
    const char *unit;
    double percent;
    if (!hd_parse_number(value, &percent, &unit) || strcmp(unit, "%") != 0)
        return HD_EINVAL;
    *share = percent / 100;
    return percent >= 0 && percent <= 10 ? HD_OK : HD_EINVAL;
}

static hd_status parse_height_scale(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return parse_share(value, &config->calibration.height_scale);
}

static hd_status parse_lateral_scale(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return parse_share(value, &config->calibration.lateral_scale);
}

static const hd_setting calibration_rows[] = {
    {"instrument", "none, or the path of an instrument file", "none",
     "the calibrations of the instrument that measured", .parse = parse_instrument,
     .flags = HD_SETTING_PATH},
    {"uncertainty", "yes or no", "no",
     "propagates noise and scale uncertainty to every parameter, by Monte Carlo trials",
     .parse = parse_uncertainty, .flags = HD_SETTING_SWITCH},
    {"trials", "a number from 40 to 1000000", "200", "Monte Carlo trials, each a whole analysis",
     .parse = parse_trials, .needs = "uncertainty"},
    {"trial-seed", "a whole number from 0 to 4294967295", "1",
     "the same seed gives the same uncertainties", .parse = parse_seed, .needs = "uncertainty"},
    {"noise-sq", "auto, none, or a length such as 5nm", "auto",
     "measurement noise before any filter; auto is that of the instrument file",
     .parse = parse_noise},
    {"height-uncertainty", "auto, none, or a percentage up to 10%", "auto",
     "standard uncertainty of the z scale; auto is that of the instrument file",
     .parse = parse_height_scale, .needs = "uncertainty"},
    {"lateral-uncertainty", "auto, none, or a percentage up to 10%", "auto",
     "standard uncertainty of the x and y scales; auto is that of the instrument file",
     .parse = parse_lateral_scale, .needs = "uncertainty"},
};

const hd_setting_group hd_calibration_settings = {"calibration", calibration_rows,
                                                  HD_COUNT(calibration_rows), true};

static hd_status parse_certified(hd_job *job, const char *value, hd_config *config)
{
    return hd_same_word(value, "none") ? HD_OK
                                       : hd_parse_sizes(job, value, config->artefact.certified);
}

static hd_status parse_certified_uncertainty(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return hd_parse_length_or_none(value, &config->artefact.certified_standard);
}

static hd_status parse_noise_method(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    int choice = hd_choice(value, (const char *const[]){"auto", "subtraction", "averaging", NULL});
    config->artefact.noise_method = choice < 0 ? 0 : (unsigned)choice;
    return choice < 0 ? HD_EINVAL : HD_OK;
}

static hd_status parse_valid_days(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return hd_parse_count(value, 0, 36500, &config->artefact.valid_days) ? HD_OK : HD_EINVAL;
}

static hd_status parse_artefact(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    config->artefact.artefact = text_or_none(value);
    return *value ? HD_OK : HD_EINVAL;
}

static hd_status parse_instrument_name(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    config->artefact.instrument_name = text_or_none(value);
    return *value ? HD_OK : HD_EINVAL;
}

static const hd_setting artefact_rows[] = {
    {"certified", "none, a length, or two for x and y such as 20um,20.01um", "none",
     "the step's height or the grating's pitch, from its certificate", .parse = parse_certified},
    {"certified-uncertainty", "none, or a length such as 2nm", "none",
     "its standard uncertainty: the certificate's U divided by k",
     .parse = parse_certified_uncertainty},
    {"noise-method", "auto, subtraction or averaging", "auto",
     "auto subtracts two measurements, and averages more", .parse = parse_noise_method},
    {"valid-days", "a number up to 36500", "365", "days until the calibration expires",
     .parse = parse_valid_days},
    {"artefact", "none, or any text", "none", "the artefact's serial number or certificate",
     .parse = parse_artefact},
    {"instrument-name", "none, or any text", "none", "the instrument and objective, for a new file",
     .parse = parse_instrument_name},
};

const hd_setting_group hd_artefact_settings = {"artefact", artefact_rows, HD_COUNT(artefact_rows),
                                               false};
