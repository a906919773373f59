#include "support/support.h"

#include "filter/fill.h"

/* Outside spreads from the edge, one step a round; then each hole relaxes until it rests. */
static void fill_slowly(hd_map *map)
{
    size_t nx = map->nx, ny = map->ny, n = nx * ny;
    bool *hole = hd_alloc_zero(n, sizeof *hole);
    require(hole);
    for (size_t y = 1; y + 1 < ny; y++)
        for (size_t x = 1; x + 1 < nx; x++)
            hole[y * nx + x] = isnan(map->z[y * nx + x]);
    for (size_t round = 0; round < n; round++) {
        for (size_t i = 0; i < n; i++) {
            size_t around[] = {i - 1, i + 1, i - nx, i + nx};
            for (int d = 0; d < 4 && hole[i]; d++)
                hole[i] = hole[around[d]] || !isnan(map->z[around[d]]);
        }
    }
    double *z = map->z, wx = 1 / (map->dx * map->dx), wy = 1 / (map->dy * map->dy);
    for (size_t i = 0; i < n; i++)
        z[i] = hole[i] ? 0 : z[i];
    for (int round = 0; round < 1500; round++)
        for (size_t i = 0; i < n; i++)
            if (hole[i])
                z[i] =
                    (wx * (z[i - 1] + z[i + 1]) + wy * (z[i - nx] + z[i + nx])) / (2 * (wx + wy));
    free(hole);
}

static void equals_plain_relaxation(void **state)
{
    (void)state;
    size_t filled_points = 0, outside_points = 0;
    for (uint64_t seed = 0; seed < 60; seed++) {
        hd_map *map = random_map(seed, 30, RANDOM_HOLES | (seed % 2 ? RANDOM_TIES : 0)), *filled;
        hd_map *expected;
        hd_fill_report report;
        assert_ok(hd_map_copy(job, map, &expected));
        assert_ok(hd_fill_holes(job, map, &filled, &report));
        fill_slowly(expected);
        for (size_t i = 0; i < hd_map_points(map); i++)
            assert_near(filled->z[i], expected->z[i], 1e-15);
        assert_int_equal(report.outside, hd_map_points(map) - hd_map_range(job, expected).measured);
        filled_points += report.filled;
        outside_points += report.outside;
        hd_map_free(map);
        hd_map_free(filled);
        hd_map_free(expected);
    }
    assert_true(filled_points > 500 && outside_points > 100);
}

static double saddle(const hd_map *map, size_t i)
{
    double x = hd_map_x(map, i) - 0.4, y = hd_map_y(map, i) - 0.3;
    return x * x - y * y + 3 * x * y;
}

/* A harmonic quadratic satisfies the five-point equation exactly. */
static int iterations_to_restore_a_saddle(size_t side)
{
    hd_map *map = new_map(side + 11, side, 1 / (double)side, 1.3 / (double)side), *filled;
    for (size_t i = 0; i < hd_map_points(map); i++)
        map->z[i] =
            hypot(hd_map_x(map, i) - 0.5, hd_map_y(map, i) - 0.6) < 0.48 ? NAN : saddle(map, i);
    hd_fill_report report;
    assert_ok(hd_fill_holes(job, map, &filled, &report));
    for (size_t i = 0; i < hd_map_points(map); i++)
        assert_near(filled->z[i], saddle(map, i), 1e-9);
    hd_map_free(map);
    hd_map_free(filled);
    return report.iterations;
}

static void a_large_hole_needs_few_more_iterations(void **state)
{
    (void)state;
    int small = iterations_to_restore_a_saddle(60), large = iterations_to_restore_a_saddle(480);
    /* Without multigrid, eight times the side would take eight times the iterations. */
    assert_in_range(large, 1, 2 * small);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(equals_plain_relaxation),
        cmocka_unit_test(a_large_hole_needs_few_more_iterations),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
