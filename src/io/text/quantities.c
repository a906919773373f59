/* Tables whose numbers carry their unit, as in "0.5 mm,1.2 µm". The units are blanked in a copy of
   the text, which is then an ordinary table; the original has them at the same places. */
#include <string.h>

#include "base/units.h"
#include "io/text/dialect.h"
#include "io/text/text_file.h"

enum { LONGEST_UNIT = 24 };

static bool ends_word(char c)
{
    return strchr(" \t,;|\"\r\n", c) != NULL;
}

/* The unit of length with which `text` starts, after any spaces; moves past it. 0 if none. */
static double take_unit(hd_span *text)
{
    const char *end = text->at;
    while (end < text->end && *end == ' ')
        end++;
    const char *start = end;
    while (end < text->end && end - start < LONGEST_UNIT && !ends_word(*end))
        end++;
    hd_string word = hd_plain((hd_span){start, end});
    double metres = hd_length_unit(word.text + strspn(word.text, " "));
    if (metres > 0)
        text->at = end;
    return metres;
}

/* `copy` has the bytes of `line`. Returns whether there was a unit. */
static bool blank_line(hd_span line, char *copy)
{
    bool found = false;
    for (hd_span rest = line; rest.at < rest.end;) {
        bool digit = hd_is_digit(*rest.at++);
        const char *start = rest.at;
        if (digit && start < rest.end && !hd_is_digit(*start) && take_unit(&rest) > 0) {
            memset(copy + (start - line.at), ' ', (size_t)(rest.at - start));
            found = true;
        }
    }
    return found;
}

/* Judges a long line by its start. */
static bool is_row_of_quantities(hd_span line)
{
    char copy[256];
    if (hd_span_size(line) > sizeof copy) {
        line.end = line.at + sizeof copy;
        while (line.end > line.at && !hd_is_digit(line.end[-1]))
            line.end--;
    }
    memcpy(copy, line.at, hd_span_size(line));
    return blank_line(line, copy) && hd_is_numeric_line((hd_span){copy, copy + hd_span_size(line)});
}

bool hd_has_units_in_cells(hd_span text)
{
    enum { EXAMINED = 8, ENOUGH = 3 };
    int found = 0;
    for (int i = 0; i < EXAMINED && text.at < text.end; i++)
        found += is_row_of_quantities(hd_last_filled_line(&text)) ? 1 : 0;
    return found >= ENOUGH;
}

void hd_blank_units(char *text, size_t size)
{
    for (hd_span rest = {text, text + size}; rest.at < rest.end;) {
        hd_span line = hd_next_line(&rest);
        if (is_row_of_quantities(line))
            blank_line(line, text + (line.at - text));
    }
}

static double unit_after(const hd_text_file *file, hd_span cell)
{
    hd_span original = {file->with_units + (cell.end - file->text.at),
                        file->with_units + hd_span_size(file->text)};
    return take_unit(&original);
}

hd_status hd_read_units_in_cells(hd_text_file *file)
{
    enum { LIST_COLUMNS = 3 };
    size_t columns = file->table.columns;
    bool named = hd_names_coordinates(&file->names);
    /* The columns of a list have a unit each; those of a matrix share one. */
    size_t kinds = named ? HD_MOST_NAMES : columns <= LIST_COLUMNS ? LIST_COLUMNS : 1;
    double units[HD_MOST_NAMES] = {0};
    bool seen[HD_MOST_NAMES] = {false};
    for (hd_span rows = file->table.text; rows.at < rows.end;) {
        hd_span line = hd_next_line(&rows), cell;
        if (hd_is_comment(line))
            continue;
        for (size_t column = 0; hd_next_cell(&line, file->separator, &cell); column++) {
            double value;
            unsigned marks = 0;
            if (!hd_cell_value(cell, file->separator, &value, &marks) || !isfinite(value))
                continue;
            size_t kind = column % kinds;
            double unit = unit_after(file, cell);
            if (seen[kind] && unit != units[kind])
                return hd_malformed(file->reading,
                                    "line %zu, column %zu: \"%s\" lacks the unit of the numbers "
                                    "before it; give all of them the same unit",
                                    hd_line_at(file, cell.at), column + 1, hd_excerpt(cell).text);
            units[kind] = unit;
            seen[kind] = true;
        }
    }
    for (size_t i = 0; i < file->names.count; i++)
        if (units[i % kinds] > 0)
            file->names.columns[i].unit = (hd_stated_unit){.metres = units[i % kinds]};
    if (named || columns == 0)
        return HD_OK;
    hd_header *header = &file->header;
    header->x_unit = units[0] > 0 ? units[0] : header->x_unit;
    header->y_unit = units[1 % kinds] > 0 ? units[1 % kinds] : header->y_unit;
    if (units[(columns - 1) % kinds] > 0)
        header->z_unit = (hd_stated_unit){.metres = units[(columns - 1) % kinds]};
    return HD_OK;
}
