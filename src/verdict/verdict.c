#include "verdict/verdict.h"

#include <math.h>
#include <string.h>

#include "base/assert.h"
#include "base/memory.h"
#include "base/tolerance.h"

hd_verdict hd_worse_verdict(hd_verdict a, hd_verdict b)
{
    static const int gravity[] = {[HD_VERDICT_NONE] = 0,
                                  [HD_VERDICT_PASS] = 1,
                                  [HD_VERDICT_UNDECIDED] = 2,
                                  [HD_VERDICT_FAIL] = 3};
    return gravity[a] >= gravity[b] ? a : b;
}

const char *hd_verdict_name(hd_verdict verdict)
{
    static const char *const names[] = {[HD_VERDICT_PASS] = "pass",
                                        [HD_VERDICT_FAIL] = "fail",
                                        [HD_VERDICT_UNDECIDED] = "undecided"};
    return names[verdict];
}

/* Against an upper bound; a lower one is its mirror image. */
static hd_verdict judge_side(double value, double bound, bool strict, double band)
{
    bool is_within = strict ? value < bound - band : value <= bound - band;
    bool is_beyond = strict ? value >= bound + band : value > bound + band;
    if (is_within)
        return HD_VERDICT_PASS;
    return is_beyond ? HD_VERDICT_FAIL : HD_VERDICT_UNDECIDED;
}

double hd_turned_towards(double direction, double aim)
{
    return direction - 180 * round((direction - aim) / 180);
}

double hd_limit_middle(const hd_limit *limit)
{
    if (limit->is_paired)
        return limit->pair_middle;
    return (limit->bounds[HD_LOWER] + limit->bounds[HD_UPPER]) / 2;
}

void hd_judge_value(hd_judgement *j)
{
    const double *bounds = j->limit.bounds;
    const bool *strict = j->limit.strict;
    HD_ASSERT(!isnan(j->value) && j->guard_band >= 0);
    HD_ASSERT(bounds[HD_LOWER] <= bounds[HD_UPPER]);
    double middle = hd_limit_middle(&j->limit);
    if (j->limit.is_direction && isfinite(middle))
        j->value = hd_turned_towards(j->value, middle);
    double low = j->profiles.count > 0 ? j->profiles.deciding[HD_LOWER] : j->value;
    double high = j->profiles.count > 0 ? j->profiles.deciding[HD_UPPER] : j->value;
    j->sides[HD_LOWER] = judge_side(-low, -bounds[HD_LOWER], strict[HD_LOWER], j->guard_band);
    j->sides[HD_UPPER] = judge_side(high, bounds[HD_UPPER], strict[HD_UPPER], j->guard_band);
    j->is_judged = true;
    j->verdict = hd_worse_verdict(j->sides[HD_LOWER], j->sides[HD_UPPER]);
    if (j->verdict == HD_VERDICT_UNDECIDED)
        hd_format(j->reason, sizeof j->reason, "%s",
                  bounds[HD_UPPER] - bounds[HD_LOWER] < 2 * j->guard_band
                      ? "the guard bands are wider than the tolerance, so no value can pass"
                      : "within the guard band of a limit");
    if (j->verdict == HD_VERDICT_PASS && j->profiles.undefined > 0) {
        j->verdict = j->sides[HD_LOWER] = j->sides[HD_UPPER] = HD_VERDICT_UNDECIDED;
        j->is_judged = false;
    }
}

void hd_block_limits(hd_judgements *judgements, const char *key, const char *reason)
{
    judgements->verdict = HD_VERDICT_NONE;
    for (size_t i = 0; i < judgements->count; i++) {
        hd_judgement *j = &judgements->items[i];
        if (strcmp(j->limit.key, key) == 0) {
            if (j->verdict != HD_VERDICT_UNDECIDED)
                hd_format(j->reason, sizeof j->reason, "%s", reason);
            j->verdict = j->sides[HD_LOWER] = j->sides[HD_UPPER] = HD_VERDICT_UNDECIDED;
        }
        judgements->verdict = hd_worse_verdict(judgements->verdict, j->verdict);
    }
}

hd_limit_phrase hd_decision_rule_shown(const hd_verdict_options *options)
{
    hd_limit_phrase shown = {"simple acceptance"};
    if (options->coverage > 0)
        hd_format(shown.text, sizeof shown.text,
                  "guard bands of the expanded uncertainty with k = %g (ISO 14253-1)",
                  options->coverage);
    return shown;
}

hd_short_text hd_shown_judged(const hd_judgements *judgements, const char *key, double value,
                              hd_shown_unit unit)
{
    hd_short_text longest = hd_shown_in(value, unit);
    for (size_t i = 0; i < judgements->count; i++) {
        const hd_judgement *j = &judgements->items[i];
        if (strcmp(j->limit.key, key) != 0)
            continue;
        double lower = j->limit.bounds[HD_LOWER], upper = j->limit.bounds[HD_UPPER];
        double band = j->guard_band;
        double edges[] = {lower, upper, lower - band, lower + band, upper - band, upper + band};
        hd_short_text shown = hd_shown_beside(value, unit, edges, HD_COUNT(edges));
        if (strlen(shown.text) > strlen(longest.text))
            longest = shown;
    }
    return longest;
}
