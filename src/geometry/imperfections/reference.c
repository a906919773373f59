#include "geometry/imperfections/reference.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "filter/median.h"
#include "filter/regression.h"
#include "geometry/imperfections/polynomial.h"
#include "geometry/imperfections/regions.h"

static const double SIGMA_PER_MEDIAN = 1.4826;

/* In σ. What is left out stays in the residual while σ shrinks from stage to stage, so a Gaussian
   texture must not reach the seed. */
static const double SEED = 5.5;

/* Form that a stage cannot follow is greatest at the edges, and once it is left out there, no later
   stage can bridge it. So there a seed must stand so far out of all that a quadratic leaves. */
static const double BORDER_SEED = 10;

/* The width of the frame from which a second robust fit starts, as a share of each side. */
static const double FRAME = 0.1;

/* In σ: where Tukey's biweight ends. */
static const double REJECTED = 4.685;

/* A more supple stage must bring the misfit below this share of a stiffer one's. */
static const double WORTHWHILE = 0.8;

/* In σ: the greatest residual of some thousands of Gaussian cells. */
static const double USUAL_WORST = 4;

/* The weight with which a cell that is left out holds a regression to the stage before it. */
static const double BRIDGE_WEIGHT = 0.01;

/* The share of the waviness that a regression may miss, as at the edges. */
static const double WAVINESS_MISSED = 0.02;

enum { ROUNDS = 6, MEDIAN_ROUNDS = 6, BIWEIGHT_ROUNDS = 5 };

typedef struct {
    hd_job *job;
    const hd_map *cells;
    size_t count;
    hd_reference_limits limits;
    hd_region_set left_out;
    hd_map residual; /* its heights are one of the arrays */
    double *fit, *before, *weight, *work;
    double sigma, floor, least_misfit;
    double stiff_sigma; /* about the quadratic; 0 until that is fitted */
} fitting;

static bool is_used(const fitting *f, size_t i)
{
    return !isnan(f->cells->z[i]) && !(f->left_out.label && f->left_out.label[i]);
}

static void update_residual(fitting *f)
{
    for (size_t i = 0; i < f->count; i++) {
        f->residual.z[i] = f->cells->z[i] - f->fit[i];
        f->weight[i] = is_used(f, i) ? f->residual.z[i] : NAN;
    }
    f->sigma = fmax(SIGMA_PER_MEDIAN * hd_median_magnitude(f->weight, f->count, f->work), f->floor);
}

/* Sets *settled if about as many cells stand out as before. */
static hd_status leave_out(fitting *f, bool *settled)
{
    double before = (double)f->left_out.point_count;
    hd_status status =
        hd_find_outliers(f->job, &f->residual, SEED * f->sigma,
                         BORDER_SEED * fmax(f->sigma, f->stiff_sigma), f->sigma, &f->left_out);
    *settled = fabs((double)f->left_out.point_count - before) <= 0.02 * before;
    return status;
}

static void fit_evenly(fitting *f, int degree)
{
    for (size_t i = 0; i < f->count; i++)
        f->weight[i] = is_used(f, i);
    hd_fit_weighted_polynomial(f->cells, f->weight, degree, f->fit);
    update_residual(f);
}

static bool is_in_frame(const hd_map *cells, size_t i)
{
    size_t row = i / cells->nx;
    double x = ((double)(i % cells->nx) + 0.5) / (double)cells->nx;
    double y = ((double)row + 0.5) / (double)cells->ny;
    return fmin(fmin(x, 1 - x), fmin(y, 1 - y)) < FRAME;
}

/* A wide crater pulls a least-squares fit so far that it no longer stands out. Least absolute
   deviations come near enough for the biweight to let go of it. */
static void fit_robustly(fitting *f, int degree, bool from_frame)
{
    for (int round = 0; round < MEDIAN_ROUNDS + BIWEIGHT_ROUNDS; round++) {
        for (size_t i = 0; i < f->count; i++) {
            double u = round > 0 ? fabs(f->residual.z[i]) / f->sigma : 1;
            double root = fmax(1 - u * u / (REJECTED * REJECTED), 0);
            double weight = round >= MEDIAN_ROUNDS                    ? root * root
                            : from_frame && !is_in_frame(f->cells, i) ? 1e-6
                                                                      : 1 / fmax(u, 0.1);
            f->weight[i] = isnan(f->cells->z[i]) ? 0 : weight;
        }
        hd_fit_weighted_polynomial(f->cells, f->weight, degree, f->fit);
        update_residual(f);
    }
}

/* A quadratic can bend into a crater in the middle, so the fit also starts from the edges. */
static void fit_from_two_starts(fitting *f, int degree)
{
    fit_robustly(f, degree, false);
    double sigma = f->sigma;
    memcpy(f->before, f->fit, f->count * sizeof *f->fit);
    fit_robustly(f, degree, true);
    if (f->sigma < WORTHWHILE * sigma)
        return;
    memcpy(f->fit, f->before, f->count * sizeof *f->fit);
    update_residual(f);
}

static hd_status polynomial_stage(fitting *f, int degree)
{
    bool settled = false;
    hd_status status = HD_OK;
    if (degree <= 2) {
        fit_from_two_starts(f, degree);
        status = leave_out(f, &settled);
        settled = false;
    }
    for (int round = 0; round < ROUNDS && !settled && status == HD_OK; round++) {
        fit_evenly(f, degree);
        status = leave_out(f, &settled);
    }
    return status;
}

static hd_status regression_stage(fitting *f, double cutoff)
{
    hd_regression *regression = NULL;
    hd_status status = hd_regression_new(f->job, f->cells, cutoff, &regression);
    memcpy(f->before, f->fit, f->count * sizeof *f->fit);
    double scale = f->sigma;
    bool settled = false;
    for (int round = 0; round < ROUNDS && !settled && status == HD_OK; round++) {
        for (size_t i = 0; i < f->count; i++) {
            f->work[i] = is_used(f, i) ? (f->cells->z[i] - f->before[i]) / scale : 0;
            f->weight[i] = is_used(f, i) ? 1 : BRIDGE_WEIGHT;
        }
        hd_regress(f->job, regression, f->work, f->weight, f->weight);
        if ((status = hd_checkpoint(f->job)) != HD_OK)
            break;
        for (size_t i = 0; i < f->count; i++)
            f->fit[i] = f->before[i] + scale * f->weight[i];
        update_residual(f);
        status = leave_out(f, &settled);
    }
    hd_regression_free(regression);
    return status;
}

/* Waviness may be followed well but for a corner, which the median does not show. */
static double misfit_of(const fitting *f)
{
    double worst = 0;
    for (size_t i = 0; i < f->count && f->stiff_sigma * WORTHWHILE > f->sigma; i++)
        worst = is_used(f, i) ? fmax(worst, fabs(f->residual.z[i])) : worst;
    return hypot(fmax(f->sigma, worst / USUAL_WORST), f->limits.fine_sigma);
}

static void keep_if_better(fitting *f, int degree, double cutoff, hd_reference *best)
{
    double misfit = misfit_of(f);
    if (misfit >= WORTHWHILE * f->least_misfit)
        return;
    f->least_misfit = misfit;
    memcpy(best->values, f->fit, f->count * sizeof *f->fit);
    *best = (hd_reference){best->values, degree, cutoff, f->sigma, .error = f->floor};
}

static hd_status fit_stages(fitting *f, hd_reference *best)
{
    static const int degrees[] = {1, 2, 4, HD_MAX_REFERENCE_DEGREE};
    const hd_map *cells = f->cells;
    double side = fmax((double)cells->nx * cells->dx, (double)cells->ny * cells->dy);
    double least = f->limits.least_cutoff;
    hd_status status = HD_OK;
    f->least_misfit = INFINITY;
    for (size_t k = 0; k < HD_COUNT(degrees) && status == HD_OK; k++) {
        /* A polynomial follows about half as many waves as its degree. */
        if (degrees[k] > 2 && least * degrees[k] > 2 * side)
            break;
        status = polynomial_stage(f, degrees[k]);
        keep_if_better(f, degrees[k], 0, best);
        f->stiff_sigma = degrees[k] == 2 ? f->sigma : f->stiff_sigma;
    }
    f->floor = fmax(f->floor, WAVINESS_MISSED * f->stiff_sigma);
    int degree = best->degree;
    for (int halvings = (int)floor(log2(side / 2 / least)); halvings >= 0 && status == HD_OK;
         halvings--) {
        status = regression_stage(f, ldexp(least, halvings));
        keep_if_better(f, degree, ldexp(least, halvings), best);
    }
    return status;
}

hd_status hd_reference_fit(hd_job *job, const hd_map *cells, hd_reference_limits limits,
                           hd_reference *reference)
{
    size_t count = hd_map_points(cells);
    double *arrays = hd_alloc(count, 5 * sizeof *arrays);
    if (!arrays)
        return hd_no_memory(job);
    fitting f = {.job = job,
                 .cells = cells,
                 .count = count,
                 .limits = limits,
                 .residual = {cells->nx, cells->ny, cells->dx, cells->dy, .z = arrays},
                 .fit = arrays + count,
                 .before = arrays + 2 * count,
                 .weight = arrays + 3 * count,
                 .work = arrays + 4 * count,
                 .floor = limits.rounding};
    hd_status status = fit_stages(&f, reference);
    reference->border_seed = BORDER_SEED * f.stiff_sigma;
    hd_regions_clear(&f.left_out);
    free(arrays);
    return status;
}
