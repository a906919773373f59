/* The way of a contour through the faces of the mesh: its triangles, and the cells that the
   bilinear mesh leaves whole. A face with a corner that was not measured does not count. */
#ifndef HD_GEOMETRY_CONTOURS_FACES_H
#define HD_GEOMETRY_CONTOURS_FACES_H

#include "segment/mesh.h"

typedef struct {
    const hd_mesh *mesh;
    const double *measured; /* by point; NaN in the holes that the mesh's map has filled */
} hd_faces;

/* An edge, by one end and the direction to the other. Where a contour crosses, it is the high end.
 */
typedef struct {
    uint32_t point;
    unsigned direction;
} hd_crossing;

static inline uint32_t hd_far_end(const hd_mesh *mesh, hd_crossing edge)
{
    return edge.point + (uint32_t)mesh->step[edge.direction];
}

bool hd_has_face_on_left(const hd_faces *faces, hd_crossing edge);
bool hd_has_face_on_right(const hd_faces *faces, hd_crossing edge);

/* Where the contour at `height` leaves the face on the left of `edge`, which must have one. */
hd_crossing hd_next_crossing(const hd_mesh *mesh, hd_crossing edge, double height);

#endif
