#include "geometry/imperfections/polynomial.h"

enum {
    POWERS = HD_MAX_REFERENCE_DEGREE + 1,
    MOMENTS = 2 * HD_MAX_REFERENCE_DEGREE + 1,
    MOST_TERMS = POWERS * (POWERS + 1) / 2
};

/* A term is undetermined if the earlier ones leave only this share of its square. */
static const double UNDETERMINED = 1e-9;

/* Item [p][q] is the sum of x^p y^q times the weight, or times the weighted height. */
typedef struct {
    double of_weights[MOMENTS][MOMENTS], of_heights[POWERS][POWERS];
} moments;

/* From -1 to 1. */
static double coordinate(size_t index, size_t count)
{
    return (2 * (double)index + 1) / (double)count - 1;
}

static void add_row(const hd_map *map, const double *weight, size_t row, int degree, moments *m)
{
    double of_weights[MOMENTS] = {0}, of_heights[POWERS] = {0};
    for (size_t column = 0, i = row * map->nx; column < map->nx; column++, i++) {
        double x = coordinate(column, map->nx), term = weight[i];
        for (int p = 0; p <= 2 * degree && weight[i] > 0; p++, term *= x) {
            of_weights[p] += term;
            if (p <= degree)
                of_heights[p] += term * map->z[i];
        }
    }
    double y = coordinate(row, map->ny), term = 1;
    for (int q = 0; q <= 2 * degree; q++, term *= y)
        for (int p = 0; p + q <= 2 * degree; p++) {
            m->of_weights[p][q] += term * of_weights[p];
            if (p + q <= degree)
                m->of_heights[p][q] += term * of_heights[p];
        }
}

/* Gaussian elimination of the normal equations, with the terms in order of their degree. */
static void solve(const moments *m, int degree, double coefficients[POWERS][POWERS])
{
    int p[MOST_TERMS], q[MOST_TERMS], n = 0;
    for (int total = 0; total <= degree; total++)
        for (int k = 0; k <= total; k++, n++) {
            p[n] = total - k;
            q[n] = k;
        }
    double a[MOST_TERMS][MOST_TERMS], b[MOST_TERMS], inverse[MOST_TERMS];
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++)
            a[i][j] = m->of_weights[p[i] + p[j]][q[i] + q[j]];
        b[i] = m->of_heights[p[i]][q[i]];
    }
    for (int i = 0; i < n; i++) {
        double square = m->of_weights[p[i] + p[i]][q[i] + q[i]];
        inverse[i] = a[i][i] > UNDETERMINED * square ? 1 / a[i][i] : 0;
        for (int j = i + 1; j < n; j++) {
            double factor = a[j][i] * inverse[i];
            for (int k = i; k < n; k++)
                a[j][k] -= factor * a[i][k];
            b[j] -= factor * b[i];
        }
    }
    for (int i = n; i-- > 0;) {
        for (int j = i + 1; j < n; j++)
            b[i] -= a[i][j] * b[j];
        coefficients[p[i]][q[i]] = b[i] *= inverse[i];
    }
}

void hd_fit_weighted_polynomial(const hd_map *map, const double *weight, int degree, double *fit)
{
    HD_ASSERT(degree >= 0 && degree <= HD_MAX_REFERENCE_DEGREE);
    moments m = {0};
    double coefficients[POWERS][POWERS] = {0};
    for (size_t row = 0; row < map->ny; row++)
        add_row(map, weight, row, degree, &m);
    solve(&m, degree, coefficients);
    for (size_t row = 0; row < map->ny; row++) {
        double y = coordinate(row, map->ny), in_x[POWERS] = {0};
        for (int p = 0; p <= degree; p++)
            for (int q = degree - p; q >= 0; q--)
                in_x[p] = in_x[p] * y + coefficients[p][q];
        for (size_t column = 0; column < map->nx; column++) {
            double x = coordinate(column, map->nx), sum = 0;
            for (int p = degree; p >= 0; p--)
                sum = sum * x + in_x[p];
            fit[row * map->nx + column] = sum;
        }
    }
}
