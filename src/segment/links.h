/* The kernels that follow each point's path within a band. All instruction sets find the same
   ends. */
#ifndef HD_SEGMENT_LINKS_H
#define HD_SEGMENT_LINKS_H

#include "segment/basins.h"

/* A link is a point with this bit. Of the labels, only HD_NONE has it. */
#define HD_LINK 0x80000000U

typedef struct {
    const hd_star *stars; /* the band's */
    uint32_t count;
    hd_side side;
    uint32_t needed;   /* the edges without which a point drains to the virtual pit */
    uint32_t step[16]; /* by drain; 0 where a path ends */
    uint32_t *label;   /* by point: a link to a later point of its path, until it has its label */
    uint32_t *ends, found;
} hd_links;

/* The first two sweep from `first` to before `end`. A vector kernel takes whole vectors only, and
   returns where they end; the portable one does the rest. */
typedef struct {
    /* Forwards: links each point as far as its path runs against the sweep, and adds to `ends`. */
    uint32_t (*link)(hd_links *links, uint32_t first, uint32_t end);
    /* Backwards: once the ends have their labels, gives each point that of its end. */
    void (*follow)(uint32_t *label, uint32_t first, uint32_t end);
    /* Replaces each label from `least` to before `least + count` by its item of `resolved`. */
    size_t (*rename)(uint32_t *label, size_t points, uint32_t least, uint32_t count,
                     const uint32_t *resolved);
} hd_link_kernels;

extern const hd_link_kernels hd_links_portable;
#if defined(__x86_64__)
extern const hd_link_kernels hd_links_avx512;
#endif

#endif
