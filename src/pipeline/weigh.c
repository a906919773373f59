#include "pipeline/weigh.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "pipeline/blocks.h"
#include "pipeline/missing.h"

/* A smaller change is what any other processing would make of a sound measurement, so a limit
   that near is a matter for guard bands. The border rule is exempt: its bias has one direction. */
static const double ENOUGH = 0.05;

bool hd_differs(const hd_measurand *item, double other, double share)
{
    double value = item->value.number;
    if (isnan(other) || isnan(value))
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

static bool turns(const hd_weighing *w, size_t parameter, double other, double least_change)
{
    const hd_measurand *item = &w->result->parameters.items[parameter];
    const hd_judgements *limits = &w->result->judgements;
    return w->limited[parameter] && hd_differs(item, other, least_change) &&
           hd_verdict_at(limits, item->key, other) !=
               hd_verdict_at(limits, item->key, item->value.number);
}

static bool any_of(const bool *flags, size_t count)
{
    return memchr(flags, true, count) != NULL;
}

static void scale_values(hd_weighing *w, const hd_suspicion *suspicion, hd_outcome *outcome)
{
    for (size_t i = 0; i < w->count; i++) {
        const hd_measurand *item = &w->result->parameters.items[i];
        double larger = item->value.number * suspicion->factor,
               smaller = item->value.number / suspicion->factor;
        /* Interpolation only smooths. */
        bool may_be_smaller = suspicion->code != HD_DOUBT_SECTION && turns(w, i, smaller, ENOUGH);
        if (item->value.topics & suspicion->topics && item->unit != HD_UNIT_DEGREE)
            outcome->values[i] = may_be_smaller ? smaller : larger;
    }
}

static bool has_rerun(const hd_suspicion *suspicion)
{
    return suspicion->setting || suspicion->input;
}

/* Whether the user has made the choice that a suspicion is about. */
static bool is_decided(const hd_weighing *w, const hd_suspicion *suspicion)
{
    return hd_is_decided(w->result->settings, suspicion->code);
}

static void list_option(hd_outcome *outcome, const hd_suspicion *suspicion)
{
    size_t used = strlen(outcome->options), left = sizeof outcome->options - used;
    const char *space = used > 0 ? " " : "";
    if (suspicion->setting)
        hd_format(outcome->options + used, left, "%s--%s %s", space, suspicion->setting,
                  suspicion->value);
    else if (suspicion->input)
        hd_format(outcome->options + used, left, "%sthe %s left out", space,
                  suspicion->code == HD_DOUBT_ZEROS ? "zeros" : "stray points");
}

/* Another analysis is dear, so it is made only where it can change what is said. */
static hd_status try_one(hd_weighing *w, size_t k)
{
    const hd_suspicion *suspicion = &w->suspicions.items[k];
    for (size_t i = 0; i < w->count; i++) {
        bool is_compared = suspicion->needs_comparing &&
                           w->result->parameters.items[i].value.topics & suspicion->topics;
        w->wanted[i] = is_compared || (w->limited[i] && !is_decided(w, suspicion));
    }
    if (suspicion->factor > 0)
        scale_values(w, suspicion, &w->outcomes[k]);
    if (!has_rerun(suspicion) || !any_of(w->wanted, w->count))
        return HD_OK;
    return hd_try_alternatives(w->job, w->result, &suspicion, 1, w->wanted, w->outcomes[k].values);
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

static bool changes_same_setting(const hd_suspicion *a, const hd_suspicion *const *others,
                                 size_t count)
{
    for (size_t k = 0; k < count; k++)
        if (a->setting && others[k]->setting && strcmp(a->setting, others[k]->setting) == 0)
            return true;
    return false;
}

/* One fault can hide another, as a bow hides pits from the border rule's alternative. So the
   alternatives are also tried together, for the limits that none has turned alone. */
static hd_status try_together(hd_weighing *w)
{
    const hd_suspicion *members[HD_MAX_SUSPICIONS];
    size_t count = 0;
    hd_outcome *together = &w->outcomes[HD_MAX_SUSPICIONS];
    memcpy(w->wanted, w->limited, w->count * sizeof *w->wanted);
    for (size_t k = 0; k < w->suspicions.count; k++) {
        const hd_suspicion *suspicion = &w->suspicions.items[k];
        if (hd_is_lifted(w->result, suspicion->code))
            continue;
        for (size_t i = 0; i < w->count; i++)
            w->wanted[i] &= !w->outcomes[k].turns[i];
        /* Another threshold is no better one. */
        if (has_rerun(suspicion) && suspicion->code != HD_DOUBT_THRESHOLD &&
            !changes_same_setting(suspicion, members, count))
            members[count++] = suspicion;
    }
    if (count < 2 || !any_of(w->wanted, w->count))
        return HD_OK;
    hd_status status =
        hd_try_alternatives(w->job, w->result, members, count, w->wanted, together->values);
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

static hd_status look_and_try(hd_weighing *w, const hd_config *config)
{
    const hd_result *result = w->result;
    hd_scene scene = {.input = result->input,
                      .input_range = result->input_range,
                      .corrected = result->corrected,
                      .measured = result->measured,
                      .surface = &result->surface,
                      .window = hd_evaluated_window(result, config),
                      .config = config};
    for (size_t i = 0; i < w->count; i++) {
        const hd_measurand *item = &result->parameters.items[i];
        w->limited[i] =
            hd_verdict_at(&result->judgements, item->key, item->value.number) != HD_VERDICT_NONE;
        scene.asked |= item->value.topics;
        scene.limited |= w->limited[i] ? item->value.topics : 0;
    }
    hd_status status = hd_search(w->job, &scene, &w->suspicions);
    for (size_t k = 0; k < w->suspicions.count && status == HD_OK; k++)
        status = try_one(w, k);
    if (status == HD_OK)
        status = hd_seek_border(w);
    for (size_t k = 0; k < w->suspicions.count; k++)
        find_turns(w, k);
    return status == HD_OK ? try_together(w) : status;
}

hd_status hd_weigh_doubts(hd_job *job, const hd_config *config, hd_result *result)
{
    enum { OUTCOMES = HD_MAX_SUSPICIONS + 1 };
    size_t count = result->parameters.count;
    hd_weighing *w = hd_alloc_zero(1, sizeof *w);
    double *values = hd_alloc(OUTCOMES * count, sizeof *values);
    bool *flags = hd_alloc_zero((OUTCOMES + 2) * count, sizeof *flags);
    hd_status status = w && values && flags ? HD_OK : hd_no_memory(job);
    if (status == HD_OK) {
        w->job = job;
        w->result = result;
        w->count = count;
        w->limited = flags + OUTCOMES * count;
        w->wanted = w->limited + count;
        for (size_t i = 0; i < OUTCOMES * count; i++)
            values[i] = NAN;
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
    return status;
}
