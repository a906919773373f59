#include "segment/bilinear.h"

#include <math.h>

unsigned hd_cell_passes_of(const hd_mesh *mesh, size_t point)
{
    HD_ASSERT(mesh->kind == HD_MESH_BILINEAR);
    unsigned higher = hd_star_lower(mesh->stars[point], HD_HILLS), found = 0;
    unsigned between = hd_turn_left(higher) & hd_turn_right(higher) & HD_DIAGONALS & ~higher;
    for (; between; between = hd_without_first(between)) {
        unsigned d = hd_first_in(between);
        if (hd_is_lower(mesh->map->z, HD_DALES, point + mesh->step[d], point))
            found |= hd_set_of(d);
    }
    return found;
}

/* From the point, the surface rises by p u + q v - (p + q + r) u v, where p and q are the rises to
   the high corners, and r is the drop to the other low one. No level cell alternates. */
hd_cell_pass hd_cell_pass_at(const hd_mesh *mesh, size_t point, unsigned direction)
{
    bool east = hd_in_set(HD_EASTWARD, direction), north = hd_in_set(HD_NORTHWARD, direction);
    const double *z = mesh->map->z + point;
    double in_row = z[mesh->step[east ? HD_E : HD_W]];
    double in_column = z[mesh->step[north ? HD_N : HD_S]];
    double p = in_row - *z, q = in_column - *z, r = *z - z[mesh->step[direction]];
    HD_ASSERT(p >= 0 && q >= 0 && r >= 0 && p + q + r > 0);
    double u = q / (p + q + r), v = p / (p + q + r);
    /* Rounding must not lift the pass to a high corner, which might then come before it. */
    double height = *z + p * u, ceiling = fmin(in_row, in_column);
    if (height >= ceiling)
        height = nextafter(ceiling, *z);
    return (hd_cell_pass){height, {east ? u : -u, north ? v : -v}};
}
