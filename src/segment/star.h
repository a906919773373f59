/* A point's star is the mesh edges that meet at it, as in topology. An hd_star says, in one word,
 * how the surface falls and rises along them. The dales have its low half and the hills its high
 * half, each with three fields:
 *
 *     bits 15-12  runs    how many separate runs the lower neighbours form
 *     bits 11-8   drain   the direction of the steepest descent, HD_STAYS or HD_OUTSIDE
 *     bits 7-0    lower   the set of directions to lower neighbours
 *
 * For hills "lower" means higher, so every edge is in the set of exactly one side. Only this file
 * and the vector kernels know the layout.
 */
#ifndef HD_SEGMENT_STAR_H
#define HD_SEGMENT_STAR_H

#include <stdint.h>

#include "map/map.h"
#include "segment/directions.h"

typedef uint32_t hd_star;

enum {
    HD_STAR_SIDE_BITS = 16,
    HD_STAR_DRAIN_SHIFT = 8,
    HD_STAR_RUNS_SHIFT = 12,
    HD_STAR_NUMBER_MASK = 0xF, /* for the drain or the runs, once shifted down */
    HD_STAR_DRAIN_FIELD = HD_STAR_NUMBER_MASK << HD_STAR_DRAIN_SHIFT
};

/* Lower and higher runs alternate among eight neighbours. */
enum { HD_MOST_RUNS = HD_DIRECTIONS / 2 };

/* Where a field of a side starts in the word. */
static inline unsigned hd_star_shift(hd_side side, unsigned field_shift)
{
    return HD_STAR_SIDE_BITS * side + field_shift;
}

/* One side's half of a star; the two are joined by `|`. */
static inline hd_star hd_star_half(hd_side side, unsigned lower, unsigned drain, unsigned runs)
{
    HD_ASSERT(lower <= HD_ALL_DIRECTIONS && drain <= HD_OUTSIDE && runs <= HD_MOST_RUNS);
    return (lower | drain << HD_STAR_DRAIN_SHIFT | runs << HD_STAR_RUNS_SHIFT)
           << hd_star_shift(side, 0);
}

static inline unsigned hd_star_lower(hd_star star, hd_side side)
{
    return star >> hd_star_shift(side, 0) & HD_ALL_DIRECTIONS;
}

/* Along the steepest edge; HD_STAYS at a pit. */
static inline unsigned hd_star_drain(hd_star star, hd_side side)
{
    return star >> hd_star_shift(side, HD_STAR_DRAIN_SHIFT) & HD_STAR_NUMBER_MASK;
}

static inline hd_star hd_star_with_drain(hd_star star, hd_side side, unsigned drain)
{
    HD_ASSERT(hd_in_set(hd_star_lower(star, side), drain));
    unsigned shift = hd_star_shift(side, HD_STAR_DRAIN_SHIFT);
    return (star & ~((hd_star)HD_STAR_NUMBER_MASK << shift)) | drain << shift;
}

/* 0 at a pit, 1 on a slope or a peak, 1 + m at a pass of multiplicity m. */
static inline unsigned hd_star_runs(hd_star star, hd_side side)
{
    return star >> hd_star_shift(side, HD_STAR_RUNS_SHIFT) & HD_STAR_NUMBER_MASK;
}

static inline unsigned hd_star_edges(hd_star star)
{
    return hd_star_lower(star, HD_DALES) | hd_star_lower(star, HD_HILLS);
}

/* The directions of `needed` in which the point has no edge. */
static inline unsigned hd_star_lacks(hd_star star, unsigned needed)
{
    return needed & ~(star | star >> HD_STAR_SIDE_BITS);
}

/* This and the next compare the drain where it lies, which saves a step in vectorised loops. */
static inline bool hd_star_outside(hd_star star)
{
    return (star & HD_STAR_DRAIN_FIELD) == HD_OUTSIDE << HD_STAR_DRAIN_SHIFT;
}

/* Whether the point is a pit, and has all the edges of `needed`. */
static inline bool hd_star_is_pit(hd_star star, hd_side side, unsigned needed)
{
    unsigned drain_field = star >> hd_star_shift(side, 0) & HD_STAR_DRAIN_FIELD;
    return (drain_field | hd_star_lacks(star, needed)) == HD_STAYS << HD_STAR_DRAIN_SHIFT;
}

/* At the map's edge, or beside the outside along a row or a column. */
static inline bool hd_star_on_border(hd_star star)
{
    return hd_star_lacks(star, HD_AXES) != 0 && !hd_star_outside(star);
}

#endif
