/* The deepest straight groove of a map or a profile, measured on its mean cross-section. */
#ifndef HD_GEOMETRY_STEPS_GROOVE_H
#define HD_GEOMETRY_STEPS_GROOVE_H

#include "geometry/steps/cross_section.h"
#include "geometry/steps/projection.h"

typedef struct {
    hd_groove_section shape;  /* its depth is 0 if there is no groove */
    hd_cross_section section; /* the mean heights over the stretch, along `across` */
    hd_direction across, along;
    double stretch[2]; /* the part of its length that was measured, along `along` */
    double variation;  /* the standard deviation of its depth over that part */
} hd_found_groove;

/* Overwrites the map's heights. `degree` is that of the form, from 1 on. The caller clears
   `groove`, also after a failure. */
hd_status hd_measure_groove(hd_job *job, hd_map *map, int degree, hd_found_groove *groove);
void hd_found_groove_clear(hd_found_groove *groove);

#endif
