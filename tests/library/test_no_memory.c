/* Each allocation of small jobs fails in turn: the result is the usual one, or a clean error. */
#include "library/calls.h"

#include <stdio.h>

#include "calibration/draw.h"
#include "quality/lot/lot.h"
#include "support/failing_alloc.h"

typedef struct {
    hd_map *map;
    const char *list;
    char *expected;
} small_job;

static hd_status start(const small_job *small, hd_map **map, hd_settings **settings)
{
    const hd_map *from = small->map;
    hd_buffer buffer = {from->z,  HD_FLOAT64, from->nx, from->ny,
                        from->dx, from->dy,   1,        .name = "a"};
    hd_status status = hd_map_from_buffer(&buffer, map, &test_error);
    if (status == HD_OK)
        status = hd_settings_new(settings, &test_error);
    if (status == HD_OK)
        status = set_all(*settings, "threads=1", &test_error);
    return status == HD_OK ? set_all(*settings, small->list, &test_error) : status;
}

static hd_status analyse(void *context)
{
    small_job *small = context;
    hd_map *map = NULL;
    hd_settings *settings = NULL;
    hd_result *result = NULL;
    char *json = NULL;
    hd_status status = start(small, &map, &settings);
    if (status == HD_OK)
        status = hd_analyze(map, settings, &result, &test_error);
    if (status == HD_OK)
        status = hd_result_to_json(result, &json, &test_error);
    if (json && small->expected) {
        assert_string_equal(json, small->expected);
        hd_free(json);
    } else if (json) {
        small->expected = json;
    }
    hd_result_free(result);
    hd_settings_free(settings);
    hd_map_free(map);
    return status;
}

static hd_status read_back(const hd_result *result)
{
    hd_motif *motifs = NULL;
    int32_t *labels = NULL;
    hd_workpiece *part = NULL;
    size_t count;
    double value;
    hd_status status = hd_result_motifs(result, HD_HILLS, &motifs, &count, &test_error);
    if (status == HD_OK)
        status = hd_result_labels(result, HD_DALES, &labels, &test_error);
    if (status == HD_OK)
        status = hd_result_value(result, " Shn", &value, &test_error);
    if (status == HD_OK)
        status = hd_result_write(result, "text", "/dev/null", &test_error);
    if (status == HD_OK)
        status = hd_pruning_curve_write(result, "csv", "/dev/null", &test_error);
    if (status == HD_OK)
        status = hd_workpiece_new(&part, &test_error);
    if (status == HD_OK)
        status = hd_workpiece_add(part, result, &test_error);
    if (status == HD_OK)
        status = hd_workpiece_add(part, result, &test_error);
    if (status == HD_OK)
        status = hd_workpiece_write(part, "text", "/dev/null", &test_error);
    if (status == HD_OK)
        status = hd_workpiece_write(part, "json", "/dev/null", &test_error);
    hd_workpiece_free(part);
    hd_free(motifs);
    hd_free(labels);
    return status;
}

static hd_status prune_again(void *context)
{
    hd_map *map = NULL;
    hd_settings *settings = NULL;
    hd_result *result = NULL, *again = NULL;
    hd_status status = start(context, &map, &settings);
    if (status == HD_OK)
        status = hd_analyze(map, settings, &result, &test_error);
    if (status == HD_OK)
        status = hd_settings_set(settings, "prune", "count:2", &test_error);
    if (status == HD_OK)
        status = hd_reanalyze(result, settings, &again, &test_error);
    if (status == HD_OK)
        status = read_back(again);
    hd_result_free(result);
    hd_result_free(again);
    hd_settings_free(settings);
    hd_map_free(map);
    return status;
}

static hd_status export_network(const hd_network *network)
{
    static const char *const formats[] = {"json", "refinements", "tree", "csv", "graphml", "save"};
    hd_network_node *nodes = NULL;
    hd_network_edge *edges = NULL;
    double *xy = NULL;
    size_t count, *starts = NULL;
    hd_status status = hd_network_nodes(network, &nodes, &count, &test_error);
    if (status == HD_OK)
        status = hd_network_edges(network, &edges, &count, &test_error);
    if (status == HD_OK)
        status = hd_network_lines(network, &xy, &starts, &test_error);
    for (size_t i = 0; i < HD_COUNT(formats) && status == HD_OK; i++)
        status = hd_network_write(network, formats[i], "/dev/null", &test_error);
    hd_free(nodes);
    hd_free(edges);
    hd_free(xy);
    hd_free(starts);
    return status;
}

static hd_status make_networks(void *context)
{
    hd_map *map = NULL;
    hd_settings *settings = NULL;
    hd_network *network = NULL, *level = NULL;
    hd_status status = start(context, &map, &settings);
    if (status == HD_OK)
        status = hd_network_build(map, settings, &network, &test_error);
    if (status == HD_OK)
        status = hd_settings_set(settings, "importance", "degree", &test_error);
    if (status == HD_OK)
        status = hd_network_prune(network, settings, &level, &test_error);
    if (status == HD_OK)
        status = export_network(level);
    hd_network_free(network);
    hd_network_free(level);
    hd_settings_free(settings);
    hd_map_free(map);
    return status;
}

static hd_status imitate_noise(void *context)
{
    small_job *small = context;
    hd_job one = hd_job_start(1, &test_error);
    hd_noise_spectrum *spectrum = NULL;
    hd_noise_maker maker = {0};
    hd_status status = hd_find_spectrum(&one, &small->map, 1, &spectrum);
    hd_noise noise = {.sq = 1e-9, .spectrum = spectrum};
    if (status == HD_OK)
        status = hd_noise_maker_start(&one, &noise, small->map, &maker);
    if (status == HD_OK)
        status = hd_add_noise(&one, small->map, &maker, 1, 1, 0);
    hd_noise_maker_clear(&maker);
    free(spectrum);
    return hd_job_end(&one, status);
}

static void fail_in_turn(allocating_task *task, const char *list)
{
    small_job small = {wavy_map(4, 11, 16, true), list, NULL};
    assert_true(fail_each_allocation(task, &small, NULL) > 100);
    hd_free(small.expected);
    hd_map_free(small.map);
}

static void an_analysis(void **state)
{
    fail_in_turn(analyse, *state);
}

static void the_choice_of_a_cutoff(void **state)
{
    (void)state;
    small_job small = {wavy_map(3, 600, 2, false), "parameters=Ra section=row:1 standard=iso4287",
                       NULL};
    assert_true(fail_each_allocation(analyse, &small, NULL) > 50);
    assert_non_null(strstr(small.expected, "by the table of ISO 4288"));
    hd_free(small.expected);
    hd_map_free(small.map);
}

static const char DOUBTED[] = "parameters=Sq,Sz,Shn limit=Sz<1um limit=Sq<0.1um limit=Shn>20";

static void blocking_doubts(void **state)
{
    (void)state;
    small_job small = {troubled_map(), DOUBTED, NULL};
    assert_true(fail_each_allocation(analyse, &small, NULL) > 100);
    static const char *const reached[] = {"\"code\": \"form\"",  "\"code\": \"spike\"",
                                          "\"code\": \"zeros\"", "\"code\": \"stray-points\"",
                                          "\"blocks\": true",    "\"reason\": \"with "};
    for (size_t i = 0; i < HD_COUNT(reached); i++)
        if (!strstr(small.expected, reached[i]))
            fail_msg("no %s in %s", reached[i], small.expected);
    hd_free(small.expected);
    hd_map_free(small.map);
}

static hd_status read_shared_result(void *result)
{
    return read_back(result);
}

static void outputs_of_blocking_doubts(void **state)
{
    (void)state;
    hd_map *map = troubled_map();
    hd_settings *settings = settings_of(DOUBTED);
    hd_result *result = NULL;
    assert_ok(set_all(settings, "threads=1", &test_error));
    assert_ok(hd_analyze(map, settings, &result, &test_error));
    assert_true(fail_each_allocation(read_shared_result, result, NULL) > 100);
    hd_result_free(result);
    hd_settings_free(settings);
    hd_map_free(map);
}

static hd_status read_lot(void *path)
{
    hd_lot *lot = NULL;
    hd_status status = hd_lot_read(path, &lot, &test_error);
    if (status == HD_OK)
        status = hd_lot_write(lot, "json", "/dev/null", &test_error);
    if (status == HD_OK)
        assert_string_equal(lot->parts[1].doubts, "form (blocks), spike");
    hd_lot_free(lot);
    return status;
}

static void a_lot_with_doubts(void **state)
{
    (void)state;
    FILE *file = tmpfile();
    assert_non_null(file);
    for (int part = 0; part < 2; part++)
        fprintf(file,
                "{\"schema\": \"hilldale.result/1\", \"software\": \"%d\", \"input\": {}, "
                "\"parameters\": {\"Sq\": {\"value\": 1, \"unit\": \"m\"}}, \"doubts\": "
                "[{\"code\": \"spike\"}, {\"code\": \"form\", \"blocks\": true}]}\n",
                part);
    fflush(file);
    hd_short_text path;
    hd_format(path.text, sizeof path.text, "/dev/fd/%d", fileno(file));
    assert_true(fail_each_allocation(read_lot, path.text, NULL) > 50);
    fclose(file);
}

static void pruning_again(void **state)
{
    (void)state;
    fail_in_turn(prune_again, "parameters=Shn limit=Sq<1um");
}

static void networks(void **state)
{
    (void)state;
    fail_in_turn(make_networks, "s-filter=none mesh=guilbert prune=30% check=yes");
    fail_in_turn(make_networks, "s-filter=none mesh=bilinear prune=30% contour=0");
}

static void noise_with_a_spectrum(void **state)
{
    (void)state;
    small_job small = {wavy_map(4, 11, 16, true), NULL, NULL};
    assert_true(fail_each_allocation(imitate_noise, &small, NULL) > 10);
    hd_map_free(small.map);
}

#define ANALYSIS(name, list)                                                                       \
    {                                                                                              \
        name, an_analysis, NULL, NULL, (char[])                                                    \
        {                                                                                          \
            list                                                                                   \
        }                                                                                          \
    }

int main(void)
{
    const struct CMUnitTest tests[] = {
        ANALYSIS("the defaults", "limit=Sa<1um meta=part=7"),
        ANALYSIS("field parameters",
                 "parameters=Sk,Sal,Std,Sdr l-filter=12um curve=material-ratio"),
        ANALYSIS("parallel profiles", "parameters=Ra,Rsm section=across:3 l-filter=12um "
                                      "mask=circle:4um,4um,2um limit=Rq<1um"),
        ANALYSIS("a section's lay", "parameters=Ra section=row:2 limit=Rq<1um"),
        ANALYSIS("a wide Gaussian", "parameters=Sq l-filter=90um"),
        ANALYSIS("operators",
                 "parameters=Sq form=sphere despike=3 median=3 l-filter=12um "
                 "l-filter-type=spline s-filter-type=closing-ball end-effects=reflect"),
        ANALYSIS("the robust filter", "parameters=Sq l-filter=12um l-filter-type=robust"),
        ANALYSIS("feature strings",
                 "parameters=Shrn,Sdff border=keep fc=FC;H;Area:2%;All;VolE;Hist "
                 "fc=FC;R;Wolfprune:9%;All;Leng;Sum"),
        ANALYSIS("a profile", "parameters=Rz,Wa,Rpd,Rsm section=row:4 l-filter=8um"),
        ANALYSIS("an older standard",
                 "parameters=Rz,Rk,Rsm section=row:4 standard=iso4287 l-filter=8um"),
        ANALYSIS("callouts", "standard=iso4287 section=row:4 callout=-0,008/Ra0,8;Sa0,5"),
        ANALYSIS("uncertainty",
                 "parameters=Sq s-filter=none uncertainty=yes trials=40 noise-sq=9nm"),
        cmocka_unit_test(the_choice_of_a_cutoff),
        cmocka_unit_test(blocking_doubts),
        cmocka_unit_test(outputs_of_blocking_doubts),
        cmocka_unit_test(a_lot_with_doubts),
        cmocka_unit_test(pruning_again),
        cmocka_unit_test(networks),
        cmocka_unit_test(noise_with_a_spectrum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
