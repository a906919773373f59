/* Ridge and course lines, stored on the grid, so that a stretch which many lines share is stored
 * once. All run along mesh edges, except out of a pass that lies in a cell.
 *
 * Courses follow the drainage. The course edges at a point cut its surroundings into wedges, and
 * a ridge climbs within its wedge, at most along one of its sides: so it never crosses a course.
 * Ridges merge when they meet in one wedge.
 */
#ifndef HD_NETWORK_LINES_H
#define HD_NETWORK_LINES_H

#include "segment/mesh.h"

/* Added to a direction that leads out of the field, to the virtual pit. */
enum { HD_LEAVES = 16 };

/* A direction without HD_LEAVES. */
static inline unsigned hd_heading(unsigned direction)
{
    return direction % HD_DIRECTIONS;
}

typedef struct {
    uint8_t courses; /* the set of directions in which a course comes or goes */
    uint8_t drain;   /* 1 + the direction in which courses go on; 0 off a course and at a pit */
    /* The directions in which ridges go on: `right` if on the clockwise side of a course. */
    uint8_t left, right;
} hd_line_mark;

/* The direction, perhaps with HD_LEAVES, in which courses go on from a mark that has one. */
static inline unsigned hd_mark_drain(const hd_line_mark *mark)
{
    return mark->drain - 1u;
}

static inline bool hd_mark_drains_to(const hd_line_mark *mark, unsigned direction)
{
    return mark->drain == 1 + direction;
}

static inline void hd_mark_set_drain(hd_line_mark *mark, unsigned direction)
{
    HD_ASSERT((direction & ~(unsigned)HD_LEAVES) < HD_DIRECTIONS);
    mark->drain = (uint8_t)(1 + direction);
}

/* Whether courses go on from here to the virtual pit. */
static inline bool hd_mark_leaves(const hd_line_mark *mark)
{
    return mark->drain > HD_DIRECTIONS;
}

/* Whether they go on to a neighbour. */
static inline bool hd_mark_goes_on(const hd_line_mark *mark)
{
    return mark->drain != 0 && !hd_mark_leaves(mark);
}

/* A point of a line. For a ridge, `wedge` is the course direction at which its wedge starts,
   going anticlockwise; without a course there, and for courses, it is 0. */
typedef struct {
    uint32_t point;
    unsigned wedge;
} hd_place;

/* In a path, a pass that lies in a cell is a place too: its point, with its number for a wedge. */
static inline hd_place hd_place_in_cell(uint32_t point, uint32_t pass)
{
    return (hd_place){point, HD_DIRECTIONS + pass};
}

static inline bool hd_is_in_cell(hd_place place)
{
    return place.wedge >= HD_DIRECTIONS;
}

static inline uint32_t hd_pass_at(hd_place in_cell)
{
    return in_cell.wedge - HD_DIRECTIONS;
}

/* The directions of a wedge without its last side, which *last gets as a set. */
static inline unsigned hd_wedge(unsigned courses, unsigned first, unsigned *last)
{
    if (!courses) {
        *last = 0;
        return HD_ALL_DIRECTIONS;
    }
    unsigned start = hd_set_of(first);
    *last = hd_set_of(hd_direction_after(courses, first));
    /* A higher bit less a lower one is all the bits from the lower to before the higher. */
    unsigned stop = *last > start ? *last : *last << HD_DIRECTIONS;
    return hd_folded(stop - start);
}

static inline void hd_ridge_move(const hd_line_mark *marks, const ptrdiff_t step[HD_DIRECTIONS],
                                 hd_place *at, unsigned direction, bool on_right)
{
    at->point += (uint32_t)step[direction];
    unsigned back = hd_direction_opposite(direction);
    at->wedge = on_right ? back : hd_direction_before(marks[at->point].courses, back);
}

/* Moves one point along a stored line. False at its end. */
static inline bool hd_line_advance(const hd_line_mark *marks, const ptrdiff_t step[HD_DIRECTIONS],
                                   hd_side side, hd_place *at)
{
    hd_line_mark mark = marks[at->point];
    if (side == HD_DALES) {
        if (!hd_mark_goes_on(&mark))
            return false;
        at->point += (uint32_t)step[hd_mark_drain(&mark)];
        return true;
    }
    unsigned last, left = mark.left & hd_wedge(mark.courses, at->wedge, &last);
    unsigned onward = left ? left : mark.right & last;
    if (onward)
        hd_ridge_move(marks, step, at, hd_first_in(onward), !left);
    return onward != 0;
}

/* The direction in which a point drains when the virtual pit surrounds the field. */
static inline unsigned hd_closed_drain(hd_star star)
{
    unsigned outside = hd_star_lacks(star, HD_AXES);
    return outside ? hd_first_in(outside) | HD_LEAVES : hd_star_drain(star, HD_DALES);
}

/* Stores both courses of the pass at `point` whose second course leaves in `direction`. */
void hd_trace_courses(const hd_mesh *mesh, hd_line_mark *marks, uint32_t point, unsigned direction);

/* Stores a ridge as far as it is new. All courses must have been traced. */
void hd_trace_ridge(const hd_mesh *mesh, hd_line_mark *marks, hd_place from);

/* The peak that a ridge from there would reach; stores nothing. */
uint32_t hd_climb(const hd_mesh *mesh, const hd_line_mark *marks, hd_place from);

#endif
