/* A layer is the hills or the dales of one pruning. A surface keeps each that was asked for, with
   those of its attributes that were. */
#ifndef HD_TEXTURE_FEATURE_LAYER_H
#define HD_TEXTURE_FEATURE_LAYER_H

#include "texture/feature/edge.h"
#include "texture/feature/outline.h"
#include "texture/feature/threshold.h"
#include "texture/surface.h"

typedef struct hd_layer hd_layer;
struct hd_layer {
    hd_layer *next;
    hd_fc_pruning pruning;
    /* Views of what the surface holds. */
    hd_motifs motifs;
    hd_feature *features;
    /* By motif, after hd_layer_prepare() for an attribute that needs them. */
    hd_edge_connection *edges;
    double *perimeters;
    hd_callipers *callipers;
};

/* The surface is segmented, and keeps the layer. */
hd_status hd_layer_find(hd_job *job, hd_surface *surface, const hd_fc *fc, hd_side side,
                        hd_layer **layer);
hd_status hd_layer_prepare(hd_job *job, const hd_surface *surface, hd_fc_attribute attribute,
                           hd_layer *layer);

/* NaN if the motif lacks the attribute. A pit's height is its depth below the mean plane. */
double hd_layer_attribute(const hd_layer *layer, uint32_t motif, hd_fc_attribute attribute);

#endif
