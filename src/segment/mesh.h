/* The mesh over a map, and what each point sees along its edges.
 *
 * Equal heights are ordered by index, so of two neighbours one is always the lower.
 * NaN lies outside the field. A cell with a corner outside has the diagonal that avoids it.
 */
#ifndef HD_SEGMENT_MESH_H
#define HD_SEGMENT_MESH_H

#include <stdint.h>

#include "map/map.h"

typedef enum { HD_MESH_STEEPEST, HD_MESH_EIGHT, HD_MESH_GUILBERT } hd_mesh_kind;

/* Hills mirror dales. Code for both speaks of dales: "down" is up for hills. */
static inline double hd_side_sign(hd_side side)
{
    return side == HD_DALES ? 1 : -1;
}

/* Directions, anticlockwise. A set of directions has bit d for direction d. */
enum { HD_E, HD_NE, HD_N, HD_NW, HD_W, HD_SW, HD_S, HD_SE, HD_STAYS, HD_OUTSIDE };
enum { HD_AXES = 0x55, HD_DIAGONALS = 0xAA };

/* A point's surroundings: for each side 16 bits, which hold the set of lower neighbours (8 bits),
   the direction in which it drains (4) and the number of separate runs of lower neighbours (4). */
typedef uint32_t hd_star;

static inline unsigned hd_star_lower(hd_star star, hd_side side)
{
    return star >> 16 * side & 0xFF;
}

/* Along the steepest edge; HD_STAYS at a pit. */
static inline unsigned hd_star_drain(hd_star star, hd_side side)
{
    return star >> (16 * side + 8) & 0xF;
}

/* 0 at a pit, 1 on a slope or a peak, 1 + m at a pass of multiplicity m. */
static inline unsigned hd_star_runs(hd_star star, hd_side side)
{
    return star >> (16 * side + 12) & 0xF;
}

static inline unsigned hd_star_edges(hd_star star)
{
    return hd_star_lower(star, HD_DALES) | hd_star_lower(star, HD_HILLS);
}

static inline bool hd_star_outside(hd_star star)
{
    return hd_star_drain(star, HD_DALES) == HD_OUTSIDE;
}

/* At the map's edge, or beside the outside along a row or a column. */
static inline bool hd_star_on_border(hd_star star)
{
    return (hd_star_edges(star) & HD_AXES) != HD_AXES && !hd_star_outside(star);
}

static inline unsigned hd_turn_left(unsigned set)
{
    return (set << 1 | set >> 7) & 0xFF;
}

static inline unsigned hd_turn_right(unsigned set)
{
    return (set >> 1 | set << 7) & 0xFF;
}

/* `lower` and, so that runs are unbroken, each direction of `bridges` that lies between two of
   its members. Bridges are the cells whose other diagonal joins those two. */
static inline unsigned hd_ring(unsigned lower, unsigned bridges)
{
    return lower | (hd_turn_left(lower) & hd_turn_right(lower) & bridges);
}

/* The run of `ring` that contains `direction`. */
static inline unsigned hd_run_around(unsigned ring, unsigned direction)
{
    unsigned turned = (ring | ring << 8) >> direction & 0xFF;
    unsigned ahead = turned & ~(turned + 1);
    unsigned behind = 0xFF00u >> __builtin_clz(~(turned << 24)) & 0xFF;
    unsigned run = (ahead | behind) << direction;
    return (run | run >> 8) & 0xFF;
}

typedef struct {
    hd_map *map; /* shared; its holes are filled */
    hd_mesh_kind kind;
    hd_star *stars;
    size_t outside;    /* how many points are */
    ptrdiff_t step[8]; /* from a point's index to its neighbour's */
    double length[8];
} hd_mesh;

static inline void hd_steps_of(size_t nx, ptrdiff_t step[8])
{
    step[HD_E] = 1;
    step[HD_N] = -(ptrdiff_t)nx;
    step[HD_NE] = step[HD_N] + 1;
    step[HD_NW] = step[HD_N] - 1;
    for (int d = HD_W; d < 8; d++)
        step[d] = -step[d - 4];
}

static inline unsigned hd_mesh_bridges(const hd_mesh *mesh, hd_star star)
{
    return mesh->kind == HD_MESH_EIGHT ? HD_DIAGONALS : HD_DIAGONALS & ~hd_star_edges(star);
}

/* Whether point a comes before point b in the order of heights, as `side` sees them. */
static inline bool hd_is_lower(const double *z, hd_side side, size_t a, size_t b)
{
    return (z[a] < z[b] || (z[a] == z[b] && a < b)) == (side == HD_DALES);
}

/* Of the directions in `set`, which is not empty, the one to the lowest neighbour. */
static inline unsigned hd_mesh_lowest(const hd_mesh *mesh, hd_side side, size_t point, unsigned set)
{
    unsigned best = (unsigned)__builtin_ctz(set);
    while ((set &= set - 1)) {
        unsigned d = (unsigned)__builtin_ctz(set);
        if (hd_is_lower(mesh->map->z, side, point + mesh->step[d], point + mesh->step[best]))
            best = d;
    }
    return best;
}

/* Likewise the steepest descent: drop over true length, and on a tie the lower neighbour. */
unsigned hd_mesh_steepest(const hd_mesh *mesh, hd_side side, size_t point, unsigned set);

hd_status hd_mesh_build(hd_job *job, const hd_map *map, hd_mesh_kind kind, hd_mesh *mesh);
void hd_mesh_clear(hd_mesh *mesh);
const char *hd_mesh_description(hd_mesh_kind kind);

/* The first border point from `point` on; the number of points if there is none. */
size_t hd_mesh_next_border(const hd_mesh *mesh, size_t point);

/* The area of the cells, and of the half cells at the rim, that lie in the field. */
double hd_mesh_area(const hd_job *job, const hd_mesh *mesh);

/* The first direction of `set` after `direction`, anticlockwise. The set is not empty. */
static inline unsigned hd_direction_after(unsigned set, unsigned direction)
{
    return (direction + 1 + (unsigned)__builtin_ctz((set | set << 8) >> (direction + 1))) & 7;
}

/* The same clockwise; 0 for an empty set. */
static inline unsigned hd_direction_before(unsigned set, unsigned direction)
{
    unsigned below = (set | set << 8) & ((256u << direction) - 1);
    return below ? (31 - (unsigned)__builtin_clz(below)) & 7 : 0;
}

#endif
