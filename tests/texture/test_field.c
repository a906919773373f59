/* Field and profile parameters against slow, obvious twins. */
#include "support/support.h"

#include "filter/form.h"
#include "texture/profile.h"
#include "texture/section.h"

static void start(hd_map *map, hd_surface *surface)
{
    hd_remove_mean(job, map);
    assert_int_equal(hd_surface_start(job, map, &(hd_network_options){0}, surface), HD_OK);
    hd_map_free(map);
}

static double value_of(hd_surface *surface, const char *text)
{
    hd_term term;
    hd_measurands results = {0};
    assert_ok(hd_term_parse(job, text, &term));
    assert_ok(hd_term_evaluate(job, surface, &term, &results));
    require(hd_measurand_find(&results, term.key) == results.items && results.count == 1);
    double value = results.items[0].value.number;
    hd_measurands_clear(&results);
    return value;
}

static int falling(const void *a, const void *b)
{
    double x = *(const double *)a, y = *(const double *)b;
    return (x < y) - (x > y);
}

static void check_material_curve(hd_map *map)
{
    double *sorted = hd_alloc(hd_map_points(map), sizeof *sorted);
    require(sorted);
    size_t count = 0;
    for (size_t i = 0; i < hd_map_points(map); i++)
        if (!isnan(map->z[i]))
            sorted[count++] = map->z[i];
    qsort(sorted, count, sizeof *sorted, falling);
    hd_surface surface;
    assert_int_equal(hd_surface_start(job, map, &(hd_network_options){0}, &surface), HD_OK);
    assert_ok(hd_surface_sort(job, &surface));
    require(surface.material.count == count);
    for (size_t i = 0; i < count; i++)
        require(surface.material.heights[i] == sorted[i]);
    hd_surface_clear(&surface);
    free(sorted);
    hd_map_free(map);
}

static void the_material_curve_is_the_sorted_heights(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 40; seed++)
        check_material_curve(random_map(seed, seed < 32 ? 60 : 400, seed % 4));
    /* A spike, and heights over many orders of magnitude, crowd the rest into one bucket. */
    for (uint64_t seed = 0; seed < 2; seed++) {
        test_random random = {seed};
        hd_map *map = new_map(400, 300, 1e-6, 1e-6);
        for (size_t i = 0; i < hd_map_points(map); i++)
            map->z[i] = seed ? exp(30 * random_normal(&random)) : 1e-9 * random_normal(&random);
        map->z[777] = 1e3;
        check_material_curve(map);
    }
}

static void volumes_are_sums_over_the_points(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 40; seed++) {
        hd_surface surface;
        start(random_map(seed, 40, seed % 4), &surface);
        double level = value_of(&surface, "Smc(30%)"), above = 0, below = 0, count = 0;
        for (size_t i = 0; i < hd_map_points(surface.map); i++) {
            above += fmax(surface.map->z[i] - level, 0);
            below += fmax(level - surface.map->z[i], 0);
            count += surface.map->z[i] >= level;
        }
        double n = (double)surface.range.measured;
        assert_relative(value_of(&surface, "Vm(30%)"), above / n, 1e-10);
        assert_relative(value_of(&surface, "Vv(30%)"), below / n, 1e-10);
        assert_relative(value_of(&surface, "Smr(0,30%)"), 100 * count / n, 1e-12);
        assert_near(value_of(&surface, "Sdc(0%,100%)"), hd_surface_sz(&surface), 0);
        hd_surface_clear(&surface);
    }
}

/* The mean product of heights `right` columns and `down` rows apart; NaN for too few pairs. */
static double slow_covariance(const hd_map *map, long right, long down)
{
    double sum = 0, pairs = 0;
    long nx = (long)map->nx, ny = (long)map->ny;
    for (long y = 0; y + down < ny; y++) {
        for (long x = right < 0 ? -right : 0; x < nx && x + right < nx; x++) {
            double product = map->z[y * nx + x] * map->z[(y + down) * nx + x + right];
            sum += isnan(product) ? 0 : product;
            pairs += !isnan(product);
        }
    }
    return pairs < 8 ? NAN : sum / pairs;
}

static void the_autocorrelation_is_the_mean_over_pairs(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 40; seed++) {
        hd_surface surface;
        start(random_map(seed, 30, seed % 4), &surface);
        const hd_map *map = surface.map;
        if (!hd_surface_lacks_waves(&surface)) {
            assert_ok(hd_surface_correlate(job, &surface));
            long reach = (long)map->nx / 2;
            double variance = slow_covariance(map, 0, 0);
            for (long down = 0; down <= (long)map->ny / 2; down++)
                for (long right = -reach; right <= reach; right++)
                    assert_near(hd_autocorrelation_at(&surface.autocorrelation,
                                                      (double)right * map->dx,
                                                      (double)-down * map->dy),
                                slow_covariance(map, right, down) / variance, 1e-10);
        }
        hd_surface_clear(&surface);
    }
}

static void copy_row(const void *context, size_t row, double *values)
{
    const hd_map *map = context;
    memcpy(values, map->z + row * map->nx, map->nx * sizeof *values);
}

static void amplitudes_are_those_of_the_direct_sum(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 12; seed++) {
        hd_map *map = random_map(seed, 22, 0);
        size_t ny = seed % 4 ? map->ny : 1;
        hd_amplitudes all;
        assert_ok(hd_transform_amplitudes(job, &(hd_signal){map->nx, ny, copy_row, map}, &all));
        hd_range range = hd_map_range(job, map);
        for (size_t at = 0, width = all.length_x / 2 + 1; at < width * all.length_y; at++) {
            double re = 0, im = 0;
            for (size_t i = 0; i < map->nx * ny; i++) {
                size_t across = at % width * (i % map->nx), down = at / width * (i / map->nx);
                double turns =
                    (double)across / (double)all.length_x + (double)down / (double)all.length_y;
                re += map->z[i] * cos(2 * M_PI * turns);
                im += map->z[i] * sin(2 * M_PI * turns);
            }
            assert_near(all.values[at], hypot(re, im), 1e-10 * (range.max - range.min));
        }
        free(all.values);
        hd_map_free(map);
    }
}

static void the_sliding_section_finds_the_greatest_range(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 60; seed++) {
        hd_map *map = random_map(seed, 90, seed % 4), *row;
        assert_ok(
            hd_take_section(job, map, &(hd_section){.kind = HD_SECTION_ROW, .index = 1}, &row));
        hd_map_free(map);
        hd_surface profile;
        start(row, &profile);
        profile.sections = 1 + seed % 6;
        const double *z = profile.map->z;
        size_t n = profile.map->nx;
        double range = 0;
        for (size_t i = 0; i < n; i++)
            for (size_t j = i; j < n && (j - i) * profile.sections < n; j++)
                range = fmax(range, fabs(z[i] - z[j]));
        assert_near(value_of(&profile, "Rzx"), range, 0);
        hd_surface_clear(&profile);
    }
}

static void a_term_has_one_key(void **state)
{
    (void)state;
    static const char *const spellings[][2] = {{" sa ", "Sa"},
                                               {"smr (1000 nm)", "Smr(1um)"},
                                               {"Smr(-0,MEAN)", "Smr(0um,mean)"},
                                               {"Smr(-0.05µm, 0 %)", "Smr(-0.05um,0%)"},
                                               {"Sdc(10.0%,9e1%)", "Sdc(10%,90%)"},
                                               {"Sdc(20%)", "Sdc(20%)"},
                                               {"Sal(.30)", "Sal(0.3)"}};
    hd_term term;
    for (size_t i = 0; i < HD_COUNT(spellings); i++) {
        assert_ok(hd_term_parse(job, spellings[i][0], &term));
        assert_string_equal(term.key, spellings[i][1]);
    }
    static const char *const faults[][2] = {
        {"Sa(1)", "no arguments"},        {"Smc(10)", "0% to 100%"}, {"Smc(101%)", "0% to 100%"},
        {"Smr(1)", "a height"},           {"Sal(1)", "below 1"},     {"Sal()", "below 1"},
        {"Sal(0.2,0.3)", "one argument"}, {"Sdc(95%)", "p below q"}, {"Sdc(10%", "brackets"},
        {"Sal)0.2(", "brackets"},         {"Sal(0.2)x", "brackets"}, {"all", "no parameter"}};
    for (size_t i = 0; i < HD_COUNT(faults); i++)
        assert_fails(hd_term_parse(job, faults[i][0], &term), HD_EINVAL, faults[i][1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_material_curve_is_the_sorted_heights),
        cmocka_unit_test(volumes_are_sums_over_the_points),
        cmocka_unit_test(the_autocorrelation_is_the_mean_over_pairs),
        cmocka_unit_test(amplitudes_are_those_of_the_direct_sum),
        cmocka_unit_test(the_sliding_section_finds_the_greatest_range),
        cmocka_unit_test(a_term_has_one_key),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
