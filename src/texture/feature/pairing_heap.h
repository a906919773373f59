/* Pairing heaps of numbered items. Many heaps share one set of links, an item is in at most one of
 * them, and a heap is known by its top item, or HD_NONE when empty.
 *
 * Pruning by size keeps heaps of passes and of points for each motif, and joins them whenever two
 * motifs merge. Pairing heaps meld in one step; those of base/heap.h would have to move every item,
 * and would need an array for each motif.
 */
#ifndef HD_TEXTURE_FEATURE_PAIRING_HEAP_H
#define HD_TEXTURE_FEATURE_PAIRING_HEAP_H

#include "segment/basins.h"

typedef struct {
    uint32_t child, sibling;
} hd_pairing_links;

/* The top has the least sign × key[item], and of those the least number. `key` may be NULL. */
typedef struct {
    hd_pairing_links *links;
    const double *key;
    double sign;
} hd_pairing_heaps;

uint32_t hd_pairing_meld(const hd_pairing_heaps *heaps, uint32_t a, uint32_t b);
uint32_t hd_pairing_push(const hd_pairing_heaps *heaps, uint32_t top, uint32_t item);

/* The heap without its top. */
uint32_t hd_pairing_pop(const hd_pairing_heaps *heaps, uint32_t top);

#endif
