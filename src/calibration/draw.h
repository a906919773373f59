/* Random draws of noise and of scale errors. */
#ifndef HD_CALIBRATION_DRAW_H
#define HD_CALIBRATION_DRAW_H

#include "calibration/sources.h"
#include "filter/fft.h"

/* Makes one kind of noise on one grid. Threads may share it. */
typedef struct {
    hd_noise noise;
    hd_fft along_x, along_y; /* these and the amplitudes only for noise with a spectrum */
    double *amplitudes;      /* rows of the frequencies from zero up to half of each length */
} hd_noise_maker;

/* For maps with the points of `like`. Clear `maker` after a failure too. */
hd_status hd_noise_maker_start(hd_job *job, const hd_noise *noise, const hd_map *like,
                               hd_noise_maker *maker);
void hd_noise_maker_clear(hd_noise_maker *maker);

/* Adds `gain` times a field of noise that depends on `seed` and `field` alone. */
hd_status hd_add_noise(hd_job *job, hd_map *map, const hd_noise_maker *maker, double gain,
                       size_t seed, size_t field);

/* Evenly spaced quantiles of a normal distribution in random order, with a mean of exactly 0 and
   a deviation of exactly 1: a Latin hypercube, whose axes are told apart by `axis`. */
hd_status hd_draw_deviates(hd_job *job, size_t seed, size_t axis, double *deviates, size_t count);

#endif
