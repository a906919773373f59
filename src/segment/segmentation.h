/* The network's core: mesh, basins and Wolf heights of hills and dales. It is computed once and
   serves every threshold. */
#ifndef HD_SEGMENT_SEGMENTATION_H
#define HD_SEGMENT_SEGMENTATION_H

#include "segment/flood.h"

typedef struct {
    hd_mesh mesh;
    hd_basins basins[2]; /* by hd_side */
    hd_merges merges[2];
    atomic_size_t owners;
} hd_segmentation;

/* NaN in `map` lies outside the field, so enclosed holes must have been filled. */
hd_status hd_segment(hd_job *job, const hd_map *map, hd_mesh_kind kind, bool virtual_pit,
                     hd_segmentation **out);

/* Adds an owner, who must free it too. */
hd_segmentation *hd_segmentation_share(hd_segmentation *segmentation);
void hd_segmentation_free(hd_segmentation *segmentation);

#endif
