#include "support/support.h"

#include "network/change_tree.h"
#include "network/check.h"
#include "network/crossings.h"
#include "network/hierarchy.h"
#include "network/terrain.h"
#include "segment/guilbert.h"

typedef struct {
    hd_segmentation *segmentation;
    hd_graph *graph;
    hd_refinements made;
} network;

static network extract(uint64_t seed, size_t largest)
{
    hd_map *map = terrain(seed, largest);
    network net = {0};
    hd_mesh_kind kind = seed % 7 < 3 ? HD_MESH_GUILBERT : HD_MESH_STEEPEST;
    assert_ok(hd_segment(job, map, kind, true, &net.segmentation));
    assert_ok(hd_graph_extract(job, net.segmentation, &net.graph));
    hd_map_free(map);
    return net;
}

static void release(network *net)
{
    hd_segmentation_free(net->segmentation);
    hd_graph_free(net->graph);
    free(net->made.items);
}

static void the_rules_hold_and_no_lines_cross(void **state)
{
    (void)state;
    size_t multiple = 0, virtual = 0;
    for (uint64_t seed = 0; seed < 1000; seed++) {
        network net = extract(seed, seed % 50 ? 22 : 45);
        const hd_passes *passes = &net.graph->passes;
        assert_ok(hd_graph_check(job, net.graph));
        /* All ridges round a face of the courses reach its one peak, and likewise for pits. */
        assert_ok(hd_lines_check(job, net.graph));
        assert_sound_lines(net.graph);
        for (uint32_t pass = 1; pass < passes->count; pass++) {
            virtual += passes->point[pass] == HD_NONE;
            multiple +=
                passes->point[pass] != HD_NONE && passes->point[pass] == passes->point[pass - 1];
        }
        hd_threshold threshold = {0, 1 + seed % 9};
        assert_ok(
            hd_generalise(job, net.graph, (hd_importance)(seed % 11 % 6), threshold, &net.made));
        assert_ok(hd_graph_check(job, net.graph));
        assert_sound_lines(net.graph);
        release(&net);
    }
    assert_true(multiple > 100 && virtual > 100);
}

static void the_crossing_test_sees_crossings(void **state)
{
    (void)state;
    hd_graph grid = {.nx = 10, .ny = 10};
    hd_place row[] = {{50, 0}, {51, 0}, {52, 0}, {53, 0}};
    hd_place over[] = {{41, 0}, {51, 0}, {52, 0}, {62, 0}}, through[] = {{42, 0}, {52, 0}, {61, 0}};
    hd_place touching[] = {{42, 0}, {52, 0}, {51, 0}, {40, 0}}, other[] = {{41, 0}, {52, 0}};
    hd_place diagonal[] = {{42, 0}, {51, 0}};
    assert_true(lines_cross(&grid, &(hd_path){row, 4, 4}, &(hd_path){over, 4, 4}));
    assert_true(lines_cross(&grid, &(hd_path){row, 4, 4}, &(hd_path){through, 3, 3}));
    assert_true(lines_cross(&grid, &(hd_path){other, 2, 2}, &(hd_path){diagonal, 2, 2}));
    assert_false(lines_cross(&grid, &(hd_path){row, 4, 4}, &(hd_path){touching, 4, 4}));
}

static double *weights_of(const hd_graph *graph)
{
    double *weights = hd_alloc(4 * (size_t)graph->passes.count, sizeof *weights);
    require(weights);
    for (uint32_t edge = 0; edge < 4 * graph->passes.count; edge++)
        weights[edge] = hd_edge_weight(graph, edge);
    return weights;
}

/* The weights follow Wolf's rule, w(y1, z') = w(y1, z) - w(y, z) + w(y, z'), step by step. */
static void the_rules_hold_after_every_contraction(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 360; seed++) {
        network net = extract(seed, 18);
        hd_graph *graph = net.graph;
        hd_importance importance = (hd_importance)(seed % 11 % 6);
        assert_ok(hd_generalise(job, graph, importance, (hd_threshold){INFINITY, 0}, &net.made));
        for (uint32_t pass = 0; pass < graph->passes.count; pass++)
            require(graph->passes.removed[pass] || graph->passes.point[pass] == HD_NONE);
        hd_refine_fully(graph, &net.made);
        double *weights = weights_of(graph);
        for (size_t step = 0; step < net.made.count; step++) {
            uint32_t edge = net.made.items[step].edge;
            assert_int_equal(hd_contraction_edge(graph, hd_edge_side(edge), graph->end[edge]),
                             edge);
            for (uint32_t other = graph->next[edge]; other != edge; other = graph->next[other])
                weights[other] += weights[edge ^ 2] - weights[edge];
            hd_contract(graph, edge);
            assert_ok(hd_graph_check_weights(job, graph, weights));
        }
        free(weights);
        release(&net);
    }
}

static void the_checker_names_the_broken_rule(void **state)
{
    (void)state;
    network net = extract(25, 80);
    hd_graph *graph = net.graph;
    double *weights = weights_of(graph);
    uint32_t single = 1, twice = 1;
    while (graph->end[single] == graph->end[single ^ 2])
        single += 4;
    while (graph->end[twice] != graph->end[twice ^ 2])
        twice += 4;
    require(twice < 4 * graph->passes.count);
    const struct {
        uint32_t edge;
        double factor;
        const char *rule;
    } faults[] = {{single, -1, "P6"}, {single, 2, "P7"}, {twice, 2, "P8"}};
    for (size_t i = 0; i < HD_COUNT(faults); i++) {
        weights[faults[i].edge] *= faults[i].factor;
        assert_fails(hd_graph_check_weights(job, graph, weights), HD_EFORMAT, faults[i].rule);
        weights[faults[i].edge] /= faults[i].factor;
    }
    graph->passes.removed[0] = 1;
    assert_fails(hd_graph_check_weights(job, graph, weights), HD_EFORMAT, "P2");
    graph->passes.removed[0] = 0;
    graph->extrema[HD_HILLS].absorber[0] = 1;
    assert_fails(hd_graph_check_weights(job, graph, weights), HD_EFORMAT, "P3");
    graph->extrema[HD_HILLS].absorber[0] = HD_NONE;
    graph->end[single] = graph->end[single ^ 2];
    assert_fails(hd_graph_check_weights(job, graph, weights), HD_EFORMAT, "P0");
    graph->origin[single] = graph->origin[single ^ 2];
    assert_fails(hd_lines_check(job, graph), HD_EFORMAT, "misses");
    free(weights);
    release(&net);
}

static void least_weight_leaves_the_extrema_of_pruning(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 400; seed++) {
        network net = extract(seed, 40);
        hd_threshold threshold = {(double)(seed % 4) * 0x1p-20, seed % 8 ? HD_ANY_COUNT : 4};
        assert_ok(hd_generalise(job, net.graph, HD_LEAST_WEIGHT, threshold, &net.made));
        for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
            hd_motifs motifs;
            const hd_extrema *extrema = &net.graph->extrema[side];
            assert_ok(hd_prune(job, net.segmentation, side, threshold, &motifs));
            assert_int_equal(hd_graph_count(net.graph).extrema[side], motifs.count + !side);
            for (uint32_t motif = 0; motif < motifs.count; motif++) {
                uint32_t edge = hd_contraction_edge(net.graph, side, motifs.basin[motif]);
                require(extrema->absorber[motifs.basin[motif]] == HD_NONE);
                require(edge == HD_NONE || net.graph->passes.z[edge / 4] == motifs.overflow[motif]);
            }
            hd_motifs_clear(&motifs);
        }
        release(&net);
    }
}

static void any_closed_set_of_refinements_is_valid(void **state)
{
    (void)state;
    test_random random = {3};
    size_t partial = 0;
    for (uint64_t seed = 0; seed < 300; seed++) {
        network net = extract(seed, 30);
        hd_graph *full;
        assert_ok(hd_graph_copy(job, net.graph, &full));
        hd_importance importance = (hd_importance)(seed % 11 % 6);
        assert_ok(
            hd_generalise(job, net.graph, importance, (hd_threshold){INFINITY, 0}, &net.made));
        for (int round = 0; round < 4; round++) {
            hd_dependencies dependencies;
            bool *wanted = hd_alloc(net.made.count, sizeof *wanted);
            require(wanted);
            for (size_t step = 0; step < net.made.count; step++)
                wanted[step] = random_uniform(&random) < 0.03;
            assert_ok(hd_dependencies_find(job, net.graph, &net.made, &dependencies));
            hd_refine_selectively(net.graph, &net.made, &dependencies, wanted);
            assert_ok(hd_graph_check(job, net.graph));
            partial += net.made.count > 10 && net.made.count + 10 < full->passes.count;
            free(wanted);
            free(dependencies.items);
        }
        assert_sound_lines(net.graph);
        for (size_t step = net.made.count; step-- > 0;)
            hd_refine(net.graph, &net.made.items[step]);
        size_t size = 4 * (size_t)full->passes.count * sizeof(uint32_t);
        assert_memory_equal(net.graph->end, full->end, size);
        assert_memory_equal(net.graph->next, full->next, size);
        assert_int_equal(hd_graph_count(net.graph).passes, full->passes.count);
        hd_graph_free(full);
        release(&net);
    }
    assert_true(partial > 200);
}

/* On a sphere, the contours at a level part it into one more region than they are. */
static size_t count_contours(const hd_mesh *mesh, double level)
{
    size_t n = hd_map_points(mesh->map), regions = 0;
    size_t *region = hd_alloc(n, sizeof *region);
    const double *z = mesh->map->z;
    require(region);
    for (size_t i = 0; i < n; i++) /* 0 is the region of the virtual pit */
        region[i] = isnan(z[i]) || (z[i] < level && hd_star_on_border(mesh->stars[i])) ? 0 : i + 1;
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < n; i++) {
            for (unsigned d = 0; d < 8; d++) {
                size_t other = i + mesh->step[d];
                if (hd_star_edges(mesh->stars[i]) >> d & 1 &&
                    (z[i] < level) == (z[other] < level) && region[other] < region[i]) {
                    region[i] = region[other];
                    changed = true;
                }
            }
        }
    }
    for (size_t i = 0; i < n; i++)
        regions += region[i] == i + 1;
    free(region);
    return regions;
}

static void the_change_tree_has_an_arc_for_each_contour(void **state)
{
    (void)state;
    test_random random = {4};
    for (uint64_t seed = 0; seed < 200; seed++) {
        network net = extract(seed, 26);
        bool pruned = seed % 4 == 3;
        if (pruned)
            assert_ok(hd_generalise(job, net.graph, seed % 6, (hd_threshold){0, 5}, &net.made));
        hd_nodes nodes;
        hd_arc *arcs;
        assert_ok(hd_nodes_number(job, net.graph, &nodes));
        assert_ok(hd_change_tree(job, &nodes, &arcs));
        for (uint32_t id = 0; id < nodes.count; id++) {
            size_t degree = 0;
            for (uint32_t k = 0; k + 1 < nodes.count; k++)
                degree += (arcs[k].low == id) + (arcs[k].high == id);
            assert_int_equal(degree, hd_node_at(&nodes, id).kind == HD_PASS ? 3 : 1);
        }
        for (int trial = 0; trial < 10 && !pruned; trial++) {
            double level = 2e-6 * random_normal(&random);
            size_t spanning = 0;
            for (uint32_t k = 0; k + 1 < nodes.count; k++)
                spanning += hd_node_at(&nodes, arcs[k].low).z < level &&
                            hd_node_at(&nodes, arcs[k].high).z >= level;
            assert_int_equal(spanning, count_contours(&net.segmentation->mesh, level));
        }
        free(arcs);
        hd_nodes_clear(&nodes);
        release(&net);
    }
}

static void drift_correction_follows_the_gradient_of_a_plane(void **state)
{
    (void)state;
    for (int degrees = 5; degrees < 360; degrees += 13) {
        hd_map *map = new_map(151, 171, 1, 0.8);
        double east = cos(degrees * M_PI / 180), north = sin(degrees * M_PI / 180);
        for (size_t i = 0; i < hd_map_points(map); i++)
            map->z[i] = -east * hd_map_x(map, i) - north * hd_map_y(map, i);
        hd_mesh mesh;
        uint8_t *traced = hd_alloc_zero(hd_map_points(map), 1);
        require(traced);
        assert_ok(hd_mesh_build(job, map, HD_MESH_GUILBERT, &mesh));
        size_t start = 85 * map->nx + 75, point = start;
        hd_correct_drift(&mesh, HD_DALES, start, traced);
        while (!hd_star_on_border(mesh.stars[point]))
            point += mesh.step[hd_star_drain(mesh.stars[point], HD_DALES)];
        double x = hd_map_x(map, point) - hd_map_x(map, start);
        double y = hd_map_y(map, point) - hd_map_y(map, start);
        assert_near(x * north - y * east, 0, 1.5);
        free(traced);
        hd_mesh_clear(&mesh);
        hd_map_free(map);
    }
}

/* The importances of one extremum, from a search through all edges. */
static void plain_importances(const hd_graph *graph, hd_side side, uint32_t extremum,
                              double found[HD_DEGREE + 1])
{
    uint32_t point = graph->extrema[side].point[extremum];
    for (uint32_t edge = side; edge < hd_all_edges(graph); edge += 2) {
        uint32_t pass = graph->passes.point[hd_edge_pass(edge)];
        if (graph->end[edge] != extremum || pass == HD_NONE)
            continue;
        double rise = fabs(graph->passes.z[hd_edge_pass(edge)] - graph->extrema[side].z[extremum]);
        double length = hypot(hd_graph_x(graph, pass) - hd_graph_x(graph, point),
                              hd_graph_y(graph, pass) - hd_graph_y(graph, point));
        found[HD_GREATEST_WEIGHT] = fmax(found[HD_GREATEST_WEIGHT], rise);
        found[HD_SUMMED_WEIGHT] += rise;
        found[HD_LENGTH] = fmax(found[HD_LENGTH], length);
        found[HD_SLOPE] = fmax(found[HD_SLOPE], rise / length);
        found[HD_DEGREE]++;
    }
}

static void each_importance_is_what_its_name_says(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 30; seed++) {
        network net = extract(seed, 24);
        double greatest[HD_DEGREE + 1] = {0};
        for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
            for (uint32_t i = 0; i < hd_real_extrema(net.graph, side); i++) {
                double found[HD_DEGREE + 1] = {0};
                plain_importances(net.graph, side, i, found);
                for (size_t k = 0; k < HD_COUNT(found); k++)
                    greatest[k] = fmax(greatest[k], found[k]);
            }
        }
        for (hd_importance k = HD_GREATEST_WEIGHT; k <= HD_DEGREE; k++)
            assert_relative(hd_greatest_importance(net.graph, k), greatest[k], 1e-12);
        release(&net);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_rules_hold_and_no_lines_cross),
        cmocka_unit_test(the_crossing_test_sees_crossings),
        cmocka_unit_test(the_rules_hold_after_every_contraction),
        cmocka_unit_test(the_checker_names_the_broken_rule),
        cmocka_unit_test(least_weight_leaves_the_extrema_of_pruning),
        cmocka_unit_test(any_closed_set_of_refinements_is_valid),
        cmocka_unit_test(the_change_tree_has_an_arc_for_each_contour),
        cmocka_unit_test(drift_correction_follows_the_gradient_of_a_plane),
        cmocka_unit_test(each_importance_is_what_its_name_says),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
