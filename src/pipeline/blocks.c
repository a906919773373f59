#include "pipeline/blocks.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "settings/callouts.h"

bool hd_is_decided(const hd_settings *settings, hd_doubt_code code)
{
    const hd_doubt_kind *kind = &hd_doubt_kinds[code];
    for (size_t i = 0; i < HD_COUNT(kind->decided_by) && kind->decided_by[i]; i++)
        if (hd_settings_chose(settings, kind->decided_by[i]))
            return true;
    return false;
}

bool hd_is_lifted(const hd_result *result, hd_doubt_code code)
{
    return result->judgements.options.accepted[code] || hd_is_decided(result->settings, code);
}

/* Whether suspicion k is what `doubt` says, or adds an alternative to it. */
static bool is_behind(const hd_weighing *w, size_t k, const hd_raised_doubt *doubt)
{
    const hd_suspicion *suspicion = &w->suspicions.items[k];
    return suspicion->code == doubt->code &&
           (!*suspicion->text || strcmp(suspicion->text, doubt->text) == 0);
}

/* Makes a doubt of a suspicion that is evident, or whose alternative changes a verdict or much of
   a value. */
static void raise_suspicion(hd_weighing *w, size_t k)
{
    const hd_suspicion *suspicion = &w->suspicions.items[k];
    const hd_outcome *outcome = &w->outcomes[k];
    hd_doubts *doubts = &w->job->doubts;
    for (size_t i = 0; i < w->count; i++) {
        const hd_measurand *item = &w->result->parameters.items[i];
        bool differs =
            suspicion->needs_comparing && hd_differs(item, outcome->values[i].value, HD_MUCH);
        bool shares_topic = suspicion->is_evident && item->value.topics & suspicion->topics;
        if (*suspicion->text && (outcome->turns[i] || differs || shares_topic))
            hd_doubt_bears_on(
                doubts, hd_warn_on(w->job, suspicion->code, HD_ON_SUBJECT, "%s", suspicion->text),
                item->key);
    }
    for (size_t d = 0; d < doubts->count && *suspicion->remedy; d++)
        if (is_behind(w, k, &doubts->items[d]))
            hd_doubt_set_remedy(doubts, &doubts->items[d], suspicion->remedy);
}

static bool bears_on(const hd_raised_doubt *doubt, const hd_measurand *item)
{
    bool is_general = doubt->topics == HD_ON_EVERYTHING;
    return is_general || doubt->topics & item->value.topics ||
           hd_notes_have(&doubt->parameters, item->key);
}

/* The outcome by which `doubt` turns a parameter's verdict, or NULL. */
static const hd_outcome *turning_outcome(const hd_weighing *w, const hd_raised_doubt *doubt,
                                         size_t i)
{
    const hd_outcome *together = &w->outcomes[HD_MAX_SUSPICIONS];
    for (size_t k = 0; k < w->suspicions.count; k++)
        if (is_behind(w, k, doubt) && w->outcomes[k].turns[i])
            return together->turns[i] ? together : &w->outcomes[k];
    return NULL;
}

/* Whether the whole evaluation length would hardly change the verdict. Chance moves a value with
   the root of what is lacking. A field shorter than one cut-off also lacks waves, whose height may
   grow with their length. */
static bool is_clear_at_any_length(const hd_weighing *w, size_t i)
{
    const hd_measurand *item = &w->result->parameters.items[i];
    const hd_surface *surface = &w->result->surface;
    const hd_map *map = surface->map;
    double cutoff = 0;
    size_t lengths = HD_USUAL_LENGTHS;
    hd_parse_length_or_none(hd_settings_value(w->result->settings, "l-filter", 0), &cutoff);
    hd_parse_count(hd_settings_value(w->result->settings, "sections", 0), 1, SIZE_MAX, &lengths);
    double points = (double)(map->nx - surface->remainder);
    double length = hd_surface_is_profile(surface)
                        ? fmin(points, (double)surface->range.measured) * map->dx
                        : fmax(points * map->dx, (double)map->ny * map->dy);
    double whole = cutoff > 0 ? (double)lengths * cutoff : points * map->dx;
    double chance = sqrt(fmax(whole / length, 1.25));
    const double factors[] = {fmax(1 / sqrt(chance), 3 / 4.), chance * fmax(cutoff / length, 1)};

    hd_value_reading reading = hd_reading_of(&item->value);
    const hd_judgements *limits = &w->result->judgements;
    hd_verdict verdict = hd_verdict_at(limits, item->key, reading, NULL);
    for (size_t k = 0; k < HD_COUNT(factors); k++)
        if (hd_verdict_at(limits, item->key, hd_reading_times(reading, factors[k]), NULL) !=
            verdict)
            return false;
    /* Other parameters need not grow with the waves that are lacking. */
    return item->unit == HD_UNIT_LENGTH || 1.01 * length >= cutoff;
}

/* Whether a verdict differs within the leeway that the doubt gives the value. */
static bool turns_in_leeway(const hd_weighing *w, const hd_raised_doubt *doubt, size_t i)
{
    const hd_measurand *item = &w->result->parameters.items[i];
    const hd_judgements *limits = &w->result->judgements;
    hd_value_reading own = hd_reading_of(&item->value);
    for (size_t k = 0; k < item->value.leeway_count; k++) {
        const hd_leeway *leeway = &item->value.leeways[k];
        for (int end = 0; end < 2 && leeway->code == doubt->code; end++)
            if (hd_verdict_at(limits, item->key, hd_reading_times(own, leeway->factors[end]),
                              NULL) != hd_verdict_at(limits, item->key, own, NULL))
                return true;
    }
    return false;
}

static bool blocks(const hd_weighing *w, const hd_raised_doubt *doubt, size_t i)
{
    if (!w->limited[i] || hd_is_lifted(w->result, doubt->code) ||
        !bears_on(doubt, &w->result->parameters.items[i]))
        return false;
    if (hd_doubt_kinds[doubt->code].is_of_length && is_clear_at_any_length(w, i))
        return false;
    /* The stage that raised it may know by itself that no verdict is founded. */
    return doubt->blocks || turning_outcome(w, doubt, i) || turns_in_leeway(w, doubt, i);
}

static void explain(const hd_weighing *w, const hd_raised_doubt *doubt, size_t i, char *reason,
                    size_t size)
{
    const hd_measurand *item = &w->result->parameters.items[i];
    const hd_doubt_kind *kind = &hd_doubt_kinds[doubt->code];
    const hd_outcome *outcome = turning_outcome(w, doubt, i);
    char way_out[96];
    if (kind->decided_by[0] && w->result->is_of_callout &&
        hd_is_set_by_callout(kind->decided_by[0]))
        hd_format(way_out, sizeof way_out, "give the callout a band, or --accept %s", kind->name);
    else if (kind->decided_by[0])
        hd_format(way_out, sizeof way_out, "choose --%s, or --accept %s", kind->decided_by[0],
                  kind->name);
    else
        hd_format(way_out, sizeof way_out, "see the warning, or --accept %s", kind->name);
    if (!outcome || isinf(outcome->values[i].value)) {
        hd_format(reason, size, "%s; %s", kind->summary, way_out);
        return;
    }
    double deciding = NAN;
    hd_verdict other =
        hd_verdict_at(&w->result->judgements, item->key, outcome->values[i], &deciding);
    const char *consequence = other == HD_VERDICT_PASS   ? "passes"
                              : other == HD_VERDICT_FAIL ? "fails"
                                                         : "is undecided";
    hd_short_text value = hd_value_shown(deciding, item->unit);
    const char *it =
        outcome->values[i].by_rule[HD_RULE_MAXIMUM].count > 0 ? "the deciding profile" : "it";
    if (*outcome->options)
        hd_format(reason, size, "with %.200s %s is %s, which %s; %s", outcome->options, it,
                  value.text, consequence, way_out);
    else
        hd_format(reason, size, "%s may be %s, which %s; %s", it, value.text, consequence, way_out);
}

/* Such a doubt names no parameter, and is raised whatever was asked for. */
static bool is_about_the_call(const hd_raised_doubt *doubt)
{
    return !(doubt->topics & HD_ON_EVERYTHING) && doubt->parameters.count == 0;
}

/* Adds the doubt to `settled` with the keys that it bears on. Limits that it does not turn keep
   their verdict, so a doubt that blocks only some stands twice: once for each kind. */
static void settle(hd_weighing *w, const hd_raised_doubt *doubt, hd_doubts *settled)
{
    const hd_measurand *items = w->result->parameters.items;
    hd_raised_doubt bare = {
        .code = doubt->code, .topics = doubt->topics, .text = doubt->text, .remedy = doubt->remedy};
    bool blocks_any = false;
    for (size_t i = 0; i < w->count; i++)
        blocks_any |= blocks(w, doubt, i);
    for (int pass = blocks_any ? 0 : 1; pass < 2; pass++) {
        bare.blocks = pass == 0;
        hd_raised_doubt *entry = is_about_the_call(doubt) ? hd_doubts_append(settled, &bare) : NULL;
        for (size_t i = 0; i < w->count; i++) {
            bool is_blocked = blocks_any && (blocks(w, doubt, i) || !w->limited[i]);
            if (!bears_on(doubt, &items[i]) || is_blocked != bare.blocks)
                continue;
            entry = entry ? entry : hd_doubts_append(settled, &bare);
            hd_doubt_bears_on(settled, entry, items[i].key);
        }
    }
}

hd_status hd_raise_and_block(hd_weighing *w)
{
    hd_doubts *raised = &w->job->doubts, settled = {0};
    for (size_t k = 0; k < w->suspicions.count; k++)
        raise_suspicion(w, k);
    for (size_t d = 0; d < raised->count; d++) {
        const hd_raised_doubt *doubt = &raised->items[d];
        settle(w, doubt, &settled);
        for (size_t i = 0; i < w->count; i++) {
            if (!blocks(w, doubt, i))
                continue;
            char reason[HD_MAX_REASON];
            explain(w, doubt, i, reason, sizeof reason);
            hd_block_limits(&w->result->judgements, w->result->parameters.items[i].key, reason);
        }
    }
    /* The reason of an undefined value may have gained a remedy. */
    for (size_t k = 0; k < w->result->judgements.count; k++) {
        hd_judgement *j = &w->result->judgements.items[k];
        const hd_measurand *item = hd_measurand_find(&w->result->parameters, j->limit.key);
        if (item && isnan(j->value) && !hd_doubts_find(raised, HD_DOUBT_MAX_MISSING))
            hd_format(j->reason, sizeof j->reason, "%s", item->value.reason);
    }
    bool failed = raised->sentences.failed || settled.sentences.failed;
    hd_doubts_clear(raised);
    *raised = settled;
    return failed ? hd_no_memory(w->job) : HD_OK;
}
