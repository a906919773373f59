/* The user's choices for segmentation, and the significant hills and dales that follow. */
#ifndef HD_NETWORK_PRUNING_H
#define HD_NETWORK_PRUNING_H

#include "network/motifs.h"

typedef enum { HD_BORDER_DROP, HD_BORDER_KEEP, HD_BORDER_VIRTUAL_PIT } hd_border;

typedef struct {
    enum { HD_PRUNE_PERCENT, HD_PRUNE_HEIGHT, HD_PRUNE_COUNT } kind;
    double value; /* percent of Sz, metres, or motifs */
} hd_pruning;

typedef struct {
    hd_mesh_kind mesh;
    hd_pruning prune;
    hd_border border;
} hd_network_options;

hd_threshold hd_threshold_of(hd_pruning pruning, double sz);

/* Prunes hills and dales as the options say, and records how. */
hd_status hd_prune_as_set(hd_job *job, const hd_segmentation *segmentation,
                          const hd_network_options *options, double sz, hd_motifs motifs[2]);

#endif
