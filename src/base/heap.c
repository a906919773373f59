/* The children of item i are the items 2i + 1 and 2i + 2. An item is not swapped along its way:
   a gap moves, and the item is written once, where the gap stops. */
#include "base/heap.h"

#include "base/assert.h"
#include "base/memory.h"

static const uint32_t ABSENT = UINT32_MAX;

static size_t parent_of(size_t at)
{
    return (at - 1) / 2;
}

static size_t first_child_of(size_t at)
{
    return 2 * at + 1;
}

static inline bool precedes(const hd_heap_item *a, const hd_heap_item *b)
{
    if (a->key < b->key)
        return true;
    if (a->key > b->key)
        return false;
    return a->tie != b->tie ? a->tie < b->tie : a->id < b->id;
}

static inline void put(hd_heap heap, size_t at, const hd_heap_item *item)
{
    heap.items[at] = *item;
    if (heap.place)
        heap.place[item->id] = (uint32_t)at;
}

/* Moves a gap down to a leaf, by the child that comes first, and returns that leaf. Most items
   belong near the leaves, so rising again takes fewer comparisons than stopping on the way. */
static inline size_t sink_to_leaf(hd_heap heap, size_t gap)
{
    for (size_t child = first_child_of(gap); child < heap.count; child = first_child_of(gap)) {
        if (child + 1 < heap.count && precedes(&heap.items[child + 1], &heap.items[child]))
            child++;
        put(heap, gap, &heap.items[child]);
        gap = child;
    }
    return gap;
}

/* Moves a gap at a leaf up to where `item` belongs, and puts it there. */
static inline void rise(hd_heap heap, size_t gap, const hd_heap_item *item)
{
    for (; gap > 0 && precedes(item, &heap.items[parent_of(gap)]); gap = parent_of(gap))
        put(heap, gap, &heap.items[parent_of(gap)]);
    put(heap, gap, item);
}

bool hd_heap_push(hd_heap *heap, hd_heap_item item)
{
    HD_ASSERT(!heap->place);
    if (heap->count == heap->capacity &&
        !hd_reserve(&heap->items, &heap->capacity, heap->count + 1, sizeof item))
        return false;
    rise(*heap, heap->count, &item);
    heap->count++;
    return true;
}

bool hd_heap_track(hd_heap *heap, size_t ids)
{
    HD_ASSERT(ids <= ABSENT);
    *heap = (hd_heap){.items = hd_alloc(ids, sizeof *heap->items),
                      .capacity = ids,
                      .place = hd_alloc(ids, sizeof *heap->place)};
    if (!heap->items || !heap->place)
        return false;
    for (size_t id = 0; id < ids; id++)
        heap->place[id] = ABSENT;
    return true;
}

void hd_heap_update(hd_heap *heap, hd_heap_item item)
{
    HD_ASSERT(heap->place && item.id < heap->capacity);
    uint32_t at = heap->place[item.id];
    if (at == ABSENT) {
        rise(*heap, heap->count, &item);
        heap->count++;
    } else {
        HD_ASSERT(at < heap->count && heap->items[at].id == item.id);
        rise(*heap, sink_to_leaf(*heap, at), &item);
    }
}

hd_heap_item hd_heap_pop(hd_heap *heap)
{
    HD_ASSERT(heap->count > 0);
    heap->count--;
    hd_heap_item first = heap->items[0], last = heap->items[heap->count];
    if (heap->place)
        heap->place[first.id] = ABSENT;
    if (heap->count > 0)
        rise(*heap, sink_to_leaf(*heap, 0), &last);
    HD_ASSERT(heap->count == 0 || !precedes(&heap->items[0], &first));
    return first;
}

void hd_heap_clear(hd_heap *heap)
{
    free(heap->items);
    free(heap->place);
    *heap = (hd_heap){0};
}
