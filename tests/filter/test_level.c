/* Fits to a part, robust fits, masks by ratio and the alignment of rows, beside obvious twins. */
#include "support/support.h"

#include <gsl/gsl_multifit.h>
#include <stdlib.h>

#include "filter/level/region.h"
#include "filter/level/rows.h"

enum { SEEDS = 60, SIDE = 40, MOST_POINTS = 200 * 200 };

static hd_map *copy_of(const hd_map *map)
{
    hd_map *copy = NULL;
    assert_ok(hd_map_copy(job, map, &copy));
    return copy;
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median_by_sorting(double *values, size_t count)
{
    qsort(values, count, sizeof *values, ascending);
    return (values[(count - 1) / 2] + values[count / 2]) / 2;
}

static void mark_measured(const hd_map *map, bool *used)
{
    for (size_t i = 0; i < hd_map_points(map); i++)
        used[i] = !isnan(map->z[i]);
}

static void quadratic_terms(const hd_map *map, size_t point, double *terms)
{
    double x = hd_map_x(map, point) / map->dx / SIDE, y = hd_map_y(map, point) / map->dy / SIDE;
    memcpy(terms, (double[]){1, x, y, x * x, x * y, y * y}, 6 * sizeof *terms);
}

/* The heights less the quadratic that GSL fits to the marked points. */
static hd_map *less_quadratic(const hd_map *map, const bool *used)
{
    size_t n = hd_map_points(map);
    gsl_matrix *terms = gsl_matrix_calloc(n, 6), *covariance = gsl_matrix_alloc(6, 6);
    gsl_vector *z = gsl_vector_calloc(n), *c = gsl_vector_alloc(6);
    gsl_multifit_linear_workspace *work = gsl_multifit_linear_alloc(n, 6);
    for (size_t i = 0; i < n; i++) {
        if (used[i]) {
            quadratic_terms(map, i, gsl_matrix_ptr(terms, i, 0));
            gsl_vector_set(z, i, map->z[i]);
        }
    }
    double squares, row[6];
    gsl_multifit_linear(terms, z, c, covariance, &squares, work);
    hd_map *rest = copy_of(map);
    for (size_t i = 0; i < n; i++) {
        quadratic_terms(map, i, row);
        for (size_t k = 0; k < 6; k++)
            rest->z[i] -= gsl_vector_get(c, k) * row[k];
    }
    gsl_multifit_linear_free(work);
    gsl_matrix_free(terms);
    gsl_matrix_free(covariance);
    gsl_vector_free(z);
    gsl_vector_free(c);
    return rest;
}

static void a_fit_to_a_part_equals_a_general_one_everywhere(void **state)
{
    (void)state;
    static bool used[MOST_POINTS];
    size_t compared = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        hd_map *map = random_map(seed, SIDE, RANDOM_HOLES | (seed % 2 ? RANDOM_TIES : 0));
        if (map->nx >= 16 && map->ny >= 16) {
            for (size_t i = 0; i < hd_map_points(map); i++)
                used[i] = !isnan(map->z[i]) && i % map->nx > 3 && i / map->nx + 5 < map->ny;
            hd_map *expected = less_quadratic(map, used);
            hd_range range = hd_map_range(job, map);
            assert_ok(hd_subtract_form(job, map, used, (hd_form){.degree = 2}, NULL));
            for (size_t i = 0; i < hd_map_points(map); i++)
                assert_near(map->z[i], expected->z[i], 1e-9 * (range.max - range.min));
            hd_map_free(expected);
            compared++;
        }
        hd_map_free(map);
    }
    require(compared >= 10);
}

/* Noise of 10 nm with holes on the form, and a terrace of 1 µm over 40 % of it along one edge. */
static hd_map *terraced(uint64_t seed, hd_form form, bool *is_raised)
{
    test_random random = {seed};
    hd_map *map = new_map(150, 90, 1e-6, 1.5e-6);
    for (size_t i = 0; i < hd_map_points(map); i++) {
        double x = hd_map_x(map, i) - 70e-6, y = hd_map_y(map, i) - 60e-6, radius = 2e-3;
        double square = x * x + (form.shape == HD_SHAPE_CYLINDER ? 0 : y * y);
        bool is_curved = form.shape || form.degree > 1;
        map->z[i] = is_curved ? sqrt(radius * radius - square) - radius : 0.1 * x - 0.03 * y;
        is_raised[i] = seed % 2 ? i % map->nx >= 90 : i / map->nx < 36;
        map->z[i] +=
            (is_raised[i] ? (seed % 4 < 2 ? 1e-6 : -1e-6) : 0) + 1e-8 * random_normal(&random);
        map->z[i] = random_below(&random, 20) == 0 ? NAN : map->z[i];
    }
    return map;
}

static void a_robust_fit_leaves_out_a_wide_terrace(void **state)
{
    (void)state;
    static bool used[MOST_POINTS], is_raised[MOST_POINTS];
    const hd_form forms[] = {
        {.degree = 1}, {.degree = 2}, {.shape = HD_SHAPE_SPHERE}, {.shape = HD_SHAPE_CYLINDER}};
    for (uint64_t seed = 0; seed < 12; seed++) {
        hd_form form = forms[seed / 3];
        hd_map *map = terraced(seed, form, is_raised);
        bool settled = false;
        mark_measured(map, used);
        assert_ok(hd_drop_outliers(job, map, form, HD_ROBUST_ROUNDS, used, &settled));
        require(settled);
        for (size_t i = 0; i < hd_map_points(map); i++)
            require(used[i] == (!is_raised[i] && !isnan(map->z[i])));
        /* The first round fits a sample, so it cannot be the last. */
        mark_measured(map, used);
        if (!form.shape)
            assert_ok(hd_drop_outliers(job, map, form, 1, used, &settled));
        require(form.shape || !settled);
        hd_map_free(map);
    }
}

static void a_robust_fit_uses_the_points_that_are_near_it(void **state)
{
    (void)state;
    static bool used[MOST_POINTS];
    static double sizes[MOST_POINTS];
    size_t outliers = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        hd_map *map = random_map(seed, SIDE, RANDOM_HOLES);
        hd_range range = hd_map_range(job, map);
        for (size_t i = seed % 7; i < hd_map_points(map); i += 17)
            map->z[i] += 3 * (range.max - range.min);
        bool settled = false;
        mark_measured(map, used);
        if (map->nx >= 12 && map->ny >= 12)
            assert_ok(hd_drop_outliers(job, map, (hd_form){.degree = 2}, 10, used, &settled));
        if (settled) {
            hd_map *rest = less_quadratic(map, used);
            size_t count = 0;
            for (size_t i = 0; i < hd_map_points(map); i++)
                if (!isnan(map->z[i]))
                    sizes[count++] = fabs(rest->z[i]);
            double limit = 3 * 1.4826 * median_by_sorting(sizes, count);
            for (size_t i = 0; i < hd_map_points(map); i++) {
                require(used[i] == (fabs(rest->z[i]) <= limit));
                outliers += fabs(rest->z[i]) > limit;
            }
            hd_map_free(rest);
        }
        hd_map_free(map);
    }
    require(outliers > 300);
}

static void a_ratio_masks_as_many_points_as_it_may(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        hd_map *map = random_map(seed, SIDE, RANDOM_HOLES | (seed % 3 ? RANDOM_TIES : 0));
        size_t percent = seed * 13 % 99 + 1, measured = hd_map_range(job, map).measured;
        bool above = seed % 2;
        hd_mask mask = {.kind = above ? HD_MASK_ABOVE : HD_MASK_BELOW,
                        .is_ratio = true,
                        .level = (double)(above ? percent : 100 - percent)};
        double height;
        assert_ok(hd_mask_height(job, map, &mask, &height));
        size_t beyond = 0, tied = 0;
        for (size_t i = 0; i < hd_map_points(map); i++) {
            beyond += above ? map->z[i] > height : map->z[i] < height;
            tied += map->z[i] == height;
        }
        require(100 * beyond <= percent * measured && 100 * (beyond + tied) > percent * measured);
        hd_map_free(map);
    }
}

static hd_map *transposed(const hd_map *map)
{
    hd_map *turned = new_map(map->ny, map->nx, map->dy, map->dx);
    for (size_t i = 0; i < hd_map_points(map); i++)
        turned->z[i % map->nx * map->ny + i / map->nx] = map->z[i];
    return turned;
}

static void align_slowly(hd_map *map, bool by_difference)
{
    for (size_t row = 0; row < map->ny; row++) {
        double *z = map->z + row * map->nx, heights[SIDE], differences[SIDE];
        size_t count = 0, pairs = 0;
        for (size_t x = 0; x < map->nx; x++) {
            if (isnan(z[x]))
                continue;
            heights[count++] = z[x];
            size_t up = 1;
            while (up <= row && isnan(*(z + x - up * map->nx)))
                up++;
            if (up <= row && by_difference)
                differences[pairs++] = z[x] - *(z + x - up * map->nx);
        }
        double shift = pairs   ? median_by_sorting(differences, pairs)
                       : count ? median_by_sorting(heights, count)
                               : 0;
        for (size_t x = 0; x < map->nx; x++)
            z[x] -= shift;
    }
}

static void medians_of_rows_and_columns_equal_those_by_sorting(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 2 * SEEDS; seed++) {
        bool by_difference = seed % 2, columns = seed / 2 % 2;
        hd_map *rows = random_map(seed, SIDE, RANDOM_HOLES | (seed % 3 ? RANDOM_TIES : 0));
        hd_map *map = columns ? transposed(rows) : copy_of(rows), *level = copy_of(map);
        size_t unaligned = 1;
        assert_ok(hd_shift_lines(job, map, level,
                                 by_difference ? HD_ALIGN_MEDIAN_DIFFERENCE : HD_ALIGN_MEDIAN,
                                 columns, &unaligned));
        align_slowly(rows, by_difference);
        hd_map *expected = columns ? transposed(rows) : copy_of(rows);
        for (size_t i = 0; i < hd_map_points(map); i++)
            assert_near(map->z[i], expected->z[i], 1e-18);
        require(unaligned == 0);
        hd_map_free(expected);
        hd_map_free(level);
        hd_map_free(map);
        hd_map_free(rows);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_fit_to_a_part_equals_a_general_one_everywhere),
        cmocka_unit_test(a_robust_fit_leaves_out_a_wide_terrace),
        cmocka_unit_test(a_robust_fit_uses_the_points_that_are_near_it),
        cmocka_unit_test(a_ratio_masks_as_many_points_as_it_may),
        cmocka_unit_test(medians_of_rows_and_columns_equal_those_by_sorting),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
