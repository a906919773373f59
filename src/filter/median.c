#include "filter/median.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

#include "base/assert.h"
#include "base/memory.h"
#include "filter/regression.h"

/* The standard deviation of normal values, in medians of their magnitude. */
static const double SIGMA_PER_MEDIAN = 1.4826;

/* One normal value in twenty is farther from the mean. */
static const double SIGMAS_AT_95_PERCENT = 1.96;

/* In points: the cut-off of the local form, whose slope is taken out of a window. */
static const double LOCAL_FORM_CUTOFF = 36;

/* A slope hides spikes where the deviation without it is under this share of that with it. */
static const double HIDDEN_BELOW = 0.8;

/* What the local form leaves of an exact surface, as a share of its range, is no texture. */
static const double ROUNDING = 1e-7;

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

/* Each point's distance from the median of its window. */
typedef struct {
    const hd_map *map;
    double *distance; /* the caller frees it, also after a failure */
    double overall;   /* their standard deviation */
} residuals;

static hd_status find_residuals(hd_job *job, const hd_map *map, double *scratch, residuals *out)
{
    size_t n = hd_map_points(map);
    out->map = map;
    hd_status status = local_medians(job, map, HD_SPIKE_WINDOW, &out->distance);
    if (status != HD_OK)
        return status;
    for (size_t i = 0; i < n; i++)
        out->distance[i] = fabs(map->z[i] - out->distance[i]);
    out->overall = overall_sigma(out->distance, n, scratch);
    return HD_OK;
}

static double sigma_at(const residuals *r, size_t point)
{
    return fmax(r->overall, local_sigma(r->map, point));
}

/* The first test spares most points the second. */
static bool stands_out(const residuals *r, size_t point, double sigmas)
{
    return r->distance[point] > sigmas * r->overall &&
           r->distance[point] > sigmas * sigma_at(r, point);
}

/* Subtracts from `map` the quadratic regression of `fitted`, which has its grid. The cut-off
   counts points, as the window does. `scratch` has an item for each. */
static hd_status remove_local_form(hd_job *job, hd_map *map, const double *fitted, double *scratch)
{
    size_t n = hd_map_points(map);
    hd_regression *regression = NULL;
    hd_status status =
        hd_regression_new(job, &(hd_map){.nx = map->nx, .ny = map->ny, .dx = 1, .dy = 1},
                          LOCAL_FORM_CUTOFF, &regression);
    if (status != HD_OK)
        return status;
    for (size_t i = 0; i < n; i++)
        scratch[i] = 1;
    hd_regress(job, regression, fitted, scratch, scratch);
    for (size_t i = 0; i < n; i++)
        map->z[i] -= scratch[i];
    hd_regression_free(regression);
    return hd_checkpoint(job);
}

/* Makes missing in `cleaned` the spikes that a slope hides in `plain`. */
static hd_status remove_hidden_spikes(hd_job *job, const residuals *plain, double sigmas,
                                      double *cleaned)
{
    size_t n = hd_map_points(plain->map);
    hd_map *level = NULL;
    residuals r = {0};
    double *scratch = hd_alloc(n, sizeof *scratch);
    hd_status status = scratch ? hd_map_copy(job, plain->map, &level) : hd_no_memory(job);
    if (status == HD_OK)
        status = remove_local_form(job, level, cleaned, scratch);
    if (status == HD_OK)
        status = find_residuals(job, level, scratch, &r);
    if (status == HD_OK) {
        hd_range range = hd_map_range(job, plain->map);
        r.overall = fmax(r.overall, ROUNDING * (range.max - range.min));
        for (size_t i = 0; i < n && !hd_is_cancelled_at(job, i); i++)
            if (stands_out(&r, i, sigmas) && sigma_at(&r, i) < HIDDEN_BELOW * sigma_at(plain, i))
                cleaned[i] = NAN;
        status = hd_checkpoint(job);
    }
    free(r.distance);
    free(scratch);
    hd_map_free(level);
    return status;
}

hd_status hd_remove_spikes(hd_job *job, hd_map *map, double sigmas, size_t *removed)
{
    size_t n = hd_map_points(map);
    residuals plain = {0};
    double *cleaned = hd_alloc(n, sizeof *cleaned);
    hd_status status = cleaned ? find_residuals(job, map, cleaned, &plain) : hd_no_memory(job);
    if (status == HD_OK) {
        memcpy(cleaned, map->z, n * sizeof *cleaned);
        for (size_t i = 0; i < n && !hd_is_cancelled_at(job, i); i++)
            if (stands_out(&plain, i, sigmas))
                cleaned[i] = NAN;
        status = remove_hidden_spikes(job, &plain, sigmas, cleaned);
    }
    if (status == HD_OK) {
        *removed = 0;
        for (size_t i = 0; i < n; i++)
            *removed += isnan(cleaned[i]) && !isnan(map->z[i]) ? 1 : 0;
        memcpy(map->z, cleaned, n * sizeof *cleaned);
    }
    free(plain.distance);
    free(cleaned);
    return status;
}
