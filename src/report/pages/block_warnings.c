/* A part's warnings: those that matter most, the others, and the appendix with their remedies. */
#include "report/pages/part.h"

enum { MOST_MAIN = 6 };

/* Sets which warnings bear on the question: the first few, and all that block a verdict. */
static void choose_main(const hd_result *result, const hd_warnings *warnings,
                        bool is_main[HD_DOUBT_CODES])
{
    bool names_any = hd_question_of(result).names_any;
    for (size_t i = 0, chosen = 0; i < warnings->count; i++) {
        for (size_t k = 0; k < result->parameters.count && !is_main[i]; k++) {
            const char *key = result->parameters.items[k].key;
            is_main[i] = hd_warning_names(warnings, i, key, chosen >= MOST_MAIN) &&
                         (!names_any || hd_is_named(result, key));
        }
        chosen += is_main[i];
    }
}

void hd_main_warnings_block(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const hd_result *result = hd_result_of(report);
    hd_warnings warnings = hd_warnings_in(result);
    bool is_main[HD_DOUBT_CODES] = {0};
    choose_main(result, &warnings, is_main);
    size_t others = 0;
    for (size_t i = 0; i < warnings.count; i++) {
        others += !is_main[i];
        if (!is_main[i])
            continue;
        hd_flow_section(flow, hd_say(canvas, WARNINGS));
        hd_add_warning(flow, report, &warnings, i, false);
    }
    if (others > 0)
        hd_flow_text(flow, HD_FONT_CAPTION,
                     hd_say(canvas, WARNINGS_FOLLOW, hd_count(canvas, others)));
}

/* Those that the result has too are left out. Their numbers follow those of the result's. */
static hd_warnings warnings_of_figures(const hd_figure_data *data)
{
    static const hd_judgements none = {0};
    hd_warnings warnings = hd_warnings_of(&data->doubts, &none, 0);
    size_t kept = 0;
    for (size_t i = 0; i < warnings.count; i++)
        if (!hd_doubts_find(&data->result->doubts, warnings.codes[i]))
            warnings.codes[kept++] = warnings.codes[i];
    warnings.count = kept;
    warnings.first += hd_warnings_in(data->result).count;
    return warnings;
}

void hd_warnings_block(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    hd_canvas *canvas = flow->canvas;
    const hd_result *result = hd_result_of(report);
    hd_warnings warnings = hd_warnings_in(result),
                of_figures = warnings_of_figures(report->subject);
    bool is_main[HD_DOUBT_CODES] = {0}, has_main = hd_report_has(report, hd_main_warnings_block);
    if (has_main)
        choose_main(result, &warnings, is_main);
    const char *heading = hd_words(canvas, has_main ? HD_SAY_OTHER_WARNINGS : HD_SAY_WARNINGS);
    for (size_t i = 0; i < warnings.count; i++) {
        if (is_main[i])
            continue;
        hd_flow_section(flow, heading);
        hd_add_warning(flow, report, &warnings, i, block->brief);
    }
    if (of_figures.count > 0) {
        hd_flow_section(flow, heading);
        hd_flow_keep(flow, 45);
        hd_flow_text(flow, HD_FONT_QUIET, hd_say(canvas, FIGURE_WARNINGS));
    }
    for (size_t i = 0; i < of_figures.count; i++)
        hd_add_warning(flow, report, &of_figures, i, block->brief);
}

void hd_remedies_block(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    const hd_result *result = hd_result_of(report);
    hd_warnings warnings = hd_warnings_in(result),
                of_figures = warnings_of_figures(report->subject);
    hd_add_remedies(flow, &warnings);
    hd_add_remedies(flow, &of_figures);
    for (size_t i = 0; i < result->judgements.count; i++) {
        const hd_judgement *judged = &result->judgements.items[i];
        if (hd_names_an_option(judged->reason) && !isnan(judged->value))
            hd_add_remedy(flow, judged->limit.key, hd_translate(flow->canvas, judged->reason));
    }
    for (size_t i = 0; i < result->parameters.count; i++) {
        const hd_measurand *item = &result->parameters.items[i];
        if (hd_names_an_option(item->value.reason))
            hd_add_remedy(flow, item->key, hd_translate(flow->canvas, item->value.reason));
    }
    hd_add_steps_in_full(flow, &result->steps);
}
