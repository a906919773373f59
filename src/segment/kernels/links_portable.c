#include "segment/links.h"

static uint32_t link_to(uint32_t point)
{
    return point | HD_LINK;
}

static uint32_t point_of(uint32_t link)
{
    return link ^ HD_LINK;
}

/* From HD_LINK to before HD_NONE; a lesser value wraps round to a great one. */
static bool is_link(uint32_t value)
{
    return value - HD_LINK < HD_NONE - HD_LINK;
}

static uint32_t link_points(hd_links *links, uint32_t first, uint32_t end)
{
    const hd_links own = *links;
    uint32_t found = own.found;
    for (uint32_t i = first; i < end; i++) {
        /* A step above the band wraps round, to beyond `count`. */
        uint32_t to = i + own.step[hd_star_drain(own.stars[i], own.side)];
        if (to >= own.count || (own.needed && hd_star_on_border(own.stars[i])))
            to = i;
        /* To avoid branches, every point is written to the list but only an end is counted, and a
         * point that drains to an earlier one overwrites its link with that one's. */
        own.ends[found] = i;
        found += to == i ? 1 : 0;
        own.goal[i] = link_to(to);
        own.goal[i] = own.goal[to < i ? to : i];
    }
    links->found = found;
    return end;
}

/* Two steps that are always taken cost less than a branch that cannot be predicted. Halving the
   longer paths keeps a zigzag from being walked again and again. */
static void follow(uint32_t *goal, uint32_t first, uint32_t end)
{
    for (uint32_t i = end; i-- > first;) {
        uint32_t at = i;
        for (int step = 0; step < 2; step++)
            at = hd_either(is_link(goal[at]), point_of(goal[at]), at);
        while (is_link(goal[at])) {
            HD_ASSERT(point_of(goal[at]) != at);
            goal[at] = goal[point_of(goal[at])];
            if (!is_link(goal[at]))
                break;
            at = point_of(goal[at]);
        }
        goal[i] = goal[at];
    }
}

static size_t resolve(uint32_t *goal, size_t points, uint32_t least, uint32_t count,
                      const uint32_t *resolved)
{
    for (size_t i = 0; i < points; i++)
        if (goal[i] - least < count)
            goal[i] = resolved[goal[i] - least];
    return points;
}

const hd_link_kernels hd_links_portable = {link_points, follow, resolve};
