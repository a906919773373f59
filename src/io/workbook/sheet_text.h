/* A sheet as text, so that one reader decides what every table means. */
#ifndef HD_IO_WORKBOOK_SHEET_TEXT_H
#define HD_IO_WORKBOOK_SHEET_TEXT_H

#include "io/workbook/sheet.h"

/* Refuses a sheet that is empty, lacks a formula's value, or has too long a text. The other
   functions need one that has passed. */
hd_status hd_check_sheet(hd_reading *reading, const hd_sheet *sheet);

/* Appends the sheet with tabs between its cells; line N is row N. Refuses scattered numbers. */
hd_status hd_sheet_as_text(hd_reading *reading, const hd_sheet *sheet, hd_text *out);

/* Appends one cell, with spaces for its tabs and line ends. */
void hd_append_sheet_cell(hd_text *out, const hd_sheet *sheet, const hd_sheet_cell *cell);

#endif
