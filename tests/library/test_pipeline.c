/* Every door to the pipeline gives the same surface, and the record says all that was done. */
#include "library/calls.h"

#include "pipeline/result.h"

static hd_result *analysis_of(const hd_map *map, const char *list)
{
    hd_settings *settings = settings_of(list);
    hd_result *result = NULL;
    assert_ok(hd_analyze(map, settings, &result, &test_error));
    hd_settings_free(settings);
    return result;
}

static hd_map *processed(const hd_map *map, const char *list)
{
    hd_settings *settings = settings_of(list);
    hd_map *out = NULL;
    assert_ok(hd_map_process(map, settings, &out, &test_error));
    hd_settings_free(settings);
    return out;
}

static size_t times_listed(const hd_notes *notes, const char *words)
{
    size_t count = 0;
    for (size_t i = 0; i < notes->count; i++)
        count += strstr(notes->items[i], words) != NULL;
    return count;
}

static void processing_gives_the_surface_of_the_analysis(void **state)
{
    (void)state;
    static const char *const lists[] = {"",
                                        "form=poly:2 despike=3 l-filter=30um end-effects=discard",
                                        "section=row:9",
                                        "section=column:20 l-filter=20um",
                                        "section=5um,5um,400um,40um crop=50um,0,300um,45um",
                                        "section=row:20 setting-class=Sc1",
                                        "crop=30um,0,30.5um,40um"};
    hd_map *map = wavy_map(3, 470, 31, true);
    for (size_t i = 0; i < HD_COUNT(lists); i++) {
        hd_result *result = analysis_of(map, lists[i]);
        const hd_map *expected = hd_result_surface(result);
        hd_map *got = processed(map, lists[i]);
        assert_true(got->nx == expected->nx && got->ny == expected->ny && got->dx == expected->dx);
        assert_memory_equal(got->z, expected->z, hd_map_points(got) * sizeof *got->z);
        hd_result_free(result);
        hd_map_free(got);
    }
    hd_map_free(map);
}

/* The cut-off of Sc3 is 0.8 mm, so it passes a wave of 50 µm whole and removes one of 40 mm. */
static void processing_obeys_the_setting_class(void **state)
{
    (void)state;
    hd_map *trace = new_map(11200, 1, 0.5e-6, 0.5e-6);
    for (size_t i = 0; i < trace->nx; i++) {
        double x = hd_map_x(trace, i) - 2.8e-3;
        trace->z[i] = 0.1e-6 * cos(2 * M_PI * x / 50e-6) + 10e-6 * cos(2 * M_PI * x / 40e-3);
    }
    hd_map *roughness = processed(trace, "setting-class=Sc3");
    assert_int_equal(roughness->nx, 8000);
    double squares = 0;
    for (size_t i = 0; i < roughness->nx; i++)
        squares += roughness->z[i] * roughness->z[i];
    assert_relative(sqrt(squares / 8000), 0.1e-6 / sqrt(2), 0.005);
    hd_map_free(roughness);
    hd_map_free(trace);
}

static void a_step_that_is_applied_twice_is_recorded_twice(void **state)
{
    (void)state;
    hd_map *map = wavy_map(4, 40, 31, false), *once = processed(map, "s-filter=8um");
    assert_int_equal(times_listed(&once->source.steps, "S-filter: Gaussian"), 1);
    hd_result *twice = analysis_of(once, "s-filter=8um"), *again = NULL;
    hd_settings *settings = settings_of("s-filter=8um prune=10%");
    assert_ok(hd_reanalyze(twice, settings, &again, &test_error));
    const hd_notes *records[] = {&twice->steps, &again->steps,
                                 &hd_result_surface(twice)->source.steps};
    for (size_t i = 0; i < HD_COUNT(records); i++) {
        assert_int_equal(times_listed(records[i], "S-filter: Gaussian"), 2);
        assert_int_equal(times_listed(records[i], "plane removed"), 2);
    }
    hd_settings_free(settings);
    hd_result_free(again);
    hd_result_free(twice);
    hd_map_free(once);
    hd_map_free(map);
}

static void a_method_that_parameters_share_is_recorded_once(void **state)
{
    (void)state;
    hd_map *map = wavy_map(5, 300, 4, false);
    hd_result *result = analysis_of(map, "section=row:2 l-filter=50um parameters=all");
    assert_int_equal(times_listed(&result->steps, "Hann window"), 1);
    assert_int_equal(times_listed(&result->steps, "Rk family"), 1);
    assert_int_equal(times_listed(&result->steps, "S-filter"), 1);
    hd_result_free(result);
    hd_map_free(map);
}

static double value_of(hd_surface *surface, const char *name)
{
    hd_measurands found = {0};
    assert_ok(hd_evaluate(job, surface, name, &found));
    double value = found.items[0].value.number;
    hd_measurands_clear(&found);
    return value;
}

/* Under the sanitizers, this also shows that nothing is freed twice, too early or never. */
static void a_copy_of_a_surface_outlives_it(void **state)
{
    (void)state;
    static const struct {
        const char *list, *found, *further;
    } cases[] = {{"border=keep parameters=Spd,Sk", "Spd", "Sal"},
                 {"section=row:9 l-filter=20um parameters=Pk", "Pk", "Wal"}};
    hd_map *map = wavy_map(6, 90, 31, true);
    for (size_t i = 0; i < HD_COUNT(cases); i++) {
        hd_result *result = analysis_of(map, cases[i].list),
                  *twin = analysis_of(map, cases[i].list);
        hd_surface copy;
        assert_ok(hd_surface_copy(job, &result->surface, &copy));
        double further = value_of(&copy, cases[i].further);
        assert_true(isfinite(further));
        const hd_surface *original = &result->surface;
        assert_null((original->waviness ? original->waviness : original)->autocorrelation.values);
        hd_result_free(result);
        assert_near(further, value_of(&twin->surface, cases[i].further), 0);
        assert_near(value_of(&copy, cases[i].found), value_of(&twin->surface, cases[i].found), 0);
        hd_surface_clear(&copy);
        hd_result_free(twin);
    }
    hd_map_free(map);
}

static void a_reanalysis_keeps_the_segmentation_alive_and_no_more(void **state)
{
    (void)state;
    hd_map *map = wavy_map(7, 40, 31, true);
    hd_result *result = analysis_of(map, "prune=2%"), *again = NULL;
    const hd_segmentation *first = result->surface.segmentation;
    for (int round = 0; round < 3; round++) {
        assert_ok(hd_reanalyze(result, NULL, &again, &test_error));
        hd_result_free(result);
        result = again;
        assert_ptr_equal(result->surface.segmentation, first);
        assert_int_equal(atomic_load(&first->owners), 1);
    }
    hd_result_free(result);
    hd_map_free(map);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(processing_gives_the_surface_of_the_analysis),
        cmocka_unit_test(processing_obeys_the_setting_class),
        cmocka_unit_test(a_step_that_is_applied_twice_is_recorded_twice),
        cmocka_unit_test(a_method_that_parameters_share_is_recorded_once),
        cmocka_unit_test(a_copy_of_a_surface_outlives_it),
        cmocka_unit_test(a_reanalysis_keeps_the_segmentation_alive_and_no_more),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
