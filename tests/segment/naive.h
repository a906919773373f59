/* The slow, obvious twin of segmentation and Wolf pruning. */
#ifndef HD_TESTS_NETWORK_NAIVE_H
#define HD_TESTS_NETWORK_NAIVE_H

#include "segment/motifs.h"

/* Merges the shallowest dale across its lowest pass, again and again. For each point, `pit` gets
   the point that names its motif (the number of points for the virtual pit, HD_NONE outside),
   and `overflow` that motif's lowest pass. */
void prune_naively(const hd_map *map, hd_mesh_kind kind, hd_side side, bool virtual_pit,
                   hd_threshold threshold, uint32_t *pit, double *overflow);

#endif
