#include "filter/median.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

#include "base/assert.h"
#include "base/memory.h"

/* The standard deviation of normal values, in medians of their magnitude. */
static const double SIGMA_PER_MEDIAN = 1.4826;

/* One normal value in twenty is farther from the mean. */
static const double SIGMAS_AT_95_PERCENT = 1.96;

enum { CLASS_BITS = 13, MAX_WINDOW_POINTS = HD_MAX_MEDIAN_WINDOW * HD_MAX_MEDIAN_WINDOW };

/* Classes are in the order of magnitude, four to an octave, and NaN comes last. They are the bits
 * of a double that follow its sign: the exponent, and two of the mantissa. */
static size_t class_of(double value)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    uint64_t without_sign = bits << 1;
    return (size_t)(without_sign >> (64 - CLASS_BITS));
}

/* A histogram finds the classes of the middle values, and only those are searched. */
double hd_median_magnitude(const double *values, size_t count, double *scratch)
{
    uint32_t histogram[1 << CLASS_BITS] = {0};
    size_t measured = 0, below = 0, first = 0, kept = 0;
    for (size_t i = 0; i < count; i++) {
        histogram[class_of(values[i])]++;
        measured += isnan(values[i]) ? 0 : 1;
    }
    if (measured == 0)
        return 0;
    size_t lower = (measured - 1) / 2, upper = measured / 2;
    for (; below + histogram[first] <= lower; first++)
        below += histogram[first];
    size_t last = first, through = below + histogram[first];
    while (through <= upper) {
        last++;
        through += histogram[last];
    }
    /* To avoid a branch, every value is written, but only one of those classes is counted. A lower
     * class wraps round to a great number. */
    for (size_t i = 0; i < count; i++) {
        scratch[kept] = fabs(values[i]);
        bool in_middle = class_of(values[i]) - first <= last - first;
        kept += in_middle ? 1 : 0;
    }
    HD_ASSERT(kept == through - below);
    double low = gsl_stats_select(scratch, 1, kept, lower - below);
    return (low + gsl_stats_select(scratch, 1, kept, upper - below)) / 2;
}

/* The measured heights of the window round a point. */
static size_t gather(const hd_map *map, size_t point, size_t window, double *heights)
{
    size_t x = point % map->nx, y = point / map->nx, radius = window / 2, count = 0;
    size_t left = x < radius ? 0 : x - radius, top = y < radius ? 0 : y - radius;
    size_t right = x + radius < map->nx - 1 ? x + radius : map->nx - 1;
    for (size_t v = top; v <= y + radius && v < map->ny; v++)
        for (size_t u = left; u <= right; u++)
            if (!isnan(map->z[v * map->nx + u]))
                heights[count++] = map->z[v * map->nx + u];
    return count;
}

/* The caller frees *out, also after a failure. */
static hd_status local_medians(hd_job *job, const hd_map *map, size_t window, double **out)
{
    size_t n = hd_map_points(map);
    HD_ASSERT(window <= HD_MAX_MEDIAN_WINDOW);
    double *medians = hd_alloc(n, sizeof *medians);
    *out = medians;
    if (!medians)
        return hd_no_memory(job);
#pragma omp parallel for num_threads(hd_threads_for(job, n)) schedule(dynamic)
    for (size_t y = 0; y < map->ny; y++) {
        double heights[MAX_WINDOW_POINTS];
        for (size_t i = y * map->nx, end = hd_is_cancelled(job) ? 0 : i + map->nx; i < end; i++)
            medians[i] = isnan(map->z[i])
                             ? NAN
                             : gsl_stats_median(heights, 1, gather(map, i, window, heights));
    }
    return hd_checkpoint(job);
}

hd_status hd_median_filter(hd_job *job, hd_map *map, size_t window, size_t *changed)
{
    double *medians;
    hd_status status = local_medians(job, map, window, &medians);
    *changed = 0;
    for (size_t i = 0; status == HD_OK && i < hd_map_points(map); i++) {
        *changed += islessgreater(medians[i], map->z[i]) ? 1 : 0;
        map->z[i] = medians[i];
    }
    free(medians);
    return status;
}

/* From the 95th percentile: on coarsely quantised heights the median residual is zero. */
static double overall_sigma(const double *residual, size_t n, double *scratch)
{
    size_t count = 0;
    for (size_t i = 0; i < n; i++)
        if (!isnan(residual[i]))
            scratch[count++] = residual[i];
    return count
               ? gsl_stats_select(scratch, 1, count, count - 1 - count / 20) / SIGMAS_AT_95_PERCENT
               : 0;
}

static double local_sigma(const hd_map *map, size_t point)
{
    double heights[HD_SPIKE_WINDOW * HD_SPIKE_WINDOW], scratch[HD_COUNT(heights)];
    size_t count = gather(map, point, HD_SPIKE_WINDOW, heights);
    return SIGMA_PER_MEDIAN * gsl_stats_mad0(heights, 1, count, scratch);
}

hd_status hd_remove_spikes(hd_job *job, hd_map *map, double sigmas, size_t *removed)
{
    size_t n = hd_map_points(map);
    double *residual = NULL, *cleaned = hd_alloc(n, sizeof *cleaned);
    hd_status status =
        cleaned ? local_medians(job, map, HD_SPIKE_WINDOW, &residual) : hd_no_memory(job);
    if (status == HD_OK) {
        for (size_t i = 0; i < n; i++)
            residual[i] = fabs(map->z[i] - residual[i]);
        double least = sigmas * overall_sigma(residual, n, cleaned);
        *removed = 0;
        for (size_t i = 0; i < n && !hd_is_cancelled_at(job, i); i++) {
            bool spike = residual[i] > least && residual[i] > sigmas * local_sigma(map, i);
            cleaned[i] = spike ? NAN : map->z[i];
            *removed += spike ? 1 : 0;
        }
        memcpy(map->z, cleaned, n * sizeof *cleaned);
        status = hd_checkpoint(job);
    }
    free(residual);
    free(cleaned);
    return status;
}
