/* The report of a run of the softgauges. */
#include <math.h>

#include "base/memory.h"
#include "quality/verification/verification.h"
#include "report/pages/report.h"

typedef struct {
    size_t checks, failures;
    double worst; /* share of a tolerance; infinite for a check without a value */
} tally;

static tally tally_of(const hd_softgauge *gauge)
{
    tally sum = {0};
    for (const hd_trial *trial = gauge->trials; trial && trial < gauge->trials + gauge->count;
         trial++)
        for (size_t i = 0; i < trial->count; i++) {
            const hd_check *check = &trial->checks[i];
            sum.checks++;
            sum.failures += !check->passed;
            sum.worst =
                check->problem
                    ? INFINITY
                    : fmax(sum.worst, fabs(check->got - check->expected) / check->tolerance);
        }
    return sum;
}

static hd_verdict verdict_of(bool passed)
{
    return passed ? HD_VERDICT_PASS : HD_VERDICT_FAIL;
}

static void add_overview(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    enum { BAR = 4, VERDICT = 5 };
    hd_canvas *canvas = flow->canvas;
    const hd_verification *all = report->subject;
    const char *const more[][2] = {{hd_say(canvas, RUN_AT), hd_translate(canvas, all->date)},
                                   {hd_say(canvas, SOFTGAUGES), hd_count(canvas, all->count)}};
    hd_add_identity(flow, report, more, HD_COUNT(more));
    hd_verdict verdict = verdict_of(all->failures == 0);
    hd_add_banner(flow, verdict, hd_verdict_word(canvas, verdict),
                  hd_say(canvas, CHECKS_PASSED, hd_count(canvas, all->checks - all->failures),
                         hd_count(canvas, all->checks)));
    hd_flow_section(flow, hd_say(canvas, SOFTGAUGES));
    hd_flow_table table = {{{0, HD_LEFT, HD_FONT_BODY, hd_say(canvas, SOFTGAUGE)},
                            {50, HD_RIGHT, HD_FONT_BODY, hd_say(canvas, CHECKS)},
                            {50, HD_RIGHT, HD_FONT_BODY, hd_say(canvas, FAILED)},
                            {84, HD_RIGHT, HD_FONT_BODY, hd_say(canvas, TOLERANCE_USED)},
                            {90, HD_LEFT, HD_FONT_BODY, ""},
                            {56, HD_RIGHT, HD_FONT_STRONG, hd_say(canvas, VERDICT)}},
                           .count = 6,
                           .ruled = true};
    for (size_t i = 0; i < all->count; i++) {
        tally sum = tally_of(&all->gauges[i]);
        verdict = verdict_of(sum.failures == 0);
        table.columns[VERDICT].font = hd_verdict_font(verdict);
        double y = hd_flow_row(
            flow, &table,
            (const char *const[]){
                all->gauges[i].name, hd_count(canvas, sum.checks), hd_count(canvas, sum.failures),
                sum.worst > 100 ? "> 10000 %"
                                : hd_print_number(canvas, "%.0f %%", ceil(100 * sum.worst)),
                "", hd_verdict_word(canvas, verdict)});
        hd_draw_tolerance(canvas, hd_flow_column_x(flow, &table, BAR) + 6, y, 76,
                          (hd_tolerance){-INFINITY, 1, 0, sum.worst, NAN, NAN, verdict});
    }
    hd_flow_text(flow, HD_FONT_CAPTION, hd_say(canvas, VALIDATION_NOTE));
}

static const char *small_number(hd_canvas *canvas, double value)
{
    return value == 0 ? "0" : hd_print_number(canvas, "%.1e", value);
}

static void add_check(hd_flow *flow, hd_flow_table *table, const hd_check *check)
{
    hd_canvas *canvas = flow->canvas;
    hd_shown_unit unit = hd_parameter_unit(hd_units_on(canvas), check->parameter, check->unit);
    table->columns[table->count - 1].font = hd_verdict_font(verdict_of(check->passed));
    table->columns[table->count - 1].font.size = HD_FONT_AXIS.size;
    hd_flow_row(
        flow, table,
        (const char *const[]){
            check->parameter, hd_print_number(canvas, "%.9g", check->expected * unit.factor),
            check->problem ? hd_say(canvas, UNDEFINED)
                           : hd_print_number(canvas, "%.9g", check->got * unit.factor),
            check->problem ? ""
                           : small_number(canvas, (check->got - check->expected) * unit.factor),
            small_number(canvas, check->tolerance * unit.factor), unit.symbol,
            hd_count(canvas, check->reason + 1),
            hd_verdict_word(canvas, verdict_of(check->passed))});
    if (check->problem)
        hd_flow_text(flow, HD_FONT_CAPTION,
                     hd_say(canvas, REASON, hd_translate(canvas, check->problem)));
}

static void add_trial(hd_flow *flow, hd_flow_table *table, const hd_trial *trial)
{
    hd_canvas *canvas = flow->canvas;
    const char *options = "";
    for (size_t i = 0; i < trial->settings->count; i++) {
        const hd_given *given = &trial->settings->given[i];
        hd_append(canvas, &options, hd_print(canvas, "--%s %s", given->row->name, given->value));
    }
    hd_flow_keep(flow, 54);
    hd_flow_take(flow, 6);
    hd_add_fine_print(flow, hd_say(canvas, SETTINGS),
                      *options ? options : hd_say(canvas, DEFAULTS));
    table->titled_page = 0;
    for (size_t i = 0; i < trial->count; i++)
        add_check(flow, table, &trial->checks[i]);
}

static void add_gauges(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const hd_verification *all = report->subject;
    hd_font font = HD_FONT_AXIS;
    hd_flow_table table = {{{0, HD_LEFT, font, hd_say(canvas, PARAMETER)},
                            {70, HD_RIGHT, font, hd_say(canvas, EXPECTED)},
                            {70, HD_RIGHT, font, hd_say(canvas, OBTAINED)},
                            {50, HD_RIGHT, font, hd_say(canvas, DEVIATION)},
                            {50, HD_RIGHT, font, hd_say(canvas, TOLERANCE)},
                            {42, HD_LEFT, font, hd_say(canvas, UNIT)},
                            {34, HD_RIGHT, font, hd_say(canvas, NOTE_NUMBER)},
                            {46, HD_RIGHT, font, hd_say(canvas, VERDICT)}},
                           .count = 8,
                           .ruled = true};
    for (const hd_softgauge *gauge = all->gauges; gauge && gauge < all->gauges + all->count;
         gauge++) {
        hd_flow_section(flow, gauge->name);
        hd_flow_keep(flow, 100);
        hd_flow_text(flow, HD_FONT_BODY, hd_translate(canvas, gauge->description));
        for (size_t i = 0; i < gauge->surfaces.count; i++)
            hd_add_fine_print(flow, i ? "" : hd_say(canvas, SURFACE), gauge->surfaces.items[i]);
        for (size_t i = 0; i < gauge->count; i++)
            add_trial(flow, &table, &gauge->trials[i]);
    }
    hd_flow_section(flow, hd_say(canvas, TOLERANCE_NOTES));
    hd_add_list(flow, &all->reasons, 1, HD_MUTED);
}

static void add_record(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    const hd_verification *all = report->subject;
    hd_flow_section(flow, hd_say(flow->canvas, RECORD));
    hd_flow_keep(flow, 90);
    for (size_t i = 0; i < all->count; i++)
        if (i == 0 || all->gauges[i].file != all->gauges[i - 1].file)
            hd_add_file(flow, all->gauges[i].file, all->gauges[i].sha256);
    hd_add_issue(flow, report);
}

void hd_validation_report(hd_report *report, const hd_verification *verification,
                          const hd_settings *settings)
{
    static const hd_block blocks[] = {{.add = hd_title_block},
                                      {.add = add_overview},
                                      {.add = add_gauges},
                                      {.add = add_record},
                                      {.add = hd_signature_block}};
    hd_format(report->own_name.text, sizeof report->own_name.text, "Hilldale %s", hd_version());
    hd_report_state_meta(report, settings);
    for (size_t i = 0; i < verification->count; i++)
        hd_text_format(&report->fingerprint, "%s\n", verification->gauges[i].sha256);
    report->title = HD_SAY_VALIDATION_REPORT;
    report->name = report->own_name.text;
    report->blocks = blocks;
    report->block_count = HD_COUNT(blocks);
}
