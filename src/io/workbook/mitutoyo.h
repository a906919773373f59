/* The workbooks of Mitutoyo Surftest. Their sheet of data has results in column A, settings in B,
   and the profile in E and F. A second sheet, the certificate, repeats the settings. */
#ifndef HD_IO_WORKBOOK_MITUTOYO_H
#define HD_IO_WORKBOOK_MITUTOYO_H

#include "io/workbook/sheet.h"

bool hd_is_mitutoyo_sheet(const hd_sheet *sheet);

/* Appends the profile as a table with units. Sets the descriptions of reading->source, and
   `stated` to what the workbook says of the profile. */
hd_status hd_mitutoyo_as_text(hd_reading *reading, hd_workbook *book, const hd_sheet *data,
                              hd_text *out, hd_stated_profile *stated);

#endif
