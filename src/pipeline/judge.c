#include "pipeline/judge.h"

#include <math.h>

#include "base/memory.h"
#include "base/tolerance.h"
#include "pipeline/keys.h"
#include "pipeline/missing.h"
#include "pipeline/propagate.h"
#include "verdict/direction.h"
#include "verdict/reading.h"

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

/* The wider of the stated and the propagated one. NaN if there is neither. */
static double guard_band(double coverage, const hd_limit *limit, const hd_measurand *item)
{
    if (coverage == 0)
        return 0;
    return fmax(coverage * limit->uncertainty, hd_propagated_band(item, coverage));
}

/* A bound that is a thousand times off has the wrong unit. A smooth part may be that far within
   its tolerance, so a high bound must also be more than a texture has. */
static void warn_of_implausible_bound(hd_job *job, const hd_result *result, const hd_judgement *j,
                                      const hd_measurand *item)
{
    static const double LARGEST_TEXTURE = 0.2e-3;
    const hd_map *map = result->surface.map;
    double side = fmax((double)map->nx * map->dx, (double)map->ny * map->dy),
           value = fabs(j->value);
    double upper = j->limit.bounds[HD_UPPER];
    if (j->limit.unit != HD_UNIT_LENGTH || !isfinite(upper) || upper <= 0 || !(value > 0))
        return;
    bool is_too_high = upper > 200 * value && upper > fmin(side, LARGEST_TEXTURE);
    bool is_too_low = 200 * upper < value;
    if (is_too_high || is_too_low)
        hd_doubt_bears_on(&job->doubts,
                          hd_warn(job, HD_DOUBT_IMPLAUSIBLE_LIMIT,
                                  "The limit of %s is implausible for %.80s, which is %s here; its "
                                  "unit may be wrong.",
                                  hd_length_shown(upper).text, item->key,
                                  hd_length_shown(value).text),
                          item->key);
}

static void doubt_open_direction(hd_job *job, const hd_judgement *j)
{
    char readings[96];
    hd_format(readings, sizeof readings, "%.4g° is also %.4g°", j->value,
              hd_other_reading(&j->limit, j->value));
    hd_raised_doubt *doubt = hd_doubt_lone_bound(&job->doubts, &j->limit, readings);
    if (doubt)
        doubt->blocks = true;
}

/* `obstacle` is empty, or says why no limit can be judged. */
static hd_status judge_limit(hd_job *job, const hd_result *result, const char *obstacle,
                             hd_judgement *j)
{
    const hd_verdict_options *options = &result->judgements.options;
    const hd_measurand *item = hd_measurand_find(&result->parameters, j->limit.key);
    if (!item || item->unit != j->limit.unit)
        return hd_fail(job, HD_EINVAL, "%.300s: the unit is that for %s", j->text,
                       hd_surface_is_profile(&result->surface) ? "a map, but this is a profile"
                                                               : "a profile, but this is a map");
    if (j->limit.rule == HD_RULE_AS_SET)
        j->limit.rule = options->rule;
    j->value = item->value.number;
    j->guard_band = guard_band(options->coverage, &j->limit, item);
    if (options->coverage == 0 && !isnan(j->limit.uncertainty))
        hd_warn(job, HD_DOUBT_NO_EFFECT,
                "Simple acceptance ignores the uncertainty stated with a limit; "
                "--decision-rule guard-band uses it.");
    warn_of_implausible_bound(job, result, j, item);
    j->verdict = j->sides[HD_LOWER] = j->sides[HD_UPPER] = HD_VERDICT_UNDECIDED;
    if (*obstacle || isnan(j->value))
        hd_format(j->reason, sizeof j->reason, "%s", *obstacle ? obstacle : item->value.reason);
    else if (isnan(j->guard_band))
        hd_format(j->reason, sizeof j->reason,
                  "guard bands need an uncertainty%s add ', U=VALUE' to the limit",
                  item->uncertainty.trials > 0 ? ", and the trials gave none;"
                                               : "; set --uncertainty, or");
    else if (item->value.spread.count > 0)
        hd_judge_profiles(j, &item->value);
    else
        hd_judge_value(j);
    if (hd_is_left_open(j))
        doubt_open_direction(job, j);
    return HD_OK;
}

/* The first stage has warned of the whole map's gaps, which may lie elsewhere. */
static void warn_of_evaluated_gaps(hd_job *job, const hd_result *result, const hd_config *config,
                                   double missing)
{
    hd_grid_window window = hd_evaluated_window(result, config);
    const hd_map *measured = result->measured;
    bool is_part = result->parallel || window.nx * window.ny < hd_map_points(measured);
    if (missing > 10 && is_part && !hd_doubts_find(&job->doubts, HD_DOUBT_MISSING))
        hd_warn(job, HD_DOUBT_MISSING, "Of the points that are evaluated, %.1f %% are missing.",
                missing);
}

/* Leaves `obstacle` empty unless too many points are missing. */
static hd_status check_missing(hd_job *job, const hd_config *config, const hd_result *result,
                               char *obstacle, size_t size)
{
    const hd_verdict_options *options = &result->judgements.options;
    const hd_surface *surface = &result->surface;
    double missing = 0, allowed = options->max_missing;
    bool has_many_gaps =
        result->parallel || 10 * surface->range.measured < 9 * hd_map_points(surface->map);
    hd_status status =
        allowed < 100 || has_many_gaps ? hd_missing_percent(job, result, config, &missing) : HD_OK;
    if (status != HD_OK)
        return status;
    warn_of_evaluated_gaps(job, result, config, missing);
    if (missing <= allowed)
        return HD_OK;
    hd_format(obstacle, size, "%s %% of the points are missing, and --max-missing allows %s %%",
              hd_shown_beside(missing, hd_usual_unit(HD_UNIT_PERCENT), &allowed, 1).text,
              hd_shown_bound(allowed, hd_usual_unit(HD_UNIT_PERCENT)).text);
    hd_raised_doubt *doubt = hd_warn(job, HD_DOUBT_MAX_MISSING, "%s.", obstacle);
    if (doubt)
        doubt->blocks = true;
    if (options->accepted[HD_DOUBT_MAX_MISSING])
        *obstacle = '\0';
    return HD_OK;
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
        status = hd_limit_parse(job, all->items[i].text, &all->items[i].limit);
    }
    for (size_t i = 0; i < all->count && status == HD_OK; i++) {
        for (size_t k = 0; k < all->count; k++)
            hd_pair_direction(&all->items[i].limit, &all->items[k].limit);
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
