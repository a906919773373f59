/* Work on hills and dales side by side. */
#ifndef HD_SEGMENT_SIDES_H
#define HD_SEGMENT_SIDES_H

#include "map/map.h"

typedef hd_status hd_side_task(hd_job *job, hd_side side, void *context);

/* Runs the task for both sides, at once if `work` items are worth it. Each gets a job of one
   thread; their notes, and the first failure, go to `job` in the order of the sides. */
hd_status hd_for_both_sides(hd_job *job, size_t work, hd_side_task *task, void *context);

#endif
