/* Filling of holes, for segmentation and spectra. */
#ifndef HD_FILTER_FILL_H
#define HD_FILTER_FILL_H

#include "map/map.h"

typedef struct {
    size_t filled;  /* points in holes */
    size_t outside; /* missing points outside the field; see map/outside.h */
    int iterations;
} hd_fill_report;

/* The map with its holes filled by Laplace interpolation, which adds no peak or pit.
   Points outside stay NaN. With nothing to fill, *out shares `map`. */
hd_status hd_fill_holes(hd_job *job, const hd_map *map, hd_map **out, hd_fill_report *report);

#endif
