/* More detail within a rectangle of a contracted graph. */
#ifndef HD_PRUNING_DETAIL_H
#define HD_PRUNING_DETAIL_H

#include "network/contraction.h"

/* Restores what is in `box` and at least as important as `least`, and what that depends on.
   The box has the least x and y, and then the greatest. */
hd_status hd_restore_detail(hd_job *job, hd_graph *graph, const double box[4], double least,
                            hd_refinements *made);

#endif
