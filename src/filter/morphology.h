/* The morphological filters of ISO 16610-41 and -81. */
#ifndef HD_FILTER_MORPHOLOGY_H
#define HD_FILTER_MORPHOLOGY_H

#include "map/map.h"

/* A ball, or a horizontal disc. */
typedef struct {
    bool flat;
    double radius_m;
} hd_element;

/* Replace the heights by the envelope of the element as it touches them from above (closing) or
   from below (opening). It is centred on, and touches, measured points only. */
hd_status hd_closing(hd_job *job, hd_map *map, hd_element element);
hd_status hd_opening(hd_job *job, hd_map *map, hd_element element);

#endif
