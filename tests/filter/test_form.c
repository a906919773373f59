#include "support/support.h"

#include <gsl/gsl_multifit.h>

#include "filter/level/polynomial.h"
#include "filter/operators.h"

/* The residuals of GSL's singular-value fit of plain powers, with one equation a point. */
static void subtract_slowly(hd_map *map, int degree)
{
    size_t n = hd_map_points(map), terms = (size_t)((degree + 1) * (degree + 2) / 2);
    gsl_matrix *powers = gsl_matrix_calloc(n + terms, terms);
    gsl_vector *z = gsl_vector_calloc(n + terms), *c = gsl_vector_alloc(terms);
    for (size_t p = 0; p < n; p++) {
        double x = hd_map_x(map, p) / map->dx / (double)map->nx - 0.5;
        double y = hd_map_y(map, p) / map->dy / (double)map->ny - 0.5;
        size_t t = 0;
        for (int i = 0; i <= degree && !isnan(map->z[p]); i++)
            for (int j = 0; i + j <= degree; j++)
                gsl_matrix_set(powers, p, t++, pow(x, i) * pow(y, j));
        gsl_vector_set(z, p, isnan(map->z[p]) ? 0 : map->z[p]);
    }
    gsl_multifit_linear_workspace *work = gsl_multifit_linear_alloc(n + terms, terms);
    gsl_matrix *covariance = gsl_matrix_alloc(terms, terms);
    double squares;
    size_t rank;
    gsl_multifit_linear_tsvd(powers, z, 1e-10, c, covariance, &squares, &rank, work);
    for (size_t p = 0; p < n; p++)
        for (size_t t = 0; t < terms; t++)
            map->z[p] -= gsl_matrix_get(powers, p, t) * gsl_vector_get(c, t);
    gsl_multifit_linear_free(work);
    gsl_matrix_free(covariance);
    gsl_matrix_free(powers);
    gsl_vector_free(z);
    gsl_vector_free(c);
}

static void equals_a_general_least_squares_fit(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 120; seed++) {
        int degree = (int)(seed % 6);
        hd_map *map = random_map(seed, 30, seed % 5 ? RANDOM_HOLES : 0), *expected;
        assert_ok(hd_map_copy(job, map, &expected));
        assert_ok(hd_remove_polynomial(job, map, degree));
        subtract_slowly(expected, degree);
        for (size_t i = 0; i < hd_map_points(map); i++)
            assert_near(map->z[i], expected->z[i], 1e-14);
        hd_map_free(map);
        hd_map_free(expected);
    }
}

static void a_polynomial_in_a_disc_far_above_zero_comes_out_flat(void **state)
{
    (void)state;
    for (int degree = 1; degree <= HD_MAX_DEGREE; degree++) {
        hd_map *map = new_map(90, 70, 1e-6, 2e-6), *flat;
        for (size_t i = 0; i < hd_map_points(map); i++) {
            double x = hd_map_x(map, i) / 30e-6 - 1, y = hd_map_y(map, i) / 60e-6 - 1;
            map->z[i] = hypot(x, y) < 1 ? 0.07 + 1e-4 * pow(0.3 + 0.6 * x - 0.4 * y, degree) : NAN;
        }
        hd_operator_seconds seconds;
        hd_operators operators = {.form_degree = degree, .s_filter = 8e-6};
        assert_ok(hd_scale_limit(job, map, &operators, &flat, &seconds));
        for (size_t i = 0; i < hd_map_points(map); i++)
            assert_near(flat->z[i], isnan(map->z[i]) ? NAN : 0, 0);
        hd_map_free(map);
        hd_map_free(flat);
    }
}

static void removing_the_mean_keeps_differences_of_floats(void **state)
{
    (void)state;
    hd_map *map = random_map(7, 60, 0), *centred;
    for (size_t i = 0; i < hd_map_points(map); i++)
        map->z[i] = (float)(map->z[i] + 1e-7);
    assert_ok(hd_map_copy(job, map, &centred));
    hd_remove_mean(job, centred);
    assert_near(hd_map_range(job, centred).mean, 0, 1e-20);
    for (size_t i = 1; i < hd_map_points(map); i++)
        assert_near(centred->z[i] - centred->z[i - 1], map->z[i] - map->z[i - 1], 0);
    hd_map_free(map);
    hd_map_free(centred);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(equals_a_general_least_squares_fit),
        cmocka_unit_test(a_polynomial_in_a_disc_far_above_zero_comes_out_flat),
        cmocka_unit_test(removing_the_mean_keeps_differences_of_floats),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
