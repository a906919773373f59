/* Ridge and course lines, stored on the grid, so that a stretch which many lines share is stored
 * once. All run along mesh edges.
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

typedef struct {
    uint8_t courses; /* the set of directions in which a course comes or goes */
    uint8_t drain;   /* 1 + the direction in which courses go on; 0 off a course and at a pit */
    /* The directions in which ridges go on: `right` if on the clockwise side of a course. */
    uint8_t left, right;
} hd_line_mark;

/* A point of a line. For a ridge, `wedge` is the course direction at which its wedge starts,
   going anticlockwise; without a course there, and for courses, it is 0. */
typedef struct {
    uint32_t point;
    unsigned wedge;
} hd_place;

/* The directions of a wedge without its last side, which *last gets as a set. */
static inline unsigned hd_wedge(unsigned courses, unsigned first, unsigned *last)
{
    *last = courses ? 1u << hd_direction_after(courses, first) : 0;
    if (!courses)
        return 0xFF;
    unsigned span = (*last > 1u << first ? *last : *last << 8) - (1u << first);
    return (span | span >> 8) & 0xFF;
}

static inline void hd_ridge_move(const hd_line_mark *marks, const ptrdiff_t step[8], hd_place *at,
                                 unsigned direction, bool on_right)
{
    at->point += (uint32_t)step[direction];
    unsigned back = direction ^ 4;
    at->wedge = on_right ? back : hd_direction_before(marks[at->point].courses, back);
}

/* Moves one point along a stored line. False at its end. */
static inline bool hd_line_advance(const hd_line_mark *marks, const ptrdiff_t step[8], hd_side side,
                                   hd_place *at)
{
    hd_line_mark mark = marks[at->point];
    if (side == HD_DALES) {
        if (mark.drain == 0 || mark.drain > 8)
            return false;
        at->point += (uint32_t)step[mark.drain - 1];
        return true;
    }
    unsigned last, left = mark.left & hd_wedge(mark.courses, at->wedge, &last);
    unsigned onward = left ? left : mark.right & last;
    if (onward)
        hd_ridge_move(marks, step, at, (unsigned)__builtin_ctz(onward), !left);
    return onward != 0;
}

/* The direction in which a point drains when the virtual pit surrounds the field. */
static inline unsigned hd_closed_drain(hd_star star)
{
    unsigned outside = HD_AXES & ~hd_star_edges(star);
    return outside ? (unsigned)__builtin_ctz(outside) | HD_LEAVES : hd_star_drain(star, HD_DALES);
}

/* Stores both courses of the pass at `point` whose second course leaves in `direction`. */
void hd_trace_courses(const hd_mesh *mesh, hd_line_mark *marks, uint32_t point, unsigned direction);

/* Stores a ridge as far as it is new. All courses must have been traced. */
void hd_trace_ridge(const hd_mesh *mesh, hd_line_mark *marks, hd_place from);

/* The peak that a ridge from there would reach; stores nothing. */
uint32_t hd_climb(const hd_mesh *mesh, const hd_line_mark *marks, hd_place from);

#endif
