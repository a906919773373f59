/* One row a part (RFC 4180, UTF-8), in SI units. */

#include "export/csv.h"
#include "export/lot.h"

static void write_cell(const hd_csv *csv, const char *text, const char *after)
{
    if (text && *text)
        hd_csv_text(csv, "", text, "");
    hd_csv_put(csv, after);
}

static void write_heading(const hd_csv *csv, const hd_lot *lot)
{
    hd_csv_put(csv, "file,verdict,");
    for (size_t c = 0; c < lot->column_count; c++) {
        hd_short_text unit;
        hd_format(unit.text, sizeof unit.text, " [%s]", hd_unit_of(lot->columns[c].unit)->si);
        hd_csv_text(csv, "", lot->columns[c].key, unit.text);
        hd_csv_put(csv, ",");
    }
    for (size_t i = 0; i < lot->meta.count; i++) {
        hd_csv_text(csv, "meta.", lot->meta.items[i].name, "");
        hd_csv_put(csv, ",");
    }
    hd_csv_put(csv, "date,sha256,warnings,error,doubts\r\n");
}

static void write_table(const hd_csv *csv, const hd_lot *lot)
{
    write_heading(csv, lot);
    for (size_t i = 0; i < lot->part_count; i++) {
        const hd_lot_part *part = &lot->parts[i];
        write_cell(csv, part->file, ",");
        hd_csv_format(csv, "%s,", hd_lot_outcome_name(part->outcome));
        for (size_t c = 0; c < lot->column_count; c++) {
            double value = hd_lot_value(part, c);
            hd_csv_format(csv, "%s,", isnan(value) ? "" : hd_exact(value).text);
        }
        for (size_t k = 0; k < lot->meta.count; k++)
            write_cell(csv, lot->meta.items[k].value, ",");
        write_cell(csv, part->date, ",");
        write_cell(csv, part->sha256, ",");
        write_cell(csv, part->warnings, ",");
        write_cell(csv, part->error, ",");
        write_cell(csv, part->doubts, "\r\n");
    }
}

hd_status hd_lot_csv(hd_job *job, hd_output *out, const hd_lot *lot)
{
    (void)job;
    hd_csv csv = hd_csv_start(out, false);
    write_table(&csv, lot);
    return HD_OK;
}

hd_status hd_lot_csv_semicolon(hd_job *job, hd_output *out, const hd_lot *lot)
{
    (void)job;
    hd_csv csv = hd_csv_start(out, true);
    write_table(&csv, lot);
    return HD_OK;
}
