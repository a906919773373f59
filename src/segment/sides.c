#include "segment/sides.h"

hd_status hd_for_both_sides(hd_job *job, size_t work, hd_side_task *task, void *context)
{
    hd_job jobs[2] = {hd_job_within(job), hd_job_within(job)};
    hd_error errors[2];
    hd_status statuses[2], status = HD_OK;
#pragma omp parallel for num_threads(hd_threads_for(job, work))
    for (int side = 0; side < 2; side++) {
        jobs[side].threads = 1;
        jobs[side].error = &errors[side];
        statuses[side] = task(&jobs[side], (hd_side)side, context);
    }
    for (int side = 0; side < 2; side++) {
        hd_notes_append_all(&job->steps, &jobs[side].steps);
        hd_doubts_add_all(&job->doubts, &jobs[side].doubts);
        if (hd_job_end(&jobs[side], statuses[side]) != HD_OK && status == HD_OK)
            status = hd_fail(job, statuses[side], "%s", errors[side].message);
    }
    return status;
}
