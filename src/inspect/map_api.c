/* The public functions that read, process and write maps. */
#include "inspect/calibration/correct.h"
#include "inspect/settings.h"
#include "io/write.h"

hd_status hd_map_read(const char *path, const hd_settings *settings, hd_map **out, hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    if (!path || !out)
        return hd_fail(&job, HD_EINVAL, "hd_map_read() needs a path and a place for its result");
    if (status == HD_OK)
        status = hd_read_file(&job, path, &config.input, out);
    return hd_job_end(&job, status);
}

hd_status hd_map_read_memory(const char *name, const void *bytes, size_t size,
                             const hd_settings *settings, hd_map **out, hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    if (!bytes || !out)
        return hd_fail(&job, HD_EINVAL,
                       "hd_map_read_memory() needs bytes and a place for its result");
    if (status == HD_OK)
        status = hd_read_memory(&job, name, bytes, size, &config.input, out);
    return hd_job_end(&job, status);
}

/* The source of `map`, with what the job did and doubted after it. */
static hd_status inherit_source(hd_job *job, const hd_map *map, hd_source *source)
{
    hd_status status = hd_source_copy(job, &map->source, source);
    if (status != HD_OK)
        return status;
    hd_notes_add_all(&source->steps, &job->steps);
    hd_notes_add_all(&source->warnings, &job->warnings);
    return source->steps.failed || source->warnings.failed ? hd_no_memory(job) : HD_OK;
}

hd_status hd_map_process(const hd_map *map, const hd_settings *settings, hd_map **out,
                         hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    if (!map || !out)
        return hd_fail(&job, HD_EINVAL, "hd_map_process() needs a map and a place for its result");
    hd_map *corrected = NULL, *limited = NULL;
    if (status == HD_OK)
        status = hd_correct(&job, map, &config, NULL, &corrected);
    if (status == HD_OK) {
        hd_operator_seconds seconds;
        hd_operators_resolve(&config.operators, corrected);
        status = hd_scale_limit(&job, corrected, &config.operators, &limited, &seconds);
    }
    hd_map_free(corrected);
    if (status == HD_OK)
        status = inherit_source(&job, map, &limited->source);
    if (status == HD_OK)
        *out = limited;
    else
        hd_map_free(limited);
    return hd_job_end(&job, hd_blame(&job, status, map->source.file));
}

const char *hd_map_warning(const hd_map *map, size_t index)
{
    return map && index < map->source.warnings.count ? map->source.warnings.items[index] : NULL;
}

hd_status hd_map_write(const hd_map *map, const char *format, const char *path, hd_error *error)
{
    hd_job job = hd_job_start(0, error);
    if (!map || !path)
        return hd_fail(&job, HD_EINVAL, "hd_map_write() needs a map and a path");
    hd_status status = hd_write_file(&job, map, format, path);
    if (status == HD_OK && job.warnings.count > 0)
        hd_set_error(&job, HD_OK, "%s", job.warnings.items[0]);
    return hd_job_end(&job, status);
}
