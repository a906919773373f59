/* Maps from buffers, and what results and networks give as arrays. */
#include "library/calls.h"

#include <jansson.h>
#include <stdio.h>
#include <unistd.h>

#include "pipeline/network.h"

static void expect_heights(hd_buffer buffer, const double expected[6])
{
    hd_map *map = NULL;
    buffer.nx = 3;
    buffer.ny = 2;
    buffer.dx = 1e-6;
    buffer.dy = 2e-6;
    buffer.z_unit = 0.5e-9;
    assert_ok(hd_map_from_buffer(&buffer, &map, &test_error));
    size_t nx, ny;
    double dx, dy;
    const double *z = hd_map_heights(map, &nx, &ny, &dx, &dy);
    assert_true(nx == 3 && ny == 2 && dx == 1e-6 && dy == 2e-6);
    for (int i = 0; i < 6; i++)
        assert_near(z[i], expected[i] * 0.5e-9, 0);
    hd_map_free(map);
}

/* NOLINTBEGIN(bugprone-macro-parentheses): one argument is a type */
#define EXPECT_TYPE(name, c_type, extreme)                                                         \
    expect_heights((hd_buffer){.heights = (c_type[]){1, 2, 3, 4, 5, extreme}, .type = (name)},     \
                   (double[]){1, 2, 3, 4, 5, extreme})
/* NOLINTEND(bugprone-macro-parentheses) */

static void reads_each_type(void **state)
{
    (void)state;
    EXPECT_TYPE(HD_FLOAT64, double, 0.1);
    EXPECT_TYPE(HD_FLOAT32, float, NAN);
    EXPECT_TYPE(HD_INT8, int8_t, INT8_MIN);
    EXPECT_TYPE(HD_UINT8, uint8_t, UINT8_MAX);
    EXPECT_TYPE(HD_INT16, int16_t, INT16_MIN);
    EXPECT_TYPE(HD_UINT16, uint16_t, UINT16_MAX);
    EXPECT_TYPE(HD_INT32, int32_t, INT32_MIN);
    EXPECT_TYPE(HD_UINT32, uint32_t, UINT32_MAX);
    EXPECT_TYPE(HD_INT64, int64_t, -(1LL << 40));
}

static void follows_strides_and_the_mask(void **state)
{
    (void)state;
    const int16_t data[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
    hd_buffer padded = {data, HD_INT16, .row_stride = 8};
    expect_heights(padded, (double[]){0, 1, 2, 4, 5, 6});
    expect_heights((hd_buffer){data + 3, HD_INT16, .row_stride = -6}, (double[]){3, 4, 5, 0, 1, 2});
    expect_heights((hd_buffer){data + 2, HD_INT16, .column_stride = -2},
                   (double[]){2, 1, 0, 5, 4, 3});
    expect_heights((hd_buffer){data + 1, HD_INT16, .column_stride = 4},
                   (double[]){1, 3, 5, 7, 9, 11});
    expect_heights((hd_buffer){data, HD_INT16, .column_stride = 4, .row_stride = 2},
                   (double[]){0, 2, 4, 1, 3, 5});
    padded.missing = (const unsigned char[]){0, 255, 0, 0, 0, 1};
    expect_heights(padded, (double[]){0, NAN, 2, 4, 5, NAN});
}

static void refuses_what_a_buffer_leaves_open(void **state)
{
    (void)state;
    const double z[6] = {1, 2, 3, 4, 5, INFINITY};
    const hd_buffer good = {z, HD_FLOAT64, 3, 2, 1e-6, 1e-6, 1, .name = "probe 2"};
    hd_map *map = NULL;
    hd_buffer bad[] = {good, good, good, good, good, good};
    const char *words[] = {
        "probe 2: the buffer needs z_unit", "type", "dx and dy", "heights", "overlap", "none of"};
    bad[0].z_unit = 0;
    bad[1].type = 0;
    bad[2].dy = NAN;
    bad[3].heights = NULL;
    bad[4].row_stride = 3;
    bad[5].missing = (const unsigned char *)"xxxxxx";
    for (int i = 0; i < 6; i++)
        assert_fails(hd_map_from_buffer(&bad[i], &map, &test_error),
                     i < 5 ? HD_EINVAL : HD_EUNSUPPORTED, words[i]);
    bad[0].z_unit = 1e300;
    assert_fails(hd_map_from_buffer(&bad[0], &map, &test_error), HD_EUNSUPPORTED, "how gaps");
    assert_null(map);
    assert_ok(hd_map_from_buffer(&good, &map, &test_error));
    assert_non_null(strstr(hd_map_warning(map, 0), "infinite"));
    assert_non_null(strstr(hd_map_warning(map, 1), "beyond a metre"));
    hd_map_free(map);
}

/* At every length of the list, so also when it is full. */
static void a_setting_can_be_replaced(void **state)
{
    (void)state;
    hd_settings *settings = settings_of("prune=1%");
    for (int i = 2; i < 40; i++) {
        char list[64];
        hd_format(list, sizeof list, "meta=key%d=1 prune=%d%%", i, i);
        assert_ok(set_all(settings, list, &test_error));
        assert_string_equal(hd_settings_value(settings, "prune", 0), strrchr(list, '=') + 1);
    }
    hd_settings_free(settings);
}

static hd_result *analysed(const hd_map *map, const char *list)
{
    hd_settings *settings = settings_of(list);
    hd_result *result = NULL;
    assert_ok(hd_analyze(map, settings, &result, &test_error));
    hd_settings_free(settings);
    return result;
}

static void reanalysis_equals_analysis(void **state)
{
    (void)state;
    static const struct {
        const char *list;
        bool same_surface, same_segmentation;
    } cases[] = {
        {"prune=20% limit=Spd>1/mm2", true, true},
        {"prune=count:3 border=keep parameters=all s-filter=5um", true, true},
        {"border=virtual-pit", true, false},
        {"mesh=eight", true, false},
        {"l-filter=20um", false, false},
        {"form=poly:2", false, false},
        {"mask=rectangle:0um,0um,9um,9um", false, false},
        {"section=row:9", false, false},
    };
    hd_map *map = wavy_map(1, 41, 29, true);
    for (size_t i = 0; i < HD_COUNT(cases); i++) {
        hd_result *earlier = analysed(map, ""), *again = NULL;
        hd_settings *settings = settings_of(cases[i].list);
        assert_ok(hd_reanalyze(earlier, settings, &again, &test_error));
        assert_int_equal(hd_result_surface(again) == hd_result_surface(earlier),
                         cases[i].same_surface);
        assert_int_equal(again->surface.segmentation == earlier->surface.segmentation,
                         cases[i].same_segmentation);
        hd_result_free(earlier);
        char *expected = json_of_analysis(map, settings), *json = NULL;
        assert_ok(hd_result_to_json(again, &json, &test_error));
        assert_string_equal(json, expected);
        hd_free(json);
        hd_free(expected);
        hd_result_free(again);
        hd_settings_free(settings);
    }
    hd_map_free(map);
}

static void write_height_scale(const char *path, const char *amplification)
{
    FILE *file = fopen(path, "w");
    require(file);
    fprintf(file,
            "<instrument version='1'><height-scale date='2024-01-01' expires='9999-01-01'>"
            "<method>m</method><figure name='amplification-z' value='%s' uncertainty='0'/>"
            "</height-scale></instrument>",
            amplification);
    require(fclose(file) == 0);
}

/* Heights are divided by the amplification, so the peak of 8 µm becomes 10 µm, then 5 µm. */
static void reanalysis_follows_a_new_calibration_in_the_same_file(void **state)
{
    (void)state;
    char path[] = "/tmp/hilldale-instrument-XXXXXX";
    require(close(mkstemp(path)) == 0);
    hd_map *map = new_map(5, 3, 1e-6, 2e-6);
    map->z[7] = 8e-6;
    hd_settings *settings = settings_of("form=none s-filter=none parameters=Sz");
    hd_result *earlier = NULL, *again = NULL;
    write_height_scale(path, "0.8");
    assert_ok(hd_settings_set(settings, "instrument", path, &test_error));
    assert_ok(hd_analyze(map, settings, &earlier, &test_error));
    write_height_scale(path, "1.6");
    assert_ok(hd_reanalyze(earlier, settings, &again, &test_error));
    unlink(path);
    double before = 0, after = 0;
    assert_ok(hd_result_value(earlier, "Sz", &before, &test_error));
    assert_ok(hd_result_value(again, "Sz", &after, &test_error));
    assert_relative(before, 10e-6, 1e-12);
    assert_relative(after, 5e-6, 1e-12);
    hd_result_free(again);
    hd_result_free(earlier);
    hd_settings_free(settings);
    hd_map_free(map);
}

/* Two cones that meet at a height of 1 µm, on a map whose mean is then removed. */
static void motifs_are_those_that_were_built(void **state)
{
    (void)state;
    const float z[3][7] = {
        {-1, 0, -1, -2, -1, 0, -1}, {0, 5, 2, 1, 2, 3, 0}, {-2, -1, -3, -4, -3, -1, -2}};
    const double mean = -9e-6 / 21;
    hd_map *map = NULL;
    assert_ok(hd_map_from_buffer(&(hd_buffer){z, HD_FLOAT32, 7, 3, 1e-6, 2e-6, 1e-6, .name = NULL},
                                 &map, &test_error));
    hd_result *result = analysed(map, "form=none s-filter=none border=keep");
    hd_motif *hills = NULL;
    int32_t *labels = NULL;
    size_t count = 0;
    assert_ok(hd_result_motifs(result, HD_HILLS, &hills, &count, &test_error));
    assert_ok(hd_result_labels(result, HD_HILLS, &labels, &test_error));
    require(count == 2);
    assert_near(hills[1].x, 5e-6, 1e-18);
    assert_near(hills[1].y, 2e-6, 1e-18);
    assert_near(hills[1].z, 3e-6 - mean, 1e-18);
    assert_near(hills[1].wolf_height, 2e-6, 1e-18);
    assert_true(isinf(hills[0].wolf_height));
    assert_near(hills[0].local_height, 4e-6, 1e-18);
    assert_relative(hills[0].volume, (4 + 1) * 2e-18, 1e-12);
    assert_relative(hills[1].curvature, (4 + 7.0 / 4) / 2 * 1e6, 1e-12);
    assert_true(hills[1].touches_border && hills[1].significant);
    for (int i = 0; i < 2; i++) {
        assert_ok(hd_result_count_motifs(result, HD_HILLS, i ? 2.1e-6 : 1.9e-6, &count, NULL));
        assert_int_equal(count, 2 - i);
    }
    double area = 0;
    for (int i = 0; i < 21; i++) {
        assert_true(i % 7 == 3 || labels[i] == (i % 7 > 3));
        area += labels[i] * 2e-12;
    }
    assert_relative(hills[1].area, area, 1e-12);
    assert_near(hd_map_heights(hd_result_surface(result), NULL, NULL, NULL, NULL)[8], 5e-6 - mean,
                1e-18);
    assert_non_null(strstr(hd_result_warning(result, 0), "S5p averages only 2"));
    hd_free(hills);
    hd_free(labels);
    hd_result_free(result);

    result = analysed(map, "form=none s-filter=none border=virtual-pit");
    assert_ok(hd_result_labels(result, HD_DALES, &labels, &test_error));
    assert_int_equal(labels[8], -1);
    hd_free(labels);
    hd_result_free(result);

    result = analysed(map, "parameters=Sq");
    assert_fails(hd_result_labels(result, HD_HILLS, &labels, &test_error), HD_EINVAL, "Spd");
    hd_result_free(result);
    hd_map_free(map);
}

static json_t *written(const hd_network *network)
{
    char path[] = "/tmp/hilldale-network-XXXXXX";
    require(close(mkstemp(path)) == 0);
    assert_ok(hd_network_write(network, "json", path, &test_error));
    json_t *document = json_load_file(path, 0, NULL);
    unlink(path);
    require(document);
    return document;
}

static hd_network *network_of(const hd_map *map, const hd_network *level, const char *list)
{
    hd_settings *settings = settings_of(list);
    hd_network *network = NULL;
    assert_ok(map ? hd_network_build(map, settings, &network, &test_error)
                  : hd_network_prune(level, settings, &network, &test_error));
    hd_settings_free(settings);
    return network;
}

static void another_level_equals_a_new_network(void **state)
{
    (void)state;
    const char *lists[] = {"l-filter=30um prune=2%", "l-filter=30um prune=40%",
                           "l-filter=30um prune=count:4 importance=degree"};
    hd_map *map = wavy_map(2, 41, 29, true);
    hd_network *level = network_of(map, NULL, "l-filter=30um prune=20%"), *next = NULL;
    for (size_t i = 0; i < HD_COUNT(lists); i++, level = next) {
        hd_network *fresh = network_of(map, NULL, lists[i]);
        next = network_of(NULL, level, lists[i]);
        hd_network_free(level);
        json_t *expected = written(fresh), *got = written(next);
        assert_true(json_equal(got, expected));
        json_decref(expected);
        json_decref(got);
        hd_network_free(fresh);
    }
    hd_settings *other = settings_of("l-filter=31um");
    assert_fails(hd_network_prune(level, other, &next, &test_error), HD_EINVAL, "l-filter");
    hd_settings_free(other);
    hd_network_free(level);
    hd_map_free(map);
}

static double number_at(json_t *document, const char *array, size_t index, const char *key)
{
    json_t *value = json_object_get(json_array_get(json_object_get(document, array), index), key);
    return json_is_null(value) ? NAN : json_number_value(value);
}

static void arrays_agree_with_the_file_and_each_other(void **state)
{
    (void)state;
    hd_map *map = wavy_map(3, 41, 29, true);
    hd_network *network = network_of(map, NULL, "prune=15%");
    json_t *file = written(network);
    hd_network_node *nodes = NULL;
    hd_network_edge *edges = NULL;
    double *xy = NULL;
    size_t node_count = 0, edge_count = 0, *starts = NULL, kinds[3] = {0};
    assert_ok(hd_network_nodes(network, &nodes, &node_count, &test_error));
    assert_ok(hd_network_edges(network, &edges, &edge_count, &test_error));
    assert_ok(hd_network_lines(network, &xy, &starts, &test_error));
    for (size_t i = 0; i < node_count; i++) {
        kinds[nodes[i].kind]++;
        assert_near(nodes[i].x, number_at(file, "nodes", i, "x"), 1e-18);
        assert_near(nodes[i].z, number_at(file, "nodes", i, "z"), 0);
    }
    assert_int_equal(kinds[HD_PEAK] + kinds[HD_PIT], kinds[HD_PASS] + 2);
    assert_int_equal(edge_count, 4 * kinds[HD_PASS]);
    require(edge_count > 40);
    for (size_t e = 0; e < edge_count; e++) {
        const hd_network_node *pass = &nodes[edges[e].pass], *to = &nodes[edges[e].to];
        assert_near((double)edges[e].to, number_at(file, "edges", e, "to"), 0);
        assert_near(edges[e].weight, fabs(to->z - pass->z), 0);
        const double *first = xy + 2 * starts[e], *last = xy + 2 * starts[e + 1] - 2;
        assert_true(first[0] == pass->x && first[1] == pass->y);
        assert_true(isnan(to->x) || (last[0] == to->x && last[1] == to->y));
    }
    hd_free(nodes);
    hd_free(edges);
    hd_free(xy);
    hd_free(starts);
    json_decref(file);
    hd_network_free(network);
    hd_map_free(map);
}

static const char *text_at(const json_t *object, const char *key)
{
    return json_string_value(json_object_get(object, key));
}

static bool is_a_listed_code(const char *code)
{
    hd_entry entry;
    size_t found = 0;
    for (size_t i = 0; hd_list(HD_DOUBTS, i, &entry); i++)
        found += strcmp(entry.name, code) == 0 && *entry.help;
    return found == 1;
}

static void expect_doubt(const hd_doubt *doubt, const json_t *entry)
{
    const json_t *keys = json_object_get(entry, "parameters");
    assert_true(is_a_listed_code(doubt->code));
    assert_string_equal(doubt->code, text_at(entry, "code"));
    assert_string_equal(doubt->text, text_at(entry, "text"));
    assert_string_equal(doubt->remedy, text_at(entry, "remedy"));
    assert_int_equal(doubt->blocks, json_is_true(json_object_get(entry, "blocks")));
    assert_int_equal(doubt->parameter_count, json_array_size(keys));
    for (size_t k = 0; k < doubt->parameter_count; k++)
        assert_string_equal(doubt->parameters[k], json_string_value(json_array_get(keys, k)));
}

static void doubts_agree_with_the_json(void **state)
{
    (void)state;
    hd_map *map = troubled_map();
    hd_settings *settings = settings_of("limit=Sz<10um limit=Sq<1mm");
    hd_result *result = NULL;
    char *text = NULL;
    assert_ok(hd_analyze(map, settings, &result, &test_error));
    assert_ok(hd_result_to_json(result, &text, &test_error));
    json_t *document = json_loads(text, 0, NULL), *entries = json_object_get(document, "doubts");
    hd_doubt doubt;
    size_t count = 0, blocking = 0;
    for (; hd_result_doubt(result, count, &doubt); count++) {
        expect_doubt(&doubt, json_array_get(entries, count));
        blocking += doubt.blocks != 0;
    }
    assert_int_equal(count, json_array_size(entries));
    assert_true(blocking > 0 && blocking < count);
    assert_int_equal(hd_result_verdict(result), HD_VERDICT_UNDECIDED);
    assert_false(hd_result_doubt(NULL, 0, &doubt) || hd_result_doubt(result, 0, NULL));
    json_decref(document);
    hd_free(text);
    hd_result_free(result);
    hd_settings_free(settings);
    hd_map_free(map);
}

static void every_listed_code_can_be_accepted(void **state)
{
    (void)state;
    hd_settings *settings = settings_of("threads=1");
    hd_entry code, setting;
    size_t count = 0;
    for (; hd_list(HD_DOUBTS, count, &code); count++) {
        assert_true(is_a_listed_code(code.name));
        assert_ok(hd_settings_set(settings, "accept", code.name, &test_error));
        bool names_a_setting = false;
        for (size_t i = 0; code.values && hd_list(HD_SETTINGS, i, &setting); i++)
            names_a_setting |= strcmp(setting.name, code.values) == 0;
        assert_int_equal(names_a_setting, code.values != NULL);
    }
    assert_int_equal(count, HD_DOUBT_CODES);
    hd_settings_free(settings);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_each_type),
        cmocka_unit_test(follows_strides_and_the_mask),
        cmocka_unit_test(refuses_what_a_buffer_leaves_open),
        cmocka_unit_test(a_setting_can_be_replaced),
        cmocka_unit_test(reanalysis_equals_analysis),
        cmocka_unit_test(reanalysis_follows_a_new_calibration_in_the_same_file),
        cmocka_unit_test(motifs_are_those_that_were_built),
        cmocka_unit_test(another_level_equals_a_new_network),
        cmocka_unit_test(arrays_agree_with_the_file_and_each_other),
        cmocka_unit_test(doubts_agree_with_the_json),
        cmocka_unit_test(every_listed_code_can_be_accepted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
