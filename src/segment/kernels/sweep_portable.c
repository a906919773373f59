#include "segment/sweep.h"

#include <math.h>

/* A cell has the corners a and b above, c and d below. Its falling diagonal joins a and d. */
static size_t split(const hd_map *map, size_t y, size_t first, size_t end, hd_cell_row cells)
{
    const double *top = map->z + y * map->nx, *bottom = top + map->nx;
    for (size_t x = first; x < end; x++) {
        double a = top[x], b = top[x + 1], c = bottom[x], d = bottom[x + 1];
        double falling = fabs(a - d), rising = fabs(b - c);
        bool use_falling =
            isnan(rising) || falling > rising || (falling == rising && a + d <= b + c);
        cells.no_falling[x] = use_falling ? 0 : HD_ABSENT;
        cells.no_rising[x] = use_falling ? HD_ABSENT : 0;
    }
    return end;
}

unsigned hd_mesh_steepest(const hd_mesh *mesh, hd_side side, size_t point, unsigned set)
{
    const double *z = mesh->map->z;
    unsigned best = HD_STAYS;
    double steepest = -INFINITY;
    for (; set; set = hd_without_first(set)) {
        unsigned d = hd_first_in(set);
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

static unsigned set_if(bool wanted, unsigned direction)
{
    return (wanted ? 1u : 0) << direction;
}

/* The directions in which the grid and the cells' diagonals give the point a neighbour. */
static unsigned edges_at(const hd_map *map, size_t x, size_t y, hd_cell_row above,
                         hd_cell_row below)
{
    bool east = x + 1 < map->nx, north = y > 0, west = x > 0, south = y + 1 < map->ny;
    return set_if(east, HD_E) | set_if(north, HD_N) | set_if(west, HD_W) | set_if(south, HD_S) |
           set_if(north && east && !above.no_rising[x], HD_NE) |
           set_if(north && west && !above.no_falling[x - 1], HD_NW) |
           set_if(south && west && !below.no_rising[x - 1], HD_SW) |
           set_if(south && east && !below.no_falling[x], HD_SE);
}

static hd_star star_at(const hd_mesh *mesh, size_t point, unsigned edges)
{
    const double *z = mesh->map->z;
    if (isnan(z[point]))
        return hd_star_half(HD_DALES, 0, HD_OUTSIDE, 0) | hd_star_half(HD_HILLS, 0, HD_OUTSIDE, 0);
    unsigned lower[2] = {0, 0};
    for (unsigned d = 0; d < HD_DIRECTIONS; d++) {
        size_t other = point + mesh->step[d];
        if (hd_in_set(edges, d) && !isnan(z[other]))
            lower[hd_is_lower(z, HD_DALES, other, point) ? HD_DALES : HD_HILLS] |= hd_set_of(d);
    }
    hd_star star = hd_star_half(HD_DALES, lower[HD_DALES], 0, 0) |
                   hd_star_half(HD_HILLS, lower[HD_HILLS], 0, 0);
    unsigned bridges = hd_mesh_bridges(mesh, star);
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
        unsigned ring = hd_ring(lower[side], bridges);
        unsigned runs = ring == HD_ALL_DIRECTIONS ? 1 : hd_run_starts(ring);
        star |= hd_star_half(side, 0, hd_mesh_steepest(mesh, side, point, lower[side]), runs);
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
