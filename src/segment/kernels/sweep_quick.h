/* The sweep in single precision, on twice the lanes and without a division or a rule for ties.
 * It vouches for a vector only if rounding cannot have changed any of its stars, which holds
 * nearly everywhere on a map without equal heights; sweep_vector.h does the rest.
 *
 * Each point looks for its two steepest slopes. A slope's last four bits are overwritten with its
 * direction, so that a plain maximum carries the direction along. If the steepest leads the second
 * by more than rounding and those bits can explain, it is the steepest in double precision too.
 *
 * The including file defines the types `floats`, `ints` (as many 32-bit words) and `verdicts` (what
 * a comparison gives), and the operations on them. A cast between vectors keeps the bits.
 */
#ifndef HD_SEGMENT_KERNELS_SWEEP_QUICK_H
#define HD_SEGMENT_KERNELS_SWEEP_QUICK_H

#include <string.h>

#include "segment/sweep.h"

enum { SIGN_BIT = 31 };
static const uint32_t SIGN = 1u << SIGN_BIT;

/* The bits of a slope that hold its direction. */
static const uint32_t DIRECTION_BITS = HD_STAR_NUMBER_MASK;

/* The bits of 2^-101. Rankings start from this slope, with HD_STAYS as its direction. It beats what
 * is left of an absent edge, and any slope so small that underflow may have spoilt it. */
static const uint32_t LEVEL_SLOPE = 0x0D000000;

/* Rounding moves a slope by under 2^-23 of the height and 2^-18 of itself. A lead must be four
 * times that. */
static const float LEAD_PER_HEIGHT = 0x1p-21F, LEAD_PER_SLOPE = 0x1p-16F;

/* A height whose differences might overflow becomes NaN, and a vector with NaN is never vouched
 * for. Four times such a height is infinite, and infinity times 0 is NaN; any other height gains 0.
 */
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

/* A constant for one side of a star, repeated for the other. The next three functions work on both
   halves of each word at once, with sets of directions in the halves' low bytes. */
#define ON_BOTH_SIDES(bits) ((uint32_t)(bits) << HD_STAR_SIDE_BITS | (uint32_t)(bits))

/* hd_ring(), with the bridges of hd_mesh_bridges(). */
KERNEL static inline ints rings_of(ints lower, uint32_t bridged)
{
    ints edges = lower | lower >> HD_STAR_SIDE_BITS | lower << HD_STAR_SIDE_BITS;
    ints bridges = (~edges | ON_BOTH_SIDES(bridged)) & ON_BOTH_SIDES(HD_DIAGONALS);
    ints twice = lower | lower << HD_DIRECTIONS;
    ints turned_left = twice >> (HD_DIRECTIONS - 1), turned_right = twice >> 1;
    return lower | (turned_left & turned_right & bridges);
}

/* The first direction of each run. A full ring has none, and is given east: it alone carries into
 * the next byte when 1 is added. */
KERNEL static inline ints run_starts(ints ring)
{
    ints turned_left = ring << 1 | ring >> (HD_DIRECTIONS - 1);
    ints is_full = (ring + ON_BOTH_SIDES(1)) >> HD_DIRECTIONS & ON_BOTH_SIDES(1);
    return (ring & ~turned_left) | is_full;
}

/* Counts the starts in each pair of bits, then in each four, then in the byte. No two starts are
 * neighbours, so for a pair `|` does as well as `+`. */
KERNEL static inline ints count_starts(ints starts)
{
    enum { LOW_OF_PAIRS = 0x55, LOW_OF_FOURS = 0x33, LOW_OF_BYTE = 0x0F };
    ints in_pairs = (starts | starts >> 1) & ON_BOTH_SIDES(LOW_OF_PAIRS);
    ints in_fours = (in_pairs + (in_pairs >> 2)) & ON_BOTH_SIDES(LOW_OF_FOURS);
    return (in_fours + (in_fours >> 4)) & ON_BOTH_SIDES(LOW_OF_BYTE);
}

/* Adds the runs to stars that have both sides' lower neighbours. `bridged` has the diagonals that
   are bridges even where they are edges. */
KERNEL static inline ints with_runs(ints stars, uint32_t bridged)
{
    ints ring = rings_of(stars & ON_BOTH_SIDES(HD_ALL_DIRECTIONS), bridged);
    return stars | count_starts(run_starts(ring)) << HD_STAR_RUNS_SHIFT;
}

/* The two steepest descents so far. */
typedef struct {
    floats best, second;
} ranking;

KERNEL static inline void rank_slope(ranking *slopes, floats slope)
{
    slopes->second = greater(slopes->second, lesser(slopes->best, slope));
    slopes->best = greater(slopes->best, slope);
}

/* Whether the steepest descent is beyond doubt, or there is none. */
KERNEL static inline verdicts is_clear(ranking slopes, floats height, ints lower)
{
    floats magnitude = (floats)((ints)height & ~SIGN);
    floats second_at_most = slopes.second + magnitude * LEAD_PER_HEIGHT;
    floats best_at_least = slopes.best * (1 - LEAD_PER_SLOPE);
    return COMPARE_FLOATS(second_at_most, best_at_least, _CMP_LT_OQ) | is_zero(lower);
}

/* The set of just `direction` where a value is negative: its sign, moved to that direction's bit.
 */
KERNEL static inline ints set_if_negative(floats value, uint32_t direction)
{
    return (ints)value >> (SIGN_BIT - direction) & hd_set_of(direction);
}

/* The slope with its direction written in; an absent edge has nothing but the direction. */
KERNEL static inline floats with_direction(floats slope, ints absent, uint32_t direction)
{
    return (floats)(((ints)slope & ~absent & ~DIRECTION_BITS) | direction);
}

KERNEL static inline floats negated(floats slope)
{
    return (floats)((ints)slope ^ SIGN);
}

/* One side of the stars, without the runs, in the low halves. */
KERNEL static inline ints lower_and_drain(ints lower, ranking slopes)
{
    return lower | ((ints)slopes.best & DIRECTION_BITS) << HD_STAR_DRAIN_SHIFT;
}

/* Sets one vector of stars from column x on, or returns false. `weight` is the shortest length over
 * each direction's own. */
KERNEL static inline bool classify_quickly(const hd_sweep_row *row, size_t x,
                                           const float weight[HD_DIRECTIONS], uint32_t bridged,
                                           hd_star *stars)
{
    const float *north = row->rounded[0] + x, *own = row->rounded[1] + x,
                *south = row->rounded[2] + x;
    const float *const around[HD_DIRECTIONS] = {own + 1, north + 1, north, north - 1,
                                                own - 1, south - 1, south, south + 1};
    const ints none = {0};
    const ints absent[HD_DIRECTIONS] = {none, load_ints(row->above.no_rising + x),
                                        none, load_ints(row->above.no_falling + x - 1),
                                        none, load_ints(row->below.no_rising + x - 1),
                                        none, load_ints(row->below.no_falling + x)};
    floats centre = (floats)load_ints(own), level = (floats)(none + (LEVEL_SLOPE | HD_STAYS));
    ranking down = {level, level}, up = down;
    ints edges = none, higher = none;
    verdicts sure = is_zero(none);
#pragma GCC unroll 8
    for (uint32_t d = 0; d < HD_DIRECTIONS; d++) {
        floats other = (floats)load_ints(around[d]), drop = centre - other;
        sure &= COMPARE_FLOATS(centre, other, _CMP_NEQ_OQ);
        edges |= ~absent[d] & hd_set_of(d);
        higher |= set_if_negative(drop, d);
        floats slope = with_direction(drop * weight[d], absent[d], d);
        rank_slope(&down, slope);
        rank_slope(&up, negated(slope));
    }
    ints lower = edges & ~higher;
    higher &= edges;
    if (!all_hold(sure & is_clear(down, centre, lower) & is_clear(up, centre, higher)))
        return false;
    ints dales = lower_and_drain(lower, down), hills = lower_and_drain(higher, up);
    ints made = with_runs(dales | hills << HD_STAR_SIDE_BITS, bridged);
    memcpy(stars + x, &made, sizeof made);
    return true;
}

#endif
