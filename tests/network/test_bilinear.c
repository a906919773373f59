/* The network of the bilinear surface. */
#include "network/terrain.h"

#include "network/check.h"
#include "network/contraction.h"
#include "network/crossings.h"

static hd_graph *graph_of(const hd_map *map)
{
    hd_segmentation *segmentation;
    hd_graph *graph;
    assert_ok(hd_segment(job, map, HD_MESH_BILINEAR, true, &segmentation));
    assert_ok(hd_graph_extract(job, segmentation, &graph));
    hd_segmentation_free(segmentation);
    return graph;
}

/* The corners are top left, top right, bottom left and bottom right; u runs right and v down.
   With one corner missing, the others span a plane; with more, only the line between two is left.
 */
static double within_cell(const double corners[4], double u, double v)
{
    const double weights[4] = {(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v};
    double z = 0;
    for (int k = 0; k < 4; k++) {
        if (weights[k] > 0 && isnan(corners[k])) {
            double p = k & 1 ? 1 - u : u, q = k & 2 ? 1 - v : v; /* from the missing corner */
            double beyond = p + q - 1;
            return beyond < 0 ? NAN
                              : (1 - q) * corners[k ^ 1] + (1 - p) * corners[k ^ 2] +
                                    (beyond > 0 ? beyond * corners[k ^ 3] : 0);
        }
        z += weights[k] > 0 ? weights[k] * corners[k] : 0;
    }
    return z;
}

static double height_at(const hd_map *map, double column, double row)
{
    size_t x = (size_t)fmin(column, (double)map->nx - 2),
           y = (size_t)fmin(row, (double)map->ny - 2);
    const double *z = map->z + y * map->nx + x;
    return within_cell((const double[]){z[0], z[1], z[map->nx], z[map->nx + 1]}, column - (double)x,
                       row - (double)y);
}

/* z = (x - 0.5)(y - 2.25) + 7 */
static void a_saddle_has_its_true_place_and_height(void **state)
{
    (void)state;
    hd_map *map = new_map(2, 2, 2, 3);
    for (size_t i = 0; i < 4; i++)
        map->z[i] = (hd_map_x(map, i) - 0.5) * (hd_map_y(map, i) - 2.25) + 7;
    hd_graph *graph = graph_of(map);
    assert_int_equal(graph->passes.count, 1);
    assert_near(hd_pass_position(graph, 0).x, 0.5, 1e-14);
    assert_near(hd_pass_position(graph, 0).y, 2.25, 1e-14);
    assert_near(graph->passes.z[0], 7, 1e-14);
    assert_near(fmin(graph->extrema[HD_HILLS].wolf[0], graph->extrema[HD_HILLS].wolf[1]),
                0.5 * 2.25, 1e-14);
    hd_graph_free(graph);
    hd_map_free(map);
}

/* The surface is level through the pass, both along the row and along the column. */
static size_t assert_true_saddles(const hd_map *map, const hd_graph *graph)
{
    size_t count = 0;
    for (uint32_t pass = 0; pass < graph->passes.count; pass++) {
        if (!hd_pass_is_in_cell(graph, pass))
            continue;
        uint32_t point = graph->passes.point[pass];
        size_t other = point + graph->step[graph->passes.direction[pass]];
        size_t left = point % map->nx < other % map->nx ? point % map->nx : other % map->nx;
        size_t top = (point < other ? point : other) / map->nx;
        const double *z = map->z + top * map->nx + left;
        const double corners[] = {z[0], z[1], z[map->nx], z[map->nx + 1]};
        hd_position at = hd_pass_position(graph, pass);
        double u = at.x / map->dx - (double)left, v = (double)(map->ny - 1 - top) - at.y / map->dy;
        for (int end = 0; end < 2; end++) {
            assert_near(within_cell(corners, u, end), graph->passes.z[pass], 1e-17);
            assert_near(within_cell(corners, end, v), graph->passes.z[pass], 1e-17);
        }
        count++;
    }
    return count;
}

static void assert_pits_by_four_neighbours(const hd_map *map, const hd_graph *graph)
{
    uint32_t pits = 0;
    for (size_t i = map->nx; i + map->nx < hd_map_points(map); i++) {
        const double *z = map->z + i;
        if (i % map->nx > 0 && i % map->nx + 1 < map->nx && *z < z[-1] && *z < *(z - map->nx) &&
            *z <= z[1] && *z <= z[map->nx]) {
            require(pits < hd_virtual_pit(graph));
            assert_int_equal(graph->extrema[HD_DALES].point[pits++], i);
        }
    }
    assert_int_equal(pits, hd_virtual_pit(graph));
}

/* On a grid of half the spacing, with each pass in a cell at its centre. */
static hd_path doubled_line(hd_paths *paths, uint32_t edge)
{
    const hd_graph *graph = paths->graph;
    assert_ok(hd_paths_line(job, paths, edge));
    hd_path line = {.places = hd_alloc(2 * paths->path.count, sizeof(hd_place))};
    require(line.places);
    uint32_t nx = (uint32_t)graph->nx;
    for (size_t i = 0; i < paths->path.count; i++) {
        hd_place place = paths->path.places[i];
        uint32_t a = place.point, b = a;
        if (hd_is_in_cell(place))
            b += (uint32_t)graph->step[graph->passes.direction[hd_pass_at(place)]];
        uint32_t point = (a / nx + b / nx) * 2 * nx + a % nx + b % nx;
        if (i > 0 && !hd_is_in_cell(place) && !hd_is_in_cell(paths->path.places[i - 1])) {
            line.places[line.count] =
                (hd_place){(line.places[line.count - 1].point + point) / 2, 0};
            line.count++;
        }
        line.places[line.count++] = (hd_place){point, 0};
    }
    return line;
}

static void assert_no_crossing(const hd_graph *graph)
{
    hd_graph fine = {.nx = 2 * graph->nx, .ny = 2 * graph->ny};
    uint32_t edges = hd_all_edges(graph);
    hd_path *lines = hd_alloc_zero(edges, sizeof *lines);
    hd_paths paths;
    require(lines);
    assert_ok(hd_paths_start(job, graph, &paths));
    for (uint32_t edge = 0; edge < edges; edge++)
        if (!graph->passes.removed[hd_edge_pass(edge)])
            lines[edge] = doubled_line(&paths, edge);
    for (uint32_t course = 0; course < edges; course += 2)
        for (uint32_t ridge = 1; ridge < edges; ridge += 2)
            require(!lines_cross(&fine, &lines[course], &lines[ridge]));
    for (uint32_t edge = 0; edge < edges; edge++)
        free(lines[edge].places);
    free(lines);
    hd_paths_clear(&paths);
}

static void the_rules_hold_before_and_after_contraction(void **state)
{
    (void)state;
    size_t in_cells = 0;
    for (uint64_t seed = 0; seed < 900; seed++) {
        hd_map *map = terrain(seed, seed % 50 ? 14 : 40);
        hd_graph *graph = graph_of(map);
        assert_ok(hd_graph_check(job, graph));
        assert_ok(hd_lines_check(job, graph));
        assert_no_crossing(graph);
        assert_pits_by_four_neighbours(map, graph);
        in_cells += assert_true_saddles(map, graph);
        hd_refinements made = {0};
        hd_threshold threshold = {0, 1 + seed % 9};
        assert_ok(hd_generalise(job, graph, (hd_importance)(seed % 11 % 6), threshold, &made));
        assert_ok(hd_graph_check(job, graph));
        assert_no_crossing(graph);
        free(made.items);
        hd_graph_free(graph);
        hd_map_free(map);
    }
    assert_true(in_cells > 2000);
}

static hd_map *resampled(const hd_map *map, size_t factor)
{
    double k = (double)factor;
    hd_map *fine =
        new_map((map->nx - 1) * factor + 1, (map->ny - 1) * factor + 1, map->dx / k, map->dy / k);
    for (size_t i = 0; i < hd_map_points(fine); i++) {
        size_t row = i / fine->nx, column = i % fine->nx;
        fine->z[i] = height_at(map, (double)column / k, (double)row / k);
    }
    return fine;
}

/* The finite ones, from the greatest, and then zeros up to `count`. */
static hd_keyed *wolf_heights(const hd_segmentation *all, hd_side side, size_t count)
{
    hd_keyed *heights = hd_alloc_zero(count, sizeof *heights);
    require(heights && all->basins[side].count <= count);
    for (uint32_t basin = 0; basin < all->basins[side].count; basin++) {
        double depth = hd_wolf_depth(&all->basins[side], &all->merges[side], basin);
        heights[basin].key = isinf(depth) ? 0 : -depth;
    }
    assert_ok(hd_sort_keyed(job, &heights, count));
    return heights;
}

static double greatest_difference(const hd_segmentation *a, const hd_segmentation *b)
{
    double greatest = 0;
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
        size_t count = a->basins[side].count + b->basins[side].count + 1;
        hd_keyed *of_a = wolf_heights(a, side, count), *of_b = wolf_heights(b, side, count);
        for (size_t k = 0; k < count; k++)
            greatest = fmax(greatest, fabs(of_a[k].key - of_b[k].key));
        free(of_a);
        free(of_b);
    }
    return greatest;
}

static double greatest_twist(const hd_map *map)
{
    double twist = 0;
    for (size_t row = 0; row + 1 < map->ny; row++) {
        const double *top = map->z + row * map->nx, *bottom = top + map->nx;
        for (size_t x = 0; x + 1 < map->nx; x++)
            twist = fmax(twist, fabs(top[x] - top[x + 1] - bottom[x] + bottom[x + 1]));
    }
    return twist;
}

/* Triangles stray from a bilinear cell by at most a quarter of its twist, which falls with the
   square of the spacing. A Wolf height moves by at most twice as much as the surface. */
static void wolf_heights_are_the_limit_of_finer_resampling(void **state)
{
    (void)state;
    enum { STEPS = 6 };
    double worst[STEPS] = {0};
    for (uint64_t seed = 0; seed < 60; seed++) {
        hd_map *map = terrain(seed, 10);
        hd_segmentation *exact, *triangles;
        assert_ok(hd_segment(job, map, HD_MESH_BILINEAR, seed % 4 < 2, &exact));
        double twist = greatest_twist(map);
        for (size_t step = 0, factor = 1; step < STEPS; step++, factor *= 2) {
            hd_map *fine = resampled(map, factor);
            assert_ok(hd_segment(job, fine, HD_MESH_STEEPEST, seed % 4 < 2, &triangles));
            double difference = greatest_difference(exact, triangles);
            assert_near(difference, 0, twist / (double)(2 * factor * factor) + 1e-18);
            worst[step] = fmax(worst[step], twist > 1e-12 ? difference / twist : 0);
            hd_segmentation_free(triangles);
            hd_map_free(fine);
        }
        hd_segmentation_free(exact);
        hd_map_free(map);
    }
    for (int step = 0; step < STEPS; step++)
        print_message("# %d times finer: %.2g of the greatest twist\n", 1 << step, worst[step]);
    assert_true(worst[0] > 0.1);
}

static void threads_and_instruction_sets_change_nothing(void **state)
{
    (void)state;
    test_random random = {5};
    hd_map *map = new_map(700, 290, 1, 1.3);
    for (size_t i = 0; i < hd_map_points(map); i++)
        map->z[i] = i % map->nx < 300 ? round(2 * random_normal(&random)) : random_normal(&random);
    job->threads = 3;
    hd_graph *quick = graph_of(map);
    job->threads = 1;
    job->isa = HD_ISA_PORTABLE;
    hd_graph *plain = graph_of(map);
    fresh_job();
    assert_int_equal(quick->passes.count, plain->passes.count);
    assert_memory_equal(quick->next, plain->next, hd_all_edges(plain) * sizeof *plain->next);
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++)
        assert_memory_equal(quick->extrema[side].wolf, plain->extrema[side].wolf,
                            plain->extrema[side].count * sizeof(double));
    /* Contraction fails unless the weights bear out the Wolf heights of the flooding by bands. */
    hd_refinements made = {0};
    assert_ok(hd_generalise(job, quick, HD_LEAST_WEIGHT, (hd_threshold){INFINITY, 0}, &made));
    assert_int_equal(made.count, plain->passes.count);
    free(made.items);
    hd_graph_free(quick);
    hd_graph_free(plain);
    hd_map_free(map);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_saddle_has_its_true_place_and_height),
        cmocka_unit_test(the_rules_hold_before_and_after_contraction),
        cmocka_unit_test(wolf_heights_are_the_limit_of_finer_resampling),
        cmocka_unit_test(threads_and_instruction_sets_change_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
