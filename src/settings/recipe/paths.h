/* The files that a recipe names. Their paths count from the recipe's folder. */
#ifndef HD_SETTINGS_RECIPE_PATHS_H
#define HD_SETTINGS_RECIPE_PATHS_H

#include "settings/settings.h"

/* Whether `value` is a path, and no word such as "none" or a supplied layout's name. */
bool hd_names_file(const hd_setting *row, const char *value);

/* Each appends a value of `row` to `out`: as seen from the working folder, given how `recipe`
   states it; and as `recipe` must state it. */
void hd_path_from_recipe(const hd_setting *row, const char *value, const char *recipe,
                         hd_text *out);
hd_status hd_path_for_recipe(hd_job *job, const hd_setting *row, const char *value,
                             const char *recipe, hd_text *out);

#endif
