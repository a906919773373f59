/* Matrices of heights, and profiles in a single row or column. */
#include "io/text/layout/layout.h"

/* Where the map's heights are in the table. */
typedef struct {
    const double *first;
    size_t nx, ny;
    ptrdiff_t right, down;
} view;

static void flip_x(view *heights)
{
    heights->first += (ptrdiff_t)(heights->nx - 1) * heights->right;
    heights->right = -heights->right;
}

static void flip_y(view *heights)
{
    heights->first += (ptrdiff_t)(heights->ny - 1) * heights->down;
    heights->down = -heights->down;
}

static bool agrees(size_t stated, size_t found)
{
    return stated == 0 || stated == found;
}

static hd_status refuse_size(hd_text_file *file, size_t nx, size_t ny, size_t columns, size_t rows)
{
    bool cut = (agrees(nx, columns) && rows < ny) || (columns == 1 && rows < nx * ny);
    char stated[64];
    if (nx > 0 && ny > 0)
        hd_format(stated, sizeof stated, "%zu × %zu points", nx, ny);
    else
        hd_format(stated, sizeof stated, "%zu %s", nx > 0 ? nx : ny, nx > 0 ? "columns" : "rows");
    return hd_fail(file->reading->job, cut ? HD_ETRUNCATED : HD_EFORMAT,
                   "%sthe header states %s, but the table has %zu columns and %zu rows",
                   cut ? "the file is truncated: " : "", stated, columns, rows);
}

/* Where the heights start. */
static size_t first_row(hd_margins margins)
{
    return margins.row ? 1 : 0;
}

static size_t first_column(hd_margins margins)
{
    return margins.column ? 1 : 0;
}

/* A size in the header settles whether there are margins. */
static hd_status find_heights(hd_text_file *file, hd_margins *margins, view *heights)
{
    const hd_header *header = &file->header;
    const hd_table *table = &file->table;
    size_t columns = table->columns, rows = table->rows;
    ptrdiff_t stride = (ptrdiff_t)table->stride;
    *margins = (hd_margins){0};
    if (header->order == HD_ORDER_BY_COLUMN) {
        *heights = (view){table->values, rows, columns, stride, 1};
        flip_y(heights);
        bool fits = rows == header->nx && columns == header->ny;
        return fits ? HD_OK : refuse_size(file, header->ny, header->nx, columns, rows);
    }
    /* Long rows may be wrapped, down to one height to a line. */
    bool wrapped = columns == 1 ||
                   (columns == table->stride && header->nx % columns == 0 && columns != header->ny);
    if (wrapped && header->nx * header->ny == rows * columns) {
        stride = columns == 1 ? stride : 1;
        *heights =
            (view){table->values, header->nx, header->ny, stride, stride * (ptrdiff_t)header->nx};
        return HD_OK;
    }
    /* Gwyddion names the channel and the field, and writes no coordinates. */
    bool field =
        hd_states_field(header) && file->reading->source.channel && table->values[0] != HD_EMPTY;
    bool sized = header->nx == columns && header->ny == rows;
    if (file->x_axis.at || !(sized || field || header->matrix)) {
        hd_status status = hd_find_margins(file, margins);
        if (status != HD_OK)
            return status;
    }
    size_t top = first_row(*margins), left = first_column(*margins);
    *heights = (view){hd_table_row(table, top) + left, columns - left, rows - top, 1, stride};
    if (columns == 1 && header->nx != 1 && header->ny <= 1)
        *heights = (view){table->values, rows, 1, stride, 0};
    if (!agrees(header->nx, heights->nx) || !agrees(header->ny, heights->ny))
        return refuse_size(file, header->nx, header->ny, columns - left, rows - top);
    if (heights->nx * heights->ny == 1 && !sized)
        return hd_unsupported(file->reading, "a single point is neither a map nor a profile");
    if (heights->ny == 1 && heights->nx < header->points)
        return refuse_size(file, 1, header->points, 1, heights->nx);
    return HD_OK;
}

static hd_status fit_margin(hd_text_file *file, const char *name, hd_series series,
                            hd_coordinates *axis)
{
    if (series.count > 1 && !hd_is_monotonic(series))
        return hd_malformed(file->reading,
                            "line %zu looks like a row of x above a column of y, but %s has gaps "
                            "or does not run one way; correct it, or give the row all its heights",
                            hd_line_at(file, file->x_axis.at ? file->x_axis.at : file->body.at),
                            name);
    if (!hd_fit_axis(series, axis))
        return hd_no_memory(file->reading->job);
    if (!axis->regular)
        return hd_refuse_irregular(file, name, axis);
    if (axis->count != series.count)
        return hd_unsupported(file->reading,
                              "the points are not evenly spaced: %s has %zu of %zu steps of %.6g; "
                              "insert the others with NaN for their heights",
                              name, series.count, axis->count, axis->step);
    return HD_OK;
}

static bool rises(hd_series series)
{
    return series.count > 1 && hd_series_at(series, 1) > hd_series_at(series, 0);
}

static hd_status copy_heights(hd_text_file *file, const char *layout, view heights,
                              hd_table_direction x, hd_table_direction y)
{
    hd_stated_unit z = {0};
    if (file->table.columns == 1 && file->names.count == 1 && file->names.columns->unit.metres > 0)
        z = file->names.columns->unit;
    double z_unit;
    hd_status status = hd_start_text_map(file, layout, x, y, z, &z_unit);
    if (status != HD_OK)
        return status;
    HD_ASSERT(file->reading->map->nx == heights.nx && file->reading->map->ny == heights.ny);
    double *to = file->reading->map->z;
    for (size_t row = 0; row < heights.ny; row++) {
        const double *from = heights.first + (ptrdiff_t)row * heights.down;
        for (size_t column = 0; column < heights.nx; column++)
            *to++ = from[(ptrdiff_t)column * heights.right];
    }
    hd_finish_text_map(file, z_unit);
    return HD_OK;
}

/* One unit in the corner, as in "y\x (mm)", is that of both coordinates, unless it names z. */
static hd_stated_unit corner_unit(const hd_text_file *file)
{
    hd_stated_unit none = {0};
    if (!file->corner.at)
        return none;
    hd_string text = hd_plain(file->corner);
    hd_heading whole = hd_split_heading(text.text);
    for (char *c = text.text; *c; c++) {
        hd_stated_unit other = *c == '(' || *c == '[' ? hd_split_heading(c).unit : whole.unit;
        if (other.metres != whole.unit.metres)
            return none;
    }
    return hd_mentions(&whole, "x y") && !hd_mentions(&whole, "z") ? whole.unit : none;
}

static const char *layout_name(hd_margins margins, size_t ny)
{
    if (margins.row)
        return margins.column ? "matrix with a row of x and a column of y"
                              : "matrix with a row of x";
    if (margins.column)
        return "matrix with a column of y";
    return ny == 1 ? "profile of heights alone" : "matrix";
}

hd_status hd_read_matrix(hd_text_file *file)
{
    const hd_table *table = &file->table;
    hd_margins margins;
    view heights;
    hd_status status = find_heights(file, &margins, &heights);
    if (status != HD_OK)
        return status;
    hd_coordinates x_axis, y_axis;
    hd_table_direction x = {heights.nx, margins.row ? &x_axis : NULL, corner_unit(file), false};
    hd_table_direction y = {heights.ny, margins.column ? &y_axis : NULL, x.unit, false};
    if (margins.row) {
        hd_series row = {table->values + first_column(margins), heights.nx, 1};
        status = fit_margin(file, "x", row, &x_axis);
        if (status != HD_OK)
            return status;
        if (!rises(row))
            flip_x(&heights);
    }
    if (margins.column) {
        hd_series column = {hd_table_row(table, first_row(margins)), heights.ny, table->stride};
        status = fit_margin(file, "y", column, &y_axis);
        if (status != HD_OK)
            return status;
        bool row_numbers = y_axis.step == 1 && (*column.first == 0 || *column.first == 1) &&
                           y.unit.metres == 0 && file->header.y_unit == 0 &&
                           file->reading->options->xy_unit == 0;
        if (rises(column) && !row_numbers)
            flip_y(&heights);
    }
    return copy_heights(file, layout_name(margins, heights.ny), heights, x, y);
}
