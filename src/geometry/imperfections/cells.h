/* A coarse grid over a map, on which a smooth surface is fitted at a cost that does not grow with
   the map. Each cell holds the same number of points; less than a cell is left over at the edges.
 */
#ifndef HD_GEOMETRY_IMPERFECTIONS_CELLS_H
#define HD_GEOMETRY_IMPERFECTIONS_CELLS_H

#include <stdint.h>

#include "map/map.h"

/* A map of cells of about `size` metres, with at least four a side. Its heights are not set. */
hd_status hd_cells_new(hd_job *job, const hd_map *map, double size, hd_map **cells);

/* Sets each cell to the mean of its heights that have no label, or to NaN if those are under half
   of its points. `label` may be NULL. */
void hd_cells_average(const hd_job *job, const hd_map *map, const uint32_t *label, hd_map *cells);

/* The cell that holds a point, or the nearest. */
size_t hd_cell_of(const hd_map *map, const hd_map *cells, size_t point);

/* Subtracts the cubic interpolation of `values`, which has a number for each cell. */
hd_status hd_cells_subtract(hd_job *job, const hd_map *cells, const double *values, hd_map *map);

#endif
