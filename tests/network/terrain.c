#include "network/terrain.h"
#include "filter/fill.h"

hd_map *measured_terrain(uint64_t seed, size_t largest)
{
    unsigned kind = seed % 5;
    hd_map *map =
        random_map(seed, largest, (kind == 1 ? RANDOM_TIES : 0) | (seed % 3 ? 0 : RANDOM_HOLES));
    test_random random = {seed};
    for (size_t i = 0; i < hd_map_points(map); i++) {
        size_t row = i / map->nx;
        double x = (double)(i % map->nx % 7) - 3, y = (double)(row % 7) - 3;
        if (kind == 2)
            map->z[i] = (seed % 2 ? map->z[i] : 0 * map->z[i]) + 1e-6 * x * (x * x - 3 * y * y);
        if (kind == 3)
            map->z[i] += 4e-6 * cos(1.5 * (hypot(x, y) - 2));
        if (kind == 4 && i > 0 && random_uniform(&random) < 0.6)
            map->z[i] = NAN;
    }
    map->z[0] = isnan(map->z[0]) ? 0 : map->z[0];
    return map;
}

hd_map *terrain(uint64_t seed, size_t largest)
{
    hd_map *map = measured_terrain(seed, largest);
    hd_map *filled;
    hd_fill_report report;
    assert_ok(hd_fill_holes(job, map, &filled, &report));
    hd_map_free(map);
    return filled;
}
