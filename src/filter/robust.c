#include "filter/robust.h"

#include <math.h>

#include "base/memory.h"
#include "filter/gaussian.h"
#include "filter/median.h"
#include "filter/regression.h"

enum { MAX_ROUNDS = 300 };

/* Three standard deviations of normal residuals, in medians of their magnitude. */
static const double LIMIT_PER_MEDIAN = 4.4478;

/* Keeps a fit defined where every point within reach is rejected. */
static const double LEAST_WEIGHT = 1e-6;

/* The iteration ends when a round moves the mean surface by this share of the limit, as an rms.
   A plateau without roughness has almost no limit; a tenth of the mean residual stands in. */
static const double SETTLED = 2e-4;

/* The mean surface has left the measured one where this share of the Gaussian's weight falls on
   points that are rejected on one side. That is so in a groove half a cut-off wide. */
static const double ADRIFT = 0.8;

/* It matters if such places hold this share of the residuals' magnitude. */
static const double ADRIFT_MATTERS = 0.05;

typedef struct {
    size_t points, measured;
    int threads;
    double *z; /* scaled to at most 1 */
    double *residual, *work;
} iteration;

typedef struct {
    double change, magnitude; /* the rms change of the residuals, and their mean magnitude */
} progress;

/* Takes the residuals from the mean surface in `work`. */
static progress update_residuals(const iteration *it)
{
    progress parts[HD_PARTS], total = {0, 0};
#pragma omp parallel for num_threads(it->threads)
    for (size_t k = 0; k < HD_PARTS; k++) {
        progress part = {0, 0};
        for (size_t i = hd_part(it->points, k), end = hd_part(it->points, k + 1); i < end; i++) {
            double residual = it->z[i] - it->work[i], change = residual - it->residual[i];
            it->residual[i] = residual;
            if (!isnan(residual)) {
                part.change += change * change;
                part.magnitude += fabs(residual);
            }
        }
        parts[k] = part;
    }
    for (size_t k = 0; k < HD_PARTS; k++) {
        total.change += parts[k].change;
        total.magnitude += parts[k].magnitude;
    }
    double count = (double)it->measured;
    return (progress){sqrt(total.change / count), total.magnitude / count};
}

/* Tukey's biweight, into `work`. */
static void set_weights(const iteration *it, double limit)
{
    double inverse = 1 / limit;
#pragma omp parallel for simd num_threads(it->threads)
    for (size_t i = 0; i < it->points; i++) {
        double u = it->residual[i] * inverse, root = 1 - u * u, weight = root * fabs(root);
        it->work[i] = weight > LEAST_WEIGHT ? weight : LEAST_WEIGHT;
    }
}

/* Returns the limit beyond which it rejects a residual in the end, or NaN if it did not settle. */
static double iterate(hd_job *job, const hd_regression *regression, const iteration *it)
{
    set_weights(it, 1); /* the residuals start at zero */
    for (int round = 0; round < MAX_ROUNDS; round++) {
        hd_regress(job, regression, it->z, it->work, it->work);
        if (hd_is_cancelled(job))
            return NAN;
        progress now = update_residuals(it);
        /* On a plateau without roughness the median tends to zero, and would reject it. */
        double least = fmax(1e-2 * now.magnitude, 1e-7);
        double median = hd_median_magnitude(it->residual, it->points, it->work);
        double limit = fmax(LIMIT_PER_MEDIAN * median, least);
        if (round > 0 && now.change <= SETTLED * fmax(limit, now.magnitude / 10))
            return limit;
        set_weights(it, limit);
    }
    hd_warn(job, HD_DOUBT_FILTER_UNSETTLED,
            "The robust filter did not settle in %d rounds; its mean surface is uncertain.",
            MAX_ROUNDS);
    return NAN;
}

/* Rejected points do not pull, so a mean surface that has left the measured one can rest there. */
static hd_status warn_if_adrift(hd_job *job, const hd_map *map, const iteration *it, double limit,
                                double cutoff_m)
{
    hd_map side = {.nx = map->nx, .ny = map->ny, .dx = map->dx, .dy = map->dy, .z = it->work};
    for (size_t i = 0; i < it->points; i++) {
        double residual = it->residual[i];
        side.z[i] = isnan(residual) ? NAN : (double)((residual > limit) - (residual < -limit));
    }
    hd_status status = hd_gaussian_low_pass(job, &side, cutoff_m);
    if (status != HD_OK)
        return status;
    double all = 0, adrift = 0;
    for (size_t i = 0; i < it->points; i++) {
        all += isnan(it->residual[i]) ? 0 : fabs(it->residual[i]);
        adrift += fabs(side.z[i]) > ADRIFT ? fabs(it->residual[i]) : 0;
    }
    if (adrift > ADRIFT_MATTERS * all)
        hd_warn(job, HD_DOUBT_FILTER_UNSETTLED,
                "The robust filter's mean surface has left the measured one over half a cut-off "
                "or more; such places make %.0f %% of the deviation from it.",
                100 * adrift / all);
    return HD_OK;
}

hd_status hd_robust_low_pass(hd_job *job, hd_map *map, double cutoff_m)
{
    hd_range range = hd_map_range(job, map);
    double scale = range.max - range.min;
    if (!(scale > 0))
        return HD_OK;
    size_t n = hd_map_points(map);
    iteration it = {.points = n,
                    .measured = range.measured,
                    .threads = hd_threads_for(job, n),
                    .z = map->z,
                    .residual = hd_alloc_zero(n, sizeof(double)),
                    .work = hd_alloc(n, sizeof(double))};
    hd_regression *regression = NULL;
    hd_status status = it.residual && it.work ? hd_regression_new(job, map, cutoff_m, &regression)
                                              : hd_no_memory(job);
    if (status == HD_OK) {
        for (size_t i = 0; i < n; i++)
            map->z[i] = (map->z[i] - range.mean) / scale;
        double limit = iterate(job, regression, &it);
        status = isnan(limit) ? hd_checkpoint(job) : warn_if_adrift(job, map, &it, limit, cutoff_m);
    }
    if (status == HD_OK) {
        for (size_t i = 0; i < n; i++)
            map->z[i] = (map->z[i] - it.residual[i]) * scale + range.mean;
    }
    hd_regression_free(regression);
    free(it.residual);
    free(it.work);
    return status;
}
