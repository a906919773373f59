/* The range of a map's heights, and the doubts about them. */
#include "map/plausibility.h"
#include "support/support.h"

static void test_range_is_that_of_a_plain_loop(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 50; seed++) {
        hd_map *map = random_map(seed, 60, seed % 2 ? RANDOM_HOLES : RANDOM_TIES);
        double least = NAN, most = NAN, sum = 0;
        size_t measured = 0;
        for (size_t i = 0; i < hd_map_points(map); i++) {
            if (isnan(map->z[i]))
                continue;
            least = fmin(least, map->z[i]);
            most = fmax(most, map->z[i]);
            sum += map->z[i];
            measured++;
        }
        hd_range range = hd_map_range(job, map);
        assert_int_equal(range.measured, measured);
        assert_near(range.min, least, 0);
        assert_near(range.max, most, 0);
        assert_near(range.mean, sum / (double)measured, 1e-12 * fmax(-least, most));
        hd_map_free(map);
    }
}

static bool is_doubted(double height, const char *words)
{
    fresh_job();
    hd_map *map = new_map(3, 2, 1e-6, 2e-6);
    map->z[4] = height;
    assert_ok(hd_check_heights(job, map));
    hd_map_free(map);
    return has_note(&job->doubts.sentences, words);
}

static void test_heights_beyond_a_metre_are_doubted_either_way(void **state)
{
    (void)state;
    require(is_doubted(1.1, "beyond a metre") && is_doubted(-1.1, "beyond a metre"));
    require(!is_doubted(0.9, "implausible") && !is_doubted(-0.9, "implausible"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_range_is_that_of_a_plain_loop),
        cmocka_unit_test(test_heights_beyond_a_metre_are_doubted_either_way),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
