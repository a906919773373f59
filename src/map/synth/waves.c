/* Periodic surfaces. */
#include "base/memory.h"
#include "map/synth/kinds.h"

static hd_status take_wavelengths(const hd_synth *synth, double wavelength[2])
{
    const hd_map *map = synth->map;
    const double spacing[2] = {map->dx, map->dy};
    for (int k = 0; k < 2; k++) {
        wavelength[k] = hd_given_or(synth->options.wavelength[k], 64 * spacing[k]);
        if (wavelength[k] < 3.999 * spacing[k])
            return hd_fail(synth->job, HD_EINVAL, "a wavelength of %s is under four spacings of %s",
                           HD_LENGTH(wavelength[k]), HD_LENGTH(spacing[k]));
    }
    return HD_OK;
}

hd_status hd_add_egg_crate(hd_synth *synth)
{
    hd_map *map = synth->map;
    double amplitude = hd_given_or(synth->options.amplitude, 1e-6), wavelength[2];
    if (map->nx == 1 || map->ny == 1)
        return hd_fail(synth->job, HD_EINVAL, "it needs more than one row and one column");
    hd_status status = take_wavelengths(synth, wavelength);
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
