/* Terraces: the flat areas of a map, grouped by their height.

   The extended Reeb graph (Biasotti, Falcidieno and Spagnuolo) cuts a surface into slices, and
   takes whole areas of a slice as critical, so a plateau needs no single highest point. Here the
   slices follow the tilt, and each is centred on a height at which the surface dwells. An area of
   a slice is flat if it has an inside; a wall crosses the slice as a mere line. All flat areas of
   one slice are one terrace, like the two lands of a groove. */
#ifndef HD_GEOMETRY_STEPS_TERRACES_H
#define HD_GEOMETRY_STEPS_TERRACES_H

#include "geometry/steps/levels.h"

typedef struct {
    hd_patches patches;
    uint8_t *labels;  /* for each patch, the terrace that was fitted to it, or HD_NO_LEVEL */
    hd_levels levels; /* from the lowest up; none if there is no step */
    double points[HD_MAX_LEVELS]; /* of each terrace, up to its edges */
    uint8_t lower, upper;         /* the two largest */
} hd_terraces;

/* `degree` is that of the form that the terraces share, from 1 on. The caller clears `terraces`,
   also after a failure. */
hd_status hd_find_terraces(hd_job *job, const hd_map *map, int degree, hd_terraces *terraces);
void hd_terraces_clear(hd_terraces *terraces);

#endif
