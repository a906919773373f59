/* Symmetries that the whole pipeline must have. */
#include "support/support.h"

#include "pipeline/result.h"

static const char *const borders[] = {"drop", "keep", "inner", "virtual-pit"};

static hd_result *analyze(const hd_map *map, uint64_t seed, const char *border, const char *prune)
{
    hd_settings *settings;
    hd_result *result;
    hd_short_text cutoff = hd_length_setting(3 * fmax(map->dx, map->dy));
    const char *s_filter = seed % 4 == 3 ? cutoff.text : "none";
    assert_ok(hd_settings_new(&settings, &test_error));
    assert_ok(hd_settings_set(settings, "s-filter", s_filter, &test_error));
    assert_ok(hd_settings_set(settings, "mesh", seed % 5 ? "steepest" : "eight", &test_error));
    assert_ok(hd_settings_set(settings, "border", border, &test_error));
    assert_ok(hd_settings_set(settings, "prune", prune, &test_error));
    assert_ok(hd_analyze(map, settings, &result, &test_error));
    hd_settings_free(settings);
    return result;
}

static double value_of(const hd_result *result, const char *name)
{
    const hd_measurand *found = hd_measurand_find(&result->parameters, name);
    require(found && isnan(found->value.number) == (found->value.reason[0] != '\0'));
    return found->value.number;
}

/* Every parameter of `b` is that of `a`, with lengths multiplied by `scale`. */
static void assert_scaled(const hd_result *a, const hd_result *b, double scale)
{
    static const int dimension[] = {
        [HD_UNIT_LENGTH] = 1,      [HD_UNIT_AREA] = 2,      [HD_UNIT_VOLUME] = 3,
        [HD_UNIT_PER_LENGTH] = -1, [HD_UNIT_PER_AREA] = -2, [HD_UNIT_VOLUME_PER_AREA] = 1};
    require(a->parameters.count >= 22);
    for (size_t i = 0; i < a->parameters.count; i++) {
        const hd_measurand *item = &a->parameters.items[i];
        check_near(value_of(b, item->key), item->value.number * pow(scale, dimension[item->unit]),
                   item->unit == HD_UNIT_ONE ? 1e-9 : 0, 1e-7, item->key, __FILE__, __LINE__);
    }
}

enum { MIRROR_X, MIRROR_Y, TRANSPOSE, SCALE, NEGATE };

static hd_map *transformed(const hd_map *map, int how)
{
    size_t nx = map->nx, ny = map->ny;
    double scale = how == SCALE ? 1000 : 1;
    hd_map *other = how == TRANSPOSE ? new_map(ny, nx, map->dy, map->dx)
                                     : new_map(nx, ny, scale * map->dx, scale * map->dy);
    for (size_t y = 0; y < ny; y++) {
        for (size_t x = 0; x < nx; x++) {
            size_t to = how == TRANSPOSE  ? x * ny + y
                        : how == MIRROR_X ? y * nx + nx - 1 - x
                        : how == MIRROR_Y ? (ny - 1 - y) * nx + x
                                          : y * nx + x;
            other->z[to] = map->z[y * nx + x] * (how == NEGATE ? -1 : scale);
        }
    }
    return other;
}

static void mirroring_transposing_and_scaling_change_nothing_else(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 90; seed++) {
        hd_map *map = random_map(seed, 50, seed % 2 ? RANDOM_HOLES : 0);
        hd_result *before = analyze(map, seed, borders[seed % 4], "5%");
        for (int how = MIRROR_X; how <= SCALE; how++) {
            hd_map *other = transformed(map, how);
            hd_result *after = analyze(other, seed, borders[seed % 4], "5%");
            assert_scaled(before, after, how == SCALE ? 1000 : 1);
            hd_result_free(after);
            hd_map_free(other);
        }
        hd_result_free(before);
        hd_map_free(map);
    }
}

static void negating_swaps_hills_with_dales(void **state)
{
    (void)state;
    static const char *const twins[][2] = {{"Spd", "Svd"}, {"S5p", "S5v"}, {"Shn", "Sdn"},
                                           {"Shh", "Sdd"}, {"Sha", "Sda"}, {"Shv", "Sdv"},
                                           {"Sp", "Sv"},   {"Spc", "Svc"}};
    for (uint64_t seed = 0; seed < 80; seed++) {
        hd_map *map = random_map(seed, 50, seed % 3 ? RANDOM_HOLES : 0);
        hd_map *negated = transformed(map, NEGATE);
        hd_result *a = analyze(map, seed, borders[seed / 4 % 3], "8%");
        hd_result *b = analyze(negated, seed, borders[seed / 4 % 3], "8%");
        for (size_t i = 0; i < HD_COUNT(twins); i++) {
            double sign = strcmp(twins[i][0], "Spc") == 0 ? -1 : 1;
            assert_relative(value_of(b, twins[i][0]), sign * value_of(a, twins[i][1]), 1e-9);
            assert_relative(value_of(b, twins[i][1]), sign * value_of(a, twins[i][0]), 1e-9);
        }
        hd_result_free(a);
        hd_result_free(b);
        hd_map_free(map);
        hd_map_free(negated);
    }
}

static void counts_never_rise_with_the_threshold(void **state)
{
    (void)state;
    const char *const thresholds[] = {"0%", "2%", "5%", "10%", "20%", "40%", "100%"};
    for (uint64_t seed = 0; seed < 60; seed++) {
        hd_map *map = random_map(seed, 40, seed % 4);
        double hills = INFINITY, dales = INFINITY;
        for (size_t i = 0; i < HD_COUNT(thresholds); i++) {
            hd_result *result = analyze(map, seed, borders[seed % 4], thresholds[i]);
            assert_false(value_of(result, "Shn") > hills || value_of(result, "Sdn") > dales);
            hills = value_of(result, "Shn");
            dales = value_of(result, "Sdn");
            hd_result_free(result);
        }
        hd_map_free(map);
    }
}

static void a_missing_frame_is_as_if_cropped(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 24; seed++) {
        hd_map *map = random_map(seed, 40, seed % 2 ? RANDOM_HOLES : 0);
        hd_map *framed = new_map(map->nx + 5, map->ny + 3, map->dx, map->dy);
        for (size_t i = 0; i < hd_map_points(framed); i++)
            framed->z[i] = NAN;
        for (size_t y = 0; y < map->ny; y++)
            memcpy(framed->z + (y + 1) * framed->nx + 4, map->z + y * map->nx,
                   map->nx * sizeof(double));
        hd_result *a = analyze(map, seed, borders[seed % 4], "5%");
        hd_result *b = analyze(framed, seed, borders[seed % 4], "5%");
        assert_scaled(a, b, 1);
        hd_result_free(a);
        hd_result_free(b);
        hd_map_free(map);
        hd_map_free(framed);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mirroring_transposing_and_scaling_change_nothing_else),
        cmocka_unit_test(negating_swaps_hills_with_dales),
        cmocka_unit_test(counts_never_rise_with_the_threshold),
        cmocka_unit_test(a_missing_frame_is_as_if_cropped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
