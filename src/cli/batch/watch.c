/* The folder is polled, because a network share gives no notice of what other machines write.
   Times are taken from this machine's steady clock, never from the files. */
#include <errno.h>
#include <fcntl.h>
#include <linux/magic.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/vfs.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/batch/inputs.h"
#include "cli/batch/pool.h"

/* Polling and publishing each rest this many times as long as they took. */
static const double REST = 10;
static const double RETRY_SECONDS = 60; /* for a file that could not be read or written at all */

typedef struct {
    run_options options;
    const char *folder;
    double settle, patience;
    result_store store;
    worker_pool pool;
    bool unreachable, unpublished;
    bool missed, missed_before; /* a folder could not be listed in this poll, and in the last */
    double republish_at, republish_delay; /* after a failure; INFINITY and 0 otherwise */
} watch_run;

/* The kernel refuses a read lease on a file that is open for writing. So do network file systems
   for reasons of their own, and there it tells nothing. */
static bool is_open_for_writing(const char *path)
{
    int fd = open(path, O_RDONLY | O_NONBLOCK);
    if (fd < 0)
        return errno == EWOULDBLOCK;
    struct statfs system;
    unsigned type = fstatfs(fd, &system) == 0 ? (unsigned)system.f_type : NFS_SUPER_MAGIC;
    bool refused = type != NFS_SUPER_MAGIC && type != CIFS_SUPER_MAGIC &&
                   type != SMB2_SUPER_MAGIC && fcntl(fd, F_SETLEASE, F_RDLCK) != 0 &&
                   errno == EAGAIN;
    close(fd);
    return refused;
}

static void consider(void *context, const found_input *input)
{
    watch_run *run = context;
    lot_part *part = store_part(&run->store, input->key);
    if (part->watch.busy)
        return;
    if (!part->file)
        part->file = must_have(strdup(input->file));
    file_stamp stamp = input->stat ? stamp_of(input->stat) : (file_stamp){0};
    if (!part->watch.watched || !same_stamp(stamp, part->watch.stamp)) {
        part->watch.watched = true;
        part->watch.stamp = stamp;
        part->watch.since = now();
        part->watch.due = part->watch.since + run->settle;
    } else if (now() < part->watch.due) {
        return;
    } else if (!is_open_for_writing(part->file)) {
        part->watch.busy = true;
        pool_add(&run->pool, part);
    } else if (!part->watch.remarked && now() > part->watch.since + run->patience) {
        part->watch.remarked = true;
        remark("%s: waiting for the program that writes it to close it", part->key);
    }
}

static bool is_folder(const char *path)
{
    int fd = open(path, O_RDONLY | O_DIRECTORY);
    return fd >= 0 && close(fd) == 0;
}

static void note_missed(void *context, const char *folder)
{
    watch_run *run = context;
    if (!run->missed && !run->missed_before)
        remark("%s: cannot list its files: %s; trying again", folder, strerror(errno));
    run->missed = true;
}

static void poll_folder(watch_run *run)
{
    bool reachable = is_folder(run->folder);
    if (!reachable && !run->unreachable)
        remark("%s: cannot open: %s; waiting for it to return", run->folder, strerror(errno));
    run->unreachable = !reachable;
    run->missed_before = run->missed;
    run->missed = false;
    if (reachable)
        find_inputs(
            &(input_search){run->options.match, run->options.out, consider, note_missed, run},
            run->folder);
}

static int take(watch_run *run, const finished_work *work)
{
    lot_part *part = work->part;
    work_outcome outcome = work->answer.outcome;
    part->watch.busy = false;
    part->watch.due = INFINITY;
    /* A file that was taken away before its turn is no bad part. */
    struct stat file;
    if (outcome == WORK_IN_FLUX ||
        (outcome == WORK_FAILED && lstat(part->file, &file) != 0 && errno == ENOENT)) {
        part->watch.watched = false;
        return CLI_DONE;
    }
    if (outcome == WORK_FAILED && now() < part->watch.since + run->patience) {
        part->watch.due = part->watch.since + run->patience;
        return CLI_DONE;
    }
    if (outcome == WORK_FAILED && work->answer.error.status == HD_EIO)
        part->watch.due = now() + RETRY_SECONDS;
    if (pool_record(&run->pool, work) != CLI_DONE)
        return CLI_BAD;
    run->unpublished |= outcome != WORK_UNCHANGED;
    if (work->result) {
        const char *verdict = text_at(work->result, "verdict");
        printf("%-9s %s\n", *verdict ? verdict : "analysed",
               text_at(json_object_get(work->result, "input"), "file"));
        fflush(stdout);
    }
    return CLI_DONE;
}

/* In a process of its own, so that this one stays small and without threads. */
static int publish(watch_run *run)
{
    result_store *store = &run->store;
    run->unpublished = false;
    store_retire_gone(store, true);
    if (store->stale && store_tidy(store) != CLI_DONE)
        return CLI_BAD;
    pid_t pid = fork_dependent();
    if (pid == 0)
        _exit(folder_publish(&store->folder, run->options.settings, run->options.pdf, false));
    int ending;
    if (pid < 0 || waitpid(pid, &ending, 0) != pid)
        return fail_on(run->options.out, "write the tables");
    if (WIFSIGNALED(ending))
        return cli_fail("%s: cannot write the tables: %s", run->options.out,
                        strsignal(WTERMSIG(ending)));
    return WEXITSTATUS(ending) == CLI_DONE ? CLI_DONE : CLI_BAD;
}

/* A table may be held open by another program. The results are safe, so the watch goes on. */
static void publish_or_defer(watch_run *run)
{
    if (publish(run) != CLI_DONE) {
        run->republish_delay = fmin(fmax(1, 2 * run->republish_delay), RETRY_SECONDS);
        run->republish_at = now() + run->republish_delay;
        remark("the tables lag behind " RESULTS_FILE "; trying again in %.0f s",
               run->republish_delay);
    } else if (run->republish_delay > 0) {
        run->republish_delay = 0;
        run->republish_at = INFINITY;
        remark("the tables are up to date again");
    }
}

/* When to repeat a chore that began at `start` and has just ended. */
static double after_rest(double start, double least)
{
    return now() + fmax(least, REST * (now() - start));
}

static int keep_watch(watch_run *run)
{
    double next_poll = 0, next_publication = 0;
    int status = CLI_DONE;
    while (status == CLI_DONE && !run->pool.interrupted) {
        double start = now();
        finished_work work;
        if (start >= next_poll) {
            poll_folder(run);
            next_poll = after_rest(start, fmin(run->settle / 4, 1));
        }
        start = now();
        if ((run->unpublished || start >= run->republish_at) && start >= next_publication) {
            /* A sync that has failed once proves nothing when it is repeated. */
            if (!lines_sync(&run->store.results))
                return folder_fail(&run->store.folder, RESULTS_FILE, "write");
            publish_or_defer(run);
            next_publication = after_rest(start, 0);
        }
        if (pool_wait(&run->pool, next_poll, &work)) {
            status = take(run, &work);
            json_decref(work.result);
        }
    }
    return status;
}

static int fill_folder(watch_run *run)
{
    if (folder_mark(&run->store.folder, NULL, false) != CLI_DONE)
        return CLI_BAD;
    /* Sent to the holder of a lease when a writer opens the file. */
    signal(SIGIO, SIG_IGN);
    pool_start(&run->pool, &run->options, &run->store);
    printf("watching %s\n", run->folder);
    fflush(stdout);
    int status = keep_watch(run);
    pool_stop(&run->pool);
    if (status != CLI_DONE)
        return cli_fail("stopped; the results so far are kept, and the same command resumes");
    if (!lines_sync(&run->store.results))
        return folder_fail(&run->store.folder, RESULTS_FILE, "write");
    if (store_tidy(&run->store) != CLI_DONE || publish(run) != CLI_DONE)
        return CLI_BAD;
    return folder_mark(&run->store.folder, NULL, !run->missed);
}

static int run_watch(const cli_call *call)
{
    watch_run run = {.folder = call->operands[0],
                     .settle = 3,
                     .patience = 20,
                     .unpublished = true,
                     .republish_at = INFINITY};
    if (read_run_options(call, &run.options) != CLI_DONE ||
        read_seconds(call, "settle", &run.settle) != CLI_DONE ||
        read_seconds(call, "patience", &run.patience) != CLI_DONE)
        return CLI_BAD;
    if (!is_folder(run.folder))
        return fail_on(run.folder, "watch");
    int status = store_open(&run.store, run.options.out, run.options.digest);
    if (status == CLI_DONE)
        status = fill_folder(&run);
    store_close(&run.store);
    return status;
}

const cli_command cli_watch = {
    .name = "watch",
    .operands = "DIR --out DIR",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Analyse each file that appears in a folder, until stopped",
    .settings = RUN_SETTINGS,
    .options = {RUN_OPTIONS,
                {"settle", "SECONDS",
                 "a file is whole after this long without a change; default: 3", CLI_PLAIN},
                {"patience", "SECONDS",
                 "an unreadable file is an error after this long without a change; default: 20",
                 CLI_PLAIN}},
    .run = run_watch,
};
