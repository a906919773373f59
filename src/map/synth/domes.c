/* z = f(x) + f(y), where f is a row of parabolic arches, each wider than the one before. An arch
   has an odd number of points and its first and last are at 0. So every hill is a rectangle of
   whole points, with its peak and its passes on points, and no two are alike. */
#include "base/memory.h"
#include "map/synth/kinds.h"

/* In points. */
enum { GROWTH = 8, FIRST_WIDTH = 41 };

static hd_status draw_arches(const hd_synth *synth, int axis, double radius, double *f)
{
    const hd_map *map = synth->map;
    size_t n = axis ? map->ny : map->nx;
    double spacing = axis ? map->dy : map->dx;
    double points = hd_given_or(synth->options.wavelength[axis] / spacing, FIRST_WIDTH);
    double half = round((points - 1) / 2);
    if (half < 1 || fabs(2 * half + 1 - points) > 1e-6)
        return hd_fail(synth->job, HD_EINVAL,
                       "the wavelength, the first arch's width, must be an odd number of spacings "
                       "from 3 on, not %g",
                       points);
    double k = -half;
    for (size_t i = 0; i < n; i++) {
        f[i] = (half * half - k * k) * spacing * spacing / (2 * radius);
        if (++k > half) {
            half += GROWTH / 2.0;
            k = -half;
        }
    }
    return HD_OK;
}

static hd_status add_arches(hd_synth *synth, double sign)
{
    hd_map *map = synth->map;
    double radius = hd_given_or(synth->options.radius, 500 * map->dx);
    double *f = hd_alloc(map->nx + map->ny, sizeof *f);
    if (!f)
        return hd_no_memory(synth->job);
    hd_status status = draw_arches(synth, 0, radius, f);
    if (status == HD_OK)
        status = draw_arches(synth, 1, radius, f + map->nx);
    for (size_t row = 0; status == HD_OK && row < map->ny; row++)
        for (size_t x = 0; x < map->nx; x++)
            map->z[row * map->nx + x] += sign * (f[x] + f[map->nx + map->ny - 1 - row]);
    free(f);
    hd_tell(synth,
            "each has a radius of curvature of %s, and is %d points wider than the one before.",
            HD_LENGTH(radius), GROWTH);
    return status;
}

hd_status hd_add_domes(hd_synth *synth)
{
    return add_arches(synth, 1);
}

hd_status hd_add_dimples(hd_synth *synth)
{
    return add_arches(synth, -1);
}
