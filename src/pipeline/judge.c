#include "pipeline/judge.h"

#include <math.h>

#include "base/memory.h"
#include "base/tolerance.h"
#include "pipeline/keys.h"
#include "pipeline/missing.h"

static hd_status evaluate_limited(hd_job *job, const char *text, hd_result *result)
{
    hd_limit limit;
    hd_status status = hd_limit_parse(job, text, &limit);
    if (status != HD_OK)
        return status;
    return hd_evaluate_key(job, &result->surface, limit.key, &result->parameters);
}

hd_status hd_evaluate_limited(hd_job *job, hd_result *result)
{
    hd_status status = HD_OK;
    const char *text;
    for (size_t i = 0; status == HD_OK && (text = hd_settings_value(result->settings, "limit", i));
         i++)
        status = hd_blame(job, evaluate_limited(job, text, result), "limit");
    return status;
}

/* The wider of the stated and the propagated one. The shift from noise is a bias that was left
   uncorrected, so it widens the latter. NaN if there is neither. */
static double guard_band(double coverage, const hd_limit *limit, const hd_uncertainty *propagated)
{
    if (coverage == 0)
        return 0;
    double found = NAN;
    if (propagated->trials > 0 && propagated->standard > 0)
        found = coverage * propagated->standard + fabs(propagated->shift);
    return fmax(coverage * limit->uncertainty, found);
}

/* `obstacle` is empty, or says why no limit can be judged. */
static hd_status judge_limit(hd_job *job, const hd_result *result, const char *obstacle,
                             hd_judgement *j)
{
    hd_status status = hd_limit_parse(job, j->text, &j->limit);
    if (status != HD_OK)
        return status;
    const hd_verdict_options *options = &result->judgements.options;
    const hd_measurand *item = hd_measurand_find(&result->parameters, j->limit.key);
    if (!item || item->unit != j->limit.unit)
        return hd_fail(job, HD_EINVAL, "%.300s: the unit is that for %s", j->text,
                       hd_surface_is_profile(&result->surface) ? "a map, but this is a profile"
                                                               : "a profile, but this is a map");
    if (j->limit.rule == HD_RULE_AS_SET)
        j->limit.rule = options->rule;
    j->value = item->value.number;
    j->guard_band = guard_band(options->coverage, &j->limit, &item->uncertainty);
    if (options->coverage == 0 && !isnan(j->limit.uncertainty))
        hd_warn(job, HD_DOUBT_NO_EFFECT,
                "Simple acceptance ignores the uncertainty stated with a limit; "
                "--decision-rule guard-band uses it.");
    j->verdict = j->sides[HD_LOWER] = j->sides[HD_UPPER] = HD_VERDICT_UNDECIDED;
    if (*obstacle || isnan(j->value))
        hd_format(j->reason, sizeof j->reason, "%s", *obstacle ? obstacle : item->value.reason);
    else if (isnan(j->guard_band))
        hd_format(j->reason, sizeof j->reason,
                  "guard bands need an uncertainty%s add ', U=VALUE' to the limit",
                  item->uncertainty.trials > 0 ? ", and the trials gave none;"
                                               : "; set --uncertainty, or");
    else
        hd_judge_value(j);
    return HD_OK;
}

/* Leaves `obstacle` empty unless too many points are missing. */
static hd_status check_missing(hd_job *job, const hd_config *config, const hd_result *result,
                               char *obstacle, size_t size)
{
    double missing = 0, allowed = result->judgements.options.max_missing;
    hd_status status = allowed < 100 ? hd_missing_percent(job, result, config, &missing) : HD_OK;
    if (status == HD_OK && missing > allowed) {
        hd_format(obstacle, size, "%s %% of the points are missing, and --max-missing allows %s %%",
                  hd_shown_beside(missing, HD_UNIT_PERCENT, &allowed, 1).text,
                  hd_shown_bound(allowed, HD_UNIT_PERCENT).text);
        hd_warn(job, HD_DOUBT_MAX_MISSING, "%s.", obstacle);
    }
    return status;
}

static hd_status judge_limits(hd_job *job, const char *obstacle, hd_result *result)
{
    hd_judgements *all = &result->judgements;
    while (hd_settings_value(result->settings, "limit", all->count))
        all->count++;
    if (!(all->items = hd_alloc_zero(all->count, sizeof *all->items)))
        return hd_no_memory(job);
    hd_status status = HD_OK;
    for (size_t i = 0; i < all->count && status == HD_OK; i++) {
        all->items[i].text = hd_settings_value(result->settings, "limit", i);
        status = hd_blame(job, judge_limit(job, result, obstacle, &all->items[i]), "limit");
        all->verdict = hd_worse_verdict(all->verdict, all->items[i].verdict);
    }
    return status;
}

hd_status hd_judge(hd_job *job, const hd_config *config, hd_result *result)
{
    result->judgements.options = config->verdict;
    char obstacle[200] = "";
    hd_status status = check_missing(job, config, result, obstacle, sizeof obstacle);
    if (status == HD_OK)
        status = judge_limits(job, obstacle, result);
    const char *text;
    for (size_t i = 0; status == HD_OK && (text = hd_settings_value(result->settings, "meta", i));
         i++)
        status = hd_meta_add(job, &result->meta, text);
    return status;
}
