/* The attributes of hills and dales. */
#ifndef HD_TEXTURE_FEATURES_H
#define HD_TEXTURE_FEATURES_H

#include "pruning/pruning.h"

/* Described for a dale. NaN marks an attribute that the motif lacks. */
typedef struct {
    uint32_t point;      /* of its pit */
    bool touches_border; /* it owns a border point */
    bool lies_on_border; /* its pit is one */
    bool significant;    /* the border rule counts it */
    double height;       /* of its pit, from the mean plane; negative below it */
    double local_height; /* from its pit up to its lowest pass; NaN without a pass */
    double area;         /* of all its points */
    double volume;       /* below that pass */
    double curvature;    /* -(z_xx + z_yy) / 2 at its pit; NaN on the border */
} hd_feature;

/* Whether a rule counts a motif of the segmentation that suits the rule. */
static inline bool hd_border_counts(hd_border border, const hd_feature *feature)
{
    if (border == HD_BORDER_DROP)
        return !feature->touches_border;
    return border != HD_BORDER_INNER || !feature->lies_on_border;
}

/* Sets features[side] to an array with an item for each motif. The caller frees both, also after
   a failure. */
hd_status hd_features_measure(hd_job *job, const hd_segmentation *segmentation,
                              const hd_motifs motifs[2], hd_border border, hd_feature *features[2]);

/* The same for the motifs of one side. */
hd_status hd_features_of_side(hd_job *job, const hd_segmentation *segmentation,
                              const hd_motifs *motifs, hd_border border, hd_feature **features);

/* -(z_xx + z_yy) / 2 by three-point differences; NaN on the border. */
double hd_curvature(const hd_mesh *mesh, size_t point);

#endif
