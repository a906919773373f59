#include "verdict/reading.h"

#include <gsl/gsl_sort_double.h>
#include <math.h>
#include <string.h>

#include "verdict/acceptance.h"

static hd_profile_tally tally_of(const hd_spread *spread, const double *sorted,
                                 hd_acceptance_rule rule)
{
    size_t defined = spread->count - spread->undefined;
    hd_profile_tally tally = {spread->count, spread->undefined,
                              .allowed = hd_allowed_beyond(rule, spread->count)};
    /* Too few values to fail the limit leave it undecided. */
    bool can_fail = tally.allowed < defined;
    tally.deciding[HD_LOWER] = can_fail ? sorted[tally.allowed] : NAN;
    tally.deciding[HD_UPPER] = can_fail ? sorted[defined - 1 - tally.allowed] : NAN;
    return tally;
}

hd_value_reading hd_reading_of(const hd_value *value)
{
    const hd_spread *spread = &value->spread;
    if (spread->count == 0)
        return (hd_value_reading){.value = value->number};
    double sorted[HD_MAX_PROFILES];
    size_t defined = 0;
    for (size_t k = 0; k < spread->count; k++)
        if (!isnan(spread->values[k]))
            sorted[defined++] = spread->values[k];
    gsl_sort(sorted, 1, defined);
    hd_value_reading reading = {.value = value->number};
    for (hd_acceptance_rule rule = 0; rule < HD_RULES; rule++)
        reading.by_rule[rule] = tally_of(spread, sorted, rule);
    return reading;
}

hd_value_reading hd_reading_times(hd_value_reading reading, double factor)
{
    reading.value *= factor;
    for (hd_acceptance_rule rule = 0; rule < HD_RULES; rule++)
        for (int side = HD_LOWER; side <= HD_UPPER; side++)
            reading.by_rule[rule].deciding[side] *= factor;
    return reading;
}

static void judge_reading(hd_judgement *j, hd_value_reading reading)
{
    j->value = reading.value;
    j->profiles = reading.by_rule[j->limit.rule];
    j->verdict = HD_VERDICT_UNDECIDED;
    if (!isnan(j->value) && !isnan(j->guard_band))
        hd_judge_value(j);
}

void hd_judge_profiles(hd_judgement *j, const hd_value *value)
{
    judge_reading(j, hd_reading_of(value));
    if (j->verdict == HD_VERDICT_UNDECIDED && j->profiles.undefined > 0)
        hd_format(j->reason, sizeof j->reason, "%s", value->reason);
    hd_judgement one = {.limit = j->limit};
    for (size_t k = 0; k < value->spread.count; k++) {
        one.value = value->spread.values[k];
        if (isnan(one.value))
            continue;
        hd_judge_value(&one);
        for (int side = HD_LOWER; side <= HD_UPPER; side++)
            j->profiles.beyond[side] += one.sides[side] == HD_VERDICT_FAIL;
    }
}

int hd_deciding_side(const hd_judgement *j)
{
    const double *bounds = j->limit.bounds, *deciding = j->profiles.deciding;
    bool is_lower = bounds[HD_LOWER] - deciding[HD_LOWER] > deciding[HD_UPPER] - bounds[HD_UPPER];
    return is_lower ? HD_LOWER : HD_UPPER;
}

hd_verdict hd_verdict_at(const hd_judgements *judgements, const char *key, hd_value_reading reading,
                         double *deciding)
{
    hd_verdict verdict = HD_VERDICT_NONE;
    for (size_t i = 0; i < judgements->count; i++) {
        if (strcmp(judgements->items[i].limit.key, key) != 0)
            continue;
        hd_judgement trial = judgements->items[i];
        judge_reading(&trial, reading);
        if (hd_worse_verdict(verdict, trial.verdict) == verdict)
            continue;
        verdict = trial.verdict;
        if (deciding)
            *deciding = trial.profiles.count > 0 ? trial.profiles.deciding[hd_deciding_side(&trial)]
                                                 : reading.value;
    }
    return verdict;
}
