/* The public functions for settings and recipes. */
#include "export/recipe.h"
#include "settings/recipe/recipe.h"

hd_status hd_settings_new(hd_settings **out, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!out)
        return hd_fail(&job, HD_EINVAL, "hd_settings_new() needs a place for its result");
    return hd_settings_copy(&job, NULL, out);
}

hd_status hd_settings_set(hd_settings *settings, const char *name, const char *value,
                          hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!settings || !name || !value)
        return hd_fail(&job, HD_EINVAL, "hd_settings_set() needs settings, a name and a value");
    return hd_job_end(&job, hd_settings_assign(&job, settings, name, value));
}

void hd_settings_set_progress(hd_settings *settings, hd_progress *progress, void *context)
{
    if (settings) {
        settings->progress = progress;
        settings->progress_context = context;
    }
}

/* A bad file is then one bad call, and not an error of every part. */
static hd_status check_instrument(const char *path, hd_error *error)
{
    hd_instrument *instrument = NULL;
    hd_status status = path ? hd_instrument_read(path, &instrument, error) : HD_OK;
    hd_instrument_free(instrument);
    return status;
}

hd_status hd_settings_digest(const hd_settings *settings, char digest[65], hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    if (!digest)
        return hd_fail(&job, HD_EINVAL, "hd_settings_digest() needs a place for its result");
    if (status == HD_OK)
        status = check_instrument(config.calibration.instrument, error);
    if (status == HD_OK)
        status = hd_settings_hash(&job, settings, digest);
    return hd_job_end(&job, status);
}

hd_status hd_recipe_check(const char *name, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!name)
        return hd_fail(&job, HD_EINVAL, "hd_recipe_check() needs a recipe");
    return hd_job_end(&job, hd_recipe_validate(&job, name));
}

hd_status hd_recipe_describe(const char *name, const char *path, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!path)
        return hd_fail(&job, HD_EINVAL, "hd_recipe_describe() needs a path");
    return hd_job_end(&job, hd_export_recipe_text(&job, name, path));
}

hd_status hd_recipe_write(const hd_settings *settings, const char *title, const char *description,
                          const char *path, hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    if (!path)
        return hd_fail(&job, HD_EINVAL, "hd_recipe_write() needs a path");
    if (status == HD_OK)
        status = hd_export_recipe(&job, settings, title, description, path);
    return hd_job_end(&job, status);
}
