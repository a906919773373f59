/* Limits, guard bands, acceptance rules, and values shown beside their limits. */
#include "base/tolerance.h"
#include "support/support.h"
#include "verdict/acceptance.h"

static void quantities_are_read_in_si_units(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        hd_unit unit;
        double si; /* NaN if it is to be refused */
    } cases[] = {
        {"0.8 µm", HD_UNIT_LENGTH, 0.8e-6},
        {"32uin", HD_UNIT_LENGTH, 32 * 25.4e-9},
        {"0", HD_UNIT_LENGTH, 0},
        {"2mm2", HD_UNIT_AREA, 2e-6},
        {"2 µm²", HD_UNIT_AREA, 2e-12},
        {"5um^3", HD_UNIT_VOLUME, 5e-18},
        {"501/mm2", HD_UNIT_PER_AREA, 501e6},
        {"50 1/mm²", HD_UNIT_PER_AREA, 50e6},
        {"3 mm^-2", HD_UNIT_PER_AREA, 3e6},
        {"3 cm⁻¹", HD_UNIT_PER_LENGTH, 300},
        {"4e3 1/m", HD_UNIT_PER_LENGTH, 4e3},
        {"2um3/um2", HD_UNIT_VOLUME_PER_AREA, 2e-6},
        {"2 ml/m2", HD_UNIT_VOLUME_PER_AREA, 2e-6},
        {"2um3/mm2", HD_UNIT_VOLUME_PER_AREA, 2e-12},
        {"40 %", HD_UNIT_PERCENT, 40},
        {"-30°", HD_UNIT_DEGREE, -30},
        {"0.8", HD_UNIT_LENGTH, NAN},
        {"0.4", HD_UNIT_PERCENT, NAN},
        {"0%", HD_UNIT_LENGTH, NAN},
        {"3um", HD_UNIT_ONE, NAN},
        {"3um", HD_UNIT_AREA, NAN},
        {"3mm2", HD_UNIT_PER_AREA, NAN},
        {"3/mm", HD_UNIT_PER_AREA, NAN},
        {"3/", HD_UNIT_PER_AREA, NAN},
        {"1e308/nm2", HD_UNIT_PER_AREA, NAN},
        {"nan", HD_UNIT_ONE, NAN},
    };
    for (size_t i = 0; i < HD_COUNT(cases); i++) {
        double value;
        if (!hd_parse_quantity(cases[i].text, cases[i].unit, &value))
            value = NAN;
        check_near(value, cases[i].si, 0, 1e-14, cases[i].text, __FILE__, __LINE__);
    }
}

static void a_shown_value_stays_on_its_side(void **state)
{
    (void)state;
    double bound = 0.8e-6;
    assert_string_equal(
        hd_shown_beside(0.8000004e-6, hd_usual_unit(HD_UNIT_LENGTH), &bound, 1).text, "0.8000004");
    assert_string_equal(
        hd_shown_beside(0.7123456e-6, hd_usual_unit(HD_UNIT_LENGTH), &bound, 1).text, "0.71235");
    test_random random = {7};
    for (int trial = 0; trial < 5000; trial++) {
        hd_unit unit = (hd_unit)random_below(&random, HD_UNIT_VOLUME_PER_AREA + 1);
        double any = random_normal(&random) * pow(10, (double)random_below(&random, 16) - 10);
        bound = strtod(hd_rounded(any, 1 + (int)random_below(&random, 17)).text, NULL);
        double value =
            bound * (1 + random_normal(&random) * pow(10, -(double)random_below(&random, 18)));
        double shown = strtod(hd_shown_beside(value, hd_usual_unit(unit), &bound, 1).text, NULL);
        double limit = strtod(hd_shown_bound(bound, hd_usual_unit(unit)).text, NULL);
        require((shown < limit) == (value < bound) && (shown > limit) == (value > bound));
        assert_near(shown, value * hd_unit_of(unit)->factor,
                    unit == HD_UNIT_COUNT ? 0.5 : 1e-4 * fabs(shown));
    }
}

static hd_judgement judged(const char *text, double value, double guard_band)
{
    hd_judgement j = {.value = value, .guard_band = guard_band};
    assert_ok(hd_limit_parse(job, text, &j.limit));
    hd_judge_value(&j);
    return j;
}

/* The first letter of the verdict on each of the values 0 to 10. */
static void assert_zones(const char *text, double guard_band, const char *expected)
{
    char zones[12] = "";
    for (int value = 0; value <= 10; value++)
        zones[value] = hd_verdict_name(judged(text, value, guard_band).verdict)[0];
    assert_string_equal(zones, expected);
}

static void zones_follow_bounds_and_guard_bands(void **state)
{
    (void)state;
    assert_zones("Sku<=3", 0, "ppppfffffff");
    assert_zones("Sku < 3", 0, "pppffffffff");
    assert_zones("Sku≥3", 0, "fffpppppppp");
    assert_zones("2<Sku<=8", 0, "fffppppppff");
    assert_zones("8>Sku>=2", 0, "ffppppppfff");
    assert_zones("5<=Sku<=5", 0, "fffffpfffff");
    assert_zones("2<=Sku<=8", 1, "fuupppppuuf");
    assert_zones("4<=Sku<=6", 2, "ffuuuuuuuff");
}

static void a_direction_repeats_every_half_turn(void **state)
{
    (void)state;
    assert_int_equal(judged("-5deg<=Std<=5deg", 177, 0).verdict, HD_VERDICT_PASS);
    assert_int_equal(judged("175deg<=Std<=185deg", 3, 0).verdict, HD_VERDICT_PASS);
    assert_int_equal(judged("-5deg<=Std<=5deg", 174, 0).verdict, HD_VERDICT_FAIL);
}

/* A letter a measurement: within, above, below, in the upper guard band, or without a value. */
static char tallied(const char *letters, hd_acceptance_rule rule)
{
    hd_tally tally = {0};
    for (; *letters; letters++) {
        double value = *letters == 'a' ? 10 : *letters == 'b' ? 0 : *letters == 'g' ? 8 : 5;
        hd_judgement j = *letters == '?' ? (hd_judgement){.verdict = HD_VERDICT_UNDECIDED}
                                         : judged("2<=Sku<=8", value, 1);
        hd_tally_add(&tally, &j);
    }
    return hd_verdict_name(hd_tally_verdict(&tally, rule))[0];
}

static void several_measurements_follow_their_rule(void **state)
{
    (void)state;
    static const struct {
        const char *values;
        char maximum, percent;
    } cases[] = {
        {"...", 'p', 'p'},          {"....a", 'f', 'f'},       {".....a", 'f', 'p'},
        {"....aa", 'f', 'f'},       {"....ab", 'f', 'p'},      {".....g", 'u', 'p'},
        {"....ag", 'f', 'u'},       {".....?", 'u', 'u'},      {"...aa?", 'f', 'f'},
        {"..........aa", 'f', 'p'}, {".........aa", 'f', 'f'}, {"...............aaa", 'f', 'f'},
    };
    for (size_t i = 0; i < HD_COUNT(cases); i++) {
        assert_int_equal(tallied(cases[i].values, HD_RULE_MAXIMUM), cases[i].maximum);
        assert_int_equal(tallied(cases[i].values, HD_RULE_16_PERCENT), cases[i].percent);
    }
    assert_int_equal(hd_allowed_beyond(HD_RULE_16_PERCENT, 25), 4);
}

static hd_result *analysed(const hd_map *map, const char *limit)
{
    hd_settings *settings = NULL;
    hd_result *result = NULL;
    assert_ok(hd_settings_new(&settings, &test_error));
    assert_ok(hd_settings_set(settings, "limit", limit, &test_error));
    assert_ok(hd_analyze(map, settings, &result, &test_error));
    hd_settings_free(settings);
    return result;
}

static void a_workpiece_refuses_results_of_other_settings(void **state)
{
    (void)state;
    hd_map *flat = new_map(20, 12, 1e-6, 2e-6);
    hd_result *within = analysed(flat, "Sa<=1um"), *beyond = analysed(flat, "Sa>=1um");
    hd_workpiece *part = NULL;
    assert_ok(hd_workpiece_new(&part, &test_error));
    assert_ok(hd_workpiece_add(part, within, &test_error));
    assert_fails(hd_workpiece_add(part, beyond, &test_error), HD_EINVAL, "the setting limit");
    assert_int_equal(hd_result_verdict(beyond), HD_VERDICT_FAIL);
    hd_result_free(within);
    hd_result_free(beyond);
    hd_map_free(flat);
    assert_int_equal(hd_workpiece_verdict(part), HD_VERDICT_PASS);
    hd_workpiece_free(part);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(quantities_are_read_in_si_units),
        cmocka_unit_test(a_shown_value_stays_on_its_side),
        cmocka_unit_test(zones_follow_bounds_and_guard_bands),
        cmocka_unit_test(a_direction_repeats_every_half_turn),
        cmocka_unit_test(several_measurements_follow_their_rule),
        cmocka_unit_test(a_workpiece_refuses_results_of_other_settings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
