/* Lists and profiles whose columns have names. */
#include "io/text/layout/layout.h"

static bool has_numbers(const hd_table *table, size_t column)
{
    for (size_t row = 0; column < table->columns && row < table->rows; row++)
        if (isfinite(hd_table_row(table, row)[column]))
            return true;
    return false;
}

static size_t named(const hd_text_file *file, hd_role role)
{
    size_t column = hd_find_column(&file->names, role);
    return column < file->names.count ? column : HD_NO_COLUMN;
}

/* ---- Profiles one below the other ---- */

enum { SHORTEST_PROFILE = 3 };

/* The row at which x, having run one way from row `first`, stops doing so. Gaps end no run. */
static size_t end_of_run(hd_series x, size_t first)
{
    double last = NAN, way = NAN;
    for (size_t end = first; end < x.count; end++) {
        double value = hd_series_at(x, end), step = value - last;
        if (!isfinite(value))
            continue;
        if (step == 0 || step * way < 0)
            return end;
        way = copysign(isnan(step) ? NAN : 1, step);
        last = value;
    }
    return x.count;
}

/* A column of text has NaN throughout. */
static bool stays(hd_series column, size_t end)
{
    double first = hd_series_at(column, 0);
    for (size_t i = 1; i < end; i++)
        if (hd_series_at(column, i) != first && !(isnan(first) && isnan(hd_series_at(column, i))))
            return false;
    return true;
}

/* A column such as "Sample", which stays the same along a profile and holds no heights. */
static size_t find_label(const hd_text_file *file, const hd_point_list *list)
{
    const hd_table *table = &file->table;
    size_t end = end_of_run(hd_table_column(table, list->x), 0);
    bool has_y = list->y != HD_NO_COLUMN, has_z = named(file, HD_COLUMN_Z) != HD_NO_COLUMN;
    if (end < SHORTEST_PROFILE || (has_y && (has_z || stays(hd_table_column(table, list->y), end))))
        return HD_NO_COLUMN;
    for (size_t i = 0; i < file->names.count && i < table->columns; i++) {
        const hd_named_column *column = &file->names.columns[i];
        bool free_role = column->role == HD_COLUMN_OTHER || column->role == HD_COLUMN_INDEX;
        if (free_role && !*column->unit.symbol && stays(hd_table_column(table, i), end))
            return i;
    }
    return HD_NO_COLUMN;
}

/* Whether x starts anew only where the label does, and at least once. */
static bool is_stack(const hd_table *table, size_t x_column, size_t label_column)
{
    hd_series x = hd_table_column(table, x_column), label = hd_table_column(table, label_column);
    size_t profiles = 0;
    for (size_t first = 0, end; first < x.count; first = end, profiles++) {
        end = end_of_run(x, first);
        if (end - first < SHORTEST_PROFILE ||
            (first > 0 && hd_series_at(label, first) == hd_series_at(label, first - 1)))
            return false;
    }
    return profiles > 1;
}

/* The one column that can hold a profile's heights, or HD_NO_COLUMN. */
static size_t only_heights(const hd_text_file *file)
{
    size_t found = HD_NO_COLUMN;
    for (size_t i = 0; i < file->names.count; i++) {
        const hd_named_column *column = &file->names.columns[i];
        if (column->role != HD_COLUMN_Y && column->role != HD_COLUMN_Z &&
            !(column->role == HD_COLUMN_OTHER && column->unit.metres > 0))
            continue;
        if (found != HD_NO_COLUMN)
            return HD_NO_COLUMN;
        found = i;
    }
    return found;
}

/* Each profile is a channel. Narrows the table to the rows of the chosen one. */
static hd_status choose_profile(hd_text_file *file, hd_point_list *list, size_t label)
{
    hd_table *table = &file->table;
    hd_series x = hd_table_column(table, list->x);
    size_t start = 0, rows = table->rows;
    for (size_t first = 0, end, number = 1; first < x.count; first = end, number++) {
        end = end_of_run(x, first);
        double value = hd_table_row(table, first)[label];
        hd_string name;
        hd_format(name.text, sizeof name.text, "%s %.15g", file->names.columns[label].name,
                  isfinite(value) ? value : (double)number);
        if (hd_offer_channel(file->reading, name.text, HD_CHANNEL_HEIGHT)) {
            start = first;
            rows = end - first;
        }
    }
    hd_skip_rows(table, start);
    table->rows = rows;
    list->y = HD_NO_COLUMN;
    list->z = only_heights(file);
    return hd_settle_channel(file->reading);
}

/* ---- Any list ---- */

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

hd_status hd_read_named(hd_text_file *file)
{
    const hd_names *names = &file->names;
    hd_point_list list = {.x = named(file, HD_COLUMN_X),
                          .y = named(file, HD_COLUMN_Y),
                          .valid = named(file, HD_COLUMN_VALID)};
    if (file->table.columns > names->count || file->width < names->count)
        return hd_malformed(
            file->reading, "the header names %zu columns, but the rows from line %zu have %zu%s",
            names->count, hd_line_at(file, file->body.at), file->table.columns,
            hd_commas_may_be_decimal(file) ? "; commas cannot be both decimal marks and separators"
                                           : "; name each column once");
    hd_drop_bare_rows(&file->table, true);
    size_t label = find_label(file, &list);
    if (label != HD_NO_COLUMN)
        file->names.columns[label].role = HD_COLUMN_INDEX;
    bool stacked = label != HD_NO_COLUMN && only_heights(file) != HD_NO_COLUMN &&
                   is_stack(&file->table, list.x, label);
    hd_status status = stacked ? choose_profile(file, &list, label) : choose_heights(file, &list);
    if (status == HD_OK && !has_numbers(&file->table, list.z))
        return hd_unsupported(file->reading, "column %zu holds no heights", list.z + 1);
    if (status == HD_OK)
        status = hd_fit_list(file, &list);
    return status == HD_OK ? hd_read_list(file, &list) : status;
}
