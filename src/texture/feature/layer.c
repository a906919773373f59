#include "texture/feature/layer.h"

#include <math.h>

#include "base/memory.h"
#include "texture/feature/cache.h"
#include "texture/feature/size_pruning.h"

static void clear_layer(void *thing)
{
    hd_layer *layer = thing;
    free(layer->edges);
    free(layer->perimeters);
    free(layer->callipers);
}

static hd_status prune(hd_job *job, hd_surface *surface, hd_side side, hd_layer *layer)
{
    const hd_segmentation *segmentation = surface->segmentation;
    hd_fc_pruning pruning = layer->pruning;
    hd_measured_motifs *made = hd_surface_hold_motifs(surface);
    if (!made)
        return hd_no_memory(job);
    hd_status status =
        pruning.criterion == HD_FC_LOCAL_HEIGHT
            ? hd_prune(job, segmentation, side, pruning.threshold, &made->motifs[side])
            : hd_prune_by_size(job, segmentation, side, pruning.criterion, pruning.threshold.height,
                               &made->motifs[side]);
    if (status == HD_OK)
        status = hd_features_of_side(job, segmentation, &made->motifs[side],
                                     surface->network.border, &made->features[side]);
    if (status != HD_OK)
        return status;
    layer->motifs = made->motifs[side];
    layer->features = made->features[side];
    size_t counted = 0;
    for (uint32_t motif = 0; motif < layer->motifs.count; motif++) {
        layer->features[motif].significant &= !hd_surface_is_flat(surface);
        counted += layer->features[motif].significant;
    }
    hd_fc_record(job, pruning, HD_FC_MAP, "%u %ss; the border rule counts %zu", layer->motifs.count,
                 hd_fc_noun((hd_fc_type)side), counted);
    return HD_OK;
}

hd_status hd_layer_find(hd_job *job, hd_surface *surface, const hd_fc *fc, hd_side side,
                        hd_layer **layer)
{
    hd_feature_cache *cache = hd_feature_cache_of(surface);
    double sz = hd_surface_sz(surface);
    hd_fc_pruning pruning = hd_fc_pruning_of(fc, &surface->network, sz, surface->field_area);
    for (hd_layer *kept = cache ? cache->layers : NULL; kept; kept = kept->next) {
        if (kept->motifs.side == side && hd_fc_same_pruning(kept->pruning, pruning)) {
            *layer = kept;
            return HD_OK;
        }
    }
    hd_layer *made = cache ? hd_hold(&surface->holdings, sizeof *made, clear_layer) : NULL;
    if (!made)
        return hd_no_memory(job);
    *made = (hd_layer){.next = cache->layers, .pruning = pruning};
    if (made->pruning.as_set) {
        made->motifs = surface->motifs[side];
        made->features = surface->features[side];
    }
    hd_status status = made->pruning.as_set ? HD_OK : prune(job, surface, side, made);
    if (status == HD_OK)
        *layer = cache->layers = made;
    return status;
}

static hd_status find_perimeters(hd_job *job, const hd_map *map, hd_layer *layer)
{
    double *sums = layer->perimeters = hd_alloc_zero(layer->motifs.count, sizeof *sums);
    if (!sums)
        return hd_no_memory(job);
    hd_crofton crofton = hd_crofton_for(map);
    hd_crofton_sum(job, &crofton, map, &layer->motifs, sums);
    for (uint32_t motif = 0; motif < layer->motifs.count; motif++)
        sums[motif] = hd_crofton_perimeter(&crofton, sums[motif], layer->features[motif].area);
    return hd_checkpoint(job);
}

hd_status hd_layer_prepare(hd_job *job, const hd_surface *surface, hd_fc_attribute attribute,
                           hd_layer *layer)
{
    const hd_motifs *motifs = &layer->motifs;
    if (attribute == HD_FC_EDGE_VOLUME && !layer->edges)
        return hd_edge_connections(job, surface->segmentation, motifs, &layer->edges);
    if ((attribute == HD_FC_CIRCUMFERENCE || attribute == HD_FC_FORM_FACTOR) && !layer->perimeters)
        return find_perimeters(job, surface->map, layer);
    if ((attribute == HD_FC_ROUNDNESS || attribute == HD_FC_ASPECT_RATIO) && !layer->callipers)
        return hd_callipers_measure(job, surface->map, motifs, &layer->callipers);
    return HD_OK;
}

static double square(double x)
{
    return x * x;
}

double hd_layer_attribute(const hd_layer *layer, uint32_t motif, hd_fc_attribute attribute)
{
    const hd_feature *feature = &layer->features[motif];
    switch (attribute) {
    case HD_FC_LOCAL_HEIGHT:
        return feature->local_height;
    case HD_FC_HEIGHT:
        return -hd_side_sign(layer->motifs.side) * feature->height;
    case HD_FC_CURVATURE:
        return feature->curvature;
    case HD_FC_AREA:
        return feature->area;
    case HD_FC_VOLUME:
        return feature->volume;
    case HD_FC_EDGE_VOLUME:
        return layer->edges[motif].volume;
    case HD_FC_CIRCUMFERENCE:
        return layer->perimeters[motif];
    case HD_FC_DIAMETER:
        return sqrt(4 * feature->area / M_PI);
    case HD_FC_FORM_FACTOR:
        return fmin(4 * M_PI * feature->area / square(layer->perimeters[motif]), 1);
    case HD_FC_ROUNDNESS:
        return fmin(4 * feature->area / (M_PI * square(layer->callipers[motif].most)), 1);
    case HD_FC_ASPECT_RATIO:
        return layer->callipers[motif].most / layer->callipers[motif].least;
    default:
        return 1;
    }
}
