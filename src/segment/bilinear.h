/* The passes of the bilinear surface (Schneider, 2003).
 *
 * A cell alternates if the ends of one diagonal are both higher than those of the other. It then
 * has a pass inside, and in the mesh no diagonal. In any other cell, neither diagonal makes or
 * hides a peak, a pit or a pass, so the mesh has exactly those of the surface.
 *
 * The pass in a cell belongs to the higher of the two low corners. Among equal heights it comes
 * right after that point and the passes on it.
 */
#ifndef HD_SEGMENT_BILINEAR_H
#define HD_SEGMENT_BILINEAR_H

#include "segment/mesh.h"

/* The corners a and b are above, c and d below, which is their order on a tie. */
static inline bool hd_cell_alternates(double a, double b, double c, double d)
{
    return ((a <= b) & (a <= c) & (d < b) & (d < c)) | ((a > b) & (a > c) & (d >= b) & (d >= c));
}

/* The directions of the cells whose passes belong to a point. The mesh is bilinear. */
unsigned hd_cell_passes_of(const hd_mesh *mesh, size_t point);

/* How far a pass lies from its point, in spacings. */
typedef struct {
    double east, north;
} hd_shift;

typedef struct {
    double z;
    hd_shift shift;
} hd_cell_pass;

/* `direction` is one of hd_cell_passes_of(). */
hd_cell_pass hd_cell_pass_at(const hd_mesh *mesh, size_t point, unsigned direction);

#endif
