/* Pruning finds every grain and pore that was built in, and nothing else. */
#include "support/support.h"

#include "base/number.h"

static void set(hd_settings *settings, const char *name, const char *value)
{
    assert_ok(hd_settings_set(settings, name, value, &test_error));
}

/* Sizes, spacings and counts from the least to the greatest that are allowed. */
static double draw_layout(uint64_t seed, hd_settings *settings)
{
    test_random random = {seed};
    size_t nx = 48 + random_below(&random, 150), ny = 48 + random_below(&random, 100);
    double dx = pow(10, random_uniform(&random)), stretch = 1 + 0.4 * random_uniform(&random);
    double width = (double)(nx - 1) / stretch, height = (double)(ny - 1);
    double least = ceil(fmax(width / height, height / width) / 2), most = width * height / 256;
    double count = floor(least * pow(most / least, random_uniform(&random)));
    char text[96];
    hd_format(text, sizeof text, "%zux%zu", nx, ny);
    set(settings, "size", text);
    hd_format(text, sizeof text, "%.17gum,%.17gum", dx, dx * stretch);
    set(settings, "spacing", text);
    set(settings, "count", hd_exact(count).text);
    set(settings, "seed", hd_exact((double)seed).text);
    return count;
}

static void check_counts(const char *kind, const char *parameter, const char *prune)
{
    for (uint64_t seed = 0; seed < 100; seed++) {
        hd_settings *settings;
        hd_map *map;
        hd_result *result;
        assert_ok(hd_settings_new(&settings, &test_error));
        set(settings, "border", "keep");
        set(settings, "threads", "1");
        set(settings, "prune", prune);
        set(settings, "parameters", parameter);
        double count = draw_layout(seed, settings), found;
        assert_ok(hd_map_synthesize(kind, settings, &map, &test_error));
        assert_ok(hd_analyze(map, settings, &result, &test_error));
        assert_ok(hd_result_value(result, parameter, &found, &test_error));
        if (found != count)
            stop_test(__FILE__, __LINE__, "seed %d: %g for %g", (int)seed, found, count);
        hd_result_free(result);
        hd_map_free(map);
        hd_settings_free(settings);
    }
}

static void grains_are_hills(void **state)
{
    (void)state;
    check_counts("grinding-wheel", "Shn", "5%");
}

static void pores_are_dales(void **state)
{
    (void)state;
    check_counts("anodised", "Sdn", "15%");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(grains_are_hills),
                                       cmocka_unit_test(pores_are_dales)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
