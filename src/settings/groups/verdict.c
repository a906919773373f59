/* Settings for the verdict, and for what the user says about the part. */
#include <string.h>

#include "base/memory.h"
#include "base/tolerance.h"
#include "settings/meta.h"
#include "settings/settings.h"

static hd_status parse_limit(hd_job *job, const char *value, hd_config *config)
{
    (void)config;
    hd_limit limit;
    return hd_limit_parse(job, value, &limit);
}

static hd_status parse_decision_rule(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    static const char prefix[] = "guard-band:";
    double *coverage = &config->verdict.coverage;
    int choice = hd_choice(value, (const char *const[]){"simple", "guard-band", NULL});
    *coverage = choice == 1 ? 2 : 0;
    return choice >= 0 || (strncmp(value, prefix, strlen(prefix)) == 0 &&
                           hd_parse_number(value + strlen(prefix), coverage, NULL) &&
                           *coverage > 0 && *coverage <= 10)
               ? HD_OK
               : HD_EINVAL;
}

static hd_status parse_acceptance_rule(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return hd_parse_acceptance_rule(value, &config->verdict.rule) ? HD_OK : HD_EINVAL;
}

static hd_status parse_max_missing(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    double *percent = &config->verdict.max_missing;
    return hd_parse_quantity(value, HD_UNIT_PERCENT, percent) && *percent >= 0 && *percent <= 100
               ? HD_OK
               : HD_EINVAL;
}

static hd_status parse_meta(hd_job *job, const char *value, hd_config *config)
{
    (void)config;
    hd_meta trial = {0};
    hd_status status = hd_meta_add(job, &trial, value);
    hd_meta_clear(&trial);
    return status;
}

static const hd_setting rows[] = {
    {"limit", "a tolerance such as 'Sa<=0.8um', '0.2um<=Sk<=0.6um' or 'Sz<=5um, U=0.2um'", NULL,
     "a limit on a parameter or a feature string", parse_limit, HD_SETTING_REPEATS},
    {"decision-rule", "simple, guard-band, or guard-band:K with K up to 10", "simple",
     "guard bands leave a value undecided within K = 2 standard uncertainties of a limit",
     parse_decision_rule, 0},
    {"acceptance-rule", "max or 16%", "max",
     "of several measurements of a part, none or 16 % may lie beyond a limit",
     parse_acceptance_rule, 0},
    {"max-missing", "a percentage such as 10%", "100%",
     "with more missing points than this, the verdict is undecided", parse_max_missing, 0},
    {"meta", "KEY=VALUE, such as part=4711", NULL, "a fact for reports and exports", parse_meta,
     HD_SETTING_REPEATS},
};

const hd_setting_group hd_verdict_settings = {"verdict", rows, HD_COUNT(rows), true};
