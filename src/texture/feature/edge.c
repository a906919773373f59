#include "texture/feature/edge.h"

#include <math.h>

#include "base/assert.h"
#include "base/memory.h"

/* Sets level[basin] to the least height, negated for hills, of a way from its pit to the border.
   The best way follows the tree of merges to some basin, and there climbs to its lowest border
   point. Merges come from low to high: the way up carries that point through the growing lakes,
   and the way back hands each lake's level down to the two that formed it. */
static void flood_to_border(const hd_merges *merges, const hd_keyed *order, double *level,
                            uint32_t *lake, uint32_t *old, double *old_before)
{
    for (uint32_t k = 0; k < merges->count; k++) {
        uint32_t young = order[k].a, into = hd_root_of(lake, merges->into[young]);
        HD_ASSERT(lake[young] == young && into != young);
        lake[young] = into;
        old[k] = into;
        old_before[k] = level[into];
        level[into] = fmax(order[k].key, fmin(level[into], level[young]));
    }
    for (uint32_t k = merges->count; k-- > 0;) {
        double joint = level[old[k]];
        level[order[k].a] = fmin(level[order[k].a], joint);
        level[old[k]] = fmin(old_before[k], joint);
    }
}

static void sum_volumes(const hd_map *map, const hd_motifs *motifs, hd_edge_connection *connections)
{
    double sign = hd_side_sign(motifs->side);
    for (size_t i = 0, n = hd_map_points(map); i < n; i++) {
        uint32_t motif = hd_motif_at(motifs, i);
        if (motif < motifs->count) {
            hd_edge_connection *connection = &connections[motif];
            double depth = sign * (connection->level - map->z[i]);
            connection->volume += depth > 0 ? depth * map->dx * map->dy : 0;
        }
    }
}

hd_status hd_edge_connections(hd_job *job, const hd_segmentation *segmentation,
                              const hd_motifs *motifs, hd_edge_connection **out)
{
    const hd_mesh *mesh = &segmentation->mesh;
    const hd_basins *basins = &segmentation->basins[motifs->side];
    const hd_merges *merges = &segmentation->merges[motifs->side];
    double sign = hd_side_sign(motifs->side);
    double *level = hd_alloc(basins->count + 1, sizeof *level);
    double *old_before = hd_alloc(merges->count, sizeof *old_before);
    uint32_t *lake = hd_alloc(basins->count + 1, sizeof *lake);
    uint32_t *old = hd_alloc(merges->count, sizeof *old);
    hd_edge_connection *connections = hd_alloc(motifs->count, sizeof *connections);
    hd_keyed *order = NULL;
    hd_status status = connections && level && old_before && lake && old
                           ? hd_merges_in_order(job, basins, merges, &order)
                           : hd_no_memory(job);
    if (status == HD_OK) {
        for (uint32_t basin = 0; basin <= basins->count; basin++) {
            level[basin] = INFINITY;
            lake[basin] = basin;
        }
        for (size_t i = hd_mesh_next_border(mesh, 0); i < hd_map_points(mesh->map);
             i = hd_mesh_next_border(mesh, i + 1))
            level[basins->of_point[i]] = fmin(level[basins->of_point[i]], sign * mesh->map->z[i]);
        flood_to_border(merges, order, level, lake, old, old_before);
        for (uint32_t motif = 0; motif < motifs->count; motif++)
            connections[motif] = (hd_edge_connection){sign * level[motifs->basin[motif]], 0};
        sum_volumes(mesh->map, motifs, connections);
        *out = connections;
        connections = NULL;
    }
    free(connections);
    free(level);
    free(old_before);
    free(lake);
    free(old);
    free(order);
    return status;
}
