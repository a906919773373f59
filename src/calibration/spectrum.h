/* The spectrum of an instrument's noise, as a small table: the share of its variance in each band
   of |fx| and |fy|. The bands are narrow near zero, where drift and the offsets of scan lines are,
   and wide near the highest frequency. Within a band the density is constant. */
#ifndef HD_CALIBRATION_SPECTRUM_H
#define HD_CALIBRATION_SPECTRUM_H

#include "map/map.h"

enum { HD_BANDS = 16 };

/* The shares are not negative, and add up to 1. */
typedef struct {
    double shares[HD_BANDS][HD_BANDS]; /* a row for each band in y */
} hd_noise_spectrum;

/* Where a band starts and the one before ends, in cycles per spacing: from 0 to 1/2. */
static inline double hd_band_edge(size_t band)
{
    return (double)(band * band) / (2 * HD_BANDS * HD_BANDS);
}

/* Of maps that hold nothing but noise, and have one grid and the same gaps. The caller frees it. */
hd_status hd_find_spectrum(hd_job *job, hd_map *const *maps, size_t count, hd_noise_spectrum **out);

/* Reads the shares, row by row and parted by spaces. The caller frees the spectrum. */
hd_status hd_spectrum_parse(hd_job *job, const char *text, hd_noise_spectrum **out);

#endif
