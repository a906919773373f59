/* The sources are read twice: all is checked before anything is written. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/batch/options.h"
#include "cli/batch/store.h"

typedef struct {
    char *results, *folder;
} merge_source;

typedef struct {
    merge_source *sources;
    int source_count;
    unsigned long shards; /* 0 until a shard is met */
    bool *has_shard;
    char settings[DIGEST_TEXT];
    json_t *contents; /* by part: the hash of its file, or "" for an error */
    result_store store;
} merge_run;

typedef int line_visitor(merge_run *run, const merge_source *source, const json_t *line);

static int note_shard(merge_run *run, const char *folder, const char *shard)
{
    unsigned long number, count;
    if (!parse_shard(shard, &number, &count))
        return CLI_DONE;
    if (!run->has_shard) {
        run->shards = count;
        run->has_shard = must_have(calloc(count + 1, sizeof *run->has_shard));
    }
    if (count != run->shards)
        return cli_fail("%s: shard %s does not go with shards of %lu", folder, shard, run->shards);
    run->has_shard[number] = true;
    return CLI_DONE;
}

static int check_folder(merge_run *run, const char *folder)
{
    char *path = text_of("%s/" RUN_FILE, folder);
    json_t *mark = load_document(path);
    free(path);
    int status;
    if (check_version(folder, mark) != CLI_DONE)
        status = CLI_BAD;
    else if (strcmp(text_at(mark, "schema"), RUN_SCHEMA) != 0)
        status =
            cli_fail("%s: not the output folder of a batch: it has no valid " RUN_FILE, folder);
    else if (!json_is_true(json_object_get(mark, "complete")))
        status = cli_fail("%s: its run has not finished; resume it, or name its " RESULTS_FILE
                          " to merge it as it is",
                          folder);
    else
        status = note_shard(run, folder, text_at(mark, "shard"));
    json_decref(mark);
    return status;
}

static int add_source(merge_run *run, const char *path, const char *out)
{
    struct stat file;
    if (stat(path, &file) != 0)
        return fail_on(path, "open");
    merge_source *source = &run->sources[run->source_count++];
    if (S_ISDIR(file.st_mode))
        *source = (merge_source){text_of("%s/" RESULTS_FILE, path), text_of("%s/", path)};
    else
        *source = (merge_source){text_of("%s", path),
                                 text_of("%.*s", (int)(base_name(path) - path), path)};
    char *target = text_of("%s/" RESULTS_FILE, out);
    bool same = cli_same_file(source->results, target);
    free(target);
    if (same)
        return cli_fail("%s: --out would overwrite the input", path);
    return S_ISDIR(file.st_mode) ? check_folder(run, path) : CLI_DONE;
}

typedef struct {
    merge_run *run;
    const merge_source *source;
    line_visitor *visit;
    int status;
} source_visit;

static hd_status visit_line(void *context, const char *text, size_t size, size_t number)
{
    source_visit *at = context;
    const char *file = at->source->results;
    json_error_t fault;
    json_t *line = json_loadb(text, size, 0, &fault);
    const json_t *batch = json_object_get(line, "batch");
    if (check_version(file, line) != CLI_DONE)
        at->status = CLI_BAD;
    else if (*text_at(batch, "path") && strlen(text_at(batch, "settings")) == DIGEST_TEXT - 1)
        at->status = at->visit(at->run, at->source, line);
    else
        at->status = cli_fail("%s: line %zu is not the result of a batch%s%s", file, number,
                              line ? "" : ": ", line ? "" : fault.text);
    json_decref(line);
    return at->status == CLI_DONE ? HD_OK : HD_ECANCELLED;
}

static int visit_lines(merge_run *run, const merge_source *source, line_visitor *visit)
{
    source_visit at = {run, source, visit, CLI_DONE};
    hd_error error;
    hd_status status = hd_read_saved_lines(source->results, visit_line, &at, &error);
    return status != HD_OK && at.status == CLI_DONE ? cli_report(&error) : at.status;
}

static int visit_all(merge_run *run, line_visitor *visit)
{
    int status = CLI_DONE;
    for (int i = 0; i < run->source_count && status == CLI_DONE; i++)
        status = visit_lines(run, &run->sources[i], visit);
    return status;
}

static int check_line(merge_run *run, const merge_source *source, const json_t *line)
{
    const json_t *batch = json_object_get(line, "batch");
    const char *key = text_at(batch, "path"), *settings = text_at(batch, "settings");
    const char *content = text_at(json_object_get(line, "input"), "sha256");
    if (!run->settings[0])
        snprintf(run->settings, DIGEST_TEXT, "%s", settings);
    if (strcmp(settings, run->settings) != 0)
        return cli_fail("%s: its settings or its version of Hilldale differ from those of the "
                        "results before it",
                        source->results);
    if (json_object_get(run->contents, key) && strcmp(text_at(run->contents, key), content) != 0)
        return cli_fail("%s: %s has another result already; run its batch again", source->results,
                        key);
    json_object_set_new(run->contents, key, must_have(json_string(content)));
    return CLI_DONE;
}

/* A report's name says what it shows, so one that is there already is the same. */
static int copy_report(const out_folder *folder, const merge_source *source, const char *report)
{
    if (faccessat(folder->fd, report, F_OK, 0) == 0)
        return CLI_DONE;
    char *path = text_of("%s%s", source->folder, report);
    int from = open(path, O_RDONLY), status = CLI_DONE;
    struct stat file;
    if (from >= 0 && fstat(from, &file) == 0) {
        (void)mkdirat(folder->fd, REPORTS_FOLDER, 0777);
        int draft = folder_draft(folder, report);
        bool written = draft >= 0 && copy_range(from, 0, (size_t)file.st_size, draft);
        status = folder_commit(folder, draft, written, report);
    } else {
        remark("%s: the report is left out: %s", path, strerror(errno));
    }
    if (from >= 0)
        close(from);
    free(path);
    return status;
}

static int take_line(merge_run *run, const merge_source *source, const json_t *line)
{
    lot_part *part = store_part(&run->store, text_at(json_object_get(line, "batch"), "path"));
    if (part->file)
        return CLI_DONE;
    part->file = must_have(strdup(text_at(json_object_get(line, "input"), "file")));
    const char *report = line_report(line);
    if (report && copy_report(&run->store.folder, source, report) != CLI_DONE)
        return CLI_BAD;
    return store_add(&run->store, line);
}

static int check_sources(merge_run *run, const cli_call *call, const char *out)
{
    for (int i = 0; i < call->operand_count; i++)
        if (add_source(run, call->operands[i], out) != CLI_DONE)
            return CLI_BAD;
    for (unsigned long k = 1; k <= run->shards; k++)
        if (!run->has_shard[k])
            return cli_fail("shard %lu/%lu is missing; to merge without it, name the others' "
                            "files " RESULTS_FILE,
                            k, run->shards);
    if (visit_all(run, check_line) != CLI_DONE)
        return CLI_BAD;
    return run->settings[0] ? CLI_DONE : cli_fail("there is no result to merge");
}

static int fill_folder(merge_run *run, const cli_call *call)
{
    result_store *store = &run->store;
    if (folder_mark(&store->folder, NULL, false) != CLI_DONE ||
        visit_all(run, take_line) != CLI_DONE)
        return CLI_BAD;
    for (size_t i = 0; i < store->count; i++)
        if (!store->parts[i]->file)
            store_retire(store, store->parts[i]);
    bool pdf = cli_option_value(call, "pdf") != NULL;
    if (store_tidy(store) != CLI_DONE ||
        folder_publish(&store->folder, call->settings, pdf, true) != CLI_DONE ||
        folder_mark(&store->folder, NULL, true) != CLI_DONE)
        return CLI_BAD;
    return store_status(store);
}

static int run_merge(const cli_call *call)
{
    const char *out = cli_option_value(call, "out");
    if (!out)
        return cli_fail("merge needs --out DIR, the folder for the results");
    merge_run run = {.sources = must_have(calloc((size_t)call->operand_count, sizeof *run.sources)),
                     .contents = must_have(json_object())};
    insist_on_json_memory();
    cli_progress_show("merge");
    int status = check_sources(&run, call, out);
    if (status == CLI_DONE) {
        status = store_open(&run.store, out, run.settings);
        if (status == CLI_DONE)
            status = fill_folder(&run, call);
        store_close(&run.store);
    }
    for (int i = 0; i < run.source_count; i++) {
        free(run.sources[i].results);
        free(run.sources[i].folder);
    }
    free(run.sources);
    free(run.has_shard);
    json_decref(run.contents);
    return status;
}

const cli_command cli_merge = {
    .name = "merge",
    .operands = "DIR... --out DIR",
    .least_operands = 1,
    .most_operands = INT_MAX,
    .summary = "Join the output folders of shards or batches into one lot",
    .settings = " recipe report csv-style ",
    .options = {{"out", "DIR", "the folder for the results; required", CLI_PLAIN},
                {"pdf", NULL, "also write a report of the lot", CLI_PLAIN}},
    .run = run_merge,
};
