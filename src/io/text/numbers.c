/* Numbers that parse, yet may not be what was meant. */
#include <string.h>

#include "io/text/spelling.h"
#include "io/text/text_file.h"

/* The first cell whose decimal mark is `mark`; empty if there is none. */
static hd_span find_mark(const hd_text_file *file, unsigned mark)
{
    hd_span rows = {file->x_axis.at ? file->x_axis.at : file->table.text.at, file->table.text.end};
    while (rows.at < rows.end) {
        hd_span line = hd_next_line(&rows);
        for (hd_span cell; hd_next_cell(&line, file->separator, &cell);) {
            double value;
            unsigned marks = 0;
            if (hd_cell_value(cell, file->separator, &value, &marks) && (marks & mark) != 0)
                return cell;
        }
    }
    return rows;
}

static hd_status refuse_two_marks(hd_text_file *file)
{
    hd_span point = find_mark(file, HD_MARK_POINT), comma = find_mark(file, HD_MARK_COMMA);
    return hd_malformed(file->reading,
                        "\"%s\" in line %zu has a decimal point and \"%s\" in line %zu a decimal "
                        "comma, or one of them separates thousands; save the numbers with one "
                        "decimal mark and no thousands separator",
                        hd_excerpt(point).text, hd_line_at(file, point.at), hd_excerpt(comma).text,
                        hd_line_at(file, comma.at));
}

/* As "12,345" could, but not "0,345" or "12,34". */
static bool could_be_thousands(hd_span cell, char mark)
{
    if (hd_is_sign(*cell.at))
        cell.at++;
    enum { GROUP = 1 + HD_GROUP_DIGITS }; /* with its mark */
    size_t size = hd_span_size(cell);
    if (size <= GROUP || size > HD_GROUP_DIGITS + GROUP || *cell.at == '0')
        return false;
    const char *group = cell.end - GROUP;
    return group[0] == mark && hd_is_digit(group[1]) && hd_is_digit(group[2]) &&
           hd_is_digit(group[3]);
}

/* A bit for each column. Those of a wide table share the bits in turn. */
typedef uint64_t column_set;

static column_set set_of(size_t column)
{
    enum { BITS = 64 };
    return (column_set)1 << (column % BITS);
}

/* One number that cannot be thousands settles it, which is usually the first. Failing that, whole
   numbers in the same column, as in 987 and 1,012, speak for thousands. */
static hd_status check_thousands(hd_text_file *file, char mark)
{
    enum { LEAST_GROUPED = 1000, NEARLY_GROUPED = 100 };
    column_set marked = 0, whole = 0;
    hd_span example = {0};
    for (hd_span rows = file->table.text; rows.at < rows.end;) {
        hd_span line = hd_next_line(&rows), cell;
        for (size_t column = 0; hd_next_cell(&line, file->separator, &cell); column++) {
            double value;
            unsigned marks = 0;
            if (!hd_cell_value(cell, file->separator, &value, &marks) || !isfinite(value))
                continue;
            if (marks != 0) {
                if (!could_be_thousands(cell, mark))
                    return HD_OK;
                if (!example.at)
                    example = cell;
                marked |= set_of(column);
            } else if (fabs(value) >= LEAST_GROUPED && (marked & set_of(column)) != 0) {
                return HD_OK; /* it would have had the mark too */
            } else if (mark == ',' || fabs(value) >= NEARLY_GROUPED) {
                whole |= set_of(column);
            }
        }
    }
    if (marked & whole)
        return hd_malformed(file->reading,
                            "line %zu: the '%c' in \"%s\" may be a decimal mark or separate "
                            "thousands; save the numbers without a thousands separator, or with "
                            "more than three decimals",
                            hd_line_at(file, example.at), mark, hd_excerpt(example).text);
    if (example.at && mark == ',' && file->separator != ';')
        hd_warn(file->reading->job, HD_DOUBT_SCALE_ASSUMED,
                "Commas, as in \"%s\", were read as decimal marks; they could also separate "
                "thousands.",
                hd_excerpt(example).text);
    return HD_OK;
}

static hd_span last_cell(hd_span line, char separator)
{
    hd_span last = {line.end, line.end};
    for (hd_span cell; hd_next_cell(&line, separator, &cell);)
        last = cell;
    return last;
}

static bool spell_last_cell(hd_span line, char separator, hd_spelling *out)
{
    return hd_spell(last_cell(line, separator), separator, out);
}

/* The decimals that the last cells all have, whatever their column, up to the very last; or 0. */
static size_t decimals_before_last(const hd_text_file *file)
{
    enum { COMPARED = 200 };
    hd_style style = {0};
    for (hd_span rows = file->table.text; rows.at < rows.end && style.count < COMPARED;) {
        hd_span line = hd_last_filled_line(&rows);
        hd_spelling spelling;
        for (hd_span cell; hd_next_cell(&line, file->separator, &cell);)
            if (cell.end < file->text.end && hd_spell(cell, file->separator, &spelling))
                hd_add_spelling(&style, spelling);
    }
    return hd_is_fixed(style) ? style.decimals : 0;
}

/* A file that stops after a separator, in a table that has no other empty cell. */
static bool last_cell_is_lost(const hd_text_file *file)
{
    const hd_table *table = &file->table;
    if (table->text.end != file->text.end || table->text.end[-1] != file->separator ||
        table->rows < 2 || table->columns < 2)
        return false;
    size_t empty = 0;
    for (size_t row = file->x_axis.at ? 1 : 0; row < table->rows; row++)
        for (size_t column = 0; column < table->columns; column++)
            empty += hd_table_row(table, row)[column] == HD_EMPTY ? 1 : 0;
    return empty == 1 && hd_table_row(table, table->rows - 1)[table->columns - 1] == HD_EMPTY;
}

/* A file that ends without a line end may have been cut within its last number. That shows if the
   numbers before it have a fixed number of decimals, or an exponent that this one has lost. */
static bool last_number_is_cut(const hd_text_file *file)
{
    enum { COMPARED = 200, OUTSIZED = 1000 };
    hd_span rows = file->table.text;
    hd_spelling last, above;
    if (rows.end != file->text.end || !strchr("0123456789.", rows.end[-1]) ||
        !spell_last_cell(hd_last_filled_line(&rows), file->separator, &last))
        return false;
    if (last.exponent_digits == 0 && last.decimals < decimals_before_last(file))
        return true;
    hd_style column = {0};
    bool exponents = true;
    double largest = 0;
    for (int i = 0; i < COMPARED && rows.at < rows.end; i++) {
        if (!spell_last_cell(hd_last_filled_line(&rows), file->separator, &above))
            continue;
        hd_add_spelling(&column, above);
        exponents &= above.exponent_digits > last.exponent_digits || above.value == 0;
        largest = fmax(largest, fabs(above.value));
    }
    if (column.count < 2)
        return false;
    bool outsized = fabs(last.value) > OUTSIZED * largest;
    bool lost_exponent =
        exponents && largest > 0 && (outsized || (!column.varies && column.padded));
    bool lost_decimals =
        hd_is_fixed(column) && last.decimals < column.decimals && last.exponent_digits == 0;
    return lost_exponent || lost_decimals;
}

/* Whole numbers between commas, of which only every second is ever negative, are halves of numbers.
 */
static bool alternates_signs(const hd_text_file *file)
{
    const hd_table *table = &file->table;
    enum { LEAST_COLUMNS = 4, LEAST_NEGATIVE = 8 };
    if (!hd_commas_may_be_decimal(file) || table->columns % 2 != 0 ||
        table->columns < LEAST_COLUMNS)
        return false;
    size_t negative = 0;
    for (size_t i = 0; i < table->rows; i++) {
        const double *row = hd_table_row(table, i);
        for (size_t column = 0; column < table->columns; column += 2) {
            double whole_part = row[column], decimals = row[column + 1];
            if (decimals < 0)
                return false;
            if (whole_part < 0)
                negative++;
        }
    }
    return negative >= LEAST_NEGATIVE && file->names.count == 0 &&
           file->header.nx != table->columns;
}

hd_status hd_check_numbers(hd_text_file *file)
{
    unsigned marks = file->table.marks;
    if (marks == (HD_MARK_POINT | HD_MARK_COMMA))
        return refuse_two_marks(file);
    if (file->header.doubtful_comma && marks != HD_MARK_COMMA)
        return hd_malformed(file->reading,
                            "a length in the header has a comma that may be a decimal mark or "
                            "separate thousands; write it with a decimal point alone");
    if (alternates_signs(file))
        return hd_malformed(file->reading,
                            "its commas seem to be both decimal marks and separators; save it with "
                            "semicolons or decimal points, or put \"# Columns: %zu\" above it",
                            file->table.columns);
    if (last_number_is_cut(file))
        return hd_fail(file->reading->job, HD_ETRUNCATED,
                       "the file is truncated: its last number, in line %zu, is shorter than "
                       "those above it; if it is complete, end the line",
                       hd_line_at(file, file->text.end));
    if (last_cell_is_lost(file))
        return hd_fail(file->reading->job, HD_ETRUNCATED,
                       "the file is truncated: it ends before the last number of line %zu; if that "
                       "is a gap, end the line",
                       hd_line_at(file, file->text.end));
    bool from_spreadsheet = file->separator == ';' || file->separator == '\t';
    if (marks == HD_MARK_COMMA || (marks == HD_MARK_POINT && from_spreadsheet))
        return check_thousands(file, marks == HD_MARK_COMMA ? ',' : '.');
    return HD_OK;
}
