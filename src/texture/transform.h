/* The two-dimensional Fourier transforms behind spectra and autocorrelation. Both pad their input
   with zeros to lengths that are fast, and both serve a single row too. */
#ifndef HD_TEXTURE_TRANSFORM_H
#define HD_TEXTURE_TRANSFORM_H

#include "map/map.h"

/* nx × ny real values, made a row at a time by any thread. */
typedef struct {
    size_t nx, ny;
    void (*row)(const void *context, size_t row, double *values);
    const void *context;
} hd_signal;

/* The magnitudes of the transform over length_x × length_y points: length_y rows in the
   transform's order, each of the length_x / 2 + 1 frequencies from zero up. */
typedef struct {
    double *values; /* the owner frees them */
    size_t length_x, length_y;
} hd_amplitudes;

hd_status hd_transform_amplitudes(hd_job *job, const hd_signal *signal, hd_amplitudes *amplitudes);

/* The sums of value(column, row) × value(column + i, row + j), without wrapping round: a row for
   each j from 0 to reach_y, each for i from -reach_x to reach_x. The caller frees *sums. */
hd_status hd_transform_lag_sums(hd_job *job, const hd_signal *signal, size_t reach_x,
                                size_t reach_y, double **sums);

#endif
