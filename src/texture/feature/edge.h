/* Where motifs connect to the border. */
#ifndef HD_TEXTURE_FEATURE_EDGE_H
#define HD_TEXTURE_FEATURE_EDGE_H

#include "segment/motifs.h"

typedef struct {
    double level;  /* the least height at which the lake around its pit holds a border point */
    double volume; /* over the motif's own points, below that level */
} hd_edge_connection;

/* Sets *out to an array by motif, which the caller frees. */
hd_status hd_edge_connections(hd_job *job, const hd_segmentation *segmentation,
                              const hd_motifs *motifs, hd_edge_connection **out);

#endif
