#include "texture/feature/features.h"

#include <math.h>

#include "base/memory.h"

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

/* Counts points and sums depths, a run of equal labels at a time. */
static void sum_over_points(const hd_mesh *mesh, const hd_motifs *motifs, hd_feature *features)
{
    const double *z = mesh->map->z, sign = hd_side_sign(motifs->side);
    for (size_t i = 0, n = hd_map_points(mesh->map); i < n;) {
        uint32_t label = motifs->of_point[i];
        if (label >= motifs->count) {
            i++;
            continue;
        }
        double level = motifs->overflow[label], volume = 0;
        unsigned edges = HD_AXES;
        size_t first = i;
        for (; i < n && motifs->of_point[i] == label; i++) {
            double depth = sign * (level - z[i]);
            volume += depth + fabs(depth);
            edges &= hd_star_edges(mesh->stars[i]);
        }
        features[label].area += (double)(i - first);
        features[label].volume += volume / 2;
        features[label].touches_border |= edges != HD_AXES;
    }
}

static void measure(const hd_mesh *mesh, const hd_basins *basins, const hd_motifs *motifs,
                    hd_border border, hd_feature *features)
{
    sum_over_points(mesh, motifs, features);
    double cell = mesh->map->dx * mesh->map->dy;
    for (uint32_t motif = 0; motif < motifs->count; motif++) {
        hd_feature *feature = &features[motif];
        feature->point = basins->pit[motifs->basin[motif]];
        feature->significant = border != HD_BORDER_DROP || !feature->touches_border;
        feature->height = mesh->map->z[feature->point];
        feature->local_height = fabs(motifs->overflow[motif] - feature->height);
        feature->area *= cell;
        feature->volume *= cell;
        feature->curvature = hd_curvature(mesh, feature->point);
    }
}

hd_status hd_features_measure(hd_job *job, const hd_segmentation *segmentation,
                              const hd_motifs motifs[2], hd_border border, hd_feature *features[2])
{
    hd_feature *made[2] = {hd_alloc_zero(motifs[0].count, sizeof(hd_feature)),
                           hd_alloc_zero(motifs[1].count, sizeof(hd_feature))};
    if (!made[0] || !made[1]) {
        free(made[0]);
        free(made[1]);
        return hd_no_memory(job);
    }
#pragma omp parallel for num_threads(hd_threads_for(job, hd_map_points(segmentation->mesh.map)))
    for (int side = 0; side < 2; side++) {
        measure(&segmentation->mesh, &segmentation->basins[side], &motifs[side], border,
                made[side]);
        features[side] = made[side];
    }
    return HD_OK;
}

hd_status hd_features_of_side(hd_job *job, const hd_segmentation *segmentation,
                              const hd_motifs *motifs, hd_border border, hd_feature **features)
{
    if (!(*features = hd_alloc_zero(motifs->count, sizeof **features)))
        return hd_no_memory(job);
    measure(&segmentation->mesh, &segmentation->basins[motifs->side], motifs, border, *features);
    return HD_OK;
}
