/* Seeds: edges from which contours are traced, so that the map is not searched at each height
 * (van Kreveld and others, 1997).
 *
 * An arc of the change tree stands for one contour at each height that it spans, and a way down
 * from its upper node crosses them all. The tree is that of the full network. Where the border or a
 * gap cuts a contour into pieces, each piece starts on an edge of the rim.
 */
#ifndef HD_GEOMETRY_CONTOURS_SEEDS_H
#define HD_GEOMETRY_CONTOURS_SEEDS_H

#include "base/sort.h"
#include "geometry/contours/contours.h"
#include "geometry/contours/faces.h"

/* From low to high, and at each height the starts of open contours first. `key` is the height, and
   `a` and `b` are the point and the direction of an hd_crossing. Starts as {0}. */
typedef struct {
    hd_keyed *items;
    size_t count, capacity;
} hd_seeds;

/* Each contour gets at least one. The caller frees the items, also after a failure. */
hd_status hd_seeds_find(hd_job *job, const hd_segmentation *segmentation, const hd_faces *faces,
                        hd_contour_heights heights, hd_seeds *seeds);

#endif
