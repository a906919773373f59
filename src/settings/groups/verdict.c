/* Settings for the verdict, and for what the user says about the part. */
#include <string.h>

#include "base/guess.h"
#include "base/memory.h"
#include "base/tolerance.h"
#include "settings/callouts.h"
#include "settings/meta.h"
#include "settings/settings.h"

static hd_status parse_limit(hd_job *job, const char *value, hd_config *config)
{
    (void)config;
    hd_limit limit;
    return hd_limit_parse(job, value, &limit);
}

static hd_status parse_callout(hd_job *job, const char *value, hd_config *config)
{
    (void)config;
    hd_status status = HD_OK;
    for (hd_callout callout; value && status == HD_OK;)
        status = hd_callout_take(job, &value, &callout);
    return status;
}

static hd_status parse_decision_rule(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    static const char prefix[] = "guard-band:";
    double *coverage = &config->verdict.coverage;
    int choice = hd_choice(value, (const char *const[]){"simple", "guard-band", NULL});
    *coverage = choice == 1 ? 2 : 0;
    if (choice >= 0)
        return HD_OK;
    if (strncmp(value, prefix, strlen(prefix)) != 0 ||
        !hd_parse_number(value + strlen(prefix), coverage, NULL))
        return HD_EINVAL;
    return *coverage > 0 && *coverage <= 10 ? HD_OK : HD_EINVAL;
}

static hd_status parse_acceptance_rule(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return hd_parse_acceptance_rule(value, &config->verdict.rule) ? HD_OK : HD_EINVAL;
}

static const char *rule_of_standard(const hd_settings *settings)
{
    hd_standard standard = hd_standard_of(settings);
    return hd_standards[standard < HD_STANDARDS ? standard : HD_ISO_21920].acceptance_rule;
}

static hd_status parse_max_missing(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    double *percent = &config->verdict.max_missing;
    if (!hd_parse_quantity(value, HD_UNIT_PERCENT, percent))
        return HD_EINVAL;
    return *percent >= 0 && *percent <= 100 ? HD_OK : HD_EINVAL;
}

static hd_status parse_accept(hd_job *job, const char *value, hd_config *config)
{
    hd_doubt_code code = hd_doubt_called(value);
    if (code < HD_DOUBT_CODES) {
        config->verdict.accepted[code] = true;
        return HD_OK;
    }
    hd_guess guess = {.word = value};
    for (code = 0; code < HD_DOUBT_CODES; code++)
        hd_guess_consider(&guess, hd_doubt_kinds[code].name);
    return hd_fail(job, HD_EINVAL, "no doubt has the code '%.200s'; the nearest is %s", value,
                   guess.nearest);
}

static hd_status parse_meta(hd_job *job, const char *value, hd_config *config)
{
    (void)config;
    hd_meta trial = {0};
    hd_status status = hd_meta_add(job, &trial, value);
    hd_meta_clear(&trial);
    return status;
}

static hd_status same_parameter(hd_job *job, const char *a, const char *b, bool *same)
{
    hd_limit first, second;
    hd_status status = hd_limit_parse(job, a, &first);
    if (status == HD_OK)
        status = hd_limit_parse(job, b, &second);
    *same = status == HD_OK && strcmp(first.key, second.key) == 0;
    return status;
}

static hd_status same_key(hd_job *job, const char *a, const char *b, bool *same)
{
    hd_meta both = {0};
    hd_status status = hd_meta_add(job, &both, a);
    if (status == HD_OK)
        status = hd_meta_add(job, &both, b);
    *same = status == HD_OK && both.count == 1;
    hd_meta_clear(&both);
    return status;
}

static const char *without_workpiece(const hd_usage *usage)
{
    return usage->is_workpiece ? NULL : "on a single measurement of a part";
}

static const char *nowhere_shown(const hd_usage *usage)
{
    return usage->only_reports && usage->omits_report ? "without --pdf" : NULL;
}

static const hd_setting rows[] = {
    {"limit", "a tolerance such as 'Sa<=0.8um', '0.2um<=Sk<=0.6um' or 'Sz<=5um, U=0.2um'", NULL,
     "a limit on a parameter or a feature string", .parse = parse_limit,
     .flags = HD_SETTING_REPEATS, .same_subject = same_parameter},
    {"callout", "a drawing's text, such as 'Ra 0,8', '-0,8/Rz3 6,3' or 'S-L 0,008-2,5/Sq 0,7'",
     NULL,
     "a limit with its filters, lengths and rule; for a profile, --standard says how to read it",
     .parse = parse_callout, .flags = HD_SETTING_REPEATS, .reads_commas = true,
     .serves_as = "limit"},
    {"decision-rule", "simple, guard-band, or guard-band:K with K up to 10", "simple",
     "guard bands leave a value undecided within its expanded uncertainty (k = K, or 2) of a limit",
     .parse = parse_decision_rule, .needs = "limit"},
    {"acceptance-rule", "max, 16% or median", "max",
     "of several measurements of a part, none or 16 % may lie beyond a limit; 16% is the default "
     "under --standard iso4287 and jis",
     .parse = parse_acceptance_rule, .default_for = rule_of_standard, .needs = "limit",
     .why_idle = without_workpiece},
    {"max-missing", "a percentage such as 10%", "100%",
     "with more missing points than this, the verdict is undecided", .parse = parse_max_missing,
     .needs = "limit"},
    {"accept", "the code of a doubt, such as form", NULL,
     "gives a verdict in spite of this doubt, which stays in the record", .parse = parse_accept,
     .flags = HD_SETTING_REPEATS, .needs = "limit"},
    {"meta", "KEY=VALUE, such as part=4711", NULL, "a fact for reports and exports",
     .parse = parse_meta, .flags = HD_SETTING_REPEATS, .same_subject = same_key,
     .why_idle = nowhere_shown},
};

const hd_setting_group hd_verdict_settings = {"verdict", rows, HD_COUNT(rows), true};
