/* The layouts of a table, and what they share. */
#ifndef HD_IO_TEXT_LAYOUT_LAYOUT_H
#define HD_IO_TEXT_LAYOUT_LAYOUT_H

#include "io/text/layout/axis.h"
#include "io/text/text_file.h"

#define HD_NO_COLUMN SIZE_MAX

static inline hd_series hd_table_column(const hd_table *table, size_t column)
{
    HD_ASSERT(column < table->stride);
    return (hd_series){table->values + column, table->rows, table->stride};
}

static inline void hd_skip_rows(hd_table *table, size_t rows)
{
    table->values = hd_table_row(table, rows);
    table->rows -= rows;
    table->skipped += rows;
}

/* ---- counts.c: numbers without a key before the heights ---- */

/* Moves first rows that are counts, lengths or steps to the lead. Fails if they may be either. */
hd_status hd_take_lead_rows(hd_text_file *file);

/* Fails unless the lead, if there is one, counts the points that were found. */
hd_status hd_check_lead(hd_text_file *file, size_t nx, size_t ny);

/* The spacing of a profile without coordinates, from the lead and --xy-unit; or 0. Fails, saying
   what to give, if the lead has a step or a length that cannot be used. */
hd_status hd_spacing_from_lead(hd_text_file *file, size_t points, double *spacing);

/* ---- layout.c and named.c: decide what the table is, and make the map ---- */

hd_status hd_read_layout(hd_text_file *file);
hd_status hd_read_named(hd_text_file *file);

/* ---- blanks.c ---- */

/* Drops the rows of bare separators at both ends, and with `all` between rows too. Returns how
   many stood between rows. */
size_t hd_drop_bare_rows(hd_table *table, bool all);

/* Indentation, or a table that does not start in a spreadsheet's first column. */
void hd_drop_empty_first_columns(hd_text_file *file);

bool hd_is_stated_map(const hd_text_file *file);

/* Whether the first column runs one way, for too long to do so by chance. */
bool hd_starts_with_positions(const hd_table *table, size_t least_rows);

/* hd_read_matrix(), without the empty cells at its edge unless the header counts them. */
hd_status hd_read_trimmed_matrix(hd_text_file *file);

/* ---- list.c: one point to a row ---- */

typedef struct {
    size_t x, y, z, valid; /* columns; a profile has no y */
    hd_coordinates x_axis, y_axis;
} hd_point_list;

static inline bool hd_is_placed(const hd_point_list *list, const double *row)
{
    return isfinite(row[list->x]) && (list->y == HD_NO_COLUMN || isfinite(row[list->y]));
}

/* Sets the axes. */
hd_status hd_fit_list(hd_text_file *file, hd_point_list *list);

hd_status hd_read_list(hd_text_file *file, const hd_point_list *list);

/* ---- uneven.c: profiles whose x lies on no grid ---- */

/* Whether so few positions lie so little off the mean step that it can stand for them. If so, it
   warns, and makes the axis regular. */
bool hd_take_mean_step(hd_text_file *file, hd_point_list *list);

/* Resamples it as --grid says. Without that option it fails, and names a fitting spacing. */
hd_status hd_read_uneven(hd_text_file *file, const hd_point_list *list);

/* ---- matrix.c: heights alone, perhaps with a row of x and a column of y ---- */

hd_status hd_read_matrix(hd_text_file *file);

/* ---- margins.c ---- */

typedef struct {
    bool row, column;
} hd_margins;

/* Whether the first row and column of a matrix are coordinates. Fails if that cannot be told. */
hd_status hd_find_margins(hd_text_file *file, hd_margins *margins);

/* ---- scale.c ---- */

/* What the table says of one direction. */
typedef struct {
    size_t count;
    const hd_coordinates *axis; /* NULL without coordinates */
    hd_stated_unit unit;        /* from their heading */
    bool numbered;              /* the heading calls them an index */
} hd_table_direction;

/* Whether a number is `metres` in some usual unit. */
bool hd_is_length(double number, double metres);

/* That of a column's heading. */
hd_stated_unit hd_column_unit(const hd_text_file *file, size_t column);

/* Metres per unit of x in that column, or 0. */
double hd_unit_of_x(hd_text_file *file, size_t column);

/* Settles spacings and the unit of height from the headings, the header and the options, makes the
   map, and records how the file was understood. *z_unit is in metres. */
hd_status hd_start_text_map(hd_text_file *file, const char *layout, hd_table_direction x,
                            hd_table_direction y, hd_stated_unit z, double *z_unit);

/* Turns the map's values into metres and its gaps into NaN, and doubts an odd edge. */
void hd_finish_text_map(hd_text_file *file, double z_unit);

hd_status hd_refuse_irregular(hd_text_file *file, const char *name, const hd_coordinates *axis);

/* ---- gaps.c ---- */

#define HD_BEYOND_ANY_HEIGHT 1e30

/* Whether programs that cannot write NaN write this number for a gap. */
bool hd_is_gap_code(double value);

/* Turns empty cells and the codes of gaps into NaN. */
void hd_mark_gaps(hd_text_file *file, double *z, size_t n, double z_unit);

/* ---- extent.c ---- */

/* Doubts or refuses a table that covers less than its header states. `grid` has the file's own
   spacings. */
hd_status hd_check_extent(hd_text_file *file, const hd_grid *grid, bool has_coordinates);

#endif
