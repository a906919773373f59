/* One-dimensional complex transforms through FFTW, planned so that results are repeatable. */
#ifndef HD_FILTER_FFT_H
#define HD_FILTER_FFT_H

#include <fftw3.h>

#include "base/job.h"

/* The least length from `n` on that FFTW transforms fast; a multiple of 4. */
size_t hd_fft_length(size_t n);

/* Out-of-place plans. Any thread may run them with fftw_execute_dft() on arrays that are
   aligned as hd_alloc() aligns them. The backward transform is not divided by the length. */
typedef struct {
    size_t length;
    fftw_plan forward, backward;
} hd_fft;

hd_status hd_fft_plan(hd_job *job, size_t length, hd_fft *fft);
void hd_fft_clear(hd_fft *fft);

#endif
