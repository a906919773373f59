#include "settings/path.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/text.h"

static bool exists(const hd_text *path)
{
    return !path->failed && access(path->data, F_OK) == 0;
}

/* Appends to `folder` the name of its entry that reads as `clean`, if there is exactly one. */
static bool append_alike(hd_text *folder, const char *clean)
{
    struct dirent **entries = NULL;
    int count = scandir(folder->size ? folder->data : ".", &entries, NULL, NULL);
    folder->failed |= count < 0 && errno == ENOMEM;
    int matches = 0, match = 0;
    for (int i = 0; i < count; i++) {
        char *text = hd_clean_text(entries[i]->d_name, strlen(entries[i]->d_name));
        folder->failed |= !text;
        if (text && strcmp(text, clean) == 0) {
            matches++;
            match = i;
        }
        free(text);
    }
    if (matches == 1)
        hd_text_format(folder, "%s", entries[match]->d_name);
    for (int i = 0; i < count; i++)
        free(entries[i]);
    free(entries);
    return matches == 1;
}

static void append_name(hd_text *path, const char *name, size_t length)
{
    size_t folder = path->size;
    hd_text_append(path, name, length);
    if (path->failed || exists(path))
        return;
    path->data[path->size = folder] = '\0';
    char *clean = hd_clean_text(name, length);
    path->failed |= !clean;
    if (clean && !append_alike(path, clean))
        hd_text_append(path, name, length);
    free(clean);
}

/* Printable ASCII without spaces is the clean text of nothing but itself. */
static bool is_plain(const char *text)
{
    while (*text > ' ' && *text <= '~')
        text++;
    return !*text;
}

char *hd_path_meant(const char *value)
{
    if (is_plain(value) || access(value, F_OK) == 0)
        return hd_strdup(value);
    /* Spaces round a value are no part of it, as with any setting. */
    char *clean = hd_clean_text(value, strlen(value));
    if (!clean || !*clean)
        return clean;
    hd_text path = {0};
    for (const char *rest = strstr(value, clean) ? clean : value; *rest && !path.failed;) {
        size_t slashes = strspn(rest, "/"), length = strcspn(rest, "/");
        if (slashes > 0)
            hd_text_append(&path, rest, slashes);
        else
            append_name(&path, rest, length);
        rest += slashes + length;
    }
    free(clean);
    if (!path.failed)
        return path.data;
    free(path.data);
    return NULL;
}
