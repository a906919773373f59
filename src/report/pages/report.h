/* What all kinds of report share: their making, and their common blocks. */
#ifndef HD_REPORT_PAGES_REPORT_H
#define HD_REPORT_PAGES_REPORT_H

#include "report/pages/layout.h"

typedef struct {
    char *key, *value;
} hd_stated_fact;

struct hd_report {
    hd_job job;
    hd_layout layout;
    hd_phrase title;
    const char *name; /* of what it is about; may be NULL */
    struct {
        char text[256];
    } own_name; /* for a `name` that nothing else holds */
    const void *subject;
    const hd_block *blocks;
    size_t block_count;
    bool has_appendix;     /* with the doubts as the analysis wrote them */
    hd_stated_fact *facts; /* part, lot, laboratory and so on */
    size_t fact_count, fact_capacity;
    hd_text fingerprint; /* what tells it from other reports of the same second */
};

/* Starts the job and reads the layout. hd_report_finish() must follow, after a failure too. */
hd_status hd_report_start(const hd_settings *settings, const void *subject, const char *path,
                          hd_error *error, hd_report *report);

/* Writes the report if `status` is HD_OK, frees it, and returns the first failure. */
hd_status hd_report_finish(hd_report *report, const char *path, hd_status status);

typedef struct {
    const hd_workpiece *part;
    hd_doubts doubts; /* its own and its measurements'; the caller clears them */
} hd_workpiece_subject;

/* Each gives a started report its title, facts and blocks. */
hd_status hd_part_report(hd_report *report, const hd_result *result, hd_figure_data *data);
hd_status hd_workpiece_report(hd_report *report, const hd_workpiece *part,
                              const hd_settings *settings, hd_workpiece_subject *subject);
void hd_lot_report(hd_report *report, const hd_lot *lot, const hd_settings *settings);
void hd_calibration_report(hd_report *report, const hd_instrument *instrument,
                           const hd_settings *settings);
void hd_validation_report(hd_report *report, const hd_verification *verification,
                          const hd_settings *settings);

/* Frees a report that is not to be written, and passes `status` on. */
hd_status hd_report_clear(hd_report *report, hd_status status);

/* Chooses the unit of heights, if that was left to "auto". */
static inline void hd_report_settle_units(hd_report *report, hd_height_count heights)
{
    report->layout.wording.units = hd_settled_units(report->layout.wording.units, heights);
}

/* Whether one of its blocks is added by that function. */
bool hd_report_has(const hd_report *report, hd_block_adder *add);

/* A later value replaces an earlier one. NULL states nothing. */
void hd_report_state(hd_report *report, const char *key, const char *value);

/* States each value of the setting "meta". */
void hd_report_state_meta(hd_report *report, const hd_settings *settings);

/* NULL if it is not stated, or empty. */
const char *hd_report_fact(const hd_report *report, const char *key);

hd_block_adder hd_title_block, hd_text_block, hd_page_break_block, hd_signature_block;

/* The facts that were stated, followed by `more` of the report's own, in two columns. */
void hd_add_identity(hd_flow *flow, const hd_report *report, const char *const (*more)[2],
                     size_t count);

/* Labels and values, in two columns. An empty value is left out. */
void hd_add_pairs(hd_flow *flow, const char *const (*items)[2], size_t count);

/* One such pair, across both columns. */
void hd_add_wide_pair(hd_flow *flow, const char *label, const char *value);

/* A labelled line; nothing if `value` is NULL. */
void hd_add_fact(hd_flow *flow, const char *label, const char *value);

/* The same in small type, and for a file with its checksum. */
void hd_add_fine_print(hd_flow *flow, const char *label, const char *value);
void hd_add_file(hd_flow *flow, const char *file, const char *sha256);

/* Sentences, numbered from `first`. */
void hd_add_list(hd_flow *flow, const hd_notes *notes, size_t first, hd_colour colour);

/* The end of every record: software, layout, identifier and time of issue. */
void hd_add_issue(hd_flow *flow, const hd_report *report);

/* The answer of a report, in a band across the page. */
void hd_add_banner(hd_flow *flow, hd_verdict verdict, const char *word, const char *text);

/* The word and the colour of a verdict. */
const char *hd_verdict_word(const hd_canvas *canvas, hd_verdict verdict);
hd_colour hd_verdict_colour(hd_verdict verdict);

static inline hd_font hd_verdict_font(hd_verdict verdict)
{
    return (hd_font){HD_FONT_BODY.size, hd_verdict_colour(verdict), true};
}

/* Where a value lies in its tolerance. Bounds may be infinite, and the rest NaN. */
typedef struct {
    double lower, upper, guard_band;
    double value, low, high; /* with its interval */
    hd_verdict verdict;
} hd_tolerance;

void hd_draw_tolerance(hd_canvas *canvas, double x, double y, double width, hd_tolerance tolerance);

/* The last part of a path. */
const char *hd_base_name(const char *path);

/* The width for a column of keys, grown for one more. */
double hd_key_width(hd_canvas *canvas, double width, const char *key);

#endif
