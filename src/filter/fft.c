#include "filter/fft.h"

#include <limits.h>
#include <pthread.h>

#include "base/memory.h"

size_t hd_fft_length(size_t n)
{
    for (size_t length = n < 4 ? 4 : (n + 3) / 4 * 4;; length += 4) {
        size_t rest = length;
        for (size_t factor = 2; factor <= 5; factor++)
            while (rest % factor == 0)
                rest /= factor;
        if (rest == 1)
            return length;
    }
}

hd_status hd_fft_plan(hd_job *job, size_t length, hd_fft *fft)
{
    /* FFTW's own lock also covers a host program that plans transforms. */
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, fftw_make_planner_thread_safe);

    *fft = (hd_fft){.length = length};
    fftw_complex *in = length <= INT_MAX ? hd_alloc(2 * length, sizeof *in) : NULL;
    /* FFTW has at most a few tables of this length. */
    if (in && hd_has_spare_memory(4 * length * sizeof *in)) {
        /* Measured plans would differ from run to run, and their rounding with them. */
        fft->forward = fftw_plan_dft_1d((int)length, in, in + length, FFTW_FORWARD, FFTW_ESTIMATE);
        fft->backward =
            fftw_plan_dft_1d((int)length, in, in + length, FFTW_BACKWARD, FFTW_ESTIMATE);
    }
    free(in);
    if (fft->forward && fft->backward)
        return HD_OK;
    hd_fft_clear(fft);
    return hd_no_memory(job);
}

void hd_fft_clear(hd_fft *fft)
{
    if (fft->forward)
        fftw_destroy_plan(fft->forward);
    if (fft->backward)
        fftw_destroy_plan(fft->backward);
    *fft = (hd_fft){0};
}
