/* The Wolf depth of every pit, from one flooding of the basins. */
#ifndef HD_NETWORK_FLOOD_H
#define HD_NETWORK_FLOOD_H

#include "network/basins.h"
#include "network/sort.h"

/* The passes at which two lakes meet, from low to high. They form a spanning tree of the basins of
   each connected part of the field; that part's lowest pit never ends. */
typedef struct {
    uint32_t count;
    double *level;   /* the pass's height, negated for hills */
    double *wolf;    /* level less the bottom of `young` */
    uint32_t *young; /* the basin whose lake ends: of the two lakes' lowest pits, the higher */
    uint32_t *from, *into; /* the basins beside the pass, in the young and in the old lake */
} hd_merges;

/* False for lack of memory. Takes no job, so that hills and dales can flood side by side. */
bool hd_flood(const hd_basins *basins, const hd_keyed *passes, size_t count, hd_merges *merges);
void hd_merges_clear(hd_merges *merges);

/* The Wolf depths of `count` basins; INFINITY for a pit that never ends. */
void hd_wolf_by_basin(const hd_merges *merges, uint32_t count, double *wolf);

#endif
