/* The passes between basins.
 *
 * Lakes can meet only at a point whose lower neighbours form several runs. There the basin that
 * the point drains to meets, in each other run, the basin of that run's lowest point.
 * On the bilinear mesh they also meet within cells; see bilinear.h.
 */
#ifndef HD_SEGMENT_PASSES_H
#define HD_SEGMENT_PASSES_H

#include "base/sort.h"
#include "segment/basins.h"

/* The direction to the lowest point of each run of `lower` that does not contain `drain`, lowest
   first; every run, if `drain` is HD_STAYS. Returns how many, at most HD_MOST_RUNS. */
static inline unsigned hd_other_runs(const hd_mesh *mesh, hd_side side, size_t point, unsigned ring,
                                     unsigned lower, unsigned drain,
                                     unsigned directions[HD_MOST_RUNS])
{
    unsigned left = drain == HD_STAYS ? lower : lower & ~hd_run_around(ring, drain), count = 0;
    for (; left; count++) {
        HD_ASSERT(count < HD_MOST_RUNS);
        unsigned run = hd_run_around(ring, hd_first_in(left));
        unsigned d = hd_mesh_lowest(mesh, side, point, run & left), at = count;
        for (; at > 0 && hd_is_lower(mesh->map->z, side, point + mesh->step[d],
                                     point + mesh->step[directions[at - 1]]);
             at--)
            directions[at] = directions[at - 1];
        directions[at] = d;
        left &= ~run;
    }
    return count;
}

/* From low to high: `key` is a pass's height (negated for hills), `a` and `b` its basins, which
   may be one and the same. Starts as {0} and can be used again; the owner frees both arrays. */
typedef struct {
    hd_keyed *items, *spare;
    size_t count, capacity, spare_capacity;
} hd_pass_list;

/* The passes at the points from `first` to before `end`. False for lack of memory. */
bool hd_passes_find(const hd_mesh *mesh, const hd_basins *basins, size_t first, size_t end,
                    hd_pass_list *list);

#endif
