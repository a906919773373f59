/* Settings for feature characterization. */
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

static const hd_setting rows[] = {
    {"fc", "a string such as 'FC; D; Wolfprune:5%; Closed:50%; VolS; Mean'", NULL,
     "a feature characterization to evaluate; its text is its key in the result", .parse = parse_fc,
     .flags = HD_SETTING_REPEATS},
    {"peak-height", "mean-plane or local", "mean-plane",
     "the height that S5p and S5v average, and that Top and Bot rank by",
     .parse = parse_peak_height},
};

const hd_setting_group hd_feature_settings = {"features", rows, HD_COUNT(rows), true};
