/* Convolution of the rows or the columns of an array with a kernel, by FFT. */
#ifndef HD_FILTER_CONVOLVE_H
#define HD_FILTER_CONVOLVE_H

#include "base/job.h"

/* weight[radius + k] multiplies the value k points further on, for k from -radius to radius. */
typedef struct {
    size_t radius;
    double *weight;
} hd_kernel;

/* In place. Values beyond the ends are zero: nothing wraps round. The array has no NaN,
   and the radius is less than the length of a line. */
hd_status hd_convolve_rows(hd_job *job, double *z, size_t nx, size_t ny, const hd_kernel *kernel);
hd_status hd_convolve_columns(hd_job *job, double *z, size_t nx, size_t ny,
                              const hd_kernel *kernel);

#endif
