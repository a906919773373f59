#include "geometry/contours/faces.h"

#include <math.h>

#include "segment/bilinear.h"

static bool has_edge(const hd_mesh *mesh, uint32_t point, unsigned direction)
{
    return hd_in_set(hd_star_edges(mesh->stars[point]), direction);
}

static hd_crossing turned(hd_crossing edge, int eighths)
{
    return (hd_crossing){edge.point, hd_direction_turned(edge.direction, eighths)};
}

static bool is_diagonal(hd_crossing edge)
{
    return hd_in_set(HD_DIAGONALS, edge.direction);
}

/* In eighths of a turn, the angle of the face on the left at the edge's point; 0 without a face. */
static int angle_on_left(const hd_mesh *mesh, hd_crossing edge)
{
    if (has_edge(mesh, edge.point, turned(edge, 1).direction))
        return 1;
    return !is_diagonal(edge) && has_edge(mesh, edge.point, turned(edge, 2).direction) ? 2 : 0;
}

static bool is_filled(const hd_faces *faces, uint32_t point)
{
    return isnan(faces->measured[point]) && !isnan(faces->mesh->map->z[point]);
}

bool hd_has_face_on_left(const hd_faces *faces, hd_crossing edge)
{
    const hd_mesh *mesh = faces->mesh;
    int angle = angle_on_left(mesh, edge);
    if (angle == 0 || is_filled(faces, edge.point) || is_filled(faces, hd_far_end(mesh, edge)) ||
        is_filled(faces, hd_far_end(mesh, turned(edge, angle))))
        return false;
    /* All over a bilinear cell, the surface depends on the fourth corner too. */
    int to_fourth = is_diagonal(edge) ? -1 : 3 - angle;
    return mesh->kind != HD_MESH_BILINEAR ||
           !is_filled(faces, hd_far_end(mesh, turned(edge, to_fourth)));
}

bool hd_has_face_on_right(const hd_faces *faces, hd_crossing edge)
{
    hd_crossing back = {hd_far_end(faces->mesh, edge), hd_direction_opposite(edge.direction)};
    return hd_has_face_on_left(faces, back);
}

/* Of the alternating cell on the left of an edge, which starts at one of its high corners. */
static double height_of_pass(const hd_mesh *mesh, hd_crossing edge)
{
    uint32_t near = hd_far_end(mesh, edge), far = hd_far_end(mesh, turned(edge, 2));
    return hd_is_lower(mesh->map->z, HD_DALES, far, near)
               ? hd_cell_pass_at(mesh, near, turned(edge, 3).direction).z
               : hd_cell_pass_at(mesh, far, turned(edge, -1).direction).z;
}

/* The contour turns either round the edge's high end, or round its low end. */
hd_crossing hd_next_crossing(const hd_mesh *mesh, hd_crossing edge, double height)
{
    int angle = angle_on_left(mesh, edge);
    hd_crossing beside = turned(edge, angle);
    if (angle == 2 && !has_edge(mesh, hd_far_end(mesh, edge), turned(edge, 3).direction)) {
        hd_crossing beyond = {hd_far_end(mesh, turned(edge, 1)), turned(edge, -2).direction};
        return height_of_pass(mesh, edge) < height ? beside : beyond;
    }
    uint32_t third = hd_far_end(mesh, beside);
    int to_low_end = angle == 1 && !is_diagonal(edge) ? -2 : -1;
    return mesh->map->z[third] < height ? beside
                                        : (hd_crossing){third, turned(edge, to_low_end).direction};
}
