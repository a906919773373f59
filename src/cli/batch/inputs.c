#include "cli/batch/inputs.h"

#include <fnmatch.h>
#include <fts.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/batch/store.h"

static char *folder_of(const char *file)
{
    int length = (int)(base_name(file) - file);
    return length ? text_of("%.*s", length, file) : text_of("./");
}

/* The name itself is not resolved: two links to one file are two parts. */
static void visit(const input_search *search, found_input input)
{
    char *folder = folder_of(input.file), *real = realpath(folder, NULL);
    char *path = real ? text_of("%s/%s", real[1] ? real : "", base_name(input.file))
                      : text_of("%s", input.file);
    char *key = part_key(path);
    input.key = key;
    search->visit(search->context, &input);
    free(key);
    free(path);
    free(real);
    free(folder);
}

static bool is_output(const char *file)
{
    if (!is_output_name(base_name(file)))
        return false;
    char *folder = folder_of(file), *lock = text_of("%s" LOCK_FILE, folder);
    bool is = access(lock, F_OK) == 0;
    free(lock);
    free(folder);
    return is;
}

static bool is_clutter(const char *name)
{
    static const char *const patterns[] = {".*",         "*~",        "*.tmp",       "*.part",
                                           "*.filepart", "Thumbs.db", "desktop.ini", NULL};
    for (const char *const *pattern = patterns; *pattern; pattern++)
        if (fnmatch(*pattern, name, FNM_CASEFOLD) == 0)
            return true;
    return false;
}

static bool is_out_folder(const input_search *search, const FTSENT *entry)
{
    struct stat out;
    return entry->fts_info == FTS_D && stat(search->out, &out) == 0 &&
           out.st_dev == entry->fts_statp->st_dev && out.st_ino == entry->fts_statp->st_ino;
}

static bool is_wanted(const input_search *search, const FTSENT *entry)
{
    if (entry->fts_info == FTS_DNR || entry->fts_info == FTS_ERR)
        return true;
    return (entry->fts_info == FTS_F || entry->fts_info == FTS_NS ||
            entry->fts_info == FTS_SLNONE) &&
           (!search->match ||
            fnmatch(search->match, entry->fts_name, FNM_CASEFOLD | FNM_EXTMATCH) == 0);
}

static int by_name(const FTSENT **a, const FTSENT **b)
{
    return strverscmp((*a)->fts_name, (*b)->fts_name);
}

static void walk(const input_search *search, const char *folder)
{
    FTS *tree = must_have(fts_open((char *[]){(char *)folder, NULL}, FTS_LOGICAL, by_name));
    for (FTSENT *entry; (entry = fts_read(tree));) {
        const char *file = entry->fts_path, *below = file + strlen(folder);
        if (entry->fts_level > 0 &&
            (is_clutter(entry->fts_name) || is_output(file) || is_out_folder(search, entry)))
            fts_set(tree, entry, FTS_SKIP);
        else if (is_wanted(search, entry))
            visit(search,
                  (found_input){.file = file,
                                .relative = below + strspn(below, "/"),
                                .stat = entry->fts_info == FTS_F ? entry->fts_statp : NULL});
    }
    fts_close(tree);
}

void find_inputs(const input_search *search, const char *path)
{
    struct stat file;
    bool exists = stat(path, &file) == 0;
    if (is_output(path))
        return;
    if (exists && S_ISDIR(file.st_mode))
        walk(search, path);
    else
        visit(search, (found_input){.file = path, .relative = path, .stat = exists ? &file : NULL});
}
