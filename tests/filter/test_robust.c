#include "support/support.h"

#include <gsl/gsl_linalg.h>
#include <gsl/gsl_statistics_double.h>

#include "filter/low_pass.h"
#include "filter/regression.h"

static hd_map *filtered(const hd_map *map, hd_filter_type type, double cutoff)
{
    hd_map *low;
    assert_ok(hd_map_copy(job, map, &low));
    assert_ok(hd_low_pass(job, low, &(hd_filter){type, cutoff, HD_ENDS_RENORMALISE}));
    return low;
}

/* The weighted fit of a quadratic round one point, by direct sums. */
static double direct_fit(const hd_map *map, const double *weight, size_t point, double cutoff)
{
    size_t terms = map->ny == 1 ? 3 : 6;
    double a[36] = {0}, b[6] = {0}, width = 0.73091342809 * cutoff;
    for (size_t i = 0; i < hd_map_points(map); i++) {
        double x = (hd_map_x(map, i) - hd_map_x(map, point)) / width;
        double y = (hd_map_y(map, i) - hd_map_y(map, point)) / width;
        double w = weight[i] * exp(-M_PI * (x * x + y * y)), p[] = {1, x, x * x, y, x * y, y * y};
        for (size_t s = 0; s < terms && !isnan(map->z[i]); s++) {
            b[s] += w * p[s] * map->z[i];
            for (size_t t = 0; t < terms; t++)
                a[s * terms + t] += w * p[s] * p[t];
        }
    }
    gsl_matrix_view matrix = gsl_matrix_view_array(a, terms, terms);
    gsl_vector_view vector = gsl_vector_view_array(b, terms);
    gsl_linalg_HH_svx(&matrix.matrix, &vector.vector);
    return b[0];
}

/* Normal noise of deviation 1, with single gaps and one patch missing. */
static hd_map *noise_with_holes(test_random *random, size_t nx, size_t ny)
{
    hd_map *map = new_map(nx, ny, 1e-6, ny == 1 ? 1e-6 : 1.3e-6);
    for (size_t i = 0; i < nx * ny; i++) {
        bool patch = i % nx > nx / 3 && i % nx < nx / 2 && i / nx <= ny / 4;
        map->z[i] = patch || random_below(random, 10) == 0 ? NAN : random_normal(random);
    }
    return map;
}

static void one_round_equals_the_direct_fit(void **state)
{
    (void)state;
    const struct {
        size_t nx, ny;
        double cutoff, tolerance;
    } cases[] = {{31, 23, 9e-6, 1e-8},    {17, 40, 200e-6, 1e-8},  {151, 110, 40e-6, 1e-4},
                 {203, 97, 100e-6, 1e-4}, {2001, 1, 250e-6, 1e-4}, {90, 131, 900e-6, 1e-6}};
    test_random random = {1};
    for (size_t c = 0; c < HD_COUNT(cases); c++) {
        hd_map *map = noise_with_holes(&random, cases[c].nx, cases[c].ny);
        size_t n = hd_map_points(map);
        double *weight = hd_alloc(2 * n, sizeof *weight), *mean = weight + n;
        require(weight);
        for (size_t i = 0; i < n; i++)
            weight[i] = random_uniform(&random);
        hd_regression *regression;
        assert_ok(hd_regression_new(job, map, cases[c].cutoff, &regression));
        hd_regress(job, regression, map->z, weight, mean);
        for (size_t k = 0; k < 80; k++) {
            size_t i = k < 3 ? k : k < 6 ? n + 2 - k : random_below(&random, n);
            if (!isnan(map->z[i]))
                assert_near(mean[i], direct_fit(map, weight, i, cases[c].cutoff),
                            cases[c].tolerance);
        }
        hd_regression_free(regression);
        free(weight);
        hd_map_free(map);
    }
}

/* The limit of the iteration is the fit under the biweights of its own residuals. */
static void the_result_solves_the_robust_equations(void **state)
{
    (void)state;
    test_random random = {2};
    for (size_t ny = 1; ny < 100; ny += 70) {
        hd_map *map = noise_with_holes(&random, ny == 1 ? 3000 : 113, ny);
        size_t n = hd_map_points(map), count = 0;
        double cutoff = ny == 1 ? 400e-6 : 50e-6, *weight = hd_alloc(n, sizeof *weight);
        require(weight);
        for (size_t i = 0; i < n; i += 7)
            map->z[i] -= 12 * random_uniform(&random);
        hd_map *low = filtered(map, HD_FILTER_ROBUST, cutoff);
        for (size_t i = 0; i < n; i++)
            if (!isnan(map->z[i]))
                weight[count++] = fabs(map->z[i] - low->z[i]);
        double limit = 4.4478 * gsl_stats_median(weight, 1, count);
        for (size_t i = 0; i < n; i++)
            weight[i] = pow(fmax(0, 1 - pow((map->z[i] - low->z[i]) / limit, 2)), 2);
        for (size_t i = 0; i < n; i += 53)
            assert_near(low->z[i], isnan(map->z[i]) ? NAN : direct_fit(map, weight, i, cutoff),
                        3e-3);
        free(weight);
        hd_map_free(map);
        hd_map_free(low);
    }
}

static void half_passes_at_the_cut_off(void **state)
{
    (void)state;
    hd_map *map = new_map(241, 301, 1e-6, 0.8e-6), *ones = new_map(241, 301, 1, 1);
    hd_regression *regression;
    assert_ok(hd_regression_new(job, map, 48e-6, &regression));
    for (int degrees = 0; degrees <= 90; degrees += 45) {
        for (size_t i = 0; i < hd_map_points(map); i++) {
            double along = (hd_map_x(map, i) - 120e-6) * cos(degrees * M_PI / 180) +
                           (hd_map_y(map, i) - 120e-6) * sin(degrees * M_PI / 180);
            map->z[i] = cos(2 * M_PI * along / 48e-6);
            ones->z[i] = 1;
        }
        hd_regress(job, regression, map->z, ones->z, ones->z);
        assert_near(ones->z[150 * 241 + 120], 0.5, 1e-5);
    }
    hd_regression_free(regression);
    hd_map_free(map);
    hd_map_free(ones);
}

/* Also where the points are too few to determine a quadratic, and nearly so where they form one
   diagonal line. */
static void quadratics_pass_everywhere(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 24; seed++) {
        hd_map *map = random_map(seed, seed % 2 ? 120 : 9, RANDOM_HOLES);
        for (size_t i = 0; i < hd_map_points(map); i++) {
            size_t row = i / map->nx, column = i % map->nx;
            double x = (double)column / (double)map->nx, y = (double)row / (double)map->ny;
            bool gone = isnan(map->z[i]) || (seed % 3 == 0 && row != column);
            map->z[i] = gone ? NAN : 5 + x - y + x * x - 2 * x * y + 0.3 * y * y;
        }
        hd_map *low = filtered(map, HD_FILTER_ROBUST, map->dx * (double)(3 + 4 * seed));
        for (size_t i = 0; i < hd_map_points(map); i++)
            assert_near(low->z[i], map->z[i], seed % 3 == 0 ? 1e-3 : 1e-9);
        hd_map_free(map);
        hd_map_free(low);
    }
}

static double plateau(const hd_map *map, size_t i)
{
    return 0.3e-6 * sin(2 * M_PI * hd_map_x(map, i) / 1500e-6);
}

/* Two families of V-grooves, 2 µm deep and 10 µm wide, cross a wavy plateau. */
static hd_map *honed(double roughness)
{
    hd_map *map = new_map(400, 300, 1e-6, 1.25e-6);
    test_random random = {3};
    for (size_t i = 0; i < hd_map_points(map); i++) {
        double depth = 0;
        for (int side = -1; side <= 1; side += 2) {
            double across = hd_map_y(map, i) * cos(0.4) + side * hd_map_x(map, i) * sin(0.4);
            depth = fmax(depth, 2e-6 * (1 - fabs(remainder(across, 90e-6)) / 5e-6));
        }
        map->z[i] = plateau(map, i) - depth + roughness * random_normal(&random);
    }
    return map;
}

/* The mean surface less the plateau. */
static hd_range departure(const hd_map *map, hd_filter_type type)
{
    hd_map *low = filtered(map, type, 150e-6);
    for (size_t i = 0; i < hd_map_points(map); i++)
        low->z[i] -= plateau(map, i);
    hd_range range = hd_map_range(job, low);
    hd_map_free(low);
    return range;
}

static void stays_on_a_honed_plateau_where_the_gaussian_sags(void **state)
{
    (void)state;
    for (int rough = 0; rough <= 1; rough++) {
        fresh_job();
        hd_map *map = honed(rough * 30e-9);
        hd_range gaussian = departure(map, HD_FILTER_GAUSSIAN);
        hd_range robust = departure(map, HD_FILTER_ROBUST);
        /* The grooves' volume per area: 2 × (2 µm × 5 µm / 90 µm), less their crossings. */
        assert_near(gaussian.mean, -0.21e-6, 0.02e-6);
        assert_near(robust.mean, 0, 1e-9);
        assert_near(fmax(robust.max, -robust.min), 0, rough ? 15e-9 : 2e-9);
        assert_int_equal(job->doubts.sentences.count, 0);
        hd_map_free(map);
    }
}

static void threads_do_not_change_the_result(void **state)
{
    (void)state;
    hd_map *map = honed(30e-9);
    job->threads = 1;
    hd_map *one = filtered(map, HD_FILTER_ROBUST, 150e-6);
    job->threads = 3;
    hd_map *three = filtered(map, HD_FILTER_ROBUST, 150e-6);
    assert_memory_equal(one->z, three->z, hd_map_points(map) * sizeof(double));
    fresh_job();
    hd_map_free(map);
    hd_map_free(one);
    hd_map_free(three);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_round_equals_the_direct_fit),
        cmocka_unit_test(the_result_solves_the_robust_equations),
        cmocka_unit_test(half_passes_at_the_cut_off),
        cmocka_unit_test(quadratics_pass_everywhere),
        cmocka_unit_test(stays_on_a_honed_plateau_where_the_gaussian_sags),
        cmocka_unit_test(threads_do_not_change_the_result),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
