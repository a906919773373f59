/* The verdict of a part, and each of its limits. */
#include <math.h>

#include "report/pages/doubts.h"
#include "report/pages/part.h"

const char *hd_decision_rule(hd_canvas *canvas, const hd_judgements *judgements)
{
    if (judgements->count == 0)
        return NULL;
    double coverage = judgements->options.coverage;
    return coverage > 0 ? hd_say(canvas, GUARDED_ACCEPTANCE, hd_print(canvas, "%g", coverage))
                        : hd_say(canvas, SIMPLE_ACCEPTANCE);
}

static void add_banner(hd_flow *flow, const hd_result *result)
{
    hd_canvas *canvas = flow->canvas;
    const hd_judgements *all = &result->judgements;
    size_t counts[HD_VERDICT_UNDECIDED + 1] = {0};
    for (size_t i = 0; i < all->count; i++)
        counts[all->items[i].verdict]++;
    const char *text = hd_say(canvas, NO_LIMITS);
    if (all->count > 0)
        text = hd_say(canvas, LIMITS_MET, hd_count(canvas, counts[HD_VERDICT_PASS]),
                      hd_count(canvas, all->count));
    if (counts[HD_VERDICT_FAIL] > 0)
        hd_tell(canvas, &text, LIMITS_FAILED, hd_count(canvas, counts[HD_VERDICT_FAIL]));
    if (counts[HD_VERDICT_UNDECIDED] > 0)
        hd_tell(canvas, &text, LIMITS_UNDECIDED, hd_count(canvas, counts[HD_VERDICT_UNDECIDED]));
    const char *codes = hd_blocking_codes(canvas, result);
    if (*codes)
        hd_tell(canvas, &text, BLOCKED_BY, codes);
    if (result->doubts.sentences.count > 0)
        hd_tell(canvas, &text, SEE_WARNINGS, hd_count(canvas, result->doubts.sentences.count));
    if (all->count > 0)
        text = hd_print(canvas, "%s\n%s: %s", text, hd_say(canvas, DECISION_RULE),
                        hd_decision_rule(canvas, all));
    hd_add_banner(flow, all->verdict, hd_verdict_word(canvas, all->verdict), text);
}

enum { KEY, VALUE, UNIT, UNCERTAINTY, LIMITS, BAR, VERDICT, COLUMNS };

/* Returns whether the value has an uncertainty. */
static bool add_limit(hd_flow *flow, hd_flow_table *table, const hd_result *result,
                      const hd_judgement *judged)
{
    hd_canvas *canvas = flow->canvas;
    const hd_limit *limit = &judged->limit;
    hd_tolerance bar = {limit->bounds[HD_LOWER],
                        limit->bounds[HD_UPPER],
                        judged->guard_band,
                        judged->value,
                        NAN,
                        NAN,
                        judged->verdict};
    double standard = limit->uncertainty;
    const hd_measurand *item = hd_measurand_find(&result->parameters, limit->key);
    if (isnan(standard) && item && item->uncertainty.trials > 0)
        standard = item->uncertainty.standard;
    bar.low = bar.value - 2 * standard;
    bar.high = bar.value + 2 * standard;

    bool defined = !isnan(judged->value);
    hd_short_text value = {""}, uncertainty = {"–"};
    if (defined)
        value = hd_shown_judged(&result->judgements, limit->key, judged->value, limit->unit);
    if (!isnan(standard))
        uncertainty = hd_uncertainty_shown(standard, limit->unit);
    hd_limit_phrase limits = hd_limit_shown(limit);
    table->columns[VERDICT].font = hd_verdict_font(judged->verdict);
    table->ruled = !judged->reason[0];
    hd_flow_keep(flow, judged->reason[0] ? 45 : 0);
    double y = hd_flow_row(
        flow, table,
        (const char *const[]){limit->key, defined ? value.text : hd_say(canvas, UNDEFINED),
                              defined ? hd_unit_of(limit->unit)->shown : "", uncertainty.text,
                              limits.text, "", hd_verdict_word(canvas, judged->verdict)});
    hd_draw_tolerance(canvas, hd_flow_column_x(flow, table, BAR), y, table->columns[BAR].width - 12,
                      bar);
    hd_flow_table note = {
        {{table->columns[KEY].width, .font = HD_FONT_CAPTION}, {.font = {8, HD_CAUTION, false}}},
        .count = 2,
        .ruled = true};
    if (judged->reason[0])
        hd_flow_row(flow, &note, (const char *const[]){"", judged->reason});
    return !isnan(standard);
}

void hd_verdict_block(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const hd_result *result = hd_result_of(report);
    const hd_judgements *all = &result->judgements;
    add_banner(flow, result);
    if (all->count == 0)
        return;
    double key_width = 56;
    for (size_t i = 0; i < all->count; i++)
        key_width = fmin(hd_key_width(canvas, key_width, all->items[i].limit.key), 96);
    hd_flow_table table = {{{key_width, HD_LEFT, HD_FONT_STRONG, hd_say(canvas, PARAMETER)},
                            {62, HD_RIGHT, HD_FONT_STRONG, hd_say(canvas, VALUE)},
                            {46, HD_LEFT, HD_FONT_BODY, hd_say(canvas, UNIT)},
                            {52, HD_RIGHT, HD_FONT_BODY, hd_say(canvas, UNCERTAINTY)},
                            {0, HD_CENTRE, HD_FONT_BODY, hd_say(canvas, LIMITS)},
                            {88, HD_LEFT, HD_FONT_BODY, ""},
                            {66, HD_RIGHT, HD_FONT_STRONG, hd_say(canvas, VERDICT)}},
                           .count = COLUMNS};
    bool uncertain = false;
    for (size_t i = 0; i < all->count; i++)
        uncertain |= add_limit(flow, &table, result, &all->items[i]);
    const char *note = hd_say(canvas, BAR_NOTE);
    if (all->options.coverage > 0)
        hd_tell(canvas, &note, GUARD_BAND_NOTE);
    hd_append(canvas, &note,
              hd_words(canvas, uncertain ? HD_SAY_UNCERTAINTY_NOTE : HD_SAY_NO_UNCERTAINTY));
    hd_flow_text(flow, HD_FONT_CAPTION, note);
}
