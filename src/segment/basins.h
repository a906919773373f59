/* Basins: the sets of points that drain to one pit. */
#ifndef HD_SEGMENT_BASINS_H
#define HD_SEGMENT_BASINS_H

#include "segment/mesh.h"

#define HD_NONE UINT32_MAX

/* Basins are numbered as their pits are met in the map. With the virtual pit, every border point
   drains to that, and it is one further basin, numbered `count`. */
typedef struct {
    hd_side side;
    bool virtual_pit;
    uint32_t count;
    uint32_t *of_point; /* HD_NONE outside the field */
    uint32_t *pit;      /* each basin's point; HD_NONE for the virtual pit */
    double *bottom;     /* its height, negated for hills; -INFINITY for the virtual pit */
} hd_basins;

hd_status hd_basins_find(hd_job *job, const hd_mesh *mesh, hd_side side, bool virtual_pit,
                         hd_basins *basins);
void hd_basins_clear(hd_basins *basins);

/* The edges without which a point drains to the virtual pit; none if there is no such pit. */
static inline unsigned hd_needed_edges(const hd_basins *basins)
{
    return basins->virtual_pit ? HD_AXES : 0;
}

/* `take_a ? a : b` for a choice that cannot be predicted, where compilers would branch. */
static inline uint32_t hd_either(bool take_a, uint32_t a, uint32_t b)
{
    uint32_t all_ones_for_a = -(uint32_t)take_a;
    return b ^ ((a ^ b) & all_ones_for_a);
}

/* The rows of a band: few enough to work on within the cache. */
size_t hd_band_rows(const hd_map *map);

/* The root of an item in a union-find, whose path it halves. */
static inline uint32_t hd_root_of(uint32_t *parent, uint32_t item)
{
    while (parent[item] != item) {
        parent[item] = parent[parent[item]];
        item = parent[item];
    }
    return item;
}

/* The same for an item that is seldom over three steps from its root, which becomes its parent.
   Steps that are always taken cost less than a branch that cannot be predicted. */
static inline uint32_t hd_near_root_of(uint32_t *parent, uint32_t item)
{
    uint32_t above = parent[parent[parent[item]]];
    uint32_t root = parent[above] == above ? above : hd_root_of(parent, above);
    parent[item] = root;
    return root;
}

/* Of two pits at one height, the one that comes first in the order of points is the lower. */
static inline bool hd_pit_is_lower(hd_side side, double a_bottom, uint32_t a, double b_bottom,
                                   uint32_t b)
{
    bool wins_tie = (a < b) == (side == HD_DALES);
    return (a_bottom < b_bottom) | ((a_bottom == b_bottom) & wins_tie); /* without a branch */
}

#endif
