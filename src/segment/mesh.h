/* The mesh over a map, and what each point sees along its edges.
 *
 * Equal heights are ordered by index, so of two neighbours one is always the lower.
 * NaN lies outside the field. A cell with a corner outside has the diagonal that avoids it.
 */
#ifndef HD_SEGMENT_MESH_H
#define HD_SEGMENT_MESH_H

#include <stdint.h>

#include "map/map.h"
#include "segment/star.h"

typedef enum { HD_MESH_STEEPEST, HD_MESH_EIGHT, HD_MESH_GUILBERT, HD_MESH_BILINEAR } hd_mesh_kind;

/* Hills mirror dales. Code for both speaks of dales: "down" is up for hills. */
static inline double hd_side_sign(hd_side side)
{
    return side == HD_DALES ? 1 : -1;
}

typedef struct {
    hd_map *map; /* shared; its holes are filled */
    hd_mesh_kind kind;
    hd_star *stars;                /* by point */
    size_t outside;                /* how many points lie outside the field */
    ptrdiff_t step[HD_DIRECTIONS]; /* from a point's index to its neighbour's */
    double length[HD_DIRECTIONS];
} hd_mesh;

static inline unsigned hd_mesh_bridges(const hd_mesh *mesh, hd_star star)
{
    return mesh->kind == HD_MESH_EIGHT ? HD_DIAGONALS : HD_DIAGONALS & ~hd_star_edges(star);
}

/* Whether point a comes before point b in the order of heights, as `side` sees them. */
static inline bool hd_is_lower(const double *z, hd_side side, size_t a, size_t b)
{
    bool a_is_below = z[a] < z[b] || (z[a] == z[b] && a < b);
    return a_is_below == (side == HD_DALES);
}

/* Of the directions in `set`, which is not empty, the one to the lowest neighbour. */
static inline unsigned hd_mesh_lowest(const hd_mesh *mesh, hd_side side, size_t point, unsigned set)
{
    unsigned best = hd_first_in(set);
    for (unsigned rest = hd_without_first(set); rest; rest = hd_without_first(rest)) {
        unsigned d = hd_first_in(rest);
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

#endif
