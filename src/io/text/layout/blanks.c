/* Empty rows and columns: padding that a spreadsheet added, or gaps. */
#include <string.h>

#include "io/text/layout/layout.h"

enum { ROWS_OF_LONE_POSITIONS = 4 };

static bool is_bare(const hd_table *table, size_t row)
{
    for (size_t i = 0; i < table->columns; i++)
        if (hd_table_row(table, row)[i] != HD_EMPTY)
            return false;
    return true;
}

size_t hd_drop_bare_rows(hd_table *table, bool all)
{
    if (table->bare_rows == 0)
        return 0;
    size_t kept = 0, end = 0, inner = 0, pending = 0;
    for (size_t row = 0; row < table->rows; row++) {
        bool bare = is_bare(table, row);
        if (bare && kept > 0)
            pending++; /* inner, if another filled row follows */
        if (bare && (all || kept == 0))
            continue;
        memmove(hd_table_row(table, kept++), hd_table_row(table, row),
                table->columns * sizeof(double));
        if (!bare) {
            end = kept;
            inner = pending;
        }
    }
    table->rows = end;
    table->bare_rows = all ? 0 : table->bare_rows;
    return inner;
}

bool hd_is_stated_map(const hd_text_file *file)
{
    const hd_header *header = &file->header;
    return header->nx == file->table.columns || hd_states_field(header);
}

void hd_drop_empty_first_columns(hd_text_file *file)
{
    hd_table *table = &file->table;
    size_t empty = table->columns;
    for (size_t row = 0; row < table->rows && empty > 0; row++)
        for (size_t i = 0; i < empty; i++)
            if (hd_table_row(table, row)[i] != HD_EMPTY)
                empty = i;
    if (empty == 0 || hd_is_stated_map(file))
        return;
    table->values += empty;
    table->columns -= empty;
    table->indent = empty;
    file->names.count = 0;
}

bool hd_starts_with_positions(const hd_table *table, size_t least_rows)
{
    return table->rows >= least_rows && hd_is_monotonic(hd_table_column(table, 0));
}

/* Takes empty columns back in: those on the right, and then those on the left. */
static void widen(hd_table *table, size_t columns)
{
    size_t up_to_row_end = table->stride - table->indent;
    size_t from_left = columns > up_to_row_end ? columns - up_to_row_end : 0;
    HD_ASSERT(from_left <= table->indent);
    table->values -= from_left;
    table->indent -= from_left;
    table->columns = columns;
}

hd_status hd_read_trimmed_matrix(hd_text_file *file)
{
    hd_table *table = &file->table;
    const hd_header *header = &file->header;
    hd_job *job = file->reading->job;
    size_t stated = header->order == HD_ORDER_BY_COLUMN ? header->ny : header->nx;
    if (stated > table->columns && stated <= table->stride)
        widen(table, stated);
    size_t rows = table->rows;
    if (header->ny != table->rows && table->bare_rows > 0) {
        size_t inner = hd_drop_bare_rows(table, !table->has_empty);
        if (inner > 0 && header->ny != table->rows)
            hd_warn(job, HD_DOUBT_GAPS_ASSUMED,
                    "Rows of bare separators within the table (%zu) were %s.", inner,
                    table->has_empty ? "taken as not measured, like the other empty cells"
                                     : "left out; if they are gaps, write NaN in them");
    }
    bool narrowed = table->columns < table->stride && stated == 0;
    bool shortened = table->rows < rows && header->ny == 0;
    bool may_be_gaps = table->has_empty ? narrowed || shortened : shortened && header->height > 0;
    if (may_be_gaps)
        hd_warn(job, HD_DOUBT_GAPS_ASSUMED,
                "Empty rows or columns at the edge were left out; if they are gaps, write NaN "
                "in them.");
    if (narrowed && table->columns == 1 && hd_starts_with_positions(table, ROWS_OF_LONE_POSITIONS))
        return hd_unsupported(
            file->reading,
            "the table has a column of positions, but the column of heights beside it is empty");
    bool double_spaced = table->blank_lines + 1 >= table->rows;
    if (header->ny == 0 && table->blank_lines > 0 && !double_spaced)
        hd_warn(job, HD_DOUBT_LAYOUT,
                "Blank lines within the table (%zu) were taken neither for gaps nor for the start "
                "of another table.",
                table->blank_lines);
    return hd_read_matrix(file);
}
