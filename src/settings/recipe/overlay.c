/* The setting "recipe". What is set directly overrides a recipe, whichever comes first. */
#include <string.h>

#include "base/memory.h"
#include "settings/recipe/recipe.h"

static hd_status parse_recipe(hd_job *job, const char *value, hd_config *config)
{
    (void)job, (void)config;
    return *value ? HD_OK : HD_EINVAL;
}

static const hd_setting rows[] = {
    {"recipe", "none, a name from 'hilldale recipe list', or the path of a recipe or a result",
     "none", "settings from a file; options override them", .parse = parse_recipe,
     .flags = HD_SETTING_LOADS},
};

const hd_setting_group hd_recipe_settings = {"recipe", rows, HD_COUNT(rows), true};

static bool replaces(const hd_given *direct, const hd_setting *row)
{
    const char *const *names = direct->row->replaces;
    for (size_t i = 0; i < HD_COUNT(direct->row->replaces) && names[i]; i++)
        if (strcmp(names[i], row->name) == 0)
            return !hd_same_word(direct->value, "none");
    return false;
}

/* A value of a repeating setting gives way only to one on the same subject, so that an option
   cannot drop a recipe's other limits unnoticed. */
static hd_status competes(hd_job *job, const hd_given *a, const hd_given *b, bool *same)
{
    *same = a->row == b->row;
    if (!*same || !(a->row->flags & HD_SETTING_REPEATS))
        return HD_OK;
    if (a->row->same_subject)
        return a->row->same_subject(job, a->value, b->value, same);
    *same = strcmp(a->value, b->value) == 0;
    return HD_OK;
}

/* Removes the values of a recipe that `direct` overrides. It may be one of the settings. */
static hd_status give_way(hd_job *job, hd_settings *settings, hd_given direct)
{
    hd_status status = HD_OK;
    size_t kept = 0;
    for (size_t i = 0; i < settings->count; i++) {
        hd_given given = settings->given[i];
        bool overridden = given.from_recipe && replaces(&direct, given.row);
        if (given.from_recipe && !overridden && status == HD_OK)
            status = competes(job, &given, &direct, &overridden);
        if (overridden)
            free(given.value);
        else
            settings->given[kept++] = given;
    }
    settings->count = kept;
    return status;
}

/* Adds to `base` what `settings` was given directly. */
static hd_status lay_over(hd_job *job, const hd_settings *settings, hd_settings *base)
{
    for (size_t i = 0; i < base->count; i++)
        base->given[i].from_recipe = true;
    hd_status status = HD_OK;
    for (size_t i = 0; i < settings->count && status == HD_OK; i++) {
        const hd_given *given = &settings->given[i];
        if (given->from_recipe || given->row == rows)
            continue;
        status = give_way(job, base, *given);
        if (status == HD_OK)
            status = hd_settings_put(job, base, given->row->name, given->value);
    }
    return status;
}

/* It replaces any earlier recipe. A failure changes nothing. */
static hd_status load(hd_job *job, hd_settings *settings, const char *name)
{
    hd_recipe recipe = {0};
    hd_status status = hd_same_word(name, "none") ? hd_settings_copy(job, NULL, &recipe.settings)
                                                  : hd_recipe_read(job, name, &recipe);
    if (status == HD_OK)
        status = lay_over(job, settings, recipe.settings);
    if (status == HD_OK) {
        recipe.settings->progress = settings->progress;
        recipe.settings->progress_context = settings->progress_context;
        hd_settings earlier = *settings;
        *settings = *recipe.settings;
        *recipe.settings = earlier;
    }
    hd_recipe_clear(&recipe);
    return hd_blame(job, status, rows->name);
}

hd_status hd_settings_assign(hd_job *job, hd_settings *settings, const char *name,
                             const char *value)
{
    if (strcmp(name, rows->name) == 0 && *value)
        return load(job, settings, value);
    hd_status status = hd_settings_put(job, settings, name, value);
    if (status != HD_OK)
        return status;
    /* The new value is the last of its name. */
    size_t place = settings->count - 1;
    while (strcmp(settings->given[place].row->name, name) != 0)
        place--;
    return give_way(job, settings, settings->given[place]);
}
