/* Removing a feature that the user chose, such as a dust grain: it is merged into its neighbour
   across its nearest pass, whatever their heights. Each removal is recorded in the job. */
#ifndef HD_PRUNING_REMOVAL_H
#define HD_PRUNING_REMOVAL_H

#include "pruning/pruning.h"

hd_status hd_remove_motif(hd_job *job, const hd_segmentation *segmentation, hd_removal removal,
                          hd_motifs motifs[2]);
hd_status hd_remove_extremum(hd_job *job, hd_graph *graph, hd_removal removal,
                             hd_refinements *made);

#endif
