#include "cli/batch/worker.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "hilldale-report.h"

enum { LONGEST_STEM = 100 };

typedef struct {
    const run_options *options;
    const lot_part *part;
    work_answer *answer;
    file_stamp stamp;
    char sha256[DIGEST_TEXT]; /* only where it is needed before the analysis */
} task;

/* The bytes that count against RLIMIT_DATA already. */
static double data_in_use(void)
{
    char line[256];
    double kibibytes = 0;
    FILE *stream = fopen("/proc/self/status", "r");
    while (stream && fgets(line, sizeof line, stream))
        if (strncmp(line, "VmData:", strlen("VmData:")) == 0)
            kibibytes = strtod(line + strlen("VmData:"), NULL);
    if (stream)
        fclose(stream);
    return 1024 * kibibytes;
}

static void confine(const run_options *options, int cores)
{
    /* The library reports a lack of memory, so that the part can be tried with more. */
    json_set_alloc_funcs(malloc, free);
    /* Stacks are reserved, but hardly touched, so they are made before the share is counted. */
    hd_start_worker_threads(cores);
    double bytes = data_in_use() + options->memory * cores / options->cores;
    struct rlimit limit;
    if (getrlimit(RLIMIT_DATA, &limit) == 0 && bytes < (double)limit.rlim_cur) {
        limit.rlim_cur = (rlim_t)bytes;
        setrlimit(RLIMIT_DATA, &limit);
    }
    /* Should the system run out all the same, it is to kill a worker and not the run. */
    int fd = open("/proc/self/oom_score_adj", O_WRONLY);
    if (fd >= 0) {
        write_all(fd, "1000", 4);
        close(fd);
    }
}

static work_outcome explain(const task *t, work_outcome outcome, const char *cause)
{
    t->answer->error.status = HD_EIO;
    snprintf(t->answer->error.message, sizeof t->answer->error.message, "%.800s: %s", t->part->file,
             cause);
    return outcome;
}

static work_outcome unreadable(const task *t)
{
    char cause[160];
    snprintf(cause, sizeof cause, "cannot open: %s", strerror(errno));
    return explain(t, WORK_FAILED, cause);
}

/* Opening a file makes a network share refresh what it knows of it. */
static bool look_at(const char *path, struct stat *file)
{
    int fd = open(path, O_RDONLY | O_NONBLOCK);
    bool seen = fd >= 0 && fstat(fd, file) == 0;
    if (fd >= 0)
        close(fd);
    return seen;
}

/* The file's name, and a tag that no other part, content or settings has. */
static void name_report(const task *t)
{
    char tag[DIGEST_TEXT],
        *identity = text_of("%s %s %s", t->part->key, t->sha256, t->options->digest);
    digest_text(identity, tag);
    free(identity);
    json_t *name = printable(base_name(t->part->file));
    const char *stem = json_string_value(name);
    int length = (int)strnlen(stem, LONGEST_STEM);
    while ((stem[length] & 0xC0) == 0x80)
        length--;
    char *report = t->answer->report;
    snprintf(report, sizeof t->answer->report, REPORTS_FOLDER "/%.*s-%.16s.pdf", length, stem, tag);
    json_decref(name);
    /* A Windows share refuses these. */
    for (char *c = report; (c = strpbrk(c, "\\:*?\"<>|"));)
        *c = '_';
}

static hd_status write_report(const task *t, const hd_result *result)
{
    name_report(t);
    char *path = text_of("%s/%s", t->options->out, t->answer->report);
    char *folder = text_of("%s/" REPORTS_FOLDER, t->options->out);
    (void)mkdir(folder, 0777);
    hd_status status = hd_report_write(result, t->options->settings, path, &t->answer->error);
    free(folder);
    free(path);
    return status;
}

static work_outcome deliver(const task *t, const hd_result *result)
{
    hd_error *error = &t->answer->error;
    hd_status status = t->options->pdf ? write_report(t, result) : HD_OK;
    if (status == HD_OK)
        status = hd_result_write(result, "json", "-", error);
    return status == HD_OK ? WORK_ANALYSED : status == HD_EIO ? WORK_FATAL : WORK_FAILED;
}

/* Each analysis reads the files that the settings name, and one of them may have been replaced. */
static bool settings_hold(const task *t)
{
    char digest[DIGEST_TEXT];
    hd_error error;
    hd_status status = hd_settings_digest(t->options->settings, digest, &error);
    if (status == HD_OK && strcmp(digest, t->options->digest) == 0)
        return true;
    if (status == HD_OK)
        error = (hd_error){HD_EINVAL, "a file that the settings name has changed during the run"};
    t->answer->error = error;
    return false;
}

static work_outcome analyse(const task *t)
{
    const char *file = strcmp(t->part->file, "-") == 0 ? "./-" : t->part->file;
    hd_map *map = NULL;
    hd_result *result = NULL;
    hd_error *error = &t->answer->error;
    hd_status status = hd_map_read(file, t->options->settings, &map, error);
    struct stat after;
    bool steady = look_at(file, &after) && same_stamp(stamp_of(&after), t->stamp);
    if (status == HD_OK && steady)
        status = hd_analyze(map, t->options->settings, &result, error);
    hd_map_free(map);
    work_outcome outcome;
    if (!steady)
        outcome = explain(t, WORK_IN_FLUX, "it changed while it was being read");
    else if (!settings_hold(t))
        outcome = error->status == HD_ENOMEM ? WORK_FAILED : WORK_FATAL;
    else
        outcome = status == HD_OK ? deliver(t, result) : WORK_FAILED;
    hd_result_free(result);
    return outcome;
}

static work_outcome examine(task *t, const result_store *store)
{
    const lot_part *part = t->part;
    struct stat file;
    if (stat(part->file, &file) == 0 && !S_ISREG(file.st_mode) && !S_ISDIR(file.st_mode))
        return explain(t, WORK_FAILED, "not a regular file");
    if (!look_at(part->file, &file))
        return unreadable(t);
    t->stamp = stamp_of(&file);
    if (part->watch.watched && !same_stamp(t->stamp, part->watch.stamp))
        return explain(t, WORK_IN_FLUX, "it is still being written");
    bool done = part->record.length > 0 && part->record.status != CLI_BAD &&
                (!t->options->pdf || store_has_report(store, part));
    if ((done || t->options->pdf) && !digest_file(part->file, t->sha256))
        return unreadable(t);
    return done && strcmp(t->sha256, part->record.sha256) == 0 ? WORK_UNCHANGED : analyse(t);
}

void work_on(const run_options *options, const result_store *store, const lot_part *part, int cores,
             work_answer *answer)
{
    char threads[16];
    snprintf(threads, sizeof threads, "%d", cores);
    if (hd_settings_set(options->settings, "threads", threads, &answer->error) != HD_OK) {
        answer->outcome = WORK_FATAL;
        return;
    }
    confine(options, cores);
    answer->outcome = examine(&(task){.options = options, .part = part, .answer = answer}, store);
}
