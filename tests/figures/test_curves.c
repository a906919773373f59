/* The data of the figures that show curves: of profiles, material, waves and lots. */
#include "surfaces.h"

#include "figures/heights.h"
#include "figures/lot.h"
#include "figures/material.h"
#include "figures/spatial.h"

static void profiles_keep_each_spike_in_its_place(void **state)
{
    (void)state;
    for (int upright = 0; upright < 2; upright++) {
        hd_map *map = upright ? new_map(1, 1000, UM, 2 * UM) : new_map(1000, 1, 2 * UM, 2 * UM);
        for (size_t i = 500; i < 600; i++)
            map->z[i] = NAN;
        map->z[123] = 5 * UM;
        map->z[170] = -2 * UM;
        hd_polyline line = hd_profile_envelope(map, 10);
        require(line.count == 20);
        /* A column's first point is its top. */
        assert_near(line.x[2] / UM, 2 * (upright ? 999 - 123 : 123), 1e-9);
        assert_near(line.x[3] / UM, 2 * (upright ? 999 - 170 : 170), 1e-9);
        assert_near(line.y[2], 5 * UM, 0);
        assert_near(line.y[3], -2 * UM, 0);
        assert_true(isnan(line.y[10]) && isnan(line.y[11]) && line.y[12] == 0);
        assert_near(hd_section_end(map, 5, 0, 2) / UM, 799, 1e-9); /* between points 399 and 400 */
        assert_near(hd_section_end(map, 5, 500, 2) / UM, 399, 1e-9);
        hd_polyline_clear(&line);
        hd_map_free(map);
    }
}

/* The height in µm above which a share of the material lies: a core from 1 to -1, peaks that rise
   1.2 above it from 15 %, and dales that fall 3 below it from 75 %. */
static double bearing_height(double share)
{
    return 1 - 2 * share + 6 * fmax(0.2 - share, 0) - 10 * fmax(share - 0.7, 0);
}

/* Heights rise evenly from -1 to 1 µm, so each inner bar holds its width's share. */
static void height_histogram_is_even_for_a_ramp_with_a_spike(void **state)
{
    (void)state;
    hd_map *map = new_map(81, 50, UM, 2 * UM);
    for (size_t i = 0; i < 4050; i++)
        map->z[i] = i < 4000 ? UM * (((double)(i * 7 % 4000) + 0.5) / 2000 - 1) : NAN;
    map->z[4000] = 100 * UM;
    hd_figure_data data = DATA_OF(map, "parameters", "Sq");
    hd_bars bars = hd_height_histogram(&data.surface);
    assert_true(bars.total == 4001 && bars.axis.max < 4 * UM && bars.heights[bars.count - 1] == 1);
    double width = (bars.axis.max - bars.axis.min) / (double)bars.count;
    size_t middle = (size_t)(-bars.axis.min / width);
    assert_near((double)bars.heights[middle], 2000 * width / UM, 1);
    free_data(&data);
}

static void material_ratio_has_its_triangles(void **state)
{
    (void)state;
    hd_map *map = new_map(80, 50, UM, 2 * UM);
    for (size_t i = 0; i < 4000; i++)
        map->z[i * 7 % 4000] = UM * bearing_height(((double)i + 0.5) / 4000);
    hd_figure_data data = DATA_OF(map, "parameters", "Sq");
    const double mean = 6 * 0.2 * 0.2 / 2 - 10 * 0.3 * 0.3 / 2;
    const hd_curve *curve = &data.curves[HD_CURVE_MATERIAL_RATIO];
    for (size_t i = 0; i < curve->points; i++)
        assert_near(curve->rows[i][1] / UM, bearing_height(curve->rows[i][0] / 100) - mean, 0.005);
    hd_core_construction core = hd_core_construction_of(&data);
    assert_near(core.top / UM, 2.2 - mean, 0.005);
    assert_near(core.upper / UM, 1 - mean, 0.005);
    assert_near(core.lower / UM, -1 - mean, 0.005);
    assert_near(core.bottom / UM, -4 - mean, 0.005);
    assert_near(core.first_ratio, 15, 0.05);
    assert_near(core.second_ratio, 75, 0.05);
    assert_true(core.z.min < core.bottom && core.z.max > core.top);
    free_data(&data);
}

/* A ramp that is 2 µm high and repeats often within the cut-off: its curve is the equivalent line.
 */
static void material_ratio_is_of_the_profile_that_rk_is_taken_on(void **state)
{
    (void)state;
    hd_map *map = new_map(6000, 1, UM, UM);
    for (size_t i = 0; i < 6000; i++)
        map->z[i] = UM * ((double)(i % 50) + 0.5) / 25;
    hd_figure_data data = DATA_OF(map, "standard", "iso4287", "l-filter", "0.8mm");
    hd_core_construction core = hd_core_construction_of(&data);
    const hd_curve *curve = &data.curves[HD_CURVE_MATERIAL_RATIO];
    assert_near((core.upper - core.lower) / UM, 2, 0.1);
    /* The second Gaussian filter sees the dales cut off, which raises the mean line by 0.25 µm. */
    assert_near((core.upper + core.lower) / 2 / UM, -0.25, 0.03);
    assert_near(curve->rows[500][1] / UM, -0.25, 0.03);
    assert_true(core.z.max > curve->rows[0][1]);
    free_data(&data);
}

static void profile_stages_start_from_the_section_as_measured(void **state)
{
    (void)state;
    hd_map *map = new_map(30, 4, UM, 2 * UM);
    for (size_t i = 0; i < 120; i++)
        map->z[i] = UM * (double)i;
    hd_figure_data data = DATA_OF(map, "section", "row:2", "parameters", "Pa");
    assert_true(data.before->nx == 30 && data.before->ny == 1);
    assert_near(data.before_range.min / UM, 60, 1e-9);
    assert_near(data.before_range.max / UM, 89, 1e-9);
    free_data(&data);
}

/* A sinusoid with 50 waves a millimetre along x and 25 along y. Its autocorrelation is the cosine
   of this phase. */
static double phase_at(double x, double y)
{
    return 2 * M_PI * (50e3 * x + 25e3 * y);
}

static hd_figure_data wave_data(void)
{
    hd_map *map = new_map(320, 120, UM, 2 * UM);
    for (size_t i = 0; i < hd_map_points(map); i++)
        map->z[i] = UM * sin(phase_at(hd_map_x(map, i), hd_map_y(map, i)));
    return DATA_OF(map, "parameters", "Sq");
}

static void autocorrelation_of_a_wave_is_a_cosine(void **state)
{
    (void)state;
    enum { SIDE = 15 };
    hd_figure_data data = wave_data();
    const hd_autocorrelation *acf = &data.surface.autocorrelation;
    assert_true(hd_greatest_lag(&data) > 100 * UM); /* it never decays along the crests */
    double *values = hd_correlation_raster(acf, SIDE * UM, SIDE);
    require(values);
    for (int row = 0; row < SIDE; row++)
        for (int column = 0; column < SIDE; column++)
            assert_near(values[row * SIDE + column],
                        cos(phase_at((2 * column - 14) * UM, (14 - 2 * row) * UM)), 0.1);
    free(values);

    hd_polyline lobe = hd_correlation_lobe(acf, 10 * UM);
    size_t gaps = 0;
    for (size_t i = 0; i < lobe.count; i++) {
        gaps += isnan(lobe.x[i]);
        if (!isnan(lobe.x[i]))
            assert_near(fabs(phase_at(lobe.x[i], lobe.y[i])), acos(0.2), 0.03);
    }
    assert_in_range(gaps, 1, lobe.count / 4);
    hd_polyline_clear(&lobe);

    hd_polyline along = hd_correlation_along_x(acf, 15 * UM);
    assert_near(along.x[along.count - 1], 15 * UM, 1e-18);
    for (size_t i = 0; i < along.count; i++)
        assert_near(along.y[i], cos(phase_at(along.x[i], 0)), 0.06);
    hd_polyline_clear(&along);
    free_data(&data);
}

static void texture_direction_points_across_the_crests(void **state)
{
    (void)state;
    hd_figure_data data = wave_data();
    hd_polyline rose = hd_direction_rose(&data.curves[HD_CURVE_ANGULAR_SPECTRUM]);
    size_t tip = 0;
    for (size_t i = 0; i < rose.count; i++)
        if (hypot(rose.x[i], rose.y[i]) > hypot(rose.x[tip], rose.y[tip]))
            tip = i;
    assert_near(rose.x[tip], 2 / sqrt(5), 0.01);
    assert_near(rose.y[tip], 1 / sqrt(5), 0.01);
    assert_near(hd_marked_value(&data, "td"), atan(0.5) * 180 / M_PI, 0.5);
    hd_polyline_clear(&rose);
    free_data(&data);
}

static void spectrum_peaks_at_the_frequency_of_the_wave(void **state)
{
    (void)state;
    hd_figure_data data = wave_data();
    hd_spectrum_chart chart = hd_spectrum_chart_of(&data);
    size_t top = 0;
    for (size_t i = 0; i < chart.line.count; i++) {
        assert_near(hd_axis_share(&chart.frequency, chart.line.x[i]), 0.5, 0.5);
        top = chart.line.y[i] > chart.line.y[top] ? i : top;
    }
    assert_relative(chart.line.x[top], hypot(50e3, 25e3), 0.04);
    assert_relative(chart.dominant, hypot(50e3, 25e3), 0.01);
    assert_true(chart.density.logarithmic && chart.density.max > chart.line.y[top]);
    assert_string_equal(chart.density.unit, "µm⁴");
    hd_polyline_clear(&chart.line);
    free_data(&data);
}

static void lot_has_its_values_in_order_and_in_bars(void **state)
{
    (void)state;
    double values[] = {1.1 * UM, 4.3 * UM, NAN, 1.12 * UM, 2.7 * UM};
    hd_lot_part parts[HD_COUNT(values)];
    for (size_t i = 0; i < HD_COUNT(values); i++)
        parts[i] = (hd_lot_part){.values = &values[i], .value_count = 1};
    hd_lot_column column = {(char[]){"Sq"}, HD_UNIT_LENGTH, 0.5 * UM, 4 * UM,
                            .statistics = {4, .min = 1.1 * UM, .max = 4.3 * UM}};
    hd_lot lot = {parts, HD_COUNT(parts), .columns = &column, .column_count = 1};
    hd_polyline run = hd_lot_run(&lot, 0);
    require(run.count == HD_COUNT(values));
    for (size_t i = 0; i < run.count; i++) {
        assert_near(run.x[i], (double)i + 1, 0);
        assert_near(run.y[i], values[i], 0);
    }
    hd_polyline_clear(&run);

    bool hides_limit;
    hd_axis axis = hd_lot_axis(&column, &hides_limit);
    assert_true(!hides_limit && axis.min < 0.5 * UM && axis.max > 4.3 * UM);
    hd_bars bars = hd_lot_histogram(&lot, 0, axis);
    assert_true(bars.total == 4 && bars.most == 2);
    double width = (bars.axis.max - bars.axis.min) / (double)bars.count;
    assert_int_equal(bars.heights[(size_t)((1.1 * UM - bars.axis.min) / width)], 2);
    assert_int_equal(bars.heights[(size_t)((4.3 * UM - bars.axis.min) / width)], 1);

    column.upper = 1000 * UM;
    assert_true(hd_lot_axis(&column, &hides_limit).max < 5 * UM && hides_limit);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(profiles_keep_each_spike_in_its_place),
        cmocka_unit_test(height_histogram_is_even_for_a_ramp_with_a_spike),
        cmocka_unit_test(material_ratio_has_its_triangles),
        cmocka_unit_test(material_ratio_is_of_the_profile_that_rk_is_taken_on),
        cmocka_unit_test(profile_stages_start_from_the_section_as_measured),
        cmocka_unit_test(autocorrelation_of_a_wave_is_a_cosine),
        cmocka_unit_test(texture_direction_points_across_the_crests),
        cmocka_unit_test(spectrum_peaks_at_the_frequency_of_the_wave),
        cmocka_unit_test(lot_has_its_values_in_order_and_in_bars),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
