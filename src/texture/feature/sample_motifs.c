/* The significant hills, dales, peaks or pits of a map. */
#include <math.h>

#include "base/memory.h"
#include "geometry/quadratics.h"
#include "texture/feature/layer.h"
#include "texture/feature/sample.h"

static void explain_none(const hd_surface *surface, const hd_fc *fc, size_t counted,
                         hd_sample *sample)
{
    const char *noun = hd_fc_noun(fc->type % 2);
    char *none = sample->none;
    if (hd_surface_is_flat(surface))
        hd_format(none, sizeof sample->none, "the surface is flat, so it has no %s", noun);
    else if (counted > 0)
        hd_format(none, sizeof sample->none, "no %s that counts is %s at that level", noun,
                  fc->significance == HD_FC_OPEN ? "open" : "closed");
    else if (surface->network.border == HD_BORDER_VIRTUAL_PIT)
        hd_format(none, sizeof sample->none, "every dale drains to the border");
    else if (surface->network.border == HD_BORDER_INNER)
        hd_format(none, sizeof sample->none, "every %s lies on the border",
                  hd_fc_noun(fc->type % 2 ? HD_FC_PEAK : HD_FC_PIT));
    else
        hd_format(none, sizeof sample->none, "every %s touches the border", noun);
}

static void keep_curvature(void *curvatures, size_t point, const hd_quadratic *fit)
{
    ((double *)curvatures)[point] = -(fit->zxx + fit->zyy) / 2;
}

/* By point. The caller frees them, also after a failure. */
static hd_status fit_curvatures(hd_job *job, const hd_map *map, double scale, double **curvatures)
{
    if (!(*curvatures = hd_alloc(hd_map_points(map), sizeof **curvatures)))
        return hd_no_memory(job);
    for (size_t i = 0; i < hd_map_points(map); i++)
        (*curvatures)[i] = NAN;
    hd_half_window half = hd_half_window_of(map, scale);
    hd_record_method(job, "Curvature at %s: of quadratics fitted to %zu × %zu points",
                     hd_length_shown(scale).text, 2 * half.x + 1, 2 * half.y + 1);
    return hd_fit_quadratics(job, map, half, keep_curvature, *curvatures);
}

/* `curvatures` is NULL, or takes the place of the attribute. */
static void collect(hd_job *job, const hd_surface *surface, const hd_fc *fc, const hd_layer *layer,
                    double level, const double *curvatures, hd_sample *sample)
{
    bool by_level = fc->significance == HD_FC_OPEN || fc->significance == HD_FC_CLOSED;
    hd_fc_attribute rank =
        surface->feature_options.local_peak_height ? HD_FC_LOCAL_HEIGHT : HD_FC_HEIGHT;
    double sign = hd_side_sign(layer->motifs.side);
    bool is_flat = hd_surface_is_flat(surface);
    hd_border border = surface->network.border;
    size_t counted = 0, dropped = 0;
    for (uint32_t motif = 0; motif < layer->motifs.count; motif++) {
        /* The rule is asked again, since another may be tried on the same motifs. */
        bool counts = !is_flat && hd_border_counts(border, &layer->features[motif]);
        bool open = by_level && sign * layer->edges[motif].level < sign * level;
        counted += counts;
        dropped += open && !counts;
        if (counts && open == (fc->significance == HD_FC_OPEN))
            hd_sample_add(sample,
                          curvatures ? curvatures[layer->features[motif].point]
                                     : hd_layer_attribute(layer, motif, fc->attribute),
                          sample->ranks ? hd_layer_attribute(layer, motif, rank) : 0);
    }
    if (fc->significance == HD_FC_OPEN && dropped > 0 && !hd_surface_is_flat(surface))
        hd_warn(job, HD_DOUBT_BORDER,
                "Open leaves out the open %ss that touch the border; --border keep counts them.",
                hd_fc_noun(fc->type));
    explain_none(surface, fc, counted, sample);
}

hd_status hd_sample_motifs(hd_job *job, hd_surface *surface, const hd_fc *fc, hd_sample *sample)
{
    hd_layer *layer = NULL;
    double level = 0, *curvatures = NULL;
    hd_status status = hd_layer_find(job, surface, fc, (hd_side)(fc->type % 2), &layer);
    if (status == HD_OK)
        status = hd_layer_prepare(job, surface, fc->attribute, layer);
    if (status == HD_OK && (fc->significance == HD_FC_OPEN || fc->significance == HD_FC_CLOSED))
        status = hd_layer_prepare(job, surface, HD_FC_EDGE_VOLUME, layer);
    if (status == HD_OK)
        status = hd_fc_level(job, surface, fc, &level);
    if (status == HD_OK)
        status = hd_sample_start(job, fc, layer->motifs.count, sample);
    if (status == HD_OK && fc->scale > 0)
        status = fit_curvatures(job, surface->filled, fc->scale, &curvatures);
    if (status == HD_OK)
        collect(job, surface, fc, layer, level, curvatures, sample);
    free(curvatures);
    return status;
}
