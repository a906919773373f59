/* Which character separates the cells of a table. */
#ifndef HD_IO_TEXT_DIALECT_H
#define HD_IO_TEXT_DIALECT_H

#include "io/span.h"

/* Whether some separator leaves only numbers and gaps in `line`, with at least one number. */
bool hd_is_numeric_line(hd_span line);

/* From the first lines of `rows`: one of ; | , and tab, or ' ' for runs of spaces and tabs. */
char hd_find_separator(hd_span rows);

const char *hd_separator_name(char separator);

#endif
