/* The kernel is real, so two lines go through one complex transform, as its real and imaginary
   parts. Each line is padded by the kernel's radius, to a length that FFTW is fast at. */
#include "filter/convolve.h"

#include <omp.h>
#include <string.h>

#include "base/assert.h"
#include "base/memory.h"
#include "filter/fft.h"
#include "map/map.h"

/* `count` lines of `length` values: value i of line j is z[j * across + i * along]. */
typedef struct {
    double *z;
    size_t length, count, along, across;
} lines;

static void filter_pair(const hd_fft *fft, const double *gain, size_t used, fftw_complex *pair,
                        fftw_complex *spectrum)
{
    memset(pair + used, 0, (fft->length - used) * sizeof *pair);
    fftw_execute_dft(fft->forward, pair, spectrum);
#pragma omp simd
    for (size_t f = 0; f < fft->length; f++) {
        double re = spectrum[f][0], im = spectrum[f][1];
        spectrum[f][0] = re * gain[2 * f] - im * gain[2 * f + 1];
        spectrum[f][1] = re * gain[2 * f + 1] + im * gain[2 * f];
    }
    fftw_execute_dft(fft->backward, spectrum, pair);
}

/* Filters `count` lines from `first` on. `work` holds their pairs and one spectrum. */
static void filter_block(const lines *all, size_t first, size_t count, const hd_fft *fft,
                         const double *gain, fftw_complex *work)
{
    double *z = all->z + first * all->across;
    size_t pairs = count / 2, size = fft->length, across = all->across;
    fftw_complex *odd = work + pairs * size, *spectrum = work + (count + 1) / 2 * size;
    for (size_t i = 0; i < all->length; i++) {
        const double *from = z + i * all->along;
        if (across == 1)
            hd_prefetch_row(z, i, all->length, all->along * sizeof *z, count * sizeof *z);
        for (size_t p = 0; p < pairs; p++) {
            work[p * size + i][0] = from[2 * p * across];
            work[p * size + i][1] = from[(2 * p + 1) * across];
        }
        if (count % 2) {
            odd[i][0] = from[(count - 1) * across];
            odd[i][1] = 0;
        }
    }
    for (size_t p = 0; 2 * p < count; p++)
        filter_pair(fft, gain, all->length, work + p * size, spectrum);
    for (size_t i = 0; i < all->length; i++) {
        double *to = z + i * all->along;
        if (across == 1)
            hd_prefetch_row(z, i, all->length, all->along * sizeof *z, count * sizeof *z);
        for (size_t p = 0; p < pairs; p++) {
            to[2 * p * across] = work[p * size + i][0];
            to[(2 * p + 1) * across] = work[p * size + i][1];
        }
        if (count % 2)
            to[(count - 1) * across] = odd[i][0];
    }
}

static void transform_kernel(const hd_fft *fft, const hd_kernel *kernel, fftw_complex *work,
                             fftw_complex *gain)
{
    size_t size = fft->length;
    HD_ASSERT(kernel->radius < size);
    memset(work, 0, size * sizeof *work);
    for (size_t k = 0; k <= 2 * kernel->radius; k++)
        work[(size + kernel->radius - k) % size][0] = kernel->weight[k] / (double)size;
    fftw_execute_dft(fft->forward, work, gain);
}

static hd_status convolve(hd_job *job, const lines *all, size_t block, const hd_kernel *kernel)
{
    hd_fft fft;
    hd_status status = hd_fft_plan(job, hd_fft_length(all->length + kernel->radius), &fft);
    if (status != HD_OK)
        return status;
    if (block > all->count)
        block = all->count;
    size_t blocks = (all->count + block - 1) / block,
           work_each = ((block + 1) / 2 + 1) * fft.length;
    int threads = blocks > 1 ? hd_threads_for(job, all->length * all->count) : 1;
    fftw_complex *gain = hd_alloc(fft.length + (size_t)threads * work_each, sizeof *gain);
    if (gain) {
        fftw_complex *work = gain + fft.length;
        transform_kernel(&fft, kernel, work, gain);
#pragma omp parallel for num_threads(threads) schedule(dynamic, 4)
        for (size_t b = 0; b < blocks; b++) {
            size_t left = all->count - b * block;
            if (!hd_is_cancelled(job))
                filter_block(all, b * block, left < block ? left : block, &fft, gain[0],
                             work + (size_t)omp_get_thread_num() * work_each);
        }
        status = hd_checkpoint(job);
    } else {
        status = hd_no_memory(job);
    }
    free(gain);
    hd_fft_clear(&fft);
    return status;
}

hd_status hd_convolve_rows(hd_job *job, double *z, size_t nx, size_t ny, const hd_kernel *kernel)
{
    return convolve(job, &(lines){z, nx, ny, 1, nx}, 2, kernel);
}

hd_status hd_convolve_columns(hd_job *job, double *z, size_t nx, size_t ny, const hd_kernel *kernel)
{
    /* Sixteen columns at a time use whole cache lines of each row. */
    return convolve(job, &(lines){z, ny, nx, nx, 1}, 16, kernel);
}
