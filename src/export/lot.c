/* The statistics of a lot as JSON and as text, and the choice among its formats. */
#include "export/lot.h"

#include <string.h>

#include "base/memory.h"
#include "export/json.h"
#include "export/result.h"
#include "export/wrap.h"

static json_t *facts_json(const hd_lot_facts *facts)
{
    json_t *object = json_object();
    for (size_t i = 0; i < facts->count; i++)
        object = hd_json_with(object, facts->items[i].name, json_string(facts->items[i].value));
    return object;
}

static json_t *column_json(const hd_lot_column *column)
{
    const hd_lot_statistics *s = &column->statistics;
    const struct {
        const char *key;
        double value;
    } numbers[] = {
        {"mean", s->mean},        {"deviation", s->deviation}, {"min", s->min}, {"max", s->max},
        {"lower", column->lower}, {"upper", column->upper},    {"cp", s->cp},   {"cpk", s->cpk}};
    json_t *object = json_pack("{s:s, s:I, s:I}", "unit", hd_unit_of(column->unit)->si, "count",
                               (json_int_t)s->count, "outside", (json_int_t)s->outside);
    for (size_t i = 0; i < HD_COUNT(numbers); i++)
        object = hd_json_with(object, numbers[i].key, hd_json_number(numbers[i].value));
    return object;
}

static hd_status write_json(hd_job *job, hd_output *out, const hd_lot *lot)
{
    json_t *parts = json_pack("{s:I}", "total", (json_int_t)lot->part_count);
    for (hd_lot_outcome k = 0; k < HD_LOT_OUTCOMES; k++)
        parts = hd_json_with(parts, k == HD_LOT_UNJUDGED ? "unjudged" : hd_lot_outcome_name(k),
                             json_integer((json_int_t)lot->outcomes[k]));
    json_t *columns = json_object();
    for (size_t c = 0; c < lot->column_count; c++)
        columns = hd_json_with(columns, lot->columns[c].key, column_json(&lot->columns[c]));
    json_t *codes = json_object();
    for (size_t k = 0; k < lot->code_count; k++)
        codes = hd_json_with(codes, lot->codes[k].name,
                             json_pack("{s:I, s:I}", "parts", (json_int_t)lot->codes[k].parts,
                                       "undecided", (json_int_t)lot->codes[k].undecided));
    json_t *document =
        json_pack("{s:s, s:s?, s:o, s:o, s:s, s:o, s:o}", "schema", "hilldale.lot/1", "software",
                  lot->software, "meta", facts_json(&lot->meta), "parts", parts, "deviation_method",
                  HD_LOT_DEVIATION, "parameters", columns, "doubts_of_parts", codes);
    document = hd_json_with_doubts(document, &lot->doubts);
    hd_status status = hd_json_emit(job, out, document, JSON_INDENT(2));
    hd_output_text(out, "\n");
    return status;
}

static hd_short_text shown(double value, double factor)
{
    return isnan(value) ? (hd_short_text){"-"} : hd_rounded(value * factor, 5);
}

/* Rounded down as in the report, so that 1.329 does not read as 1.33. */
static hd_short_text capability(double index)
{
    hd_short_text shown = {"-"};
    if (!isnan(index))
        hd_format(shown.text, sizeof shown.text, "%.2f", floor(index * 100 + 1e-9) / 100);
    return shown;
}

static void write_row(hd_output *out, const hd_lot_column *column, size_t key_width)
{
    const hd_lot_statistics *s = &column->statistics;
    const hd_unit_info *unit = hd_unit_of(column->unit);
    hd_output_format(out, "  %s%*s %6zu %12s %12s %7s %7s%s%s\n", column->key,
                     (int)(key_width - hd_text_width(column->key)), "", s->count,
                     shown(s->mean, unit->factor).text, shown(s->deviation, unit->factor).text,
                     capability(s->cp).text, capability(s->cpk).text, *unit->shown ? "  " : "",
                     unit->shown);
}

static void write_codes(hd_output *out, const hd_lot *lot)
{
    enum { MEANING_COLUMN = 45 };
    if (lot->code_count > 0)
        hd_output_format(out, "\n  %-22s %7s %10s\n", "Warnings of the parts", "Parts",
                         "Undecided");
    for (size_t k = 0; k < lot->code_count; k++) {
        const hd_lot_code *code = &lot->codes[k];
        hd_doubt_code known = hd_doubt_called(code->name);
        char counts[96];
        hd_format(counts, sizeof counts, "  %-22.40s %7zu %10zu", code->name, code->parts,
                  code->undecided);
        hd_wrap_paragraph(out, counts, MEANING_COLUMN,
                          known < HD_DOUBT_CODES ? hd_doubt_kinds[known].summary : "");
    }
}

static hd_status write_text(hd_job *job, hd_output *out, const hd_lot *lot)
{
    (void)job;
    static const char *const outcomes[] = {"pass", "fail", "undecided", "without limits",
                                           "not analysed"};
    hd_output_format(out, "%zu part%s", lot->part_count, lot->part_count == 1 ? "" : "s");
    for (size_t k = 0, listed = 0; k < HD_LOT_OUTCOMES; k++)
        if (lot->outcomes[k] > 0)
            hd_output_format(out, "%s %zu %s", listed++ ? "," : ":", lot->outcomes[k], outcomes[k]);
    hd_output_text(out, "\n");
    size_t width = 8;
    for (size_t c = 0; c < lot->column_count; c++)
        if (hd_text_width(lot->columns[c].key) > width)
            width = hd_text_width(lot->columns[c].key);
    if (lot->column_count > 0) {
        hd_output_format(out, "\n  %*s %6s %12s %12s %7s %7s\n", (int)width, "", "Parts", "Mean",
                         "Deviation", "Cp", "Cpk");
        for (size_t c = 0; c < lot->column_count; c++)
            write_row(out, &lot->columns[c], width);
        hd_output_text(out, "\nCp and Cpk use the " HD_LOT_DEVIATION ".\n");
    }
    write_codes(out, lot);
    hd_doubts_text(out, &lot->doubts, NULL, lot->column_count);
    return HD_OK;
}

hd_status hd_export_lot(hd_job *job, const hd_lot *lot, const char *format, const char *path)
{
    static const struct {
        const char *name;
        hd_status (*write)(hd_job *job, hd_output *out, const hd_lot *lot);
        hd_kind kind;
    } formats[] = {{"csv", hd_lot_csv, HD_KIND_LOT_TABLE},
                   {"csv-semicolon", hd_lot_csv_semicolon, HD_KIND_LOT_TABLE},
                   {"dfq", hd_lot_qdas, HD_KIND_QDAS},
                   {"json", write_json, HD_KIND_JSON},
                   {"text", write_text, HD_KIND_TEXT}};
    for (size_t i = 0; i < HD_COUNT(formats); i++) {
        if (strcmp(format, formats[i].name) != 0)
            continue;
        hd_output out;
        hd_status status = hd_output_open(job, path, formats[i].kind, &out);
        return status == HD_OK ? hd_output_close(job, &out, formats[i].write(job, &out, lot))
                               : status;
    }
    return hd_fail(job, HD_EINVAL,
                   "a lot has no format '%.200s'; use csv, csv-semicolon, dfq, json or text",
                   format);
}
