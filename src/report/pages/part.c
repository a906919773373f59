/* The report of one measurement. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "report/pages/doubts.h"
#include "report/pages/part.h"

static const char *missing_points(hd_canvas *canvas, const hd_result *result)
{
    size_t points = hd_map_points(result->input), missing = points - result->input_range.measured;
    if (missing == 0)
        return hd_say(canvas, NONE);
    return hd_print(canvas, "%zu (%s %%)", missing,
                    hd_rounded(100 * (double)missing / (double)points, 3).text);
}

static void add_identity(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const hd_result *result = hd_result_of(report);
    const hd_map *map = result->input;
    const char *size =
        hd_print(canvas, "%s", hd_length_shown((double)(map->nx - 1) * map->dx).text);
    const char *spacing = hd_print(canvas, "%s", hd_length_shown(map->dx).text);
    if (map->ny > 1) {
        size = hd_print(canvas, "%s × %s", size,
                        hd_length_shown((double)(map->ny - 1) * map->dy).text);
        spacing = hd_print(canvas, "%s × %s", spacing, hd_length_shown(map->dy).text);
    }
    const char *const more[][2] = {
        {hd_say(canvas, EXTENT), size},
        {hd_say(canvas, POINTS), hd_print(canvas, "%zu × %zu", map->nx, map->ny)},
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
    return height;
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
        if (row.count == 0)
            hd_flow_section(flow, block->heading ? block->heading
                                                 : hd_words(flow->canvas, figure->heading));
        if (!hd_explain_lack(flow, row.data, figure->needs))
            row.figures[row.count++] = figure;
        height = fmax(height, figure->height);
    }
    if (block->fills && hd_flow_height_left(flow) < least_height)
        flow->reserved = 0; /* what follows needs another page anyway */
    if (block->fills && hd_flow_height_left(flow) >= least_height)
        height = fmin(hd_flow_height_left(flow), 640);
    if (row.count > 0)
        hd_flow_figure(flow, block->height > 0 ? block->height : height, draw_row, &row);
}

static void add_processing(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_flow_section(flow, hd_say(flow->canvas, PROCESSING));
    hd_flow_keep(flow, 45);
    hd_add_list(flow, &hd_result_of(report)->steps, 1, HD_MUTED);
}

static void add_warnings(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    const hd_figure_data *data = report->subject;
    const hd_result *result = data->result;
    size_t count = result->doubts.sentences.count;
    if (count + data->doubts.sentences.count == 0)
        return;
    hd_flow_section(flow, hd_say(flow->canvas, WARNINGS));
    hd_add_doubts(flow, &result->doubts, &result->judgements, result->parameters.count, 1,
                  block->brief);
    if (data->doubts.sentences.count > 0) {
        hd_flow_keep(flow, 45);
        hd_flow_text(flow, HD_FONT_QUIET, hd_say(flow->canvas, FIGURE_WARNINGS));
    }
    hd_add_doubts(flow, &data->doubts, &(hd_judgements){0}, 0, count + 1, block->brief);
}

/* By the names of the command line, so that the analysis can be repeated. */
static void list_settings(const hd_settings *settings, hd_text *text)
{
    const hd_setting_group *group;
    const hd_setting *row;
    const char *separator = "";
    for (size_t i = 0; (row = hd_setting_at(i, &group)); i++) {
        if (!hd_is_recorded(row, group))
            continue;
        const char *value;
        for (size_t k = 0; (value = hd_settings_value(settings, row->name, k)); k++) {
            char *clean = hd_clean_text(value, strlen(value)); /* a path may be any bytes */
            text->failed |= !clean;
            hd_text_format(text, "%s%s=%s", separator, row->name, clean ? clean : "");
            free(clean);
            separator = ",  ";
        }
    }
}

static void add_record(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    hd_canvas *canvas = flow->canvas;
    const hd_result *result = hd_result_of(report);
    const hd_source *source = &result->input->source;
    hd_flow_section(flow, hd_say(canvas, RECORD));
    hd_flow_keep(flow, 90);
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
    hd_text settings = {0};
    list_settings(result->settings, &settings);
    canvas->failed |= settings.failed;
    hd_add_fine_print(flow, hd_say(canvas, SETTINGS), settings.data);
    free(settings.data);
    hd_add_issue(flow, report);
    hd_flow_text(flow, HD_FONT_CAPTION, hd_say(canvas, ONLY_THIS_PART));
}

const hd_block_kind hd_part_blocks[] = {
    {"title", .add = hd_title_block},
    {"identity", .add = add_identity},
    {"verdict", .add = hd_verdict_block},
    {"values", hd_values_block, .optional = "most"},
    {"figure", add_figure, "name", .optional = "beside height heading"},
    {"processing", .add = add_processing},
    {"largest-features", hd_largest_block, .optional = "most", .needs = HD_NEEDS_MOTIFS},
    {"parameters", .add = hd_parameters_block},
    {"warnings", add_warnings, .optional = "brief"},
    {"record", add_record, .optional = "brief"},
    {"signature", .add = hd_signature_block},
    {"text", hd_text_block, .optional = "heading"},
    {"new-page", .add = hd_page_break_block},
    {0},
};

static unsigned needs_of(const hd_blocks *blocks)
{
    unsigned needs = 0;
    for (size_t i = 0; i < blocks->count; i++)
        needs |= blocks->items[i].needs;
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
    list_settings(result->settings, &report->fingerprint);
}

hd_status hd_part_report(hd_report *report, const hd_result *result, hd_figure_data *data)
{
    report->subject = data;
    describe(report, result);
    return hd_figure_data_start(&report->job, result,
                                needs_of(&report->layout.blocks[HD_PART_REPORT]), data);
}
