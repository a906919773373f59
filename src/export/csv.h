/* Results as CSV, in the two styles of the setting "csv-style". Writers think in commas and decimal
   points, and these functions turn them into semicolons and decimal commas. */
#ifndef HD_EXPORT_CSV_H
#define HD_EXPORT_CSV_H

#include "base/file.h"

typedef struct {
    hd_output *out;
    bool has_semicolons;
} hd_csv;

bool hd_wants_semicolons(const hd_settings *settings);

/* With semicolons, a file starts with a byte-order mark, by which Excel knows UTF-8. */
hd_csv hd_csv_start(hd_output *out, bool has_semicolons);

/* For numbers, separators and our own words: each comma separates, and each point marks decimals.
   One call formats at most a short row. */
void hd_csv_put(const hd_csv *csv, const char *text);
void hd_csv_format(const hd_csv *csv, const char *format, ...) HD_PRINTF(2, 3);

/* A cell in quotes, which no spreadsheet takes for a formula. `before` and `after` are ours. */
void hd_csv_text(const hd_csv *csv, const char *before, const char *text, const char *after);

#endif
