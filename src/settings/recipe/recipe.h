/* Recipes: settings that are kept in a file, as XML or within an earlier result. */
#ifndef HD_SETTINGS_RECIPE_RECIPE_H
#define HD_SETTINGS_RECIPE_RECIPE_H

#include "settings/settings.h"

typedef struct {
    char *path;
    char *title, *description; /* NULL where it has none */
    hd_settings *settings;     /* the setting "recipe" is the name that results are to record */
} hd_recipe;

/* `name` is that of a supplied recipe, or a path. Clear `out` after a failure too. */
hd_status hd_recipe_read(hd_job *job, const char *name, hd_recipe *out);
void hd_recipe_clear(hd_recipe *recipe);

/* The work of hd_recipe_check(). */
hd_status hd_recipe_validate(hd_job *job, const char *name);

/* The two forms of a recipe. Each fills a recipe that has its path and empty settings, and leaves
   it to the caller to name the file. */
hd_status hd_recipe_from_xml(hd_job *job, const unsigned char *bytes, size_t size,
                             hd_recipe *recipe);
hd_status hd_recipe_from_result(hd_job *job, const char *text, size_t size, hd_recipe *recipe);

/* For those two: hd_settings_put(), within a limit, since each use of the settings takes time by
   the square of their number. */
hd_status hd_recipe_put(hd_job *job, hd_settings *settings, const char *name, const char *value);

/* The attributes of <limit>: by side and strictness, and by whether it is expanded. */
typedef struct {
    const char *bounds[2][2], *uncertainty[2];
} hd_limit_attributes;
extern const hd_limit_attributes hd_limit_attribute_names;

/* The names of the supplied recipes, sorted. Clear `names` after a failure too. */
hd_status hd_supplied_recipes(hd_job *job, hd_notes *names);

/* hd_settings_put(), except that "recipe" is read and laid beneath what was set directly. */
hd_status hd_settings_assign(hd_job *job, hd_settings *settings, const char *name,
                             const char *value);

#endif
