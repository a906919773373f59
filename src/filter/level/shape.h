/* Spheres and cylinders as form, fitted by total least squares. */
#ifndef HD_FILTER_LEVEL_SHAPE_H
#define HD_FILTER_LEVEL_SHAPE_H

#include "map/map.h"

typedef enum { HD_SHAPE_NONE, HD_SHAPE_SPHERE, HD_SHAPE_CYLINDER } hd_form_shape;

typedef struct {
    double curvature; /* 1/m; positive if convex, and 0 for a plane */
    double axis_deg;  /* of a cylinder, seen from above: anticlockwise from x, 0 to 180 */
    double sag_m;     /* the rms departure of the form from a plane, over the measured points */
    double rms_m;     /* of the heights that are left */
} hd_shape_fit;

/* Replaces each height by its distance from the best form, along the normal and positive upwards.
   Points keep their x and y. On a profile, either shape is a circle. */
hd_status hd_remove_shape(hd_job *job, hd_map *map, hd_form_shape shape, hd_shape_fit *fit);

/* The same with the form that is best for `part`, a map on the same grid. */
hd_status hd_remove_shape_of(hd_job *job, const hd_map *part, hd_form_shape shape, hd_map *map,
                             hd_shape_fit *fit);

#endif
