/* Lines that are no plain row of numbers: their cells, and whether they may end a table. */
#ifndef HD_IO_TEXT_ROW_H
#define HD_IO_TEXT_ROW_H

#include "io/text/text_file.h"

/* A row may lack trailing separators, but not more than half. So the size of a text bounds that
   of its table. */
static inline bool hd_is_too_short(size_t cells, size_t width)
{
    return 2 * cells < width;
}

typedef struct {
    size_t cells, filled, first_empty;
    hd_span fault; /* a cell that is text, or beyond the table's width */
} hd_row_shape;

/* Any line. It stops at a fault, and `row` may be NULL. */
hd_row_shape hd_parse_cells(const hd_text_file *file, hd_span line, size_t width, double *row,
                            unsigned *marks);

/* Says what is wrong with the line that starts at `at`. */
hd_status hd_refuse_row(hd_text_file *file, const char *at);

/* The line that stopped the table is a fault, unless it starts a footer, or a further channel
   after a complete table. */
hd_status hd_judge_stop(hd_text_file *file, const char *stop);

#endif
