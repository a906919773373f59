#include "figures/pruning.h"

#include <math.h>
#include <sys/param.h>

#include "base/assert.h"

double hd_wolf_threshold(const hd_surface *surface)
{
    if (surface->network.importance != HD_LEAST_WEIGHT)
        return 0;
    return fmax(0, hd_threshold_of(surface->network.prune, hd_surface_sz(surface)).height);
}

hd_polyline hd_pruning_counts(const hd_pruning_curve *curve, double sz)
{
    hd_polyline line = {0};
    for (size_t step = 1; step < HD_CURVE_STEPS; step++) {
        double percent = hd_curve_percent(step);
        size_t count = hd_pruning_curve_at(curve, percent / 100 * sz);
        hd_polyline_add(&line, percent, count > 0 ? (double)count : NAN);
    }
    return line;
}

hd_critical_points hd_persistence_pairs(const hd_surface *surface, const hd_pruning_curve *curve,
                                        hd_side side, size_t most)
{
    /* The segmentation has hills as the dales of the inverted surface. */
    double sign = hd_side_sign(side);
    hd_critical_points points = {0};
    for (size_t i = curve->count - MIN(curve->count, most); i < curve->count; i++) {
        double wolf_height = curve->ends[i].key;
        HD_ASSERT(wolf_height >= 0);
        double saddle = sign * surface->segmentation->merges[side].level[curve->ends[i].a];
        hd_critical_points_add(&points, saddle, saddle - sign * wolf_height, (hd_node_kind)side);
    }
    return points;
}
