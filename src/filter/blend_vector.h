/* The kernels of blend.h, on vectors of LANES values. Included once for each instruction set, with
   KERNEL (its target attribute) and NAME(), which makes names of its own. */

typedef double NAME(reals) __attribute__((vector_size(8 * LANES), aligned(8), may_alias));

KERNEL static void NAME(from_tile)(hd_blend blend, hd_tile tile)
{
    for (size_t x = 0; x < blend.columns; x += LANES) {
        NAME(reals) z[HD_TILE_ROWS];
#pragma GCC unroll 8
        for (int r = 0; r < HD_TILE_ROWS; r++)
            z[r] = *(NAME(reals) *)&tile[r][x];
        for (size_t k = 0; k < blend.count; k++) {
            const double *w = blend.weights + k * HD_TILE_ROWS;
            *(NAME(reals) *)&blend.rows[k * blend.stride + x] +=
                ((z[0] * w[0] + z[1] * w[1]) + (z[2] * w[2] + z[3] * w[3])) +
                ((z[4] * w[4] + z[5] * w[5]) + (z[6] * w[6] + z[7] * w[7]));
        }
    }
}

KERNEL static void NAME(into_tile)(hd_blend blend, hd_tile tile)
{
    for (size_t x = 0; x < blend.columns; x += LANES) {
        NAME(reals) sums[HD_TILE_ROWS] = {{0}};
        for (size_t k = 0; k < blend.count; k++) {
            NAME(reals) z = *(NAME(reals) *)&blend.rows[k * blend.stride + x];
#pragma GCC unroll 8
            for (int r = 0; r < HD_TILE_ROWS; r++)
                sums[r] += z * blend.weights[k * HD_TILE_ROWS + r];
        }
#pragma GCC unroll 8
        for (int r = 0; r < HD_TILE_ROWS; r++)
            *(NAME(reals) *)&tile[r][x] = sums[r];
    }
}

#undef KERNEL
#undef LANES
#undef NAME
