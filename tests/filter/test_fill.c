#include "support/support.h"

#include "filter/fill.h"

static bool is_on(const hd_map *map, long x, long y)
{
    return x >= 0 && y >= 0 && x < (long)map->nx && y < (long)map->ny;
}

typedef struct {
    long width, height;
} probe;

/* Whether the probe, with its top left corner at x, y, covers no measured point. */
static bool fits(const hd_map *map, probe p, long x, long y)
{
    for (long v = y; v < y + p.height; v++)
        for (long u = x; u < x + p.width; u++)
            if (is_on(map, u, v) && !isnan(map->z[v * (long)map->nx + u]))
                return false;
    return true;
}

/* Slides the probe from x, y to every place that it can reach, and marks what it covers. */
/* NOLINTNEXTLINE(misc-no-recursion) */
static void slide(const hd_map *map, probe p, long x, long y, bool *visited, bool *outside)
{
    long nx = (long)map->nx, ny = (long)map->ny;
    if (x < -p.width || y < -p.height || x > nx || y > ny)
        return;
    bool *seen = &visited[(y + p.height) * (nx + p.width + 1) + x + p.width];
    if (*seen || !fits(map, p, x, y))
        return;
    *seen = true;
    for (long v = y; v < y + p.height; v++)
        for (long u = x; u < x + p.width; u++)
            if (is_on(map, u, v))
                outside[v * nx + u] = true;
    for (int d = 0; d < 4; d++)
        slide(map, p, x + (d == 0) - (d == 1), y + (d == 2) - (d == 3), visited, outside);
}

static bool *outside_slowly(const hd_map *map)
{
    double low[2] = {INFINITY, INFINITY}, high[2] = {0, 0};
    for (size_t i = 0; i < hd_map_points(map); i++) {
        size_t at[2] = {i % map->nx, i / map->nx};
        for (int a = 0; a < 2 && !isnan(map->z[i]); a++) {
            low[a] = fmin(low[a], (double)at[a]);
            high[a] = fmax(high[a], (double)at[a]);
        }
    }
    probe p = {1, 1};
    if (high[0] > low[0] && high[1] > low[1])
        p = (probe){1 + (long)fmin(8, (high[0] - low[0] + 1) / 10),
                    1 + (long)fmin(8, (high[1] - low[1] + 1) / 10)};
    bool *visited = hd_alloc_zero((map->nx + 10) * (map->ny + 10), sizeof *visited);
    bool *outside = hd_alloc_zero(hd_map_points(map), sizeof *outside);
    require(visited && outside);
    slide(map, p, -1, (long)map->ny, visited, outside);
    free(visited);
    return outside;
}

/* The weighted mean of the neighbours that have a height. */
static double mean_around(const hd_map *map, size_t i)
{
    double sum = 0, weights = 0;
    for (int d = 0; d < 4; d++) {
        long x = (long)(i % map->nx) + (d == 0) - (d == 1);
        long y = (long)(i / map->nx) + (d == 2) - (d == 3);
        double z = is_on(map, x, y) ? map->z[y * (long)map->nx + x] : NAN;
        double weight = isnan(z) ? 0 : d < 2 ? 1 / (map->dx * map->dx) : 1 / (map->dy * map->dy);
        sum += isnan(z) ? 0 : weight * z;
        weights += weight;
    }
    return sum / weights;
}

/* Each hole relaxes until it rests. */
static void fill_slowly(hd_map *map)
{
    size_t n = hd_map_points(map);
    bool *hole = outside_slowly(map);
    for (size_t i = 0; i < n; i++) {
        hole[i] = isnan(map->z[i]) && !hole[i];
        map->z[i] = hole[i] ? 0 : map->z[i];
    }
    for (int round = 0; round < 3000; round++)
        for (size_t i = 0; i < n; i++)
            if (hole[i])
                map->z[i] = mean_around(map, i);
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

/* Bands of any width and direction, some of them partial, cross a round part or a whole field. */
static hd_map *with_bands(test_random *random, bool is_round)
{
    size_t nx = 40 + random_below(random, 70), ny = 40 + random_below(random, 70);
    hd_map *map = new_map(nx, ny, 1, 1.3);
    for (size_t i = 0; i < nx * ny; i++) {
        double u = hd_map_x(map, i) / (double)nx, v = hd_map_y(map, i) / 1.3 / (double)ny;
        map->z[i] = is_round && hypot(u - 0.5, v - 0.5) > 0.49 ? NAN : random_normal(random);
    }
    for (int band = 0; band < 4; band++) {
        double turn = band < 2 ? band * M_PI / 2 : M_PI * random_uniform(random);
        double half = 0.5 + 7 * random_uniform(random), end = 150 * random_uniform(random) - 30;
        size_t through = random_below(random, nx * ny);
        for (size_t i = 0; i < nx * ny; i++) {
            double x = hd_map_x(map, i) - hd_map_x(map, through);
            double y = hd_map_y(map, i) - hd_map_y(map, through);
            if (fabs(x * sin(turn) - y * cos(turn)) < half && x * cos(turn) + y * sin(turn) < end)
                map->z[i] = NAN;
        }
    }
    return map;
}

static void thin_gaps_are_filled_and_wide_ones_are_not(void **state)
{
    (void)state;
    test_random random = {5};
    size_t filled_at_edge = 0;
    for (int k = 0; k < 30; k++) {
        hd_map *map = with_bands(&random, k % 2), *filled;
        hd_fill_report report;
        assert_ok(hd_fill_holes(job, map, &filled, &report));
        bool *outside = outside_slowly(map);
        for (size_t i = 0; i < hd_map_points(map); i++) {
            assert_true(outside[i] == (isnan(filled->z[i]) != 0));
            if (isnan(map->z[i]) && !outside[i]) {
                assert_near(filled->z[i], mean_around(filled, i), 1e-9);
                filled_at_edge += i % map->nx == 0;
            }
        }
        free(outside);
        hd_map_free(map);
        hd_map_free(filled);
    }
    assert_true(filled_at_edge > 20);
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
        cmocka_unit_test(thin_gaps_are_filled_and_wide_ones_are_not),
        cmocka_unit_test(a_large_hole_needs_few_more_iterations),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
