/* The marks of steps, grooves and cross-hatch, and the searches behind them. */
#include "surfaces.h"

#include "geometry/steps/patches.h"
#include "support/failing_alloc.h"

/* In µm, on 120 × 80 µm. */
static hd_map *sampled(double (*height)(double x, double y))
{
    hd_map *map = new_map(121, 41, UM, 2 * UM);
    for (size_t i = 0; i < hd_map_points(map); i++) {
        double x = hd_map_x(map, i) / UM, y = hd_map_y(map, i) / UM;
        map->z[i] = (height(x, y) + 0.02 * x - 0.01 * y) * UM;
    }
    return map;
}

static double step_at_y_25(double x, double y)
{
    (void)x;
    return y > 25 ? 2 : 0;
}

static double groove_at_x_40(double x, double y)
{
    (void)y;
    return 3 * fmin(fabs(x - 40) / 14 - 1, 0);
}

static double hatch_at_20_and_135(double x, double y)
{
    return sin(y * cos(M_PI / 9) - x * sin(M_PI / 9)) + sin((x + y) / 2) / 2;
}

static hd_step_marks marks_of(double (*height)(double x, double y), hd_mark_kind kind)
{
    hd_figure_data data = DATA_OF(sampled(height), "parameters", "Sq");
    hd_step_marks marks;
    assert_ok(hd_mark_geometry(job, &data.surface, &data.result->parameters, kind, &marks));
    free_data(&data);
    return marks;
}

static void step_outlines_keep_clear_of_the_edge(void **state)
{
    (void)state;
    hd_step_marks marks = marks_of(step_at_y_25, HD_MARKS_STEP);
    require(marks.on_map[0].count > 0 && marks.on_map[1].count > 0);
    for (size_t i = 0; i < marks.on_map[0].count; i++)
        assert_false(marks.on_map[0].y[i] > 20 * UM);
    for (size_t i = 0; i < marks.on_map[1].count; i++)
        assert_false(marks.on_map[1].y[i] < 30 * UM);
    assert_near(marks.range.min / UM, 0, 1e-9);
    assert_near(marks.range.max / UM, 2, 1e-9);
    hd_step_marks_clear(&marks);
}

static void groove_walls_lie_at_half_depth(void **state)
{
    (void)state;
    hd_step_marks marks = marks_of(groove_at_x_40, HD_MARKS_GROOVE);
    const double *x = marks.on_map[0].x;
    require(marks.on_map[0].count == 6 && marks.on_section[0].count == 6);
    assert_near(fmin(x[0], x[3]) / UM, 33, 0.1);
    assert_near(fmax(x[1], x[4]) / UM, 47, 0.1);
    assert_near(marks.on_section[0].y[4] / UM, -3, 0.01);
    hd_step_marks_clear(&marks);
}

static void cross_hatch_lines_follow_the_grooves(void **state)
{
    (void)state;
    hd_step_marks marks = marks_of(hatch_at_20_and_135, HD_MARKS_HATCH);
    for (int k = 0; k < 2; k++) {
        const hd_polyline *line = &marks.on_map[k];
        require(line->count == 3);
        assert_near(atan2(line->y[1] - line->y[0], line->x[1] - line->x[0]) * 180 / M_PI,
                    k ? 135 : 20, 0.5);
    }
    hd_step_marks_clear(&marks);
}

static void patches_are_the_means_of_their_points(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 30; seed++) {
        hd_map *map = random_map(seed, 40, RANDOM_HOLES | RANDOM_TIES);
        hd_patches patches;
        assert_ok(hd_gather_patches(job, map, hd_whole_window(map), NULL, 7, &patches));
        for (size_t k = 0; k < hd_patch_count(&patches); k++) {
            double count = 0, z = 0, y = 0;
            for (size_t i = 0; i < hd_map_points(map); i++) {
                size_t own =
                    i / map->nx / patches.rows * patches.nx + i % map->nx / patches.columns;
                if (own == k && !isnan(map->z[i])) {
                    count++;
                    z += map->z[i];
                    y += hd_map_y(map, i) / hd_map_y(map, 0);
                }
            }
            assert_near(patches.items[k].z, count > 0 ? z / count : NAN, 1e-15);
            if (count > 0)
                assert_near(patches.items[k].v, 2 * y / count - 1, 1e-12);
        }
        free(patches.items);
        hd_map_free(map);
    }
}

typedef struct {
    hd_figure_data data;
    hd_mark_kind kind;
} marking;

static hd_status mark(void *context)
{
    const marking *m = context;
    hd_job own = hd_job_start(1, &test_error);
    hd_step_marks marks;
    hd_status status =
        hd_mark_geometry(&own, &m->data.surface, &m->data.result->parameters, m->kind, &marks);
    require(status != HD_OK || hd_has_marks(&marks));
    hd_step_marks_clear(&marks);
    return hd_job_end(&own, status);
}

static void each_allocation_may_fail(void **state)
{
    (void)state;
    static const struct {
        double (*height)(double x, double y);
        const char *parameter;
        hd_mark_kind kind;
    } cases[] = {{step_at_y_25, "Step", HD_MARKS_STEP},
                 {groove_at_x_40, "Step(40um,90um)", HD_MARKS_STEP},
                 {groove_at_x_40, "GrooveDepth", HD_MARKS_GROOVE},
                 {hatch_at_20_and_135, "CrossHatch", HD_MARKS_HATCH}};
    for (size_t k = 0; k < HD_COUNT(cases); k++) {
        marking m = {DATA_OF(sampled(cases[k].height), "parameters", cases[k].parameter),
                     cases[k].kind};
        assert_true(fail_each_allocation(mark, &m, (const char *const[]){NULL}) > 5);
        free_data(&m.data);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(step_outlines_keep_clear_of_the_edge),
        cmocka_unit_test(groove_walls_lie_at_half_depth),
        cmocka_unit_test(cross_hatch_lines_follow_the_grooves),
        cmocka_unit_test(patches_are_the_means_of_their_points),
        cmocka_unit_test(each_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
