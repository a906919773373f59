#include "texture/feature/pairing_heap.h"

#include "base/assert.h"

uint32_t hd_pairing_meld(const hd_pairing_heaps *heaps, uint32_t a, uint32_t b)
{
    if (a == HD_NONE || b == HD_NONE)
        return a == HD_NONE ? b : a;
    HD_ASSERT(a != b);
    double rise = heaps->key ? heaps->sign * (heaps->key[b] - heaps->key[a]) : 0;
    uint32_t top = rise > 0 || (rise == 0 && a < b) ? a : b, below = top == a ? b : a;
    heaps->links[below].sibling = heaps->links[top].child;
    heaps->links[top].child = below;
    return top;
}

uint32_t hd_pairing_push(const hd_pairing_heaps *heaps, uint32_t top, uint32_t item)
{
    heaps->links[item].child = HD_NONE;
    return hd_pairing_meld(heaps, top, item);
}

/* The children are melded in pairs, and the pairs then from last to first, which keeps the tree
 * shallow. */
uint32_t hd_pairing_pop(const hd_pairing_heaps *heaps, uint32_t top)
{
    HD_ASSERT(top != HD_NONE);
    hd_pairing_links *links = heaps->links;
    uint32_t pairs = HD_NONE, rest = HD_NONE;
    for (uint32_t a = links[top].child, next; a != HD_NONE; a = next) {
        uint32_t b = links[a].sibling;
        next = b == HD_NONE ? HD_NONE : links[b].sibling;
        uint32_t pair = hd_pairing_meld(heaps, a, b);
        links[pair].sibling = pairs;
        pairs = pair;
    }
    for (uint32_t next; pairs != HD_NONE; pairs = next) {
        next = links[pairs].sibling;
        rest = hd_pairing_meld(heaps, rest, pairs);
    }
    return rest;
}
