/* The lay of a map's roughness.

   On grooves every gradient is at right angles to them, and stays so under any linear filter. So
   the gradients are split into octaves of wavelength, up to the cut-off, and their second moments
   are summed with the weight that makes each octave count as its heights do. The sum's principal
   axis is the direction of the greatest roughness. Unlike a spectrum, this needs neither a filled
   map nor many waves along its shorter side. */
#ifndef HD_TEXTURE_LINES_LAY_H
#define HD_TEXTURE_LINES_LAY_H

#include "map/map.h"

typedef struct {
    double degrees; /* along the grooves, anticlockwise from x: 0 to below 180 */
    /* 1 for parallel grooves; 0 for an isotropic surface, and for one too small or flat to tell.
       Two like families of grooves give the cosine of the angle between them. */
    double strength;
} hd_lay;

/* From the first strength on there is a roughest direction, and from the second a clear lay. */
#define HD_WEAK_LAY 0.25
#define HD_CLEAR_LAY 0.7

/* `cutoff` is that of the roughness, or 0. Of a map of over `most_points`, the middle is looked at.
 */
hd_status hd_find_lay(hd_job *job, const hd_map *map, double cutoff, size_t most_points,
                      hd_lay *lay);

#endif
