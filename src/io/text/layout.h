/* The layouts of a table, and what they share. */
#ifndef HD_IO_TEXT_LAYOUT_H
#define HD_IO_TEXT_LAYOUT_H

#include "io/text/axis.h"
#include "io/text/text_file.h"

#define HD_NO_COLUMN SIZE_MAX

static inline hd_series hd_table_column(const hd_table *table, size_t column)
{
    HD_ASSERT(column < table->stride);
    return (hd_series){table->values + column, table->rows, table->stride};
}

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
} hd_table_direction;

/* Settles spacings and the unit of height from the headings, the header and the options, makes the
   map, and records how the file was understood. *z_unit is in metres. */
hd_status hd_start_text_map(hd_text_file *file, const char *layout, hd_table_direction x,
                            hd_table_direction y, hd_stated_unit z, double *z_unit);

/* Turns the map's values into metres, and empty cells and markers of gaps into NaN. */
void hd_finish_text_map(hd_text_file *file, double z_unit);

hd_status hd_refuse_irregular(hd_text_file *file, const char *name, const hd_coordinates *axis);

#endif
