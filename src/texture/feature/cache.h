/* What the feature strings of one surface share. */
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

struct hd_feature_cache {
    hd_layer *layers;
    hd_segmentation *closed; /* with the virtual pit, if the surface's own lacks it */
    hd_graph *graph;         /* not pruned */
    hd_pruned_graph *graphs;
};

/* NULL for lack of memory. */
hd_feature_cache *hd_feature_cache_of(hd_surface *surface);

#endif
