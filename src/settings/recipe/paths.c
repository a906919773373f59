#include "settings/recipe/paths.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* `path` is where the file would be. */
static bool is_path(const hd_setting *row, const char *value, const char *path)
{
    if (!(row->flags & HD_SETTING_PATH) || hd_same_word(value, "none") ||
        (row->fallback && hd_same_word(value, row->fallback)))
        return false;
    struct stat file;
    return strpbrk(value, "/.") || (stat(path, &file) == 0 && S_ISREG(file.st_mode));
}

bool hd_names_file(const hd_setting *row, const char *value)
{
    return is_path(row, value, value);
}

/* With its closing slash. Standard input and pipes stand in the working folder. */
static int folder_length(const char *recipe)
{
    const char *slash = strrchr(recipe, '/');
    bool is_stream = strcmp(recipe, "/dev/stdin") == 0 || strcmp(recipe, "/dev/stdout") == 0 ||
                     strncmp(recipe, "/dev/fd/", 8) == 0;
    return slash && !is_stream ? (int)(slash + 1 - recipe) : 0;
}

void hd_path_from_recipe(const hd_setting *row, const char *value, const char *recipe, hd_text *out)
{
    hd_text joined = {0};
    hd_text_format(&joined, "%.*s%s", *value == '/' ? 0 : folder_length(recipe), recipe, value);
    if (joined.failed)
        out->failed = true;
    else
        hd_text_format(out, "%s", is_path(row, value, joined.data) ? joined.data : value);
    free(joined.data);
}

/* The absolute path of the folder of `file`, with a closing slash and without links. */
static hd_status real_folder(hd_job *job, const char *file, hd_text *out)
{
    hd_text folder = {0};
    hd_text_format(&folder, "%.*s.", folder_length(file), file);
    char *real = folder.failed ? NULL : realpath(folder.data, NULL);
    bool no_memory = folder.failed || (!real && errno == ENOMEM);
    free(folder.data);
    if (!real)
        return no_memory ? hd_no_memory(job)
                         : hd_fail(job, HD_EIO, "%s: its folder cannot be found", file);
    hd_text_format(out, "%s%s", real, real[1] ? "/" : "");
    free(real);
    return out->failed ? hd_no_memory(job) : HD_OK;
}

/* Both are as real_folder() gives them. */
static void append_way(const char *from, const char *to, hd_text *out)
{
    size_t shared = 0;
    for (size_t i = 0; from[i] && from[i] == to[i]; i++)
        if (from[i] == '/')
            shared = i + 1;
    for (const char *at = from + shared; *at; at++)
        if (*at == '/')
            hd_text_format(out, "../");
    hd_text_format(out, "%s", to + shared);
}

hd_status hd_path_for_recipe(hd_job *job, const hd_setting *row, const char *value,
                             const char *recipe, hd_text *out)
{
    hd_status status = HD_OK;
    if (*value != '/' && hd_names_file(row, value)) {
        hd_text from = {0}, to = {0};
        status = real_folder(job, recipe, &from);
        if (status == HD_OK)
            status = real_folder(job, value, &to);
        if (status == HD_OK)
            append_way(from.data, to.data, out);
        free(from.data);
        free(to.data);
        value += folder_length(value);
    }
    hd_text_format(out, "%s", value);
    return status == HD_OK && out->failed ? hd_no_memory(job) : status;
}
