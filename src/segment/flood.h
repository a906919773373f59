/* The Wolf depth of every pit, from one flooding of the basins. */
#ifndef HD_SEGMENT_FLOOD_H
#define HD_SEGMENT_FLOOD_H

#include "base/sort.h"
#include "segment/basins.h"

/* Where two lakes meet, the one with the higher pit ends. For each basin, the virtual pit too,
   these give the pass at which the lake of its pit ends. The passes form a spanning tree of the
   basins of each connected part of the field; that part's lowest pit never ends. */
typedef struct {
    uint32_t count;        /* of the pits that end */
    double *level;         /* the pass's height, negated for hills; INFINITY without a pass */
    uint32_t *rank;        /* of passes at one level, the lower rank is the lower */
    uint32_t *from, *into; /* the basins beside the pass, in this lake and in the older one;
                              without a pass, both are the basin itself */
} hd_merges;

/* Floods both sides; the arrays are by hd_side. `band_rows` decides only the speed, and the ranks
   but not their order. The caller clears `merges`, also after a failure. */
hd_status hd_flood(hd_job *job, const hd_mesh *mesh, const hd_basins basins[2], size_t band_rows,
                   hd_merges merges[2]);
void hd_merges_clear(hd_merges *merges);

/* INFINITY for a pit that never ends. */
static inline double hd_wolf_depth(const hd_basins *basins, const hd_merges *merges, uint32_t basin)
{
    return merges->level[basin] - basins->bottom[basin];
}

/* The pits that end, from the lowest pass to the highest: `key` is the level and `a` the basin.
   The caller frees *order, also after a failure. */
hd_status hd_merges_in_order(hd_job *job, const hd_basins *basins, const hd_merges *merges,
                             hd_keyed **order);

#endif
