/* The cells of one sheet that hold something. */
#ifndef HD_IO_WORKBOOK_SHEET_H
#define HD_IO_WORKBOOK_SHEET_H

#include "io/workbook/workbook.h"

typedef struct {
    uint32_t row;    /* from 0 */
    uint16_t column; /* from 0 */
    bool is_number;  /* also one that is stored as text */
    bool is_shared;  /* its text is in the workbook's strings, not in the sheet's */
    size_t text;     /* an offset; see hd_sheet_cell_text() */
} hd_sheet_cell;

typedef struct {
    const hd_workbook *book;
    hd_sheet_cell *cells; /* row by row, from the left */
    size_t count, capacity, numbers;
    hd_text strings;
    hd_short_text unsaved; /* the address of the first formula without a value, or empty */
} hd_sheet;

/* Free `out` after a failure too. */
hd_status hd_sheet_load(hd_workbook *book, const hd_sheet_entry *entry, hd_sheet *out);
void hd_sheet_free(hd_sheet *sheet);

/* A number with all of its stored digits, a date in ISO 8601, or else what the cell shows. */
const char *hd_sheet_cell_text(const hd_sheet *sheet, const hd_sheet_cell *cell);

/* "B3" for row 2 and column 1. */
hd_short_text hd_cell_address(size_t row, size_t column);

#endif
