/* The basis is P_i(x) P_j(y), Legendre polynomials over the box round the measured points. It is
   nearly orthogonal there, so the normal equations are well conditioned, and it is separable, so
   their sums cost a few operations a point. */
#include "filter/level/polynomial.h"

#include <gsl/gsl_linalg.h>
#include <math.h>
#include <string.h>

#include "base/assert.h"
#include "base/memory.h"
#include "map/sums.h"

enum { MAX_ORDERS = HD_MAX_DEGREE + 1, MAX_TERMS = MAX_ORDERS * (MAX_ORDERS + 1) / 2 };

typedef struct {
    size_t orders, terms;
    size_t order_x[MAX_TERMS], order_y[MAX_TERMS];
    size_t x0, x1, y0, y1; /* the box, without its upper ends */
    size_t nx;
    double *px, *py;  /* P_i is px[i * nx + x] at column x, and py[y * orders + i] at row y */
    size_t *measured; /* points in each row */
    double *row_sums; /* orders × orders for each row */
    double *gram;     /* terms × terms */
} polynomial_fit;

static void lower(const hd_job *job, hd_map *map, double by)
{
    size_t n = hd_map_points(map);
#pragma omp parallel for simd num_threads(hd_threads_for(job, n))
    for (size_t i = 0; i < n; i++)
        map->z[i] -= by;
}

/* Returns the number of measured points. `whole`, unless it is NULL, moves along. */
static size_t centre(const hd_job *job, hd_map *map, hd_map *whole)
{
    hd_range range = hd_map_range(job, map);
    double largest = fmax(fabs(range.min), fabs(range.max));
    if (!(largest > 0))
        return range.measured;
    /* Without its last bit the mean subtracts exactly from any height of fewer digits. */
    double step = 2 * (nextafter(largest, INFINITY) - largest);
    double mean = range.min == range.max ? range.min : round(range.mean / step) * step;
    lower(job, map, mean);
    if (whole)
        lower(job, whole, mean);
    return range.measured;
}

void hd_remove_mean(const hd_job *job, hd_map *map)
{
    centre(job, map, NULL);
}

static void find_box(const hd_job *job, const hd_map *map, bool complete, polynomial_fit *fit)
{
    size_t nx = map->nx, x0 = nx, x1 = 0, y0 = map->ny, y1 = 0;
#pragma omp parallel for num_threads(hd_threads_for(job, hd_map_points(map))) reduction(min        \
                                                                                        : x0, y0)  \
    reduction(max                                                                                  \
              : x1, y1)
    for (size_t y = 0; y < map->ny; y++) {
        const double *row = map->z + y * nx;
        size_t measured = complete ? nx : (size_t)hd_tally_of(row, nx, 0).count, first = 0,
               end = nx;
        fit->measured[y] = measured;
        if (measured == 0)
            continue;
        while (isnan(row[first]))
            first++;
        while (isnan(row[end - 1]))
            end--;
        x0 = first < x0 ? first : x0;
        x1 = end > x1 ? end : x1;
        y0 = y < y0 ? y : y0;
        y1 = y + 1 > y1 ? y + 1 : y1;
    }
    fit->x0 = x0;
    fit->x1 = x1;
    fit->y0 = y0;
    fit->y1 = y1;
}

/* At all `places`, though the polynomials span only those from `first` to `end`. */
static void tabulate_legendre(double *table, size_t per_place, size_t per_order, size_t orders,
                              size_t places, size_t first, size_t end)
{
    for (size_t at = 0; at < places; at++) {
        double from_first = (double)at - (double)first;
        double u = end - first > 1 ? 2 * from_first / (double)(end - first - 1) - 1 : 0;
        double p[MAX_ORDERS] = {1, u};
        for (size_t i = 2; i < orders; i++)
            p[i] = ((double)(2 * i - 1) * u * p[i - 1] - (double)(i - 1) * p[i - 2]) / (double)i;
        for (size_t i = 0; i < orders; i++)
            table[at * per_place + i * per_order] = p[i];
    }
}

/* sums[i * orders + k] = the sum of P_i P_k over the measured points of `row`, or all if NULL. */
static void sum_products(const polynomial_fit *fit, const double *row, double *sums)
{
    size_t orders = fit->orders;
    for (size_t i = 0; i < orders; i++) {
        for (size_t k = 0; k <= i; k++) {
            double sum = 0;
            for (size_t x = fit->x0; x < fit->x1; x++)
                if (!row || !isnan(row[x]))
                    sum += fit->px[i * fit->nx + x] * fit->px[k * fit->nx + x];
            sums[i * orders + k] = sum;
            sums[k * orders + i] = sum;
        }
    }
}

static void build_gram(const hd_job *job, const hd_map *map, polynomial_fit *fit)
{
    size_t orders = fit->orders, terms = fit->terms, square = orders * orders;
    double complete[MAX_ORDERS * MAX_ORDERS];
    sum_products(fit, NULL, complete);
#pragma omp parallel for num_threads(hd_threads_for(job, hd_map_points(map))) schedule(dynamic, 16)
    for (size_t y = fit->y0; y < fit->y1; y++) {
        if (fit->measured[y] == fit->x1 - fit->x0)
            memcpy(fit->row_sums + y * square, complete, square * sizeof(double));
        else
            sum_products(fit, map->z + y * map->nx, fit->row_sums + y * square);
    }
    for (size_t y = fit->y0; y < fit->y1; y++) {
        const double *sums = fit->row_sums + y * square, *py = fit->py + y * orders;
        for (size_t s = 0; s < terms; s++)
            for (size_t t = 0; t < terms; t++)
                fit->gram[s * terms + t] += sums[fit->order_x[s] * orders + fit->order_x[t]] *
                                            py[fit->order_y[s]] * py[fit->order_y[t]];
    }
}

/* The sum of z times each term. */
static void project(const hd_job *job, const hd_map *map, polynomial_fit *fit, double *moments)
{
    size_t orders = fit->orders;
#pragma omp parallel for num_threads(hd_threads_for(job, hd_map_points(map)))
    for (size_t y = fit->y0; y < fit->y1; y++) {
        const double *row = map->z + y * map->nx;
        for (size_t i = 0; i < orders; i++)
            fit->row_sums[y * orders + i] = hd_sum_of_products(
                row + fit->x0, fit->px + i * fit->nx + fit->x0, fit->x1 - fit->x0);
    }
    for (size_t t = 0; t < fit->terms; t++) {
        moments[t] = 0;
        for (size_t y = fit->y0; y < fit->y1; y++)
            moments[t] +=
                fit->row_sums[y * orders + fit->order_x[t]] * fit->py[y * orders + fit->order_y[t]];
    }
}

static void subtract(const hd_job *job, hd_map *map, const polynomial_fit *fit,
                     const double *coefficients)
{
    size_t orders = fit->orders;
#pragma omp parallel for num_threads(hd_threads_for(job, hd_map_points(map)))
    for (size_t y = 0; y < map->ny; y++) {
        double along_row[MAX_ORDERS] = {0}, *row = map->z + y * map->nx;
        for (size_t t = 0; t < fit->terms; t++)
            along_row[fit->order_x[t]] += coefficients[t] * fit->py[y * orders + fit->order_y[t]];
        for (size_t i = 0; i < orders; i++) {
            const double *p = fit->px + i * fit->nx, factor = along_row[i];
#pragma omp simd
            for (size_t x = 0; x < fit->nx; x++)
                row[x] -= factor * p[x];
        }
    }
}

/* Pivoted QR finds the rank, and on views it neither allocates nor fails. */
static void solve_and_subtract(const hd_job *job, hd_map *map, polynomial_fit *fit, hd_map *whole)
{
    size_t terms = fit->terms, order[MAX_TERMS];
    enum { TAU, NORMS, MOMENTS, COEFFICIENTS, RESIDUAL, VECTORS };
    double store[VECTORS][MAX_TERMS];
    gsl_matrix_view gram = gsl_matrix_view_array(fit->gram, terms, terms);
    gsl_vector_view tau = gsl_vector_view_array(store[TAU], terms);
    gsl_vector_view norms = gsl_vector_view_array(store[NORMS], terms);
    gsl_vector_view moments = gsl_vector_view_array(store[MOMENTS], terms);
    gsl_vector_view coefficients = gsl_vector_view_array(store[COEFFICIENTS], terms);
    gsl_vector_view residual = gsl_vector_view_array(store[RESIDUAL], terms);
    gsl_permutation pivots = {terms, order};
    int sign;
    gsl_linalg_QRPT_decomp(&gram.matrix, &tau.vector, &pivots, &sign, &norms.vector);
    size_t rank = 1;
    while (rank < terms && fabs(fit->gram[rank * terms + rank]) > 1e-13 * fabs(fit->gram[0]))
        rank++;

    /* A second round on the residual wins back what poor conditioning cost. */
    double spread = fabs(fit->gram[0] / fit->gram[(rank - 1) * (terms + 1)]);
    for (int round = spread > 100 ? 2 : 1; round > 0; round--) {
        project(job, map, fit, store[MOMENTS]);
        gsl_linalg_QRPT_lssolve2(&gram.matrix, &tau.vector, &pivots, &moments.vector, rank,
                                 &coefficients.vector, &residual.vector);
        subtract(job, map, fit, store[COEFFICIENTS]);
        if (whole)
            subtract(job, whole, fit, store[COEFFICIENTS]);
    }
}

hd_status hd_remove_polynomial_of(hd_job *job, hd_map *part, int degree, hd_map *whole)
{
    bool complete = centre(job, part, whole) == hd_map_points(part);
    if (degree < 1)
        return HD_OK;
    HD_ASSERT(degree <= HD_MAX_DEGREE);
    polynomial_fit fit = {.orders = (size_t)degree + 1, .nx = part->nx};
    for (size_t i = 0; i < fit.orders; i++) {
        for (size_t j = 0; i + j < fit.orders; j++, fit.terms++) {
            fit.order_x[fit.terms] = i;
            fit.order_y[fit.terms] = j;
        }
    }
    fit.px = hd_alloc(part->nx, fit.orders * sizeof(double));
    fit.py = hd_alloc(part->ny, fit.orders * sizeof(double));
    fit.measured = hd_alloc(part->ny, sizeof(size_t));
    fit.row_sums = hd_alloc(part->ny, fit.orders * fit.orders * sizeof(double));
    fit.gram = hd_alloc_zero(fit.terms * fit.terms, sizeof(double));
    bool ready = fit.px && fit.py && fit.measured && fit.row_sums && fit.gram;
    if (ready)
        find_box(job, part, complete, &fit);
    if (ready && fit.x1 > fit.x0) {
        tabulate_legendre(fit.px, 1, fit.nx, fit.orders, part->nx, fit.x0, fit.x1);
        tabulate_legendre(fit.py, fit.orders, 1, fit.orders, part->ny, fit.y0, fit.y1);
        build_gram(job, part, &fit);
        solve_and_subtract(job, part, &fit, whole);
    }
    free(fit.px);
    free(fit.py);
    free(fit.measured);
    free(fit.row_sums);
    free(fit.gram);
    return ready ? HD_OK : hd_no_memory(job);
}

hd_status hd_remove_polynomial(hd_job *job, hd_map *map, int degree)
{
    return hd_remove_polynomial_of(job, map, degree, NULL);
}
