/* The public functions for maps. */
#include "export/input.h"
#include "io/write.h"
#include "map/buffer.h"
#include "pipeline/result.h"

static hd_status hand_over(hd_job *job, hd_status status, hd_map *map, hd_map **out)
{
    status = hd_complete(job, status);
    if (status == HD_OK)
        *out = map;
    else
        hd_map_free(map);
    return hd_job_end(job, status);
}

hd_status hd_map_from_buffer(const hd_buffer *buffer, hd_map **out, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!buffer || !out)
        return hd_fail(&job, HD_EINVAL,
                       "hd_map_from_buffer() needs a buffer and a place for its result");
    hd_map *map = NULL;
    hd_status status = hd_read_buffer(&job, buffer, &map);
    return hand_over(&job, hd_blame(&job, status, buffer->name), map, out);
}

const double *hd_map_heights(const hd_map *map, size_t *nx, size_t *ny, double *dx, double *dy)
{
    static const hd_map none;
    map = map ? map : &none;
    if (nx)
        *nx = map->nx;
    if (ny)
        *ny = map->ny;
    if (dx)
        *dx = map->dx;
    if (dy)
        *dy = map->dy;
    return map->z;
}

hd_status hd_map_read(const char *path, const hd_settings *settings, hd_map **out, hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    if (!path || !out)
        return hd_fail(&job, HD_EINVAL, "hd_map_read() needs a path and a place for its result");
    hd_map *map = NULL;
    if (status == HD_OK)
        status = hd_settings_watch(settings, &job, "read");
    if (status == HD_OK)
        status = hd_read_file(&job, path, &config.input, &map);
    return hand_over(&job, status, map, out);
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
    hd_map *map = NULL;
    if (status == HD_OK)
        status = hd_settings_watch(settings, &job, "read");
    if (status == HD_OK)
        status = hd_read_memory(&job, name, bytes, size, &config.input, &map);
    return hand_over(&job, status, map, out);
}

hd_status hd_map_process(const hd_map *map, const hd_settings *settings, hd_map **out,
                         hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    if (!map || !out)
        return hd_fail(&job, HD_EINVAL, "hd_map_process() needs a map and a place for its result");
    hd_result *result = NULL;
    if (status == HD_OK)
        status = hd_settings_watch(settings, &job, "form");
    if (status == HD_OK)
        status = hd_result_start(&job, map, NULL, settings, &config, &result);
    hd_map *surface = status == HD_OK ? hd_map_share(result->surface.map) : NULL;
    hd_result_free(result);
    return hand_over(&job, hd_blame(&job, status, map->source.file), surface, out);
}

const char *hd_map_warning(const hd_map *map, size_t index)
{
    return map && index < map->source.doubts.sentences.count
               ? map->source.doubts.sentences.items[index]
               : NULL;
}

hd_status hd_map_write(const hd_map *map, const char *format, const char *path, hd_error *error)
{
    hd_job job = hd_job_start(0, error);
    if (!map || !path)
        return hd_fail(&job, HD_EINVAL, "hd_map_write() needs a map and a path");
    hd_status status = hd_write_file(&job, map, format, path);
    if (status == HD_OK && job.doubts.sentences.count > 0)
        hd_set_error(&job, HD_OK, "%s", job.doubts.sentences.items[0]);
    return hd_job_end(&job, status);
}

hd_status hd_map_describe(const hd_map *map, const char *format, const char *path, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!map || !format || !path)
        return hd_fail(&job, HD_EINVAL, "hd_map_describe() needs a map, a format and a path");
    return hd_job_end(&job, hd_export_input(&job, map, format, path));
}

hd_status hd_map_synthesize(const char *kind, const hd_settings *settings, hd_map **out,
                            hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    if (!kind || !out)
        return hd_fail(&job, HD_EINVAL,
                       "hd_map_synthesize() needs a kind and a place for its result");
    hd_synth_options options;
    if (status == HD_OK)
        status = hd_synth_options_of(&job, settings, &options);
    if (status == HD_OK)
        status = hd_synth_map(&job, kind, &options, out);
    return hd_job_end(&job, status);
}

const char *hd_map_comment(const hd_map *map)
{
    return map && map->source.comment ? map->source.comment : "";
}
