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

/* A block of columns takes `size` bytes from each of `rows` rows that lie `stride` bytes apart. No
   processor foresees that, so this asks for what comes some rows after `row`. */
static inline void hd_prefetch_row(const void *first, size_t row, size_t rows, size_t stride,
                                   size_t size)
{
    enum { AHEAD = 12 };
    const char *bytes = (const char *)first + (row + AHEAD < rows ? row + AHEAD : row) * stride;
    __builtin_prefetch(bytes);
    __builtin_prefetch(bytes + size / 2);
    __builtin_prefetch(bytes + size - 1);
}

#endif
