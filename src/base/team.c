#include "base/team.h"
#include "base/assert.h"

#include <pthread.h>
#include <stdint.h>
#include <unistd.h>

#include "base/memory.h"
#include "machine/resources.h"

/* Keeps a trial thread alive until all have been started. */
static void *wait_at(void *gate)
{
    pthread_mutex_lock(gate);
    pthread_mutex_unlock(gate);
    return NULL;
}

/* How many of `wanted` further threads the system lets run at once, with OpenMP's stacks. */
static int try_threads(int wanted)
{
    enum { LEAST_STACK = 256 << 10 }; /* a smaller one might overflow */
    size_t stack = hd_openmp_stack_bytes();
    pthread_attr_t like_openmp;
    if (stack < LEAST_STACK || pthread_attr_init(&like_openmp) != 0)
        return 0;
    pthread_attr_setstacksize(&like_openmp, stack);
    pthread_t *threads = hd_alloc((size_t)wanted, sizeof *threads);
    pthread_mutex_t gate = PTHREAD_MUTEX_INITIALIZER;
    int started = 0;
    pthread_mutex_lock(&gate);
    while (threads && started < wanted && stack <= PTRDIFF_MAX && hd_has_spare_memory(stack) &&
           pthread_create(&threads[started], &like_openmp, wait_at, &gate) == 0)
        started++;
    pthread_mutex_unlock(&gate);
    for (int i = 0; i < started; i++)
        pthread_join(threads[i], NULL);
    free(threads);
    pthread_attr_destroy(&like_openmp);
    return started;
}

int hd_team_for(const hd_job *job, size_t items)
{
    /* OpenMP keeps a team for each thread that calls it, so this is set up once for each. */
    static _Thread_local int others;    /* the team's threads, without the caller */
    static _Thread_local pid_t process; /* in which they were started */

    if (job->threads < 2 || items < 2)
        return 1;
    bool lost_in_fork = others > 0 && process != getpid();
    if (lost_in_fork)
        return 1;
    /* OpenMP ends the threads that a smaller team leaves idle, so all teams have one size. */
    int wanted = job->threads - 1;
    if (wanted > others) {
        others += try_threads(wanted - others);
        process = getpid();
        /* The team starts at once, while the system still allows that many threads. */
#pragma omp parallel num_threads(1 + others)
        {
#pragma omp barrier
        }
    } else {
        others = wanted;
    }
    HD_ASSERT(others >= 0 && others < job->threads);
    return 1 + others;
}
