/* What a cell holds, and what a line's cells add up to. */
#ifndef HD_IO_TEXT_CELL_H
#define HD_IO_TEXT_CELL_H

#include <math.h>

#include "io/decimal.h"

/* The value of an empty cell. A word for a gap, such as "Bad", gives NaN. */
#define HD_EMPTY INFINITY

/* False for text. Adds the decimal mark that a number has, or implies, to *marks. */
bool hd_cell_value(hd_span cell, char separator, double *value, unsigned *marks);

/* How many cells of each kind a line has. */
typedef struct {
    size_t cells;
    size_t filled; /* cells up to the last that is not empty */
    size_t numbers, gaps, texts;
    hd_span first_text;
    size_t first_text_column;
} hd_census;

hd_census hd_take_census(hd_span line, char separator);

/* Whether a line with text in it may be a damaged row of a table of `columns`, rather than a title
   or a remark. Such a line is never passed over. */
bool hd_resembles_row(hd_span line, char separator, size_t columns);

bool hd_is_comment(hd_span line);

/* Whether a digit follows any signs and points at the start of `text`. */
bool hd_starts_like_number(const char *text);

/* A mark between thousands has this many digits after it. */
enum { HD_GROUP_DIGITS = 3 };

#endif
