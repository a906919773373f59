#include "cli/batch/inputs.h"

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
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

/* A folder that is being searched, within those that lead to it. */
typedef struct folder_chain {
    const char *path;
    struct stat stat;
    size_t root_length;
    const struct folder_chain *outer;
} folder_chain;

static bool is_same(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/* The output folder, or one that a link leads back to. */
static bool is_passed_over(const input_search *search, const folder_chain *folder)
{
    for (const folder_chain *outer = folder->outer; outer; outer = outer->outer)
        if (is_same(&outer->stat, &folder->stat))
            return true;
    struct stat out;
    return stat(search->out, &out) == 0 && is_same(&out, &folder->stat);
}

static void visit_entry(const input_search *search, const folder_chain *entry, bool is_file)
{
    const char *below = entry->path + entry->root_length;
    visit(search, (found_input){.file = entry->path,
                                .relative = below + strspn(below, "/"),
                                .stat = is_file ? &entry->stat : NULL});
}

/* Whether every machine would meet this failure, which then is the error of one part. After any
   other, nobody can tell which parts were missed. */
static bool is_lasting(int cause)
{
    return cause == EACCES || cause == ENOENT || cause == ENOTDIR || cause == ELOOP;
}

typedef struct {
    char *name;
    unsigned char type;
} folder_entry;

static int by_name(const void *a, const void *b)
{
    return strverscmp(((const folder_entry *)a)->name, ((const folder_entry *)b)->name);
}

/* Not with fts(3), which takes a failure of readdir() for the end of the folder. */
static size_t list(const input_search *search, const folder_chain *folder, folder_entry **entries)
{
    DIR *listing = opendir(folder->path);
    if (!listing) {
        if (is_lasting(errno))
            visit_entry(search, folder, false);
        else
            search->missed(search->context, folder->path);
        return 0;
    }
    size_t count = 0;
    for (const struct dirent *entry; errno = 0, (entry = readdir(listing));) {
        if (is_clutter(entry->d_name))
            continue;
        *entries = grown(*entries, count, sizeof **entries);
        (*entries)[count++] = (folder_entry){must_have(strdup(entry->d_name)), entry->d_type};
    }
    if (errno != 0)
        search->missed(search->context, folder->path);
    closedir(listing);
    if (count > 1)
        qsort(*entries, count, sizeof **entries, by_name);
    return count;
}

/* Visits it if it is a file that is wanted. Returns whether it is a folder to search. */
static bool examine(const input_search *search, folder_chain *entry, unsigned char type)
{
    bool matches = !search->match ||
                   fnmatch(search->match, base_name(entry->path), FNM_CASEFOLD | FNM_EXTMATCH) == 0;
    if (stat(entry->path, &entry->stat) == 0) {
        if (matches && S_ISREG(entry->stat.st_mode))
            visit_entry(search, entry, true);
        return S_ISDIR(entry->stat.st_mode) && !is_passed_over(search, entry);
    }
    bool hides_parts = type != DT_REG && errno != ENOENT && errno != ELOOP;
    if (hides_parts && !is_lasting(errno))
        search->missed(search->context, entry->path);
    else if (hides_parts || matches)
        visit_entry(search, entry, false);
    return false;
}

/* NOLINTNEXTLINE(misc-no-recursion): PATH_MAX bounds the depth. */
static void walk(const input_search *search, const folder_chain *folder)
{
    folder_entry *entries = NULL;
    size_t count = list(search, folder, &entries);
    const char *slash = *base_name(folder->path) ? "/" : "";
    for (size_t i = 0; i < count; i++) {
        char *path = text_of("%s%s%s", folder->path, slash, entries[i].name);
        folder_chain entry = {.path = path, .root_length = folder->root_length, .outer = folder};
        if (!is_output(path) && examine(search, &entry, entries[i].type))
            walk(search, &entry);
        free(path);
        free(entries[i].name);
    }
    free(entries);
}

void find_inputs(const input_search *search, const char *path)
{
    if (is_output(path))
        return;
    struct stat file;
    bool exists = stat(path, &file) == 0;
    if (!exists && !is_lasting(errno) && errno != ENAMETOOLONG)
        search->missed(search->context, path);
    else if (exists && S_ISDIR(file.st_mode))
        walk(search, &(folder_chain){path, file, strlen(path), NULL});
    else
        visit(search, (found_input){.file = path, .relative = path, .stat = exists ? &file : NULL});
}
