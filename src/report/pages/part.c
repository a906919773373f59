/* The report of one measurement. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "report/pages/part.h"

const char *hd_missing_points(hd_canvas *canvas, size_t missing, size_t points)
{
    if (missing == 0)
        return hd_say(canvas, NONE);
    return hd_print(canvas, "%zu (%s %%)", missing,
                    hd_rounded_on(canvas, 100 * (double)missing / (double)points,
                                  hd_usual_unit(HD_UNIT_PERCENT), 3));
}

static const char *missing_points(hd_canvas *canvas, const hd_result *result)
{
    size_t points = hd_map_points(result->input);
    return hd_missing_points(canvas, points - result->input_range.measured, points);
}

static void add_identity(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const hd_result *result = hd_result_of(report);
    const hd_map *map = result->input;
    const char *size = hd_length_on(canvas, (double)(map->nx - 1) * map->dx);
    const char *spacing = hd_length_on(canvas, map->dx);
    if (map->ny > 1) {
        size = hd_print(canvas, "%s × %s", size,
                        hd_length_on(canvas, (double)(map->ny - 1) * map->dy));
        spacing = hd_print(canvas, "%s × %s", spacing, hd_length_on(canvas, map->dy));
    }
    const char *const more[][2] = {
        {hd_say(canvas, EXTENT), size},
        {hd_say(canvas, POINTS),
         map->ny > 1 ? hd_print(canvas, "%zu × %zu", map->nx, map->ny) : hd_count(canvas, map->nx)},
        {hd_say(canvas, SPACING), spacing},
        {hd_say(canvas, MISSING_POINTS), missing_points(canvas, result)}};
    hd_add_identity(flow, report, more, HD_COUNT(more));
}

bool hd_explain_lack(hd_flow *flow, const hd_figure_data *data, unsigned needs)
{
    hd_phrase obstacle = hd_figure_obstacle(data, needs);
    if (obstacle == HD_PHRASES)
        return false;
    hd_flow_remark(flow, hd_words(flow->canvas, obstacle));
    return true;
}

double hd_with_note(hd_canvas *canvas, hd_rect box, double height, const char *note)
{
    box.y += height;
    return height + (*note ? hd_type_wrapped(canvas, HD_FONT_CAPTION, box, HD_LEFT, note) : 0);
}

typedef struct {
    const hd_part_figure *figures[2];
    int count;
    const hd_figure_data *data;
} figure_row;

static double draw_row(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const figure_row *row = subject;
    double height = 0;
    for (int i = 0; i < row->count; i++)
        height = fmax(height,
                      row->figures[i]->draw(canvas, hd_column_of(box, i, row->count), row->data));
    const hd_result *result = row->data->result;
    return hd_with_note(canvas, box, height,
                        hd_callout_shown(canvas, hd_recorded_settings(result), &result->callouts));
}

static void add_figure(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    const double least_height = block->yields ? 115 : 135;
    figure_row row = {.data = report->subject};
    double height = 0, left = hd_flow_height_left(flow);
    if (block->yields && left >= 0 && left < least_height)
        return;
    for (int i = 0; i < 2; i++) {
        const hd_part_figure *figure = block->figures[i];
        if (!figure || !hd_figure_suits(figure, &row.data->surface))
            continue;
        bool is_optional = block->if_asked || block->if_named;
        if (is_optional && hd_figure_obstacle(row.data, figure->needs) != HD_PHRASES)
            continue;
        if (row.count == 0)
            hd_flow_section(flow, block->heading ? block->heading
                                                 : hd_words(flow->canvas, figure->heading));
        if (!hd_explain_lack(flow, row.data, figure->needs))
            row.figures[row.count++] = figure;
        height = fmax(height, figure->height);
    }
    if (block->fills && hd_flow_height_left(flow) < least_height) {
        flow->reserved = 0; /* what follows needs another page anyway, and shares it */
        height = fmin(height, 260);
    }
    if (block->fills && hd_flow_height_left(flow) >= least_height)
        height = fmin(hd_flow_height_left(flow), 640);
    if (row.count > 0)
        hd_flow_figure(flow, block->height > 0 ? block->height : height, draw_row, &row);
}

static void add_processing(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_add_steps(flow, &hd_result_of(report)->steps);
}

static void add_record(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    hd_canvas *canvas = flow->canvas;
    const hd_result *result = hd_result_of(report);
    const hd_source *source = &result->input->source;
    hd_flow_section(flow, hd_say(canvas, RECORD));
    hd_flow_keep(flow, block->brief ? 90 : 215);
    const char *format = source->format ? source->format : "";
    if (source->channel)
        format = hd_print(canvas, "%s, %s", format, source->channel);
    const char *file = source->file ? hd_print(canvas, "%s (%s)", source->file, format) : format;
    if (block->brief && source->sha256[0]) {
        hd_add_file(flow, file, source->sha256);
    } else {
        hd_add_fact(flow, hd_say(canvas, FILE), file);
        hd_add_fact(flow, "SHA-256", source->sha256);
        hd_add_fact(flow, hd_say(canvas, MISSING_POINTS), missing_points(canvas, result));
        hd_add_fact(flow, hd_say(canvas, DECISION_RULE),
                    hd_decision_rule(canvas, &result->judgements));
    }
    if (result->instrument)
        hd_add_fine_print(flow, hd_say(canvas, CALIBRATION),
                          hd_print(canvas, "%s\nSHA-256 %s", result->instrument->file,
                                   result->instrument->sha256));
    hd_add_settings(flow, hd_recorded_settings(result), block->brief);
    hd_add_issue(flow, report);
    hd_flow_text(flow, HD_FONT_CAPTION, hd_say(canvas, ONLY_THIS_PART));
}

/* No condition may hide a warning. */
#define CONDITIONS "if if-named"

const hd_block_kind hd_part_blocks[] = {
    {"title", .add = hd_title_block},
    {"identity", .add = add_identity},
    {"method", .add = hd_method_block},
    {"verdict", hd_verdict_block, .optional = CONDITIONS},
    {"values", hd_values_block, .optional = "most first " CONDITIONS},
    {"figure", add_figure, "name", .optional = "beside height heading " CONDITIONS},
    {"processing", add_processing, .optional = CONDITIONS},
    {"largest-features", hd_largest_block, .optional = "most " CONDITIONS,
     .needs = HD_NEEDS_MOTIFS},
    {"imperfection-table", hd_imperfections_block, .optional = "most " CONDITIONS,
     .needs = HD_NEEDS_IMPERFECTIONS},
    {"parameters", hd_parameters_block, .optional = CONDITIONS},
    {"main-warnings", .add = hd_main_warnings_block},
    {"warnings", hd_warnings_block, .optional = "brief"},
    {"remedies", .add = hd_remedies_block},
    {"record", add_record, .optional = "brief"},
    {"signature", hd_signature_block, .optional = CONDITIONS},
    {"text", hd_text_block, .optional = "heading " CONDITIONS},
    {"new-page", hd_page_break_block, .optional = "ends " CONDITIONS},
    {0},
};

/* Removes the blocks that do not bear on the question, and returns what the others need. */
static unsigned follow_question(hd_blocks *blocks, hd_question question)
{
    unsigned needs = 0;
    size_t kept = 0;
    for (size_t i = 0; i < blocks->count; i++) {
        hd_block block = blocks->items[i];
        if ((!block.if_asked || block.if_asked & question.asked) &&
            (!block.if_named || block.if_named & question.named)) {
            blocks->items[kept++] = block;
            needs |= block.needs;
        } else {
            free(block.heading);
            free(block.text);
        }
    }
    blocks->count = kept;
    return needs;
}

static void describe(hd_report *report, const hd_result *result)
{
    const hd_source *source = &result->input->source;
    hd_report_state(report, "instrument", source->instrument);
    hd_report_state(report, "instrument", result->instrument ? result->instrument->name : NULL);
    hd_report_state(report, "operator", source->operator_name);
    hd_report_state(report, "date", source->date);
    for (size_t i = 0; i < result->meta.count; i++)
        hd_report_state(report, result->meta.items[i].key, result->meta.items[i].value);
    const char *part = hd_report_fact(report, "part");
    bool has_name = source->file && strcmp(source->file, "-") != 0;
    report->title = HD_SAY_PART_REPORT;
    report->name = part ? part : has_name ? hd_base_name(source->file) : NULL;
    report->blocks = report->layout.blocks[HD_PART_REPORT].items;
    report->block_count = report->layout.blocks[HD_PART_REPORT].count;
    hd_text_format(&report->fingerprint, "%s %s ", source->sha256, has_name ? source->file : "");
    hd_list_settings(hd_recorded_settings(result), &report->fingerprint);
}

hd_status hd_part_report(hd_report *report, const hd_result *result, hd_figure_data *data)
{
    report->subject = data;
    unsigned needs =
        follow_question(&report->layout.blocks[HD_PART_REPORT], hd_question_of(result));
    describe(report, result);
    hd_report_settle_units(report, hd_count_heights(&result->parameters));
    report->has_appendix = hd_report_has(report, hd_remedies_block);
    return hd_figure_data_start(&report->job, result, needs, data);
}
