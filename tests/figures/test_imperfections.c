/* The data of the figures of imperfections, on 20 × 10 points of 1 × 2 m, cropped at (100, 200). */
#include "support/support.h"

#include "figures/imperfections.h"

/* Columns 4 to 9 of rows 2 to 4: x from 104 to 109, and y from 210 to 214. */
static hd_residual with_a_pit(hd_imperfection *item, uint32_t points[18])
{
    hd_map *map = new_map(20, 10, 1, 2);
    for (uint32_t k = 0; k < 18; k++) {
        points[k] = (2 + k / 6) * 20 + 4 + k % 6;
        map->z[points[k]] = k == 7 ? -3 : -1;
    }
    hd_residual residual = {.map = map, .unfiltered = map, .x = 100, .y = 200};
    *item = (hd_imperfection){.points = points, .count = 18};
    hd_imperfection_measure(&residual, item);
    return residual;
}

static void imperfections_are_outlined_midway_between_points(void **state)
{
    (void)state;
    hd_imperfection item;
    uint32_t points[18];
    hd_residual residual = with_a_pit(&item, points);
    hd_polyline line = hd_imperfection_outline(&residual, &item, 1);
    assert_int_equal(line.count, 4 * 3);
    for (size_t k = 0; k < line.count; k += 3) {
        assert_near(hypot(line.x[k + 1] - line.x[k], line.y[k + 1] - line.y[k]), 6, 1e-12);
        assert_near(fabs(line.x[k] - 106.5), 3, 1e-12);
        assert_near(fabs(line.y[k] - 212), 3, 1e-12);
    }
    hd_polyline_clear(&line);
    hd_map_free(residual.map);
}

static void worst_imperfections_are_cut_through_their_extreme(void **state)
{
    (void)state;
    hd_imperfection item;
    uint32_t points[18];
    hd_residual residual = with_a_pit(&item, points);
    item.angle = 0;
    hd_imperfection_cut cut = hd_cut_imperfection(&residual, &item);
    assert_near(cut.from[1], 212, 1e-12);
    size_t deepest = 0;
    for (size_t k = 0; k < cut.profile.count; k++) {
        double x = cut.from[0] + cut.profile.x[k];
        assert_int_equal(cut.profile.y[k] == -3, fabs(x - 105) < 0.5);
        deepest += cut.profile.y[k] == -3;
    }
    assert_true(deepest > 0 && isnan(cut.profile.y[0]));
    hd_polyline_clear(&cut.profile);
    hd_map_free(residual.map);
}

static void worst_imperfections_take_in_the_deepest_and_the_longest(void **state)
{
    (void)state;
    hd_imperfection items[7] = {[4] = {.length = 1}, [6] = {.height = 1}};
    size_t indices[4];
    assert_int_equal(hd_worst_imperfections(&(hd_imperfection_list){items, 7, 7}, 4, indices), 4);
    assert_memory_equal(indices, ((size_t[]){0, 1, 4, 6}), sizeof indices);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(imperfections_are_outlined_midway_between_points),
        cmocka_unit_test(worst_imperfections_are_cut_through_their_extreme),
        cmocka_unit_test(worst_imperfections_take_in_the_deepest_and_the_longest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
