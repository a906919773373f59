#include "cli/batch/folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "base/replace.h"
#include "hilldale-report.h"

/* Named like the library's temporary files, so that one sweep takes both. */
#define DRAFT_FILE ".hilldale-draft.tmp"
#define LOT_REPORT "lot.pdf"

static const struct {
    const char *format, *name;
    hd_kind kind;
} tables[] = {{"csv", "results.csv", HD_KIND_LOT_TABLE},
              {"dfq", "results.dfq", HD_KIND_QDAS},
              {"json", "lot.json", HD_KIND_JSON}};
enum { TABLES = sizeof tables / sizeof *tables };

bool is_output_name(const char *name)
{
    static const char *const names[] = {
        RESULTS_FILE, RUN_FILE, REPORTS_FOLDER, SUPERSEDED_FILE, SUPERSEDED_FOLDER,
        LOT_REPORT,   NULL};
    for (const char *const *known = names; *known; known++)
        if (strcmp(name, *known) == 0)
            return true;
    for (size_t i = 0; i < TABLES; i++)
        if (strcmp(name, tables[i].name) == 0)
            return true;
    return false;
}

int check_version(const char *path, const json_t *document)
{
    const char *schema = text_at(document, "schema");
    if (strncmp(schema, "hilldale.", strlen("hilldale.")) != 0 ||
        strcmp(base_name(schema), base_name(RESULT_SCHEMA)) == 0)
        return CLI_DONE;
    return cli_fail("%s: %.60s is a version that Hilldale %s does not read; use a later release",
                    path, schema, hd_version());
}

static int check_mark(const out_folder *folder)
{
    char *path = text_of("%s/" RUN_FILE, folder->path);
    json_t *mark = load_document(path);
    int status = check_version(path, mark);
    json_decref(mark);
    free(path);
    return status;
}

int folder_fail(const out_folder *folder, const char *name, const char *action)
{
    cli_fail("%s/%s: cannot %s: %s", folder->path, name, action, strerror(errno));
    return CLI_BAD;
}

/* Removes what a killed writer left. */
static void sweep(const out_folder *folder, const char *name)
{
    char *path = text_of("%s/%s", folder->path, name);
    DIR *listing = opendir(path);
    free(path);
    if (!listing)
        return;
    for (const struct dirent *entry; (entry = readdir(listing));)
        if (fnmatch(".hilldale-*.tmp", entry->d_name, 0) == 0)
            unlinkat(dirfd(listing), entry->d_name, 0);
    closedir(listing);
}

static int check_name(const out_folder *folder, const char *name, hd_kind kind)
{
    char *path = text_of("%s/%s", folder->path, name);
    /* The member that marks the line of a batch may lie beyond what is examined. */
    bool passes =
        kind == HD_KIND_RESULT_LINES && hd_check_output(path, HD_KIND_JSON, NULL) == HD_OK;
    int status = passes ? CLI_DONE : cli_check_output(path, kind);
    free(path);
    return status;
}

static bool has(const out_folder *folder, const char *name)
{
    return faccessat(folder->fd, name, F_OK, 0) == 0;
}

/* Someone else's file may have one of our names. In a folder that a run has used, the records are
   ours whatever a power cut has left of them. */
static int check_names(const out_folder *folder)
{
    for (size_t i = 0; i < TABLES; i++)
        if (check_name(folder, tables[i].name, tables[i].kind) != CLI_DONE)
            return CLI_BAD;
    if (check_name(folder, LOT_REPORT, HD_KIND_PDF) != CLI_DONE)
        return CLI_BAD;
    if (has(folder, LOCK_FILE))
        return CLI_DONE;
    if (has(folder, LOT_REPORT) && !has(folder, RUN_FILE))
        return cli_fail("%s/" LOT_REPORT ": no run wrote this file, and one would overwrite or "
                        "remove it; give another --out, or move the file",
                        folder->path);
    bool are_ours = check_name(folder, RUN_FILE, HD_KIND_JSON) == CLI_DONE &&
                    check_name(folder, RESULTS_FILE, HD_KIND_RESULT_LINES) == CLI_DONE &&
                    check_name(folder, SUPERSEDED_FILE, HD_KIND_RESULT_LINES) == CLI_DONE;
    return are_ours ? CLI_DONE : CLI_BAD;
}

int folder_open(out_folder *folder, const char *path)
{
    *folder = (out_folder){path, -1, -1};
    if (!make_folders(path) || (folder->fd = open(path, O_RDONLY | O_DIRECTORY)) < 0)
        return fail_on(path, "use it as the output folder");
    if (check_names(folder) != CLI_DONE)
        return CLI_BAD;
    int lock = openat(folder->fd, LOCK_FILE, O_RDWR | O_CREAT, 0666);
    if (lock < 0)
        return fail_on(path, "write");
    /* A record lock holds on network shares, and workers do not inherit it. */
    if (fcntl(lock, F_SETLK, &(struct flock){.l_type = F_WRLCK}) != 0) {
        int status = errno == EAGAIN || errno == EACCES
                         ? cli_fail("%s: another run is writing there; wait for it, or give each "
                                    "run its own --out",
                                    path)
                         : folder_fail(folder, LOCK_FILE, "lock");
        close(lock);
        return status;
    }
    folder->lock = lock;
    if (check_mark(folder) != CLI_DONE)
        return CLI_BAD;
    sweep(folder, ".");
    sweep(folder, REPORTS_FOLDER);
    return CLI_DONE;
}

void folder_close(out_folder *folder)
{
    if (folder->lock >= 0) {
        sweep(folder, REPORTS_FOLDER);
        close(folder->lock);
    }
    if (folder->fd >= 0)
        close(folder->fd);
}

int folder_create(const out_folder *folder, const char *temporary, const char *name)
{
    bool replaces = has(folder, name);
    int fd = openat(folder->fd, temporary, O_WRONLY | O_CREAT | O_TRUNC, replaces ? 0600 : 0666);
    if (fd >= 0 && replaces) {
        char *older = text_of("%s/%s", folder->path, name);
        hd_inherit_access(fd, older);
        free(older);
    }
    return fd;
}

int folder_draft(const out_folder *folder, const char *name)
{
    return folder_create(folder, DRAFT_FILE, name);
}

int folder_sync(const out_folder *folder, const char *name)
{
    char *inside = text_of("%s/%s/", folder->path, name);
    int status = hd_sync_folder_of(inside) ? CLI_DONE : folder_fail(folder, name, "write");
    free(inside);
    return status;
}

int folder_commit(const out_folder *folder, int draft, bool written, const char *name)
{
    int status = CLI_DONE;
    if (!written || fsync(draft) != 0 || renameat(folder->fd, DRAFT_FILE, folder->fd, name) != 0) {
        status = folder_fail(folder, name, "write");
        unlinkat(folder->fd, DRAFT_FILE, 0);
    }
    if (draft >= 0)
        close(draft);
    return status;
}

int folder_mark(const out_folder *folder, const char *shard, bool complete)
{
    /* No power cut may leave the mark without what it vouches for. */
    if (complete && (folder_sync(folder, REPORTS_FOLDER) != CLI_DONE ||
                     folder_sync(folder, SUPERSEDED_FOLDER) != CLI_DONE ||
                     folder_sync(folder, ".") != CLI_DONE))
        return CLI_BAD;
    json_t *mark =
        must_have(json_pack("{s:s, s:s+, s:s?, s:b}", "schema", RUN_SCHEMA, "software", "hilldale ",
                            hd_version(), "shard", shard, "complete", complete));
    char *text = must_have(json_dumps(mark, 0));
    json_decref(mark);
    int draft = folder_draft(folder, RUN_FILE);
    bool written = draft >= 0 && write_all(draft, text, strlen(text)) && write_all(draft, "\n", 1);
    free(text);
    int status = folder_commit(folder, draft, written, RUN_FILE);
    return status == CLI_DONE ? folder_sync(folder, ".") : status;
}

/* A file that fails does not cost the others. */
static int write_lot(const out_folder *folder, const hd_lot *lot, const hd_settings *settings,
                     bool pdf)
{
    hd_error error;
    int status = CLI_DONE;
    for (size_t i = 0; i < TABLES; i++) {
        char *path = text_of("%s/%s", folder->path, tables[i].name);
        bool has_semicolons =
            tables[i].kind == HD_KIND_LOT_TABLE &&
            strcasecmp(hd_settings_value(settings, "csv-style", 0), "semicolon") == 0;
        if (hd_lot_write(lot, has_semicolons ? "csv-semicolon" : tables[i].format, path, &error) !=
            HD_OK)
            status = cli_report(&error);
        free(path);
    }
    char *path = text_of("%s/" LOT_REPORT, folder->path);
    if (pdf && hd_report_write_lot(lot, settings, path, &error) != HD_OK)
        status = cli_report(&error);
    /* An earlier one might contradict the tables. */
    if (!pdf && hd_check_output(path, HD_KIND_PDF, NULL) == HD_OK)
        unlinkat(folder->fd, LOT_REPORT, 0);
    free(path);
    return status;
}

int folder_publish(const out_folder *folder, const hd_settings *settings, bool pdf, bool summary)
{
    hd_error error;
    hd_lot *lot = NULL;
    char *path = text_of("%s/" RESULTS_FILE, folder->path);
    if (summary)
        cli_progress_show("write");
    int status = hd_lot_read(path, &lot, &error) == HD_OK ? write_lot(folder, lot, settings, pdf)
                                                          : cli_report(&error);
    free(path);
    cli_progress_hide();
    if (status == CLI_DONE && summary && hd_lot_write(lot, "text", "-", &error) != HD_OK)
        status = cli_report(&error);
    hd_lot_free(lot);
    return status;
}
