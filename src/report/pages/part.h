/* The blocks of a part's report that have files of their own. The subject is an hd_figure_data. */
#ifndef HD_REPORT_PAGES_PART_H
#define HD_REPORT_PAGES_PART_H

#include "report/pages/report.h"

static inline const hd_result *hd_result_of(const hd_report *report)
{
    return ((const hd_figure_data *)report->subject)->result;
}

hd_block_adder hd_verdict_block, hd_values_block, hd_parameters_block, hd_largest_block;

/* The decision rule in words; NULL without limits. */
const char *hd_decision_rule(hd_canvas *canvas, const hd_judgements *judgements);

/* Says why the data lacks something of `needs`, once in a section, and returns whether it does. */
bool hd_explain_lack(hd_flow *flow, const hd_figure_data *data, unsigned needs);

/* An uncertainty, to two significant digits in the unit that tables show. */
static inline hd_short_text hd_uncertainty_shown(double standard, hd_unit unit)
{
    return hd_rounded(standard * hd_unit_of(unit)->factor, 2);
}

#endif
