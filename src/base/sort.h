/* A stable sort of records by a double. */
#ifndef HD_BASE_SORT_H
#define HD_BASE_SORT_H

#include <stdint.h>

#include "base/job.h"

typedef struct {
    double key; /* finite */
    uint32_t a, b;
} hd_keyed;

/* Sorts from low to high. May replace *items by another array from hd_alloc(). */
hd_status hd_sort_keyed(hd_job *job, hd_keyed **items, size_t count);

/* The same on one thread, in place, overwriting `count` items of `spare`. Best for what fits the
 * cache. */
void hd_sort_within(hd_keyed *items, hd_keyed *spare, size_t count);

#endif
