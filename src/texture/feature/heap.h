/* Pairing heaps of numbered items. Many heaps share one set of links, an item is in at most one of
   them, and a heap is known by its top item, or HD_NONE when empty. */
#ifndef HD_TEXTURE_FEATURE_HEAP_H
#define HD_TEXTURE_FEATURE_HEAP_H

#include "segment/basins.h"

typedef struct {
    uint32_t child, sibling;
} hd_heap_links;

/* The top has the least sign × key[item], and of those the least number. `key` may be NULL. */
typedef struct {
    hd_heap_links *links;
    const double *key;
    double sign;
} hd_heaps;

uint32_t hd_heap_meld(const hd_heaps *heaps, uint32_t a, uint32_t b);
uint32_t hd_heap_push(const hd_heaps *heaps, uint32_t top, uint32_t item);

/* The heap without its top. */
uint32_t hd_heap_pop(const hd_heaps *heaps, uint32_t top);

/* A queue of motifs by size, smallest first and then by number. Starts as {0}; free `items`. */
typedef struct {
    double size;
    uint32_t motif;
} hd_queued;

typedef struct {
    hd_queued *items;
    size_t count, capacity;
} hd_queue;

/* False for lack of memory. */
bool hd_queue_push(hd_queue *queue, hd_queued item);
hd_queued hd_queue_pop(hd_queue *queue);

#endif
