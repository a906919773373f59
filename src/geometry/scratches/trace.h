/* From a seed to the whole course of its channel or ridge.

   Several courses are followed at once. Each gains where it runs in a channel, and loses where it
   does not and where it changes its curve. The best ends where its score was greatest. So it goes
   on over a break if enough follows, and keeps its way where another scratch crosses it. */
#ifndef HD_GEOMETRY_SCRATCHES_TRACE_H
#define HD_GEOMETRY_SCRATCHES_TRACE_H

#include "geometry/scratches/seeds.h"

enum { HD_TRACE_STEP = 4 }; /* in cells */

typedef struct {
    const hd_scratch_level *level;
    double sign;          /* 1 for a channel, -1 for a ridge */
    const uint8_t *taken; /* by point of the map: has `mask` set where a scratch is known */
    uint8_t mask;
    size_t map_nx;
} hd_tracing;

bool hd_is_taken(const hd_tracing *tracing, hd_station at);

/* Replaces the course by the seed's, in steps. It may have no stations. */
hd_status hd_trace_scratch(hd_job *job, const hd_tracing *tracing, const hd_scratch_seed *seed,
                           hd_course *course);

#endif
