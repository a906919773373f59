#include "map/synth/kinds.h"

/* In points: no window of the spike filter holds two. */
enum { LEAST_DISTANCE = 5 };

hd_status hd_add_spikes(hd_synth *synth)
{
    hd_map *map = synth->map;
    size_t count = (size_t)hd_given_or(synth->options.count, 5);
    size_t most = (map->nx > map->ny ? map->nx : map->ny) / LEAST_DISTANCE;
    if (count > most)
        return hd_fail(synth->job, HD_EINVAL, "%zu × %zu points hold at most %zu spikes, not %zu",
                       map->nx, map->ny, most, count);
    double amplitude = hd_given_or(synth->options.amplitude, 1e-6);
    for (size_t i = 0; i < count; i++) {
        double share = ((double)i + 0.5) / (double)count;
        size_t row = (size_t)(share * (double)map->ny), column = (size_t)(share * (double)map->nx);
        map->z[row * map->nx + column] += amplitude;
    }
    hd_tell(synth, "%zu single points, %s high.", count, HD_LENGTH(amplitude));
    return HD_OK;
}
