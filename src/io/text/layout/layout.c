/* Decides whether a table is a list, a profile or a matrix: by the names of its columns, else by
   whether its first columns are coordinates. */
#include "io/text/layout/layout.h"

enum { PROFILE_COLUMNS = 2, LIST_COLUMNS = 3 }; /* x and z; x, y and z */

/* Tables without names are tried as lists up to this width: x, y, z, colours and normals. */
enum { WIDEST_LIST = 10 };

/* With more rows than this for each column, a table without names is unlikely to be a matrix. */
enum { TALLEST_MATRIX = 20 };

/* Rows that each position of a grid has on average: a list has 1, unless some are missing. */
static const double LEAST_SHARE = 0.5, MOST_SHARE = 1.1;

enum { ROWS_OF_PROFILE_POSITIONS = 5 };

/* The share of a grid's points that the rows could fill; 0 if there is no grid. */
static double share_of_grid(const hd_table *table, const hd_point_list *list)
{
    if (!list->x_axis.regular || !list->y_axis.regular)
        return 0;
    size_t points = 0;
    for (size_t row = 0; row < table->rows; row++)
        if (hd_is_placed(list, hd_table_row(table, row)))
            points++;
    return (double)points / (double)list->x_axis.count / (double)list->y_axis.count;
}

/* How often, from one row to the next, each of two columns changes, and just one of them. */
typedef struct {
    size_t x, y, just_one;
} moves;

static moves count_moves(const hd_table *table, size_t x, size_t y)
{
    moves count = {0};
    for (size_t i = 1; i < table->rows; i++) {
        const double *row = hd_table_row(table, i), *above = hd_table_row(table, i - 1);
        if (!isfinite(row[x] + row[y] + above[x] + above[y]))
            continue;
        bool x_moves = row[x] != above[x], y_moves = row[y] != above[y];
        if (x_moves)
            count.x++;
        if (y_moves)
            count.y++;
        if (x_moves != y_moves)
            count.just_one++;
    }
    return count;
}

/* The mark of a raster scan, however irregular: from row to row, one coordinate stays.
   A table of more than three columns is more likely a matrix, so it needs more evidence. */
static bool is_scan(const hd_table *table, size_t x, size_t y)
{
    enum { LEAST_ROWS = 4, LEAST_ROWS_IF_WIDE = 8 };
    moves count = count_moves(table, x, y);
    size_t rows = table->rows, faster = count.x > count.y ? count.x : count.y;
    bool one_stays_in_half = 2 * count.just_one >= rows;
    if (table->columns == LIST_COLUMNS)
        return rows >= LEAST_ROWS && one_stays_in_half;
    bool one_stays_in_two_thirds = 3 * count.just_one >= 2 * rows;
    bool one_moves_in_nine_tenths = 10 * faster >= 9 * (rows - 1);
    return rows >= LEAST_ROWS_IF_WIDE && count.x > 0 && count.y > 0 && one_stays_in_two_thirds &&
           one_moves_in_nine_tenths;
}

/* A matrix of a few distinct values may fill a small grid by chance, but not evenly. */
static bool repeats_positions(const hd_table *table, const hd_point_list *list)
{
    enum { COMPARED = 256, LONG_LIST = 32 };
    size_t repeats = 0;
    for (size_t i = 1; i < table->rows && i < COMPARED; i++) {
        const double *row = hd_table_row(table, i);
        for (const double *above = table->values; above < row; above += table->stride)
            if (row[list->x] == above[list->x] && row[list->y] == above[list->y])
                repeats++;
    }
    /* One repeated position does not rule out a long list of points. */
    size_t tolerated = table->rows >= LONG_LIST ? 1 : 0;
    return repeats > tolerated;
}

static bool is_grid(const hd_text_file *file, const hd_point_list *list)
{
    enum { LEAST_ROWS_IF_FULL = 4, LEAST_ROWS = 8 };
    const hd_table *table = &file->table;
    double share = share_of_grid(table, list);
    bool area = list->x_axis.count > 1 && list->y_axis.count > 1;
    bool filled = share > LEAST_SHARE && share < MOST_SHARE;
    size_t least_rows = share == 1 ? LEAST_ROWS_IF_FULL : LEAST_ROWS;
    if (!area || !filled || table->rows < least_rows)
        return false;
    if (table->columns == LIST_COLUMNS)
        return true;
    return !hd_is_stated_map(file) && !repeats_positions(table, list);
}

/* The mean difference between neighbours in a column. */
static double roughness(hd_series column)
{
    double sum = 0;
    for (size_t i = 1; i < column.count; i++) {
        double step = fabs(hd_series_at(column, i) - hd_series_at(column, i - 1));
        sum += isfinite(step) ? step : 0;
    }
    return sum / (double)column.count;
}

/* Whether at least half of the values have occurred before, as those of coordinates have. */
static bool is_repetitive(hd_series column)
{
    size_t repeats = 0;
    for (size_t i = 1; i < column.count; i++) {
        size_t earlier = 0;
        while (earlier < i && hd_series_at(column, earlier) != hd_series_at(column, i))
            earlier++;
        if (earlier < i)
            repeats++;
    }
    return 2 * repeats >= column.count;
}

/* Whether two or three columns that are no regular coordinates can pass for a map: they are short
   and alike. A long table is far more likely a cloud of points. */
static bool passes_for_map(const hd_table *table)
{
    enum { LONGEST = 32, ROWS_TO_COMPARE = 6, MOST_RATIO_OF_ROUGHNESS = 3 };
    if (table->rows > LONGEST || table->rows < 2)
        return false;
    if (table->rows < ROWS_TO_COMPARE)
        return true;
    double roughest = 0, smoothest = INFINITY;
    size_t repetitive = 0;
    for (size_t i = 0; i < table->columns; i++) {
        hd_series column = hd_table_column(table, i);
        double value = roughness(column);
        roughest = fmax(roughest, value);
        smoothest = fmin(smoothest, value);
        if (is_repetitive(column))
            repetitive++;
    }
    bool may_hold_x_and_y = repetitive >= 2;
    return !may_hold_x_and_y && roughest <= MOST_RATIO_OF_ROUGHNESS * smoothest;
}

static bool has_positions(const hd_table *table)
{
    for (size_t i = 0; table->rows >= ROWS_OF_PROFILE_POSITIONS && i < table->columns; i++)
        if (hd_is_monotonic(hd_table_column(table, i)))
            return true;
    return false;
}

/* A table that has the shape of a list, but no coordinates. */
static hd_status read_narrow(hd_text_file *file)
{
    const hd_table *table = &file->table;
    const hd_header *header = &file->header;
    if (hd_is_stated_map(file))
        return hd_read_trimmed_matrix(file);
    bool two_columns = table->columns == PROFILE_COLUMNS;
    bool ordered = has_positions(table) || file->with_units;
    bool maybe_decimal = two_columns && hd_commas_may_be_decimal(file);
    bool spaced = file->reading->options->dx > 0 || header->dx > 0;
    if (spaced && !ordered && !maybe_decimal && file->names.count == 0 && passes_for_map(table)) {
        hd_warn(file->reading->job, HD_DOUBT_LAYOUT,
                "The %zu columns hold no regular coordinates, and were taken for a map that is "
                "%zu points wide.",
                table->columns, table->columns);
        return hd_read_trimmed_matrix(file);
    }
    return hd_malformed(
        file->reading,
        "the rows from line %zu are no %s; if they are a map %zu points wide, put "
        "\"# Columns: %zu\" above them and give --spacing; %s",
        hd_line_at(file, table->text.at),
        two_columns ? "profile with evenly spaced x" : "x,y,z list on a regular grid",
        table->columns, table->columns,
        maybe_decimal ? "if the commas are decimal marks, save them as points"
        : two_columns ? "otherwise name the columns, such as \"x z\""
                      : "otherwise name the columns, such as \"x y z\" or \"index x z\"");
}

static hd_status read_two_columns(hd_text_file *file)
{
    hd_point_list list = {.x = 0, .y = HD_NO_COLUMN, .z = 1, .valid = HD_NO_COLUMN};
    hd_status status = hd_fit_list(file, &list);
    if (status != HD_OK)
        return status;
    const hd_table *table = &file->table;
    double share = share_of_grid(table, &list);
    enum { ROWS_OF_EVEN_STEPS = 3, ROWS_TO_OVERRULE_HEADER = 4 };
    /* "Columns: 2" may count those of the table, or be the width of a map. */
    bool stated_width = file->header.nx == PROFILE_COLUMNS;
    if (stated_width && file->header.ny > 1 && table->rows < ROWS_TO_OVERRULE_HEADER)
        return read_narrow(file);
    bool even = share > 0 && share < MOST_SHARE && table->rows >= ROWS_OF_EVEN_STEPS;
    bool ordered = hd_starts_with_positions(table, ROWS_OF_PROFILE_POSITIONS);
    return even || (ordered && !stated_width) ? hd_read_list(file, &list) : read_narrow(file);
}

static hd_status read_found_list(hd_text_file *file, hd_point_list *list)
{
    const hd_table *table = &file->table;
    bool heights_follow = list->z < table->columns;
    bool first_is_explained = list->x == 0 || hd_is_monotonic(hd_table_column(table, 0));
    if (!heights_follow || !first_is_explained)
        return hd_malformed(file->reading,
                            "columns 2 and 3 look like coordinates, but which is which? Name the "
                            "columns in a line above the table, such as \"z y x\"");
    if (hd_commas_may_be_decimal(file) && table->columns % 2 == 0)
        return hd_malformed(
            file->reading,
            "its %zu columns of whole numbers may be %zu with decimal commas; name the columns in "
            "a line above the table, such as \"x,y,z,intensity\", or save decimal points",
            table->columns, table->columns / 2);
    if (table->columns > LIST_COLUMNS)
        hd_warn(file->reading->job, HD_DOUBT_LAYOUT,
                "Columns %zu and %zu form a grid, so column %zu of %zu was taken for the heights.",
                list->x + 1, list->y + 1, list->z + 1, table->columns);
    return hd_read_list(file, list);
}

/* A border of gaps stays the same from row to row, as a coordinate does. */
static bool has_border_of_codes(const hd_table *table, const hd_point_list *list)
{
    enum { MOST_CODES = 4 };
    const hd_coordinates *x = &list->x_axis, *y = &list->y_axis;
    return table->columns > LIST_COLUMNS &&
           ((x->count <= MOST_CODES && hd_is_gap_code(table->values[list->x])) ||
            (y->count <= MOST_CODES && hd_is_gap_code(table->values[list->y])));
}

/* x and y come first, or after a column that numbers the rows. */
static hd_status read_unnamed(hd_text_file *file)
{
    const hd_table *table = &file->table;
    if (table->columns == PROFILE_COLUMNS)
        return read_two_columns(file);
    enum { PLACES_OF_X = 2 };
    hd_point_list lists[PLACES_OF_X];
    for (size_t x = 0; x < PLACES_OF_X; x++) {
        lists[x] = (hd_point_list){.x = x, .y = x + 1, .z = x + 2, .valid = HD_NO_COLUMN};
        hd_status status = hd_fit_list(file, &lists[x]);
        if (status != HD_OK)
            return status;
        if (is_grid(file, &lists[x]) && !has_border_of_codes(table, &lists[x]))
            return read_found_list(file, &lists[x]);
    }
    for (size_t x = 0; x < PLACES_OF_X; x++)
        if (is_scan(table, x, x + 1) && !has_border_of_codes(table, &lists[x]))
            return read_found_list(file, &lists[x]);
    bool like_list = table->columns == LIST_COLUMNS && table->values[0] != HD_EMPTY;
    bool tall = table->rows > TALLEST_MATRIX * table->columns;
    return like_list || tall ? read_narrow(file) : hd_read_trimmed_matrix(file);
}

hd_status hd_read_layout(hd_text_file *file)
{
    const hd_table *table = &file->table;
    if (table->columns == 0)
        return hd_unsupported(file->reading, "the table holds no numbers");
    if (hd_names_coordinates(&file->names))
        return hd_read_named(file);
    if (file->x_axis.at || file->header.matrix)
        return hd_read_trimmed_matrix(file);
    hd_drop_empty_first_columns(file);
    bool narrow = table->columns >= PROFILE_COLUMNS && table->columns <= WIDEST_LIST;
    bool row_of_heights = table->rows <= 1 && table->columns > LIST_COLUMNS;
    return narrow && !row_of_heights ? read_unnamed(file) : hd_read_trimmed_matrix(file);
}
