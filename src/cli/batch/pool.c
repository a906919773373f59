#include "cli/batch/pool.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

void pool_start(worker_pool *pool, const run_options *options, result_store *store)
{
    size_t count = (size_t)options->cores;
    void *shared = mmap(NULL, count * sizeof *pool->answers, PROT_READ | PROT_WRITE,
                        MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    *pool = (worker_pool){.options = options,
                          .store = store,
                          .workers = must_have(calloc(count, sizeof *pool->workers)),
                          .answers = must_have(shared == MAP_FAILED ? NULL : shared)};
    sigemptyset(&pool->signals);
    signal(SIGCHLD, SIG_DFL);
    sigaddset(&pool->signals, SIGCHLD);
    /* Workers inherit the mask, so a signal to the whole group does not pass for a crash. */
    for (const int *stop = (const int[]){SIGTERM, SIGINT, SIGHUP, 0}; *stop; stop++) {
        struct sigaction action;
        if (sigaction(*stop, NULL, &action) == 0 &&
            (*stop != SIGHUP || action.sa_handler != SIG_IGN))
            sigaddset(&pool->signals, *stop);
    }
    sigprocmask(SIG_BLOCK, &pool->signals, NULL);
}

void pool_stop(worker_pool *pool)
{
    for (pool_worker *w = pool->workers; w < pool->workers + pool->options->cores; w++) {
        if (w->pid > 0) {
            kill(w->pid, SIGKILL);
            waitpid(w->pid, NULL, 0);
            close(w->output);
        }
    }
    munmap(pool->answers, (size_t)pool->options->cores * sizeof *pool->answers);
    free(pool->workers);
}

void pool_add(worker_pool *pool, lot_part *part)
{
    part->next = NULL;
    *(pool->first ? &pool->last->next : &pool->first) = part;
    pool->last = part;
    pool->queued++;
}

pid_t fork_dependent(void)
{
    fflush(stdout);
    pid_t parent = getpid(), pid = fork();
    if (pid == 0 && (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != parent))
        _exit(CLI_BAD);
    return pid;
}

static bool launch(worker_pool *pool, int cores)
{
    pool_worker *w = pool->workers;
    while (w->pid > 0)
        w++;
    work_answer *answer = &pool->answers[w - pool->workers];
    *answer = (work_answer){0};
    int output = memfd_create("result", 0);
    pid_t pid = output < 0 ? -1 : fork_dependent();
    if (pid == 0) {
        if (dup2(output, STDOUT_FILENO) >= 0)
            work_on(pool->options, pool->store, pool->first, cores, answer);
        _exit(CLI_DONE);
    }
    if (pid < 0) {
        if (output >= 0)
            close(output);
        return false;
    }
    *w = (pool_worker){pid, pool->first, cores, output, now() + pool->options->timeout, false};
    pool->first = pool->first->next;
    pool->queued--;
    pool->busy_cores += cores;
    return true;
}

/* With fewer parts than idle cores, each gets several. False if nothing can run. */
static bool fill(worker_pool *pool)
{
    while (pool->first) {
        int idle = pool->options->cores - pool->busy_cores;
        int cores = (int)((size_t)idle / pool->queued);
        cores = cores > pool->first->cores ? cores : pool->first->cores ? pool->first->cores : 1;
        if (cores > idle)
            break;
        if (!launch(pool, cores))
            return pool->busy_cores > 0;
    }
    return true;
}

static json_t *read_result(int output)
{
    off_t size = lseek(output, 0, SEEK_END);
    char *text = must_have(malloc(size > 0 ? (size_t)size : 1));
    json_t *result = size > 0 && pread(output, text, (size_t)size, 0) == size
                         ? json_loadb(text, (size_t)size, 0, NULL)
                         : NULL;
    free(text);
    return result;
}

static void explain(const worker_pool *pool, const pool_worker *w, int ending, work_answer *answer)
{
    char *message = answer->error.message;
    size_t size = sizeof answer->error.message;
    const char *file = w->part->file;
    if (w->overdue)
        snprintf(message, size, "%.800s: not finished after %g s; see --timeout", file,
                 pool->options->timeout);
    else if (answer->outcome == WORK_FAILED)
        snprintf(message, size, "%.800s: out of memory within the budget of %.0f MiB; see --memory",
                 file, pool->options->memory / (1 << 20));
    else
        snprintf(message, size,
                 "%.800s: the analysis crashed (%s); the file may be damaged, or too large for the "
                 "memory",
                 file, WIFSIGNALED(ending) ? strsignal(WTERMSIG(ending)) : "no result");
    answer->outcome = WORK_FAILED;
    answer->error.status = HD_EUNSUPPORTED;
}

/* False if the part went back into the queue. */
static bool collect(worker_pool *pool, pool_worker *w, int ending, finished_work *work)
{
    *work = (finished_work){.part = w->part, .answer = pool->answers[w - pool->workers]};
    work_answer *answer = &work->answer;
    if (answer->outcome == WORK_ANALYSED && !(work->result = read_result(w->output)))
        answer->outcome = WORK_UNFINISHED;
    close(w->output);
    w->pid = 0;
    pool->busy_cores -= w->cores;
    w->part->cores = 0;
    if (answer->outcome != WORK_UNFINISHED &&
        (answer->outcome != WORK_FAILED || answer->error.status != HD_ENOMEM))
        return true;
    int all = pool->options->cores;
    if (w->overdue || w->cores == all) {
        explain(pool, w, ending, answer);
        return true;
    }
    w->part->cores = 2 * w->cores < all ? 2 * w->cores : all;
    pool_add(pool, w->part);
    return false;
}

/* Kills the workers that are overdue, and returns the next deadline up to `until`. */
static double enforce_deadlines(worker_pool *pool, double until)
{
    for (pool_worker *w = pool->workers; w < pool->workers + pool->options->cores; w++) {
        if (w->pid == 0 || w->overdue)
            continue;
        if (now() >= w->deadline)
            w->overdue = kill(w->pid, SIGKILL) == 0;
        else if (w->deadline < until)
            until = w->deadline;
    }
    return until;
}

static void await_signal(worker_pool *pool, double until)
{
    double seconds = until - now();
    seconds = seconds < 0 ? 0 : seconds > 60 ? 60 : seconds;
    struct timespec span = {(time_t)seconds, (long)(1e9 * (seconds - floor(seconds)))};
    /* Of several pending signals, the one with the lowest number comes first: never SIGCHLD. */
    int number = sigtimedwait(&pool->signals, NULL, &span);
    pool->interrupted |= number > 0 && number != SIGCHLD;
}

bool pool_wait(worker_pool *pool, double until, finished_work *work)
{
    for (await_signal(pool, 0); !pool->interrupted;) {
        for (pool_worker *w = pool->workers; w < pool->workers + pool->options->cores; w++) {
            int ending;
            if (w->pid > 0 && waitpid(w->pid, &ending, WNOHANG) > 0 &&
                collect(pool, w, ending, work))
                return true;
        }
        if (!fill(pool)) {
            *work = (finished_work){.part = pool->first, .answer.outcome = WORK_FATAL};
            snprintf(work->answer.error.message, sizeof work->answer.error.message,
                     "cannot start a worker: %s", strerror(errno));
            return true;
        }
        if (now() >= until)
            break;
        await_signal(pool, enforce_deadlines(pool, until));
    }
    return false;
}

int pool_record(worker_pool *pool, const finished_work *work)
{
    const work_answer *answer = &work->answer;
    if (answer->outcome == WORK_UNCHANGED)
        return CLI_DONE;
    if (answer->outcome == WORK_FATAL)
        return cli_report(&answer->error);
    json_t *line = json_incref(work->result);
    if (!line) {
        line = must_have(json_pack("{s:s, s:s+, s:{s:o}, s:o}", "schema", ERROR_SCHEMA, "software",
                                   "hilldale ", hd_version(), "input", "file",
                                   printable(work->part->file), "error",
                                   printable(answer->error.message)));
        remark("%s", text_at(line, "error"));
    }
    const char *format = work->result && answer->report[0] ? "{s:s, s:s, s:s}" : "{s:s, s:s}";
    json_t *batch = json_pack(format, "path", work->part->key, "settings", pool->options->digest,
                              "report", answer->report);
    must_have(json_object_set_new(line, "batch", batch) == 0 ? line : NULL);
    int status = store_add(pool->store, line);
    json_decref(line);
    return status;
}
