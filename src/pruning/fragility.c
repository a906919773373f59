#include "pruning/fragility.h"

#include <math.h>

#include "base/units.h"
#include "filter/spikes.h"
#include "segment/sides.h"

static const char *const motif_names[] = {"dales", "hills"};

enum { MOST_SAMPLED = 4096 };

static bool differs_much(size_t count, size_t other)
{
    size_t change = other > count ? other - count : count - other;
    return change >= 3 && change * 5 > count;
}

static void warn_of_threshold(hd_job *job, const hd_segmentation *all, const hd_motifs *motifs,
                              double height)
{
    size_t more = hd_count_motifs(all, motifs->side, 0.9 * height);
    size_t fewer = hd_count_motifs(all, motifs->side, 1.1 * height);
    if (differs_much(motifs->count, more) || differs_much(motifs->count, fewer))
        hd_warn_on(job, HD_DOUBT_THRESHOLD, hd_pruned_topic(motifs->side),
                   "The number of %s depends strongly on the threshold: 10 %% lower leaves %zu and "
                   "10 %% higher %zu, against %u. 'hilldale curve' shows the whole range.",
                   motif_names[motifs->side], more, fewer, motifs->count);
}

static hd_lowest_pits lowest_pits(const hd_segmentation *all, hd_side side)
{
    const hd_map *map = all->mesh.map;
    const hd_basins *basins = &all->basins[side];
    hd_lowest_pits pits = {0};
    if (!basins->virtual_pit) {
        for (size_t i = 0; i < basins->count; i++)
            if (hd_is_among_lowest(&pits, basins->bottom[i]))
                hd_offer_pit(&pits, basins->bottom[i], basins->pit[i]);
        return pits;
    }
    /* With the virtual pit, the lowest points may lie on the border and be no pits. */
    for (size_t i = 0; i < hd_map_points(map); i++)
        if (hd_is_among_lowest(&pits, map->z[i]) &&
            hd_star_drain(all->mesh.stars[i], side) == HD_STAYS)
            hd_offer_pit(&pits, map->z[i], i);
    return pits;
}

static void warn_of_spikes(hd_job *job, const hd_segmentation *all, const hd_motifs motifs[2],
                           double percent, double sz)
{
    const hd_map *map = all->mesh.map;
    if (map->nx < 8 * HD_SPIKE_RADIUS || map->ny < 8 * HD_SPIKE_RADIUS)
        return;
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
        hd_lowest_pits pits = lowest_pits(all, side);
        size_t point = pits.items[0].a;
        double depth = hd_spike_depth(map, hd_side_sign(side), &pits, 0.2 * sz);
        if (depth == 0)
            continue;
        double height = percent / 100 * (sz - depth);
        size_t dales = hd_count_motifs(all, HD_DALES, height);
        size_t hills = hd_count_motifs(all, HD_HILLS, height);
        if (!differs_much(motifs[HD_DALES].count, dales) &&
            !differs_much(motifs[HD_HILLS].count, hills))
            continue;
        hd_raised_doubt *doubt = hd_warn(
            job, HD_DOUBT_THRESHOLD,
            "A spike at x = %s, y = %s makes %.0f %% of Sz, and so sets the threshold; "
            "without such spikes %s and %s would remain.",
            hd_length_shown(hd_map_x(map, point)).text, hd_length_shown(hd_map_y(map, point)).text,
            100 * depth / sz, hd_counted(hills, "hill").text, hd_counted(dales, "dale").text);
        hd_short_text remedy;
        hd_format(remedy.text, sizeof remedy.text, "--prune %.3gum", height * 1e6);
        hd_doubt_set_remedy(&job->doubts, doubt, remedy.text);
    }
}

/* One spacing from its bottom, a wave of six spacings has risen by a quarter of its depth. */
static void warn_of_noise(hd_job *job, const hd_segmentation *all, const hd_motifs *motifs)
{
    const hd_mesh *mesh = &all->mesh;
    size_t sampled = 0, narrow = 0;
    for (uint32_t motif = 0; motif < motifs->count; motif += motifs->count / MOST_SAMPLED + 1) {
        uint32_t point = all->basins[motifs->side].pit[motifs->basin[motif]];
        if (hd_star_on_border(mesh->stars[point]))
            continue;
        const double *z = mesh->map->z + point;
        double rise = 0;
        for (int d = HD_E; d < 8; d += 2)
            rise += fabs(z[mesh->step[d]] - *z) / 4;
        sampled++;
        narrow += rise > fabs(motifs->overflow[motif] - *z) / 4;
    }
    if (narrow >= 10 && 2 * narrow > sampled)
        hd_warn_on(
            job, HD_DOUBT_NARROW_FEATURES, hd_pruned_topic(motifs->side),
            "%.0f %% of the %s are only a few points wide, so noise may decide their number.",
            100 * (double)narrow / (double)sampled, motif_names[motifs->side]);
}

typedef struct {
    const hd_segmentation *all;
    const hd_motifs *motifs;
    double height;
} pruned;

/* Hills come first in a result, so the sides are swapped. */
static hd_status warn_of_side(hd_job *job, hd_side other, void *context)
{
    const pruned *both = context;
    const hd_motifs *motifs = &both->motifs[other == HD_DALES ? HD_HILLS : HD_DALES];
    if (both->height > 0)
        warn_of_threshold(job, both->all, motifs, both->height);
    warn_of_noise(job, both->all, motifs);
    return HD_OK;
}

void hd_warn_of_fragile_counts(hd_job *job, const hd_segmentation *segmentation, hd_pruning pruning,
                               double sz, const hd_motifs motifs[2])
{
    double height = hd_threshold_of(pruning, sz).height;
    if (height > 0 && pruning.kind == HD_PRUNE_PERCENT)
        warn_of_spikes(job, segmentation, motifs, pruning.value, sz);
    hd_for_both_sides(job, segmentation->basins[HD_DALES].count, warn_of_side,
                      &(pruned){segmentation, motifs, height});
}
