/* Settings for feature characterization, and for imperfections. */
#include "base/memory.h"
#include "settings/settings.h"
#include "texture/feature/language.h"

static hd_status parse_fc(hd_job *job, const char *value, hd_config *config)
{
    hd_feature_options *options = &config->features;
    if (options->count == HD_MAX_FEATURE_STRINGS)
        return hd_fail(job, HD_EINVAL, "one analysis takes at most %d strings",
                       HD_MAX_FEATURE_STRINGS);
    options->strings[options->count++] = value;
    hd_fc fc;
    return hd_fc_check(job, value, &fc);
}

static hd_status parse_peak_height(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    int choice = hd_choice(value, (const char *const[]){"mean-plane", "local", NULL});
    config->features.local_peak_height = choice == 1;
    return choice < 0 ? HD_EINVAL : HD_OK;
}

/* The figure reads it as text. */
static hd_status parse_class_window(hd_job *job, const char *value, hd_config *config)
{
    (void)job, (void)config;
    double size = 0;
    if (hd_same_word(value, "auto"))
        return HD_OK;
    return hd_parse_length_or_none(value, &size) == HD_OK && size > 0 ? HD_OK : HD_EINVAL;
}

static hd_status parse_imperfections(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    /* In this order, a word's index has the bits of its kinds. */
    int kinds =
        hd_choice(value, (const char *const[]){"none", "recessions", "raisings", "both", NULL});
    config->imperfections.kinds = (unsigned)kinds;
    return kinds < 0 ? HD_EINVAL : HD_OK;
}

/* Whoever says which imperfections count wants them found. */
static const char *default_imperfections(const hd_settings *settings)
{
    bool has_least = !hd_same_word(hd_settings_value(settings, "imperfection-height", 0), "auto") ||
                     !hd_same_word(hd_settings_value(settings, "imperfection-size", 0), "none");
    return has_least ? "both" : "none";
}

static hd_status parse_imperfection_height(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    double *height = &config->imperfections.least_height;
    *height = 0;
    if (hd_same_word(value, "auto"))
        return HD_OK;
    return hd_parse_length_or_none(value, height) == HD_OK && *height > 0 ? HD_OK : HD_EINVAL;
}

static hd_status parse_imperfection_size(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return hd_parse_length_or_none(value, &config->imperfections.least_size);
}

static const hd_setting rows[] = {
    {"fc", "a string such as 'FC; D; Wolfprune:5%; Closed:50%; VolS; Mean'", NULL,
     "a feature characterization to evaluate; its text is its key in the result", .parse = parse_fc,
     .flags = HD_SETTING_REPEATS},
    {"peak-height", "mean-plane or local", "mean-plane",
     "the height that S5p and S5v average, and that Top and Bot rank by",
     .parse = parse_peak_height},
    {"class-window", "auto, or a length such as 10um", "auto",
     "the window in which the figure 'classes' fits quadratics; auto is 4 % of the field",
     .parse = parse_class_window},
    {"imperfections", "none, recessions, raisings or both", "none",
     "list pits, scratches and particles, and give their SIM parameters; a SIM parameter, a least "
     "height or a least size alone takes both",
     .parse = parse_imperfections, .default_for = default_imperfections},
    {"imperfection-height", "auto, or a length such as 2um", "auto",
     "the least depth or height of an imperfection that counts; auto is 5 to 6.5 times the Sq of "
     "the texture",
     .parse = parse_imperfection_height},
    {"imperfection-size", "none, or a length such as 20um", "none",
     "the least length of an imperfection that counts", .parse = parse_imperfection_size},
};

const hd_setting_group hd_feature_settings = {"features", rows, HD_COUNT(rows), true};
