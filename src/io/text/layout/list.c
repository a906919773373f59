/* Lists of x, y and z in any order, and profiles of x and z. */
#include "base/memory.h"
#include "io/text/layout/layout.h"

/* A point of the map that no row has given yet. No cell has this value. */
#define UNSET (-INFINITY)

hd_status hd_fit_list(hd_text_file *file, hd_point_list *list)
{
    const hd_table *table = &file->table;
    list->y_axis = (hd_coordinates){.regular = true, .count = 1};
    bool done =
        hd_fit_axis(hd_table_column(table, list->x), &list->x_axis) &&
        (list->y == HD_NO_COLUMN || hd_fit_axis(hd_table_column(table, list->y), &list->y_axis));
    return done ? HD_OK : hd_no_memory(file->reading->job);
}

/* The line of a row, for messages. */
static size_t line_of_row(const hd_text_file *file, size_t row)
{
    hd_span rows = file->table.text, line = rows;
    for (size_t seen = 0; seen <= row + file->table.skipped && rows.at < rows.end;) {
        line = hd_next_line(&rows);
        hd_census census = hd_take_census(line, file->separator);
        bool remark = census.texts > 0 && hd_is_comment(line);
        if (census.filled > 0 && !remark)
            seen++;
    }
    return hd_line_at(file, line.at);
}

static inline size_t place_of(const hd_text_file *file, const hd_point_list *list,
                              const double *row)
{
    size_t column = hd_axis_index(&list->x_axis, row[list->x]);
    size_t line = list->y == HD_NO_COLUMN ? 0 : hd_axis_index(&list->y_axis, row[list->y]);
    if (file->header.order != HD_ORDER_Y_DOWN)
        line = list->y_axis.count - 1 - line;
    return line * list->x_axis.count + column;
}

static hd_status place_points(hd_text_file *file, const hd_point_list *list)
{
    const hd_table *table = &file->table;
    hd_map *map = file->reading->map;
    HD_ASSERT(map->nx == list->x_axis.count && map->ny == list->y_axis.count);
    for (size_t i = 0, n = hd_map_points(map); i < n; i++)
        map->z[i] = UNSET;
    for (size_t i = 0; i < table->rows; i++) {
        const double *row = hd_table_row(table, i);
        if (!hd_is_placed(list, row)) {
            if (!isfinite(row[list->z]))
                continue;
            return hd_malformed(
                file->reading, "line %zu has a height but lacks a coordinate; correct or remove it",
                line_of_row(file, i));
        }
        double *z = &map->z[place_of(file, list, row)];
        if (*z != UNSET)
            return hd_malformed(
                file->reading, "line %zu repeats the position of an earlier point (x = %.9g); a %s",
                line_of_row(file, i), row[list->x],
                list->y == HD_NO_COLUMN
                    ? "profile needs one height for each x, printed with enough digits"
                    : "map needs one height for each x and y");
        *z = list->valid != HD_NO_COLUMN && row[list->valid] == 0 ? NAN : row[list->z];
    }
    return HD_OK;
}

typedef struct {
    ptrdiff_t right, down;
} direction;

/* The points from beside `place` to the edge of the map, if all are unset; otherwise 0. */
static size_t unset_up_to_edge(const hd_map *map, size_t place, direction way)
{
    ptrdiff_t nx = (ptrdiff_t)map->nx, ny = (ptrdiff_t)map->ny;
    ptrdiff_t column = (ptrdiff_t)place % nx, row = (ptrdiff_t)place / nx;
    for (size_t run = 0;; run++) {
        column += way.right;
        row += way.down;
        if (column < 0 || column >= nx || row < 0 || row >= ny)
            return run;
        if (map->z[row * nx + column] != UNSET)
            return 0;
    }
}

/* Whether the points that are missing are just those that would have followed the last row. */
static bool stops_short(const hd_text_file *file, const hd_point_list *list, size_t missing)
{
    const hd_table *table = &file->table;
    const hd_map *map = file->reading->map;
    const double *last = hd_table_row(table, table->rows - 1);
    if (!hd_is_placed(list, last))
        return false;
    HD_ASSERT(missing > 0);
    static const direction ways[] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    size_t place = place_of(file, list, last);
    for (size_t i = 0; i < HD_COUNT(ways); i++)
        if (unset_up_to_edge(map, place, ways[i]) == missing)
            return true;
    return false;
}

static hd_status settle_missing(hd_text_file *file, const hd_point_list *list)
{
    hd_map *map = file->reading->map;
    size_t n = hd_map_points(map), rows = file->table.rows, missing = 0;
    for (size_t i = 0; i < n; i++)
        if (map->z[i] == UNSET)
            missing++;
    if (missing == 0)
        return HD_OK;
    if (rows < n && stops_short(file, list, missing))
        return hd_fail(file->reading->job, HD_ETRUNCATED,
                       "the file is truncated: it lacks the last %zu of %zu × %zu points; if they "
                       "were not measured, list them with NaN",
                       missing, map->nx, map->ny);
    for (size_t i = 0; i < n; i++)
        map->z[i] = map->z[i] == UNSET ? NAN : map->z[i];
    hd_warn(file->reading->job, HD_DOUBT_GAPS_ASSUMED,
            "The list lacks %zu of the %zu points of its grid; they were taken as not measured.",
            missing, n);
    return HD_OK;
}

static hd_status check_size(hd_text_file *file, const hd_point_list *list)
{
    const hd_header *header = &file->header;
    size_t nx = list->x_axis.count, ny = list->y_axis.count, rows = file->table.rows;
    if (rows < 2)
        return hd_unsupported(file->reading, "a single point is neither a map nor a profile");
    enum { MOST_POINTS_FOR_ROW = 10 };
    if (nx > MOST_POINTS_FOR_ROW * rows / ny)
        return hd_unsupported(file->reading,
                              "its %zu points are scattered: they fill less than a tenth of a grid "
                              "of %zu × %zu; resample them on a regular grid",
                              rows, nx, ny);
    /* "Rows" and "Columns" may count those of the table rather than the grid. */
    bool of_table = header->ny == rows && (header->nx == 0 || header->nx == file->table.columns);
    bool fewer =
        !of_table && (nx < header->nx || ny < header->ny) && rows < header->nx * header->ny;
    if (fewer || (ny == 1 && nx < header->points))
        return hd_fail(file->reading->job, HD_ETRUNCATED,
                       "the file is truncated: it has %zu of the %zu points that its header states",
                       rows, fewer ? header->nx * header->ny : header->points);
    return HD_OK;
}

static hd_table_direction direction_of(const hd_text_file *file, size_t column,
                                       const hd_coordinates *axis)
{
    const hd_names *names = &file->names;
    bool numbered = column < names->count && names->columns[column].role == HD_COLUMN_INDEX;
    return (hd_table_direction){axis->count, axis, hd_column_unit(file, column), numbered};
}

hd_status hd_read_list(hd_text_file *file, const hd_point_list *list)
{
    hd_drop_bare_rows(&file->table, true);
    hd_point_list along = *list;
    if (list->x_axis.count == 1 && list->y != HD_NO_COLUMN) /* a profile along y */
        along = (hd_point_list){list->y, list->x, list->z, list->valid, list->y_axis, list->x_axis};
    const hd_read_options *given = file->reading->options;
    if (along.y_axis.count == 1 && along.x_axis.count > 1) {
        bool even = along.x_axis.regular || (!given->resample && hd_take_mean_step(file, &along));
        if (!even || given->grid > 0)
            return hd_read_uneven(file, &along);
    }
    if (!along.x_axis.regular)
        return hd_refuse_irregular(file, along.x == list->x ? "x" : "y", &along.x_axis);
    if (!along.y_axis.regular)
        return hd_refuse_irregular(file, "y", &along.y_axis);
    hd_status status = check_size(file, &along);
    if (status != HD_OK)
        return status;

    char layout[96];
    if (along.y_axis.count == 1)
        hd_format(layout, sizeof layout, "profile with positions in column %zu and heights in %zu",
                  along.x + 1, along.z + 1);
    else
        hd_format(layout, sizeof layout, "list with x, y and z in columns %zu, %zu and %zu",
                  along.x + 1, along.y + 1, along.z + 1);
    double z_unit;
    status = hd_start_text_map(file, layout, direction_of(file, along.x, &along.x_axis),
                               direction_of(file, along.y, &along.y_axis),
                               hd_column_unit(file, along.z), &z_unit);
    if (status == HD_OK)
        status = place_points(file, &along);
    if (status == HD_OK)
        status = settle_missing(file, &along);
    if (status == HD_OK)
        hd_finish_text_map(file, z_unit);
    return status;
}
