/* Heights between points, and the lay. */
#include "support/support.h"
#include "texture/lines/lines.h"

static hd_spot random_spot(test_random *random, const hd_map *map, double margin)
{
    double column = margin + random_uniform(random) * ((double)map->nx - 1 - 2 * margin);
    return (hd_spot){column, margin + random_uniform(random) * ((double)map->ny - 1 - 2 * margin)};
}

/* The series in closed form: each wave of frequency w is turned by distance × D(w). */
static double weight_by_waves(double distance, int tap)
{
    enum { WAVES = 32 };
    double sum = 0;
    for (int k = 0; k < WAVES; k++) {
        double w = 2 * M_PI * k / WAVES;
        double d = (672 * sin(w) - 168 * sin(2 * w) + 32 * sin(3 * w) - 3 * sin(4 * w)) / 420;
        sum += cos(distance * d - tap * w);
    }
    return sum / WAVES;
}

static double height_by_waves(const hd_map *map, hd_spot at)
{
    double column = round(at.column), row = round(at.row), sum = 0;
    for (int j = -9; j <= 9; j++) {
        double down = weight_by_waves(at.row - row, j);
        for (int i = -9; i <= 9; i++)
            sum += down * weight_by_waves(at.column - column, i) *
                   map->z[(size_t)(row + j) * map->nx + (size_t)(column + i)];
    }
    return sum;
}

static hd_map *white_noise(size_t nx, size_t ny)
{
    test_random random = {7};
    hd_map *map = new_map(nx, ny, 1e-6, 1.5e-6);
    for (size_t i = 0; i < nx * ny; i++)
        map->z[i] = random_normal(&random);
    return map;
}

static void the_series_is_an_all_pass_filter(void **state)
{
    (void)state;
    hd_shift_series series = hd_shift_series_make();
    test_random random = {1};
    hd_map *map = white_noise(150, 110);
    double squares = 0, of_nearest = 0;
    for (int i = 0; i < 20000; i++) {
        hd_spot at = random_spot(&random, map, 10);
        double height = hd_height_between(&series, map, at);
        if (i < 50)
            assert_near(height, height_by_waves(map, at), 0.01);
        squares += height * height;
        of_nearest += pow(hd_nearest_height(map, at), 2);
    }
    assert_relative(squares, of_nearest, 0.02);
    hd_map_free(map);
}

static void a_plane_is_exact_beside_edges_and_gaps_which_do_not_grow(void **state)
{
    (void)state;
    hd_shift_series series = hd_shift_series_make();
    test_random random = {2};
    hd_map *map = new_map(23, 17, 1, 2);
    for (size_t i = 0; i < hd_map_points(map); i++)
        map->z[i] = random_below(&random, 6) == 0 ? NAN : 3 * hd_map_x(map, i) + hd_map_y(map, i);
    for (int i = 0; i < 2000; i++) {
        hd_spot at = random_spot(&random, map, 0);
        double plane = 3 * at.column + 2 * (16 - at.row);
        assert_near(hd_height_between(&series, map, at),
                    isnan(hd_nearest_height(map, at)) ? NAN : plane, 1e-9);
    }
    hd_map_free(map);
}

static void add_grooves(hd_map *map, double degrees, double wavelength, double amplitude)
{
    double angle = degrees * M_PI / 180;
    for (size_t i = 0; i < hd_map_points(map); i++) {
        double across = hd_map_y(map, i) * cos(angle) - hd_map_x(map, i) * sin(angle);
        map->z[i] += amplitude * sin(2 * M_PI * across / wavelength);
    }
}

static hd_lay lay_of(hd_map *map, double cutoff)
{
    hd_lay lay;
    assert_ok(hd_find_lay(job, map, cutoff, 30000, &lay));
    hd_map_free(map);
    return lay;
}

static void the_lay_is_that_of_the_roughness_under_form_waviness_and_gaps(void **state)
{
    (void)state;
    test_random random = {3};
    for (int degrees = 0; degrees < 180; degrees += 25) {
        hd_map *map = new_map(260, 150, 1e-6, 1.5e-6);
        add_grooves(map, degrees, 12e-6, 1);
        add_grooves(map, degrees + 70, 120e-6, 3);
        for (size_t i = 0; i < hd_map_points(map); i++)
            map->z[i] += random_below(&random, 20) == 0 ? NAN : pow(hd_map_x(map, i) * 1e5, 2);
        hd_lay lay = lay_of(map, 25e-6);
        assert_near(remainder(lay.degrees - degrees, 180), 0, 1);
        assert_true(lay.strength > 0.9);
    }
}

static void crossed_grooves_have_the_cosine_as_strength_and_noise_has_none(void **state)
{
    (void)state;
    hd_map *map = new_map(200, 120, 1e-6, 1.5e-6);
    add_grooves(map, 10, 20e-6, 1);
    add_grooves(map, 70, 20e-6, 1);
    hd_lay lay = lay_of(map, 0);
    assert_near(lay.degrees, 40, 2);
    assert_near(lay.strength, 0.5, 0.03);
    assert_true(lay_of(white_noise(200, 120), 0).strength < HD_WEAK_LAY);
    assert_near(lay_of(new_map(40, 30, 1, 2), 0).strength, 0, 0);
}

static void lines_have_measured_points_on_any_map(void **state)
{
    (void)state;
    hd_line_set *lines = hd_alloc_zero(1, sizeof *lines);
    require(lines);
    for (uint64_t seed = 0; seed < 200; seed++) {
        hd_map *map = random_map(seed, 40, RANDOM_TIES * (seed % 2));
        hd_section section = {.kind = HD_SECTION_ACROSS, .count = 1 + seed % 20};
        hd_line_needs needs = {(double)(seed % 7) * map->dx, 5};
        assert_ok(hd_lay_lines(job, map, &section, needs, lines));
        assert_in_range(lines->count, 1, section.count);
        for (size_t k = 0; k < lines->count; k++)
            for (size_t i = 1; i + 1 < lines->points; i++)
                assert_false(isnan(hd_nearest_height(map, hd_line_place(lines, k, (double)i))));
        hd_map_free(map);
    }
    free(lines);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_series_is_an_all_pass_filter),
        cmocka_unit_test(a_plane_is_exact_beside_edges_and_gaps_which_do_not_grow),
        cmocka_unit_test(the_lay_is_that_of_the_roughness_under_form_waviness_and_gaps),
        cmocka_unit_test(crossed_grooves_have_the_cosine_as_strength_and_noise_has_none),
        cmocka_unit_test(lines_have_measured_points_on_any_map),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
