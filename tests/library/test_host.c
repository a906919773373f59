/* The library inside a long-running program: forks, cancellation and memory. */
#include "library/calls.h"

#include <sys/wait.h>
#include <unistd.h>

#include "support/failing_alloc.h"

static void a_forked_child_can_analyse(void **state)
{
    (void)state;
    hd_settings *settings = settings_of("threads=2");
    hd_map *map = wavy_map(1, 200, 190, false);
    char *expected = json_of_analysis(map, settings);
    require(expected);
    pid_t child = fork();
    if (child == 0) {
        alarm(60);
        char *json = json_of_analysis(map, settings);
        _exit(!json || strcmp(json, expected) != 0);
    }
    int ending = -1;
    waitpid(child, &ending, 0);
    assert_int_equal(ending, 0);
    hd_free(expected);
    hd_map_free(map);
    hd_settings_free(settings);
}

typedef struct {
    const char *stop_at; /* a stage, or NULL */
    pthread_t caller;
    hd_text stages;
    const char *stage;
    double done;
    bool stopped, misused;
} watcher;

static int watch(void *context, const char *stage, double done)
{
    watcher *w = context;
    w->misused |= w->stopped || done < w->done || !pthread_equal(pthread_self(), w->caller);
    if (stage != w->stage && !w->stop_at)
        hd_text_format(&w->stages, "%s ", stage);
    w->stage = stage;
    w->done = done;
    return w->stopped = w->stop_at && strcmp(stage, w->stop_at) == 0;
}

static hd_status run_watched(const hd_map *map, hd_settings *settings, bool network, watcher *w)
{
    hd_result *result = NULL;
    hd_network *graph = NULL;
    w->caller = pthread_self();
    hd_settings_set_progress(settings, watch, w);
    assert_ok(set_all(settings, "recipe=none", &test_error)); /* which must keep the callback */
    hd_status status = network ? hd_network_build(map, settings, &graph, &test_error)
                               : hd_analyze(map, settings, &result, &test_error);
    assert_false(w->misused);
    assert_int_equal(result || graph, status == HD_OK);
    hd_result_free(result);
    hd_network_free(graph);
    return status;
}

static void cancel_each_stage(const char *list, bool network, const char *stages)
{
    hd_map *map = wavy_map(1, 40, 30, true);
    hd_settings *settings = settings_of(list);
    watcher whole = {0};
    assert_ok(run_watched(map, settings, network, &whole));
    assert_string_equal(whole.stages.data, stages);
    assert_near(whole.done, 1, 0);
    for (char *rest = whole.stages.data, *stage; (stage = strtok_r(rest, " ", &rest));)
        assert_fails(run_watched(map, settings, network, &(watcher){.stop_at = stage}),
                     HD_ECANCELLED, "cancelled");
    free(whole.stages.data);
    hd_settings_free(settings);
    hd_map_free(map);
}

static void every_stage_reports_and_can_be_cancelled(void **state)
{
    (void)state;
    cancel_each_stage("uncertainty=yes trials=40 noise-sq=9nm", false,
                      "form filter parameters segment prune parameters uncertainty done ");
    cancel_each_stage("", true, "form filter segment network prune done ");
}

/* HILLDALE_ANALYSES=10000 makes this the long trial. */
static void memory_stays_flat(void **state)
{
    (void)state;
    const char *asked = getenv("HILLDALE_ANALYSES");
    size_t rounds = 200, settled = 0;
    require(!asked || hd_parse_count(asked, 100, SIZE_MAX, &rounds));
    hd_settings *settings = settings_of("l-filter=20um parameters=default,Sk,Sal limit=Sa<1um");
    for (size_t round = 0; round < rounds; round++) {
        hd_map *map = wavy_map(round, 30 + round % 10, 25, round % 2);
        char *json = json_of_analysis(map, settings);
        require(json);
        hd_free(json);
        hd_map_free(map);
        settled = round == 20 ? allocated_bytes() : settled;
    }
    print_message("# heap: %zu bytes after 20 analyses, %zu after %zu\n", settled,
                  allocated_bytes(), rounds);
    assert_in_range(allocated_bytes(), 1, settled + 1024);
    hd_settings_free(settings);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_forked_child_can_analyse),
        cmocka_unit_test(every_stage_reports_and_can_be_cancelled),
        cmocka_unit_test(memory_stays_flat),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
