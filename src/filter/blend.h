/* Weighted sums between a tile of a map and a few other rows. All instruction sets give the same
   bits. */
#ifndef HD_FILTER_BLEND_H
#define HD_FILTER_BLEND_H

#include "base/job.h"

enum { HD_TILE_ROWS = 8, HD_TILE_COLUMNS = 256, HD_BLEND_STEP = 8 };

typedef double hd_tile[HD_TILE_ROWS][HD_TILE_COLUMNS];

/* `count` rows, `stride` apart, of `columns` values: a multiple of HD_BLEND_STEP. Row k and row r
   of the tile are joined by weights[k * HD_TILE_ROWS + r]. */
typedef struct {
    double *rows;
    size_t count, stride, columns;
    const double *weights;
} hd_blend;

/* Adds to each row its weighted sum of the tile's rows. */
void hd_blend_from_tile(hd_isa isa, const hd_blend *blend, hd_tile tile);

/* Sets each of the tile's rows to its weighted sum of the rows. */
void hd_blend_into_tile(hd_isa isa, const hd_blend *blend, hd_tile tile);

#endif
