/* A binary heap. Its first item has the least key; of equal keys the least `tie`, and then the
 * least id. So the order in which items leave never depends on that in which they came.
 *
 * A heap starts as {0} and is filled by hd_heap_push(). One whose items change while they wait is
 * started by hd_heap_track() instead, and filled by hd_heap_update().
 */
#ifndef HD_BASE_HEAP_H
#define HD_BASE_HEAP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    double key, tie;
    uint32_t id;
} hd_heap_item;

typedef struct {
    hd_heap_item *items; /* items[0] is the first; none precedes its parent */
    size_t count, capacity;
    uint32_t *place; /* by id, the index of its item; NULL unless ids are tracked */
} hd_heap;

/* Adds an item, whose id may be there already. False for lack of memory. */
bool hd_heap_push(hd_heap *heap, hd_heap_item item);

/* Starts an empty heap that holds each id below `ids` at most once. False for lack of memory;
   clear it either way. */
bool hd_heap_track(hd_heap *heap, size_t ids);

/* Adds an item to such a heap, in place of any that has its id. */
void hd_heap_update(hd_heap *heap, hd_heap_item item);

/* Removes the first item. The heap is not empty. */
hd_heap_item hd_heap_pop(hd_heap *heap);

void hd_heap_clear(hd_heap *heap);

#endif
