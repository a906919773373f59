/* Pruning by area, volume or circumference. */
#ifndef HD_TEXTURE_FEATURE_SIZE_PRUNING_H
#define HD_TEXTURE_FEATURE_SIZE_PRUNING_H

#include "segment/motifs.h"
#include "texture/feature/language.h"

/* Starts from the motifs that have any depth. While the smallest is below `threshold`, it joins
   its neighbour across its lowest pass, and the lower pit names both. Of equally small ones, that
   whose pit comes first in the map goes first. A motif without a pass stays. */
hd_status hd_prune_by_size(hd_job *job, const hd_segmentation *segmentation, hd_side side,
                           hd_fc_attribute criterion, double threshold, hd_motifs *motifs);

#endif
