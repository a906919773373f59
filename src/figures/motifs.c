#include "figures/motifs.h"

#include <math.h>

#include "base/assert.h"
#include "base/memory.h"

hd_regions hd_regions_of(const hd_surface *surface, hd_side side, bool pruned)
{
    HD_ASSERT(surface->segmentation);
    const hd_basins *basins = &surface->segmentation->basins[side];
    hd_regions regions = {surface->filled, side, .of_point = basins->of_point};
    if (!pruned) {
        regions.count = regions.counted = basins->count;
        regions.pits = basins->pit;
        return regions;
    }
    regions.count = surface->motifs[side].count;
    regions.of_basin = surface->motifs[side].of_basin;
    regions.features = surface->features[side];
    for (uint32_t motif = 0; motif < regions.count; motif++)
        regions.counted += regions.features[motif].significant;
    return regions;
}

hd_critical_points hd_region_extrema(const hd_regions *regions)
{
    hd_critical_points points = {0};
    for (uint32_t region = 0; region < regions->count; region++) {
        if (!hd_region_counts(regions, region))
            continue;
        uint32_t point = hd_region_point(regions, region);
        hd_critical_points_add(&points, hd_map_x(regions->map, point),
                               hd_map_y(regions->map, point), (hd_node_kind)regions->side);
    }
    return points;
}

size_t hd_middle_of_field(const hd_surface *surface, hd_side side)
{
    enum { MOST_TRIED = 4096 };
    const hd_basins *basins = &surface->segmentation->basins[side];
    const hd_map *map = surface->filled;
    size_t centre = map->ny / 2 * map->nx + map->nx / 2, best = centre;
    double nearest = isnan(map->z[centre]) ? INFINITY : 0;
    for (uint32_t basin = 0; basin < basins->count; basin += 1 + basins->count / MOST_TRIED) {
        size_t pit = basins->pit[basin];
        double distance = hypot(hd_map_x(map, pit) - hd_map_x(map, centre),
                                hd_map_y(map, pit) - hd_map_y(map, centre));
        if (distance < nearest) {
            nearest = distance;
            best = pit;
        }
    }
    return best;
}

/* NaN for a motif that does not count. */
static double attribute_of(const hd_feature *feature, hd_attribute attribute)
{
    if (!feature->significant)
        return NAN;
    return attribute == HD_LOCAL_HEIGHT ? feature->local_height
           : attribute == HD_MOTIF_AREA ? feature->area
                                        : feature->volume;
}

hd_bars hd_attribute_histogram(const hd_surface *surface, hd_side side, hd_attribute attribute)
{
    static const hd_unit units[] = {HD_UNIT_LENGTH, HD_UNIT_AREA, HD_UNIT_VOLUME};
    const hd_feature *features = surface->features[side];
    uint32_t motifs = surface->motifs[side].count, count = 0;
    double low = INFINITY, high = -INFINITY;
    for (uint32_t i = 0; i < motifs; i++) {
        double value = attribute_of(&features[i], attribute);
        low = value < low ? value : low;
        high = value > high ? value : high;
        count += !isnan(value);
    }
    /* Differences of rounding are no distribution. */
    hd_axis axis = hd_unit_axis("", units[attribute], low, high - low > 1e-4 * high ? high : low);
    axis.logarithmic = low > 0 && high > 100 * low;
    hd_bars bars = hd_bars_over(axis, fmin(30, 6 + 2 * sqrt(count)));
    for (uint32_t i = 0; i < motifs; i++)
        hd_bars_add(&bars, attribute_of(&features[i], attribute));
    HD_ASSERT(bars.total == count);
    return bars;
}

hd_status hd_number_motifs(hd_job *job, const hd_surface *surface, hd_side side, hd_keyed **order,
                           size_t *count)
{
    const hd_feature *features = surface->features[side];
    *count = 0;
    if (!(*order = hd_alloc(surface->motifs[side].count, sizeof **order)))
        return hd_no_memory(job);
    for (uint32_t motif = 0; motif < surface->motifs[side].count; motif++)
        if (features[motif].significant)
            (*order)[(*count)++] = (hd_keyed){-features[motif].area, motif, 0};
    return hd_sort_keyed(job, order, *count);
}
