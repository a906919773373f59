/* Synthetic surfaces whose truth is known by construction. The same options give the same
   heights, whatever the number of threads. */
#ifndef HD_MAP_SYNTH_SYNTH_H
#define HD_MAP_SYNTH_SYNTH_H

#include <stdint.h>

#include "map/map.h"

/* Lengths are metres and the angle is degrees. NaN leaves a value to the kind. Pairs are x, y. */
typedef struct {
    size_t nx, ny;
    double dx, dy;
    uint64_t seed;
    double noise, count, amplitude, sq, angle, radius;
    double wavelength[2], correlation[2];
} hd_synth_options;

typedef struct hd_synth hd_synth;

typedef struct {
    const char *name;
    const char *help;
    /* Every kind takes the grid, the seed and noise. These are its further settings. */
    const char *takes;
    double spacing; /* the default */
    hd_status (*add)(hd_synth *synth);
} hd_synth_kind;

/* NULL after the last. */
const hd_synth_kind *hd_synth_kind_at(size_t index);

/* A new map, with the truth as its comment. */
hd_status hd_synth_map(hd_job *job, const char *kind, const hd_synth_options *options,
                       hd_map **out);

/* Adds another surface to the heights of `map`, on its grid. */
hd_status hd_synth_add(hd_job *job, const char *kind, const hd_synth_options *options, hd_map *map);

#endif
