/* The pruning curve and the persistence diagram. */
#ifndef HD_FIGURES_PRUNING_H
#define HD_FIGURES_PRUNING_H

#include "figures/shapes.h"
#include "pruning/curve.h"
#include "texture/surface.h"

/* The Wolf height at which the surface was pruned; 0 if it was pruned in another way. */
HD_SHARED double hd_wolf_threshold(const hd_surface *surface);

/* The number of motifs against the threshold in percent of Sz, from 0.01 to 100. Both axes are
   logarithmic, so a count of 0 is a gap. */
HD_SHARED hd_polyline hd_pruning_counts(const hd_pruning_curve *curve, double sz);

/* The `most` peaks or pits of greatest Wolf height, from the least of them up. x is the height of
   the saddle at which each ends and y its own, in metres, so peaks lie above the diagonal. */
HD_SHARED hd_critical_points hd_persistence_pairs(const hd_surface *surface,
                                                  const hd_pruning_curve *curve, hd_side side,
                                                  size_t most);

#endif
