#include "texture/feature/heap.h"

#include "base/memory.h"

uint32_t hd_heap_meld(const hd_heaps *heaps, uint32_t a, uint32_t b)
{
    if (a == HD_NONE || b == HD_NONE)
        return a == HD_NONE ? b : a;
    double rise = heaps->key ? heaps->sign * (heaps->key[b] - heaps->key[a]) : 0;
    uint32_t top = rise > 0 || (rise == 0 && a < b) ? a : b, below = top == a ? b : a;
    heaps->links[below].sibling = heaps->links[top].child;
    heaps->links[top].child = below;
    return top;
}

uint32_t hd_heap_push(const hd_heaps *heaps, uint32_t top, uint32_t item)
{
    heaps->links[item].child = HD_NONE;
    return hd_heap_meld(heaps, top, item);
}

uint32_t hd_heap_pop(const hd_heaps *heaps, uint32_t top)
{
    hd_heap_links *links = heaps->links;
    uint32_t pairs = HD_NONE, rest = HD_NONE;
    for (uint32_t a = links[top].child, next; a != HD_NONE; a = next) {
        uint32_t b = links[a].sibling;
        next = b == HD_NONE ? HD_NONE : links[b].sibling;
        uint32_t pair = hd_heap_meld(heaps, a, b);
        links[pair].sibling = pairs;
        pairs = pair;
    }
    for (uint32_t next; pairs != HD_NONE; pairs = next) {
        next = links[pairs].sibling;
        rest = hd_heap_meld(heaps, rest, pairs);
    }
    return rest;
}

static bool precedes(hd_queued a, hd_queued b)
{
    return a.size < b.size || (a.size == b.size && a.motif < b.motif);
}

bool hd_queue_push(hd_queue *queue, hd_queued item)
{
    if (!hd_reserve(&queue->items, &queue->capacity, queue->count + 1, sizeof item))
        return false;
    size_t at = queue->count++;
    for (; at > 0 && precedes(item, queue->items[(at - 1) / 2]); at = (at - 1) / 2)
        queue->items[at] = queue->items[(at - 1) / 2];
    queue->items[at] = item;
    return true;
}

hd_queued hd_queue_pop(hd_queue *queue)
{
    hd_queued *items = queue->items, first = items[0], last = items[--queue->count];
    size_t at = 0;
    for (size_t child; (child = 2 * at + 1) < queue->count; at = child) {
        child += child + 1 < queue->count && precedes(items[child + 1], items[child]);
        if (!precedes(items[child], last))
            break;
        items[at] = items[child];
    }
    items[at] = last;
    return first;
}
