/* Imperfections: their outlines, which are the worst, and sections through them. Places are on the
   input, as in their list. */
#ifndef HD_FIGURES_IMPERFECTIONS_H
#define HD_FIGURES_IMPERFECTIONS_H

#include "figures/raster.h"
#include "figures/shapes.h"
#include "geometry/imperfections/imperfections.h"

/* Round the blocks of `block` × `block` points that hold a point of the item. */
HD_SHARED hd_polyline hd_imperfection_outline(const hd_residual *residual,
                                              const hd_imperfection *item, size_t block);

/* Sets `indices` to those of at most `most` items, in the order of the list, and returns their
   number. They are the greatest in volume, in height and in length, and then the next in volume. */
HD_SHARED size_t hd_worst_imperfections(const hd_imperfection_list *list, size_t most,
                                        size_t *indices);

/* A straight cut through the extreme of an item: across a line, and along anything else. */
typedef struct {
    double from[2], to[2];
    hd_window window;    /* of the residual, round the item and the cut */
    hd_polyline profile; /* the residual over the distance from `from`; the caller clears it */
} hd_imperfection_cut;

HD_SHARED hd_imperfection_cut hd_cut_imperfection(const hd_residual *residual,
                                                  const hd_imperfection *item);

#endif
