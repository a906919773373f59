#include "export/verdict.h"

#include <math.h>
#include <string.h>

#include "export/wrap.h"
#include "verdict/reading.h"

enum { KEY_COLUMN = 13, KEY_WIDTH = 14 };

json_t *hd_limit_json(const char *text, const hd_limit *limit)
{
    return json_pack("{s:s, s:s, s:s, s:o, s:o}", "limit", text, "parameter", limit->key, "unit",
                     hd_unit_of(limit->unit)->si, "lower", hd_json_number(limit->bounds[HD_LOWER]),
                     "upper", hd_json_number(limit->bounds[HD_UPPER]));
}

static json_t *profiles_json(const hd_judgement *j)
{
    const hd_profile_tally *tally = &j->profiles;
    json_t *deciding[2];
    for (int side = HD_LOWER; side <= HD_UPPER; side++)
        deciding[side] =
            hd_json_number(isfinite(j->limit.bounds[side]) ? tally->deciding[side] : NAN);
    return json_pack("{s:I, s:s, s:I, s:I, s:I, s:o, s:o}", "count", (json_int_t)tally->count,
                     "rule", hd_acceptance_rule_name(j->limit.rule), "allowed",
                     (json_int_t)tally->allowed, "below", (json_int_t)tally->beyond[HD_LOWER],
                     "above", (json_int_t)tally->beyond[HD_UPPER], "deciding_lower",
                     deciding[HD_LOWER], "deciding_upper", deciding[HD_UPPER]);
}

static json_t *judgement_json(const hd_judgement *j)
{
    json_t *entry = hd_limit_json(j->text, &j->limit);
    entry = hd_json_with(entry, "value", hd_json_number(j->value));
    entry = hd_json_with(entry, "guard_band", hd_json_number(j->guard_band));
    if (j->profiles.count > 0)
        entry = hd_json_with(entry, "profiles", profiles_json(j));
    entry = hd_json_with(entry, "verdict", json_string(hd_verdict_name(j->verdict)));
    return j->reason[0] ? hd_json_with(entry, "reason", json_string(j->reason)) : entry;
}

static json_t *meta_json(const hd_meta *meta)
{
    json_t *object = json_object();
    for (size_t i = 0; i < meta->count; i++)
        object = hd_json_with(object, meta->items[i].key, json_string(meta->items[i].value));
    return object;
}

static json_t *cutoff_json(double metres)
{
    return metres > 0 ? json_real(metres) : json_null();
}

static json_t *callout_json(const hd_callout_reading *r)
{
    return json_pack(
        "{s:s, s:s, s:s, s:s, s:o, s:o, s:s, s:o, s:s}", "callout", r->callout.limit.key, "reading",
        hd_callout_spelt_out(r).text, "parameter", r->callout.parameter, "standard", r->standard,
        "short_cutoff", cutoff_json(r->short_cutoff), "long_cutoff", cutoff_json(r->long_cutoff),
        "filter_type", r->filter_type, "sampling_lengths",
        r->sampling_lengths > 0 ? json_integer((json_int_t)r->sampling_lengths) : json_null(),
        "rule", hd_acceptance_rule_name(r->rule));
}

void hd_callouts_text(hd_output *out, const hd_callout_readings *callouts)
{
    if (callouts->count > 0)
        hd_output_text(out, "\nCallouts, as they were read\n");
    for (size_t i = 0; i < callouts->count; i++) {
        hd_output_format(out, "  %s\n", callouts->items[i].callout.limit.key);
        hd_wrap_paragraph(out, "", 6, hd_callout_spelt_out(&callouts->items[i]).text);
    }
}

json_t *hd_verdict_json(json_t *document, const hd_result *result)
{
    const hd_judgements *all = &result->judgements;
    document = hd_json_with(document, "meta", meta_json(&result->meta));
    json_t *callouts = json_array();
    for (size_t i = 0; i < result->callouts.count; i++)
        callouts = hd_json_then(callouts, callout_json(&result->callouts.items[i]));
    document = hd_json_with(document, "callouts", callouts);
    json_t *limits = json_array();
    for (size_t i = 0; i < all->count; i++)
        limits = hd_json_then(limits, judgement_json(&all->items[i]));
    document = hd_json_with(document, "limits", limits);
    return hd_json_with(document, "verdict",
                        all->count > 0 ? json_string(hd_verdict_name(all->verdict)) : json_null());
}

/* The spaces that fill `text` up to a width. */
static int padding(const char *text, size_t width)
{
    size_t used = hd_text_width(text);
    return used < width ? (int)(width - used) : 0;
}

void hd_meta_text(hd_output *out, const hd_meta *meta)
{
    if (meta->count > 0)
        hd_output_text(out, "\nStated by the user\n");
    for (const hd_meta_item *item = meta->items; item && item < meta->items + meta->count; item++)
        hd_output_format(out, "  %s%*s %s\n", item->key, padding(item->key, KEY_WIDTH), "",
                         item->value);
}

void hd_limit_text(hd_output *out, hd_verdict verdict, const hd_limit *limit, const char *value)
{
    /* A long key has a line of its own. */
    bool fits = hd_text_width(limit->key) <= KEY_WIDTH;
    hd_output_format(out, "  %-9s  %s%s%*s", hd_verdict_name(verdict), limit->key,
                     fits ? "" : "\n             ",
                     fits ? padding(limit->key, KEY_WIDTH) : KEY_WIDTH, "");
    if (value)
        hd_output_format(out, " %*s%s   limit", padding(value, 12), "", value);
    hd_output_format(out, " %s", hd_limit_shown(limit).text);
}

void hd_limit_reason_text(hd_output *out, const char *reason)
{
    hd_output_text(out, "\n");
    if (*reason)
        hd_wrap_paragraph(out, "", KEY_COLUMN, reason);
}

static void profiles_text(hd_output *out, const hd_judgements *judgements, const hd_judgement *j)
{
    const hd_profile_tally *tally = &j->profiles;
    int side = hd_deciding_side(j);
    if (isnan(tally->deciding[side]))
        return;
    hd_shown_unit unit = hd_limit_unit(&j->limit);
    char sentence[256];
    hd_format(sentence, sizeof sentence,
              "%zu of %s %s the limit, %zu allowed by the %s rule; the deciding value is %s%s%s",
              tally->beyond[side], hd_counted(tally->count, "profile").text,
              side == HD_UPPER ? "above" : "below", tally->allowed,
              hd_acceptance_rule_shown(j->limit.rule),
              hd_shown_judged(judgements, j->limit.key, tally->deciding[side], unit).text,
              *unit.symbol ? " " : "", unit.symbol);
    hd_wrap_paragraph(out, "", KEY_COLUMN, sentence);
}

/* In the limit's unit, which is named where the table of values has another. */
static hd_limit_phrase value_beside(const hd_judgements *judgements, const hd_judgement *j,
                                    hd_units units)
{
    hd_limit_phrase shown = {"undefined"};
    hd_shown_unit unit = hd_limit_unit(&j->limit);
    bool is_alike =
        strcmp(unit.symbol, hd_parameter_unit(units, j->limit.key, j->limit.unit).symbol) == 0;
    if (!isnan(j->value))
        hd_format(shown.text, sizeof shown.text, "%s%s%s",
                  hd_shown_judged(judgements, j->limit.key, j->value, unit).text,
                  is_alike ? "" : " ", is_alike ? "" : unit.symbol);
    return shown;
}

void hd_verdict_text(hd_output *out, const hd_judgements *judgements, hd_units units)
{
    if (judgements->count == 0)
        return;
    hd_output_format(out, "\nLimits, by %s\n", hd_decision_rule_shown(&judgements->options).text);
    for (size_t i = 0; i < judgements->count; i++) {
        const hd_judgement *j = &judgements->items[i];
        hd_limit_text(out, j->verdict, &j->limit, value_beside(judgements, j, units).text);
        if (j->guard_band > 0)
            hd_output_format(
                out, ", guard band %s",
                hd_shown_in(j->guard_band, hd_with_fractions(hd_limit_unit(&j->limit))).text);
        hd_limit_reason_text(out, j->reason);
        if (j->profiles.count > 0)
            profiles_text(out, judgements, j);
    }
    hd_output_format(out, "\nVerdict: %s\n", hd_verdict_name(judgements->verdict));
}
