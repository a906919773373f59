/* Every combination of words, on small maps and profiles with ties and holes. */
#include "support/support.h"

#include "texture/feature/evaluate.h"

static const char *const types[] = {"H", "D", "P", "V", "S", "R", "C"};
static const char *const prunings[] = {"None",     "Wolfprune", "Wolfprune:30%", "Area:4%",
                                       "VolS:0.7", "Circ:12um", "Width:9%",      "DevLength:6um"};
static const char *const rules[] = {"All", "Open:40%", "Closed:40%", "Top:3", "Bot:3"};
static const char *const attributes[] = {
    "Lpvh",      "PVh",         "VolS", "VolE", "Area", "Circ",      "Diameter", "FormFactor",
    "Roundness", "AspectRatio", "Leng", "HDw",  "HDl",  "Curvature", "Count"};
static const char *const statistics[] = {"Mean",   "Max",    "Min",  "Sum",    "RMS",
                                         "StdDev", "Perc:0", "Hist", "Density"};

/* False if the string means nothing for this surface. */
static bool evaluate(hd_surface *surface, const char *const words[5], double *number)
{
    char text[100];
    hd_format(text, sizeof text, "FC;%s;%s;%s;%s;%s", words[0], words[1], words[2], words[3],
              words[4]);
    hd_fc fc;
    if (hd_fc_parse(job, text, hd_fc_domain_of(surface), &fc) != HD_OK)
        return false;
    hd_value value = {0};
    assert_ok(hd_fc_evaluate(job, surface, &fc, text, &value));
    if (isfinite(value.number) + (value.reason[0] != '\0') + (value.histogram != NULL) != 1)
        stop_test(__FILE__, __LINE__, "%s gives %g, '%s'", text, value.number, value.reason);
    free(value.histogram);
    *number = value.number;
    return true;
}

static void start_surface(uint64_t seed, bool profile, hd_surface *surface)
{
    hd_map *map = random_map(seed, 16, seed % 4);
    if (profile) {
        map->nx *= map->ny;
        map->ny = 1;
    }
    hd_network_options options = {.mesh = seed % 7 ? HD_MESH_STEEPEST : HD_MESH_EIGHT,
                                  .prune = {seed % 2 ? HD_PRUNE_COUNT : HD_PRUNE_PERCENT, 5},
                                  .border = (hd_border)(seed % 3)};
    fresh_job();
    assert_int_equal(hd_surface_start(job, map, &options, surface), HD_OK);
    hd_map_free(map);
}

#define PICK(random, words) (words)[random_below(random, HD_COUNT(words))]

static void each_gives_a_number_a_histogram_or_a_reason(void **state)
{
    (void)state;
    size_t defined = 0;
    for (uint64_t seed = 0; seed < 200; seed++) {
        hd_surface surface;
        start_surface(seed, seed % 5 == 0, &surface);
        test_random random = {seed};
        for (int i = 0; i < 300; i++) {
            const char *words[5];
            words[0] = PICK(&random, types);
            words[1] = PICK(&random, prunings);
            words[2] = i % 2 ? "All" : PICK(&random, rules);
            words[3] = PICK(&random, attributes);
            words[4] = PICK(&random, statistics);
            double number;
            defined += evaluate(&surface, words, &number) && !isnan(number);
        }
        hd_surface_clear(&surface);
    }
    require(defined > 5000);
}

static void open_and_closed_together_are_all(void **state)
{
    (void)state;
    double seen[3] = {0};
    for (uint64_t seed = 0; seed < 120; seed++) {
        hd_surface surface;
        start_surface(seed, false, &surface);
        double counts[3] = {0};
        for (size_t rule = 0; rule < 3; rule++) {
            const char *words[] = {types[seed / 6 % 2], prunings[seed / 12 % 6], rules[rule],
                                   "Count", "Sum"};
            require(evaluate(&surface, words, &counts[rule]));
            seen[rule] += isnan(counts[rule]) ? 0 : counts[rule];
        }
        assert_near(counts[1] + counts[2], counts[0], 0);
        hd_surface_clear(&surface);
    }
    require(seen[1] > 50 && seen[2] > 50);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_gives_a_number_a_histogram_or_a_reason),
        cmocka_unit_test(open_and_closed_together_are_all),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
