#include "io/workbook/sheet_text.h"

#include <string.h>

typedef struct {
    size_t top, bottom, left, right; /* the first and the last */
} cell_range;

static cell_range range_of(const hd_sheet *sheet, bool only_numbers)
{
    cell_range range = {.top = SIZE_MAX, .left = SIZE_MAX};
    for (size_t i = 0; i < sheet->count; i++) {
        const hd_sheet_cell *cell = &sheet->cells[i];
        if (only_numbers && !cell->is_number)
            continue;
        range.top = cell->row < range.top ? cell->row : range.top;
        range.bottom = cell->row;
        range.left = cell->column < range.left ? cell->column : range.left;
        range.right = cell->column > range.right ? cell->column : range.right;
    }
    return range;
}

void hd_append_sheet_cell(hd_text *out, const hd_sheet *sheet, const hd_sheet_cell *cell)
{
    const char *text = hd_sheet_cell_text(sheet, cell);
    size_t start = out->size;
    hd_text_append(out, text, strlen(text));
    for (size_t i = start; i < out->size; i++)
        if ((unsigned char)out->data[i] < ' ')
            out->data[i] = ' ';
}

/* Rows beside the numbers are padded to their width, since a sheet does not store empty cells.
   Those before a number are quoted, so that they cannot pass for tabs that align columns. */
static void append_row(hd_text *out, const hd_sheet *sheet, const hd_sheet_cell *cell,
                       const hd_sheet_cell *end, cell_range padded)
{
    bool only_numbers = true;
    for (const hd_sheet_cell *other = cell; other < end; other++)
        only_numbers &= other->is_number;
    for (size_t column = padded.left; cell < end || column <= padded.right; column++) {
        if (column > padded.left)
            hd_text_append(out, "\t", 1);
        if (cell < end && cell->column == column)
            hd_append_sheet_cell(out, sheet, cell++);
        else if (cell < end && only_numbers)
            hd_text_append(out, "\"\"", 2);
    }
    hd_text_append(out, "\n", 1);
}

static hd_status refuse_scattered(hd_reading *reading, cell_range range)
{
    return hd_unsupported(reading,
                          "its cells are scattered from %s to %s; clear those that lie outside "
                          "the table",
                          hd_cell_address(range.top, range.left).text,
                          hd_cell_address(range.bottom, range.right).text);
}

/* Whether `range` has far more cells than the `filled` ones. */
static bool is_sparse(cell_range range, size_t filled)
{
    enum { SMALL_RANGE = 4096, CELLS_FOR_A_FILLED_ONE = 64 };
    double cells = (double)(range.bottom - range.top + 1) * (double)(range.right - range.left + 1);
    return cells > SMALL_RANGE + CELLS_FOR_A_FILLED_ONE * (double)filled;
}

hd_status hd_check_sheet(hd_reading *reading, const hd_sheet *sheet)
{
    if (*sheet->unsaved.text)
        return hd_unsupported(reading,
                              "the formula in cell %s has no saved value; open the workbook in a "
                              "spreadsheet and save it",
                              sheet->unsaved.text);
    if (sheet->count == 0)
        return hd_malformed(reading, "it is empty");
    /* Texts can be far away or long, and one of them can be shared by all cells. */
    size_t limit = hd_unpacking_limit(reading->stored_size), size = 0;
    for (size_t i = 0; i < sheet->count && size <= limit; i++) {
        const hd_sheet_cell *cell = &sheet->cells[i];
        bool follows = i > 0 && cell[-1].row == cell->row;
        size += cell->column - (follows ? cell[-1].column : 0u);
        size += strlen(hd_sheet_cell_text(sheet, cell));
    }
    return size <= limit
               ? HD_OK
               : hd_unsupported(reading, "its cells are beyond the limit on unpacked size");
}

/* In text, a blank line is no point. In one column of a sheet it is a gap, unless it may merely
   part a length and a count from the heights, or each row from the next. */
static bool is_gap_in_column(const hd_sheet *sheet, cell_range table, size_t row)
{
    enum { HEAD_ROWS = 3 };
    size_t rows = table.bottom - table.top + 1;
    return table.left == table.right && row >= table.top + HEAD_ROWS &&
           3 * sheet->numbers > 2 * rows;
}

hd_status hd_sheet_as_text(hd_reading *reading, const hd_sheet *sheet, hd_text *out)
{
    cell_range all = range_of(sheet, false), table = range_of(sheet, true);
    table.left = all.left;
    if (sheet->numbers > 0 && is_sparse(table, sheet->numbers))
        return refuse_scattered(reading, table);

    const hd_sheet_cell *cell = sheet->cells, *last = cell + sheet->count;
    for (size_t row = 0; row <= all.bottom; row++) {
        const hd_sheet_cell *end = cell;
        while (end < last && end->row == row)
            end++;
        bool within = row >= table.top && row <= table.bottom;
        if (within && cell == end && is_gap_in_column(sheet, table, row))
            hd_text_format(out, "NaN");
        append_row(out, sheet, cell, end,
                   (cell_range){.left = all.left, .right = within ? table.right : 0});
        cell = end;
        if (hd_is_cancelled_at(reading->job, row))
            break;
    }
    return out->failed ? hd_no_memory(reading->job) : hd_checkpoint(reading->job);
}
