#include "cli/batch/store.h"

#include <errno.h>
#include <fcntl.h>
#include <search.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

char *part_key(const char *path)
{
    char *key = must_have(malloc(3 * strlen(path) + 1)), *end = key;
    for (const unsigned char *c = (const unsigned char *)path; *c; c++) {
        if (*c < ' ' || *c > '~' || *c == '%')
            end += snprintf(end, 4, "%%%02X", *c);
        else
            *end++ = (char)*c;
    }
    *end = '\0';
    return key;
}

static bool is_gone(const char *key)
{
    char *path = must_have(strdup(key)), *end = path;
    for (; *key; key++) {
        *end++ = *key;
        if (*key == '%' && key[1] && key[2]) {
            end[-1] = (char)strtol((char[]){key[1], key[2], '\0'}, NULL, 16);
            key += 2;
        }
    }
    *end = '\0';
    struct stat file;
    bool gone = lstat(path, &file) != 0 && (errno == ENOENT || errno == ENOTDIR);
    free(path);
    return gone;
}

static int by_key(const void *a, const void *b)
{
    return strcmp(((const lot_part *)a)->key, ((const lot_part *)b)->key);
}

lot_part *store_part(result_store *store, const char *key)
{
    lot_part **found = tfind(&(lot_part){.key = (char *)key}, &store->index, by_key);
    if (found)
        return *found;
    lot_part *part = must_have(calloc(1, sizeof *part));
    part->key = must_have(strdup(key));
    must_have(tsearch(part, &store->index, by_key));
    store->parts = grown(store->parts, store->count, sizeof(lot_part *));
    return store->parts[store->count++] = part;
}

const char *line_report(const json_t *line)
{
    const char *report = text_at(json_object_get(line, "batch"), "report");
    size_t folder = strlen(REPORTS_FOLDER "/");
    return strncmp(report, REPORTS_FOLDER "/", folder) == 0 && base_name(report) == report + folder
               ? report
               : NULL;
}

static part_record record_of(const json_t *line, off_t offset, size_t length)
{
    const char *verdict = text_at(line, "verdict"), *report = line_report(line);
    part_record record = {.offset = offset,
                          .length = length,
                          .status = json_object_get(line, "error")      ? CLI_BAD
                                    : strcmp(verdict, "fail") == 0      ? CLI_OUT_OF_TOLERANCE
                                    : strcmp(verdict, "undecided") == 0 ? CLI_UNDECIDED
                                                                        : CLI_DONE,
                          .report = report ? must_have(strdup(report)) : NULL};
    snprintf(record.sha256, DIGEST_TEXT, "%s", text_at(json_object_get(line, "input"), "sha256"));
    return record;
}

/* An error is not worth keeping, nor is a result that is `repeated` by a later line. */
static void retire(result_store *store, part_record *record, bool repeated)
{
    store->stale |= record->length > 0;
    if (record->length > 0 && record->status != CLI_BAD && !repeated) {
        store->retired = grown(store->retired, store->retired_count, sizeof *record);
        store->retired[store->retired_count++] = *record;
    } else {
        free(record->report);
    }
    *record = (part_record){0};
}

void store_retire(result_store *store, lot_part *part)
{
    retire(store, &part->record, false);
}

size_t store_retire_gone(result_store *store, bool only_errors)
{
    size_t count = 0;
    for (size_t i = 0; i < store->count; i++) {
        lot_part *part = store->parts[i];
        bool is_error = part->record.status == CLI_BAD;
        if (part->record.length && (only_errors ? is_error : !part->file) && is_gone(part->key)) {
            store_retire(store, part);
            count += !is_error;
        }
    }
    return count;
}

/* Takes note of a line of the file. NULL stands for one that is no JSON. */
static void index_line(result_store *store, const json_t *line, off_t offset, size_t length)
{
    part_record record = record_of(line, offset, length);
    const json_t *batch = json_object_get(line, "batch");
    if (strcmp(text_at(batch, "settings"), store->settings) != 0) {
        retire(store, &record, false);
        return;
    }
    lot_part *part = store_part(store, text_at(batch, "path"));
    retire(store, &part->record,
           record.status != CLI_BAD && strcmp(record.sha256, part->record.sha256) == 0);
    part->record = record;
}

static int load(result_store *store)
{
    bool opened = lines_open(&store->results, &store->folder, RESULTS_FILE);
    FILE *stream = opened ? fdopen(dup(store->results.fd), "r") : NULL;
    if (!stream)
        return folder_fail(&store->folder, RESULTS_FILE, "open");
    rewind(stream);
    char *text = NULL;
    size_t capacity = 0;
    off_t offset = 0;
    int status = CLI_DONE;
    for (ssize_t length; status == CLI_DONE && (length = getline(&text, &capacity, stream)) > 0;) {
        json_t *line = json_loadb(text, (size_t)length, 0, NULL);
        status = check_version(store->folder.path, line);
        index_line(store, line, offset, (size_t)length);
        offset += length;
        json_decref(line);
    }
    if (status == CLI_DONE && offset != store->results.size)
        status = folder_fail(&store->folder, RESULTS_FILE, "read");
    free(text);
    fclose(stream);
    return status;
}

int store_open(result_store *store, const char *path, const char *settings)
{
    *store = (result_store){.results = {.fd = -1, .twin = -1}};
    snprintf(store->settings, DIGEST_TEXT, "%s", settings);
    insist_on_json_memory();
    int status = folder_open(&store->folder, path);
    if (status == CLI_DONE)
        status = load(store);
    /* Parts were indexed in the order of their lines. */
    for (size_t i = 1; i < store->count; i++)
        store->unsorted |= strverscmp(store->parts[i - 1]->key, store->parts[i]->key) > 0;
    size_t retired = store->retired_count;
    if (status == CLI_DONE && store->stale)
        status = store_tidy(store);
    if (status == CLI_DONE && retired > 0)
        remark("%s: %zu earlier result(s), of other settings or files, moved to " SUPERSEDED_FILE,
               path, retired);
    return status;
}

static void free_part(void *item)
{
    lot_part *part = item;
    free(part->key);
    free(part->file);
    free(part->record.report);
    free(part);
}

void store_close(result_store *store)
{
    tdestroy(store->index, free_part);
    free(store->parts);
    while (store->retired_count > 0)
        free(store->retired[--store->retired_count].report);
    free(store->retired);
    lines_close(&store->results);
    folder_close(&store->folder);
}

/* The caller frees it; NULL if it cannot be read. */
static char *read_line(const result_store *store, const part_record *record)
{
    char *text = must_have(calloc(record->length + 1, 1));
    if (pread(store->results.fd, text, record->length, record->offset) == (ssize_t)record->length)
        return text;
    free(text);
    return NULL;
}

static bool is_stored(const result_store *store, const part_record *record, const char *text)
{
    char *stored = record->length == strlen(text) ? read_line(store, record) : NULL;
    bool same = stored && strcmp(stored, text) == 0;
    free(stored);
    return same;
}

int store_add(result_store *store, const json_t *line)
{
    char *json = must_have(json_dumps(line, JSON_COMPACT)), *text = text_of("%s\n", json);
    const lot_part *part = store_part(store, text_at(json_object_get(line, "batch"), "path"));
    int status = CLI_DONE;
    if (!is_stored(store, &part->record, text)) {
        store->unsorted = true;
        off_t offset = store->results.size;
        if (lines_append(&store->results, text, strlen(text)))
            index_line(store, line, offset, strlen(text));
        else
            status = folder_fail(&store->folder, RESULTS_FILE, "write");
    }
    free(json);
    free(text);
    return status;
}

/* A file that got its earlier content back has its earlier report again, which stays. */
static void archive_report(const result_store *store, const part_record *retired)
{
    for (size_t i = 0; i < store->count; i++) {
        const char *current = store->parts[i]->record.report;
        if (current && strcmp(current, retired->report) == 0)
            return;
    }
    int folder = store->folder.fd;
    char *target = text_of(SUPERSEDED_FOLDER "/%s", base_name(retired->report));
    (void)mkdirat(folder, SUPERSEDED_FOLDER, 0777);
    if (renameat(folder, retired->report, folder, target) != 0 && errno != ENOENT)
        folder_fail(&store->folder, retired->report, "move it to " SUPERSEDED_FOLDER);
    free(target);
}

/* All or none of the retired lines are added. */
static int archive_lines(const result_store *store)
{
    line_file file;
    bool written = lines_open(&file, &store->folder, SUPERSEDED_FILE);
    off_t size = file.size;
    for (size_t i = 0; i < store->retired_count && written; i++) {
        char *text = read_line(store, &store->retired[i]);
        written = text && lines_append(&file, text, store->retired[i].length);
        free(text);
    }
    int status = written && fsync(file.fd) == 0
                     ? folder_sync(&store->folder, ".")
                     : folder_fail(&store->folder, SUPERSEDED_FILE, "write");
    if (status != CLI_DONE && file.size > size && ftruncate(file.fd, size) != 0)
        folder_fail(&store->folder, SUPERSEDED_FILE, "cut off its last lines");
    lines_close(&file);
    return status;
}

static int archive(result_store *store)
{
    int status = store->retired_count > 0 ? archive_lines(store) : CLI_DONE;
    while (status == CLI_DONE && store->retired_count > 0) {
        part_record *retired = &store->retired[--store->retired_count];
        if (retired->report)
            archive_report(store, retired);
        free(retired->report);
    }
    return status;
}

static int in_natural_order(const void *a, const void *b)
{
    return strverscmp((*(lot_part *const *)a)->key, (*(lot_part *const *)b)->key);
}

static int rewrite(result_store *store)
{
    if (store->count > 1)
        qsort(store->parts, store->count, sizeof(lot_part *), in_natural_order);
    lines_drop_twin(&store->results);
    int draft = folder_draft(&store->folder, RESULTS_FILE);
    bool written = draft >= 0;
    for (size_t i = 0; i < store->count && written; i++) {
        const part_record *record = &store->parts[i]->record;
        written = copy_range(store->results.fd, record->offset, record->length, draft);
    }
    /* Only now, so that a disk too full for the copy leaves everything as it was. */
    written = written && archive(store) == CLI_DONE;
    return folder_commit(&store->folder, draft, written, RESULTS_FILE);
}

int store_tidy(result_store *store)
{
    if (!store->stale && !store->unsorted)
        return CLI_DONE;
    if (rewrite(store) != CLI_DONE)
        return CLI_BAD;
    store->stale = store->unsorted = false;
    off_t offset = 0;
    for (size_t i = 0; i < store->count; i++) {
        store->parts[i]->record.offset = offset;
        offset += (off_t)store->parts[i]->record.length;
    }
    lines_close(&store->results);
    return lines_open(&store->results, &store->folder, RESULTS_FILE)
               ? folder_sync(&store->folder, ".")
               : folder_fail(&store->folder, RESULTS_FILE, "open");
}

int store_status(const result_store *store)
{
    static const int gravity[] = {
        [CLI_DONE] = 0, [CLI_UNDECIDED] = 1, [CLI_OUT_OF_TOLERANCE] = 2, [CLI_BAD] = 3};
    int status = CLI_DONE;
    for (size_t i = 0; i < store->count; i++)
        if (store->parts[i]->file && gravity[store->parts[i]->record.status] > gravity[status])
            status = store->parts[i]->record.status;
    return status;
}

bool store_has_report(const result_store *store, const lot_part *part)
{
    return part->record.report && faccessat(store->folder.fd, part->record.report, F_OK, 0) == 0;
}
