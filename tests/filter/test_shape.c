#include "support/support.h"

#include "filter/level/polynomial.h"
#include "filter/level/shape.h"

typedef struct {
    hd_form_shape shape;
    double radius; /* positive if convex */
    double axis_deg, axis_slope, off_centre;
    double texture; /* the deviation of normal noise along the normal */
} part;

/* Sets the measured points of `map` on the part, and those of `texture` to their deviation. */
static void machine(const part *p, test_random *random, hd_map *map, hd_map *texture)
{
    double c = cos(p->axis_deg * M_PI / 180), s = sin(p->axis_deg * M_PI / 180);
    for (size_t i = 0; i < hd_map_points(map); i++) {
        double x = hd_map_x(map, i) - (double)(map->nx - 1) * map->dx / 2;
        double y = hd_map_y(map, i) - (double)(map->ny - 1) * map->dy / 2;
        double along = x * c + y * s, across = y * c - x * s + p->off_centre;
        double square = across * across + (p->shape == HD_SHAPE_SPHERE ? along * along : 0);
        double deviation = p->texture * random_normal(random), r = p->radius + deviation;
        /* sqrt(r^2 - square) - radius, without cancellation */
        double z = deviation - square / (r + copysign(sqrt(r * r - square), r));
        if (p->shape == HD_SHAPE_CYLINDER)
            z = z * hypot(1, p->axis_slope) + along * p->axis_slope;
        map->z[i] = random_below(random, 8) == 0 ? NAN : z + 1e-4;
        texture->z[i] = isnan(map->z[i]) ? NAN : deviation;
    }
}

static hd_shape_fit fit_part(const part *p, size_t nx, size_t ny, double tolerance)
{
    test_random random = {nx};
    hd_map *map = new_map(nx, ny, 1e-6, 1.5e-6), *texture = new_map(nx, ny, 1, 1);
    machine(p, &random, map, texture);
    hd_shape_fit fit;
    fresh_job();
    assert_ok(hd_remove_shape(job, map, p->shape, &fit));
    assert_int_equal(job->doubts.sentences.count, 0);
    for (size_t i = 0; i < nx * ny; i++)
        assert_near(map->z[i], texture->z[i], tolerance);
    hd_map_free(map);
    hd_map_free(texture);
    return fit;
}

/* From a dome that is narrower than the map to an arc of a thousandth of a degree.
 */
static void exact_forms_are_found(void **state)
{
    (void)state;
    const double radii[] = {25e-6, 60e-6, 1e-3, 0.1, 3};
    test_random random = {5};
    for (size_t k = 0; k < 120; k++) {
        part p = {.shape = k % 2 ? HD_SHAPE_SPHERE : HD_SHAPE_CYLINDER,
                  .radius = radii[k % 5] * (k % 4 < 2 ? 1 : -1),
                  .axis_deg = k < 24 ? 22.5 * (double)(k % 8) : 180 * random_uniform(&random),
                  .axis_slope = 0.4 * (random_uniform(&random) - 0.5),
                  .off_centre = 0.3 * radii[k % 5] * random_uniform(&random)};
        hd_shape_fit fit = fit_part(&p, 60 + k % 7, 31, 1e-14);
        assert_relative(1 / fit.curvature, p.radius, 1e-4);
        if (p.shape == HD_SHAPE_CYLINDER)
            assert_near(remainder(fit.axis_deg - p.axis_deg, 180), 0, 1e-2);
    }
}

static void texture_is_kept_along_the_normal(void **state)
{
    (void)state;
    for (hd_form_shape shape = HD_SHAPE_SPHERE; shape <= HD_SHAPE_CYLINDER; shape++) {
        part p = {shape, -300e-6, 70, 0.1, 50e-6, 50e-9};
        hd_shape_fit fit = fit_part(&p, 256, 170, 5e-9);
        assert_relative(1 / fit.curvature, p.radius, 1e-4);
        assert_relative(fit.rms_m, p.texture, 0.01);
    }
}

static void a_profile_has_a_circle(void **state)
{
    (void)state;
    part p = {HD_SHAPE_CYLINDER, 400e-6, 90, 0, 100e-6, 0};
    assert_relative(1 / fit_part(&p, 500, 1, 1e-15).curvature, p.radius, 1e-9);
    p.axis_deg = 0;
    assert_relative(1 / fit_part(&p, 1, 300, 1e-15).curvature, p.radius, 1e-9);
}

/* A plane is the limit of both shapes. */
/* Over so short an arc the circle is a parabola, whatever the roughness. */
static void a_rough_profile_keeps_its_heights(void **state)
{
    (void)state;
    unsigned short seed[3] = {1, 2, 3};
    for (int trial = 0; trial < 40; trial++) {
        hd_map *map = NULL, *level = NULL;
        assert_ok(hd_map_new(job, trial % 2 ? 300 : 1, trial % 2 ? 1 : 300, 1e-6, 1e-6, &map));
        for (size_t i = 0; i < 300; i++)
            map->z[i] = 2e-6 * erand48(seed) + (trial % 5 - 2) * 2e-11 * (double)(i * i);
        assert_ok(hd_map_copy(job, map, &level));
        assert_ok(hd_remove_polynomial(job, level, 2));
        hd_shape_fit fit;
        assert_ok(hd_remove_shape(job, map, HD_SHAPE_CYLINDER, &fit));
        for (size_t i = 0; i < 300; i++)
            assert_true(fabs(map->z[i] - level->z[i]) < 5e-9);
        hd_map_free(level);
        hd_map_free(map);
    }
}

static void flat_data_are_no_trouble(void **state)
{
    (void)state;
    for (size_t k = 0; k < 40; k++) {
        part flat = {k % 2 ? HD_SHAPE_SPHERE : HD_SHAPE_CYLINDER,
                     1e30,
                     9.0 * (double)k,
                     0.05,
                     0,
                     k < 4 ? 0 : 20e-9};
        hd_shape_fit fit = fit_part(&flat, 50 + k, 40, flat.texture / 2 + 1e-18);
        assert_true(fit.sag_m <= 0.1 * flat.texture + 1e-18);
    }
}

static void too_few_points_are_refused(void **state)
{
    (void)state;
    hd_map *map = new_map(2, 2, 1e-6, 1e-6);
    hd_shape_fit fit;
    assert_fails(hd_remove_shape(job, map, HD_SHAPE_CYLINDER, &fit), HD_EUNSUPPORTED, "at least 5");
    hd_map_free(map);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(exact_forms_are_found),
        cmocka_unit_test(texture_is_kept_along_the_normal),
        cmocka_unit_test(a_profile_has_a_circle),
        cmocka_unit_test(a_rough_profile_keeps_its_heights),
        cmocka_unit_test(flat_data_are_no_trouble),
        cmocka_unit_test(too_few_points_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
