#include "pruning/removal.h"

#include <math.h>

#include "base/memory.h"
#include "base/units.h"

typedef struct {
    hd_removal removal;
    hd_map grid; /* without heights */
    double distance;
    hd_side side;
    uint32_t index, point;
} search;

static void consider(search *nearest, hd_side side, uint32_t index, uint32_t point)
{
    double distance = hypot(hd_map_x(&nearest->grid, point) - nearest->removal.x,
                            hd_map_y(&nearest->grid, point) - nearest->removal.y);
    if (nearest->removal.may_be[side] && distance < nearest->distance) {
        nearest->distance = distance;
        nearest->side = side;
        nearest->index = index;
        nearest->point = point;
    }
}

static hd_status check_found(hd_job *job, const search *nearest)
{
    const hd_map *grid = &nearest->grid;
    double x = nearest->removal.x, y = nearest->removal.y;
    double width = (double)(grid->nx - 1) * grid->dx, height = (double)(grid->ny - 1) * grid->dy;
    if (x < -grid->dx || y < -grid->dy || x > width + grid->dx || y > height + grid->dy)
        return hd_fail(job, HD_EINVAL, "cannot remove a feature at %s, %s: the map spans %s × %s",
                       hd_length_shown(x).text, hd_length_shown(y).text,
                       hd_length_shown(width).text, hd_length_shown(height).text);
    if (isinf(nearest->distance))
        return hd_fail(job, HD_EINVAL, "no such feature is left to remove");
    return HD_OK;
}

/* Records the removal, or with an `obstacle` explains why there is none. */
static hd_status conclude(hd_job *job, const search *nearest, const char *obstacle)
{
    const char *name = nearest->side == HD_DALES ? "pit" : "peak";
    hd_short_text x = hd_length_shown(hd_map_x(&nearest->grid, nearest->point));
    hd_short_text y = hd_length_shown(hd_map_y(&nearest->grid, nearest->point));
    if (obstacle)
        return hd_fail(job, HD_EINVAL, "cannot remove the %s at %s, %s: %s", name, x.text, y.text,
                       obstacle);
    hd_record_method(
        job, "Removed by choice (not ISO): the %s at x = %s, y = %s, %s from the place given", name,
        x.text, y.text, hd_length_shown(nearest->distance).text);
    hd_warn(job, HD_DOUBT_NOT_ISO,
            "A feature was removed by choice, which is not ISO 25178's Wolf pruning. Its "
            "heights still count in Sz and all field parameters.");
    return HD_OK;
}

/* The motif beyond the lowest pass of `motif`, or HD_NONE. */
static uint32_t neighbour_of(const hd_segmentation *all, const hd_motifs *motifs, uint32_t motif)
{
    const hd_merges *merges = &all->merges[motifs->side];
    uint32_t lowest = HD_NONE, neighbour = HD_NONE;
    for (uint32_t k = 0; k < all->basins[motifs->side].count; k++) {
        uint32_t from = motifs->of_basin[merges->from[k]], into = motifs->of_basin[merges->into[k]];
        if ((from == motif) != (into == motif) &&
            (lowest == HD_NONE || hd_node_is_lower(merges->level[k], merges->rank[k],
                                                   merges->level[lowest], merges->rank[lowest]))) {
            lowest = k;
            neighbour = from == motif ? into : from;
        }
    }
    return neighbour;
}

hd_status hd_remove_motif(hd_job *job, const hd_segmentation *segmentation, hd_removal removal,
                          hd_motifs motifs[2])
{
    const hd_map *map = segmentation->mesh.map;
    search nearest = {removal,
                      {.nx = map->nx, .ny = map->ny, .dx = map->dx, .dy = map->dy},
                      .distance = INFINITY};
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++)
        for (uint32_t motif = 0; motif < motifs[side].count; motif++)
            consider(&nearest, side, motif,
                     segmentation->basins[side].pit[motifs[side].basin[motif]]);
    hd_status status = check_found(job, &nearest);
    if (status != HD_OK)
        return status;
    hd_motifs *chosen = &motifs[nearest.side];
    uint32_t neighbour = neighbour_of(segmentation, chosen, nearest.index);
    if (neighbour == HD_NONE)
        return conclude(job, &nearest, "it has no neighbour to join");

    uint32_t *parent = chosen->of_basin;
    for (uint32_t basin = 0; basin <= segmentation->basins[nearest.side].count; basin++)
        parent[basin] = chosen->basin[parent[basin] == nearest.index ? neighbour : parent[basin]];
    chosen->of_basin = NULL;
    hd_motifs_clear(chosen);
    status = hd_motifs_group(job, segmentation, nearest.side, parent, chosen);
    return status == HD_OK ? conclude(job, &nearest, NULL) : status;
}

hd_status hd_remove_extremum(hd_job *job, hd_graph *graph, hd_removal removal, hd_refinements *made)
{
    search nearest = {removal,
                      {.nx = graph->nx, .ny = graph->ny, .dx = graph->dx, .dy = graph->dy},
                      .distance = INFINITY};
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
        const hd_extrema *extrema = &graph->extrema[side];
        for (uint32_t i = 0; i < extrema->count; i++)
            if (extrema->absorber[i] == HD_NONE && extrema->point[i] != HD_NONE)
                consider(&nearest, side, i, extrema->point[i]);
    }
    hd_status status = check_found(job, &nearest);
    if (status != HD_OK)
        return status;
    uint32_t edge = hd_contraction_edge(graph, nearest.side, nearest.index);
    if (edge == HD_NONE)
        return conclude(job, &nearest,
                        "it has no neighbour to join, or it surrounds a feature that must be "
                        "removed first");
    status = hd_contract_recorded(job, graph, edge, 0, made);
    return status == HD_OK ? conclude(job, &nearest, NULL) : status;
}
