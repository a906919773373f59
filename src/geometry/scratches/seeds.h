/* Where a scratch may be: straight stretches along which the curvature across them adds up to more
   than it does along others of the same direction. So a lay raises the bar for its own direction
   only. */
#ifndef HD_GEOMETRY_SCRATCHES_SEEDS_H
#define HD_GEOMETRY_SCRATCHES_SEEDS_H

#include "geometry/scratches/level.h"

enum { HD_SEED_LENGTH = 32 }; /* in cells, along the nearer axis */

typedef struct {
    hd_station middle;
    double bend; /* its mean across the stretch: positive in a channel, negative on a ridge */
    size_t level, serial;
} hd_scratch_seed;

typedef struct {
    hd_scratch_seed *items;
    size_t count, capacity;
} hd_scratch_seeds;

/* Appends those of a level, under its index. */
hd_status hd_find_scratch_seeds(hd_job *job, const hd_scratch_level *level, size_t index,
                                hd_scratch_seeds *seeds);

/* Puts the most sharply bent first. */
void hd_scratch_seeds_sort(hd_scratch_seeds *seeds);

#endif
