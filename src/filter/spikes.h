/* How far a few spikes stand out of a map. They are described as pits: `sign` -1 turns peaks into
 * them. */
#ifndef HD_FILTER_SPIKES_H
#define HD_FILTER_SPIKES_H

#include "base/sort.h"
#include "map/map.h"

/* A spike, after the default S-filter too, is over within this many points. */
enum { HD_SPIKE_RADIUS = 4, HD_LISTED_PITS = 32 };

/* The lowest pits that were offered, from the lowest up: `key` is sign × z, and `a` the point.
   Starts as {0}. */
typedef struct {
    hd_keyed items[HD_LISTED_PITS + 1];
    size_t count;
} hd_lowest_pits;

static inline bool hd_is_among_lowest(const hd_lowest_pits *pits, double z)
{
    return pits->count < HD_LISTED_PITS || z < pits->items[HD_LISTED_PITS - 1].key;
}

void hd_offer_pit(hd_lowest_pits *pits, double z, size_t point);

/* The lowest sign × z on the square just beyond HD_SPIKE_RADIUS from `centre`. */
double hd_lowest_around(const hd_map *map, double sign, size_t centre);

/* How far up to five spikes reach below all else, or 0 if that is under `least`. */
double hd_spike_depth(const hd_map *map, double sign, const hd_lowest_pits *pits, double least);

#endif
