/* The report of an instrument's calibrations. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "calibration/instrument.h"
#include "pipeline/propagate.h"
#include "report/pages/report.h"

/* On the day of issue. Dates in ISO 8601 sort as text. */
static bool has_expired(const hd_canvas *canvas, const hd_calibration *calibration)
{
    return strncmp(canvas->date, calibration->expires, sizeof calibration->expires - 1) > 0;
}

/* The value ends with the second digit of its uncertainty, as the GUM advises. */
static void add_finding(hd_flow *flow, hd_flow_table *table, const hd_finding *finding)
{
    hd_canvas *canvas = flow->canvas;
    hd_shown_unit unit = hd_unit_on(canvas, finding->unit);
    double value = finding->value * unit.factor,
           expanded = HD_COVERAGE * finding->standard * unit.factor;
    const char *cells[] = {hd_translate(canvas, finding->title),
                           hd_print_number(canvas, "%s", hd_rounded(value, 6).text),
                           expanded == 0 ? "0" : "–", unit.symbol};
    if (expanded > 0) {
        int decimals = (int)fmin(fmax(1 - floor(log10(expanded)), 0), 12);
        cells[1] = hd_print_number(canvas, "%.*f", decimals, value);
        cells[2] = hd_print_number(canvas, "%.*f", decimals, expanded);
    }
    hd_flow_row(flow, table, cells);
}

static void add_findings(hd_flow *flow, hd_flow_table *table, const hd_calibration *calibration)
{
    for (int i = 0; i < HD_MAX_FINDINGS && calibration->findings[i].name; i++)
        if (!isnan(calibration->findings[i].value))
            add_finding(flow, table, &calibration->findings[i]);
}

static void add_overview(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const hd_instrument *instrument = report->subject;
    size_t in_force = 0, expired = 0, warnings = 0;
    const char *due = NULL;
    for (size_t i = 0; i < instrument->count; i++) {
        const hd_calibration *calibration = &instrument->calibrations[i];
        if (!calibration->in_force)
            continue;
        in_force++;
        expired += has_expired(canvas, calibration);
        warnings += calibration->warnings.count;
        due = !due || strcmp(calibration->expires, due) < 0 ? calibration->expires : due;
    }
    hd_add_identity(flow, report, NULL, 0);
    const char *text = hd_say(canvas, IN_FORCE, hd_count(canvas, in_force));
    if (due)
        hd_tell(canvas, &text, FIRST_DUE, hd_translate(canvas, due));
    if (warnings > 0)
        hd_tell(canvas, &text, CALIBRATION_WARNINGS, hd_count(canvas, warnings));
    hd_add_banner(flow,
                  expired    ? HD_VERDICT_FAIL
                  : in_force ? HD_VERDICT_PASS
                             : HD_VERDICT_NONE,
                  hd_words(canvas, expired    ? HD_SAY_EXPIRED
                                   : in_force ? HD_SAY_IN_DATE
                                              : HD_SAY_NOT_JUDGED),
                  text);
}

static void add_calibration(hd_flow *flow, const hd_calibration *calibration)
{
    hd_canvas *canvas = flow->canvas;
    hd_flow_table table = {{{0, HD_LEFT, HD_FONT_STRONG, hd_say(canvas, QUANTITY)},
                            {90, HD_RIGHT, HD_FONT_STRONG, hd_say(canvas, VALUE)},
                            {110, HD_RIGHT, HD_FONT_BODY, hd_say(canvas, EXPANDED)},
                            {50, HD_LEFT, HD_FONT_BODY, hd_say(canvas, UNIT)}},
                           .count = 4,
                           .ruled = true};
    hd_flow_section(flow, NULL);
    hd_flow_section(flow, hd_translate(canvas, calibration->title));
    hd_flow_keep(flow, 165);
    add_findings(flow, &table, calibration);
    hd_flow_take(flow, 3);
    const char *from = hd_translate(canvas, calibration->date);
    const char *until = hd_translate(canvas, calibration->expires);
    hd_add_fact(flow, hd_say(canvas, VALIDITY),
                has_expired(canvas, calibration) ? hd_say(canvas, WAS_VALID, from, until)
                                                 : hd_say(canvas, VALID, from, until));
    hd_add_fact(flow, hd_say(canvas, METHOD), hd_translate(canvas, calibration->method));
    hd_add_fact(flow, hd_say(canvas, ARTEFACT), calibration->artefact);
    if (calibration->dx > 0)
        hd_add_fact(flow, hd_say(canvas, SPACING),
                    hd_print(canvas, "%s × %s", hd_length_on(canvas, calibration->dx),
                             hd_length_on(canvas, calibration->dy)));
    hd_add_fact(flow, hd_say(canvas, ANALYSED_WITH), calibration->software);
    for (size_t i = 0; i < calibration->input_count; i++)
        hd_add_file(flow, calibration->inputs[i].file, calibration->inputs[i].sha256);
    hd_add_list(flow, &calibration->warnings, 1, HD_CAUTION);
}

typedef struct {
    double height, error, expanded;
} step;

/* False if the calibration is no step in force. */
static bool step_of(const hd_calibration *calibration, step *out)
{
    const hd_finding *indicated = &calibration->findings[HD_STEP_INDICATED];
    const hd_finding *certified = &calibration->findings[HD_STEP_CERTIFIED];
    *out = (step){certified->value, indicated->value - certified->value,
                  HD_COVERAGE * fmax(hypot(indicated->standard, certified->standard), 0)};
    return calibration->kind == HD_CAL_STEP && calibration->in_force && !isnan(out->error);
}

static double draw_response(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_instrument *instrument = subject;
    const hd_calibration *scale = hd_in_force(instrument, HD_CAL_HEIGHT_SCALE);
    double slope = scale->findings[HD_AMPLIFICATION_Z].value - 1, reach = 0, low = 0, high = 0;
    step s;
    for (size_t i = 0; i < instrument->count; i++)
        if (step_of(&instrument->calibrations[i], &s)) {
            reach = fmax(reach, 1.1 * s.height);
            low = fmin(low, fmin(s.error - s.expanded, slope * reach));
            high = fmax(high, fmax(s.error + s.expanded, slope * reach));
        }
    double margin = (high - low) / 10;
    hd_plot plot = {canvas, hd_plot_area(box, 10, 22),
                    hd_height_axis(hd_say(canvas, CERTIFIED_HEIGHT), 0, reach),
                    hd_height_axis(hd_say(canvas, INDICATION_ERROR), low - margin, high + margin),
                    0};
    hd_key keys[] = {{hd_say(canvas, STEP_KEY), .marker = {HD_DOT, 4.5, HD_ACCENT, HD_PAPER}},
                     {hd_say(canvas, FIT_KEY), .pen = {HD_RIDGE, 0.8, true}}};
    hd_plot_grid(&plot);
    hd_plot_segment(&plot, 0, 0, reach, slope * reach, keys[1].pen);
    for (size_t i = 0; i < instrument->count; i++)
        if (step_of(&instrument->calibrations[i], &s)) {
            hd_plot_segment(&plot, s.height, s.error - s.expanded, s.height, s.error + s.expanded,
                            (hd_pen){HD_ACCENT, 0.8, false});
            hd_plot_marker(&plot, s.height, s.error, keys[0].marker);
        }
    hd_plot_axes(&plot);
    return hd_plot_annotate(&plot, box, hd_say(canvas, RESPONSE), keys, HD_COUNT(keys), "");
}

static void add_calibrations(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    const hd_instrument *instrument = report->subject;
    bool has_steps = false;
    for (hd_calibration_kind kind = 0; kind < HD_CAL_KINDS; kind++)
        for (size_t i = 0; i < instrument->count; i++) {
            const hd_calibration *calibration = &instrument->calibrations[i];
            if (calibration->kind != kind || !calibration->in_force)
                continue;
            add_calibration(flow, calibration);
            has_steps |= step_of(calibration, &(step){0});
            if (kind == HD_CAL_HEIGHT_SCALE && has_steps)
                hd_flow_figure(flow, 190, draw_response, instrument);
        }
}

static void add_history(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    const hd_instrument *instrument = report->subject;
    hd_flow_section(flow, hd_say(flow->canvas, SUPERSEDED));
    for (size_t i = 0; i < instrument->count; i++) {
        const hd_calibration *calibration = &instrument->calibrations[i];
        const hd_finding *first = &calibration->findings[0];
        if (!calibration->in_force)
            hd_add_fact(flow, hd_translate(flow->canvas, calibration->date),
                        hd_print(flow->canvas, "%s: %s %s %s",
                                 hd_translate(flow->canvas, calibration->title),
                                 hd_translate(flow->canvas, first->title),
                                 hd_number_on(flow->canvas, first->value,
                                              hd_unit_on(flow->canvas, first->unit)),
                                 hd_unit_on(flow->canvas, first->unit).symbol));
    }
    hd_flow_section(flow, hd_say(flow->canvas, RECORD));
    hd_flow_keep(flow, 110);
    hd_add_file(flow, instrument->file, instrument->sha256);
    hd_add_issue(flow, report);
    hd_flow_text(flow, HD_FONT_CAPTION,
                 hd_print(flow->canvas, "%s %s", hd_say(flow->canvas, CALIBRATION_BUDGET),
                          hd_say(flow->canvas, TRACEABILITY)));
}

void hd_calibration_report(hd_report *report, const hd_instrument *instrument,
                           const hd_settings *settings)
{
    static const hd_block blocks[] = {{.add = hd_title_block},
                                      {.add = add_overview},
                                      {.add = add_calibrations},
                                      {.add = add_history},
                                      {.add = hd_signature_block}};
    hd_report_state(report, "instrument", instrument->name);
    hd_report_state_meta(report, settings);
    hd_text_format(&report->fingerprint, "%s\n", instrument->sha256);
    report->title = HD_SAY_CALIBRATION_REPORT;
    report->name = instrument->name ? instrument->name : hd_base_name(instrument->file);
    report->blocks = blocks;
    report->block_count = HD_COUNT(blocks);
}
