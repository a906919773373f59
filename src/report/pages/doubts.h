/* Doubts in the report of a part or a lot. */
#ifndef HD_REPORT_PAGES_DOUBTS_H
#define HD_REPORT_PAGES_DOUBTS_H

#include "export/doubts.h"
#include "report/pages/report.h"

/* Each with its code, parameters and remedy, numbered from `first` in the order of
   hd_doubt_shown(). Without parameters, none is said to bear on any. `brief` says the same in
   less room. */
void hd_add_doubts(hd_flow *flow, const hd_doubts *doubts, const hd_judgements *limits,
                   size_t parameter_count, size_t first, bool brief);

/* The numbers of the doubts that bear on a parameter, such as "1, 3"; or "". */
const char *hd_doubt_numbers(hd_canvas *canvas, const hd_result *result, const char *key);

/* The codes of those that block, each once; or "". */
const char *hd_blocking_codes(hd_canvas *canvas, const hd_result *result);

/* Appends an item to *list, which starts as "". */
static inline void hd_enlist(hd_canvas *canvas, const char **list, const char *item)
{
    *list = hd_print(canvas, "%s%s%s", *list, **list ? ", " : "", item);
}

#endif
