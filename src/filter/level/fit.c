/* The robust fit repeats two steps: fit the form to the points in use, and use the points that are
   near it. From a least-squares start that misses a wide terrace, which tilts the form until
   nothing looks like an outlier. So other starts compete on a sample of the points, each first
   narrowed to the half of them that it fits best. */
#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "filter/level/fit.h"
#include "filter/level/polynomial.h"

enum { SAMPLED = 4000, FEWEST_A_SIDE = 32, NARROWINGS = 6, ROUNDS_WITH_NEW_LIMIT = 10 };

/* Of the median residual: what another start must leave, to be preferred to least squares. */
static const double CLEARLY_BETTER = 0.7;

/* As a share of the greatest height. */
static const double ROUNDING = 1e-12;

hd_status hd_subtract_form(hd_job *job, hd_map *map, const bool *used, hd_form form,
                           hd_shape_fit *fit)
{
    if (!used)
        return form.shape ? hd_remove_shape(job, map, form.shape, fit)
                          : hd_remove_polynomial(job, map, form.degree);
    hd_map *part = NULL;
    hd_status status = hd_map_copy(job, map, &part);
    if (status != HD_OK)
        return status;
    for (size_t i = 0; i < hd_map_points(map); i++)
        part->z[i] = used[i] ? part->z[i] : NAN;
    if (hd_map_range(job, part).measured == 0)
        status = hd_fail(job, HD_EUNSUPPORTED, "the masks leave no point to fit the form to");
    else if (form.shape)
        status = hd_remove_shape_of(job, part, form.shape, map, fit);
    else
        status = hd_remove_polynomial_of(job, part, form.degree, map);
    hd_map_free(part);
    return status;
}

hd_status hd_residuals(hd_job *job, const hd_map *map, const bool *used, hd_form form, hd_map *rest)
{
    hd_job quiet = hd_job_within(job);
    hd_shape_fit fit;
    memcpy(rest->z, map->z, hd_map_points(map) * sizeof *map->z);
    hd_status status = hd_job_end(&quiet, hd_subtract_form(&quiet, rest, used, form, &fit));
    return status == HD_OK ? hd_checkpoint(job) : status;
}

typedef struct {
    hd_form form;
    hd_map *map; /* with the points that may be used, and no others */
    hd_map *rest;
    bool *used;
    double *scratch;
    double rounding, median; /* the median is of the residuals' magnitudes */
} search;

/* Takes every stride-th point of those marked. */
static hd_status start_search(hd_job *job, const hd_map *map, const bool *marked,
                              const size_t stride[2], search *s)
{
    size_t nx = (map->nx - 1) / stride[0] + 1, ny = (map->ny - 1) / stride[1] + 1;
    hd_status status = hd_map_new(job, nx, ny, map->dx, map->dy, &s->map);
    if (status != HD_OK)
        return status;
    s->map->dx *= (double)stride[0];
    s->map->dy *= (double)stride[1];
    for (size_t i = 0; i < nx * ny; i++) {
        size_t from = i / nx * stride[1] * map->nx + i % nx * stride[0];
        s->map->z[i] = marked[from] ? map->z[from] : NAN;
    }
    hd_range range = hd_map_range(job, s->map);
    s->rounding = ROUNDING * fmax(fabs(range.min), fabs(range.max));
    s->used = hd_alloc_zero(nx * ny, sizeof *s->used);
    s->scratch = hd_alloc(nx * ny, sizeof *s->scratch);
    return s->used && s->scratch ? hd_map_copy(job, s->map, &s->rest) : hd_no_memory(job);
}

static void end_search(search *s)
{
    hd_map_free(s->map);
    hd_map_free(s->rest);
    free(s->used);
    free(s->scratch);
}

static hd_status refit(hd_job *job, search *s)
{
    hd_status status = hd_residuals(job, s->map, s->used, s->form, s->rest);
    size_t count = 0;
    for (size_t i = 0; i < hd_map_points(s->map) && status == HD_OK; i++)
        if (!isnan(s->rest->z[i]))
            s->scratch[count++] = fabs(s->rest->z[i]);
    s->median = count > 0 ? fmax(gsl_stats_median(s->scratch, 1, count), s->rounding) : INFINITY;
    return status;
}

/* Returns how many points changed sides. */
static size_t use_within(search *s, double limit)
{
    size_t changed = 0;
    for (size_t i = 0; i < hd_map_points(s->map); i++) {
        bool is_near = fabs(s->rest->z[i]) <= limit;
        changed += is_near != s->used[i];
        s->used[i] = is_near;
    }
    return changed;
}

/* Under a fixed limit each round lowers the sum of min(residual², limit²), so none can recur. */
static hd_status settle(hd_job *job, search *s, int rounds, bool *settled)
{
    enum { NEGLIGIBLE = 10000 }; /* one point in so many */
    double limit = 0;
    *settled = false;
    for (int round = 0; round < rounds && !*settled; round++) {
        hd_status status = refit(job, s);
        if (status != HD_OK)
            return status;
        if (round < ROUNDS_WITH_NEW_LIMIT)
            limit = HD_OUTLYING * s->median;
        *settled = use_within(s, limit) <= hd_map_points(s->map) / NEGLIGIBLE;
    }
    return HD_OK;
}

typedef enum { ALL, BEST_HALF, UPPER, LOWER, LEFT, RIGHT, TOP, BOTTOM, STARTS } start;

static bool starts_with(const search *s, start from, size_t point)
{
    bool is_left = 2 * (point % s->map->nx) < s->map->nx;
    bool is_top = 2 * (point / s->map->nx) < s->map->ny;
    double height = s->rest->z[point];
    const bool takes[STARTS] = {
        [ALL] = true,     [BEST_HALF] = true, [UPPER] = height >= 0, [LOWER] = height <= 0,
        [LEFT] = is_left, [RIGHT] = !is_left, [TOP] = is_top,        [BOTTOM] = !is_top};
    return takes[from] && !isnan(height);
}

static hd_status follow(hd_job *job, search *s, start from)
{
    hd_status status = hd_residuals(job, s->map, NULL, s->form, s->rest);
    for (size_t i = 0; i < hd_map_points(s->map); i++)
        s->used[i] = starts_with(s, from, i);
    for (int step = 0; from != ALL && step < NARROWINGS && status == HD_OK; step++) {
        status = refit(job, s);
        use_within(s, s->median);
    }
    bool settled;
    return status == HD_OK ? settle(job, s, ROUNDS_WITH_NEW_LIMIT, &settled) : status;
}

/* Marks in `whole` the sampled points of the best start, or all if no start can be fitted. */
static hd_status choose_start(hd_job *job, search *sample, const size_t stride[2], search *whole)
{
    use_within(whole, INFINITY);
    double to_beat = INFINITY;
    for (start from = ALL; from < STARTS; from++) {
        hd_job attempt = hd_job_within(job);
        attempt.error = NULL;
        hd_status status = hd_job_end(&attempt, follow(&attempt, sample, from));
        if (status == HD_ENOMEM)
            return hd_no_memory(job);
        if (status != HD_OK || !(sample->median < to_beat))
            continue;
        to_beat = sample->median * (from == ALL ? CLEARLY_BETTER : 1);
        size_t nx = sample->map->nx;
        memset(whole->used, false, hd_map_points(whole->map) * sizeof *whole->used);
        for (size_t i = 0; i < hd_map_points(sample->map); i++)
            whole->used[i / nx * stride[1] * whole->map->nx + i % nx * stride[0]] = sample->used[i];
    }
    return HD_OK;
}

static size_t stride_along(size_t side, double wanted)
{
    return (size_t)fmax(fmin(wanted, (double)side / FEWEST_A_SIDE), 1);
}

hd_status hd_drop_outliers(hd_job *job, const hd_map *map, hd_form form, int rounds, bool *used,
                           bool *settled)
{
    search whole = {.form = form}, sample = {.form = form};
    size_t stride[2] = {1, 1};
    hd_status status = start_search(job, map, used, stride, &whole);
    if (status == HD_OK) {
        double surplus = (double)hd_map_range(job, whole.map).measured / SAMPLED;
        stride[1] = stride_along(map->ny, sqrt(surplus));
        stride[0] = stride_along(map->nx, surplus / (double)stride[1]);
        status = start_search(job, map, used, stride, &sample);
    }
    if (status == HD_OK)
        status = choose_start(job, &sample, stride, &whole);
    if (status == HD_OK)
        status = settle(job, &whole, rounds, settled);
    if (status == HD_OK)
        memcpy(used, whole.used, hd_map_points(map) * sizeof *used);
    end_search(&whole);
    end_search(&sample);
    return status;
}
