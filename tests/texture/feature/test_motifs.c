/* The fast algorithms behind feature strings, each against a slow and obvious twin. */
#include "support/support.h"

#include "filter/fill.h"
#include "texture/feature/edge.h"
#include "texture/feature/outline.h"
#include "texture/feature/profile_motifs.h"
#include "texture/feature/size_pruning.h"

static void *zeros(size_t count, size_t size)
{
    void *array = hd_alloc_zero(count, size);
    require(array);
    return array;
}

/* Heights are small whole numbers, so that volumes are exact and tie in both twins alike. */
static hd_segmentation *random_segmentation(uint64_t seed)
{
    hd_map *map = random_map(seed, 24, seed % 4), *filled;
    hd_fill_report report;
    assert_ok(hd_fill_holes(job, map, &filled, &report));
    hd_range range = hd_map_range(job, filled);
    for (size_t i = 0; i < hd_map_points(filled) && range.max > range.min; i++)
        filled->z[i] = round(1000 * filled->z[i] / (range.max - range.min));
    hd_segmentation *segmentation;
    assert_ok(hd_segment(job, filled, seed % 5 ? HD_MESH_STEEPEST : HD_MESH_EIGHT, seed % 3 == 0,
                         &segmentation));
    hd_map_free(map);
    hd_map_free(filled);
    return segmentation;
}

static double slow_size(const hd_map *map, const hd_motifs *motifs, uint32_t motif,
                        hd_fc_attribute criterion)
{
    hd_crofton crofton = hd_crofton_for(map);
    double points = 0, depths = 0, crossings = 0, cell = map->dx * map->dy;
    for (size_t i = 0; i < hd_map_points(map); i++) {
        if (hd_motif_at(motifs, i) != motif)
            continue;
        points++;
        depths += fmax(0, hd_side_sign(motifs->side) * (motifs->overflow[motif] - map->z[i]));
        for (int k = 0; k < HD_CROFTON_STEPS && criterion == HD_FC_CIRCUMFERENCE; k++)
            if (hd_crofton_label(&crofton, map, motifs, i % map->nx, i / map->nx, k) != motif)
                crossings += crofton.steps[k].weight;
    }
    return criterion == HD_FC_AREA     ? points * cell
           : criterion == HD_FC_VOLUME ? depths * cell
                                       : hd_crofton_perimeter(&crofton, crossings, points * cell);
}

/* Joins a motif to its neighbour across its lowest pass, and labels everything anew. */
static void join_slowly(const hd_segmentation *segmentation, hd_motifs *motifs, uint32_t small)
{
    hd_side side = motifs->side;
    const hd_basins *basins = &segmentation->basins[side];
    const hd_merges *merges = &segmentation->merges[side];
    uint32_t large = small;
    hd_keyed *order;
    assert_ok(hd_merges_in_order(job, basins, merges, &order));
    for (uint32_t i = 0; large == small; i++) {
        uint32_t k = order[i].a;
        uint32_t from = motifs->of_basin[merges->from[k]], into = motifs->of_basin[merges->into[k]];
        large = from == small ? into : into == small ? from : small;
    }
    free(order);
    uint32_t a = motifs->basin[small], b = motifs->basin[large];
    uint32_t name = hd_pit_is_lower(side, basins->bottom[a], a, basins->bottom[b], b) ? a : b;
    uint32_t *parent = zeros(basins->count + 1, sizeof *parent);
    for (uint32_t basin = 0; basin <= basins->count; basin++) {
        uint32_t motif = motifs->of_basin[basin];
        parent[basin] = motif == small || motif == large ? name : motifs->basin[motif];
    }
    hd_motifs_clear(motifs);
    assert_ok(hd_motifs_group(job, segmentation, side, parent, motifs));
}

static size_t prune_slowly(const hd_segmentation *segmentation, hd_fc_attribute criterion,
                           double threshold, hd_motifs *motifs)
{
    for (size_t joined = 0;; joined++) {
        uint32_t smallest = HD_NONE;
        double least = threshold;
        for (uint32_t motif = 0; motif < motifs->count; motif++) {
            double size = slow_size(segmentation->mesh.map, motifs, motif, criterion);
            if (size < least && !isnan(motifs->overflow[motif])) {
                least = size;
                smallest = motif;
            }
        }
        if (smallest == HD_NONE)
            return joined;
        join_slowly(segmentation, motifs, smallest);
    }
}

static void pruning_by_size_equals_repeated_merging(void **state)
{
    (void)state;
    static const hd_fc_attribute criteria[] = {HD_FC_AREA, HD_FC_VOLUME, HD_FC_CIRCUMFERENCE};
    size_t joined[3] = {0};
    for (uint64_t seed = 0; seed < 120; seed++) {
        hd_segmentation *segmentation = random_segmentation(seed);
        const hd_map *map = segmentation->mesh.map;
        test_random random = {seed};
        hd_side side = (hd_side)random_below(&random, 2);
        double cell = map->dx * map->dy, share = random_uniform(&random);
        double thresholds[] = {60 * share * cell, 3000 * share * cell, 50 * share * sqrt(cell)};
        for (size_t c = 0; c < 3; c++) {
            hd_motifs fast, slow;
            assert_ok(hd_prune_by_size(job, segmentation, side, criteria[c], thresholds[c], &fast));
            assert_ok(hd_prune(job, segmentation, side, (hd_threshold){0, HD_ANY_COUNT}, &slow));
            joined[c] += prune_slowly(segmentation, criteria[c], thresholds[c], &slow);
            assert_int_equal(fast.count, slow.count);
            for (size_t i = 0; i < hd_map_points(map); i++)
                assert_int_equal(hd_motif_at(&fast, i), hd_motif_at(&slow, i));
            assert_memory_equal(fast.basin, slow.basin, (fast.count + 1) * sizeof(uint32_t));
            hd_motifs_clear(&fast);
            hd_motifs_clear(&slow);
        }
        hd_segmentation_free(segmentation);
    }
    require(joined[0] > 500 && joined[1] > 500 && joined[2] > 500);
}

/* Lets water run off over the border, point by point, until nothing changes. */
static double *drain_slowly(const hd_mesh *mesh, double sign)
{
    size_t n = hd_map_points(mesh->map);
    double *water = zeros(n, sizeof *water);
    for (size_t i = 0; i < n; i++)
        water[i] = hd_star_on_border(mesh->stars[i]) ? sign * mesh->map->z[i] : INFINITY;
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < n; i++) {
            for (int d = 0; d < 8 && !hd_star_outside(mesh->stars[i]); d++) {
                if (!(hd_star_edges(mesh->stars[i]) >> d & 1))
                    continue;
                double level = fmax(sign * mesh->map->z[i], water[(ptrdiff_t)i + mesh->step[d]]);
                changed |= level < water[i];
                water[i] = fmin(water[i], level);
            }
        }
    }
    return water;
}

static void edge_levels_equal_those_of_draining(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 240; seed++) {
        hd_segmentation *segmentation = random_segmentation(seed / 2);
        const hd_map *map = segmentation->mesh.map;
        hd_side side = (hd_side)(seed % 2);
        double sign = hd_side_sign(side), *water = drain_slowly(&segmentation->mesh, sign);
        hd_motifs motifs;
        hd_edge_connection *edges;
        hd_threshold threshold = {(double)(seed % 7) * 30, HD_ANY_COUNT};
        assert_ok(hd_prune(job, segmentation, side, threshold, &motifs));
        assert_ok(hd_edge_connections(job, segmentation, &motifs, &edges));
        for (uint32_t motif = 0; motif < motifs.count; motif++) {
            double level = water[segmentation->basins[side].pit[motifs.basin[motif]]], depths = 0;
            for (size_t i = 0; i < hd_map_points(map); i++)
                depths += hd_motif_at(&motifs, i) == motif ? fmax(0, level - sign * map->z[i]) : 0;
            assert_near(edges[motif].level, sign * level, 0);
            assert_relative(edges[motif].volume, depths * map->dx * map->dy, 1e-12);
        }
        free(edges);
        free(water);
        hd_motifs_clear(&motifs);
        hd_segmentation_free(segmentation);
    }
}

/* The extent of the motif's points and of the half steps around them, along one direction. */
static double extent_along(const hd_map *map, const hd_motifs *motifs, uint32_t motif, double angle)
{
    double x = cos(angle), y = sin(angle), least = INFINITY, most = -INFINITY;
    for (size_t i = 0; i < hd_map_points(map); i++) {
        if (hd_motif_at(motifs, i) == motif) {
            least = fmin(least, hd_map_x(map, i) * x + hd_map_y(map, i) * y);
            most = fmax(most, hd_map_x(map, i) * x + hd_map_y(map, i) * y);
        }
    }
    return most - least + fmax(fabs(x) * map->dx, fabs(y) * map->dy);
}

static void outlines_equal_turning_callipers_and_counted_steps(void **state)
{
    (void)state;
    enum { ANGLES = 720 };
    for (uint64_t seed = 0; seed < 40; seed++) {
        hd_segmentation *segmentation = random_segmentation(seed);
        const hd_map *map = segmentation->mesh.map;
        hd_motifs motifs;
        hd_callipers *callipers;
        assert_ok(
            hd_prune(job, segmentation, HD_HILLS, (hd_threshold){150, HD_ANY_COUNT}, &motifs));
        assert_ok(hd_callipers_measure(job, map, &motifs, &callipers));
        hd_crofton crofton = hd_crofton_for(map);
        double *sums = zeros(motifs.count, sizeof *sums);
        hd_crofton_sum(job, &crofton, map, &motifs, sums);
        for (uint32_t motif = 0; motif < motifs.count; motif++) {
            double least = INFINITY, most = 0;
            for (int k = 0; k < ANGLES; k++) {
                double extent = extent_along(map, &motifs, motif, M_PI * k / ANGLES);
                least = fmin(least, extent);
                most = fmax(most, extent);
            }
            assert_relative(callipers[motif].most, most, 1e-5);
            assert_near(callipers[motif].least, least, most * M_PI / ANGLES / 2);
            double area = slow_size(map, &motifs, motif, HD_FC_AREA);
            assert_near(hd_crofton_perimeter(&crofton, sums[motif], area),
                        slow_size(map, &motifs, motif, HD_FC_CIRCUMFERENCE), 0);
        }
        free(sums);
        free(callipers);
        hd_motifs_clear(&motifs);
        hd_segmentation_free(segmentation);
    }
}

static void prune_profile_slowly(const hd_trace *trace, hd_fc_attribute criterion,
                                 hd_threshold threshold, hd_profile_dale *dales, size_t *count)
{
    while (*count > 0) {
        size_t small = 0;
        for (size_t i = 1; i < *count; i++)
            if (hd_profile_dale_size(trace, &dales[i], criterion) <
                hd_profile_dale_size(trace, &dales[small], criterion))
                small = i;
        if (hd_profile_dale_size(trace, &dales[small], criterion) >= threshold.height &&
            *count <= threshold.count)
            return;
        const double *peaks = dales[small].peaks;
        bool rightwards = trace->z[(size_t)peaks[1]] < trace->z[(size_t)peaks[0]];
        if (rightwards && small + 1 < *count)
            dales[small + 1].peaks[0] = peaks[0];
        if (!rightwards && small > 0)
            dales[small - 1].peaks[1] = peaks[1];
        memmove(dales + small, dales + small + 1, (--*count - small) * sizeof *dales);
    }
}

static void profile_pruning_equals_repeated_merging(void **state)
{
    (void)state;
    static const hd_fc_attribute criteria[] = {HD_FC_LOCAL_HEIGHT, HD_FC_WIDTH, HD_FC_VOLUME,
                                               HD_FC_LENGTH};
    static const double scales[] = {3, 12, 0.1, 20};
    size_t pruned = 0, left = 0;
    for (uint64_t seed = 0; seed < 600; seed++) {
        test_random random = {seed};
        double z[150];
        hd_trace trace = {z, 1 + random_below(&random, HD_COUNT(z)), 0.75};
        for (size_t i = 0; i < trace.n; i++) {
            z[i] = (i ? 0.7 * z[i - 1] : 0) + random_normal(&random);
            z[i] = seed % 3 ? z[i] : round(z[i]);
        }
        hd_threshold threshold = {scales[seed % 4] * random_uniform(&random), HD_ANY_COUNT};
        if (seed % 20 == 0)
            threshold = (hd_threshold){0, 4};
        hd_profile_dale *fast, *slow;
        size_t count, expected;
        assert_ok(hd_profile_dales(job, &trace, criteria[seed % 4], threshold, &fast, &count));
        assert_ok(hd_profile_dales(job, &trace, HD_FC_LOCAL_HEIGHT, (hd_threshold){0, HD_ANY_COUNT},
                                   &slow, &expected));
        pruned += expected - count;
        left += count;
        prune_profile_slowly(&trace, criteria[seed % 4], threshold, slow, &expected);
        assert_int_equal(count, expected);
        assert_memory_equal(fast, slow, count * sizeof *fast);
        free(fast);
        free(slow);
    }
    require(pruned > 2000 && left > 2000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pruning_by_size_equals_repeated_merging),
        cmocka_unit_test(edge_levels_equal_those_of_draining),
        cmocka_unit_test(outlines_equal_turning_callipers_and_counted_steps),
        cmocka_unit_test(profile_pruning_equals_repeated_merging),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
