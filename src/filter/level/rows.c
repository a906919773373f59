/* Shifts are found on a levelled copy: on a slope, a gap or a particle would move a row's median,
   and on a ball the curvature across the rows would go with the shifts. Shifts and particles bend
   the first form, so the lines are aligned again on a robust one. */
#include <gsl/gsl_fit.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

#include "base/memory.h"
#include "filter/level/rows.h"

const char *const hd_alignment_names[] = {"none", "median", "median-difference", "line", NULL};

/* The points of one line that count. */
typedef struct {
    double *at, *z;
    size_t count;
    double *scratch[2];
    double *last; /* at each place along the lines: the latest aligned height, or NaN */
} line;

typedef struct {
    double offset, slope;
} shift;

static double residual(const line *l, shift by, size_t k)
{
    return l->z[k] - (by.offset + by.slope * l->at[k]);
}

static shift median_at_slope(const line *l, double slope)
{
    for (size_t k = 0; k < l->count; k++)
        l->scratch[0][k] = residual(l, (shift){0, slope}, k);
    return (shift){gsl_stats_median(l->scratch[0], 1, l->count), slope};
}

/* A line that shares no place with those before it is taken by its median. */
static shift median_difference(const line *l)
{
    size_t count = 0;
    for (size_t k = 0; k < l->count; k++) {
        double difference = l->z[k] - l->last[(size_t)l->at[k]];
        if (!isnan(difference))
            l->scratch[0][count++] = difference;
    }
    return count > 0 ? (shift){gsl_stats_median(l->scratch[0], 1, count), 0}
                     : median_at_slope(l, 0);
}

static shift fit_without_outliers(const line *l, shift by)
{
    double *at = l->scratch[0], *z = l->scratch[1], unused[4];
    for (size_t k = 0; k < l->count; k++)
        z[k] = fabs(residual(l, by, k));
    double limit = HD_OUTLYING * gsl_stats_median(z, 1, l->count);
    size_t count = 0;
    for (size_t k = 0; k < l->count; k++) {
        at[count] = l->at[k];
        z[count] = l->z[k];
        count += fabs(residual(l, by, k)) <= limit;
    }
    if (count > 2)
        gsl_fit_linear(at, 1, z, 1, count, &by.offset, &by.slope, &unused[0], &unused[1],
                       &unused[2], &unused[3]);
    return by;
}

/* Starts from the median slope between points that are half of them apart. */
static shift robust_line(const line *l)
{
    enum { REFITS = 3 };
    size_t pairs = l->count / 2, apart = l->count - pairs;
    for (size_t k = 0; k < pairs; k++)
        l->scratch[0][k] = (l->z[k + apart] - l->z[k]) / (l->at[k + apart] - l->at[k]);
    shift by = median_at_slope(l, pairs > 0 ? gsl_stats_median(l->scratch[0], 1, pairs) : 0);
    for (int round = 0; round < REFITS; round++)
        by = fit_without_outliers(l, by);
    return by;
}

/* False if the line has measured points, but none that counts. */
static bool shift_line(double *z, double *level, size_t length, size_t step, hd_alignment method,
                       line *l)
{
    bool is_measured = false;
    l->count = 0;
    for (size_t k = 0; k < length; k++) {
        is_measured |= !isnan(z[k * step]);
        l->at[l->count] = (double)k;
        l->z[l->count] = level[k * step];
        l->count += !isnan(level[k * step]);
    }
    if (l->count == 0)
        return !is_measured;
    shift by = method == HD_ALIGN_MEDIAN ? median_at_slope(l, 0)
               : method == HD_ALIGN_LINE ? robust_line(l)
                                         : median_difference(l);
    for (size_t k = 0; k < length; k++) {
        double height = by.offset + by.slope * (double)k;
        z[k * step] -= height;
        level[k * step] -= height;
        l->last[k] = isnan(level[k * step]) ? l->last[k] : level[k * step];
    }
    return true;
}

hd_status hd_shift_lines(hd_job *job, hd_map *map, hd_map *level, hd_alignment method, bool columns,
                         size_t *unaligned)
{
    size_t lines = columns ? map->nx : map->ny, length = columns ? map->ny : map->nx;
    double *block = hd_alloc(length, 5 * sizeof *block);
    if (!block)
        return hd_no_memory(job);
    line l = {.at = block,
              .z = block + length,
              .scratch = {block + 2 * length, block + 3 * length},
              .last = block + 4 * length};
    for (size_t k = 0; k < length; k++)
        l.last[k] = NAN;
    *unaligned = 0;
    for (size_t i = 0; i < lines && !hd_is_cancelled(job); i++) {
        size_t first = columns ? i : i * map->nx, step = columns ? map->nx : 1;
        *unaligned += !shift_line(map->z + first, level->z + first, length, step, method, &l);
    }
    free(block);
    return hd_checkpoint(job);
}

hd_status hd_align_lines(hd_job *job, hd_map *map, const bool *used, hd_form form,
                         hd_alignment method, bool columns, size_t *unaligned)
{
    /* A shape takes its curvature across the lines from that along them, by degrees. */
    int rounds = form.shape ? 8 : 2;
    size_t points = hd_map_points(map);
    hd_map *level = NULL;
    bool *fitted = hd_alloc(points, sizeof *fitted), settled;
    if (!fitted)
        return hd_no_memory(job);
    for (size_t i = 0; i < points; i++)
        fitted[i] = used[i];
    hd_status status = hd_map_copy(job, map, &level);
    for (int round = 0; round < rounds && status == HD_OK; round++) {
        if (round == 1)
            status = hd_drop_outliers(job, map, form, HD_ROBUST_ROUNDS, fitted, &settled);
        if (status == HD_OK)
            status = hd_residuals(job, map, fitted, form, level);
        for (size_t i = 0; i < points; i++)
            level->z[i] = used[i] ? level->z[i] : NAN;
        if (status == HD_OK)
            status = hd_shift_lines(job, map, level, method, columns, unaligned);
    }
    hd_map_free(level);
    free(fitted);
    return status;
}
