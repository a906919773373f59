/* Quadratics in a window, the classes of points, and the search for scratches under stress. */
#include <gsl/gsl_multifit.h>

#include "geometry/imperfections/imperfections.h"
#include "geometry/quadratics.h"
#include "support/failing_alloc.h"
#include "support/support.h"

static void keep(void *fits, size_t point, const hd_quadratic *fit)
{
    ((hd_quadratic *)fits)[point] = *fit;
}

/* `z` is NaN where there is no fit. */
static hd_quadratic *fits_of(const hd_map *map, hd_half_window half)
{
    hd_quadratic *fits = hd_alloc(hd_map_points(map), sizeof *fits);
    require(fits);
    for (size_t i = 0; i < hd_map_points(map); i++)
        fits[i].z = NAN;
    assert_ok(hd_fit_quadratics(job, map, half, keep, fits));
    return fits;
}

/* By singular values, in spacings. False if the window does not determine it. */
static bool slow_fit(const hd_map *map, hd_half_window half, size_t point, double terms[6])
{
    enum { MOST = 200 };
    double rows[MOST][6], heights[MOST], covariance[36], squares;
    size_t count = 0, rank = 0;
    for (size_t i = 0; i < hd_map_points(map); i++) {
        double x = round((hd_map_x(map, i) - hd_map_x(map, point)) / map->dx);
        double y = round((hd_map_y(map, i) - hd_map_y(map, point)) / map->dy);
        if (fabs(x) > (double)half.x || fabs(y) > (double)half.y || isnan(map->z[i]))
            continue;
        memcpy(rows[count], (double[6]){1, x, y, x * x / 2, x * y, y * y / 2}, sizeof rows[0]);
        heights[count++] = map->z[i];
    }
    if (count < 6 || isnan(map->z[point]))
        return false;
    gsl_matrix_view a = gsl_matrix_view_array(rows[0], count, 6);
    gsl_matrix_view c = gsl_matrix_view_array(covariance, 6, 6);
    gsl_vector_view z = gsl_vector_view_array(heights, count), t = gsl_vector_view_array(terms, 6);
    gsl_multifit_linear_workspace *work = gsl_multifit_linear_alloc(count, 6);
    gsl_multifit_linear_tsvd(&a.matrix, &z.vector, 1e-10, &t.vector, &c.matrix, &squares, &rank,
                             work);
    gsl_multifit_linear_free(work);
    return rank == 6;
}

static void compare_with_twin(const hd_map *map, hd_half_window half, size_t step)
{
    hd_range range = hd_map_range(job, map);
    hd_quadratic *fits = fits_of(map, half);
    for (size_t i = 0; i < hd_map_points(map); i += step) {
        double terms[6], dx = map->dx, dy = map->dy;
        bool is_determined = slow_fit(map, half, i, terms);
        assert_int_equal(!isnan(fits[i].z), is_determined);
        if (!is_determined)
            continue;
        const hd_quadratic *q = &fits[i];
        double got[6] = {
            q->z, q->zx * dx, q->zy * dy, q->zxx * dx * dx, q->zxy * dx * dy, q->zyy * dy * dy};
        for (int k = 0; k < 6; k++)
            assert_near(got[k], terms[k], 1e-7 * fmax(fabs(range.max), fabs(range.min)));
    }
    free(fits);
}

static hd_map *noise(size_t nx, size_t ny)
{
    hd_map *map = new_map(nx, ny, 1e-6, 1.25e-6);
    test_random random = {7};
    for (size_t i = 0; i < hd_map_points(map); i++)
        map->z[i] = 1e-7 * random_normal(&random);
    return map;
}

static void fits_are_those_of_a_slow_twin(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 24; seed++) {
        hd_map *map = random_map(seed, 24, (unsigned)(seed % 4));
        compare_with_twin(map, (hd_half_window){1 + seed % 5, 1 + seed / 5}, 1);
        hd_map_free(map);
    }
    hd_map *tiled = noise(170, 125);
    compare_with_twin(tiled, (hd_half_window){3, 2}, 53);
    hd_map_free(tiled);
}

static void a_spike_leaves_no_rounding_outside_its_windows(void **state)
{
    (void)state;
    hd_map *map = noise(40, 9);
    hd_quadratic *before = fits_of(map, (hd_half_window){4, 2});
    map->z[4 * 40 + 10] = 1e9;
    hd_quadratic *after = fits_of(map, (hd_half_window){4, 2});
    for (size_t column = 0; column < 40; column++)
        assert_int_equal(before[160 + column].zxx == after[160 + column].zxx,
                         column < 6 || column > 14);
    free(before);
    free(after);
    hd_map_free(map);
}

static void each_shape_has_its_class(void **state)
{
    (void)state;
    static const struct {
        hd_quadratic fit;
        hd_point_class expected;
    } rows[] = {
        {{.zxx = -2, .zyy = -1}, HD_CLASS_PEAK},
        {{.zxx = 2, .zyy = 1}, HD_CLASS_PIT},
        {{.zxx = 2, .zyy = -2}, HD_CLASS_PASS},
        {{.zxy = 1}, HD_CLASS_PASS},
        {{.zx = 5, .zy = -5, .zxx = 1, .zxy = 1, .zyy = 1}, HD_CLASS_CHANNEL},
        {{.zx = 5, .zy = 5, .zxx = 1, .zxy = 1, .zyy = 1}, HD_CLASS_PLANE},
        {{.zy = 1.1, .zxx = -2, .zyy = -1}, HD_CLASS_RIDGE},
        {{.zxx = 0.05, .zyy = 0.05}, HD_CLASS_PLANE},
    };
    for (size_t k = 0; k < HD_COUNT(rows); k++)
        assert_int_equal(hd_class_of(&rows[k].fit, 1, 0.1), rows[k].expected);
}

static hd_status find_one_line(void *map)
{
    hd_imperfections found;
    hd_job own = hd_job_within(job);
    hd_status status =
        hd_imperfections_find(&own, &(hd_unlevelled){.map = map},
                              &(hd_imperfection_options){.least_size = 20e-6}, &found);
    if (status == HD_OK) {
        assert_int_equal(found.list.count, 1);
        assert_relative(found.list.items[0].length, 70e-6, 0.05);
    }
    hd_imperfections_clear(&found);
    if (status == HD_OK && own.steps.failed)
        status = hd_no_memory(&own);
    return hd_job_end(&own, status);
}

static void lack_of_memory_is_reported(void **state)
{
    (void)state;
    hd_map *map = noise(96, 30);
    for (size_t row = 10; row < 20; row++)
        for (size_t column = 12; column < 82; column++)
            map->z[row * 96 + column] -= 8e-7 * exp(-pow((double)row - 15, 2) / 3);
    assert_true(fail_each_allocation(find_one_line, map, (const char *const[]){NULL}) > 20);
    hd_map_free(map);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fits_are_those_of_a_slow_twin),
        cmocka_unit_test(a_spike_leaves_no_rounding_outside_its_windows),
        cmocka_unit_test(each_shape_has_its_class),
        cmocka_unit_test(lack_of_memory_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
