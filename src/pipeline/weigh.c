#include "pipeline/weigh.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "pipeline/blocks.h"

/* A smaller change is what any other processing would make of a sound measurement, so a limit
   that near is a matter for guard bands. The border rule is exempt: its bias has one direction. */
static const double ENOUGH = 0.05;

bool hd_differs(const hd_measurand *item, double other, double share)
{
    double value = item->value.number;
    if (!isfinite(other) || isnan(value))
        return !isnan(other);
    if (item->is_direction)
        return fabs(remainder(other - value, 180)) > share * 90;
    return fabs(other - value) > share * fmax(fabs(value), fabs(other));
}

hd_short_text hd_value_shown(double value, hd_unit unit)
{
    const char *symbol = hd_unit_of(unit)->shown;
    hd_short_text shown;
    hd_format(shown.text, sizeof shown.text, "%s%s%s", hd_shown(value, unit).text,
              *symbol ? " " : "", symbol);
    return shown;
}

/* A fault in one of parallel profiles hardly moves their mean, so the deciding values count too. */
static bool turns(const hd_weighing *w, size_t parameter, hd_value_reading other,
                  double least_change)
{
    if (!w->limited[parameter])
        return false;
    const hd_measurand *item = &w->result->parameters.items[parameter];
    const hd_judgements *limits = &w->result->judgements;
    double own = NAN, then = NAN;
    if (hd_verdict_at(limits, item->key, other, &then) ==
        hd_verdict_at(limits, item->key, hd_reading_of(&item->value), &own))
        return false;
    bool moves_deciding = item->value.spread.count > 0 &&
                          fabs(then - own) > least_change * fmax(fabs(own), fabs(then));
    return moves_deciding || hd_differs(item, other.value, least_change);
}

static bool any_of(const bool *flags, size_t count)
{
    return memchr(flags, true, count) != NULL;
}

static void scale_values(hd_weighing *w, const hd_suspicion *suspicion, hd_outcome *outcome)
{
    for (size_t i = 0; i < w->count; i++) {
        const hd_measurand *item = &w->result->parameters.items[i];
        /* A ratio or an angle does not scale with the heights. */
        if (!(item->value.topics & suspicion->topics) || item->unit == HD_UNIT_DEGREE ||
            item->unit == HD_UNIT_PERCENT)
            continue;
        hd_value_reading own = hd_reading_of(&item->value);
        hd_value_reading least = hd_reading_times(own, suspicion->factors[0]);
        outcome->values[i] =
            turns(w, i, least, ENOUGH) ? least : hd_reading_times(own, suspicion->factors[1]);
    }
}

static bool has_rerun(const hd_suspicion *suspicion)
{
    return suspicion->setting || suspicion->input;
}

/* Whether a suspicion that may block has an alternative that is the better analysis. Another
   threshold is only another one. */
static bool is_remedy(const hd_weighing *w, const hd_suspicion *suspicion)
{
    return has_rerun(suspicion) && suspicion->code != HD_DOUBT_THRESHOLD &&
           suspicion->code != HD_DOUBT_IMPERFECTION_HEIGHT &&
           !hd_is_lifted(w->result, suspicion->code);
}

static void list_option(hd_outcome *outcome, const hd_suspicion *suspicion)
{
    size_t used = strlen(outcome->options), left = sizeof outcome->options - used;
    const char *space = used > 0 ? ", " : "";
    if (suspicion->setting)
        hd_format(outcome->options + used, left, "%s--%s %s", space, suspicion->setting,
                  suspicion->value);
    else if (suspicion->input)
        hd_format(outcome->options + used, left, "%sthe %s left out", space,
                  suspicion->code == HD_DOUBT_ODD_EDGE ? "odd edge" : "stray points");
}

static bool is_known(const hd_weighing *w, const hd_suspicion *suspicion)
{
    for (size_t k = 0; k < w->suspicions.count; k++) {
        const hd_suspicion *known = &w->suspicions.items[k];
        /* A form or a filter that fell short may be followed by a stronger one. */
        if (known->code == suspicion->code && has_rerun(known) &&
            strcmp(known->value, suspicion->value) == 0)
            return true;
    }
    return false;
}

/* One fault can hide another, as a bow hides spikes and noise. Takes over those of the last
   alternative's suspicions that are new, and returns whether there was one. */
static bool adopt_hidden(hd_weighing *w)
{
    size_t before = w->suspicions.count;
    for (size_t k = 0; k < w->remaining.count; k++) {
        hd_suspicion *found = &w->remaining.items[k];
        bool has_place = w->suspicions.count + HD_BORDER_SUSPICIONS < HD_MAX_SUSPICIONS;
        if (!has_place || !*found->text || !has_rerun(found) || is_known(w, found) ||
            hd_is_lifted(w->result, found->code))
            continue;
        found->is_hidden = true;
        found->is_evident = found->needs_comparing = false;
        w->suspicions.items[w->suspicions.count++] = *found;
        found->input = NULL;
    }
    hd_suspicions_clear(&w->remaining);
    return w->suspicions.count > before;
}

/* Another analysis is dear, so it is made only where it can change what is said. */
static hd_status try_one(hd_weighing *w, size_t k)
{
    const hd_suspicion *suspicion = &w->suspicions.items[k];
    bool may_block =
        any_of(w->limited, w->count) && !hd_is_decided(w->result->settings, suspicion->code);
    for (size_t i = 0; i < w->count; i++) {
        bool is_compared = suspicion->needs_comparing &&
                           w->result->parameters.items[i].value.topics & suspicion->topics;
        w->wanted[i] = is_compared || (w->limited[i] && may_block);
    }
    if (suspicion->factors[1] > 0)
        scale_values(w, suspicion, &w->outcomes[k]);
    if (suspicion->is_hidden || !has_rerun(suspicion) || !any_of(w->wanted, w->count))
        return HD_OK;
    bool looks_further = may_block && is_remedy(w, suspicion);
    hd_status status =
        hd_try_alternatives(w->job, w->result, &suspicion, 1, w->wanted, w->outcomes[k].values,
                            looks_further ? &w->remaining : NULL);
    adopt_hidden(w);
    return status;
}

static void find_turns(hd_weighing *w, size_t k)
{
    const hd_suspicion *suspicion = &w->suspicions.items[k];
    hd_outcome *outcome = &w->outcomes[k];
    list_option(outcome, suspicion);
    for (size_t i = 0; i < w->count; i++)
        outcome->turns[i] =
            turns(w, i, outcome->values[i], suspicion->code == HD_DOUBT_BORDER ? 0 : ENOUGH);
}

static bool competes(const hd_suspicion *a, const hd_suspicion *b)
{
    return a->setting && b->setting && strcmp(a->setting, b->setting) == 0;
}

/* The remedies to be tried together. Of several for one setting, a hidden one is the stronger. */
static size_t gather_remedies(const hd_weighing *w, const hd_suspicion *members[HD_MAX_SUSPICIONS])
{
    unsigned topics = 0;
    for (size_t i = 0; i < w->count; i++)
        topics |= w->wanted[i] ? w->result->parameters.items[i].value.topics : 0;
    size_t count = 0;
    for (size_t k = 0; k < w->suspicions.count; k++) {
        const hd_suspicion *suspicion = &w->suspicions.items[k];
        if (!is_remedy(w, suspicion) ||
            (suspicion->code == HD_DOUBT_BORDER && !(topics & HD_ON_FEATURES)))
            continue;
        size_t place = 0;
        while (place < count && !competes(suspicion, members[place]))
            place++;
        if (place == count)
            members[count++] = suspicion;
        else if (suspicion->is_hidden && suspicion->code == members[place]->code)
            members[place] = suspicion;
    }
    return count;
}

/* Faults add up, so the remedies are also tried together, for the limits that none turned alone. */
static hd_status try_together(hd_weighing *w)
{
    enum { MOST_ROUNDS = 3 };
    const hd_suspicion *members[HD_MAX_SUSPICIONS];
    hd_outcome *together = &w->outcomes[HD_MAX_SUSPICIONS];
    memcpy(w->wanted, w->limited, w->count * sizeof *w->wanted);
    for (size_t k = 0; k < w->suspicions.count; k++)
        for (size_t i = 0; i < w->count && !hd_is_lifted(w->result, w->suspicions.items[k].code);
             i++)
            w->wanted[i] &= !w->outcomes[k].turns[i];
    size_t count = 0;
    hd_status status = HD_OK;
    for (int round = 0; round < MOST_ROUNDS && status == HD_OK; round++) {
        count = gather_remedies(w, members);
        if (!any_of(w->wanted, w->count) || count == 0 || (count == 1 && !members[0]->is_hidden))
            return HD_OK;
        status = hd_try_alternatives(w->job, w->result, members, count, w->wanted, together->values,
                                     &w->remaining);
        if (!adopt_hidden(w))
            break;
    }
    for (size_t m = 0; m < count; m++)
        list_option(together, members[m]);
    for (size_t i = 0; i < w->count; i++) {
        together->turns[i] = turns(w, i, together->values[i], ENOUGH);
        bool is_of_features = w->result->parameters.items[i].value.topics & HD_ON_FEATURES;
        for (size_t m = 0; m < count && together->turns[i]; m++)
            w->outcomes[members[m] - w->suspicions.items].turns[i] =
                is_of_features || members[m]->code != HD_DOUBT_BORDER;
    }
    return status;
}

/* Where stray points rule a value, more of their kind may cling to the part. So a verdict stands
   only if it also would at half of what the remedies leave. */
static void allow_for_more_strays(hd_weighing *w)
{
    size_t k = 0;
    while (k < w->suspicions.count && w->suspicions.items[k].code != HD_DOUBT_STRAY_POINTS)
        k++;
    if (k == w->suspicions.count || w->suspicions.count == HD_MAX_SUSPICIONS)
        return;
    const hd_outcome *together = &w->outcomes[HD_MAX_SUSPICIONS];
    hd_outcome *outcome = &w->outcomes[w->suspicions.count];
    hd_suspect(&w->suspicions, HD_DOUBT_STRAY_POINTS, HD_ON_EXTREMES, "%s", "");
    for (size_t i = 0; i < w->count; i++) {
        const hd_measurand *item = &w->result->parameters.items[i];
        hd_value_reading left =
            isnan(together->values[i].value) ? w->outcomes[k].values[i] : together->values[i];
        outcome->values[i] = hd_reading_times(left, 0.5);
        outcome->turns[i] = item->value.topics & HD_ON_EXTREMES &&
                            hd_differs(item, left.value, 0.5) &&
                            turns(w, i, outcome->values[i], ENOUGH);
    }
}

static hd_status look_and_try(hd_weighing *w, const hd_config *config)
{
    const hd_result *result = w->result;
    unsigned asked = 0, limited = 0;
    for (size_t i = 0; i < w->count; i++) {
        const hd_measurand *item = &result->parameters.items[i];
        w->limited[i] = hd_verdict_at(&result->judgements, item->key, hd_reading_of(&item->value),
                                      NULL) != HD_VERDICT_NONE;
        asked |= item->value.topics;
        limited |= w->limited[i] ? item->value.topics : 0;
    }
    hd_status status = hd_search_result(w->job, result, config, asked, limited, &w->suspicions);
    if (status == HD_OK)
        hd_seek_imperfection_doubts(w, limited);
    for (size_t k = 0; k < w->suspicions.count && status == HD_OK; k++)
        status = try_one(w, k);
    if (status == HD_OK)
        status = hd_seek_border(w);
    for (size_t k = 0; k < w->suspicions.count; k++)
        find_turns(w, k);
    if (status == HD_OK)
        status = try_together(w);
    allow_for_more_strays(w);
    return status;
}

hd_status hd_weigh_doubts(hd_job *job, const hd_config *config, hd_result *result)
{
    enum { OUTCOMES = HD_MAX_SUSPICIONS + 1 };
    double start = hd_seconds();
    size_t count = result->parameters.count;
    hd_weighing *w = hd_alloc_zero(1, sizeof *w);
    hd_value_reading *values = hd_alloc(OUTCOMES * count, sizeof *values);
    bool *flags = hd_alloc_zero((OUTCOMES + 2) * count, sizeof *flags);
    hd_status status = w && values && flags ? HD_OK : hd_no_memory(job);
    if (status == HD_OK) {
        w->job = job;
        w->result = result;
        w->count = count;
        w->limited = flags + OUTCOMES * count;
        w->wanted = w->limited + count;
        for (size_t i = 0; i < OUTCOMES * count; i++)
            values[i] = (hd_value_reading){.value = NAN};
        for (size_t k = 0; k < OUTCOMES; k++)
            w->outcomes[k] = (hd_outcome){.values = values + k * count, .turns = flags + k * count};
        status = look_and_try(w, config);
        if (status == HD_OK)
            status = hd_raise_and_block(w);
        hd_suspicions_clear(&w->suspicions);
    }
    free(w);
    free(values);
    free(flags);
    result->timings.parameters += hd_seconds() - start;
    return status;
}
