/* The public functions for the hills and dales of a result. */
#include "base/memory.h"
#include "export/network/network.h"
#include "pipeline/result.h"

static hd_status need_motifs(hd_job *job, const hd_result *result, hd_side side, bool has_place)
{
    if (!result || !has_place || (side != HD_DALES && side != HD_HILLS))
        return hd_fail(job, HD_EINVAL, "motifs need a result, a side and a place");
    if (!result->surface.features[side])
        return hd_fail(job, HD_EINVAL,
                       "the result has no hills and dales; analyse a map for a feature parameter "
                       "such as Spd");
    return HD_OK;
}

static hd_motif motif_of(const hd_surface *surface, const hd_feature *feature, double wolf)
{
    return (hd_motif){.x = hd_map_x(surface->map, feature->point),
                      .y = hd_map_y(surface->map, feature->point),
                      .z = feature->height,
                      .wolf_height = wolf,
                      .local_height = feature->local_height,
                      .area = feature->area,
                      .volume = feature->volume,
                      .curvature = feature->curvature,
                      .touches_border = feature->touches_border,
                      .significant = feature->significant};
}

hd_status hd_result_motifs(const hd_result *result, hd_side side, hd_motif **motifs, size_t *count,
                           hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    hd_status status = need_motifs(&job, result, side, motifs && count);
    if (status != HD_OK)
        return status;
    const hd_surface *surface = &result->surface;
    const hd_motifs *pruned = &surface->motifs[side];
    const hd_segmentation *all = surface->segmentation;
    hd_motif *items = hd_alloc(pruned->count, sizeof *items);
    if (!items)
        return hd_no_memory(&job);
    for (uint32_t i = 0; i < pruned->count; i++)
        items[i] =
            motif_of(surface, &surface->features[side][i],
                     hd_wolf_depth(&all->basins[side], &all->merges[side], pruned->basin[i]));
    *motifs = items;
    *count = pruned->count;
    return HD_OK;
}

hd_status hd_result_labels(const hd_result *result, hd_side side, int32_t **labels, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    hd_status status = need_motifs(&job, result, side, labels);
    if (status != HD_OK)
        return status;
    const hd_motifs *pruned = &result->surface.motifs[side];
    size_t n = hd_map_points(result->surface.map);
    int32_t *items = hd_alloc(n, sizeof *items);
    if (!items)
        return hd_no_memory(&job);
    for (size_t i = 0; i < n; i++)
        items[i] = hd_motif_at(pruned, i) < pruned->count ? (int32_t)hd_motif_at(pruned, i) : -1;
    *labels = items;
    return HD_OK;
}

hd_status hd_result_count_motifs(const hd_result *result, hd_side side, double wolf_height,
                                 size_t *count, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    hd_status status = need_motifs(&job, result, side, count);
    if (status == HD_OK && !(wolf_height >= 0))
        return hd_fail(&job, HD_EINVAL, "a Wolf height of %g m is impossible", wolf_height);
    if (status == HD_OK)
        *count = hd_count_motifs(result->surface.segmentation, side, wolf_height);
    return status;
}

hd_status hd_pruning_curve_write(const hd_result *result, const char *format, const char *path,
                                 hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(result ? result->settings : NULL, error, &job, &config);
    if (!result || !format || !path)
        return hd_fail(&job, HD_EINVAL,
                       "hd_pruning_curve_write() needs a result, a format and a path");
    if (status == HD_OK)
        status = hd_export_pruning_curve(&job, result, format, path);
    return hd_job_end(&job, status);
}
