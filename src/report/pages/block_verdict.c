/* The verdict of a part, and each of its limits. */
#include <math.h>

#include "pipeline/propagate.h"
#include "report/pages/part.h"
#include "verdict/reading.h"

const char *hd_decision_rule(hd_canvas *canvas, const hd_judgements *judgements)
{
    if (judgements->count == 0)
        return NULL;
    double coverage = judgements->options.coverage;
    return coverage > 0
               ? hd_say(canvas, GUARDED_ACCEPTANCE, hd_print_number(canvas, "%g", coverage))
               : hd_say(canvas, SIMPLE_ACCEPTANCE);
}

void hd_add_verdict(hd_flow *flow, hd_verdict verdict, const size_t *counts,
                    const hd_warnings *warnings)
{
    hd_canvas *canvas = flow->canvas;
    const hd_judgements *all = warnings->limits;
    const char *text = hd_say(canvas, NO_LIMITS);
    if (all->count > 0)
        text = hd_say(canvas, LIMITS_MET, hd_count(canvas, counts[HD_VERDICT_PASS]),
                      hd_count(canvas, all->count));
    if (counts[HD_VERDICT_FAIL] > 0)
        hd_tell(canvas, &text, LIMITS_FAILED, hd_count(canvas, counts[HD_VERDICT_FAIL]));
    if (counts[HD_VERDICT_UNDECIDED] > 0)
        hd_tell(canvas, &text, LIMITS_UNDECIDED, hd_count(canvas, counts[HD_VERDICT_UNDECIDED]));
    if (warnings->count > 0)
        hd_tell(canvas, &text, SEE_WARNINGS, hd_count(canvas, warnings->count));
    if (all->count > 0)
        text = hd_print(canvas, "%s\n%s: %s", text, hd_say(canvas, DECISION_RULE),
                        hd_decision_rule(canvas, all));
    hd_add_banner(flow, verdict, hd_verdict_word(canvas, verdict), text);
}

const char *hd_why_undecided(hd_canvas *canvas, const hd_warnings *warnings,
                             const hd_judgement *judged)
{
    const char *numbers = hd_warning_numbers(canvas, warnings, judged->limit.key, true);
    if (*numbers)
        return hd_say(canvas, LEFT_OPEN_BY, numbers);
    if (!isnan(judged->value) && isnan(judged->guard_band))
        return hd_say(canvas, LACKS_UNCERTAINTY);
    if (judged->is_judged && judged->guard_band > 0)
        return hd_say(canvas, IN_GUARD_BAND,
                      hd_with_unit(canvas,
                                   hd_rounded_on(canvas, judged->guard_band,
                                                 hd_limit_unit(&judged->limit), 2),
                                   hd_limit_unit(&judged->limit)));
    return hd_say(canvas, REASON, hd_plain_reason(canvas, judged->reason));
}

hd_flow_table hd_limits_table(hd_canvas *canvas, const hd_judgements *judgements, hd_phrase value)
{
    double width = 56;
    for (size_t i = 0; i < judgements->count; i++)
        width = fmin(hd_key_width(canvas, width, judgements->items[i].limit.key), 112);
    return (hd_flow_table){{{width, HD_LEFT, HD_FONT_STRONG, hd_say(canvas, PARAMETER)},
                            {62, HD_RIGHT, HD_FONT_STRONG, hd_words(canvas, value)},
                            {46, HD_LEFT, HD_FONT_BODY, hd_say(canvas, UNIT)},
                            {46, HD_RIGHT, HD_FONT_BODY, hd_say(canvas, EXPANDED)},
                            {0, HD_CENTRE, HD_FONT_BODY, hd_say(canvas, LIMITS)},
                            {80, HD_LEFT, HD_FONT_BODY, ""},
                            {66, HD_RIGHT, HD_FONT_STRONG, hd_say(canvas, VERDICT)}},
                           .count = HD_VERDICT_COLUMN + 1};
}

void hd_add_limit_note(hd_flow *flow, double key_width, const char *note, hd_colour colour)
{
    hd_flow_table table = {{{key_width, .font = HD_FONT_CAPTION}, {.font = {8, colour, false}}},
                           .count = 2,
                           .ruled = true};
    if (*note)
        hd_flow_row(flow, &table, (const char *const[]){"", note});
}

static bool has_trials(const hd_measurand *item)
{
    return item && item->uncertainty.trials > 0 && !isnan(item->uncertainty.standard);
}

double hd_expanded_uncertainty(const hd_limit *limit, const hd_measurand *item)
{
    return HD_COVERAGE *
           fmax(limit->uncertainty, has_trials(item) ? item->uncertainty.standard : NAN);
}

const char *hd_budget_note(hd_canvas *canvas, unsigned propagated)
{
    const struct {
        unsigned source;
        hd_phrase name;
    } sources[] = {{HD_FROM_NOISE, HD_SAY_SOURCE_NOISE},
                   {HD_FROM_HEIGHT_SCALE, HD_SAY_SOURCE_HEIGHT_SCALE},
                   {HD_FROM_LATERAL_SCALE, HD_SAY_SOURCE_LATERAL_SCALE}};
    const char *covered = "", *left_out = "";
    for (size_t i = 0; i < sizeof sources / sizeof *sources; i++)
        hd_enlist(canvas, propagated & sources[i].source ? &covered : &left_out,
                  hd_words(canvas, sources[i].name));
    hd_enlist(canvas, &left_out, hd_say(canvas, SOURCES_NEVER_COVERED));
    return hd_say(canvas, BUDGET, covered, left_out);
}

/* What the rows of a table had, for the notes below it. */
typedef struct {
    bool stated, propagated, biased;
} shown_kinds;

/* The value that was held against the limit. For parallel profiles, *note says how it came about.
 */
static double explain_deciding(hd_canvas *canvas, const hd_result *result,
                               const hd_judgement *judged, const char **note)
{
    const hd_profile_tally *tally = &judged->profiles;
    const hd_limit *limit = &judged->limit;
    int side = hd_deciding_side(judged);
    double value = tally->deciding[side];
    if (tally->count == 0 || isnan(value))
        return judged->value;
    const char *number =
        hd_judged_on(canvas, &result->judgements, limit->key, value, hd_limit_unit(limit));
    hd_tell(canvas, note, PROFILES_BEYOND, hd_count(canvas, tally->count),
            hd_count(canvas, tally->beyond[side]), hd_count(canvas, tally->allowed),
            hd_with_unit(canvas, number, hd_limit_unit(limit)));
    return value;
}

static void add_limit(hd_flow *flow, hd_flow_table *table, const hd_result *result,
                      const hd_judgement *judged, shown_kinds *shown)
{
    hd_canvas *canvas = flow->canvas;
    const hd_limit *limit = &judged->limit;
    const hd_measurand *item = hd_measurand_find(&result->parameters, limit->key);
    double expanded = hd_expanded_uncertainty(limit, item);
    bool is_stated = expanded == HD_COVERAGE * limit->uncertainty;
    shown->stated |= is_stated;
    shown->propagated |= !is_stated && !isnan(expanded);
    /* Without the noise, the value would be less by its bias. */
    double bias = has_trials(item) ? item->uncertainty.bias : 0;
    hd_warnings warnings = hd_warnings_in(result);
    const char *note = judged->reason[0] ? hd_why_undecided(canvas, &warnings, judged) : "";
    double deciding = explain_deciding(canvas, result, judged, &note);
    hd_tolerance bar = {limit->bounds[HD_LOWER],
                        limit->bounds[HD_UPPER],
                        judged->guard_band,
                        deciding,
                        deciding - expanded - fmax(bias, 0),
                        deciding + expanded - fmin(bias, 0),
                        judged->verdict};

    if (fabs(bias) > expanded / 10) {
        shown->biased = true;
        hd_tell(canvas, &note, BIAS,
                hd_with_unit(canvas, hd_rounded_on(canvas, bias, hd_limit_unit(limit), 2),
                             hd_limit_unit(limit)));
    }
    bool defined = !isnan(judged->value);
    const char *value =
        hd_judged_on(canvas, &result->judgements, limit->key, judged->value, hd_limit_unit(limit));
    table->columns[HD_VERDICT_COLUMN].font = hd_verdict_font(judged->verdict);
    table->ruled = !*note;
    hd_flow_keep(flow, *note ? 45 : 0);
    double y =
        hd_flow_row(flow, table,
                    (const char *const[]){limit->key, defined ? value : hd_say(canvas, UNDEFINED),
                                          defined ? hd_limit_unit(limit).symbol : "",
                                          hd_rounded_on(canvas, expanded, hd_limit_unit(limit), 2),
                                          hd_limit_on(canvas, limit), "",
                                          hd_verdict_word(canvas, judged->verdict)});
    hd_draw_tolerance(canvas, hd_flow_column_x(flow, table, HD_BAR_COLUMN), y,
                      table->columns[HD_BAR_COLUMN].width - 12, bar);
    hd_add_limit_note(flow, table->columns[HD_KEY_COLUMN].width, note,
                      judged->verdict == HD_VERDICT_PASS && !shown->biased ? HD_MUTED : HD_CAUTION);
}

static void add_notes(hd_flow *flow, const hd_result *result, shown_kinds shown)
{
    hd_canvas *canvas = flow->canvas;
    const char *note = hd_say(canvas, BAR_NOTE);
    if (result->judgements.options.coverage > 0)
        hd_tell(canvas, &note, GUARD_BAND_NOTE);
    if (shown.stated || shown.propagated) {
        hd_tell(canvas, &note, EXPANDED_NOTE);
        hd_append(canvas, &note,
                  hd_words(canvas, shown.biased ? HD_SAY_LINE_WITH_BIAS : HD_SAY_LINE_NOTE));
    } else {
        hd_tell(canvas, &note, NO_UNCERTAINTY);
    }
    if (shown.stated)
        hd_tell(canvas, &note, STATED_BUDGET);
    if (shown.propagated)
        hd_append(canvas, &note, hd_budget_note(canvas, result->propagated));
    hd_flow_text(flow, HD_FONT_CAPTION, note);
}

void hd_verdict_block(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const hd_result *result = hd_result_of(report);
    const hd_judgements *all = &result->judgements;
    size_t counts[HD_VERDICT_UNDECIDED + 1] = {0};
    for (size_t i = 0; i < all->count; i++)
        counts[all->items[i].verdict]++;
    hd_warnings warnings = hd_warnings_in(result);
    hd_add_verdict(flow, all->verdict, counts, &warnings);
    if (all->count == 0)
        return;
    hd_flow_table table = hd_limits_table(canvas, all, HD_SAY_VALUE);
    shown_kinds shown = {0};
    for (size_t i = 0; i < all->count; i++)
        add_limit(flow, &table, result, &all->items[i], &shown);
    add_notes(flow, result, shown);
}
