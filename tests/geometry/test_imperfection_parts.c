/* The parts of the search for imperfections, each beside a slow twin or an exact result. */
#include "library/calls.h"

#include "geometry/imperfections/cells.h"
#include "geometry/imperfections/parting.h"
#include "geometry/imperfections/polynomial.h"
#include "pipeline/result.h"
#include "support/failing_alloc.h"

/* Relaxes until nothing changes: a point joins a core if a neighbour on its side is in one. */
static void mark_cores_slowly(const hd_map *map, double seed, double core, bool *marks)
{
    size_t n = hd_map_points(map);
    for (size_t i = 0; i < n; i++)
        marks[i] = fabs(map->z[i]) >= seed;
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < n; i++)
            for (size_t j = 0; j < n && !marks[i] && fabs(map->z[i]) >= core; j++) {
                bool is_near = labs((long)(i % map->nx) - (long)(j % map->nx)) <= 1 &&
                               labs((long)(i / map->nx) - (long)(j / map->nx)) <= 1;
                if (marks[j] && is_near && map->z[i] * map->z[j] > 0)
                    changed = marks[i] = true;
            }
    }
}

static void check_counts(const hd_map *map, const hd_region_set *regions)
{
    for (size_t k = 0; k < regions->count; k++) {
        size_t count = 0;
        for (size_t i = 0; i < hd_map_points(map); i++)
            count += regions->label[i] == k + 1;
        assert_int_equal(regions->items[k].count, count);
        assert_true(count == 0 || regions->label[regions->items[k].extreme] == k + 1);
    }
}

static void cores_are_those_of_a_slow_twin_also_when_parted(void **state)
{
    (void)state;
    size_t parts = 0;
    for (uint64_t seed = 1; seed <= 60; seed++) {
        hd_map *map = random_map(seed, 18, (unsigned)seed % 4);
        hd_range range = hd_map_range(job, map);
        double high = fmax(fmax(range.max, -range.min), 1e-9) / 2;
        bool marks[18 * 18];
        mark_cores_slowly(map, high, high / 8, marks);
        hd_region_set regions = {0};
        assert_ok(hd_find_cores(job, map, high, high / 8, &regions));
        size_t whole = regions.count;
        assert_ok(hd_part_cores(job, map, HD_RECESSION, high, 0, &regions));
        assert_ok(hd_part_cores(job, map, HD_RAISING, high, 0, &regions));
        parts += regions.count - whole;
        for (size_t i = 0; i < hd_map_points(map); i++)
            assert_int_equal(regions.label[i] != 0, marks[i]);
        check_counts(map, &regions);
        assert_ok(hd_spread_to_rims(job, map, high / 8, &regions));
        check_counts(map, &regions);
        hd_regions_clear(&regions);
        hd_map_free(map);
    }
    assert_true(parts > 10);
}

static double cubic(const hd_map *map, size_t point)
{
    double x = hd_map_x(map, point) / 1e-5, y = hd_map_y(map, point) / 1e-5;
    return 1 + x - 2 * x * y + 0.3 * y * y * y;
}

static void a_polynomial_bridges_what_has_no_weight(void **state)
{
    (void)state;
    enum { NX = 17, NY = 11 };
    hd_map *map = new_map(NX, NY, 1e-6, 2e-6);
    double weight[NX * NY], fit[NX * NY];
    test_random random = {1};
    for (size_t i = 0; i < hd_map_points(map); i++) {
        weight[i] = i % NX < 5 && i / NX < 4 ? 0 : random_uniform(&random);
        map->z[i] = weight[i] > 0 ? cubic(map, i) : NAN;
    }
    hd_fit_weighted_polynomial(map, weight, HD_MAX_REFERENCE_DEGREE, fit);
    for (size_t i = 0; i < hd_map_points(map); i++)
        assert_near(fit[i], cubic(map, i), 1e-7);
    hd_map_free(map);
}

/* The mean of a cell is the height at its centre, but for terms in x² or y². */
static void cells_give_back_a_twisted_plane_up_to_the_edges(void **state)
{
    (void)state;
    hd_map *map = new_map(53, 38, 1e-6, 2e-6), *cells = NULL;
    for (size_t i = 0; i < hd_map_points(map); i++)
        map->z[i] = (1 + 1e5 * hd_map_x(map, i)) * (2 - 1e5 * hd_map_y(map, i));
    assert_ok(hd_cells_new(job, map, 6e-6, &cells));
    assert_int_equal(hd_map_points(cells), 8 * 12);
    hd_cells_average(job, map, NULL, cells);
    assert_ok(hd_cells_subtract(job, cells, cells->z, map));
    for (size_t i = 0; i < hd_map_points(map); i++)
        assert_near(map->z[i], 0, 1e-11);
    hd_map_free(cells);
    hd_map_free(map);
}

static void any_small_map_is_searched(void **state)
{
    (void)state;
    size_t searched = 0;
    for (uint64_t seed = 1; seed <= 80; seed++) {
        hd_unlevelled measurement = {random_map(seed, 40, (unsigned)seed % 4), {.form_degree = 1}};
        const hd_map *map = measurement.map;
        hd_imperfections found = {0};
        if (map->nx >= HD_LEAST_SEARCHED_SIDE && map->ny >= HD_LEAST_SEARCHED_SIDE) {
            hd_range range = hd_map_range(job, map);
            hd_imperfection_options options = {.least_height = (range.max - range.min) / 5};
            assert_ok(hd_imperfections_find(job, &measurement, &options, &found));
            for (const hd_imperfection *item = found.list.items;
                 item && item < found.list.items + found.list.count; item++, searched++)
                assert_true(item->height >= options.least_height && item->volume > 0 &&
                            item->length >= item->width && isfinite(item->x + item->angle));
        }
        hd_imperfections_clear(&found);
        hd_map_free(measurement.map);
    }
    assert_true(searched > 100);
}

/* Two pits that touch, one with a hole, another hole, and a step. */
static hd_map *blemished(void)
{
    hd_map *map = wavy_map(1, 60, 30, false);
    for (size_t i = 0; i < hd_map_points(map); i++) {
        double x = hd_map_x(map, i) * 1e6, y = hd_map_y(map, i) * 1e6;
        double nearest = fmin(hypot(x - 8, y - 20), hypot(x - 15, y - 20));
        map->z[i] += (x > 40 ? 1e-4 : 0) - 2e-5 * fmax(1 - nearest * nearest / 16, 0);
        if (hypot(x - 8, y - 20) < 2 || hypot(x - 28, y - 30) < 3)
            map->z[i] = NAN;
    }
    return map;
}

static double count_in(const hd_result *result)
{
    double count = NAN;
    assert_ok(hd_result_value(result, "SIMn", &count, &test_error));
    return count;
}

static void another_analysis_takes_its_own_settings(void **state)
{
    (void)state;
    hd_map *map = blemished();
    hd_settings *settings = settings_of("imperfections=recessions s-filter=none");
    hd_result *first = NULL, *second = NULL;
    assert_ok(hd_analyze(map, settings, &first, &test_error));
    assert_ok(set_all(settings, "imperfection-height=30um", &test_error));
    assert_ok(hd_reanalyze(first, settings, &second, &test_error));
    assert_near(count_in(first), 2, 0);
    hd_result_free(first);
    assert_near(count_in(second), 0, 0);
    hd_result_free(second);
    hd_settings_free(settings);
    hd_map_free(map);
}

typedef struct {
    hd_map *map;
    hd_settings *settings;
} task;

static hd_status search_and_write(void *context)
{
    const task *t = context;
    hd_result *result = NULL;
    hd_status status = hd_analyze(t->map, t->settings, &result, &test_error);
    if (status == HD_OK) {
        const hd_imperfections *found = result->surface.imperfections;
        assert_true(found->list.count == 2 && found->gaps.count == 1);
        assert_int_equal(found->residual.terraces, 2);
        status = hd_result_write(result, "features", "/dev/null", &test_error);
    }
    hd_result_free(result);
    return status;
}

static void lack_of_memory_is_reported(void **state)
{
    (void)state;
    task t = {blemished(), settings_of("threads=1 parameters=SIMn imperfections=recessions "
                                       "s-filter=none mask=circle:55um,5um,2um")};
    assert_true(fail_each_allocation(search_and_write, &t, (const char *const[]){NULL}) > 50);
    hd_settings_free(t.settings);
    hd_map_free(t.map);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cores_are_those_of_a_slow_twin_also_when_parted),
        cmocka_unit_test(a_polynomial_bridges_what_has_no_weight),
        cmocka_unit_test(cells_give_back_a_twisted_plane_up_to_the_edges),
        cmocka_unit_test(any_small_map_is_searched),
        cmocka_unit_test(another_analysis_takes_its_own_settings),
        cmocka_unit_test(lack_of_memory_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
