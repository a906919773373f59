/* The public functions that make and write a network. */
#include "base/memory.h"
#include "export/network/network.h"
#include "io/format.h"
#include "network/store.h"
#include "pipeline/network.h"

hd_status hd_network_build(const hd_map *map, const hd_settings *settings, hd_network **out,
                           hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    if (!map || !out)
        return hd_fail(&job, HD_EINVAL,
                       "hd_network_build() needs a map and a place for its result");
    if (status == HD_OK)
        status = hd_settings_watch(settings, &job, "form");
    if (status == HD_OK)
        status = hd_network_make(&job, (hd_graph_source){.map = map}, settings, &config, out);
    return hd_job_end(&job, hd_blame(&job, status, map->source.file));
}

hd_status hd_network_prune(const hd_network *network, const hd_settings *settings, hd_network **out,
                           hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    if (!network || !out)
        return hd_fail(&job, HD_EINVAL,
                       "hd_network_prune() needs a network and a place for its result");
    if (status == HD_OK)
        status = hd_settings_watch(settings, &job, "network");
    if (status == HD_OK)
        status = hd_network_make(&job, (hd_graph_source){.level = network}, settings, &config, out);
    return hd_job_end(&job, status);
}

hd_status hd_network_read(const char *path, const hd_settings *settings, hd_network **out,
                          hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    if (!path || !out)
        return hd_fail(&job, HD_EINVAL,
                       "hd_network_read() needs a path and a place for its result");
    unsigned char *bytes = NULL;
    size_t size = 0;
    double start = hd_seconds();
    if (status == HD_OK)
        status = hd_settings_watch(settings, &job, "read");
    if (status == HD_OK)
        status = hd_blame(&job, hd_file_read(&job, path, HD_MAX_FILE_BYTES, &bytes, &size), path);
    hd_bytes file = hd_bytes_of(bytes, size);
    hd_map *map = NULL;
    if (status == HD_OK && !hd_is_stored_network(file)) {
        status = hd_read_memory(&job, path, bytes, size, &config.input, &map);
        free(bytes);
        bytes = NULL;
        file = (hd_bytes){0};
    }
    if (map)
        map->source.read_seconds = hd_seconds() - start;
    if (status == HD_OK)
        status = hd_blame(
            &job, hd_network_make(&job, (hd_graph_source){map, NULL, file}, settings, &config, out),
            path);
    free(bytes);
    hd_map_free(map);
    return hd_job_end(&job, status);
}

hd_status hd_network_write(const hd_network *network, const char *format, const char *path,
                           hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(network ? network->settings : NULL, error, &job, &config);
    if (!network || !format || !path)
        return hd_fail(&job, HD_EINVAL, "hd_network_write() needs a network, a format and a path");
    if (status == HD_OK)
        status = hd_export_network(&job, network, format, path);
    return hd_job_end(&job, status);
}
