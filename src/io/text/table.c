/* Parses the rows of a table. Pieces of a fixed size are parsed side by side and then joined in
   order, so neither the values nor the first fault depend on the number of threads. */
#include <string.h>

#include "base/memory.h"
#include "io/text/dialect.h"
#include "io/text/fact.h"
#include "io/text/text_file.h"

enum { PIECE_BYTES = 1 << 20 };

typedef struct {
    hd_span text;
    size_t first_row, reserved_rows; /* its place in the table */
    size_t rows, bare_rows, blank_lines;
    size_t fewest_cells, most_filled;
    const char *shortest_row, *end_of_rows;
    const char *stop; /* the first line that is no row */
    size_t first_empty_column;
    unsigned marks;
} piece;

static inline const char *skip_blanks(const char *at, const char *end, char separator)
{
    while (at < end && (*at == ' ' || (*at == '\t' && separator != '\t')))
        at++;
    return at;
}

enum { COORDINATE_COLUMNS = 2 };

/* The last number in a column. One coordinate of a list nearly always repeats it. */
typedef struct {
    const char *text;
    size_t size;
    double value;
} precedent;

static inline const char *scan_coordinate(hd_span text, bool comma, precedent *last, double *value,
                                          unsigned *marks)
{
    size_t size = last->size;
    if (size > 0 && size <= hd_span_size(text) && text.at[size - 1] == last->text[size - 1] &&
        memcmp(text.at, last->text, size) == 0) {
        *value = last->value;
        return text.at + size;
    }
    const char *after = hd_scan_decimal(text, comma, value, marks);
    if (after)
        *last = (precedent){text.at, (size_t)(after - text.at), *value};
    return after;
}

/* The end of the "nan" or "NaN" at the start of `text`, or NULL. */
static inline const char *scan_nan(hd_span text, double *value)
{
    enum { SIZE = sizeof "nan" - 1 };
    if (hd_span_size(text) < SIZE ||
        (memcmp(text.at, "nan", SIZE) != 0 && memcmp(text.at, "NaN", SIZE) != 0))
        return NULL;
    *value = NAN;
    return text.at + SIZE;
}

/* The common case: a full row of bare numbers and NaN. Returns the end of its line, or NULL. */
static const char *parse_plain_row(hd_span text, char separator, size_t width,
                                   precedent last[COORDINATE_COLUMNS], double *row, unsigned *marks)
{
    const char *at = text.at, *end = text.end;
    bool comma = separator != ',';
    for (size_t column = 0;; column++) {
        at = skip_blanks(at, end, separator);
        hd_span rest = {at, end};
        const char *after = column < COORDINATE_COLUMNS
                                ? scan_coordinate(rest, comma, &last[column], &row[column], marks)
                                : hd_scan_decimal(rest, comma, &row[column], marks);
        if (!after)
            after = scan_nan(rest, &row[column]);
        if (!after)
            return NULL;
        at = skip_blanks(after, end, separator);
        if (column + 1 == width)
            return at == end || hd_is_line_end(*at) ? at : NULL;
        if (separator == ' ') {
            if (at == after)
                return NULL;
        } else {
            if (at == end || *at != separator)
                return NULL;
            at++;
        }
    }
}

/* A row may lack trailing separators, but not more than half. So the size of a text bounds that
   of its table. */
static bool is_too_short(size_t cells, size_t width)
{
    return 2 * cells < width;
}

/* Named coordinates make text in the other columns harmless. */
static bool may_hold_text(const hd_text_file *file, size_t column)
{
    const hd_names *names = &file->names;
    hd_role role = column < names->count ? names->columns[column].role : HD_COLUMN_Z;
    return (role == HD_COLUMN_OTHER || role == HD_COLUMN_INDEX) && hd_names_coordinates(names);
}

typedef struct {
    size_t cells, filled, first_empty;
    hd_span fault; /* a cell that is text, or beyond the table's width */
} row_shape;

/* Any line. It stops at a fault, and `row` may be NULL. */
static row_shape parse_cells(const hd_text_file *file, hd_span line, size_t width, double *row,
                             unsigned *marks)
{
    row_shape shape = {.first_empty = SIZE_MAX};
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
    for (size_t i = shape.cells; row && i < width && !is_too_short(shape.cells, width); i++)
        row[i] = HD_EMPTY;
    return shape;
}

static void note_shape(piece *part, row_shape shape, const char *line)
{
    if (shape.cells < part->fewest_cells) {
        part->fewest_cells = shape.cells;
        part->shortest_row = line;
    }
    if (shape.filled > part->most_filled)
        part->most_filled = shape.filled;
    if (shape.first_empty < part->first_empty_column)
        part->first_empty_column = shape.first_empty;
}

typedef enum { LINE_ROW, LINE_BLANK, LINE_COMMENT, LINE_OTHER } line_kind;

static line_kind parse_line(const hd_text_file *file, piece *part, hd_span line, double *row)
{
    hd_span content = hd_trim(line);
    if (content.at == content.end && (file->separator != '\t' || !hd_span_has(line, '\t')))
        return LINE_BLANK;
    unsigned marks = 0;
    row_shape shape = parse_cells(file, line, file->width, row, &marks);
    if (!shape.fault.at && shape.filled == 0) {
        if (shape.cells < file->width)
            return LINE_BLANK;
        part->bare_rows++;
        return LINE_ROW;
    }
    if (shape.fault.at || is_too_short(shape.cells, file->width)) {
        bool remark = shape.fault.at && hd_is_comment(line) && !hd_states_fact(line) &&
                      !hd_resembles_row(line, file->separator, file->width);
        return remark ? LINE_COMMENT : LINE_OTHER;
    }
    note_shape(part, shape, line.at);
    part->marks |= marks;
    return LINE_ROW;
}

static void parse_piece(const hd_text_file *file, piece *shared)
{
    piece part = *shared; /* a copy, so that threads write to no common cache line */
    size_t width = file->width, blanks = 0;
    precedent last[COORDINATE_COLUMNS] = {0};
    double *row = hd_table_row(&file->table, part.first_row);
    for (hd_span text = part.text; text.at < text.end && !part.stop;) {
        HD_ASSERT(part.rows < part.reserved_rows);
        unsigned marks = 0;
        hd_span line = {text.at, parse_plain_row(text, file->separator, width, last, row, &marks)};
        line_kind kind = LINE_ROW;
        if (line.end) {
            part.marks |= marks;
            part.most_filled = width;
            text.at = line.end;
            if (text.at < text.end && *text.at == '\n')
                text.at++;
            else
                hd_next_line(&text);
        } else {
            last[0].size = last[1].size = 0; /* they may have been the start of longer numbers */
            line = hd_next_line(&text);
            kind = parse_line(file, &part, line, row);
        }
        if (kind == LINE_BLANK)
            blanks++;
        if (kind == LINE_OTHER)
            part.stop = line.at;
        if (kind == LINE_ROW) {
            row += width;
            part.rows++;
            part.blank_lines = blanks;
            part.end_of_rows = line.end;
        }
    }
    *shared = part;
}

/* At least the lines in `text`. It counts by blocks and without a branch, so that the compiler can
   use vectors of bytes. A line end after a CR belongs to that CR. */
static size_t count_lines_generously(hd_span text)
{
    enum { BLOCK = 128 }; /* whose count fits in a byte */
    size_t size = hd_span_size(text), lines = 1, i = 1;
    for (; i + BLOCK <= size; i += BLOCK) {
        unsigned char ends = 0;
        const char *block = text.at + i;
#pragma omp simd reduction(+ : ends)
        for (int k = 0; k < BLOCK; k++)
            ends += ((block[k] == '\n') | (block[k] == '\r')) & (block[k - 1] != '\r');
        lines += ends;
    }
    for (; i < size; i++)
        if (hd_is_line_end(text.at[i]))
            lines++;
    return lines;
}

/* At least the rows in `text`, and one more for a line that turns out to be none. */
static size_t rows_to_reserve(hd_span text, size_t width)
{
    size_t by_lines = count_lines_generously(text);
    /* A row has at least width / 2 cells, and each ends with a byte, except at the end of the text.
     */
    size_t by_size = 2 * (hd_span_size(text) + 1) / width + 1;
    return (by_lines < by_size ? by_lines : by_size) + 1;
}

/* Cuts the body at line ends, and gives each piece its place in the table. Returns all rows. */
static size_t cut_pieces(const hd_text_file *file, piece *pieces, size_t count)
{
    hd_span rest = file->body;
    for (size_t k = 0; k < count; k++) {
        const char *start = rest.at;
        rest.at += hd_span_size(rest) < PIECE_BYTES ? hd_span_size(rest) : PIECE_BYTES;
        hd_next_line(&rest);
        pieces[k] = (piece){
            .text = {start, rest.at}, .fewest_cells = SIZE_MAX, .first_empty_column = SIZE_MAX};
    }
#pragma omp parallel for num_threads(hd_team_for(file->reading->job, count))
    for (size_t k = 0; k < count; k++)
        pieces[k].reserved_rows = rows_to_reserve(pieces[k].text, file->width);
    HD_ASSERT(rest.at == rest.end);
    size_t rows = file->x_axis.at ? 1 : 0;
    for (size_t k = 0; k < count; k++) {
        pieces[k].first_row = rows;
        rows += pieces[k].reserved_rows;
    }
    return rows;
}

/* Closes the unused rows between pieces, up to the first stop. Returns their sum. */
static piece join_pieces(hd_table *table, const piece *pieces, size_t count)
{
    piece all = {.fewest_cells = SIZE_MAX, .first_empty_column = SIZE_MAX};
    all.end_of_rows = pieces->text.at;
    for (const piece *part = pieces; part < pieces + count && !all.stop; part++) {
        HD_ASSERT(table->rows <= part->first_row);
        memmove(hd_table_row(table, table->rows), hd_table_row(table, part->first_row),
                part->rows * table->stride * sizeof *table->values);
        table->rows += part->rows;
        table->bare_rows += part->bare_rows;
        table->blank_lines += part->blank_lines;
        table->marks |= part->marks;
        note_shape(&all,
                   (row_shape){.cells = part->fewest_cells,
                               .filled = part->most_filled,
                               .first_empty = part->first_empty_column},
                   part->shortest_row);
        all.end_of_rows = part->rows > 0 ? part->end_of_rows : all.end_of_rows;
        all.stop = part->stop;
    }
    table->columns = all.most_filled;
    table->has_empty = all.first_empty_column < table->columns;
    table->text = (hd_span){pieces->text.at, all.end_of_rows};
    return all;
}

static hd_status refuse_row(hd_text_file *file, const char *at)
{
    hd_span rest = {at, file->text.end}, line = hd_next_line(&rest);
    unsigned marks = 0;
    row_shape shape = parse_cells(file, line, file->width, NULL, &marks);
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

/* The line that stopped the table is a fault, unless it starts a footer, or a further channel
   after a complete table. */
static hd_status judge_stop(hd_text_file *file, const char *stop)
{
    hd_span rest = {stop, file->text.end}, line = hd_next_line(&rest);
    const hd_header *header = &file->header;
    bool complete = header->nx * header->ny == file->table.rows * file->table.columns;
    bool next_channel = hd_is_comment(line) && hd_states_fact(line) && header->width > 0;
    if (file->table.columns == 0 || starts_like_row(file, line) ||
        (!complete && hd_resembles_row(line, file->separator, file->width)))
        return refuse_row(file, stop);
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

hd_status hd_read_table(hd_text_file *file)
{
    hd_table *table = &file->table;
    size_t count = hd_span_size(file->body) / PIECE_BYTES + 1;
    piece *pieces = hd_alloc(count, sizeof *pieces);
    if (!pieces)
        return hd_no_memory(file->reading->job);
    table->stride = file->width;
    table->values = hd_alloc(cut_pieces(file, pieces, count), file->width * sizeof(double));
    if (!table->values) {
        free(pieces);
        return hd_no_memory(file->reading->job);
    }
    if (file->x_axis.at) {
        table->values[0] = HD_EMPTY;
        parse_cells(file, file->x_axis, file->width - 1, table->values + 1, &table->marks);
        table->rows = 1;
    }
#pragma omp parallel for schedule(dynamic) num_threads(hd_team_for(file->reading->job, count))
    for (size_t k = 0; k < count; k++)
        if (!hd_is_cancelled(file->reading->job))
            parse_piece(file, &pieces[k]);
    piece all = join_pieces(table, pieces, count);
    free(pieces);
    if (hd_is_cancelled(file->reading->job))
        return hd_checkpoint(file->reading->job);

    /* Where the last line has no end, missing separators at its end mean that it was cut. */
    hd_span rows = table->text, last = hd_last_filled_line(&rows);
    bool last_is_short = all.shortest_row == last.at && all.fewest_cells < file->width;
    bool last_is_cut = last_is_short && last.end == file->text.end && table->has_empty;
    if (all.fewest_cells < table->columns || last_is_cut)
        return refuse_row(file, all.shortest_row);
    return all.stop ? judge_stop(file, all.stop) : HD_OK;
}
