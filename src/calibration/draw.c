#include "calibration/draw.h"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

#include "base/memory.h"
#include "map/synth/random.h"

/* Not gsl_rng_alloc(), which aborts for lack of memory. The caller frees the state. */
static bool start_generator(gsl_rng *generator, size_t seed, uint64_t stream)
{
    *generator = (gsl_rng){gsl_rng_mt19937, hd_alloc_zero(1, gsl_rng_mt19937->size)};
    /* Streams under one seed differ by construction, so no two trials coincide. */
    if (generator->state)
        gsl_rng_set(generator, (uint32_t)(hd_random_bits(seed, 0) + stream * 0x9e3779b9U));
    return generator->state != NULL;
}

enum { AXES = 2 }; /* the streams before those of the trials */

/* The part of each band's power that falls to frequency k of a transform, and again to -k. */
static void parts_of_bands(size_t k, size_t length, double parts[HD_BANDS])
{
    double from = ((double)k - 0.5) / (double)length, to = ((double)k + 0.5) / (double)length;
    bool is_own_mirror = k == 0 || 2 * k == length;
    for (size_t band = 0; band < HD_BANDS; band++) {
        double low = hd_band_edge(band), high = hd_band_edge(band + 1);
        double common = fmax(fmin(to, high) - fmax(from, low), 0);
        parts[band] = common / (high - low) / (is_own_mirror ? 1 : 2);
    }
}

static double dot(const double a[HD_BANDS], const double b[HD_BANDS])
{
    double sum = 0;
    for (size_t band = 0; band < HD_BANDS; band++)
        sum += a[band] * b[band];
    return sum;
}

static hd_status find_amplitudes(hd_job *job, hd_noise_maker *maker)
{
    size_t columns = maker->along_x.length / 2 + 1, rows = maker->along_y.length / 2 + 1;
    double *in_y = hd_alloc(rows, HD_BANDS * sizeof *in_y);
    maker->amplitudes = hd_alloc(rows, columns * sizeof *maker->amplitudes);
    bool ready = in_y && maker->amplitudes;
    for (size_t ky = 0; ready && ky < rows; ky++)
        parts_of_bands(ky, maker->along_y.length, in_y + ky * HD_BANDS);
    for (size_t kx = 0; ready && kx < columns; kx++) {
        double in_x[HD_BANDS], column[HD_BANDS];
        parts_of_bands(kx, maker->along_x.length, in_x);
        for (size_t band = 0; band < HD_BANDS; band++)
            column[band] = dot(maker->noise.spectrum->shares[band], in_x);
        for (size_t ky = 0; ky < rows; ky++)
            maker->amplitudes[ky * columns + kx] = sqrt(dot(column, in_y + ky * HD_BANDS));
    }
    free(in_y);
    return ready ? HD_OK : hd_no_memory(job);
}

hd_status hd_noise_maker_start(hd_job *job, const hd_noise *noise, const hd_map *like,
                               hd_noise_maker *maker)
{
    *maker = (hd_noise_maker){.noise = *noise};
    if (!noise->spectrum)
        return HD_OK;
    hd_status status = hd_fft_plan(job, hd_fft_length(like->nx), &maker->along_x);
    if (status == HD_OK)
        status = hd_fft_plan(job, hd_fft_length(like->ny), &maker->along_y);
    return status == HD_OK ? find_amplitudes(job, maker) : status;
}

void hd_noise_maker_clear(hd_noise_maker *maker)
{
    hd_fft_clear(&maker->along_x);
    hd_fft_clear(&maker->along_y);
    free(maker->amplitudes);
    maker->amplitudes = NULL;
}

/* Hartley's transform, with cos + sin, of values that lie `stride` apart. It turns independent real
   amplitudes into a stationary real signal, provided that their variance is the same at k and -k.
 */
static void hartley(const hd_fft *fft, double *values, size_t stride, double *in, double *out)
{
    for (size_t k = 0; k < fft->length; k++) {
        in[2 * k] = values[k * stride];
        in[2 * k + 1] = 0;
    }
    fftw_execute_dft(fft->backward, (fftw_complex *)in, (fftw_complex *)out);
    for (size_t k = 0; k < fft->length; k++)
        values[k * stride] = out[2 * k] + out[2 * k + 1];
}

static size_t unsigned_frequency(size_t k, size_t length)
{
    return 2 * k <= length ? k : length - k;
}

/* These two return false for lack of memory. */
static bool add_with_spectrum(hd_map *map, const hd_noise_maker *maker, double sq,
                              const gsl_rng *generator)
{
    size_t nx = maker->along_x.length, ny = maker->along_y.length, longer = nx > ny ? nx : ny;
    double *field = hd_alloc(ny, nx * sizeof *field);
    double *in = hd_alloc(longer, sizeof(fftw_complex));
    double *out = hd_alloc(longer, sizeof(fftw_complex));
    bool ready = field && in && out;
    for (size_t ky = 0; ready && ky < ny; ky++) {
        const double *amplitudes = maker->amplitudes + unsigned_frequency(ky, ny) * (nx / 2 + 1);
        for (size_t kx = 0; kx < nx; kx++)
            field[ky * nx + kx] =
                amplitudes[unsigned_frequency(kx, nx)] * gsl_ran_gaussian_ziggurat(generator, 1);
        hartley(&maker->along_x, field + ky * nx, 1, in, out);
    }
    for (size_t column = 0; ready && column < map->nx; column++)
        hartley(&maker->along_y, field + column, nx, in, out);
    for (size_t row = 0; ready && row < map->ny; row++)
        for (size_t column = 0; column < map->nx; column++)
            map->z[row * map->nx + column] += sq * field[row * nx + column];
    free(field);
    free(in);
    free(out);
    return ready;
}

static bool add_by_neighbours(hd_map *map, const hd_noise *noise, double sq,
                              const gsl_rng *generator)
{
    double *above = hd_alloc(map->nx, sizeof *above);
    if (!above)
        return false;
    double x = noise->correlation_x, y = noise->correlation_y;
    double fresh_x = sqrt(1 - x * x), fresh_y = sqrt(1 - y * y), left = 0;
    for (size_t row = 0; row < map->ny; row++) {
        for (size_t column = 0; column < map->nx; column++) {
            double white = gsl_ran_gaussian_ziggurat(generator, 1);
            left = column ? x * left + fresh_x * white : white;
            above[column] = row ? y * above[column] + fresh_y * left : left;
            map->z[row * map->nx + column] += sq * above[column];
        }
    }
    free(above);
    return true;
}

hd_status hd_add_noise(hd_job *job, hd_map *map, const hd_noise_maker *maker, double gain,
                       size_t seed, size_t field)
{
    gsl_rng generator;
    double sq = gain * maker->noise.sq;
    bool added = start_generator(&generator, seed, AXES + field) &&
                 (maker->noise.spectrum ? add_with_spectrum(map, maker, sq, &generator)
                                        : add_by_neighbours(map, &maker->noise, sq, &generator));
    free(generator.state);
    return added ? HD_OK : hd_no_memory(job);
}

hd_status hd_draw_deviates(hd_job *job, size_t seed, size_t axis, double *deviates, size_t count)
{
    gsl_rng generator;
    if (!start_generator(&generator, seed, axis))
        return hd_no_memory(job);
    for (size_t i = 0; i < count; i++)
        deviates[i] = gsl_cdf_ugaussian_Pinv(((double)i + 0.5) / (double)count);
    double deviation = gsl_stats_sd(deviates, 1, count);
    for (size_t i = 0; i < count; i++)
        deviates[i] /= deviation;
    gsl_ran_shuffle(&generator, deviates, count, sizeof *deviates);
    free(generator.state);
    return HD_OK;
}
