#include "texture/feature/cache.h"

#include "base/memory.h"

hd_feature_cache *hd_feature_cache_of(hd_surface *surface)
{
    if (!surface->feature_cache)
        surface->feature_cache = hd_alloc_zero(1, sizeof *surface->feature_cache);
    return surface->feature_cache;
}

void hd_feature_cache_free(hd_feature_cache *cache)
{
    if (!cache)
        return;
    for (hd_layer *layer = cache->layers, *next; layer; layer = next) {
        next = layer->next;
        hd_layer_free(layer);
    }
    for (hd_pruned_graph *pruned = cache->graphs, *next; pruned; pruned = next) {
        next = pruned->next;
        hd_graph_free(pruned->graph);
        free(pruned);
    }
    hd_graph_free(cache->graph);
    hd_segmentation_free(cache->closed);
    free(cache);
}
