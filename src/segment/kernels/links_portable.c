#include "segment/links.h"

static uint32_t link_points(hd_links *links, uint32_t first, uint32_t end)
{
    const hd_links own = *links;
    uint32_t found = own.found;
    for (uint32_t i = first; i < end; i++) {
        uint32_t to = i + own.step[hd_star_drain(own.stars[i], own.side)];
        if (to >= own.count || (own.needed && hd_star_on_border(own.stars[i])))
            to = i;
        own.ends[found] = i;
        found += to == i;
        own.label[i] = to | HD_LINK;
        own.label[i] = own.label[to < i ? to : i];
    }
    links->found = found;
    return end;
}

static bool is_link(uint32_t value)
{
    return value - HD_LINK < HD_NONE - HD_LINK;
}

/* Two steps that are always taken cost less than a branch that cannot be predicted. Halving the
   longer paths keeps a zigzag from being walked again and again. */
static void follow(uint32_t *label, uint32_t first, uint32_t end)
{
    for (uint32_t i = end; i-- > first;) {
        uint32_t at = i;
        for (int step = 0; step < 2; step++)
            at ^= (at ^ label[at] ^ HD_LINK) & -(uint32_t)is_link(label[at]);
        while (is_link(label[at]) && is_link(label[at] = label[label[at] ^ HD_LINK]))
            at = label[at] ^ HD_LINK;
        label[i] = label[at];
    }
}

static size_t rename_labels(uint32_t *label, size_t points, uint32_t least, uint32_t count,
                            const uint32_t *resolved)
{
    for (size_t i = 0; i < points; i++)
        if (label[i] - least < count)
            label[i] = resolved[label[i] - least];
    return points;
}

const hd_link_kernels hd_links_portable = {link_points, follow, rename_labels};
