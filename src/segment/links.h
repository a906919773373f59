/* The kernels that follow each point's path within a band. All instruction sets find the same ends.
 *
 * A path ends at a pit, at the border if that drains to the virtual pit, or where it leaves the
 * band. Its goal is the number that basins.c gives to that end. Until a point's goal is known, its
 * place holds a link: the index of a later point of its path, with the top bit set.
 */
#ifndef HD_SEGMENT_LINKS_H
#define HD_SEGMENT_LINKS_H

#include "segment/basins.h"

/* Of the goals, only HD_NONE has this bit. */
#define HD_LINK 0x80000000U
_Static_assert(HD_MAX_POINTS < HD_LINK, "a link holds any point, and is never HD_NONE");

typedef struct {
    const hd_star *stars; /* the band's */
    uint32_t count;
    hd_side side;
    uint32_t needed; /* the edges without which a point drains to the virtual pit */
    uint32_t step[HD_STAR_NUMBER_MASK + 1]; /* by drain; 0 where a path ends */
    uint32_t *goal;                         /* by point: a link, until it has its goal */
    uint32_t *ends, found;                  /* the points at which paths end, and their number */
} hd_links;

/* The first two sweep from `first` to before `end`. A vector kernel takes whole vectors only, and
   returns where they end; the portable one does the rest. */
typedef struct {
    /* Forwards: links each point as far as its path runs against the sweep, and adds to `ends`. */
    uint32_t (*link)(hd_links *links, uint32_t first, uint32_t end);
    /* Backwards: once the ends have their goals, gives each point that of its end. */
    void (*follow)(uint32_t *goal, uint32_t first, uint32_t end);
    /* Replaces each goal from `least` to before `least + count` by its item of `resolved`. */
    size_t (*resolve)(uint32_t *goal, size_t points, uint32_t least, uint32_t count,
                      const uint32_t *resolved);
} hd_link_kernels;

extern const hd_link_kernels hd_links_portable;
#if defined(__x86_64__)
extern const hd_link_kernels hd_links_avx512;
#endif

#endif
