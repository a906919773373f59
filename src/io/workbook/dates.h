/* Dates in a workbook are numbers of days, and only a cell's style tells them from others. They
   matter because a spreadsheet turns a height such as 1.5 into the 1st of May. */
#ifndef HD_IO_WORKBOOK_DATES_H
#define HD_IO_WORKBOOK_DATES_H

#include "io/containers/xml.h"

typedef struct {
    hd_text styles; /* a byte for each: whether it shows a date or a time */
    bool from_1904; /* the day from which the workbook counts */
} hd_date_styles;

/* From the text of styles.xml. The caller frees out->styles.data, after a failure too. */
hd_status hd_read_date_styles(hd_job *job, hd_bytes xml, hd_date_styles *out);

static inline bool hd_is_date_style(const hd_date_styles *dates, size_t style)
{
    return style < dates->styles.size && dates->styles.data[style];
}

/* "2024-02-29T13:58:02"; empty for a number that no date has. */
hd_short_text hd_date_of_days(const hd_date_styles *dates, double days);

#endif
