/* The data of the figures that show where things lie on a map, or how its features nest. */
#include "surfaces.h"

#include "figures/contours.h"
#include "figures/heights.h"
#include "figures/motifs.h"
#include "figures/network.h"
#include "figures/pruning.h"
#include "figures/relief.h"
#include "figures/sections.h"
#include "figures/tree.h"
#include "support/failing_alloc.h"

/* What the analysis has taken from every height, in µm. */
static double mean_of(const hd_figure_data *data)
{
    return data->result->input_range.mean / UM;
}

static bool is_near(double metres, double um)
{
    return fabs(metres / UM - um) < 1e-6;
}

static size_t count_at(hd_critical_points points, double x_um, double y_um, hd_node_kind kind)
{
    size_t count = 0;
    for (const hd_critical_point *p = points.items; p < points.items + points.count; p++)
        count += p->kind == kind && is_near(p->x, x_um) && is_near(p->y, y_um);
    return count;
}

static void assert_corner(const hd_polyline *line, size_t i, double x_um, double y_um)
{
    require(i < line->count);
    assert_near(line->x[i] / UM, x_um, 1e-9);
    assert_near(line->y[i] / UM, y_um, 1e-9);
}

/* On a plane, the mean over a block is the height of its centre. */
static void surface_pixels_are_means_of_their_blocks(void **state)
{
    (void)state;
    hd_map *map = roofs();
    map->z[34 * map->nx + 5] = NAN;
    hd_window window = {4, 33, 15, 6}; /* x from 4 to 18 µm, y from 14 down to 4 µm */
    double *z = hd_raster_heights(job, map, window, 5, 2);
    require(z);
    assert_true(isnan(z[0]));
    for (int i = 1; i < 10; i++)
        assert_near(z[i] / UM, roof_height(5 + 3 * (i % 5), i < 5 ? 12 : 6), 1e-12);
    assert_near(hd_colour_share((hd_colour_range){1, 5, false}, 2), 0.25, 0);
    free(z);
    hd_map_free(map);
}

static void before_after_outlines_what_was_evaluated(void **state)
{
    (void)state;
    static const struct {
        const char *name, *value;
        size_t count, far; /* points of the outline, and the one farthest from the first */
        double from[2], to[2];
    } cases[] = {{"crop", "10um,30um,60um,70um", 5, 2, {9.5, 29}, {60.5, 71}},
                 {"section", "row:10", 2, 1, {-0.5, 60}, {120.5, 60}},
                 {"section", "column:30", 2, 1, {30, -1}, {30, 81}}};
    for (size_t i = 0; i < HD_COUNT(cases); i++) {
        hd_figure_data data = DATA_OF(roofs(), cases[i].name, cases[i].value);
        assert_true(hd_evaluates_a_part(&data));
        hd_polyline outline = hd_evaluated_outline(&data);
        assert_int_equal(outline.count, cases[i].count);
        assert_corner(&outline, 0, cases[i].from[0], cases[i].from[1]);
        assert_corner(&outline, cases[i].far, cases[i].to[0], cases[i].to[1]);
        hd_polyline_clear(&outline);
        free_data(&data);
    }
}

/* The crop holds 20 rows, from y = 68 µm down. */
static void sections_lie_in_the_crop_with_their_ends_unevaluated(void **state)
{
    (void)state;
    hd_figure_data data = DATA_OF(roofs(), "section", "rows:2", "crop", "10um,30um,60um,68um",
                                  "l-filter", "8um", "end-effects", "discard");
    hd_polyline traced = hd_section_lines(&data, HD_TRACED);
    hd_polyline evaluated = hd_section_lines(&data, HD_EVALUATED);
    assert_int_equal(traced.count, 6);
    assert_corner(&traced, 0, 10, 58);
    assert_corner(&traced, 4, 60, 38);
    assert_corner(&evaluated, 0, 14, 58);
    assert_corner(&evaluated, 4, 56, 38);
    hd_polyline_clear(&traced);
    hd_polyline_clear(&evaluated);
    free_data(&data);
}

/* The pixel that shows a point of the roofs, seen from 28° right of the front and 38° above. */
static hd_relief_pixel pixel_of(const hd_relief *relief, const hd_relief_pixel *pixels,
                                size_t width, size_t height, double x_um, double y_um)
{
    const double turn = 28 * M_PI / 180, tilt = 38 * M_PI / 180, plinth = 3;
    double scale = relief->width / 121, x = (x_um + 0.5) * scale, y = (y_um + 1) * scale;
    double z = plinth + roof_height(x_um, y_um) * relief->exaggeration * scale;
    double right = x * cos(turn) + y * sin(turn);
    double up = ((relief->width - x) * sin(turn) + y * cos(turn)) * sin(tilt) + z * cos(tilt);
    size_t row = (size_t)((1 - up / relief->picture_height) * (double)height);
    return pixels[row * width + (size_t)(right / relief->picture_width * (double)width)];
}

static void shaded_view_has_high_places_above_and_is_lit_from_the_left(void **state)
{
    (void)state;
    hd_map *map = roofs();
    hd_relief relief = hd_relief_fit(map, hd_map_range(job, map), 400, 300);
    assert_relative(relief.width / relief.depth, 121.0 / 82, 1e-12);
    assert_true(relief.picture_width <= 400 && relief.picture_height <= 300);
    assert_near(relief.low, 0, 0);
    assert_near(relief.high / UM, 15.3, 1e-12);
    const size_t width = 700, height = 500;
    hd_relief_pixel *pixels = hd_relief_pixels(job, &relief, width, height);
    require(pixels);
    static const double places[][2] = {{10, 10}, {55, 12}, {80, 12}, {68, 18}, {112, 10}, {68, 62}};
    hd_relief_pixel seen[HD_COUNT(places)];
    for (size_t i = 0; i < HD_COUNT(places); i++) {
        seen[i] = pixel_of(&relief, pixels, width, height, places[i][0], places[i][1]);
        double share =
            hd_colour_share(relief.colours, roof_height(places[i][0], places[i][1]) * UM);
        assert_int_equal(seen[i].shows, HD_TOP_FACE);
        assert_near(seen[i].level, 255 * share, 3);
    }
    assert_true(seen[1].light > HD_LEVEL_LIGHT); /* rises to the right */
    assert_true(seen[2].light < HD_LEVEL_LIGHT); /* falls */
    assert_int_equal(pixels[0].shows, HD_BACKGROUND);
    size_t corner = (size_t)(relief.corners[1].right / relief.picture_width * (double)width);
    assert_int_equal(pixels[(height - 3) * width + corner - 3].shows, HD_FRONT_WALL);
    assert_int_equal(pixels[(height - 4) * width + corner + 2].shows, HD_SIDE_WALL);
    free(pixels);
    hd_map_free(map);
}

/* The region at a place, in a picture with two pixels to a micrometre. */
static uint32_t region_at(const hd_regions *regions, double x_um, double y_um)
{
    enum { WIDTH = 242, HEIGHT = 164 };
    static uint32_t pixels[WIDTH * HEIGHT];
    hd_raster_regions(regions->map, hd_whole_map(regions->map), regions->of_point,
                      regions->of_basin, WIDTH, HEIGHT, pixels);
    return pixels[(size_t)(2 * (81 - y_um)) * WIDTH + (size_t)(2 * (x_um + 0.5))];
}

static void assert_belongs(const hd_regions *regions, double x, double y, double to_x, double to_y)
{
    uint32_t region = region_at(regions, x, y);
    require(region < regions->count);
    assert_true(is_near(hd_map_x(regions->map, hd_region_point(regions, region)), to_x));
    assert_true(is_near(hd_map_y(regions->map, hd_region_point(regions, region)), to_y));
}

static void hills_lie_between_the_courses(void **state)
{
    (void)state;
    hd_figure_data data = DATA_OF(roofs(), "border", "keep", "prune", "2um");
    hd_regions before = hd_regions_of(&data.surface, HD_HILLS, false);
    hd_regions after = hd_regions_of(&data.surface, HD_HILLS, true);
    hd_critical_points all = hd_region_extrema(&before), left = hd_region_extrema(&after);
    assert_int_equal(all.count, 6);
    assert_int_equal(left.count, 4);
    for (const known_extremum *peak = roof_extrema; peak->kind == HD_PEAK; peak++) {
        assert_int_equal(count_at(all, peak->x, peak->y, HD_PEAK), 1);
        assert_int_equal(count_at(left, peak->x, peak->y, HD_PEAK), peak->z - peak->saddle > 2);
    }
    assert_belongs(&before, 30, 40, 20, 20);
    assert_belongs(&after, 30, 40, 70, 20);
    assert_belongs(&after, 100, 56, 104, 64);
    size_t on_outline = 0;
    for (int k = -4; k <= 4; k++)
        on_outline += region_at(&before, 38 + k / 2.0, 30) == HD_REGION_OUTLINE;
    assert_int_equal(on_outline, 1);
    free(all.items);
    free(left.items);
    free_data(&data);
}

static void dales_at_the_border_do_not_count(void **state)
{
    (void)state;
    hd_figure_data data = DATA_OF(roofs(), "prune", "0.5um");
    hd_regions dales = hd_regions_of(&data.surface, HD_DALES, true);
    assert_int_equal(dales.count, 12);
    assert_int_equal(dales.counted, 2);
    hd_critical_points pits = hd_region_extrema(&dales);
    assert_int_equal(pits.count, 2);
    assert_int_equal(count_at(pits, 38, 48, HD_PIT) * count_at(pits, 92, 48, HD_PIT), 1);
    assert_belongs(&dales, 60, 28, 38, 48);
    assert_belongs(&dales, 80, 28, 92, 48);
    assert_false(hd_region_counts(&dales, region_at(&dales, 60, 10)));
    free(pits.items);
    free_data(&data);
}

/* Each value lies in a bar of the height that their number gives, and no other bar has any. */
static void assert_bars(hd_bars bars, const double *values, size_t count, double unit)
{
    size_t expected[HD_MOST_BARS] = {0};
    double width = (bars.axis.max - bars.axis.min) / (double)bars.count;
    for (size_t i = 0; i < count; i++) {
        double bar = floor((values[i] * unit - bars.axis.min) / width);
        require(bar >= 0 && bar < (double)bars.count);
        expected[(size_t)bar]++;
    }
    assert_true(bars.count >= 4 && bars.total == count);
    assert_memory_equal(bars.heights, expected, sizeof expected);
}

/* A hill is a rectangle between courses and the border. Points on a course may go either way. */
static void hill_histograms_count_the_areas_of_rectangles(void **state)
{
    (void)state;
    hd_figure_data data = DATA_OF(roofs(), "border", "keep", "prune", "0.5um");
    const double areas[] = {38.5 * 49, 54 * 49, 28.5 * 49, 38.5 * 33, 54 * 33, 28.5 * 33};
    hd_bars bars = hd_attribute_histogram(&data.surface, HD_HILLS, HD_MOTIF_AREA);
    assert_int_equal(bars.total, 6);
    double width = (bars.axis.max - bars.axis.min) / (double)bars.count / UM / UM, sum = 0;
    for (size_t i = 0; i < bars.count; i++)
        sum += (double)bars.heights[i] * (bars.axis.min / UM / UM + ((double)i + 0.5) * width);
    assert_near(sum / 6, 121 * 82 / 6.0, width / 2);
    assert_near(bars.axis.min / UM / UM, areas[5] - width / 2, width / 2 + 60);
    assert_near(bars.axis.max / UM / UM, areas[1] + width / 2, width / 2 + 60);
    free_data(&data);
}

static void dale_histograms_count_only_inner_dales(void **state)
{
    (void)state;
    hd_map *map = roofs();
    for (size_t i = 0; i < hd_map_points(map); i++)
        map->z[i] *= 1.03; /* so that no depth lies on the edge of a bar */
    hd_figure_data data = DATA_OF(map, "prune", "0.5um");
    assert_bars(hd_attribute_histogram(&data.surface, HD_DALES, HD_LOCAL_HEIGHT),
                (double[]){1.03, 3.09}, 2, UM);
    assert_int_equal(hd_attribute_histogram(&data.surface, HD_HILLS, HD_MOTIF_AREA).total, 0);
    free_data(&data);
}

/* The distance in µm from the nearest ridge or course of the roofs. */
static double distance_from(hd_side side, double x, double y)
{
    x /= UM, y /= UM;
    if (side == HD_DALES)
        return fmin(fmin(fabs(x - 38), fabs(x - 92)), fabs(y - 48));
    double across = fmin(fabs(x - 20), fmin(fabs(x - 70), fabs(x - 104)));
    return fmin(across, fmin(fabs(y - 20), fabs(y - 64)));
}

static void network_has_ridges_on_the_crests_and_courses_in_the_gutters(void **state)
{
    (void)state;
    hd_figure_data data = DATA_OF(roofs(), "prune", "0.5um");
    hd_window whole = hd_whole_map(data.surface.map);
    hd_critical_points points = hd_network_points(data.graph, whole);
    static const double saddles[][2] = {{38, 20}, {92, 20}, {38, 64}, {92, 64},
                                        {20, 48}, {70, 48}, {104, 48}};
    assert_int_equal(points.count, ROOF_EXTREMA + HD_COUNT(saddles));
    for (const known_extremum *e = roof_extrema; e < roof_extrema + ROOF_EXTREMA; e++)
        assert_int_equal(count_at(points, e->x, e->y, e->kind), 1);
    for (size_t i = 0; i < HD_COUNT(saddles); i++)
        assert_int_equal(count_at(points, saddles[i][0], saddles[i][1], HD_PASS), 1);
    free(points.items);

    const double lengths[] = {[HD_DALES] = 2 * 80 + 120, [HD_HILLS] = 2 * 84 + 3 * 44};
    size_t counts[2] = {0};
    for (int coarse = 0; coarse < 2; coarse++) {
        double step = coarse ? 5 * UM : UM / 2;
        hd_polyline lines[2];
        assert_ok(hd_network_polylines(job, data.graph, whole, step, step, lines));
        for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
            const double *x = lines[side].x, *y = lines[side].y;
            double length = 0;
            for (size_t i = 0; i < lines[side].count; i++) {
                assert_false(distance_from(side, x[i], y[i]) > 1e-6);
                length += i > 0 ? fmax(hypot(x[i] - x[i - 1], y[i] - y[i - 1]), 0) : 0;
            }
            assert_near(length / UM, lengths[side], 1e-6);
            counts[coarse] += lines[side].count;
            hd_polyline_clear(&lines[side]);
        }
    }
    assert_true(counts[1] < counts[0] / 2);
    free_data(&data);
}

static void network_detail_keeps_to_its_window(void **state)
{
    (void)state;
    hd_figure_data data = DATA_OF(roofs(), "prune", "0.5um");
    hd_window window = {60, 25, 40, 10}; /* x from 60 to 99 µm, y from 12 to 30 µm */
    hd_critical_points points = hd_network_points(data.graph, window);
    assert_int_equal(points.count, 2);
    assert_int_equal(count_at(points, 70, 20, HD_PEAK) * count_at(points, 92, 20, HD_PASS), 1);
    hd_polyline lines[2];
    assert_ok(hd_network_polylines(job, data.graph, window, UM / 2, UM / 2, lines));
    for (int side = 0; side < 2; side++) {
        assert_true(lines[side].count > 5);
        for (size_t i = 0; i < lines[side].count; i++)
            assert_false(fabs(lines[side].x[i] / UM - 79.5) > 20 ||
                         fabs(lines[side].y[i] / UM - 21) > 10);
        hd_polyline_clear(&lines[side]);
    }
    assert_int_equal(hd_middle_pass(data.graph), 16 * 121 + 70); /* at 70 µm, 48 µm */
    free(points.items);
    free_data(&data);
}

static void pruning_counts_and_pairs_follow_the_wolf_heights(void **state)
{
    (void)state;
    hd_figure_data data = DATA_OF(roofs(), "border", "virtual-pit", "prune", "10%");
    assert_near(hd_wolf_threshold(&data.surface) / UM, 1.53, 1e-9);
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
        const hd_pruning_curve *curve = &data.pruning[side];
        hd_polyline counts = hd_pruning_counts(curve, 15.3 * UM);
        assert_near(counts.x[0], 0.01, 1e-12);
        for (size_t i = 0; i + 1 < counts.count; i++) {
            double expected = 0;
            for (const known_extremum *e = roof_extrema; e < roof_extrema + ROOF_EXTREMA; e++)
                expected += e->kind == (hd_node_kind)side &&
                            fabs(e->z - e->saddle) > counts.x[i] / 100 * 15.3;
            assert_near(counts.y[i], expected > 0 ? expected : NAN, 0);
        }
        hd_polyline_clear(&counts);

        hd_critical_points pairs = hd_persistence_pairs(&data.surface, curve, side, 100);
        assert_int_equal(pairs.count, side == HD_HILLS ? 5 : 2);
        for (const known_extremum *e = roof_extrema; e < roof_extrema + ROOF_EXTREMA; e++)
            assert_int_equal(
                count_at(pairs, e->saddle - mean_of(&data), e->z - mean_of(&data), e->kind),
                e->kind == (hd_node_kind)side && isfinite(e->saddle));
        free(pairs.items);
    }
    hd_critical_points one =
        hd_persistence_pairs(&data.surface, &data.pruning[HD_HILLS], HD_HILLS, 1);
    assert_int_equal(one.count, 1);
    assert_int_equal(count_at(one, 7.3 - mean_of(&data), 12.8 - mean_of(&data), HD_PEAK), 1);
    free(one.items);
    free_data(&data);
}

/* Follows the branches from the top of a column back to where they leave another. */
static double fork_of(const hd_tree_layout *tree, double x)
{
    for (size_t i = 0; i < tree->branch_count; i++)
        if (tree->branches[i].x[2] == x && tree->branches[i].x[0] != x)
            return tree->branches[i].z[0];
    return -INFINITY;
}

static void change_tree_hangs_each_extremum_on_its_saddle(void **state)
{
    (void)state;
    hd_figure_data data = DATA_OF(roofs(), "prune", "0.5um");
    for (size_t most = 8; most >= 5; most -= 3) { /* three have a Wolf height of only 1 µm */
        hd_tree_layout tree;
        assert_ok(hd_tree_lay_out(job, data.graph, most, &tree));
        assert_int_equal(tree.all, 8);
        assert_int_equal(tree.shown, most);
        unsigned columns = 0;
        for (const known_extremum *e = roof_extrema; e < roof_extrema + ROOF_EXTREMA; e++)
            for (size_t i = 0; i < tree.nodes.count; i++) {
                hd_critical_point node = tree.nodes.items[i];
                if (node.kind != e->kind || !is_near(node.y, e->z - mean_of(&data)))
                    continue;
                assert_true(most == 8 || fabs(e->z - e->saddle) > 2);
                columns |= 1u << (int)node.x;
                double fork = fork_of(&tree, node.x);
                assert_true(isinf(e->saddle) ? isinf(fork)
                                             : is_near(fork, e->saddle - mean_of(&data)));
            }
        assert_int_equal(columns, (1u << most) - 1);
        assert_int_equal(tree.nodes.count, 2 * most - 1);
        free(tree.branches);
        free(tree.nodes.items);
    }
    free_data(&data);
}

static hd_status lay_out_network(void *graph)
{
    hd_job alone = hd_job_start(1, &test_error);
    hd_tree_layout tree;
    hd_status status = hd_tree_lay_out(&alone, graph, 100, &tree);
    assert_int_equal(tree.nodes.count, status == HD_OK ? 15 : 0);
    free(tree.branches);
    free(tree.nodes.items);
    hd_polyline lines[2] = {{0}};
    if (status == HD_OK)
        status = hd_network_polylines(&alone, graph, (hd_window){0, 0, 121, 41}, UM, UM, lines);
    for (int side = 0; side < 2; side++) {
        assert_true(status != HD_OK || lines[side].count > 100);
        hd_polyline_clear(&lines[side]);
    }
    return hd_job_end(&alone, status);
}

static void classes_follow_the_crests_and_gutters(void **state)
{
    (void)state;
    static const struct {
        size_t x, y;
        hd_point_class expected;
    } places[] = {{70, 20, HD_CLASS_PEAK},  {92, 48, HD_CLASS_PIT},     {70, 48, HD_CLASS_PASS},
                  {70, 34, HD_CLASS_RIDGE}, {92, 34, HD_CLASS_CHANNEL}, {55, 34, HD_CLASS_PLANE}};
    hd_figure_data data = DATA_OF(roofs(), "class-window", "12um");
    const hd_map *map = data.surface.map;
    hd_half_window half = hd_class_window(&data);
    assert_true(half.x == 6 && half.y == 3);
    uint32_t *classes = hd_point_classes(job, map, half, hd_surface_sz(&data.surface));
    require(classes);
    for (size_t k = 0; k < HD_COUNT(places); k++)
        assert_int_equal(classes[(map->ny - 1 - places[k].y / 2) * map->nx + places[k].x],
                         places[k].expected);
    free(classes);
    free_data(&data);
}

static void contours_lie_at_their_heights_in_any_window(void **state)
{
    (void)state;
    hd_figure_data data = DATA_OF(roofs(), "contour", "-3um", "contour", "2um");
    hd_window whole = hd_contour_window(&data.surface, data.contour_heights);
    assert_int_equal(whole.nx * whole.ny, hd_map_points(data.surface.map));
    const hd_window windows[] = {whole, {50, 20, 60, 18}};
    for (size_t k = 0; k < HD_COUNT(windows); k++) {
        hd_polyline lines[HD_CONTOUR_SIGNS];
        assert_ok(hd_contour_polylines(job, &data.surface, data.contour_heights, windows[k], 1e-9,
                                       1e-9, lines));
        for (int sign = 0; sign < HD_CONTOUR_SIGNS; sign++) {
            const hd_polyline *line = &lines[sign];
            require((line->count > 20) == (sign != HD_AT_ZERO));
            for (size_t i = 0; i < line->count; i++)
                if (!isnan(line->x[i]))
                    assert_near(roof_height(line->x[i] / UM, line->y[i] / UM) - mean_of(&data),
                                sign == HD_BELOW_ZERO ? -3 : 2, 1e-6);
            hd_polyline_clear(&lines[sign]);
        }
    }
    free_data(&data);
}

static void lack_of_memory_is_reported(void **state)
{
    (void)state;
    hd_figure_data data = DATA_OF(roofs(), "prune", "0.5um");
    assert_true(fail_each_allocation(lay_out_network, data.graph, (const char *const[]){NULL}) >
                10);
    free_data(&data);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(surface_pixels_are_means_of_their_blocks),
        cmocka_unit_test(before_after_outlines_what_was_evaluated),
        cmocka_unit_test(sections_lie_in_the_crop_with_their_ends_unevaluated),
        cmocka_unit_test(shaded_view_has_high_places_above_and_is_lit_from_the_left),
        cmocka_unit_test(classes_follow_the_crests_and_gutters),
        cmocka_unit_test(contours_lie_at_their_heights_in_any_window),
        cmocka_unit_test(hills_lie_between_the_courses),
        cmocka_unit_test(dales_at_the_border_do_not_count),
        cmocka_unit_test(hill_histograms_count_the_areas_of_rectangles),
        cmocka_unit_test(dale_histograms_count_only_inner_dales),
        cmocka_unit_test(network_has_ridges_on_the_crests_and_courses_in_the_gutters),
        cmocka_unit_test(network_detail_keeps_to_its_window),
        cmocka_unit_test(pruning_counts_and_pairs_follow_the_wolf_heights),
        cmocka_unit_test(change_tree_hangs_each_extremum_on_its_saddle),
        cmocka_unit_test(lack_of_memory_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
