/* The plotting layer, against arithmetic and against the pixels that it draws. */
#include "support/support.h"

#include <unistd.h>

#include "report/draw/map_plot.h"
#include "report/figures/figures.h"

static void assert_ticks(hd_axis axis, double intervals, const char *expected)
{
    hd_ticks ticks = hd_ticks_of(&axis, intervals);
    char all[256] = "";
    for (size_t i = 0; i < ticks.count; i++)
        hd_format(all + strlen(all), sizeof all - strlen(all), "%s ", ticks.shown[i].text);
    assert_string_equal(all, expected);
}

static void ticks_are_round(void **state)
{
    (void)state;
    assert_ticks(hd_length_axis("z", -0.3e-6, 0.3e-6), 6, "−0.3 −0.2 −0.1 0.0 0.1 0.2 0.3 ");
    assert_ticks(hd_length_axis("x", -1e-6, 4.2e-3), 5, "0 1 2 3 4 ");
    assert_ticks(hd_length_axis("z", 0, 0), 2, "−1 0 1 ");
    assert_ticks((hd_axis){0, 2, .factor = 1, .whole = true}, 10, "0 1 2 ");
    assert_ticks((hd_axis){0.01, 150, .factor = 1, .logarithmic = true}, 5, "0.01 0.1 1 10 100 ");
    assert_ticks((hd_axis){1, 20, .factor = 1, .logarithmic = true}, 5, "1 2 5 10 20 ");
    assert_ticks((hd_axis){3, 4, .factor = 1, .logarithmic = true}, 2, "3.0 3.5 4.0 ");
    assert_ticks((hd_axis){0, 1, .factor = 1, .logarithmic = true}, 5, "");
    assert_ticks((hd_axis){0, INFINITY, .factor = 1}, 5, "");
    assert_near(hd_axis_share(&(hd_axis){1, 100, .logarithmic = true}, 10), 0.5, 1e-15);
}

static void numbers_say_where_ticks_lie(void **state)
{
    (void)state;
    test_random random = {7};
    for (int trial = 0; trial < 2000; trial++) {
        double span = pow(10, 14 * random_uniform(&random) - 14);
        double min = 30 * span * random_normal(&random);
        hd_axis axis = hd_length_axis("z", min, min + span);
        hd_ticks ticks = hd_ticks_of(&axis, 8);
        assert_in_range(ticks.count, 3, 9);
        for (size_t i = 0; i < ticks.count; i++) {
            const char *text = ticks.shown[i].text;
            bool negative = strncmp(text, "−", strlen("−")) == 0;
            double said = negative ? -hd_strtod(text + strlen("−"), NULL) : hd_strtod(text, NULL);
            assert_near(said / axis.factor, ticks.value[i], 1e-9 * span);
            assert_near(hd_axis_share(&axis, ticks.value[i]), 0.5, 0.5 + 1e-8);
        }
    }
}

/* CIE L*, a measure independent of the one that the colours are built in. */
static double lightness(hd_colour colour)
{
    static const double weights[] = {0.0722, 0.7152, 0.2126};
    double luminance = 0;
    for (int k = 0; k < 3; k++) {
        double v = (colour >> 8 * k & 0xFF) / 255.0;
        luminance += weights[k] * (v <= 0.04045 ? v / 12.92 : pow((v + 0.055) / 1.055, 2.4));
    }
    return 116 * cbrt(luminance) - 16;
}

static void colours_survive_in_greyscale(void **state)
{
    (void)state;
    double dark = lightness(hd_colour_map(0)), light = lightness(hd_colour_map(1));
    assert_true(light - dark > 70);
    for (int k = 1; k <= 20; k++) {
        double step = lightness(hd_colour_map(k / 20.0)) - lightness(hd_colour_map((k - 1) / 20.0));
        assert_relative(step, (light - dark) / 20, 0.3);
    }
    assert_true(lightness(HD_MISSING) > light + 10);
    for (unsigned i = 0; i < HD_TINTS; i++)
        assert_true(lightness(hd_tint(i)) < lightness(HD_IGNORED) - 8);
}

/* Rises from 0 to 1 µm along x + 2y. */
static hd_map *ramp(size_t nx, size_t ny)
{
    hd_map *map = new_map(nx, ny, 1e-6, 2e-6);
    double top = hd_map_x(map, nx - 1) + 2 * hd_map_y(map, 0);
    for (size_t i = 0; i < nx * ny; i++)
        map->z[i] = 1e-6 * (hd_map_x(map, i) + 2 * hd_map_y(map, i)) / top;
    return map;
}

static void a_spike_does_not_flatten_the_colours(void **state)
{
    (void)state;
    for (size_t side = 6; side < 400; side *= 4) {
        hd_map *map = ramp(side + 1, side);
        hd_colour_range colours = hd_colour_range_of(map, hd_map_range(job, map));
        assert_false(colours.clipped);
        assert_near(colours.high, 1e-6, 1e-20);
        map->z[hd_map_points(map) / 2] = 1e-3;
        colours = hd_colour_range_of(map, hd_map_range(job, map));
        assert_true(colours.clipped);
        assert_near(colours.low, 0, 0);
        assert_near(colours.high, 1.1e-6, 0.1e-6);
        hd_map_free(map);
    }
}

/* A figure that keeps its view, so that a test knows where to look. */
typedef struct {
    const hd_map *map;
    const uint32_t *regions;
    hd_map_plot *view;
} probe;

static hd_colour blue_by_region(const void *context, uint32_t region)
{
    (void)context;
    return 100 * region;
}

static double probe_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const probe *p = subject;
    *p->view = hd_map_plot_fit(canvas, hd_plot_area(box, 0, 0), p->map, hd_whole_map(p->map));
    if (p->regions)
        hd_map_plot_regions(p->view, p->regions, NULL, blue_by_region, NULL);
    else
        hd_map_plot_heights(p->view, (hd_colour_range){0, 1e-6, false});
    hd_plot_marker(&p->view->plot, hd_map_x(p->map, p->map->nx / 4), hd_map_y(p->map, 0) / 4,
                   (hd_marker){HD_SQUARE, 3, 0xFF0000, 0xFF0000});
    hd_plot_axes(&p->view->plot);
    return hd_plot_annotate(&p->view->plot, box, "Probe", NULL, 0, "");
}

static cairo_surface_t *picture_of(const probe *subject)
{
    const char *path = "test_plotting.png";
    assert_ok(hd_figure_write(job, NULL, path, 300, 300, probe_figure, subject));
    cairo_surface_t *picture = cairo_image_surface_create_from_png(path);
    unlink(path);
    require(cairo_surface_status(picture) == CAIRO_STATUS_SUCCESS);
    return picture;
}

/* At shares of the plot's width and height, from its bottom left. */
static hd_colour pixel_at(cairo_surface_t *picture, hd_rect area, double right, double up)
{
    size_t width = (size_t)cairo_image_surface_get_width(picture);
    const uint32_t *pixels = (void *)cairo_image_surface_get_data(picture);
    double scale = (double)width / 300;
    return pixels[(size_t)(scale * (area.y + (1 - up) * area.height)) * width +
                  (size_t)(scale * (area.x + right * area.width))] &
           0xFFFFFF;
}

static void heights_are_drawn_upright_and_to_scale(void **state)
{
    (void)state;
    for (size_t ny = 100; ny <= 700; ny += 600) { /* enlarged, then reduced */
        size_t nx = 3 * ny;
        hd_map *map = ramp(nx, ny);
        for (size_t i = 0; i < nx * ny / 5; i++)
            if (i % nx < nx / 5)
                map->z[i] = NAN;
        hd_map_plot view;
        cairo_surface_t *picture = picture_of(&(probe){map, NULL, &view});
        hd_rect area = view.plot.area;
        assert_relative(area.width / area.height, 1.5, 1e-12);
        assert_int_equal(pixel_at(picture, area, 0.1, 0.9), HD_MISSING);
        assert_int_equal(pixel_at(picture, area, 0.25, 0.25), 0xFF0000);
        static const double places[][2] = {{0.1, 0.1}, {0.9, 0.1}, {0.9, 0.9}, {0.3, 0.7}};
        for (size_t k = 0; k < HD_COUNT(places); k++)
            assert_near(lightness(pixel_at(picture, area, places[k][0], places[k][1])),
                        lightness(hd_colour_map((3 * places[k][0] + 4 * places[k][1]) / 7)), 1.2);
        cairo_surface_destroy(picture);
        hd_map_free(map);
    }
}

static void regions_have_their_colours_and_a_line_between(void **state)
{
    (void)state;
    hd_map *map = ramp(2, 2);
    hd_map_plot view;
    cairo_surface_t *picture = picture_of(&(probe){map, (uint32_t[]){1, 2, 1, UINT32_MAX}, &view});
    hd_rect area = view.plot.area;
    assert_int_equal(pixel_at(picture, area, 0.2, 0.8), 100);
    assert_int_equal(pixel_at(picture, area, 0.2, 0.5), 100);
    assert_int_equal(pixel_at(picture, area, 0.8, 0.8), 200);
    assert_int_equal(pixel_at(picture, area, 0.8, 0.2), HD_MISSING);
    int on_line = 0;
    for (int row = 0; row < 2; row++)
        for (int k = -20; k <= 20; k++) {
            hd_colour seen = pixel_at(picture, area, 0.5 + k / 1000.0, 0.7 + row / 10.0);
            on_line += seen != 100 && seen != 200;
        }
    assert_true(on_line > 0);
    cairo_surface_destroy(picture);
    hd_map_free(map);
}

static void a_detail_stays_within_the_map(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed < 200; seed++) {
        hd_map *map = random_map(seed, 60, 0);
        test_random random = {seed};
        size_t point = random_below(&random, hd_map_points(map));
        double share = random_uniform(&random);
        hd_window window = hd_window_around(map, point, share);
        assert_true(window.column + window.nx <= map->nx && window.row + window.ny <= map->ny);
        assert_true(point % map->nx - window.column < window.nx);
        assert_true(point / map->nx - window.row < window.ny);
        assert_true(window.nx * window.ny <= fmax(share * hd_map_points(map), 1) + window.ny);
        hd_map_free(map);
    }
}

static void a_figure_goes_into_each_medium(void **state)
{
    (void)state;
    static const char *const files[][2] = {
        {"test_figure.svg", "<?xml"}, {"test_figure.PNG", "\x89PNG"}, {"test_figure.pdf", "%PDF-"}};
    hd_map *map = random_map(3, 40, RANDOM_HOLES);
    hd_heights_subject subject = {"Heights", map, hd_map_range(job, map), NULL};
    for (size_t i = 0; i < HD_COUNT(files); i++) {
        assert_ok(hd_figure_write(job, NULL, files[i][0], 400, 300, hd_heights_figure, &subject));
        unsigned char *bytes;
        size_t size;
        assert_ok(hd_file_read(job, files[i][0], 1 << 22, &bytes, &size));
        unlink(files[i][0]);
        assert_memory_equal(bytes, files[i][1], strlen(files[i][1]));
        free(bytes);
    }
    assert_fails(hd_figure_write(job, NULL, "figure.jpg", 400, 300, hd_heights_figure, &subject),
                 HD_EINVAL, "figure.jpg");
    hd_map_free(map);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ticks_are_round),
        cmocka_unit_test(numbers_say_where_ticks_lie),
        cmocka_unit_test(colours_survive_in_greyscale),
        cmocka_unit_test(a_spike_does_not_flatten_the_colours),
        cmocka_unit_test(heights_are_drawn_upright_and_to_scale),
        cmocka_unit_test(regions_have_their_colours_and_a_line_between),
        cmocka_unit_test(a_detail_stays_within_the_map),
        cmocka_unit_test(a_figure_goes_into_each_medium),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
