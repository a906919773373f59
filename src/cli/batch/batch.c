#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/batch/inputs.h"
#include "cli/batch/pool.h"

typedef struct {
    run_options options;
    unsigned long shard, shards;
    json_t *paths; /* the operands, then those of the list */
    result_store store;
    json_t *elsewhere; /* the keys of the parts that other shards take */
    size_t found, finished, unchanged, errors;
    bool missed; /* a folder could not be searched to its end */
} batch_run;

static void add_path(void *context, const char *path)
{
    batch_run *run = context;
    must_have(json_array_append_new(run->paths, json_string_nocheck(path)) == 0 ? run : NULL);
}

static void note_missed(void *context, const char *folder)
{
    batch_run *run = context;
    if (!run->missed)
        fail_on(folder, "list its files");
    run->missed = true;
}

static void find_all(batch_run *run, void (*visit)(void *, const found_input *))
{
    input_search search = {run->options.match, run->options.out, visit, note_missed, run};
    for (size_t i = 0; i < json_array_size(run->paths); i++)
        find_inputs(&search, json_string_value(json_array_get(run->paths, i)));
}

static void count_existing(void *context, const found_input *input)
{
    ((batch_run *)context)->found += input->stat != NULL;
}

/* A mistyped folder, or a share that is not mounted, must leave earlier results alone. */
static int gather_paths(batch_run *run, const cli_call *call)
{
    const char *list = cli_option_value(call, "list");
    if (!list && call->operand_count == 0)
        return cli_fail("batch needs PATH... or --list; see 'hilldale batch --help'");
    for (int i = 0; i < call->operand_count; i++) {
        const char *path = call->operands[i], *dot = strrchr(path, '.');
        /* As with analyze, where --pdf takes a name. It would enter the lot as a bad part. */
        if (run->options.pdf && dot && strcmp(dot, ".pdf") == 0 && access(path, F_OK) != 0)
            return cli_fail("--pdf takes no name here, such as %s; reports go into --out", path);
        add_path(run, path);
    }
    hd_error error;
    if (list && hd_read_path_list(list, add_path, run, &error) != HD_OK)
        return cli_report(&error);
    find_all(run, count_existing);
    if (run->found > 0)
        return CLI_DONE;
    if (run->missed)
        return CLI_BAD;
    for (size_t i = 0; i < json_array_size(run->paths); i++) {
        const char *path = json_string_value(json_array_get(run->paths, i));
        if (access(path, R_OK) == 0)
            continue;
        fail_on(path, "open");
        if (i < (size_t)call->operand_count)
            return CLI_BAD;
        return cli_fail("%s: there is no file to analyse; its paths count from the working folder",
                        list);
    }
    return cli_fail("%s: there is no file to analyse",
                    call->operand_count > 0 ? call->operands[0] : list);
}

/* By its name alone, so that shards agree even if files arrive between their starts. */
static bool is_in_shard(const batch_run *run, const char *relative)
{
    char digest[DIGEST_TEXT];
    digest_text(relative, digest);
    digest[15] = '\0';
    return strtoull(digest, NULL, 16) % run->shards == run->shard - 1;
}

/* Of several mentions of a file, the first counts. */
static void enlist(void *context, const found_input *input)
{
    batch_run *run = context;
    if (json_object_get(run->elsewhere, input->key))
        return;
    if (!is_in_shard(run, input->relative)) {
        json_object_set_new(run->elsewhere, input->key, json_null());
        return;
    }
    lot_part *part = store_part(&run->store, input->key);
    if (!part->file)
        part->file = must_have(strdup(input->file));
}

/* Earlier errors are tried once more, as their cause may have passed; but last, so that a file
   which brings the machine down cannot keep the others waiting. */
static void queue_parts(result_store *store, worker_pool *pool)
{
    for (int errors = 0; errors <= 1; errors++)
        for (size_t i = 0; i < store->count; i++)
            if (store->parts[i]->file && (store->parts[i]->record.status == CLI_BAD) == errors)
                pool_add(pool, store->parts[i]);
}

static void show_progress(const batch_run *run, size_t total, double seconds)
{
    fprintf(stderr, "%zu of %zu parts, %zu not analysed", run->finished, total, run->errors);
    size_t fresh = run->finished - run->unchanged;
    if (fresh > 0 && seconds > 1) {
        long left = lround(seconds / (double)fresh * (double)(total - run->finished));
        fprintf(stderr, ", %ld:%02ld left", left / 60, left % 60);
    }
}

static int analyse_all(batch_run *run)
{
    cli_progress_hide(); /* the parts have a line of their own */
    worker_pool pool;
    pool_start(&pool, &run->options, &run->store);
    queue_parts(&run->store, &pool);
    size_t total = pool.queued;
    bool on_terminal = isatty(STDERR_FILENO);
    int status = CLI_DONE;
    for (double start = now(); status == CLI_DONE && run->finished < total && !pool.interrupted;) {
        if (on_terminal)
            show_progress(run, total, now() - start);
        finished_work work;
        bool finished = pool_wait(&pool, on_terminal ? now() + 1 : INFINITY, &work);
        if (on_terminal)
            fputs("\r\033[K", stderr);
        if (!finished)
            continue;
        status = pool_record(&pool, &work);
        json_decref(work.result);
        run->finished += status == CLI_DONE;
        run->unchanged += work.answer.outcome == WORK_UNCHANGED;
        run->errors += work.part->record.status == CLI_BAD;
    }
    pool_stop(&pool);
    if (run->finished == total)
        return CLI_DONE;
    return cli_fail("stopped after %zu of %zu parts; their results are kept, and the same command "
                    "resumes",
                    run->finished, total);
}

static void remark_on_earlier_parts(batch_run *run)
{
    size_t gone = store_retire_gone(&run->store, false), others = 0;
    for (size_t i = 0; i < run->store.count; i++)
        others += !run->store.parts[i]->file && run->store.parts[i]->record.length > 0;
    if (gone > 0)
        remark("%zu earlier result(s) whose files are gone moved to " SUPERSEDED_FILE, gone);
    if (others > 0)
        remark("the lot includes %zu part(s) of earlier runs; the exit status does not", others);
}

static int fill_folder(batch_run *run, const char *shard)
{
    const out_folder *folder = &run->store.folder;
    find_all(run, enlist);
    if (folder_mark(folder, shard, false) != CLI_DONE || analyse_all(run) != CLI_DONE)
        return CLI_BAD;
    remark_on_earlier_parts(run);
    printf("%s: %zu analysed, %zu skipped as done, %zu with an error\n", folder->path,
           run->finished - run->unchanged - run->errors, run->unchanged, run->errors);
    if (store_tidy(&run->store) != CLI_DONE ||
        folder_publish(folder, run->options.settings, run->options.pdf, true) != CLI_DONE ||
        folder_mark(folder, shard, !run->missed) != CLI_DONE)
        return cli_fail("all results are kept in %s/" RESULTS_FILE "; the same command finishes "
                        "the tables",
                        folder->path);
    if (run->missed)
        return cli_fail("parts may be missing from the lot, since a folder could not be listed; "
                        "the same command resumes");
    return store_status(&run->store);
}

static int run_batch(const cli_call *call)
{
    batch_run run = {.shard = 1, .shards = 1};
    const char *shard = cli_option_value(call, "shard");
    if (shard && !parse_shard(shard, &run.shard, &run.shards))
        return cli_fail("--shard: '%s' is not valid; it takes K/N with K from 1 to N", shard);
    if (read_run_options(call, &run.options) != CLI_DONE)
        return CLI_BAD;
    run.paths = must_have(json_array());
    run.elsewhere = must_have(json_object());
    cli_progress_show("list");
    int status = gather_paths(&run, call);
    if (status == CLI_DONE) {
        status = store_open(&run.store, run.options.out, run.options.digest);
        if (status == CLI_DONE)
            status = fill_folder(&run, shard);
        store_close(&run.store);
    }
    json_decref(run.paths);
    json_decref(run.elsewhere);
    return status;
}

const cli_command cli_batch = {
    .name = "batch",
    .operands = "PATH... --out DIR",
    .most_operands = INT_MAX,
    .summary = "Analyse many files or folders, and give the lot's table and statistics",
    .settings = RUN_SETTINGS,
    .options = {RUN_OPTIONS,
                {"list", "FILE", "more paths, one a line; - is standard input", CLI_PLAIN},
                {"shard", "K/N", "take the Kth of N shares, for 'hilldale merge'", CLI_PLAIN}},
    .run = run_batch,
};
