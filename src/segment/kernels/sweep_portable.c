#include "segment/sweep.h"

#include <math.h>

static size_t split(const hd_map *map, size_t y, size_t first, size_t end, hd_cell_row cells)
{
    const double *top = map->z + y * map->nx, *bottom = top + map->nx;
    for (size_t x = first; x < end; x++) {
        double a = top[x], b = top[x + 1], c = bottom[x], d = bottom[x + 1];
        double falling = fabs(a - d), rising = fabs(b - c);
        bool use_falling =
            isnan(rising) || falling > rising || (falling == rising && a + d <= b + c);
        cells.no_falling[x] = use_falling ? 0 : -1;
        cells.no_rising[x] = use_falling ? -1 : 0;
    }
    return end;
}

unsigned hd_mesh_steepest(const hd_mesh *mesh, hd_side side, size_t point, unsigned set)
{
    const double *z = mesh->map->z;
    unsigned best = HD_STAYS;
    double steepest = -INFINITY;
    for (; set; set &= set - 1) {
        unsigned d = (unsigned)__builtin_ctz(set);
        size_t other = point + mesh->step[d];
        double slope = hd_side_sign(side) * (z[point] - z[other]) / mesh->length[d];
        if (best == HD_STAYS || slope > steepest ||
            (slope == steepest && hd_is_lower(z, side, other, point + mesh->step[best]))) {
            best = d;
            steepest = slope;
        }
    }
    return best;
}

/* The directions in which the grid and the cells' diagonals give the point a neighbour. */
static unsigned edges_at(const hd_map *map, size_t x, size_t y, hd_cell_row above,
                         hd_cell_row below)
{
    bool east = x + 1 < map->nx, north = y > 0, west = x > 0, south = y + 1 < map->ny;
    return (unsigned)(east << HD_E | north << HD_N | west << HD_W | south << HD_S |
                      (north && east && !above.no_rising[x]) << HD_NE |
                      (north && west && !above.no_falling[x - 1]) << HD_NW |
                      (south && west && !below.no_rising[x - 1]) << HD_SW |
                      (south && east && !below.no_falling[x]) << HD_SE);
}

static hd_star star_at(const hd_mesh *mesh, size_t point, unsigned edges)
{
    const double *z = mesh->map->z;
    if (isnan(z[point]))
        return HD_OUTSIDE << 8 | HD_OUTSIDE << 24;
    unsigned lower[2] = {0, 0};
    for (unsigned d = 0; d < 8; d++)
        if (edges >> d & 1 && !isnan(z[point + mesh->step[d]]))
            lower[!hd_is_lower(z, HD_DALES, point + mesh->step[d], point)] |= 1u << d;
    hd_star star = lower[HD_DALES] | lower[HD_HILLS] << 16;
    unsigned bridges = hd_mesh_bridges(mesh, star);
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
        unsigned ring = hd_ring(lower[side], bridges);
        unsigned runs = ring == 0xFF ? 1 : (unsigned)__builtin_popcount(ring & ~hd_turn_left(ring));
        star |= (hd_mesh_steepest(mesh, side, point, lower[side]) << 8 | runs << 12) << 16 * side;
    }
    return star;
}

static size_t classify(const hd_mesh *mesh, const hd_sweep_row *row, size_t first, size_t end)
{
    for (size_t x = first; x < end; x++) {
        size_t point = row->y * mesh->map->nx + x;
        mesh->stars[point] =
            star_at(mesh, point, edges_at(mesh->map, x, row->y, row->above, row->below));
    }
    return end;
}

const hd_sweep hd_sweep_portable = {split, classify, NULL};
