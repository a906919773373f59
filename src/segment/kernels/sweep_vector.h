/* The sweep on vectors of LANES points, without a branch. sweep_portable.c says the same plainly.
 *
 * The including file defines, for its instruction set: KERNEL (the target attribute), LANES, the
 * types `reals` (doubles), `words` (as many 64-bit integers) and `mask` (what a comparison gives),
 * and the operations on them. load_halves() and store_halves() widen and narrow 32-bit items.
 * A comparison with NaN is false, so absent neighbours drop out by themselves.
 */
#ifndef HD_SEGMENT_KERNELS_SWEEP_VECTOR_H
#define HD_SEGMENT_KERNELS_SWEEP_VECTOR_H

#include <math.h>

#include "segment/kernels/sweep_quick.h"

KERNEL static size_t split(const hd_map *map, size_t y, size_t first, size_t end, hd_cell_row cells)
{
    const double *top = map->z + y * map->nx, *bottom = top + map->nx;
    size_t x = first;
    for (; x + LANES <= end; x += LANES) {
        reals a = load(top + x), b = load(top + x + 1);
        reals c = load(bottom + x), d = load(bottom + x + 1);
        reals falling = absolute(a - d), rising = absolute(b - c);
        mask use_falling =
            COMPARE(rising, rising, _CMP_UNORD_Q) | COMPARE(falling, rising, _CMP_GT_OQ) |
            (COMPARE(falling, rising, _CMP_EQ_OQ) & COMPARE(a + d, b + c, _CMP_LE_OQ));
        words no_rising = choose_words(use_falling, word(HD_ABSENT), word(0));
        store_halves(cells.no_rising + x, no_rising);
        store_halves(cells.no_falling + x, ~no_rising);
    }
    return x;
}

/* The steepest descent so far; for hills, of the negated heights. */
typedef struct {
    reals slope, height;
    words direction;
} descent;

KERNEL static inline void consider(descent *best, reals slope, reals height, int direction)
{
    mask better =
        COMPARE(slope, best->slope, _CMP_GT_OQ) |
        (COMPARE(slope, best->slope, _CMP_EQ_OQ) & COMPARE(height, best->height, _CMP_LT_OQ));
    best->slope = choose(better, slope, best->slope);
    best->height = choose(better, height, best->height);
    best->direction = choose_words(better, word(direction), best->direction);
}

/* A side's lower neighbours and drain. Neighbours come in the order of their rank on a tie, with
   the point itself in its place among them, so the first of equals wins. */
KERNEL static inline __attribute__((always_inline)) words
look_down(hd_side side, reals centre, const reals around[HD_DIRECTIONS],
          const reals slopes[HD_DIRECTIONS])
{
    enum { CENTRE = 4, LAST = 8 };
    static const int by_index[] = {HD_NW, HD_N, HD_NE, HD_W, HD_STAYS, HD_E, HD_SW, HD_S, HD_SE};
    descent best = {real(-INFINITY), real(INFINITY), word(HD_OUTSIDE)};
    words lower = word(0);
    reals z = side == HD_DALES ? centre : -centre;
#pragma GCC unroll 9
    for (int k = 0; k <= LAST; k++) {
        int d = by_index[side == HD_DALES ? k : LAST - k];
        if (d == HD_STAYS) {
            /* Its own slope is 0; outside the field it is NaN, and HD_OUTSIDE remains. */
            consider(&best, z * real(0), z, d);
            continue;
        }
        reals height = side == HD_DALES ? around[d] : -around[d];
        mask is_lower =
            k < CENTRE ? COMPARE(height, z, _CMP_LE_OQ) : COMPARE(height, z, _CMP_LT_OQ);
        lower = choose_words(is_lower, lower | word(hd_set_of((unsigned)d)), lower);
        consider(&best, side == HD_DALES ? slopes[d] : -slopes[d], height, d);
    }
    return lower | best.direction << HD_STAR_DRAIN_SHIFT;
}

/* The heights of diagonal neighbours; NaN where the cell lacks that diagonal. */
KERNEL static inline reals load_unless(const double *heights, const int32_t *absent)
{
    return (reals)((words)load(heights) | load_halves(absent));
}

/* Takes two vectors of doubles, which cover the same points as one of floats. */
KERNEL static void classify_exactly(const hd_mesh *mesh, const hd_sweep_row *row, size_t first,
                                    uint32_t bridged)
{
    size_t nx = mesh->map->nx;
    const double *own = mesh->map->z + row->y * nx, *north = own - nx, *south = own + nx;
    hd_cell_row above = row->above, below = row->below;
    for (size_t x = first; x < first + 2 * LANES; x += LANES) {
        reals centre = load(own + x);
        reals around[HD_DIRECTIONS] = {
            [HD_E] = load(own + x + 1),
            [HD_NE] = load_unless(north + x + 1, above.no_rising + x),
            [HD_N] = load(north + x),
            [HD_NW] = load_unless(north + x - 1, above.no_falling + x - 1),
            [HD_W] = load(own + x - 1),
            [HD_SW] = load_unless(south + x - 1, below.no_rising + x - 1),
            [HD_S] = load(south + x),
            [HD_SE] = load_unless(south + x + 1, below.no_falling + x),
        };
        /* A product with 1 / length would round differently, and so break ties differently. */
        reals slopes[HD_DIRECTIONS];
#pragma GCC unroll 8
        for (int d = 0; d < HD_DIRECTIONS; d++)
            slopes[d] = (centre - around[d]) / real(mesh->length[d]);
        words dales = look_down(HD_DALES, centre, around, slopes);
        words hills = look_down(HD_HILLS, centre, around, slopes);
        store_halves(mesh->stars + row->y * nx + x,
                     (words)with_runs((ints)(dales | hills << HD_STAR_SIDE_BITS), bridged));
    }
}

KERNEL static size_t classify(const hd_mesh *mesh, const hd_sweep_row *row, size_t first,
                              size_t end)
{
    enum { STEP = 2 * LANES, MISSES_BEFORE_PAUSE = 2, PAUSE = 8 };
    HD_ASSERT(first > 0 && end < mesh->map->nx && row->y > 0 && row->y + 1 < mesh->map->ny);
    if (end < first + STEP)
        return first;
    uint32_t bridged = mesh->kind == HD_MESH_EIGHT ? HD_DIAGONALS : 0;
    hd_star *stars = mesh->stars + row->y * mesh->map->nx;
    double shortest = mesh->map->dx < mesh->map->dy ? mesh->map->dx : mesh->map->dy;
    float weight[HD_DIRECTIONS];
    for (int d = 0; d < HD_DIRECTIONS; d++)
        weight[d] = (float)(shortest / mesh->length[d]);
    /* Among equal heights the quick way keeps failing, so there it is tried only now and then. */
    for (size_t next = first, misses = 0; next < end; next += STEP) {
        size_t x = next + STEP <= end ? next : end - STEP; /* the last step overlaps */
        bool tried = misses < MISSES_BEFORE_PAUSE || misses % PAUSE == 0;
        misses = tried && classify_quickly(row, x, weight, bridged, stars) ? 0 : misses + 1;
        if (misses > 0)
            classify_exactly(mesh, row, x, bridged);
    }
    return end;
}

#endif
