#include "texture/feature/layer.h"

#include <math.h>

#include "base/memory.h"
#include "texture/feature/size_pruning.h"

void hd_feature_cache_free(hd_feature_cache *cache)
{
    for (hd_layer *layer = cache, *next; layer; layer = next) {
        next = layer->next;
        if (!layer->borrowed) {
            hd_motifs_clear(&layer->motifs);
            free(layer->features);
        }
        free(layer->edges);
        free(layer->perimeters);
        free(layer->callipers);
        free(layer);
    }
}

static void record(hd_job *job, const hd_layer *layer)
{
    char how[96];
    hd_unit unit = layer->criterion == HD_FC_AREA ? HD_UNIT_AREA : HD_UNIT_VOLUME;
    if (layer->criterion == HD_FC_AREA || layer->criterion == HD_FC_VOLUME)
        hd_format(how, sizeof how, "%s of %s %s", unit == HD_UNIT_AREA ? "an area" : "a volume",
                  hd_shown(layer->threshold, unit).text, hd_unit_of(unit)->shown);
    else
        hd_format(how, sizeof how, "a %s of %s",
                  layer->criterion == HD_FC_LOCAL_HEIGHT ? "Wolf height" : "circumference",
                  hd_length_shown(layer->threshold).text);
    size_t counted = 0;
    for (uint32_t motif = 0; motif < layer->motifs.count; motif++)
        counted += layer->features[motif].significant;
    hd_record(job, "Feature strings: pruning at %s leaves %u %ss; the border rule counts %zu", how,
              layer->motifs.count, hd_fc_noun((hd_fc_type)layer->motifs.side), counted);
}

static hd_status prune(hd_job *job, const hd_surface *surface, hd_side side, hd_layer *layer)
{
    const hd_segmentation *segmentation = surface->segmentation;
    hd_status status =
        layer->criterion == HD_FC_LOCAL_HEIGHT
            ? hd_prune(job, segmentation, side, (hd_threshold){layer->threshold, HD_ANY_COUNT},
                       &layer->motifs)
            : hd_prune_by_size(job, segmentation, side, layer->criterion, layer->threshold,
                               &layer->motifs);
    if (status == HD_OK)
        status = hd_features_of_side(job, segmentation, &layer->motifs, surface->network.border,
                                     &layer->features);
    if (status != HD_OK)
        return status;
    for (uint32_t motif = 0; motif < layer->motifs.count && hd_surface_is_flat(surface); motif++)
        layer->features[motif].significant = false;
    record(job, layer);
    return HD_OK;
}

hd_status hd_layer_find(hd_job *job, hd_surface *surface, const hd_fc *fc, hd_side side,
                        hd_layer **layer)
{
    double sz = hd_surface_sz(surface), threshold = fc->threshold.value;
    if (fc->threshold.kind == HD_FC_PERCENT)
        threshold = threshold / 100 * (fc->criterion == HD_FC_AREA ? surface->field_area : sz);
    hd_threshold set = hd_threshold_of(surface->network.prune, sz);
    bool as_set = fc->threshold.kind == HD_FC_ABSENT ||
                  (fc->criterion == HD_FC_LOCAL_HEIGHT && set.count == HD_ANY_COUNT &&
                   set.height == threshold);
    for (hd_layer *kept = surface->feature_cache; kept; kept = kept->next) {
        if (kept->motifs.side == side && kept->borrowed == as_set &&
            (as_set || (kept->criterion == fc->criterion && kept->threshold == threshold))) {
            *layer = kept;
            return HD_OK;
        }
    }
    hd_layer *made = hd_alloc(1, sizeof *made);
    if (!made)
        return hd_no_memory(job);
    *made = (hd_layer){.criterion = fc->criterion, .threshold = threshold, .borrowed = as_set};
    if (as_set) {
        made->motifs = surface->motifs[side];
        made->features = surface->features[side];
    }
    hd_status status = as_set ? HD_OK : prune(job, surface, side, made);
    if (status != HD_OK) {
        hd_feature_cache_free(made);
        return status;
    }
    made->next = surface->feature_cache;
    *layer = surface->feature_cache = made;
    return HD_OK;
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
    return HD_OK;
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
