/* What the feature strings of one surface share. The surface holds all of it. */
#ifndef HD_TEXTURE_FEATURE_CACHE_H
#define HD_TEXTURE_FEATURE_CACHE_H

#include "network/graph.h"
#include "texture/feature/layer.h"

typedef struct hd_pruned_graph hd_pruned_graph;
struct hd_pruned_graph {
    hd_pruned_graph *next;
    hd_fc_pruning pruning;
    hd_graph *graph;
};

typedef struct hd_feature_cache {
    hd_layer *layers;
    hd_segmentation *closed; /* with the virtual pit */
    hd_graph *graph;         /* not pruned */
    hd_pruned_graph *graphs;
} hd_feature_cache;

/* NULL for lack of memory. */
static inline hd_feature_cache *hd_feature_cache_of(hd_surface *surface)
{
    if (!surface->feature_cache)
        surface->feature_cache = hd_hold(&surface->holdings, sizeof(hd_feature_cache), NULL);
    return surface->feature_cache;
}

#endif
