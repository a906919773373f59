/* The public functions that read and write maps. */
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

hd_status hd_map_write(const hd_map *map, const char *format, const char *path, hd_error *error)
{
    hd_job job = hd_job_start(0, error);
    if (!map || !path)
        return hd_fail(&job, HD_EINVAL, "hd_map_write() needs a map and a path");
    return hd_job_end(&job, hd_write_file(&job, map, format, path));
}
