/* The height of a step: the distance along z of two parallel planes that are fitted together. */
#ifndef HD_GEOMETRY_STEPS_STEP_H
#define HD_GEOMETRY_STEPS_STEP_H

#include "geometry/steps/terraces.h"

typedef enum {
    HD_TILT_OF_BOTH,     /* the two terraces or regions give it themselves */
    HD_TILT_OF_TERRACES, /* the regions are too narrow for that */
    HD_TILT_OF_FIELD,    /* nor are there terraces, but a curved form was asked for */
    HD_TILT_UNKNOWN      /* the heights count as they were measured */
} hd_tilt_source;

typedef struct {
    double height;    /* NaN if there is no step, or a region has no measured point */
    double points[2]; /* that were fitted, of the first and of the second */
    hd_levels levels;
    hd_tilt_source tilt;
    double unevenness; /* the greater of the two: see hd_level_unevenness() */
    double bow;        /* what a form of one more degree would add to the height */
    double levelled;   /* under HD_TILT_UNKNOWN, the height above the field's mean plane */
} hd_step;

/* From the lower to the upper of the two largest terraces. The others lose their labels. */
hd_status hd_step_of_terraces(hd_job *job, hd_terraces *terraces, hd_step *step);

/* From the first region to the second, in the map's coordinates. Every measured point in them
   counts. Where a region is narrower than the spacing, the nearest points stand for it. */
hd_status hd_step_of_regions(hd_job *job, const hd_map *map, int degree, const hd_mask regions[2],
                             hd_step *step);

#endif
