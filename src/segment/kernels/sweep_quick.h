/* The sweep in single precision, on twice the lanes and without a division or a rule for ties.
 * It vouches for a vector only if rounding cannot have changed any of its stars, which holds
 * nearly everywhere on a map without equal heights; sweep_vector.h does the rest.
 *
 * The including file defines the types `floats` and `ints` and the operations on them.
 */
#ifndef HD_SEGMENT_KERNELS_SWEEP_QUICK_H
#define HD_SEGMENT_KERNELS_SWEEP_QUICK_H

#include <string.h>

#include "segment/sweep.h"

/* What single precision cannot subtract safely becomes NaN, which no vector is vouched for with. */
KERNEL static void narrow(const double *row, size_t count, float *to)
{
#pragma omp simd
    for (size_t x = 0; x < count; x++)
        to[x] = (float)row[x] + (float)row[x] * 4 * 0;
}

KERNEL static inline ints load_ints(const void *from)
{
    ints value;
    memcpy(&value, from, sizeof value);
    return value;
}

/* Adds the runs to stars that have both sides' lower neighbours. `bridged` has the diagonals that
   are bridges even where they are edges. */
KERNEL static inline ints with_runs(ints stars, uint32_t bridged)
{
    const uint32_t both = 0x10001;
    ints lower = stars & 0xFF * both, twice = lower | lower << 8;
    ints bridges = (~(lower | lower >> 16 | lower << 16) | bridged * both) & HD_DIAGONALS * both;
    ints ring = lower | (twice >> 7 & twice >> 1 & bridges);
    ints starts = ring & ~(ring << 1 | ring >> 7);
    starts |= (ring + both) >> 8 & both; /* a full ring has no start */
    ints pairs = (starts | starts >> 1) & 0x55 * both;
    ints fours = (pairs + (pairs >> 2)) & 0x33 * both;
    return stars | ((fours + (fours >> 4)) & 0xF * both) << 12;
}

/* The two steepest descents so far. A slope carries its direction in its last four bits. */
typedef struct {
    floats best, second;
} ranking;

KERNEL static inline void rank_slope(ranking *slopes, floats slope)
{
    slopes->second = greater(slopes->second, lesser(slopes->best, slope));
    slopes->best = greater(slopes->best, slope);
}

/* Rounding moves a slope by under 2^-23 of the height and 2^-18 of itself. */
KERNEL static inline verdicts is_clear(ranking slopes, floats height, ints lower)
{
    floats margin = (floats)((ints)height & 0x7FFFFFFF) * 0x1p-21F;
    return COMPARE_FLOATS(slopes.second + margin, slopes.best * (1 - 0x1p-16F), _CMP_LT_OQ) |
           is_zero(lower);
}

/* `weight` is the shortest length over each direction's own. */
KERNEL static inline bool classify_quickly(const hd_sweep_row *row, size_t x, const float weight[8],
                                           uint32_t bridged, hd_star *stars)
{
    const float *north = row->rounded[0] + x, *own = row->rounded[1] + x,
                *south = row->rounded[2] + x;
    const float *const around[8] = {own + 1, north + 1, north, north - 1,
                                    own - 1, south - 1, south, south + 1};
    const ints none = {0};
    const ints absent[8] = {none, load_ints(row->above.no_rising + x),
                            none, load_ints(row->above.no_falling + x - 1),
                            none, load_ints(row->below.no_rising + x - 1),
                            none, load_ints(row->below.no_falling + x)};
    floats centre = (floats)load_ints(own), level = (floats)(none + (0x0D000000 | HD_STAYS));
    ranking down = {level, level}, up = down; /* `level` is 4e-31 */
    ints edges = none, higher = none;
    verdicts sure = is_zero(none);
#pragma GCC unroll 8
    for (uint32_t d = 0; d < 8; d++) {
        floats other = (floats)load_ints(around[d]), drop = centre - other;
        sure &= COMPARE_FLOATS(centre, other, _CMP_NEQ_OQ);
        edges |= ~absent[d] & 1u << d;
        higher |= (ints)drop >> (31 - d) & 1u << d;
        ints slope = ((ints)(drop * weight[d]) & ~absent[d] & ~0xFu) | d;
        rank_slope(&down, (floats)slope);
        rank_slope(&up, (floats)(slope ^ 1u << 31));
    }
    ints lower = edges & ~higher;
    higher &= edges;
    if (!all_hold(sure & is_clear(down, centre, lower) & is_clear(up, centre, higher)))
        return false;
    ints dales = lower | ((ints)down.best & 0xF) << 8, hills = higher | ((ints)up.best & 0xF) << 8;
    ints made = with_runs(dales | hills << 16, bridged);
    memcpy(stars + x, &made, sizeof made);
    return true;
}

#endif
