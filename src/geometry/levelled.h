/* The map on which shapes are measured: masked, cropped, despiked and without its form, but not
   filtered. An L-filter would sink into a dent and raise a rim round it. It is not mirrored
   either, so that places on it are those of the input. */
#ifndef HD_GEOMETRY_LEVELLED_H
#define HD_GEOMETRY_LEVELLED_H

#include <stdint.h>

#include "filter/operators.h"

/* What the operators were given. */
typedef struct {
    hd_map *map;
    hd_operators operators; /* resolved */
} hd_unlevelled;

/* Why a point has no height. A spike that was removed counts as measured. */
typedef enum { HD_GAP_NONE, HD_GAP_UNMEASURED, HD_GAP_MASKED } hd_gap;

typedef struct {
    hd_map *map;
    double x, y;   /* where its bottom left point lies on the input, as masks and crops count */
    uint8_t *gaps; /* an hd_gap for each point; NULL if no height is missing */
} hd_levelled;

/* It records nothing, since the scale-limited surface has had the same steps. The caller frees
   the map and the gaps of `levelled`, also after a failure. */
hd_status hd_level(hd_job *job, const hd_unlevelled *measurement, hd_levelled *levelled);

#endif
