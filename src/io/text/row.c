#include "io/text/row.h"

#include <string.h>

#include "io/text/dialect.h"
#include "io/text/fact.h"

/* Named coordinates make text in the other columns harmless. */
static bool may_hold_text(const hd_text_file *file, size_t column)
{
    const hd_names *names = &file->names;
    hd_role role = column < names->count ? names->columns[column].role : HD_COLUMN_Z;
    return (role == HD_COLUMN_OTHER || role == HD_COLUMN_INDEX) && hd_names_coordinates(names);
}

hd_row_shape hd_parse_cells(const hd_text_file *file, hd_span line, size_t width, double *row,
                            unsigned *marks)
{
    hd_row_shape shape = {.first_empty = SIZE_MAX};
    for (hd_span cell; hd_next_cell(&line, file->separator, &cell); shape.cells++) {
        double value;
        bool known = hd_cell_value(cell, file->separator, &value, marks);
        if (cell.at < cell.end &&
            (shape.cells >= width || !(known || may_hold_text(file, shape.cells)))) {
            shape.fault = cell;
            break;
        }
        if (cell.at < cell.end)
            shape.filled = shape.cells + 1;
        else if (shape.first_empty == SIZE_MAX)
            shape.first_empty = shape.cells;
        if (row && shape.cells < width)
            row[shape.cells] = known ? value : NAN;
    }
    /* A shorter line is no row, and filling for each of many would take quadratic time. */
    for (size_t i = shape.cells; row && i < width && !hd_is_too_short(shape.cells, width); i++)
        row[i] = HD_EMPTY;
    return shape;
}

hd_status hd_refuse_row(hd_text_file *file, const char *at)
{
    hd_span rest = {at, file->text.end}, line = hd_next_line(&rest);
    unsigned marks = 0;
    hd_row_shape shape = hd_parse_cells(file, line, file->width, NULL, &marks);
    size_t number = hd_line_at(file, at), cells = hd_take_census(line, file->separator).cells;
    bool last = hd_span_size(hd_next_filled_line(&rest)) == 0;
    if (last && cells < file->width)
        return hd_fail(file->reading->job, HD_ETRUNCATED,
                       "the file is truncated: its last row, line %zu, has %zu of %zu cells",
                       number, cells, file->width);
    if (shape.fault.at && shape.cells < file->width)
        return hd_malformed(file->reading,
                            "line %zu, column %zu: \"%s\" is not a number; correct it, or write "
                            "NaN for a gap%s",
                            number, shape.cells + 1, hd_excerpt(shape.fault).text,
                            file->separator == ' ' && hd_span_has(shape.fault, ',')
                                ? " (commas cannot be both decimal marks and separators)"
                                : "");
    return hd_malformed(file->reading,
                        "line %zu has %zu cells between %s, but the first row, line %zu, has %zu; "
                        "every row needs the same number, with NaN for a gap",
                        number, cells, hd_separator_name(file->separator),
                        hd_line_at(file, file->body.at), file->width);
}

static bool starts_like_row(const hd_text_file *file, hd_span line)
{
    hd_span rest = line, cell;
    if (!hd_next_cell(&rest, file->separator, &cell))
        return false;
    hd_string text = hd_plain(cell);
    enum { LONGEST_LEAD = 3 }; /* a quote, a sign and a point */
    size_t lead = strspn(text.text, "\"+-.");
    bool is_value = hd_take_census(cell, file->separator).texts == 0;
    bool starts_like_number = lead <= LONGEST_LEAD && hd_is_digit(text.text[lead]);
    bool cut_after_sign = lead == 1 && text.text[1] == '\0';
    return is_value || *cell.at == '\0' || starts_like_number || cut_after_sign;
}

hd_status hd_judge_stop(hd_text_file *file, const char *stop)
{
    hd_span rest = {stop, file->text.end}, line = hd_next_line(&rest);
    const hd_header *header = &file->header;
    bool complete = header->nx * header->ny == file->table.rows * file->table.columns;
    bool next_channel = hd_is_comment(line) && hd_states_fact(line) && header->width > 0;
    if (file->table.columns == 0 || starts_like_row(file, line) ||
        (!complete && hd_resembles_row(line, file->separator, file->width)))
        return hd_refuse_row(file, stop);
    while (!complete && !next_channel && rest.at < rest.end) {
        hd_span more = hd_next_line(&rest);
        if (hd_is_numeric_line(more) || hd_take_census(more, file->separator).numbers >= 2)
            return hd_malformed(file->reading,
                                "line %zu: \"%s\" is not a row of numbers, yet more rows follow; "
                                "correct or remove it, and keep one table to a file",
                                hd_line_at(file, stop), hd_excerpt(line).text);
    }
    bool closes_markdown = hd_span_starts(line, "```"),
         ends_dos_file = hd_span_starts(line, "\x1A");
    if (!closes_markdown && !ends_dos_file)
        hd_warn(file->reading->job, HD_DOUBT_DAMAGED_FILE,
                "The table ends before line %zu (\"%s\"); the rest was not read.",
                hd_line_at(file, stop), hd_excerpt(line).text);
    return HD_OK;
}
