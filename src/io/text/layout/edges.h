/* The last check on a table: first or last values, rows or columns that are far out of character
   with the rest. They may be counts or coordinates that no rule of layout knew. */
#ifndef HD_IO_TEXT_LAYOUT_EDGES_H
#define HD_IO_TEXT_LAYOUT_EDGES_H

#include "map/map.h"

/* How many columns and rows are odd at each side. */
typedef struct {
    size_t left, right, top, bottom;
} hd_odd_edges;

/* Points of the height `missing` are gaps; it may be NaN. */
hd_odd_edges hd_find_odd_edges(const hd_map *map, double missing);

/* Raises the doubt if there are any, with the crop that leaves them out. */
void hd_doubt_odd_edges(hd_job *job, const hd_map *map, double missing);

#endif
