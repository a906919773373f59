/* Whether the count of features is a property of the surface, or of an accident. */
#ifndef HD_PRUNING_FRAGILITY_H
#define HD_PRUNING_FRAGILITY_H

#include "pruning/pruning.h"

/* Warns if a small change of the threshold, a few spikes in Sz, or noise at the scale of the
   points decides how many hills or dales Wolf pruning left. */
void hd_warn_of_fragile_counts(hd_job *job, const hd_segmentation *segmentation, hd_pruning pruning,
                               double sz, const hd_motifs motifs[2]);

#endif
