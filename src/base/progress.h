/* Progress and cancellation. Without a callback, all of this does nothing.

   A long loop skips its remaining work once hd_is_cancelled(), and its function then returns
   hd_checkpoint() before anything reads what was skipped. */
#ifndef HD_BASE_PROGRESS_H
#define HD_BASE_PROGRESS_H

#include "base/job.h"

/* Lets `callback`, which may be NULL, watch the job. The job must not be moved afterwards. */
void hd_job_watch(hd_job *job, hd_progress *callback, void *context);

/* Any thread may ask. On the caller's thread it also gives the callback a turn. */
bool hd_is_cancelled(const hd_job *job);

/* The same for a loop of cheap steps: asks only now and then, so the loop must end on a yes. */
static inline bool hd_is_cancelled_at(const hd_job *job, size_t step)
{
    return step % 8192 == 0 && hd_is_cancelled(job);
}

/* HD_ECANCELLED once the job is cancelled. */
static inline hd_status hd_checkpoint(hd_job *job)
{
    return hd_is_cancelled(job) ? hd_fail(job, HD_ECANCELLED, "cancelled") : HD_OK;
}

/* A checkpoint that announces a stage; `done` is the share of the call before it. */
hd_status hd_begin_stage(hd_job *job, const char *stage, double done);

/* The last checkpoint of a call, if `status` is HD_OK. */
static inline hd_status hd_complete(hd_job *job, hd_status status)
{
    job->own_watch.scale = 1;
    return status == HD_OK ? hd_begin_stage(job, "done", 1) : status;
}

/* Any thread may raise the share that is done. */
void hd_advance(const hd_job *job, double done);

#endif
