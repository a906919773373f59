/* Periodic surfaces. */
#include "base/memory.h"
#include "map/synth/kinds.h"

static hd_status take_wavelength(const hd_synth *synth, int axis, double spacing,
                                 double *wavelength)
{
    *wavelength = hd_given_or(synth->options.wavelength[axis], 64 * spacing);
    if (*wavelength < 3.999 * spacing)
        return hd_fail(synth->job, HD_EINVAL, "a wavelength of %s is under four spacings of %s",
                       HD_LENGTH(*wavelength), HD_LENGTH(spacing));
    return HD_OK;
}

typedef struct {
    double amplitude, kx, ky;
} wave;

static double wave_height(const void *shape, double x, double y)
{
    const wave *w = shape;
    return w->amplitude * sin(w->kx * x + w->ky * y);
}

hd_status hd_add_sine(hd_synth *synth)
{
    const hd_synth_options *options = &synth->options;
    double degrees = hd_given_or(options->angle, 0), angle = degrees * M_PI / 180, wavelength;
    if (options->wavelength[0] != options->wavelength[1] && !isnan(options->wavelength[0]))
        return hd_fail(synth->job, HD_EINVAL, "it has one wavelength; the angle turns it");
    if (synth->map->ny == 1 && degrees != 0)
        return hd_fail(synth->job, HD_EINVAL, "a profile has no angle");
    double spacing = hypot(synth->map->dx * cos(angle), synth->map->dy * sin(angle));
    hd_status status = take_wavelength(synth, 0, spacing, &wavelength);
    if (status != HD_OK)
        return status;
    double k = 2 * M_PI / wavelength;
    wave w = {hd_given_or(options->amplitude, 1e-6), k * cos(angle), k * sin(angle)};
    hd_add_function(synth, wave_height, &w);
    hd_tell(synth,
            "z = %s · sin(2πu / %s), where u runs at %g° to the x axis. Over whole periods and "
            "unfiltered, Sq is %s and Sa is %s.",
            HD_LENGTH(w.amplitude), HD_LENGTH(wavelength), degrees,
            HD_LENGTH(w.amplitude / M_SQRT2), HD_LENGTH(2 * w.amplitude / M_PI));
    return HD_OK;
}

hd_status hd_add_egg_crate(hd_synth *synth)
{
    hd_map *map = synth->map;
    double amplitude = hd_given_or(synth->options.amplitude, 1e-6), wavelength[2];
    if (map->nx == 1 || map->ny == 1)
        return hd_fail(synth->job, HD_EINVAL, "it needs more than one row and one column");
    hd_status status = take_wavelength(synth, 0, map->dx, &wavelength[0]);
    if (status == HD_OK)
        status = take_wavelength(synth, 1, map->dy, &wavelength[1]);
    if (status != HD_OK)
        return status;
    double *sine = hd_alloc(map->nx, sizeof *sine);
    if (!sine)
        return hd_no_memory(synth->job);
    for (size_t column = 0; column < map->nx; column++)
        sine[column] = sin(2 * M_PI * (double)column * map->dx / wavelength[0]);
#pragma omp parallel for num_threads(hd_threads_for(synth->job, hd_map_points(map)))
    for (size_t row = 0; row < map->ny; row++) {
        double factor = amplitude * sin(2 * M_PI * hd_synth_y(map, row) / wavelength[1]);
        for (size_t column = 0; column < map->nx; column++)
            map->z[row * map->nx + column] += factor * sine[column];
    }
    free(sine);
    hd_tell(synth,
            "z = %s · sin(2πx / %s) · sin(2πy / %s). Over whole periods and unfiltered, Sq is %s "
            "and Sz is %s, with two peaks and two pits to each period's area.",
            HD_LENGTH(amplitude), HD_LENGTH(wavelength[0]), HD_LENGTH(wavelength[1]),
            HD_LENGTH(amplitude / 2), HD_LENGTH(2 * amplitude));
    return HD_OK;
}
