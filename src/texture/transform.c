/* Rows go first, two to a complex transform, and only half of each spectrum is kept. Columns are
   padded in a thread's own buffer, so the padding rows are never stored. */
#include "texture/transform.h"

#include <math.h>
#include <omp.h>
#include <string.h>

#include "base/memory.h"
#include "filter/fft.h"

enum { BLOCK = 8 }; /* columns at a time: whole cache lines of each row */

typedef struct {
    const hd_signal *signal;
    hd_fft along_x, along_y;
    size_t width;       /* of `half` */
    fftw_complex *half; /* a row for each of the signal's */
    int threads;
    size_t pitch; /* between columns in `work`: a little more than their length, or they would evict
                     each other from the cache */
    size_t work_per_thread;
    fftw_complex *work;
} transform;

/* Clears `t`, and hands over `values` if all went well. */
static hd_status finish(hd_job *job, transform *t, hd_status status, double *values, double **out)
{
    hd_fft_clear(&t->along_x);
    hd_fft_clear(&t->along_y);
    free(t->half);
    free(t->work);
    if (status == HD_OK)
        status = values ? hd_checkpoint(job) : hd_no_memory(job);
    if (status == HD_OK)
        *out = values;
    else
        free(values);
    return status;
}

static fftw_complex *own_work(const transform *t)
{
    return t->work + (size_t)omp_get_thread_num() * t->work_per_thread;
}

/* From the transform of a + ib, where both are real, the first `count` values of theirs. */
static void separate(const double *both, size_t length, size_t count, double *of_a, double *of_b)
{
    for (size_t f = 0; f < count; f++) {
        const double *mirror = both + 2 * (f > 0 ? length - f : 0);
        double re = both[2 * f], im = both[2 * f + 1], mirror_re = mirror[0], mirror_im = mirror[1];
        of_a[2 * f] = (re + mirror_re) / 2;
        of_a[2 * f + 1] = (im - mirror_im) / 2;
        of_b[2 * f] = (im + mirror_im) / 2;
        of_b[2 * f + 1] = (mirror_re - re) / 2;
    }
}

static void forward_pair(const transform *t, size_t row)
{
    const hd_signal *signal = t->signal;
    size_t length = t->along_x.length, rows = row + 1 < signal->ny ? 2 : 1;
    fftw_complex *pair = own_work(t), *spectrum = pair + length;
    memset(pair, 0, length * sizeof *pair);
    for (size_t part = 0; part < rows; part++) {
        double *values = (double *)spectrum;
        signal->row(signal->context, row + part, values);
        for (size_t i = 0; i < signal->nx; i++)
            pair[i][part] = values[i];
    }
    fftw_execute_dft(t->along_x.forward, pair, spectrum);
    fftw_complex *first = t->half + row * t->width;
    separate(spectrum[0], length, t->width, first[0], rows == 2 ? first[t->width] : pair[0]);
}

/* Transforms the rows. The caller finishes `t`, also after a failure. */
static hd_status start(hd_job *job, const hd_signal *signal, size_t pad_x, size_t pad_y,
                       transform *t)
{
    size_t length_x = hd_fft_length(signal->nx + pad_x);
    size_t length_y = signal->ny > 1 ? hd_fft_length(signal->ny + pad_y) : 1;
    size_t for_rows = 2 * length_x, pitch = (length_y + 3) / 4 * 4 + 4,
           for_columns = (BLOCK + 1) * pitch;
    *t = (transform){.signal = signal,
                     .width = length_x / 2 + 1,
                     .threads = signal->ny > 1 ? hd_threads_for(job, signal->nx * signal->ny) : 1,
                     .pitch = pitch,
                     .work_per_thread = for_rows > for_columns ? for_rows : for_columns};
    hd_status status = hd_fft_plan(job, length_x, &t->along_x);
    if (status == HD_OK)
        status = hd_fft_plan(job, length_y, &t->along_y);
    if (status != HD_OK)
        return status;
    t->half = hd_alloc(signal->ny * t->width, sizeof *t->half);
    t->work = hd_alloc((size_t)t->threads * t->work_per_thread, sizeof *t->work);
    if (!t->half || !t->work)
        return hd_no_memory(job);
#pragma omp parallel for num_threads(t->threads) schedule(guided)
    for (size_t row = 0; row < signal->ny; row += 2)
        if (!hd_is_cancelled(job))
            forward_pair(t, row);
    return hd_checkpoint(job);
}

/* Leaves the squared magnitudes of up to BLOCK columns in the thread's work, one column after the
   other, and returns their number. */
static size_t column_powers(const transform *t, size_t first)
{
    size_t length = t->along_y.length, ny = t->signal->ny;
    size_t count = t->width - first < BLOCK ? t->width - first : BLOCK;
    fftw_complex *work = own_work(t), *spectrum = work + BLOCK * t->pitch;
    for (size_t row = 0; row < ny; row++) {
        hd_prefetch_row(t->half + first, row, ny, t->width * sizeof *work, count * sizeof *work);
        for (size_t c = 0; c < count; c++)
            memcpy(work[c * t->pitch + row], t->half[row * t->width + first + c], sizeof *work);
    }
    for (fftw_complex *column = work; column < work + count * t->pitch; column += t->pitch) {
        memset(column + ny, 0, (length - ny) * sizeof *column);
        fftw_execute_dft(t->along_y.forward, column, spectrum);
#pragma omp simd
        for (size_t f = 0; f < length; f++) {
            column[f][0] = spectrum[f][0] * spectrum[f][0] + spectrum[f][1] * spectrum[f][1];
            column[f][1] = 0;
        }
    }
    return count;
}

hd_status hd_transform_amplitudes(hd_job *job, const hd_signal *signal, hd_amplitudes *amplitudes)
{
    transform t;
    hd_status status = start(job, signal, 0, 0, &t);
    size_t length = t.along_y.length;
    double *values = status == HD_OK ? hd_alloc(length * t.width, sizeof *values) : NULL;
    if (values) {
#pragma omp parallel for num_threads(t.threads) schedule(dynamic, 4)
        for (size_t first = 0; first < t.width; first += BLOCK) {
            size_t count = hd_is_cancelled(job) ? 0 : column_powers(&t, first);
            fftw_complex *work = own_work(&t);
            for (size_t f = 0; f < length; f++)
                for (size_t c = 0; c < count; c++)
                    values[f * t.width + first + c] = sqrt(work[c * t.pitch + f][0]);
        }
    }
    *amplitudes = (hd_amplitudes){NULL, t.along_x.length, length};
    return finish(job, &t, status, values, &amplitudes->values);
}

/* Replaces the first rows of a block of columns by their correlations at those lags. */
static void correlate_columns(const transform *t, size_t first, size_t lags)
{
    size_t count = column_powers(t, first);
    fftw_complex *work = own_work(t), *result = work + BLOCK * t->pitch;
    /* Powers are real, so two columns share a transform here too. */
    for (size_t c = 0; c < count; c += 2) {
        fftw_complex *one = work + c * t->pitch, *other = one + t->pitch;
        for (size_t f = 0; c + 1 < count && f < t->along_y.length; f++)
            one[f][1] = other[f][0];
        fftw_execute_dft(t->along_y.backward, one, result);
        separate(result[0], t->along_y.length, lags, one[0], other[0]);
    }
    for (size_t lag = 0; lag < lags; lag++) {
        hd_prefetch_row(t->half + first, lag, lags, t->width * sizeof *work, count * sizeof *work);
        for (size_t c = 0; c < count; c++)
            memcpy(t->half[lag * t->width + first + c], work[c * t->pitch + lag], sizeof *work);
    }
}

static void backward_row(const transform *t, size_t row, size_t reach, double *sums)
{
    size_t length = t->along_x.length;
    fftw_complex *spectrum = own_work(t), *result = spectrum + length;
    memcpy(spectrum, t->half + row * t->width, t->width * sizeof *spectrum);
    for (size_t f = t->width; f < length; f++) {
        spectrum[f][0] = spectrum[length - f][0];
        spectrum[f][1] = -spectrum[length - f][1];
    }
    fftw_execute_dft(t->along_x.backward, spectrum, result);
    double scale = 1 / ((double)length * (double)t->along_y.length);
    for (size_t i = 0; i <= 2 * reach; i++)
        sums[i] = result[i < reach ? length - reach + i : i - reach][0] * scale;
}

hd_status hd_transform_lag_sums(hd_job *job, const hd_signal *signal, size_t reach_x,
                                size_t reach_y, double **sums)
{
    transform t;
    hd_status status = start(job, signal, reach_x, reach_y, &t);
    size_t width = 2 * reach_x + 1;
    double *values = status == HD_OK ? hd_alloc((reach_y + 1) * width, sizeof *values) : NULL;
    if (values) {
#pragma omp parallel for num_threads(t.threads) schedule(dynamic, 4)
        for (size_t first = 0; first < t.width; first += BLOCK)
            if (!hd_is_cancelled(job))
                correlate_columns(&t, first, reach_y + 1);
#pragma omp parallel for num_threads(t.threads) schedule(dynamic, 16)
        for (size_t row = 0; row <= reach_y; row++)
            if (!hd_is_cancelled(job))
                backward_row(&t, row, reach_x, values + row * width);
    }
    return finish(job, &t, status, values, sums);
}
