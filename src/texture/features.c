#include "texture/features.h"

#include <math.h>

#include "base/memory.h"
#include "segment/sides.h"

enum { LONG_RUNS = 100 }; /* points to a basin */

double hd_curvature(const hd_mesh *mesh, size_t point)
{
    if (hd_star_on_border(mesh->stars[point]))
        return NAN;
    const hd_map *map = mesh->map;
    const double *z = map->z + point;
    double zxx = (z[-1] - 2 * *z + z[1]) / (map->dx * map->dx);
    double zyy = (*(z - map->nx) - 2 * *z + z[map->nx]) / (map->dy * map->dy);
    return -(zxx + zyy) / 2;
}

/* Counts points and sums depths. In the short runs of a noisy map, the end of a run would be
   mispredicted too often; in long ones, each sum would wait for the one before in memory. */
static void sum_by_points(const double *z, size_t n, const hd_motifs *motifs, hd_feature *features)
{
    double sign = hd_side_sign(motifs->side);
    for (size_t i = 0; i < n; i++) {
        uint32_t label = hd_motif_at(motifs, i);
        if (label < motifs->count) {
            double depth = sign * (motifs->overflow[label] - z[i]);
            features[label].area += 1;
            features[label].volume += (depth + fabs(depth)) / 2;
        }
    }
}

static void sum_by_runs(const double *z, size_t n, const hd_motifs *motifs, hd_feature *features)
{
    double sign = hd_side_sign(motifs->side);
    for (size_t i = 0; i < n;) {
        uint32_t basin = motifs->basin_at[i], label = hd_motif_at(motifs, i);
        double level = label < motifs->count ? motifs->overflow[label] : 0, volume = 0;
        size_t first = i;
        for (; i < n && motifs->basin_at[i] == basin; i++) {
            double depth = sign * (level - z[i]);
            volume += depth + fabs(depth);
        }
        if (label < motifs->count) {
            features[label].area += (double)(i - first);
            features[label].volume += volume / 2;
        }
    }
}

static void measure(const hd_mesh *mesh, const hd_basins *basins, const hd_motifs *motifs,
                    hd_border border, hd_feature *features)
{
    size_t n = hd_map_points(mesh->map);
    (n / LONG_RUNS > basins->count ? sum_by_runs : sum_by_points)(mesh->map->z, n, motifs,
                                                                  features);
    for (size_t i = 0; (i = hd_mesh_next_border(mesh, i)) < n; i++)
        if (hd_motif_at(motifs, i) < motifs->count)
            features[hd_motif_at(motifs, i)].touches_border = true;
    double cell = mesh->map->dx * mesh->map->dy;
    for (uint32_t motif = 0; motif < motifs->count; motif++) {
        hd_feature *feature = &features[motif];
        feature->point = basins->pit[motifs->basin[motif]];
        feature->lies_on_border = hd_star_on_border(mesh->stars[feature->point]);
        feature->significant = hd_border_counts(border, feature);
        feature->height = mesh->map->z[feature->point];
        feature->local_height = fabs(motifs->overflow[motif] - feature->height);
        feature->area *= cell;
        feature->volume *= cell;
        feature->curvature = hd_curvature(mesh, feature->point);
    }
}

hd_status hd_features_of_side(hd_job *job, const hd_segmentation *segmentation,
                              const hd_motifs *motifs, hd_border border, hd_feature **features)
{
    if (!(*features = hd_alloc_zero(motifs->count, sizeof **features)))
        return hd_no_memory(job);
    measure(&segmentation->mesh, &segmentation->basins[motifs->side], motifs, border, *features);
    return HD_OK;
}

typedef struct {
    const hd_segmentation *segmentation;
    const hd_motifs *motifs;
    hd_border border;
    hd_feature **features;
} both_sides;

static hd_status measure_side(hd_job *job, hd_side side, void *context)
{
    const both_sides *both = context;
    return hd_features_of_side(job, both->segmentation, &both->motifs[side], both->border,
                               &both->features[side]);
}

hd_status hd_features_measure(hd_job *job, const hd_segmentation *segmentation,
                              const hd_motifs motifs[2], hd_border border, hd_feature *features[2])
{
    return hd_for_both_sides(job, hd_map_points(segmentation->mesh.map), measure_side,
                             &(both_sides){segmentation, motifs, border, features});
}
