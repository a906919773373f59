/* Decides whether a table is a list, a profile or a matrix: by the names of its columns, else by
   whether its first columns are coordinates. */
#include <string.h>

#include "io/text/layout.h"

/* Tables without names are tried as lists up to this width: x, y, z, colours and normals. */
enum { WIDEST_LIST = 10 };

static bool is_bare(const hd_table *table, size_t row)
{
    for (size_t i = 0; i < table->columns; i++)
        if (hd_table_row(table, row)[i] != HD_EMPTY)
            return false;
    return true;
}

/* Drops the rows of bare separators at both ends, and with `all` between rows too. Returns how
   many stood between rows. */
static size_t drop_bare_rows(hd_table *table, bool all)
{
    size_t kept = 0, end = 0, inner = 0, pending = 0;
    for (size_t row = 0; table->bare_rows > 0 && row < table->rows; row++) {
        bool bare = is_bare(table, row);
        pending += bare && kept > 0;
        if (bare && (all || kept == 0))
            continue;
        memmove(hd_table_row(table, kept++), hd_table_row(table, row),
                table->columns * sizeof(double));
        if (!bare) {
            end = kept;
            inner = pending;
        }
    }
    table->rows = table->bare_rows > 0 ? end : table->rows;
    return inner;
}

static bool has_numbers(const hd_table *table, size_t column)
{
    for (size_t row = 0; column < table->columns && row < table->rows; row++)
        if (isfinite(hd_table_row(table, row)[column]))
            return true;
    return false;
}

static bool is_stated_map(const hd_text_file *file)
{
    const hd_header *header = &file->header;
    return header->nx == file->table.columns || (header->width > 0 && header->height > 0);
}

/* Indentation, or a table that does not start in a spreadsheet's first column. */
static void drop_empty_first_columns(hd_text_file *file)
{
    hd_table *table = &file->table;
    size_t empty = table->columns;
    for (size_t row = 0; row < table->rows && empty > 0; row++)
        for (size_t i = 0; i < empty; i++)
            empty = hd_table_row(table, row)[i] == HD_EMPTY ? empty : i;
    if (empty == 0 || is_stated_map(file))
        return;
    table->values += empty;
    table->columns -= empty;
    file->names.count = 0;
}

/* Empty cells at the edge of a matrix are gaps if the header counts them. */
static hd_status read_matrix(hd_text_file *file)
{
    hd_table *table = &file->table;
    const hd_header *header = &file->header;
    hd_job *job = file->reading->job;
    size_t stated = header->order == HD_ORDER_BY_COLUMN ? header->ny : header->nx;
    if (stated > table->columns && stated <= table->stride)
        table->columns = stated;
    size_t rows = table->rows;
    if (header->ny != table->rows && table->bare_rows > 0) {
        size_t inner = drop_bare_rows(table, !table->has_empty);
        if (inner > 0 && header->ny != table->rows)
            hd_warn(job, "Rows of bare separators within the table (%zu) were %s.", inner,
                    table->has_empty ? "taken as not measured, like the other empty cells"
                                     : "left out; if they are gaps, write NaN in them");
    }
    bool narrowed = table->columns < table->stride && stated == 0;
    bool shortened = table->rows < rows && header->ny == 0;
    if (table->has_empty ? narrowed || shortened : shortened && header->height > 0)
        hd_warn(job, "Empty rows or columns at the edge were left out; if they are gaps, write NaN "
                     "in them.");
    if (narrowed && table->columns == 1 && table->rows >= 4 &&
        hd_is_monotonic(hd_table_column(table, 0)))
        return hd_unsupported(
            file->reading,
            "the table has a column of positions, but the column of heights beside it is empty");
    if (header->ny == 0 && table->blank_lines > 0 && table->blank_lines + 1 < table->rows)
        hd_warn(job,
                "Blank lines within the table (%zu) were taken neither for gaps nor for the start "
                "of another table.",
                table->blank_lines);
    return hd_read_matrix(file);
}

static hd_status read_list(hd_text_file *file, hd_point_list *list)
{
    drop_bare_rows(&file->table, true);
    return hd_read_list(file, list);
}

static size_t named(const hd_text_file *file, hd_role role)
{
    size_t column = hd_find_column(&file->names, role);
    return column < file->names.count ? column : HD_NO_COLUMN;
}

/* Each column of values is a channel. Without any, y is the height of a profile. */
static hd_status choose_heights(hd_text_file *file, hd_point_list *list)
{
    const hd_names *names = &file->names;
    bool has_z = named(file, HD_COLUMN_Z) != HD_NO_COLUMN;
    for (size_t i = 0; i < names->count; i++) {
        const hd_named_column *column = &names->columns[i];
        bool other = column->role == HD_COLUMN_OTHER && has_numbers(&file->table, i);
        bool height = column->role == HD_COLUMN_Z || (other && !has_z && column->unit.metres > 0);
        hd_channel_kind kind = height  ? HD_CHANNEL_HEIGHT
                               : other ? HD_CHANNEL_UNKNOWN
                                       : HD_CHANNEL_IMAGE;
        if ((height || other || column->role == HD_COLUMN_IMAGE) &&
            hd_offer_channel(file->reading, column->name, kind))
            list->z = i;
    }
    if (file->reading->channels.count > 0)
        return hd_settle_channel(file->reading);
    list->z = list->y;
    list->y = HD_NO_COLUMN;
    return HD_OK;
}

static hd_status read_named(hd_text_file *file)
{
    const hd_names *names = &file->names;
    hd_point_list list = {.x = named(file, HD_COLUMN_X),
                          .y = named(file, HD_COLUMN_Y),
                          .valid = named(file, HD_COLUMN_VALID)};
    if (file->table.columns > names->count || file->width < names->count)
        return hd_malformed(file->reading,
                            "the header names %zu columns, but the rows from line %zu have %zu%s",
                            names->count, hd_line_at(file, file->body.at), file->table.columns,
                            file->separator == ',' && file->table.marks == 0
                                ? "; commas cannot be both decimal marks and separators"
                                : "; name each column once");
    hd_status status = choose_heights(file, &list);
    if (status == HD_OK && !has_numbers(&file->table, list.z))
        return hd_unsupported(file->reading, "column %zu holds no heights", list.z + 1);
    if (status == HD_OK)
        status = hd_fit_list(file, &list);
    return status == HD_OK ? read_list(file, &list) : status;
}

/* The share of a grid's points that the rows could fill; 0 if there is no grid. */
static double share_of_grid(const hd_table *table, const hd_point_list *list)
{
    if (!list->x_axis.regular || !list->y_axis.regular)
        return 0;
    size_t points = 0;
    for (size_t row = 0; row < table->rows; row++)
        points += hd_is_placed(list, hd_table_row(table, row));
    return (double)points / (double)list->x_axis.count / (double)list->y_axis.count;
}

/* The mark of a raster scan, however irregular: from row to row, one coordinate stays. */
static bool is_scan(const hd_table *table, size_t x, size_t y)
{
    size_t steps = 0, x_moves = 0, y_moves = 0;
    for (size_t i = 1; i < table->rows; i++) {
        const double *row = hd_table_row(table, i), *above = hd_table_row(table, i - 1);
        if (!isfinite(row[x] + row[y] + above[x] + above[y]))
            continue;
        steps += (row[x] == above[x]) != (row[y] == above[y]);
        x_moves += row[x] != above[x];
        y_moves += row[y] != above[y];
    }
    bool both_move = x_moves > 0 && y_moves > 0;
    if (table->columns == 3)
        return 2 * steps >= table->rows && table->rows >= 4;
    return both_move && 3 * steps >= 2 * table->rows && table->rows >= 8 &&
           10 * (x_moves > y_moves ? x_moves : y_moves) >= 9 * (table->rows - 1);
}

/* A matrix of a few distinct values may fill a small grid by chance, but not evenly. */
static bool repeats_positions(const hd_table *table, const hd_point_list *list)
{
    enum { COMPARED = 256 };
    size_t repeats = 0;
    for (size_t i = 1; i < table->rows && i < COMPARED; i++) {
        const double *row = hd_table_row(table, i);
        for (const double *above = table->values; above < row; above += table->stride)
            repeats += row[list->x] == above[list->x] && row[list->y] == above[list->y];
    }
    return repeats > (table->rows >= 32);
}

static bool is_grid(const hd_text_file *file, const hd_point_list *list)
{
    const hd_table *table = &file->table;
    double share = share_of_grid(table, list);
    bool area = list->x_axis.count > 1 && list->y_axis.count > 1;

    bool grid = area && share > 0.5 && share < 1.1 && table->rows >= (share == 1 ? 4 : 8);
    return grid &&
           (table->columns == 3 || !(is_stated_map(file) || repeats_positions(table, list)));
}

/* The mean difference between neighbours in a column, and how many of its values occur twice. */
static double roughness(hd_series column, size_t *repeats)
{
    double sum = 0;
    *repeats = 0;
    for (size_t i = 1; i < column.count; i++) {
        double step = fabs(hd_series_at(column, i) - hd_series_at(column, i - 1));
        sum += isfinite(step) ? step : 0;
        size_t earlier = 0;
        while (earlier < i && hd_series_at(column, earlier) != hd_series_at(column, i))
            earlier++;
        *repeats += earlier < i;
    }
    return sum / (double)column.count;
}

/* Whether two or three columns that are no regular coordinates can pass for a map: they are short
   and alike. A long table is far more likely a cloud of points. */
static bool passes_for_map(const hd_table *table)
{
    enum { LONGEST = 32 };
    if (table->rows > LONGEST || table->rows < 2)
        return false;
    double roughest = 0, smoothest = INFINITY;
    size_t repetitive = 0;
    for (size_t column = 0; column < table->columns; column++) {
        size_t repeats;
        double value = roughness(hd_table_column(table, column), &repeats);
        roughest = fmax(roughest, value);
        smoothest = fmin(smoothest, value);
        repetitive += 2 * repeats >= table->rows;
    }
    return table->rows < 6 || (repetitive < 2 && roughest <= 3 * smoothest);
}

static hd_status read_narrow(hd_text_file *file)
{
    const hd_table *table = &file->table;
    const hd_header *header = &file->header;
    if (is_stated_map(file))
        return read_matrix(file);
    bool ordered = table->rows >= 5 && hd_is_monotonic(hd_table_column(table, 0));
    bool maybe_decimal = file->separator == ',' && table->marks == 0 && table->columns == 2;
    bool spaced = file->reading->options->dx > 0 || header->dx > 0;
    if (spaced && !ordered && !maybe_decimal && file->names.count == 0 && passes_for_map(table)) {
        hd_warn(file->reading->job,
                "The %zu columns hold no regular coordinates, and were taken for a map that is "
                "%zu points wide.",
                table->columns, table->columns);
        return read_matrix(file);
    }
    return hd_malformed(
        file->reading,
        "the rows from line %zu are no %s; if they are a map %zu points wide, put "
        "\"# Columns: %zu\" above them and give --spacing; %s",
        hd_line_at(file, table->text.at),
        table->columns == 2 ? "profile with evenly spaced x" : "x,y,z list on a regular grid",
        table->columns, table->columns,
        maybe_decimal         ? "if the commas are decimal marks, save them as points"
        : table->columns == 2 ? "otherwise resample them"
                              : "otherwise name the columns, such as \"x y z\", or resample them");
}

static hd_status read_two_columns(hd_text_file *file)
{
    hd_point_list list = {.x = 0, .y = HD_NO_COLUMN, .z = 1, .valid = HD_NO_COLUMN};
    hd_status status = hd_fit_list(file, &list);
    if (status != HD_OK)
        return status;
    const hd_table *table = &file->table;
    double share = share_of_grid(table, &list);
    bool stated = file->header.nx == 2 && file->header.ny > 1 && table->rows < 4;
    bool ordered = table->rows >= 5 && hd_is_monotonic(hd_table_column(table, 0));
    bool profile =
        (share > 0 && share < 1.1 && table->rows >= 3) || (ordered && file->header.nx != 2);
    return profile && !stated ? read_list(file, &list) : read_narrow(file);
}

static hd_status read_found_list(hd_text_file *file, hd_point_list *list)
{
    const hd_table *table = &file->table;
    if (list->z == table->columns || (list->x > 0 && !hd_is_monotonic(hd_table_column(table, 0))))
        return hd_malformed(file->reading,
                            "columns 2 and 3 look like coordinates, but which is which? Name the "
                            "columns in a line above the table, such as \"z y x\"");
    if (file->separator == ',' && table->marks == 0 && table->columns % 2 == 0)
        return hd_malformed(
            file->reading,
            "its %zu columns of whole numbers may be %zu with decimal commas; name the columns in "
            "a line above the table, such as \"x,y,z,intensity\", or save decimal points",
            table->columns, table->columns / 2);
    if (table->columns > 3)
        hd_warn(file->reading->job,
                "Columns %zu and %zu form a grid, so column %zu of %zu was taken for the heights.",
                list->x + 1, list->y + 1, list->z + 1, table->columns);
    return read_list(file, list);
}

/* x and y come first, or after a column that numbers the rows. */
static hd_status read_unnamed(hd_text_file *file)
{
    const hd_table *table = &file->table;
    if (table->columns == 2)
        return read_two_columns(file);
    hd_point_list lists[2];
    for (size_t x = 0; x < 2; x++) {
        lists[x] = (hd_point_list){.x = x, .y = x + 1, .z = x + 2, .valid = HD_NO_COLUMN};
        hd_status status = hd_fit_list(file, &lists[x]);
        if (status != HD_OK)
            return status;
        if (is_grid(file, &lists[x]))
            return read_found_list(file, &lists[x]);
    }
    for (size_t x = 0; x < 2; x++)
        if (is_scan(table, x, x + 1))
            return read_found_list(file, &lists[x]);
    bool narrow =
        (table->columns == 3 && table->values[0] != HD_EMPTY) || table->rows > 20 * table->columns;
    return narrow ? read_narrow(file) : read_matrix(file);
}

hd_status hd_read_layout(hd_text_file *file)
{
    const hd_table *table = &file->table;
    if (table->columns == 0)
        return hd_unsupported(file->reading, "the table holds no numbers");
    if (hd_names_coordinates(&file->names))
        return read_named(file);
    if (file->x_axis.at || file->header.matrix)
        return read_matrix(file);
    drop_empty_first_columns(file);
    bool narrow = table->columns >= 2 && table->columns <= WIDEST_LIST;
    return narrow && (table->rows > 1 || table->columns <= 3) ? read_unnamed(file)
                                                              : read_matrix(file);
}
