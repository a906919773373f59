/* Finding a recipe and telling its form. */
#include "settings/recipe/recipe.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "base/data.h"
#include "base/file.h"
#include "base/guess.h"
#include "base/memory.h"
#include "io/text/saved.h"
#include "settings/recipe/paths.h"

/* A result with curves is large. */
enum { MAX_BYTES = 1 << 28, MAX_VALUES = 1000 };

static int by_text(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static hd_status list_folder(hd_job *job, const char *folder, hd_notes *names)
{
    struct dirent **entries;
    int count = scandir(folder, &entries, NULL, NULL);
    if (count < 0)
        return errno == ENOMEM
                   ? hd_no_memory(job)
                   : hd_fail(job, HD_EIO, "%s: the folder of recipes cannot be read", folder);
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name, *dot = strchr(name, '.');
        if (dot && dot > name && strcmp(dot, ".xml") == 0)
            hd_notes_add(names, "%.*s", (int)(dot - name), name);
        free(entries[i]);
    }
    free(entries);
    if (names->count > 0)
        qsort(names->items, names->count, sizeof *names->items, by_text);
    return names->failed ? hd_no_memory(job) : HD_OK;
}

hd_status hd_supplied_recipes(hd_job *job, hd_notes *names)
{
    char *folder = NULL;
    hd_status status = hd_data_folder(job, "profiles", &folder);
    if (status == HD_OK)
        status = list_folder(job, folder, names);
    free(folder);
    return status;
}

static hd_status unknown_name(hd_job *job, const char *folder, const char *name)
{
    hd_notes names = {0};
    hd_status status = list_folder(job, folder, &names);
    hd_guess guess = {.word = name};
    for (size_t i = 0; i < names.count; i++)
        hd_guess_consider(&guess, names.items[i]);
    if (status == HD_OK)
        status = hd_fail(job, HD_EINVAL,
                         "no recipe is called '%.200s'; the nearest is %s, and 'hilldale recipe "
                         "list' lists all",
                         name, guess.nearest ? guess.nearest : "none");
    hd_notes_clear(&names);
    return status;
}

/* A supplied recipe goes before a file of the same name, so the working folder cannot change it. */
static hd_status find(hd_job *job, const char *name, char **path)
{
    char *folder = NULL;
    hd_text supplied = {0};
    hd_status status = HD_OK;
    if (!strpbrk(name, "/.") && strcmp(name, "-") != 0)
        status = hd_data_folder(job, "profiles", &folder);
    if (folder) {
        hd_text_format(&supplied, "%s/%s.xml", folder, name);
        if (supplied.failed)
            status = hd_no_memory(job);
        else if (access(supplied.data, F_OK) == 0)
            name = supplied.data;
        else if (access(name, F_OK) != 0)
            status = unknown_name(job, folder, name);
    }
    if (status == HD_OK && !(*path = hd_strdup(name)))
        status = hd_no_memory(job);
    free(supplied.data);
    free(folder);
    return status;
}

hd_status hd_recipe_put(hd_job *job, hd_settings *settings, const char *name, const char *value)
{
    if (settings->count == MAX_VALUES)
        return hd_fail(job, HD_EUNSUPPORTED, "a recipe may have %d settings and limits",
                       MAX_VALUES);
    return hd_settings_put(job, settings, name, value);
}

static hd_status read_file(hd_job *job, hd_recipe *recipe)
{
    unsigned char *bytes = NULL;
    size_t size = 0;
    hd_status status = hd_file_read(job, recipe->path, MAX_BYTES, &bytes, &size);
    if (status != HD_OK)
        return status;
    hd_text decoded = {0}, text = {0};
    hd_append_decoded(&decoded, bytes, size);
    if (!decoded.failed)
        hd_text_append_utf8(&text, decoded.data, decoded.size);
    free(decoded.data);
    if (decoded.failed || text.failed)
        status = hd_no_memory(job);
    else if (text.data[strspn(text.data, " \t\r\n")] == '{')
        status = hd_recipe_from_result(job, text.data, text.size, recipe);
    else
        status = hd_recipe_from_xml(job, bytes, size, recipe);
    free(text.data);
    free(bytes);
    return status;
}

hd_status hd_recipe_read(hd_job *job, const char *name, hd_recipe *out)
{
    *out = (hd_recipe){0};
    hd_status status = hd_settings_copy(job, NULL, &out->settings);
    if (status == HD_OK)
        status = find(job, name, &out->path);
    if (status == HD_OK)
        status = hd_blame(job, read_file(job, out), out->path);
    if (status == HD_OK && !hd_settings_has(out->settings, "recipe"))
        status = hd_settings_put(job, out->settings, "recipe", name);
    return status;
}

void hd_recipe_clear(hd_recipe *recipe)
{
    free(recipe->path);
    free(recipe->title);
    free(recipe->description);
    hd_settings_free(recipe->settings);
    *recipe = (hd_recipe){0};
}

static hd_status check_together(hd_job *job, const hd_settings *settings)
{
    hd_config config;
    hd_status status = hd_settings_parse(job, settings, &config);
    for (size_t i = 0; i < settings->count && status == HD_OK; i++) {
        const hd_given *given = &settings->given[i];
        if (hd_names_file(given->row, given->value) && access(given->value, R_OK) != 0)
            status = hd_fail(job, HD_EIO, "%s: %s cannot be read", given->row->name, given->value);
    }
    return status;
}

hd_status hd_recipe_validate(hd_job *job, const char *name)
{
    hd_recipe recipe;
    hd_status status = hd_recipe_read(job, name, &recipe);
    if (status == HD_OK)
        status = hd_blame(job, check_together(job, recipe.settings), recipe.path);
    hd_recipe_clear(&recipe);
    return status;
}
