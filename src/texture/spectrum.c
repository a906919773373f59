#include "texture/spectrum.h"

#include <math.h>

#include "base/memory.h"
#include "map/sums.h"

typedef struct {
    const hd_map *map;
    double *along_x, *along_y;
    double mean, scale;
} window;

static void hann(double *weights, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        double sine = sin(M_PI * ((double)i + 0.5) / (double)n);
        weights[i] = sine * sine;
    }
}

/* Sets the weighted mean, which would leak into the longest waves. Returns the squared weights'
 * sum. */
static double centre(window *w)
{
    const hd_map *map = w->map;
    double heights = 0, weights = 0, squares = 0;
    double whole = hd_tally_of(w->along_x, map->nx, 0).sum;
    double whole_squares = hd_sum_of_products(w->along_x, w->along_x, map->nx);
    for (size_t row = 0; row < map->ny; row++) {
        const double *z = map->z + row * map->nx, down = w->along_y[row];
        double sum = whole, sum_of_squares = whole_squares;
        if (hd_tally_of(z, map->nx, 0).count < (double)map->nx) {
            sum = sum_of_squares = 0;
            for (size_t i = 0; i < map->nx; i++) {
                sum += isnan(z[i]) ? 0 : w->along_x[i];
                sum_of_squares += isnan(z[i]) ? 0 : w->along_x[i] * w->along_x[i];
            }
        }
        heights += down * hd_sum_of_products(z, w->along_x, map->nx);
        weights += down * sum;
        squares += down * down * sum_of_squares;
    }
    w->mean = heights / weights;
    return squares;
}

static void windowed_row(const void *context, size_t row, double *values)
{
    const window *w = context;
    const double *z = w->map->z + row * w->map->nx;
    double scale = w->scale * w->along_y[row];
    for (size_t i = 0; i < w->map->nx; i++)
        values[i] = isnan(z[i]) ? 0 : (z[i] - w->mean) * scale * w->along_x[i];
}

hd_status hd_spectrum_find(hd_job *job, const hd_map *map, double sz, hd_spectrum *spectrum)
{
    double *weights = hd_alloc(map->nx + map->ny, sizeof *weights);
    if (!weights)
        return hd_no_memory(job);
    window w = {map, weights, weights + map->nx, 0, 1 / sz};
    hann(w.along_x, map->nx);
    hann(w.along_y, map->ny);
    double squares = centre(&w);
    hd_amplitudes amplitudes;
    hd_status status =
        hd_transform_amplitudes(job, &(hd_signal){map->nx, map->ny, windowed_row, &w}, &amplitudes);
    free(weights);
    if (status != HD_OK)
        return status;
    bool areal = map->ny > 1;
    double step_x = 1 / ((double)amplitudes.length_x * map->dx);
    *spectrum = (hd_spectrum){
        .amplitudes = amplitudes,
        .step_x = step_x,
        .step_y = areal ? 1 / ((double)amplitudes.length_y * map->dy) : step_x,
        .limit = 0.5 / (areal ? fmax(map->dx, map->dy) : map->dx),
        .density = sz * sz * map->dx * (areal ? map->dy : 1) / squares,
    };
    return HD_OK;
}

/* At frequency indices that are less than one period from zero. */
static inline double amplitude(const hd_amplitudes *all, ptrdiff_t i, ptrdiff_t j)
{
    ptrdiff_t half = (ptrdiff_t)all->length_x / 2, rows = (ptrdiff_t)all->length_y;
    if (i < 0 || i > half) {
        i = i < 0 ? -i : 2 * half - i;
        j = -j;
    }
    return all->values[(j < 0 ? j + rows : j) * (half + 1) + i];
}

/* The top of a Gaussian through three amplitudes, from the middle one. The window's peak is
   so nearly one that this errs by under 2 % of a step. */
static double peak_offset(double before, double top, double after)
{
    double left = log(before / top), right = log(after / top);
    double offset = (left - right) / (2 * (left + right));
    return fabs(offset) <= 0.5 + 1e-9 ? offset : 0;
}

double hd_spectrum_dominant_wavelength(const hd_spectrum *spectrum)
{
    const hd_amplitudes *all = &spectrum->amplitudes;
    size_t width = all->length_x / 2 + 1, best = 1;
    for (size_t at = 2; at < width * all->length_y; at++)
        best = all->values[at] > all->values[best] ? at : best;
    ptrdiff_t i = (ptrdiff_t)(best % width), j = (ptrdiff_t)(best / width);
    j -= 2 * j > (ptrdiff_t)all->length_y ? (ptrdiff_t)all->length_y : 0;
    double x = (double)i, y = (double)j, top = all->values[best];
    /* Beside frequency zero, the peak is mixed with its own mirror image. */
    if (i > 1 || j > 1 || j < -1) {
        x += peak_offset(amplitude(all, i - 1, j), top, amplitude(all, i + 1, j));
        if (all->length_y > 1)
            y += peak_offset(amplitude(all, i, j - 1), top, amplitude(all, i, j + 1));
    }
    return 1 / hypot(x * spectrum->step_x, y * spectrum->step_y);
}

/* Linear from frequency i, which is not negative, to the next. */
static inline double between(const hd_amplitudes *all, ptrdiff_t i, double part, ptrdiff_t j)
{
    ptrdiff_t half = (ptrdiff_t)all->length_x / 2;
    if (i >= half)
        return (1 - part) * amplitude(all, i, j) + part * amplitude(all, i + 1, j);
    const double *at = all->values + (j < 0 ? j + (ptrdiff_t)all->length_y : j) * (half + 1) + i;
    return (1 - part) * at[0] + part * at[1];
}

static double along_radius(const hd_spectrum *spectrum, double angle)
{
    /* The spectrum is even, and its rows run downwards. */
    double x = fabs(cos(angle)) / spectrum->step_x;
    double y = (cos(angle) < 0 ? 1 : -1) * sin(angle) / spectrum->step_y;
    double step = 0.7 / hypot(x, y), sum = 0;
    size_t steps = (size_t)(spectrum->limit / step);
    const hd_amplitudes *all = &spectrum->amplitudes;
    for (size_t k = 0; k < steps; k++) {
        double frequency = ((double)k + 0.5) * step, u = frequency * x, v = frequency * y;
        ptrdiff_t i = (ptrdiff_t)u, j = (ptrdiff_t)v - (v < 0);
        u -= (double)i;
        v -= (double)j;
        sum += (1 - v) * between(all, i, u, j) + v * between(all, i, u, j + 1);
    }
    return sum * step;
}

hd_status hd_angular_spectrum_find(hd_job *job, const hd_spectrum *spectrum,
                                   hd_angular_spectrum *angular)
{
    /* The window makes each peak four steps wide; at the limit, radii are under two apart. */
    double radius = spectrum->limit / fmin(spectrum->step_x, spectrum->step_y);
    size_t count = 360 * (size_t)fmin(2 + radius / 200, 100);
    double *values = hd_alloc(count, sizeof *values);
    if (!values)
        return hd_no_memory(job);
#pragma omp parallel for num_threads(hd_threads_for(job, count *(size_t)radius))
    for (size_t k = 0; k < count; k++)
        values[k] = along_radius(spectrum, M_PI * (double)k / (double)count);
    *angular = (hd_angular_spectrum){values, count};
    return HD_OK;
}

/* The centroid of the highest peak's upper half: its very top leans to the nearest frequency. */
double hd_angular_spectrum_peak(const hd_angular_spectrum *angular)
{
    const double *values = angular->values;
    size_t count = angular->count, best = 0;
    double mean = 0;
    for (size_t k = 0; k < count; k++) {
        best = values[k] > values[best] ? k : best;
        mean += values[k] / (double)count;
    }
    double level = (values[best] + mean) / 2, sum = values[best] - level, moment = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
        for (size_t k = 1; k < count / 2; k++) {
            double excess = values[(sign > 0 ? best + k : best + count - k) % count] - level;
            if (excess <= 0)
                break;
            sum += excess;
            moment += sign * (double)k * excess;
        }
    }
    double degrees = ((double)best + (sum > 0 ? moment / sum : 0)) * 180 / (double)count;
    /* Rounded, so that a hair under 0° does not read as 180°. */
    return fmod(round(degrees * 100) + 18000, 18000) / 100;
}
