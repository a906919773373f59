/* The eight directions from a point to its neighbours, and sets of them.
 *
 * A set has bit d for direction d. Directions go round in a circle, which bits do not. So whatever
 * must pass from south-east to east works on the set laid twice in a row, where any eight bits in
 * sequence are one whole round, and folds its result back into eight bits.
 */
#ifndef HD_SEGMENT_DIRECTIONS_H
#define HD_SEGMENT_DIRECTIONS_H

#include <stdbool.h>
#include <stddef.h>

#include "base/assert.h"

/* Anticlockwise. The last two are no directions, but say why a point drains in none. */
enum { HD_E, HD_NE, HD_N, HD_NW, HD_W, HD_SW, HD_S, HD_SE, HD_STAYS, HD_OUTSIDE };
enum { HD_DIRECTIONS = 8 };

enum {
    HD_AXES = 1 << HD_E | 1 << HD_N | 1 << HD_W | 1 << HD_S,
    HD_DIAGONALS = 1 << HD_NE | 1 << HD_NW | 1 << HD_SW | 1 << HD_SE,
    HD_ALL_DIRECTIONS = HD_AXES | HD_DIAGONALS,
    HD_EASTWARD = 1 << HD_SE | 1 << HD_E | 1 << HD_NE,
    HD_NORTHWARD = 1 << HD_NE | 1 << HD_N | 1 << HD_NW,
    HD_WESTWARD = 1 << HD_NW | 1 << HD_W | 1 << HD_SW,
    HD_SOUTHWARD = 1 << HD_SW | 1 << HD_S | 1 << HD_SE
};

/* Anticlockwise by so many eighths of a turn; clockwise if they are negative. */
static inline unsigned hd_direction_turned(unsigned direction, int eighths)
{
    HD_ASSERT(direction < HD_DIRECTIONS);
    return (direction + (unsigned)eighths) % HD_DIRECTIONS;
}

static inline unsigned hd_direction_opposite(unsigned direction)
{
    HD_ASSERT(direction < HD_DIRECTIONS);
    return direction ^ HD_DIRECTIONS / 2;
}

/* For each direction, what leads from a point's index to its neighbour's. */
static inline void hd_steps_of(size_t nx, ptrdiff_t step[HD_DIRECTIONS])
{
    step[HD_E] = 1;
    step[HD_N] = -(ptrdiff_t)nx;
    step[HD_NE] = step[HD_N] + 1;
    step[HD_NW] = step[HD_N] - 1;
    for (unsigned d = HD_E; d < HD_W; d++)
        step[hd_direction_opposite(d)] = -step[d];
}

static inline unsigned hd_set_of(unsigned direction)
{
    return 1u << direction;
}

static inline bool hd_in_set(unsigned set, unsigned direction)
{
    return set >> direction & 1;
}

/* The first member, from east on. */
static inline unsigned hd_first_in(unsigned set)
{
    HD_ASSERT(set != 0);
    return (unsigned)__builtin_ctz(set);
}

static inline unsigned hd_last_in(unsigned set)
{
    enum { TOP_BIT = 31 };
    HD_ASSERT(set != 0);
    return TOP_BIT - (unsigned)__builtin_clz(set);
}

static inline unsigned hd_without_first(unsigned set)
{
    return set & (set - 1);
}

static inline unsigned hd_laid_twice(unsigned set)
{
    HD_ASSERT(set <= HD_ALL_DIRECTIONS);
    return set | set << HD_DIRECTIONS;
}

static inline unsigned hd_folded(unsigned two_rounds)
{
    return (two_rounds | two_rounds >> HD_DIRECTIONS) & HD_ALL_DIRECTIONS;
}

/* Every member one step anticlockwise. */
static inline unsigned hd_turn_left(unsigned set)
{
    return (set << 1 | set >> (HD_DIRECTIONS - 1)) & HD_ALL_DIRECTIONS;
}

static inline unsigned hd_turn_right(unsigned set)
{
    return (set >> 1 | set << (HD_DIRECTIONS - 1)) & HD_ALL_DIRECTIONS;
}

/* The first direction of `set` after `direction`, anticlockwise. The set is not empty. */
static inline unsigned hd_direction_after(unsigned set, unsigned direction)
{
    unsigned next = direction + 1, from_next_on = hd_laid_twice(set) >> next;
    return (next + hd_first_in(from_next_on)) % HD_DIRECTIONS;
}

/* The same clockwise; 0 for an empty set. */
static inline unsigned hd_direction_before(unsigned set, unsigned direction)
{
    unsigned in_second_round = hd_set_of(HD_DIRECTIONS) << direction;
    unsigned earlier = hd_laid_twice(set) & (in_second_round - 1);
    return earlier ? hd_last_in(earlier) % HD_DIRECTIONS : 0;
}

/* A run is a stretch of a set's members that follow each other round the point. The ring of
   `lower` has, so that its runs are unbroken, also each direction of `bridges` that lies between
   two members. Bridges are the cells whose other diagonal joins those two. */
static inline unsigned hd_ring(unsigned lower, unsigned bridges)
{
    return lower | (hd_turn_left(lower) & hd_turn_right(lower) & bridges);
}

/* How many runs start in a ring. One that goes all round starts nowhere. */
static inline unsigned hd_run_starts(unsigned ring)
{
    return (unsigned)__builtin_popcount(ring & ~hd_turn_left(ring));
}

/* The run of `ring` that contains `direction`. The ring is turned to put that direction in bit 0,
   so the run is the ones at the bottom of the byte together with those at its top. */
static inline unsigned hd_run_around(unsigned ring, unsigned direction)
{
    enum { BYTE_TO_TOP = 32 - HD_DIRECTIONS, ABOVE_BYTE = HD_ALL_DIRECTIONS << HD_DIRECTIONS };
    HD_ASSERT(direction < HD_DIRECTIONS);
    unsigned turned = hd_laid_twice(ring) >> direction & HD_ALL_DIRECTIONS;
    unsigned bottom_ones = turned & ~(turned + 1);
    int top_count = __builtin_clz(~(turned << BYTE_TO_TOP));
    unsigned top_ones = (unsigned)ABOVE_BYTE >> top_count & HD_ALL_DIRECTIONS;
    return hd_folded((bottom_ones | top_ones) << direction);
}

#endif
