/* The blocks of a part's report that have files of their own. The subject is an hd_figure_data. */
#ifndef HD_REPORT_PAGES_PART_H
#define HD_REPORT_PAGES_PART_H

#include "figures/question.h"
#include "report/pages/doubts.h"

static inline const hd_result *hd_result_of(const hd_report *report)
{
    return ((const hd_figure_data *)report->subject)->result;
}

static inline hd_warnings hd_warnings_in(const hd_result *result)
{
    return hd_warnings_of(&result->doubts, &result->judgements, result->parameters.count);
}

hd_block_adder hd_method_block, hd_verdict_block, hd_values_block, hd_parameters_block,
    hd_largest_block, hd_imperfections_block, hd_main_warnings_block, hd_warnings_block,
    hd_remedies_block;

/* "16 (0.457 %)", or "none". */
const char *hd_missing_points(hd_canvas *canvas, size_t missing, size_t points);

/* The decision rule in words; NULL without limits. */
const char *hd_decision_rule(hd_canvas *canvas, const hd_judgements *judgements);

/* Says why the data lacks something of `needs`, once in a section, and returns whether it does. */
bool hd_explain_lack(hd_flow *flow, const hd_figure_data *data, unsigned needs);

typedef struct {
    const hd_settings *settings; /* as resolved */
    bool is_profile;
    bool s_filter_varies; /* between the measurements of a part */
    const char *length;   /* a profile's evaluation length; may be NULL */
    const hd_callout_readings *callouts;
} hd_method;

/* The standard, the form and the filters, and how each callout was read. */
void hd_add_method(hd_flow *flow, hd_method method);

/* The processing chain, and for the appendix those of its steps that name an option. */
void hd_add_steps(hd_flow *flow, const hd_notes *steps);
void hd_add_steps_in_full(hd_flow *flow, const hd_notes *steps);

/* By the names of the command line, so that the analysis can be repeated. `brief` leaves out the
   defaults. */
void hd_list_settings(const hd_settings *settings, hd_text *text);
void hd_add_settings(hd_flow *flow, const hd_settings *settings, bool brief);

/* The band with the verdict and the counts of limits, which are by hd_verdict. */
void hd_add_verdict(hd_flow *flow, hd_verdict verdict, const size_t *counts,
                    const hd_warnings *warnings);

/* A table of limits: key, value under that title, unit, U, limits, bar and verdict. */
enum { HD_KEY_COLUMN = 0, HD_BAR_COLUMN = 5, HD_VERDICT_COLUMN = 6 };
hd_flow_table hd_limits_table(hd_canvas *canvas, const hd_judgements *judgements, hd_phrase value);

/* A remark below one of its rows; nothing if it is "". */
void hd_add_limit_note(hd_flow *flow, double key_width, const char *note, hd_colour colour);

/* Why a limit is undecided, in a customer's words. */
const char *hd_why_undecided(hd_canvas *canvas, const hd_warnings *warnings,
                             const hd_judgement *judged);

/* U: the larger of the one stated with the limit and that of the trials. NaN without either.
   `item` may be NULL. */
double hd_expanded_uncertainty(const hd_limit *limit, const hd_measurand *item);

/* What U from trials means, and what it leaves out. `propagated` is a result's. */
const char *hd_budget_note(hd_canvas *canvas, unsigned propagated);

/* A column of numbers, headed by their name and unit. */
hd_column hd_column_for(hd_canvas *canvas, const char *name, hd_shown_unit unit);

/* For figures: whose band and lengths they show, if callouts leave that open; otherwise "". */
const char *hd_callout_shown(hd_canvas *canvas, const hd_settings *settings,
                             const hd_callout_readings *callouts);

/* Sets a note below figures of that height, so that no page break parts them. Returns the height
   of both. */
double hd_with_note(hd_canvas *canvas, hd_rect box, double height, const char *note);

#endif
