/* Doubts in a report. A customer reads one warning for each code, in the words of its label. What
   the analysis itself wrote, with its command options, is for the appendix. */
#ifndef HD_REPORT_PAGES_DOUBTS_H
#define HD_REPORT_PAGES_DOUBTS_H

#include "report/pages/report.h"

/* The codes of some doubts, those that leave a limit undecided first. */
typedef struct {
    const hd_doubts *doubts;
    const hd_judgements *limits; /* NULL stands for a limit on every key */
    size_t parameter_count;      /* with 0, no warning is said to bear on any */
    size_t first;                /* the number of the first */
    hd_doubt_code codes[HD_DOUBT_CODES];
    size_t count;
} hd_warnings;

/* The code of the warning that stands for such a doubt. It is another where both would tell a
   customer the same. */
hd_doubt_code hd_warning_code(const hd_doubts *doubts, hd_doubt_code code);

hd_warnings hd_warnings_of(const hd_doubts *doubts, const hd_judgements *limits,
                           size_t parameter_count);

/* Whether the index-th bears on a parameter, or with `blocking` leaves its limits undecided. */
bool hd_warning_names(const hd_warnings *warnings, size_t index, const char *key, bool blocking);

/* The numbers of those that do, such as "1, 3"; or "". */
const char *hd_warning_numbers(hd_canvas *canvas, const hd_warnings *warnings, const char *key,
                               bool blocking);

/* The index-th, with its number and its parameters. A report without an appendix adds what the
   analysis found. With `brief` that replaces the label, in smaller type. */
void hd_add_warning(hd_flow *flow, const hd_report *report, const hd_warnings *warnings,
                    size_t index, bool brief);

/* For the appendix: each doubt with its number, code, own sentence and remedy; and one such row. */
void hd_add_remedies(hd_flow *flow, const hd_warnings *warnings);
void hd_add_remedy(hd_flow *flow, const char *subject, const char *text);

/* What a code means to a customer; NULL if no label says so. */
const char *hd_code_meaning(const hd_canvas *canvas, const char *code);

bool hd_names_an_option(const char *text);

/* `text` without the clauses that name a command option. It may be "". */
const char *hd_without_options(hd_canvas *canvas, const char *text);

/* The same for why something has no value or no verdict, which is never "". */
const char *hd_plain_reason(hd_canvas *canvas, const char *reason);

/* Appends an item to *list, which starts as "". */
static inline void hd_enlist(hd_canvas *canvas, const char **list, const char *item)
{
    *list = hd_print(canvas, "%s%s%s", *list, **list ? ", " : "", item);
}

#endif
