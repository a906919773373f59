/* One row a part (RFC 4180, UTF-8), in SI units. */
#include <string.h>

#include "export/lot.h"

/* An apostrophe goes before whatever a spreadsheet would take for a formula. Where the list
   separator is a semicolon, a cell may also start after one. */
static void write_quoted(hd_output *out, const char *text)
{
    bool at_start = true;
    for (const char *c = text; *c; c++) {
        if (at_start && strchr("=+-@", *c))
            hd_output_text(out, "'");
        hd_output_write(out, c, 1);
        if (*c == '"')
            hd_output_write(out, c, 1);
        at_start = *c == ';' || (at_start && (*c == ' ' || *c == '"'));
    }
}

static void write_cell(hd_output *out, const char *text, const char *after)
{
    if (text && *text) {
        hd_output_text(out, "\"");
        write_quoted(out, text);
        hd_output_text(out, "\"");
    }
    hd_output_text(out, after);
}

static void write_heading(hd_output *out, const hd_lot *lot)
{
    hd_output_text(out, "file,verdict,");
    for (size_t c = 0; c < lot->column_count; c++) {
        hd_output_text(out, "\"");
        write_quoted(out, lot->columns[c].key);
        hd_output_format(out, " [%s]\",", hd_unit_of(lot->columns[c].unit)->si);
    }
    for (size_t i = 0; i < lot->meta.count; i++) {
        hd_output_text(out, "\"meta.");
        write_quoted(out, lot->meta.items[i].name);
        hd_output_text(out, "\",");
    }
    hd_output_text(out, "date,sha256,warnings,error,doubts\r\n");
}

hd_status hd_lot_csv(hd_job *job, hd_output *out, const hd_lot *lot)
{
    (void)job;
    write_heading(out, lot);
    for (size_t i = 0; i < lot->part_count; i++) {
        const hd_lot_part *part = &lot->parts[i];
        write_cell(out, part->file, ",");
        hd_output_format(out, "%s,", hd_lot_outcome_name(part->outcome));
        for (size_t c = 0; c < lot->column_count; c++) {
            double value = hd_lot_value(part, c);
            hd_output_format(out, "%s,", isnan(value) ? "" : hd_exact(value).text);
        }
        for (size_t k = 0; k < lot->meta.count; k++)
            write_cell(out, lot->meta.items[k].value, ",");
        write_cell(out, part->date, ",");
        write_cell(out, part->sha256, ",");
        write_cell(out, part->warnings, ",");
        write_cell(out, part->error, ",");
        write_cell(out, part->doubts, "\r\n");
    }
    return HD_OK;
}
