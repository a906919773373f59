/* The spline, morphological and median filters, and the treatment of ends. */
#include "support/support.h"

#include <gsl/gsl_linalg.h>
#include <gsl/gsl_sort_double.h>

#include "filter/low_pass.h"
#include "filter/median.h"

static hd_map *copy_of(const hd_map *map)
{
    hd_map *copy;
    assert_ok(hd_map_copy(job, map, &copy));
    return copy;
}

/* Frees both. */
static void assert_same_heights(hd_map *got, hd_map *expected, double tolerance)
{
    for (size_t i = 0; i < hd_map_points(got); i++)
        assert_near(got->z[i], expected->z[i], tolerance);
    hd_map_free(got);
    hd_map_free(expected);
}

/* Every fourth is a profile. */
static hd_map *sample_map(uint64_t seed)
{
    hd_map *map = random_map(seed, 24, (unsigned)seed % 3);
    if (seed % 4 == 3) {
        map->nx = hd_map_points(map) < 60 ? hd_map_points(map) : 60;
        map->ny = 1;
        map->dy = map->dx;
    }
    return map;
}

/* Solves (W + a^4 D'D) w = W z as a full matrix. */
static void dense_spline(double *z, size_t n, size_t step, double cutoff_px)
{
    double matrix[60 * 60] = {0}, w[60], a = 1 / (2 * sin(M_PI / cutoff_px));
    const double difference[] = {1, -2, 1};
    size_t measured = 0;
    for (size_t i = 0; i < n; i++) {
        bool present = !isnan(z[i * step]);
        measured += present;
        matrix[i * n + i] += present;
        w[i] = present ? z[i * step] : 0;
        for (size_t k = 0; k < 9 && i + 2 < n; k++)
            matrix[(i + k / 3) * n + i + k % 3] +=
                pow(a, 4) * difference[k / 3] * difference[k % 3];
    }
    if (measured < 3)
        return;
    gsl_matrix_view left = gsl_matrix_view_array(matrix, n, n);
    gsl_vector_view right = gsl_vector_view_array(w, n);
    gsl_linalg_HH_svx(&left.matrix, &right.vector);
    for (size_t i = 0; i < n; i++)
        z[i * step] = isnan(z[i * step]) ? NAN : w[i];
}

static void the_spline_solves_its_equations(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 40; seed++) {
        hd_map *map = sample_map(seed), *expected = copy_of(map);
        double cutoff = fmax(map->dx, map->dy) * (double)(3 + seed % 19);
        assert_ok(hd_low_pass(job, map, &(hd_filter){HD_FILTER_SPLINE, cutoff, 0}));
        for (size_t y = 0; y < map->ny; y++)
            dense_spline(expected->z + y * map->nx, map->nx, 1, cutoff / map->dx);
        for (size_t x = 0; x < map->nx; x++)
            dense_spline(expected->z + x, map->ny, map->nx, cutoff / map->dy);
        assert_same_heights(map, expected, 1e-14);
    }
}

static void the_spline_passes_half_at_any_cut_off(void **state)
{
    (void)state;
    for (size_t cutoff = 8; cutoff <= 8000; cutoff *= 10) {
        hd_map *map = new_map(10 * cutoff + 1, 1, 1, 1);
        for (size_t i = 0; i < map->nx; i++)
            map->z[i] = cos(2 * M_PI * (double)i / (double)cutoff);
        assert_ok(hd_low_pass(job, map, &(hd_filter){HD_FILTER_SPLINE, (double)cutoff, 0}));
        assert_near(map->z[5 * cutoff], 0.5, 1e-7);
        hd_map_free(map);
    }
}

/* A dilation for `sign` 1 and an erosion for -1, over all pairs of points. */
static void direct_envelope(hd_map *map, double sign, double radius, bool flat)
{
    hd_map *source = copy_of(map);
    for (size_t i = 0; i < hd_map_points(map); i++) {
        for (size_t j = 0; j < hd_map_points(map) && !isnan(map->z[i]); j++) {
            double x = hd_map_x(map, i) - hd_map_x(map, j), y = hd_map_y(map, i) - hd_map_y(map, j);
            double rest = radius * radius - x * x - y * y;
            if (rest >= 0)
                map->z[i] = sign * fmax(sign * map->z[i],
                                        sign * source->z[j] + (flat ? 0 : sqrt(rest) - radius));
        }
    }
    hd_map_free(source);
}

static void envelopes_equal_the_direct_ones(void **state)
{
    (void)state;
    test_random random = {4};
    for (uint64_t seed = 0; seed < 160; seed++) {
        hd_map *map = sample_map(seed), *expected = copy_of(map);
        hd_filter_type type = HD_FILTER_CLOSING_BALL + random_below(&random, 4);
        bool flat = type == HD_FILTER_CLOSING_FLAT || type == HD_FILTER_OPENING_FLAT;
        double sign = type == HD_FILTER_CLOSING_BALL || type == HD_FILTER_CLOSING_FLAT ? 1 : -1;
        double radius = map->dx * 0.5 * pow(flat ? 40 : 400, random_uniform(&random));
        assert_ok(hd_low_pass(job, map, &(hd_filter){type, flat ? 2 * radius : radius, 0}));
        direct_envelope(expected, sign, radius, flat);
        direct_envelope(expected, -sign, radius, flat);
        assert_same_heights(map, expected, 1e-17);
    }
}

static void a_ball_sinks_into_a_slot_by_its_sagitta(void **state)
{
    (void)state;
    hd_map *map = new_map(101, 7, 1, 2);
    for (size_t i = 0; i < hd_map_points(map); i++)
        map->z[i] = fabs(hd_map_x(map, i) - 50) < 7 ? -10 : 0;
    assert_ok(hd_low_pass(job, map, &(hd_filter){HD_FILTER_CLOSING_BALL, 25, 0}));
    assert_near(map->z[3 * 101 + 50], 24 - 25, 1e-12); /* 7, 24, 25 is a right triangle */
    hd_map_free(map);
}

static double sorted_median(double *values, size_t count)
{
    gsl_sort(values, 1, count);
    return count ? (values[(count - 1) / 2] + values[count / 2]) / 2 : 0;
}

static void medians_equal_those_by_sorting(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 40; seed++) {
        hd_map *map = sample_map(seed), *expected = copy_of(map);
        size_t n = hd_map_points(map), radius = 1 + seed % 5, count = 0, changed;
        double values[25 * 25];
        for (size_t i = 0; i < n; i++)
            if (!isnan(map->z[i]))
                values[count++] = fabs(map->z[i]);
        double magnitude = sorted_median(values, count);
        assert_near(hd_median_magnitude(map->z, n, values), magnitude, 0);
        for (size_t i = 0; i < n; i++) {
            count = 0;
            for (size_t j = 0; j < n; j++)
                if (fabs(hd_map_x(map, i) - hd_map_x(map, j)) / map->dx < (double)radius + 0.5 &&
                    fabs(hd_map_y(map, i) - hd_map_y(map, j)) / map->dy < (double)radius + 0.5 &&
                    !isnan(map->z[j]))
                    values[count++] = map->z[j];
            expected->z[i] = isnan(map->z[i]) ? NAN : sorted_median(values, count);
        }
        assert_ok(hd_median_filter(job, map, 2 * radius + 1, &changed));
        assert_same_heights(map, expected, 1e-20);
    }
}

/* Mirroring continues a cosine that ends on crests, and point reflection a sine on a slope that
   ends on nodes. The gain is then right up to the corners. */
static void reflections_continue_waves(void **state)
{
    (void)state;
    for (hd_ends ends = HD_ENDS_REFLECT; ends <= HD_ENDS_POINT_REFLECT; ends++) {
        hd_map *map = new_map(81, 41, 1, 2), *expected = copy_of(map);
        for (size_t i = 0; i < hd_map_points(map); i++) {
            double x = 2 * M_PI * hd_map_x(map, i) / 40, y = 2 * M_PI * hd_map_y(map, i) / 40;
            double wave = ends == HD_ENDS_REFLECT ? cos(x) + cos(y) : sin(x) + sin(y);
            double slope = ends == HD_ENDS_REFLECT ? 0 : x - 2 * y;
            map->z[i] = slope + wave;
            expected->z[i] = slope + wave / 2;
        }
        assert_ok(hd_low_pass(job, map, &(hd_filter){HD_FILTER_GAUSSIAN, 40, ends}));
        assert_same_heights(map, expected, 1e-10);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_spline_solves_its_equations),
        cmocka_unit_test(the_spline_passes_half_at_any_cut_off),
        cmocka_unit_test(envelopes_equal_the_direct_ones),
        cmocka_unit_test(a_ball_sinks_into_a_slot_by_its_sagitta),
        cmocka_unit_test(medians_equal_those_by_sorting),
        cmocka_unit_test(reflections_continue_waves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
