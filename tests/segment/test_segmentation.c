#include "support/support.h"

#include "filter/fill.h"
#include "segment/naive.h"

static hd_map *filled_map(uint64_t seed, size_t largest, unsigned flags)
{
    hd_map *map = random_map(seed, largest, flags), *filled;
    hd_fill_report report;
    assert_ok(hd_fill_holes(job, map, &filled, &report));
    hd_map_free(map);
    return filled;
}

static void compare_with_naive(const hd_segmentation *all, hd_side side, hd_threshold threshold)
{
    const hd_basins *basins = &all->basins[side];
    size_t n = hd_map_points(all->mesh.map);
    uint32_t *pit = hd_alloc(n, sizeof *pit);
    double *overflow = hd_alloc(n, sizeof *overflow);
    require(pit && overflow);
    prune_naively(all->mesh.map, all->mesh.kind, side, basins->virtual_pit, threshold, pit,
                  overflow);
    hd_motifs motifs;
    assert_ok(hd_prune(job, all, side, threshold, &motifs));
    for (size_t i = 0; i < n; i++) {
        uint32_t label = hd_motif_at(&motifs, i);
        if (label >= motifs.count) {
            assert_int_equal(label == HD_NONE ? HD_NONE : n, pit[i]);
        } else {
            assert_int_equal(basins->pit[motifs.basin[label]], pit[i]);
            assert_near(motifs.overflow[label], overflow[i], 0);
        }
    }
    if (threshold.count == HD_ANY_COUNT)
        assert_int_equal(hd_count_motifs(all, side, threshold.height), motifs.count);
    hd_motifs_clear(&motifs);
    free(pit);
    free(overflow);
}

static void equals_merging_the_shallowest(void **state)
{
    (void)state;
    test_random random = {1};
    for (uint64_t seed = 0; seed < 480; seed++) {
        hd_map *map = filled_map(seed, 24, seed / 2 % 4);
        hd_segmentation *all;
        assert_ok(hd_segment(job, map, seed / 8 % 2 ? HD_MESH_EIGHT : HD_MESH_STEEPEST,
                             seed / 16 % 2, &all));
        for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
            /* Whole steps of a map with ties meet the threshold exactly. */
            double height = (double)random_below(&random, 4) * 0x1p-20;
            compare_with_naive(all, side, (hd_threshold){height, HD_ANY_COUNT});
            compare_with_naive(all, side, (hd_threshold){0, 1 + random_below(&random, 12)});
        }
        hd_segmentation_free(all);
        hd_map_free(map);
    }
}

/* One valley that winds through every band of rows, to and fro, and ends in a single pit. */
static void a_long_valley_drains_across_bands(void **state)
{
    (void)state;
    hd_map *map = new_map(4099, 70, 1, 1);
    size_t nx = map->nx, ny = map->ny, n = nx * ny;
    for (size_t i = 0; i < n; i++) {
        size_t x = i % nx, y = i / nx, along = x / 2 % 2 ? ny - 1 - y : y;
        bool floor = x % 2 == 0 || along == ny - 1;
        size_t lane = x / 2;
        map->z[i] = floor ? -(double)(lane * (ny + 1) + along + x % 2) : 1e6;
    }
    hd_segmentation *all;
    assert_ok(hd_segment(job, map, HD_MESH_EIGHT, false, &all));
    assert_int_equal(all->basins[HD_DALES].count, 1);
    for (size_t i = 0; i < n; i++)
        require(all->basins[HD_DALES].of_point[i] == 0);
    hd_segmentation_free(all);
    hd_map_free(map);
}

static void every_point_shares_the_basin_that_it_drains_to(void **state)
{
    (void)state;
    hd_map *map = filled_map(11, 900, RANDOM_HOLES);
    require(hd_map_points(map) > 65536);
    hd_segmentation *all;
    assert_ok(hd_segment(job, map, HD_MESH_STEEPEST, false, &all));
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
        const hd_basins *basins = &all->basins[side];
        for (size_t i = 0; i < hd_map_points(map); i++) {
            unsigned drain = hd_star_drain(all->mesh.stars[i], side);
            if (drain == HD_STAYS)
                require(basins->pit[basins->of_point[i]] == i);
            else if (drain != HD_OUTSIDE)
                require(basins->of_point[i] == basins->of_point[i + all->mesh.step[drain]]);
        }
    }
    hd_segmentation_free(all);
    hd_map_free(map);
}

/* One band is the plain flooding that the test against repeated merging covers. */
static void bands_do_not_change_the_flooding(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 200; seed++) {
        hd_map *map = filled_map(seed, 60, seed / 2 % 4);
        hd_segmentation *all;
        assert_ok(hd_segment(job, map, seed / 8 % 2 ? HD_MESH_EIGHT : HD_MESH_STEEPEST,
                             seed / 16 % 2, &all));
        hd_merges banded[2];
        assert_ok(hd_flood(job, &all->mesh, all->basins, 1 + seed % 13, banded));
        for (int side = 0; side < 2; side++) {
            const hd_merges *whole = &all->merges[side];
            size_t size = (all->basins[side].count + 1) * sizeof(uint32_t);
            assert_memory_equal(banded[side].from, whole->from, size);
            assert_memory_equal(banded[side].into, whole->into, size);
            hd_keyed *expected, *got;
            assert_ok(hd_merges_in_order(job, &all->basins[side], whole, &expected));
            assert_ok(hd_merges_in_order(job, &all->basins[side], &banded[side], &got));
            assert_memory_equal(got, expected, whole->count * sizeof *got);
            free(expected);
            free(got);
            hd_merges_clear(&banded[side]);
        }
        hd_segmentation_free(all);
        hd_map_free(map);
    }
}

/* Slopes that all but tie, on heights that single precision holds badly or not at all. */
static void rounding_never_changes_a_star(void **state)
{
    (void)state;
    static const double scales[] = {1e-6, 1e-33, 1e-42, 1e-300, 3e37, 1e200};
    for (uint64_t seed = 0; seed < 72; seed++) {
        test_random random = {seed};
        hd_map *map = new_map(70, 40, 1e-6, seed % 2 ? 1e-6 : 0.75e-6);
        double blur = pow(10, -3 - floor((double)seed / 12)), offset = seed % 4 < 2 ? 0 : 300;
        for (size_t i = 0; i < hd_map_points(map); i++)
            map->z[i] =
                (offset + (double)random_below(&random, 400) + blur * random_normal(&random)) *
                scales[seed < 48 ? seed % 3 / 2 : seed % 6];
        hd_job each = *job;
        hd_mesh expected, got;
        each.isa = HD_ISA_PORTABLE;
        assert_ok(hd_mesh_build(&each, map, HD_MESH_STEEPEST, &expected));
        for (each.isa = HD_ISA_AVX2; each.isa <= job->isa; each.isa++) {
            assert_ok(hd_mesh_build(&each, map, HD_MESH_STEEPEST, &got));
            assert_memory_equal(got.stars, expected.stars, hd_map_points(map) * sizeof(hd_star));
            hd_mesh_clear(&got);
        }
        hd_mesh_clear(&expected);
        hd_map_free(map);
    }
}

static void instruction_sets_and_threads_agree(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 16; seed++) {
        hd_map *map = filled_map(seed, seed % 5 ? 90 : 700, seed % 4);
        hd_mesh_kind kind = seed / 4 % 2 ? HD_MESH_EIGHT : HD_MESH_STEEPEST;
        hd_job plain = hd_job_start(1, &test_error), fast = hd_job_start(3, &test_error);
        plain.isa = HD_ISA_PORTABLE;
        hd_segmentation *expected, *got;
        assert_ok(hd_segment(&plain, map, kind, false, &expected));
        for (fast.isa = HD_ISA_PORTABLE; fast.isa <= job->isa; fast.isa++) {
            assert_ok(hd_segment(&fast, map, kind, false, &got));
            assert_memory_equal(got->mesh.stars, expected->mesh.stars,
                                hd_map_points(map) * sizeof(hd_star));
            for (int side = 0; side < 2; side++) {
                size_t size = expected->basins[side].count * sizeof(uint32_t);
                assert_memory_equal(got->merges[side].rank, expected->merges[side].rank, size);
                assert_memory_equal(got->basins[side].of_point, expected->basins[side].of_point,
                                    hd_map_points(map) * sizeof(uint32_t));
                assert_memory_equal(got->merges[side].into, expected->merges[side].into, size);
            }
            hd_segmentation_free(got);
        }
        hd_segmentation_free(expected);
        hd_map_free(map);
    }
}

static int by_key_then_place(const void *a, const void *b)
{
    const hd_keyed *p = a, *q = b;
    return p->key != q->key ? (p->key > q->key) - (p->key < q->key) : (p->a > q->a) - (p->a < q->a);
}

static void the_sort_is_stable_on_any_spread(void **state)
{
    (void)state;
    test_random random = {5};
    for (int trial = 0; trial < 25; trial++) {
        size_t count = trial < 5 ? (size_t)trial * 10 : random_below(&random, 60000);
        hd_keyed *items = hd_alloc(count, sizeof *items),
                 *expected = hd_alloc(count, sizeof *items);
        require(items && expected);
        for (uint32_t i = 0; i < count; i++) {
            double x = random_normal(&random);
            double keys[] = {x, round(3 * x) + 0.0, exp(100 * x), i == 7 ? 1e300 : x, x * 1e-320};
            items[i] = expected[i] = (hd_keyed){keys[trial % 5], i, 0};
        }
        qsort(expected, count, sizeof *expected, by_key_then_place);
        assert_ok(hd_sort_keyed(job, &items, count));
        assert_memory_equal(items, expected, count * sizeof *items);
        free(items);
        free(expected);
    }
}

static void a_cell_with_one_corner_outside_counts_half(void **state)
{
    (void)state;
    /* Of 5 × 3 cells, the top row loses one and a half, and the bottom row two halves. */
    hd_map *map = new_map(6, 4, 2, 3);
    map->z[0] = NAN;
    map->z[1] = NAN;
    map->z[3 * 6 + 3] = NAN;
    hd_mesh mesh;
    assert_ok(hd_mesh_build(job, map, HD_MESH_STEEPEST, &mesh));
    assert_near(hd_mesh_area(job, &mesh), 12.5 * 2 * 3, 0);
    hd_mesh_clear(&mesh);
    hd_map_free(map);
}

/* The steepest direction of each stretch of higher and of lower neighbours, among all eight; none
 * unless the point is a pass. The map has no ties and no holes. */
static unsigned plain_starts(const hd_mesh *mesh, size_t point)
{
    const hd_map *map = mesh->map;
    size_t x = point % map->nx, y = point / map->nx;
    if (x == 0 || y == 0 || x + 1 == map->nx || y + 1 == map->ny)
        return 0;
    double slope[8];
    for (unsigned d = 0; d < 8; d++)
        slope[d] = (map->z[point + mesh->step[d]] - map->z[point]) / mesh->length[d];
    unsigned starts = 0, stretches = 0;
    for (unsigned first = 0; first < 8; first++) {
        if (slope[first] * slope[(first + 7) % 8] > 0)
            continue;
        unsigned best = first;
        for (unsigned d = first; slope[d] * slope[first] > 0; d = (d + 1) % 8)
            best = fabs(slope[d]) > fabs(slope[best]) ? d : best;
        starts |= hd_set_of(best);
        stretches++;
    }
    return stretches >= 4 ? starts : 0;
}

/* The height of the lowest pass whose start crosses one of this point's; INFINITY without one. */
static double lowest_rival(const hd_mesh *mesh, size_t point)
{
    double lowest = INFINITY;
    for (unsigned d = HD_NE; d < 8; d += 2) {
        if (!hd_in_set(plain_starts(mesh, point), d))
            continue;
        size_t right = point + mesh->step[d - 1], left = point + mesh->step[(d + 1) % 8];
        if (hd_in_set(plain_starts(mesh, right), (d + 2) % 8))
            lowest = fmin(lowest, mesh->map->z[right]);
        if (hd_in_set(plain_starts(mesh, left), (d + 6) % 8))
            lowest = fmin(lowest, mesh->map->z[left]);
    }
    return lowest;
}

static void where_starts_cross_the_lower_pass_keeps_its_own(void **state)
{
    (void)state;
    test_random random = {3};
    hd_map *map = new_map(60, 45, 1e-6, 1.3e-6);
    for (size_t i = 0; i < hd_map_points(map); i++)
        map->z[i] = 1e-6 * random_normal(&random);
    hd_mesh mesh;
    assert_ok(hd_mesh_build(job, map, HD_MESH_GUILBERT, &mesh));
    size_t contests = 0;
    for (size_t i = 0; i < hd_map_points(map); i++) {
        double rival = lowest_rival(&mesh, i);
        if (rival > map->z[i]) {
            assert_int_equal(plain_starts(&mesh, i) & ~hd_star_edges(mesh.stars[i]), 0);
            contests += isfinite(rival) ? 1 : 0;
        }
    }
    require(contests > 20);
    hd_mesh_clear(&mesh);
    hd_map_free(map);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(equals_merging_the_shallowest),
        cmocka_unit_test(a_long_valley_drains_across_bands),
        cmocka_unit_test(every_point_shares_the_basin_that_it_drains_to),
        cmocka_unit_test(bands_do_not_change_the_flooding),
        cmocka_unit_test(rounding_never_changes_a_star),
        cmocka_unit_test(instruction_sets_and_threads_agree),
        cmocka_unit_test(the_sort_is_stable_on_any_spread),
        cmocka_unit_test(a_cell_with_one_corner_outside_counts_half),
        cmocka_unit_test(where_starts_cross_the_lower_pass_keeps_its_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
