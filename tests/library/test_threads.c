/* Many host threads at once. tests/library/races runs this under ThreadSanitizer. */
#include "library/calls.h"

#include <fftw3.h>

enum { HOSTS = 8 };

typedef struct {
    hd_map *map;
    const hd_settings *settings;
    const hd_result *shared;
    char *json;
    hd_status again;
} host;

static void *work(void *argument)
{
    host *own = argument;
    own->json = json_of_analysis(own->map, own->settings);
    hd_result *again = NULL;
    own->again = hd_reanalyze(own->shared, own->settings, &again, NULL);
    hd_result_free(again);
    hd_network *network = NULL;
    if (own->again == HD_OK)
        own->again = hd_network_build(own->map, own->settings, &network, NULL);
    hd_network_free(network);
    return NULL;
}

static int go_on(void *context, const char *stage, double done)
{
    (void)context, (void)stage;
    return done > 1;
}

/* Each size needs plans of its own, and the host plans transforms meanwhile. */
static void eight_threads_give_the_serial_results(void **state)
{
    (void)state;
    hd_settings *settings =
        settings_of("threads=2 l-filter=60um parameters=default,Sk,Sal,Std,Sdr,Shff");
    hd_settings_set_progress(settings, go_on, NULL);
    hd_map *first = wavy_map(9, 60, 50, true);
    hd_result *shared = NULL;
    assert_ok(hd_analyze(first, settings, &shared, &test_error));
    host hosts[HOSTS];
    pthread_t threads[HOSTS];
    for (size_t i = 0; i < HOSTS; i++) {
        hosts[i] = (host){wavy_map(i, 190 + 17 * i, i == 0 ? 400 : 180 - i, i % 2), settings,
                          shared, NULL, HD_OK};
        require(pthread_create(&threads[i], NULL, work, &hosts[i]) == 0);
    }
    fftw_complex points[300];
    for (int n = 200; n < 300; n++)
        fftw_destroy_plan(fftw_plan_dft_1d(n, points, points, FFTW_FORWARD, FFTW_ESTIMATE));
    for (size_t i = 0; i < HOSTS; i++)
        pthread_join(threads[i], NULL);
    assert_ok(set_all(settings, "threads=1", &test_error));
    for (size_t i = 0; i < HOSTS; i++) {
        char *serial = json_of_analysis(hosts[i].map, settings);
        require(serial && hosts[i].json && hosts[i].again == HD_OK);
        assert_string_equal(hosts[i].json, serial);
        hd_free(serial);
        hd_free(hosts[i].json);
        hd_map_free(hosts[i].map);
    }
    hd_result_free(shared);
    hd_map_free(first);
    hd_settings_free(settings);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(eight_threads_give_the_serial_results),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
