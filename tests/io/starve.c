/* Usage: starve KIND FILE [KIND FILE]...
   Reads each file while each allocation fails in turn. Every run must end for lack of memory, or
   give what the first did. The kind "write" reads a map and then writes it in every format. */
#include "support/failing_alloc.h"

#include <fcntl.h>
#include <unistd.h>
#include <zlib.h>

#include "io/format.h"
#include "io/write.h"
#include "pipeline/network.h"
#include "quality/verification/verification.h"
#include "report/pages/layout.h"

static const char *path, *written_format;
static hd_map *written_map;
static uLong sum; /* the CRC of all that a run gave */
static int pipe_ends[2];
static hd_short_text pipe_path;

static void add(const void *bytes, size_t size)
{
    sum = crc32_z(sum, bytes, size);
}

static void add_text(const char *text)
{
    add(text ? text : "?", text ? strlen(text) + 1 : 1);
}

static void add_map(const hd_map *map)
{
    const hd_source *s = &map->source;
    const char *texts[] = {s->format,     s->file,          s->sha256, s->channel,
                           s->instrument, s->operator_name, s->date,   s->comment};
    for (size_t i = 0; i < HD_COUNT(texts); i++)
        add_text(texts[i]);
    for (size_t i = 0; i < s->doubts.sentences.count; i++)
        add_text(s->doubts.sentences.items[i]);
    add((double[]){(double)map->nx, map->dx, map->dy}, 3 * sizeof(double));
    add(map->z, hd_map_points(map) * sizeof *map->z);
}

static hd_status load_map(hd_map **map)
{
    static const hd_read_options scaled = {.dx = 1e-6, .dy = 1e-6, .z_unit = 1e-6};
    return hd_read_file(job, path, &scaled, map);
}

static hd_status read_map(void)
{
    hd_map *map = NULL;
    hd_status status = load_map(&map);
    if (status == HD_OK)
        add_map(map);
    hd_map_free(map);
    return status;
}

static hd_status write_map(void)
{
    return hd_write_file(job, written_map, written_format, pipe_path.text);
}

static hd_status read_recipe(void)
{
    return hd_recipe_describe(path, pipe_path.text, &test_error);
}

static hd_status read_instrument(void)
{
    hd_instrument *instrument = NULL;
    hd_status status = hd_instrument_read(path, &instrument, &test_error);
    if (status == HD_OK)
        status = hd_instrument_write(instrument, "text", pipe_path.text, &test_error);
    hd_instrument_free(instrument);
    return status;
}

static hd_status read_network(void)
{
    hd_network *network = NULL;
    hd_status status = hd_network_read(path, NULL, &network, &test_error);
    if (status == HD_OK) {
        add_text(network->record);
        add(network->graph->passes.z, network->graph->passes.count * sizeof(double));
    }
    hd_network_free(network);
    return status;
}

static hd_status read_lot(void)
{
    hd_lot *lot = NULL;
    hd_status status = hd_lot_read(path, &lot, &test_error);
    if (status == HD_OK)
        status = hd_lot_write(lot, "csv", pipe_path.text, &test_error);
    hd_lot_free(lot);
    return status;
}

static hd_status read_softgauges(void)
{
    hd_verification *all = hd_alloc_zero(1, sizeof *all);
    hd_status status = all ? hd_softgauges_read(job, path, all) : hd_no_memory(job);
    for (size_t i = 0; status == HD_OK && i < all->count; i++) {
        add_map(all->gauges[i].map);
        add_text(all->gauges[i].description);
    }
    hd_verification_free(all);
    return status;
}

static hd_status read_layout(void)
{
    hd_settings *settings = NULL;
    hd_layout layout = {0};
    hd_status status = hd_settings_copy(job, NULL, &settings);
    if (status == HD_OK)
        status = hd_settings_put(job, settings, "layout", path);
    if (status == HD_OK)
        status = hd_layout_read(job, settings, &layout);
    for (size_t i = 0; i < HD_PHRASES; i++)
        add_text(layout.wording.phrases[i]);
    for (const hd_blocks *list = layout.blocks; list < layout.blocks + HD_LISTED_REPORTS; list++)
        for (size_t i = 0; i < list->count; i++) {
            add_text(list->items[i].text);
            add(&list->items[i].height, sizeof(double));
        }
    add_text(layout.wording.language);
    add_text(layout.logo ? "logo" : NULL);
    hd_layout_clear(&layout);
    hd_settings_free(settings);
    return status;
}

typedef struct {
    const char *kind;
    hd_status (*run)(void);
    uLong expected;
    bool has_run;
} task;

static hd_status run_and_compare(void *context)
{
    task *t = context;
    sum = 0;
    hd_status status = hd_job_end(job, t->run());
    unsigned char output[4096];
    for (ssize_t size; (size = read(pipe_ends[0], output, sizeof output)) > 0;)
        add(output, (size_t)size);
    if (!t->has_run)
        t->expected = sum;
    t->has_run = true;
    require(status != HD_OK || sum == t->expected);
    return status;
}

static void starve(task t)
{
    static const char *const leaking[] = {"libzip", "libtiff", NULL};
    leaking_libraries = leaking; /* docs/hardening.md says where */
    require(fail_each_allocation(run_and_compare, &t, NULL) > 0);
}

static void starve_writers(void)
{
    assert_ok(load_map(&written_map));
    const hd_file_format *format;
    for (size_t i = 0; (format = hd_file_format_at(i)); i++)
        if (format->write) {
            written_format = format->name;
            starve((task){.run = write_map});
        }
    hd_map_free(written_map);
}

static void starve_file(void **state)
{
    static const task tasks[] = {{"map", .run = read_map},
                                 {"recipe", .run = read_recipe},
                                 {"instrument", .run = read_instrument},
                                 {"network", .run = read_network},
                                 {"lot", .run = read_lot},
                                 {"softgauges", .run = read_softgauges},
                                 {"layout", .run = read_layout}};
    char **pair = *state;
    path = pair[1];
    job->threads = 1;
    for (size_t i = 0; i < HD_COUNT(tasks); i++)
        if (strcmp(pair[0], tasks[i].kind) == 0) {
            starve(tasks[i]);
            return;
        }
    assert_string_equal(pair[0], "write");
    starve_writers();
}

int main(int count, char **arguments)
{
    if (pipe2(pipe_ends, O_NONBLOCK) != 0)
        return 2;
    hd_format(pipe_path.text, sizeof pipe_path.text, "/dev/fd/%d", pipe_ends[1]);
    int failures = 0;
    for (int i = 1; i + 1 < count; i += 2) {
        const struct CMUnitTest test[] = {
            {.name = arguments[i + 1], .test_func = starve_file, .initial_state = arguments + i}};
        failures += cmocka_run_group_tests(test, NULL, NULL);
    }
    return failures > 0;
}
