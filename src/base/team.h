/* OpenMP ends the process if it cannot start a thread, and waits for ever for threads that a
   fork left behind. Every parallel region takes its size from here, so that neither happens. */
#ifndef HD_BASE_TEAM_H
#define HD_BASE_TEAM_H

#include "base/job.h"

/* The threads for `items` that are each worth one: 1, or as many of the job's as can run. */
int hd_team_for(const hd_job *job, size_t items);

/* The same for `work` cheap items. */
static inline int hd_threads_for(const hd_job *job, size_t work)
{
    enum { WORK_WORTH_A_THREAD = 16384 };
    return hd_team_for(job, work / WORK_WORTH_A_THREAD);
}

#endif
