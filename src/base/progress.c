#include "base/progress.h"

static const double SECONDS_BETWEEN_CALLS = 0.02;

void hd_job_watch(hd_job *job, hd_progress *callback, void *context)
{
    job->own_watch =
        (hd_watch){.callback = callback, .context = context, .caller = pthread_self(), .scale = 1};
    job->watch = callback ? &job->own_watch : NULL;
}

static void call(hd_watch *watch)
{
    if (!atomic_load(&watch->cancelled) &&
        watch->callback(watch->context, watch->stage, atomic_load(&watch->done)) != 0)
        atomic_store(&watch->cancelled, true);
    watch->next_call = hd_seconds() + SECONDS_BETWEEN_CALLS;
}

bool hd_is_cancelled(const hd_job *job)
{
    hd_watch *watch = job->watch;
    if (!watch)
        return false;
    if (pthread_equal(pthread_self(), watch->caller) && watch->stage &&
        hd_seconds() >= watch->next_call)
        call(watch);
    return atomic_load(&watch->cancelled);
}

void hd_advance(const hd_job *job, double done)
{
    double before = job->watch ? atomic_load(&job->watch->done) : done;
    while (before < done && !atomic_compare_exchange_weak(&job->watch->done, &before, done))
        continue;
}

hd_status hd_begin_stage(hd_job *job, const char *stage, double done)
{
    /* A job within another is part of that one's stage. */
    if (job->watch == &job->own_watch) {
        job->watch->stage = stage;
        hd_advance(job, done * job->watch->scale);
        call(job->watch);
    }
    return hd_checkpoint(job);
}
