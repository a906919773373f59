/* Short forms of the public calls that these tests repeat. */
#ifndef HD_TESTS_LIBRARY_CALLS_H
#define HD_TESTS_LIBRARY_CALLS_H

#include "support/support.h"

/* Sets each "name=value" of a list that spaces separate. */
static inline hd_status set_all(hd_settings *settings, const char *list, hd_error *error)
{
    char text[512], *rest = text;
    hd_format(text, sizeof text, "%s", list);
    hd_status status = HD_OK;
    for (char *name; status == HD_OK && (name = strtok_r(rest, " ", &rest));) {
        char *value = name + strcspn(name, "=");
        *value++ = '\0';
        status = hd_settings_set(settings, name, value, error);
    }
    return status;
}

static inline hd_settings *settings_of(const char *list)
{
    hd_settings *settings = NULL;
    assert_ok(hd_settings_new(&settings, &test_error));
    assert_ok(set_all(settings, list, &test_error));
    return settings;
}

/* Waves and noise on 1 µm × 1.5 µm, with a hole and a missing corner if `gaps`. */
static inline hd_map *wavy_map(uint64_t seed, size_t nx, size_t ny, bool gaps)
{
    hd_map *map = new_map(nx, ny, 1e-6, 1.5e-6);
    test_random random = {seed};
    for (size_t y = 0; y < ny; y++) {
        for (size_t x = 0; x < nx; x++) {
            double z = sin(0.7 * (double)x) * sin(0.9 * (double)y) + 0.4 * random_normal(&random);
            bool missing = x + y < 3 || (x / 3 == 2 && y / 2 == 3);
            map->z[y * nx + x] = gaps && missing ? NAN : 1e-6 * z;
        }
    }
    return map;
}

/* Fine waves on a bow, with a spike, a patch of zeros, and an island far above beyond a gap. */
static inline hd_map *troubled_map(void)
{
    enum { NX = 64, NY = 48 };
    hd_map *map = wavy_map(7, NX, NY, false);
    for (size_t y = 0; y < NY; y++) {
        for (size_t x = 0; x < NX; x++) {
            double *z = &map->z[y * NX + x], across = ((double)x - NX / 2.0) / NX;
            *z = 20e-6 + 0.02 * *z + 8e-6 * across * across;
            if (x < 2 && y < 2)
                *z += 300e-6;
            else if (x < 6 && y < 6)
                *z = NAN;
            else if (x >= 40 && x < 48 && y >= 30 && y < 36)
                *z = 0;
        }
    }
    map->z[20 * NX + 20] += 150e-6;
    return map;
}

/* NULL after a failure. Asserts nothing, so any thread may call it. */
static inline char *json_of_analysis(const hd_map *map, const hd_settings *settings)
{
    hd_result *result = NULL;
    char *json = NULL;
    if (hd_analyze(map, settings, &result, NULL) == HD_OK)
        hd_result_to_json(result, &json, NULL);
    hd_result_free(result);
    return json;
}

#endif
