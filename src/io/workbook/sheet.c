#include "io/workbook/sheet.h"

#include <string.h>

#include "base/memory.h"
#include "io/characters.h"

enum { MAX_ROWS = 1 << 20, MAX_COLUMNS = 1 << 14, LETTERS = 26 };

#define ROW "sheetData/row"
#define CELL ROW "/c"

typedef struct {
    hd_sheet *sheet;
    hd_job *job;
    size_t row, column; /* of the latest row and cell, from 1 */
    char type[16];
    bool is_date, has_formula;
    hd_text value;
} sheet_walk;

hd_short_text hd_cell_address(size_t row, size_t column)
{
    char letters[] = "XFD", *first = letters + strlen(letters);
    HD_ASSERT(column < MAX_COLUMNS);
    for (size_t rest = column + 1; rest > 0; rest = (rest - 1) / LETTERS)
        *--first = (char)('A' + (rest - 1) % LETTERS);
    hd_short_text address;
    hd_format(address.text, sizeof address.text, "%s%zu", first, row + 1);
    return address;
}

static hd_status misplaced(const sheet_walk *w)
{
    return hd_fail(w->job, HD_EFORMAT, "a cell near row %zu is out of order or beyond the sheet",
                   w->row);
}

/* A row or a cell without an address follows the one before it. */
static hd_status start_row(sheet_walk *w, const char *address)
{
    size_t row = *address ? hd_count_or_zero(address) : w->row + 1;
    if (row <= w->row || row > MAX_ROWS)
        return misplaced(w);
    w->row = row;
    w->column = 0;
    return HD_OK;
}

static hd_status start_cell(sheet_walk *w, hd_xml_attributes attributes)
{
    hd_string address = hd_xml_attribute(attributes, "r");
    size_t column = *address.text ? 0 : w->column + 1;
    const char *at = address.text;
    for (; hd_is_capital(*at) && column <= MAX_COLUMNS; at++)
        column = column * LETTERS + (size_t)(*at - 'A' + 1);
    size_t row = *address.text ? hd_count_or_zero(at) : w->row;
    /* Where a row has no address, its first cell may still have one. */
    if (row > w->row && row <= MAX_ROWS && w->column == 0)
        w->row = row;
    if (column <= w->column || column > MAX_COLUMNS || row != w->row)
        return misplaced(w);
    w->column = column;
    hd_format(w->type, sizeof w->type, "%s", hd_xml_attribute(attributes, "t").text);
    w->is_date = hd_is_date_style(&w->sheet->book->dates,
                                  hd_count_or_zero(hd_xml_attribute(attributes, "s").text));
    w->has_formula = false;
    w->value.size = 0;
    return HD_OK;
}

static hd_status start_element(void *context, const char *path, hd_xml_attributes attributes)
{
    sheet_walk *w = context;
    if (strcmp(path, CELL) == 0)
        return start_cell(w, attributes);
    if (strcmp(path, ROW) == 0)
        return start_row(w, hd_xml_attribute(attributes, "r").text);
    w->has_formula |= strcmp(path, CELL "/f") == 0;
    return HD_OK;
}

static void add_to_value(void *context, const char *path, hd_bytes piece)
{
    sheet_walk *w = context;
    if (strcmp(path, CELL "/v") == 0 || strcmp(path, CELL "/is/t") == 0 ||
        strcmp(path, CELL "/is/r/t") == 0)
        hd_text_append(&w->value, piece.data, piece.size);
}

static bool is_number(const char *text, double *value)
{
    enum { LONGEST = 64 };
    size_t length = strnlen(text, LONGEST);
    return length < LONGEST && hd_word_number(hd_trimmed(hd_bytes_of(text, length)), value);
}

static hd_status add_cell(sheet_walk *w, hd_sheet_cell cell)
{
    hd_sheet *sheet = w->sheet;
    if (sheet->strings.failed ||
        !hd_reserve(&sheet->cells, &sheet->capacity, sheet->count + 1, sizeof cell))
        return hd_no_memory(w->job);
    const char *text = hd_sheet_cell_text(sheet, &cell);
    if (!*text)
        return HD_OK;
    double value;
    cell.row = (uint32_t)(w->row - 1);
    cell.column = (uint16_t)(w->column - 1);
    cell.is_number = is_number(text, &value);
    sheet->numbers += cell.is_number;
    sheet->cells[sheet->count++] = cell;
    return HD_OK;
}

static hd_status add_shared(sheet_walk *w, const char *value)
{
    const hd_workbook *book = w->sheet->book;
    size_t index;
    if (book->string_count == 0 || !hd_parse_count(value, 0, book->string_count - 1, &index))
        return hd_fail(w->job, HD_EFORMAT, "the text of cell %s is missing from the workbook",
                       hd_cell_address(w->row - 1, w->column - 1).text);
    return add_cell(w, (hd_sheet_cell){.is_shared = true, .text = book->string_starts[index]});
}

/* In text, "1.012" may mean 1012. A stored number cannot, and a further zero says so. */
static bool resembles_thousands(const char *number)
{
    const char *point = strchr(number, '.');
    return point && strlen(point + 1) == 3 && strspn(point + 1, "0123456789") == 3;
}

static hd_status end_element(void *context, const char *path)
{
    sheet_walk *w = context;
    hd_sheet *sheet = w->sheet;
    if (strcmp(path, CELL) != 0)
        return HD_OK;
    if (w->value.failed)
        return hd_no_memory(w->job);
    if (w->value.size == 0) {
        /* The type "str" is a formula's text, which may well be empty. */
        if (w->has_formula && strcmp(w->type, "str") != 0 && !*sheet->unsaved.text)
            sheet->unsaved = hd_cell_address(w->row - 1, w->column - 1);
        return HD_OK;
    }
    const char *value = w->value.data;
    if (strcmp(w->type, "s") == 0)
        return add_shared(w, value);
    hd_short_text date = {""};
    double days;
    bool numeric = !*w->type || strcmp(w->type, "n") == 0;
    if (numeric && w->is_date && is_number(value, &days))
        date = hd_date_of_days(&sheet->book->dates, days);
    if (*date.text)
        value = date.text;
    else if (strcmp(w->type, "b") == 0)
        value = *value == '0' ? "FALSE" : "TRUE";
    hd_sheet_cell cell = {.text = sheet->strings.size};
    hd_text_append(&sheet->strings, value, strlen(value));
    if (numeric && resembles_thousands(value))
        hd_text_append(&sheet->strings, "0", 1);
    hd_text_append(&sheet->strings, "", 1);
    return add_cell(w, cell);
}

hd_status hd_sheet_load(hd_workbook *book, const hd_sheet_entry *entry, hd_sheet *out)
{
    *out = (hd_sheet){.book = book};
    sheet_walk walk = {.sheet = out, .job = book->archive.reading->job};
    hd_status status = hd_workbook_walk(
        book, entry->member, (hd_xml_visitor){start_element, add_to_value, end_element, &walk});
    free(walk.value.data);
    return status;
}

void hd_sheet_free(hd_sheet *sheet)
{
    free(sheet->cells);
    free(sheet->strings.data);
}

const char *hd_sheet_cell_text(const hd_sheet *sheet, const hd_sheet_cell *cell)
{
    return (cell->is_shared ? sheet->book->strings.data : sheet->strings.data) + cell->text;
}
