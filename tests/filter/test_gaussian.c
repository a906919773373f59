#include "support/support.h"

#include "filter/convolve.h"
#include "filter/gaussian.h"
#include "filter/low_pass.h"
#include "filter/operators.h"
#include "filter/wide_gaussian.h"

/* The amplitude that is left of a plane wave, at the centre of a map of prime size. */
static double gain(double cutoff, double wavelength, double angle, bool high_pass)
{
    hd_map *map = new_map(211, 173, 1e-6, 0.8e-6);
    for (size_t y = 0; y < map->ny; y++) {
        for (size_t x = 0; x < map->nx; x++) {
            double along =
                ((double)x - 105) * map->dx * cos(angle) + ((double)y - 86) * map->dy * sin(angle);
            map->z[y * map->nx + x] = cos(2 * M_PI * along / wavelength);
        }
    }
    hd_filter filter = {HD_FILTER_GAUSSIAN, cutoff, HD_ENDS_RENORMALISE};
    assert_ok((high_pass ? hd_high_pass : hd_low_pass)(job, map, &filter));
    double centre = map->z[86 * map->nx + 105];
    hd_map_free(map);
    return centre;
}

static void half_passes_at_the_cut_off(void **state)
{
    (void)state;
    const double cutoffs[] = {2.5e-6, 3e-6, 5e-6, 11.9e-6, 12e-6, 40e-6};
    for (size_t i = 0; i < HD_COUNT(cutoffs); i++) {
        double cutoff = cutoffs[i], tolerance = cutoff < 8e-6 ? 1e-4 : 1e-7;
        for (int degrees = 0; degrees <= 90; degrees += 30) {
            double angle = degrees * M_PI / 180;
            assert_near(gain(cutoff, cutoff, angle, false), 0.5, tolerance);
            assert_near(gain(cutoff, 2 * cutoff, angle, false), exp2(-0.25), tolerance);
            assert_near(gain(cutoff, 2 * cutoff, angle, true), 1 - exp2(-0.25), tolerance);
        }
    }
}

static double weighted_mean(const hd_map *map, size_t point, double cutoff)
{
    double sum = 0, weights = 0, width = 0.46971863934982566 * cutoff;
    for (size_t i = 0; i < hd_map_points(map); i++) {
        double r =
            hypot(hd_map_x(map, i) - hd_map_x(map, point), hd_map_y(map, i) - hd_map_y(map, point));
        double weight = exp(-M_PI * r * r / (width * width));
        if (!isnan(map->z[i])) {
            sum += weight * map->z[i];
            weights += weight;
        }
    }
    return isnan(map->z[point]) ? NAN : sum / weights;
}

static void equals_the_direct_weighted_mean(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 30; seed++) {
        hd_map *map = random_map(seed, 37, seed % 3 ? RANDOM_HOLES : 0), *smooth;
        double cutoff = fmax(map->dx, map->dy) * (12 + 3 * (double)seed);
        assert_ok(hd_map_copy(job, map, &smooth));
        assert_ok(hd_gaussian_low_pass(job, smooth, cutoff));
        for (size_t i = 0; i < hd_map_points(map); i += 3)
            assert_near(smooth->z[i], weighted_mean(map, i, cutoff), 1e-17);
        hd_map_free(map);
        hd_map_free(smooth);
    }
}

/* Several strips and tiles, with a ragged last one of each. */
static void a_wide_high_pass_is_the_same_everywhere(void **state)
{
    (void)state;
    for (int trial = 0; trial < 4; trial++) {
        test_random random = {(uint64_t)trial};
        hd_map *map = new_map(531, 77, 1e-6, 1.7e-6), *first = NULL, *got;
        size_t n = hd_map_points(map);
        for (size_t i = 0; i < n; i++)
            map->z[i] = trial % 2 && random_below(&random, 9) == 0 ? NAN : random_normal(&random);
        hd_filter filter = {HD_FILTER_GAUSSIAN, trial < 2 ? 47e-6 : 900e-6, HD_ENDS_RENORMALISE};
        require(hd_gaussian_is_wide(map, filter.index_m));
        for (hd_job each = hd_job_start(1, &test_error); each.threads < 4; each.threads++) {
            each.isa = each.threads - 1 < (int)job->isa ? (hd_isa)(each.threads - 1) : job->isa;
            assert_ok(hd_map_copy(job, map, &got));
            assert_ok(hd_high_pass(&each, got, &filter));
            first = first ? first : hd_map_share(got);
            for (size_t i = 0; i < n; i++)
                assert_near(got->z[i], first->z[i], 0);
            hd_map_free(got);
        }
        require(first);
        for (size_t i = n - 1; i < n; i -= 2153)
            assert_near(first->z[i], map->z[i] - weighted_mean(map, i, filter.index_m), 1e-12);
        hd_map_free(first);
        hd_map_free(map);
    }
}

static void nothing_wraps_round(void **state)
{
    (void)state;
    for (int spacings = 1; spacings < 40; spacings += 2) {
        hd_map *map = new_map(128, 97, 1, 1);
        map->z[0] = 1;
        assert_ok(hd_gaussian_low_pass(job, map, spacings));
        assert_true(map->z[0] > 1e-3);
        assert_near(map->z[127], 0, 1e-15);
        assert_near(map->z[96 * map->nx], 0, 1e-15);
        hd_map_free(map);
    }
}

static void a_lopsided_kernel_points_forwards(void **state)
{
    (void)state;
    double weight[] = {0, 0, 1}, z[] = {1, 2, 3, 4, 5, 6};
    assert_ok(hd_convolve_rows(job, z, 3, 2, &(hd_kernel){1, weight}));
    assert_ok(hd_convolve_columns(job, z, 3, 2, &(hd_kernel){1, weight}));
    for (size_t i = 0; i < 6; i++)
        assert_near(z[i], i < 2 ? 5.0 + (double)i : 0, 1e-14);
}

static void auto_is_the_least_index_over_three_spacings(void **state)
{
    (void)state;
    const double cases[][3] = {{2.28e-6, 1e-6, 8e-6},
                               {1e-7, 1e-6, 5e-6},
                               {3e-6, 3e-6, 1e-5},
                               {7e-7, 7e-7, 2.5e-6},
                               {0.8e-6f / 3, 1e-9, 8e-7}};
    for (size_t i = 0; i < HD_COUNT(cases); i++) {
        hd_map *map = new_map(4, 3, cases[i][0], cases[i][1]);
        hd_operators operators = {.s_filter = HD_AUTO_INDEX};
        hd_operators_resolve(&operators, map);
        assert_near(operators.s_filter, cases[i][2], 0);
        hd_map_free(map);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(half_passes_at_the_cut_off),
        cmocka_unit_test(equals_the_direct_weighted_mean),
        cmocka_unit_test(a_wide_high_pass_is_the_same_everywhere),
        cmocka_unit_test(nothing_wraps_round),
        cmocka_unit_test(a_lopsided_kernel_points_forwards),
        cmocka_unit_test(auto_is_the_least_index_over_three_spacings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
