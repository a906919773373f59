/* What the generators share. Each adds its surface to the map's heights and tells its truth. */
#ifndef HD_MAP_SYNTH_KINDS_H
#define HD_MAP_SYNTH_KINDS_H

#include <math.h>

#include "base/units.h"
#include "map/synth/synth.h"

struct hd_synth {
    hd_job *job;
    hd_map *map;
    hd_synth_options options; /* a generator may fill in the noise, which is added after it */
    hd_text truth;
};

#define hd_tell(synth, ...) hd_text_format(&(synth)->truth, __VA_ARGS__)
#define HD_LENGTH(metres) hd_length_shown(metres).text

static inline double hd_given_or(double value, double fallback)
{
    return isnan(value) ? fallback : value;
}

static inline double hd_synth_y(const hd_map *map, size_t row)
{
    return (double)(map->ny - 1 - row) * map->dy;
}

static inline double hd_coarser_spacing(const hd_map *map)
{
    return map->ny == 1 ? map->dx : fmax(map->dx, map->dy);
}

/* Sets the noise to `safe` unless it was given. Whether it is within that level; if not, the
   truth says so. */
bool hd_noise_within(hd_synth *synth, double safe);

/* Adds height(shape, x, y) at each point. It is called from several threads. */
void hd_add_function(const hd_synth *synth, double (*height)(const void *shape, double x, double y),
                     const void *shape);

hd_status hd_add_sine(hd_synth *synth);
hd_status hd_add_egg_crate(hd_synth *synth);
hd_status hd_add_domes(hd_synth *synth);
hd_status hd_add_dimples(hd_synth *synth);
hd_status hd_add_blemishes(hd_synth *synth);
hd_status hd_add_ramp(hd_synth *synth);
hd_status hd_add_paraboloid(hd_synth *synth);
hd_status hd_add_sphere(hd_synth *synth);
hd_status hd_add_cylinder(hd_synth *synth);
hd_status hd_add_spikes(hd_synth *synth);
hd_status hd_add_two_process(hd_synth *synth);
hd_status hd_add_gaussian(hd_synth *synth);
hd_status hd_add_white_noise(hd_synth *synth);
hd_status hd_add_grinding_wheel(hd_synth *synth);
hd_status hd_add_anodised(hd_synth *synth);
hd_status hd_add_honed(hd_synth *synth);

#endif
