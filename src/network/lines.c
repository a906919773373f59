#include "network/lines.h"

static void follow_drainage(const hd_mesh *mesh, hd_line_mark *marks, size_t point)
{
    while (marks[point].drain == 0) {
        unsigned drain = hd_closed_drain(mesh->stars[point]);
        if (drain == HD_STAYS)
            return;
        hd_mark_set_drain(&marks[point], drain);
        marks[point].courses |= hd_set_of(hd_heading(drain));
        if (drain & HD_LEAVES)
            return;
        point += mesh->step[drain];
        marks[point].courses |= hd_set_of(hd_direction_opposite(drain));
    }
}

void hd_trace_courses(const hd_mesh *mesh, hd_line_mark *marks, uint32_t point, unsigned direction)
{
    follow_drainage(mesh, marks, point);
    marks[point].courses |= hd_set_of(hd_heading(direction));
    if (direction & HD_LEAVES)
        return;
    size_t first = point + mesh->step[direction];
    marks[first].courses |= hd_set_of(hd_direction_opposite(direction));
    follow_drainage(mesh, marks, first);
}

/* Except at a peak, every wedge has a way up: a run of higher neighbours, or a course that comes
   down along its side. */
static unsigned way_up(const hd_mesh *mesh, size_t point, unsigned wedge)
{
    hd_star star = mesh->stars[point];
    unsigned steepest = hd_star_drain(star, HD_HILLS);
    if (steepest == HD_STAYS || hd_in_set(wedge, steepest))
        return steepest;
    unsigned higher = hd_star_lower(star, HD_HILLS) & wedge;
    if (higher && !hd_without_first(higher))
        return hd_first_in(higher);
    return hd_mesh_steepest(mesh, HD_HILLS, point, higher);
}

void hd_trace_ridge(const hd_mesh *mesh, hd_line_mark *marks, hd_place from)
{
    for (;;) {
        hd_line_mark *mark = &marks[from.point];
        unsigned last, wedge = hd_wedge(mark->courses, from.wedge, &last);
        unsigned earlier_ridges = (mark->left & wedge) | (mark->right & last);
        if (earlier_ridges)
            return;
        unsigned up = way_up(mesh, from.point, wedge | last);
        if (up == HD_STAYS)
            return;
        mark->left |= hd_set_of(up) & ~last;
        mark->right |= hd_set_of(up) & last;
        hd_ridge_move(marks, mesh->step, &from, up, hd_in_set(last, up));
    }
}

uint32_t hd_climb(const hd_mesh *mesh, const hd_line_mark *marks, hd_place from)
{
    for (;;) {
        unsigned last, wedge = hd_wedge(marks[from.point].courses, from.wedge, &last);
        unsigned up = way_up(mesh, from.point, wedge | last);
        if (up == HD_STAYS)
            return from.point;
        hd_ridge_move(marks, mesh->step, &from, up, hd_in_set(last, up));
    }
}
