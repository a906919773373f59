/* The report of a lot. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "quality/lot/lot.h"
#include "report/figures/lot.h"
#include "report/pages/doubts.h"

static const char *share_of(hd_canvas *canvas, size_t count, size_t all)
{
    /* Neither 100 % nor 0 % unless it is so. */
    double percent = 100 * (double)count / (double)MAX(all, 1);
    int decimals = 1;
    while (count > 0 && count < all && fmin(percent, 100 - percent) < pow(10, -decimals))
        decimals++;
    return hd_print_number(canvas, "%.*f %%", decimals, percent);
}

static void add_identity(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    const hd_lot *lot = report->subject;
    const char *const more[][2] = {{hd_say(flow->canvas, STANDARD), lot->standards}};
    hd_add_identity(flow, report, more, HD_COUNT(more));
}

static void add_yield(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    static const hd_phrase names[] = {HD_SAY_PASSED, HD_SAY_FAILED, HD_SAY_LEFT_UNDECIDED,
                                      HD_SAY_WITHOUT_LIMITS, HD_SAY_UNREADABLE};
    hd_canvas *canvas = flow->canvas;
    const hd_lot *lot = report->subject;
    const size_t *counts = lot->outcomes;
    bool judged = counts[HD_LOT_PASS] + counts[HD_LOT_FAIL] + counts[HD_LOT_UNDECIDED] > 0;
    hd_verdict verdict = !judged                                  ? HD_VERDICT_NONE
                         : counts[HD_LOT_FAIL] > 0                ? HD_VERDICT_FAIL
                         : counts[HD_LOT_PASS] == lot->part_count ? HD_VERDICT_PASS
                                                                  : HD_VERDICT_UNDECIDED;
    const char *text = judged ? hd_say(canvas, PARTS_PASSED, hd_count(canvas, counts[HD_LOT_PASS]),
                                       hd_count(canvas, lot->part_count))
                              : hd_say(canvas, NO_PART_JUDGED);
    const char *causes = "";
    for (const hd_lot_code *code = lot->codes; code && code < lot->codes + lot->code_count; code++)
        if (code->undecided > 0)
            hd_enlist(canvas, &causes,
                      hd_print(canvas, "%s\u00A0(%zu)", code->name, code->undecided));
    if (*causes)
        hd_tell(canvas, &text, UNDECIDED_BY, causes);
    if (lot->doubts.sentences.count > 0)
        hd_tell(canvas, &text, SEE_WARNINGS,
                hd_count(canvas, hd_warnings_of(&lot->doubts, NULL, 0).count));
    hd_add_banner(
        flow, verdict,
        judged ? hd_say(canvas, YIELD, share_of(canvas, counts[HD_LOT_PASS], lot->part_count))
               : hd_verdict_word(canvas, verdict),
        text);
    hd_flow_table table = {{{0, HD_CENTRE, {12, HD_INK, true}, hd_say(canvas, PARTS)}}, .count = 1};
    const char *cells[HD_LOT_OUTCOMES + 1] = {hd_count(canvas, lot->part_count)};
    for (int outcome = 0; outcome < HD_LOT_OUTCOMES; outcome++) {
        if (outcome == HD_LOT_UNJUDGED && counts[outcome] == 0)
            continue;
        cells[table.count] = hd_count(canvas, counts[outcome]);
        table.columns[table.count] = table.columns[0];
        table.columns[table.count++].title = hd_words(canvas, names[outcome]);
    }
    hd_flow_row(flow, &table, cells);
}

/* Calls `add` for the columns that the block asks for, the toleranced ones first. */
static void each_column(hd_flow *flow, const hd_lot *lot, const hd_block *block, void *context,
                        void (*add)(hd_flow *, const hd_lot_series *, void *))
{
    for (int toleranced = 1; toleranced >= (int)block->only_toleranced; toleranced--)
        for (size_t i = 0; i < lot->column_count; i++)
            if (hd_is_toleranced(&lot->columns[i]) == toleranced)
                add(flow, &(hd_lot_series){lot, i}, context);
}

enum { STATISTICS_COLUMNS = 10 };

typedef struct {
    const char *cells[STATISTICS_COLUMNS];
} statistics_row;

static statistics_row row_of(hd_canvas *canvas, const hd_lot_series *series)
{
    const hd_lot *lot = series->lot;
    const hd_lot_column *column = &lot->columns[series->column];
    const hd_lot_statistics *s = &column->statistics;
    hd_shown_unit unit = hd_lot_unit(canvas, lot, column);
    return (statistics_row){
        {column->key, unit.symbol, hd_count(canvas, s->count),
         hd_lot_number(canvas, lot, column, s->mean), hd_rounded_on(canvas, s->deviation, unit, 3),
         hd_lot_number(canvas, lot, column, s->min), hd_lot_number(canvas, lot, column, s->max),
         hd_is_toleranced(column) ? hd_count(canvas, s->outside) : "–",
         hd_capability(canvas, s->cp), hd_capability(canvas, s->cpk)}};
}

static void add_statistics_row(hd_flow *flow, const hd_lot_series *series, void *table)
{
    statistics_row row = row_of(flow->canvas, series);
    hd_flow_row(flow, table, row.cells);
}

static void measure_row(hd_flow *flow, const hd_lot_series *series, void *widths)
{
    double *needed = widths;
    statistics_row row = row_of(flow->canvas, series);
    for (size_t i = 0; i < STATISTICS_COLUMNS; i++)
        needed[i] = hd_key_width(flow->canvas, needed[i], row.cells[i]);
}

/* The columns of numbers give what they can spare to long keys. */
static void fit_columns(hd_flow *flow, const hd_lot *lot, const hd_block *block,
                        hd_flow_table *table)
{
    double needed[STATISTICS_COLUMNS], spare = flow->body.width;
    for (size_t i = 0; i < STATISTICS_COLUMNS; i++)
        needed[i] = hd_type_width(flow->canvas, HD_FONT_CAPTION, table->columns[i].title) + 9;
    each_column(flow, lot, block, needed, measure_row);
    for (size_t i = 0; i < STATISTICS_COLUMNS; i++)
        spare -= needed[i];
    for (size_t i = 1; i < STATISTICS_COLUMNS; i++)
        table->columns[i].width =
            fmin(table->columns[i].width, needed[i] + fmax(spare, 0) / STATISTICS_COLUMNS);
}

static void add_statistics(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    hd_canvas *canvas = flow->canvas;
    hd_flow_table table = {{{0, HD_LEFT, HD_FONT_STRONG, hd_say(canvas, PARAMETER)},
                            {46, HD_LEFT, HD_FONT_BODY, hd_say(canvas, UNIT)},
                            {34, HD_RIGHT, HD_FONT_BODY, "n"},
                            {58, HD_RIGHT, HD_FONT_BODY, hd_say(canvas, MEAN)},
                            {54, HD_RIGHT, HD_FONT_BODY, "s"},
                            {58, HD_RIGHT, HD_FONT_BODY, hd_say(canvas, LEAST)},
                            {58, HD_RIGHT, HD_FONT_BODY, hd_say(canvas, GREATEST)},
                            {44, HD_RIGHT, HD_FONT_BODY, hd_say(canvas, OUTSIDE)},
                            {38, HD_RIGHT, HD_FONT_BODY, "Cp"},
                            {40, HD_RIGHT, HD_FONT_STRONG, "Cpk"}},
                           .count = STATISTICS_COLUMNS,
                           .ruled = true};
    hd_flow_section(flow, hd_say(canvas, STATISTICS));
    const hd_lot *lot = report->subject;
    fit_columns(flow, lot, block, &table);
    each_column(flow, lot, block, &table, add_statistics_row);
    bool has_deciding = false;
    for (size_t k = 0; k < lot->limit_count; k++)
        has_deciding |= hd_lot_has_deciding(lot, k);
    const char *note = has_deciding ? hd_say(canvas, DECIDING_NOTE) : "";
    hd_tell(canvas, &note, CAPABILITY_NOTE);
    if (table.titled_page > 0)
        hd_flow_text(flow, HD_FONT_CAPTION, note);
}

static void add_chart(hd_flow *flow, const hd_lot_series *series, void *context)
{
    (void)context;
    if (series->lot->columns[series->column].statistics.count > 0)
        hd_flow_figure(flow, 150, hd_lot_figure, series);
}

static void add_charts(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    hd_flow_section(flow, hd_say(flow->canvas, CHARTS));
    each_column(flow, report->subject, block, NULL, add_chart);
}

/* Errors are not translated. */
static const char *error_of(hd_canvas *canvas, const hd_lot_part *part)
{
    const char *plain = hd_without_options(canvas, part->error);
    return *plain ? plain : hd_say(canvas, NOT_WITH_THESE_SETTINGS);
}

/* Each toleranced value that is undefined, or on or beyond a limit; and what blocks. */
static const char *findings_of(hd_canvas *canvas, const hd_lot *lot, const hd_lot_part *part)
{
    if (part->outcome == HD_LOT_ERROR)
        return error_of(canvas, part);
    const char *text = "";
    for (size_t i = 0; i < lot->column_count; i++) {
        const hd_lot_column *column = &lot->columns[i];
        double value = hd_lot_value(part, i);
        if (hd_is_toleranced(column) && isnan(value))
            hd_append(canvas, &text,
                      hd_print(canvas, "%s: %s.", column->key, hd_say(canvas, UNDEFINED)));
        else if (hd_lot_is_outside(part, i) || value <= column->lower || value >= column->upper)
            hd_append(canvas, &text,
                      hd_print(canvas, "%s = %s (%s).", column->key,
                               hd_lot_quantity(canvas, lot, column, value),
                               hd_lot_limits(canvas, lot, column)));
    }
    if (part->blocked_by)
        hd_tell(canvas, &text, BLOCKED_BY, part->blocked_by);
    return *text ? text : hd_say(canvas, WITHIN_BUT_UNDECIDED);
}

static void add_parts(hd_flow *flow, const hd_lot *lot, const hd_block *block,
                      hd_lot_outcome outcome, hd_phrase heading)
{
    hd_canvas *canvas = flow->canvas;
    hd_flow_table table = {{{36, HD_RIGHT, HD_FONT_QUIET, hd_say(canvas, NUMBER)},
                            {160, HD_LEFT, HD_FONT_BODY, hd_say(canvas, FILE)},
                            {0, HD_LEFT, HD_FONT_BODY, hd_say(canvas, FINDING)}},
                           .count = 3,
                           .ruled = true};
    size_t all = lot->outcomes[outcome], most = block->most ? MIN(block->most, all) : all;
    if (all > 0)
        hd_flow_section(flow, hd_words(canvas, heading));
    for (size_t i = 0, listed = 0; i < lot->part_count && listed < most; i++) {
        const hd_lot_part *part = &lot->parts[i];
        if (part->outcome != outcome)
            continue;
        listed++;
        hd_flow_row(flow, &table,
                    (const char *const[]){hd_count(canvas, i + 1), part->file,
                                          findings_of(canvas, lot, part)});
    }
    if (most < all)
        hd_flow_text(flow, HD_FONT_CAPTION,
                     hd_say(canvas, FIRST_PARTS, hd_count(canvas, most), hd_count(canvas, all)));
}

static void add_rejects(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    add_parts(flow, report->subject, block, HD_LOT_FAIL, HD_SAY_FAILED_PARTS);
    add_parts(flow, report->subject, block, HD_LOT_UNDECIDED, HD_SAY_UNDECIDED_PARTS);
    add_parts(flow, report->subject, block, HD_LOT_ERROR, HD_SAY_UNREADABLE_PARTS);
}

/* Empty for a code of a later release. */
static const char *meaning_of(hd_canvas *canvas, const char *name)
{
    const char *meaning = hd_code_meaning(canvas, name);
    hd_doubt_code code = hd_doubt_called(name);
    if (meaning || code == HD_DOUBT_CODES)
        return meaning ? meaning : "";
    return hd_without_options(canvas, hd_doubt_kinds[code].summary);
}

static void add_codes(hd_flow *flow, const hd_lot *lot)
{
    hd_canvas *canvas = flow->canvas;
    double code_width = 56;
    for (size_t k = 0; k < lot->code_count; k++)
        code_width = hd_key_width(canvas, code_width, lot->codes[k].name);
    hd_flow_table table = {
        {{code_width, HD_LEFT, {HD_FONT_BODY.size, HD_CAUTION, true}, hd_say(canvas, CODE)},
         {40, HD_RIGHT, HD_FONT_BODY, hd_say(canvas, PARTS)},
         {60, HD_RIGHT, HD_FONT_STRONG, hd_say(canvas, LEFT_UNDECIDED)},
         {0, HD_LEFT, HD_FONT_BODY, hd_say(canvas, MEANING)}},
        .count = 4,
        .ruled = true};
    for (size_t k = 0; k < lot->code_count; k++) {
        const hd_lot_code *code = &lot->codes[k];
        hd_flow_row(flow, &table,
                    (const char *const[]){code->name, hd_count(canvas, code->parts),
                                          hd_count(canvas, code->undecided),
                                          meaning_of(canvas, code->name)});
    }
}

static void add_warnings(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const hd_lot *lot = report->subject;
    size_t warned = 0, first = 0;
    for (size_t i = 0; i < lot->part_count; i++)
        if (lot->parts[i].warnings && *lot->parts[i].warnings && warned++ == 0)
            first = i;
    if (warned + lot->doubts.sentences.count == 0)
        return;
    hd_flow_section(flow, hd_say(canvas, WARNINGS));
    hd_warnings warnings = hd_warnings_of(&lot->doubts, NULL, lot->column_count);
    for (size_t i = 0; i < warnings.count; i++)
        hd_add_warning(flow, report, &warnings, i, false);
    add_codes(flow, lot);
    if (warned > 0)
        hd_flow_text(flow, lot->code_count > 0 ? HD_FONT_CAPTION : HD_FONT_BODY,
                     hd_say(canvas, PARTS_WARNED, hd_count(canvas, warned), lot->parts[first].file,
                            hd_plain_reason(canvas, lot->parts[first].warnings)));
}

static void add_remedies(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const hd_lot *lot = report->subject;
    hd_warnings warnings = hd_warnings_of(&lot->doubts, NULL, lot->column_count);
    hd_add_remedies(flow, &warnings);
    for (size_t k = 0; k < lot->code_count; k++) {
        const char *name = lot->codes[k].name;
        hd_doubt_code code = hd_doubt_called(name);
        if (lot->codes[k].undecided == 0 || code == HD_DOUBT_CODES)
            continue;
        const char *setting = hd_doubt_kinds[code].decided_by[0];
        hd_add_remedy(flow, name,
                      setting ? hd_say(canvas, HOW_TO_DECIDE, setting, name)
                              : hd_say(canvas, HOW_TO_ACCEPT, name));
    }
}

static void add_record(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const hd_lot *lot = report->subject;
    hd_flow_section(flow, hd_say(canvas, RECORD));
    hd_flow_keep(flow, 90);
    const char *settings = "";
    for (size_t i = 0; i < lot->settings.count; i++) {
        const hd_lot_fact *setting = &lot->settings.items[i];
        settings =
            hd_print(canvas, "%s%s%s=%s", settings, i ? ",  " : "", setting->name, setting->value);
        if (strcmp(setting->name, "decision-rule") == 0)
            hd_add_fact(flow, hd_say(canvas, DECISION_RULE),
                        strcmp(setting->value, "simple") == 0 ? hd_say(canvas, SIMPLE_ACCEPTANCE)
                                                              : setting->value);
    }
    hd_add_fine_print(flow, hd_say(canvas, SETTINGS), settings);
    hd_add_fact(flow, hd_say(canvas, ANALYSED_WITH), lot->software);
    hd_add_issue(flow, report);
    hd_flow_text(flow, HD_FONT_CAPTION, hd_say(canvas, ONLY_THESE_PARTS));
}

const hd_block_kind hd_lot_blocks[] = {
    {"title", .add = hd_title_block},
    {"identity", .add = add_identity},
    {"yield", .add = add_yield},
    {"statistics", add_statistics, .optional = "of"},
    {"charts", add_charts, .optional = "of"},
    {"rejects", add_rejects, .optional = "most"},
    {"warnings", .add = add_warnings},
    {"remedies", .add = add_remedies},
    {"record", .add = add_record},
    {"signature", .add = hd_signature_block},
    {"text", hd_text_block, .optional = "heading"},
    {"new-page", .add = hd_page_break_block},
    {0},
};

void hd_lot_report(hd_report *report, const hd_lot *lot, const hd_settings *settings)
{
    for (size_t i = 0; i < lot->meta.count; i++)
        hd_report_state(report, lot->meta.items[i].name, lot->meta.items[i].value);
    hd_report_state_meta(report, settings);
    for (size_t i = 0; i < lot->settings.count; i++)
        hd_text_format(&report->fingerprint, "%s\n", lot->settings.items[i].value);
    for (const hd_lot_part *part = lot->parts; part && part < lot->parts + lot->part_count; part++)
        hd_text_format(&report->fingerprint, "%s %s\n", part->file,
                       part->sha256 ? part->sha256 : "");
    hd_height_count heights = {0};
    for (size_t i = 0; i < lot->column_count; i++)
        hd_count_if_height(&heights, lot->columns[i].key, lot->columns[i].unit,
                           lot->columns[i].statistics.mean);
    hd_report_settle_units(report, heights);
    report->title = HD_SAY_LOT_REPORT;
    report->name = hd_report_fact(report, "lot");
    report->blocks = report->layout.blocks[HD_LOT_REPORT].items;
    report->block_count = report->layout.blocks[HD_LOT_REPORT].count;
    report->has_appendix = hd_report_has(report, add_remedies);
}
