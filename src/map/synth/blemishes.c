/* A level plane with a row of elliptic paraboloids, by turns sunk into it and raised on it. Each is
   twice as long in x as in y, and the k-th from 0 is 1 - k / (2 count) times the first in every
   measure. */
#include "map/synth/kinds.h"

typedef struct {
    double count, amplitude, radius, pitch, middle;
} row;

static double height_at(const void *shape, double x, double y)
{
    const row *r = shape;
    double k = fmin(floor(x / r->pitch), r->count - 1), scale = 1 - k / (2 * r->count);
    double u = (x - (k + 0.5) * r->pitch) / (scale * r->radius);
    double v = 2 * (y - r->middle) / (scale * r->radius);
    return (fmod(k, 2) == 0 ? -1 : 1) * scale * r->amplitude * fmax(1 - u * u - v * v, 0);
}

hd_status hd_add_blemishes(hd_synth *synth)
{
    const hd_map *map = synth->map;
    row r = {.count = hd_given_or(synth->options.count, 3),
             .amplitude = hd_given_or(synth->options.amplitude, 2e-6),
             .middle = (double)(map->ny - 1) * map->dy / 2};
    r.pitch = (double)map->nx * map->dx / r.count;
    r.radius = hd_given_or(synth->options.radius, r.pitch / 4);
    if (2 * r.radius > r.pitch)
        return hd_fail(synth->job, HD_EINVAL, "%g of that radius do not fit side by side", r.count);
    hd_add_function(synth, height_at, &r);
    hd_tell(synth,
            "%g paraboloids lie along the middle. The first is a recession %s deep, %s long and "
            "half as wide; raisings and recessions follow by turns, each smaller by %.4g %% of it.",
            r.count, HD_LENGTH(r.amplitude), HD_LENGTH(2 * r.radius), 50 / r.count);
    return HD_OK;
}
