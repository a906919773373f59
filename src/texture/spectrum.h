/* The Fourier spectrum of a map or a profile under a Hann window. Without one, the jumps between
   opposite edges would draw a cross along the axes and pull the texture direction towards it. */
#ifndef HD_TEXTURE_SPECTRUM_H
#define HD_TEXTURE_SPECTRUM_H

#include "texture/transform.h"

typedef struct {
    hd_amplitudes amplitudes;
    double step_x, step_y; /* between frequencies, in 1/m; a profile's are equal */
    double limit;          /* the highest frequency that every direction has */
    double density;        /* times a squared amplitude: the two-sided power spectral density */
} hd_spectrum;

/* `sz` is the map's range of heights, above zero. Missing points have no weight. */
hd_status hd_spectrum_find(hd_job *job, const hd_map *map, double sz, hd_spectrum *spectrum);

/* The wavelength of the largest amplitude, interpolated between frequencies. */
double hd_spectrum_dominant_wavelength(const hd_spectrum *spectrum);

/* The amplitude integrated along each radius, in `count` directions: the k-th lies k × 180° / count
   anticlockwise from x. They are so close that no frequency falls between them. */
typedef struct {
    double *values; /* the owner frees them */
    size_t count;   /* a multiple of 360 */
} hd_angular_spectrum;

hd_status hd_angular_spectrum_find(hd_job *job, const hd_spectrum *spectrum,
                                   hd_angular_spectrum *angular);

/* The direction of its maximum in degrees, from 0 to below 180. */
double hd_angular_spectrum_peak(const hd_angular_spectrum *angular);

#endif
