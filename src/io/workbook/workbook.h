/* An Excel workbook (.xlsx): a ZIP archive of XML, with the texts of all sheets in one member. */
#ifndef HD_IO_WORKBOOK_WORKBOOK_H
#define HD_IO_WORKBOOK_WORKBOOK_H

#include "io/workbook/dates.h"

typedef struct {
    char name[128], relation[64], member[256];
    bool is_hidden;
} hd_sheet_entry;

typedef struct {
    hd_archive archive;
    hd_sheet_entry *sheets; /* in the order of their tabs, without those that are charts */
    size_t sheet_count, sheet_capacity;
    hd_text strings; /* each ends in NUL */
    size_t *string_starts, string_count, string_capacity;
    hd_date_styles dates;
} hd_workbook;

/* Reads all but the sheets' cells. Close it after a success. */
hd_status hd_workbook_open(hd_reading *reading, hd_workbook *out);
void hd_workbook_close(hd_workbook *book);

/* The sheet of that name, in any case; or NULL. */
const hd_sheet_entry *hd_workbook_sheet(const hd_workbook *book, const char *name);

/* Unpacks a member, and walks through it. */
hd_status hd_workbook_walk(hd_workbook *book, const char *member, hd_xml_visitor visitor);

#endif
