/* Settings as a recipe in XML, and recipes as text for people. */
#ifndef HD_EXPORT_RECIPE_H
#define HD_EXPORT_RECIPE_H

#include "settings/settings.h"

/* The work of hd_recipe_write() and hd_recipe_describe(). */
hd_status hd_export_recipe(hd_job *job, const hd_settings *settings, const char *title,
                           const char *description, const char *path);
hd_status hd_export_recipe_text(hd_job *job, const char *name, const char *path);

#endif
