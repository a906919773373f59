/* Worker processes, within a number of cores and a memory budget.

   Each core has an equal share of the budget. A part that runs out of memory, or whose worker
   dies, is tried again with twice the cores, until it has had them all.
   The process that owns a pool must start no threads, and so must analyse and draw nothing. */
#ifndef HD_CLI_BATCH_POOL_H
#define HD_CLI_BATCH_POOL_H

#include <signal.h>

#include "cli/batch/worker.h"

typedef struct {
    pid_t pid; /* 0 while it is idle */
    lot_part *part;
    int cores;
    int output; /* a file in memory */
    double deadline;
    bool overdue;
} pool_worker;

typedef struct {
    const run_options *options;
    result_store *store;
    pool_worker *workers; /* one for each core */
    work_answer *answers; /* one for each worker */
    int busy_cores;
    lot_part *first, *last; /* the queue */
    size_t queued;
    sigset_t signals;
    bool interrupted; /* by SIGTERM, SIGINT or SIGHUP */
} worker_pool;

typedef struct {
    lot_part *part;
    work_answer answer; /* never WORK_UNFINISHED */
    json_t *result;     /* for WORK_ANALYSED; the caller releases it */
} finished_work;

/* From here on, the signals that stop a run take effect in pool_wait() alone. */
void pool_start(worker_pool *pool, const run_options *options, result_store *store);

/* Kills the workers that still run. */
void pool_stop(worker_pool *pool);

void pool_add(worker_pool *pool, lot_part *part);

/* Keeps the cores busy until a part is finished, and returns true; or returns false at the time
   `until`, or when the pool is interrupted. */
bool pool_wait(worker_pool *pool, double until, finished_work *work);

/* Stores the result or the error, and prints the latter. CLI_BAD if the run cannot go on. */
int pool_record(worker_pool *pool, const finished_work *work);

/* fork(), for a child that dies with this process. */
pid_t fork_dependent(void);

#endif
