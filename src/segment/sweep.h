/* The kernels that classify points. All instruction sets give the same bits. */
#ifndef HD_SEGMENT_SWEEP_H
#define HD_SEGMENT_SWEEP_H

#include "segment/mesh.h"

/* One row of cells; cell x lies between columns x and x + 1. An item is HD_ABSENT where the cell
 * lacks that diagonal, else 0. That has all bits set: or-ed into a height, it hides the neighbour
 * as NaN. */
enum { HD_ABSENT = -1 };

typedef struct {
    int32_t *no_falling, *no_rising;
} hd_cell_row;

typedef struct {
    size_t y;
    hd_cell_row above, below;
    float *rounded[3]; /* rows y - 1, y and y + 1, for kernels that have `narrow` */
} hd_sweep_row;

/* Each kernel starts at column `first`, stops at or before `end`, and returns where it stopped. */
typedef struct {
    /* Chooses the steeper diagonal of the cells below row `y`. */
    size_t (*split)(const hd_map *map, size_t y, size_t first, size_t end, hd_cell_row cells);
    /* Sets the stars of a row. Vector kernels take no point at the map's edge. */
    size_t (*classify)(const hd_mesh *mesh, const hd_sweep_row *row, size_t first, size_t end);
    /* Rounds a row to single precision; may be NULL. */
    void (*narrow)(const double *row, size_t count, float *to);
} hd_sweep;

extern const hd_sweep hd_sweep_portable;
#if defined(__x86_64__)
extern const hd_sweep hd_sweep_avx2, hd_sweep_avx512;
#endif

#endif
