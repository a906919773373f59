/* Parses the rows of a table. Pieces of a fixed size are parsed side by side and then joined in
   order, so neither the values nor the first fault depend on the number of threads. */
#include <string.h>

#include "base/memory.h"
#include "io/text/fact.h"
#include "io/text/row.h"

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

static void note_shape(piece *part, hd_row_shape shape, const char *line)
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
    hd_row_shape shape = hd_parse_cells(file, line, file->width, row, &marks);
    if (!shape.fault.at && shape.filled == 0) {
        if (shape.cells < file->width)
            return LINE_BLANK;
        part->bare_rows++;
        return LINE_ROW;
    }
    if (shape.fault.at || hd_is_too_short(shape.cells, file->width)) {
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
                   (hd_row_shape){.cells = part->fewest_cells,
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
    hd_row_shape axis = {0};
    if (file->x_axis.at) {
        table->values[0] = HD_EMPTY;
        axis =
            hd_parse_cells(file, file->x_axis, file->width - 1, table->values + 1, &table->marks);
        table->rows = 1;
    }
#pragma omp parallel for schedule(dynamic) num_threads(hd_team_for(file->reading->job, count))
    for (size_t k = 0; k < count; k++)
        if (!hd_is_cancelled(file->reading->job))
            parse_piece(file, &pieces[k]);
    piece all = join_pieces(table, pieces, count);
    free(pieces);
    if (axis.filled >= table->columns && table->columns > 0) { /* its last x have only gaps */
        table->columns = axis.filled + 1;
        table->has_empty = true;
    }
    if (hd_is_cancelled(file->reading->job))
        return hd_checkpoint(file->reading->job);

    /* Where the last line has no end, missing separators at its end mean that it was cut. */
    hd_span rows = table->text, last = hd_last_filled_line(&rows);
    bool last_is_short = all.shortest_row == last.at && all.fewest_cells < file->width;
    bool last_is_cut = last_is_short && last.end == file->text.end && table->has_empty;
    if (all.fewest_cells < table->columns || last_is_cut)
        return hd_refuse_row(file, all.shortest_row);
    return all.stop ? hd_judge_stop(file, all.stop) : HD_OK;
}
