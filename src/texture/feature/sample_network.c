/* The significant passes, ridge lines or course lines of a map. They come from the surface
   network, in which each pass has one line of either kind. */
#include <float.h>
#include <math.h>

#include "base/memory.h"
#include "network/contraction.h"
#include "network/paths.h"
#include "texture/feature/cache.h"
#include "texture/feature/sample.h"
#include "texture/feature/size_pruning.h"

/* Lines follow the mesh's edges; chords over this many steps straighten their staircases. */
enum { CHORD_STEPS = 5 };

/* Contracts passes, the lowest first, until only the pits that name the motifs are left. `order`
   has the passes from low to high. The first round keeps within the motifs. A ridge may end in
   another hill than the steepest way up does, so a second round takes what that left. */
static void contract_motifs(hd_graph *graph, const hd_keyed *order, const hd_motifs *motifs)
{
    hd_side side = motifs->side;
    const double *z = graph->extrema[side].z;
    const uint32_t *label = motifs->of_basin;
    double sign = hd_side_sign(side);
    for (size_t k = 0, count = graph->passes.count; k < 2 * count; k++) {
        uint32_t pass = order[side == HD_DALES ? k % count : count - 1 - k % count].a;
        uint32_t edge = hd_edge_of(pass, side), a = graph->end[edge],
                 b = graph->end[hd_edge_opposite(edge)];
        bool a_stays = motifs->basin[label[a]] == a, b_stays = motifs->basin[label[b]] == b;
        if (graph->passes.removed[pass] || a == b || (a_stays && b_stays) ||
            (k < count && label[a] != label[b]))
            continue;
        bool into_a =
            a_stays || (!b_stays && hd_pit_is_lower(side, sign * z[a], a, sign * z[b], b));
        hd_contract(graph, into_a ? hd_edge_opposite(edge) : edge);
    }
}

static hd_status contract_by_size(hd_job *job, const hd_segmentation *segmentation,
                                  hd_fc_pruning pruning, hd_graph *graph)
{
    hd_keyed *order = hd_alloc(graph->passes.count, sizeof *order);
    if (!order)
        return hd_no_memory(job);
    for (uint32_t pass = 0; pass < graph->passes.count; pass++)
        order[pass] = (hd_keyed){fmax(graph->passes.z[pass], -DBL_MAX), pass, 0};
    hd_status status = hd_sort_keyed(job, &order, graph->passes.count);
    for (hd_side side = HD_DALES; side <= HD_HILLS && status == HD_OK; side++) {
        hd_motifs motifs = {0};
        status = hd_prune_by_size(job, segmentation, side, pruning.criterion,
                                  pruning.threshold.height, &motifs);
        if (status == HD_OK)
            contract_motifs(graph, order, &motifs);
        hd_motifs_clear(&motifs);
    }
    free(order);
    return status;
}

static void clear_graph(void *graph)
{
    hd_graph_free(*(hd_graph **)graph);
}

static hd_graph **hold_graph(hd_surface *surface)
{
    return hd_hold(&surface->holdings, sizeof(hd_graph *), clear_graph);
}

static hd_status find_full_graph(hd_job *job, hd_surface *surface)
{
    hd_feature_cache *cache = surface->feature_cache;
    if (cache->graph)
        return HD_OK;
    hd_segmentation **closed = hd_surface_hold_segmentation(surface);
    hd_graph **graph = hold_graph(surface);
    if (!closed || !graph)
        return hd_no_memory(job);
    hd_status status = hd_surface_closed_segmentation(job, surface, closed);
    if (status == HD_OK)
        status = hd_graph_extract(job, *closed, graph);
    cache->closed = *closed;
    cache->graph = *graph;
    return status;
}

static hd_status prune(hd_job *job, hd_surface *surface, hd_fc_pruning pruning, hd_graph **graph)
{
    const hd_feature_cache *cache = surface->feature_cache;
    hd_status status = find_full_graph(job, surface);
    if (status == HD_OK)
        status = hd_graph_copy(job, cache->graph, graph);
    if (status != HD_OK)
        return status;
    if (pruning.criterion != HD_FC_LOCAL_HEIGHT)
        return contract_by_size(job, cache->closed, pruning, *graph);
    hd_network_options by_height = {.prune = {HD_PRUNE_HEIGHT, pruning.threshold.height},
                                    .importance = HD_LEAST_WEIGHT};
    hd_graph_pruning how = {.options = pruning.as_set ? &surface->network : &by_height,
                            .sz = hd_surface_sz(surface)};
    return hd_graph_prune(job, *graph, how, NULL);
}

static hd_status find_graph(hd_job *job, hd_surface *surface, const hd_fc *fc,
                            const hd_graph **graph)
{
    hd_feature_cache *cache = hd_feature_cache_of(surface);
    hd_fc_pruning pruning =
        hd_fc_pruning_of(fc, &surface->network, hd_surface_sz(surface), surface->field_area);
    for (hd_pruned_graph *kept = cache ? cache->graphs : NULL; kept; kept = kept->next) {
        if (hd_fc_same_pruning(kept->pruning, pruning)) {
            *graph = kept->graph;
            return HD_OK;
        }
    }
    hd_pruned_graph *made = hd_hold(&surface->holdings, sizeof *made, NULL);
    hd_graph **pruned = hold_graph(surface);
    if (!cache || !made || !pruned)
        return hd_no_memory(job);
    hd_status status = prune(job, surface, pruning, pruned);
    if (status != HD_OK)
        return status;
    *made = (hd_pruned_graph){cache->graphs, pruning, *pruned};
    cache->graphs = made;
    *graph = made->graph;
    hd_fc_record(job, pruning, HD_FC_MAP, "%s in the network closed by a virtual pit",
                 hd_counted(hd_graph_count(*graph).passes, "pass").text);
    return HD_OK;
}

/* Adds the length of the last path, and notes whether it has a border point. */
static void measure_path(const hd_mesh *mesh, const hd_paths *paths, double *length, bool *touches)
{
    const hd_path *path = &paths->path;
    for (size_t i = 0, from = 0; i < path->count; i++) {
        hd_place place = path->places[i];
        *touches |= !hd_is_in_cell(place) && hd_star_on_border(mesh->stars[place.point]);
        if (i - from == CHORD_STEPS || i + 1 == path->count) {
            hd_position a = hd_place_position(paths->graph, path->places[from]);
            hd_position b = hd_place_position(paths->graph, place);
            *length += hypot(a.x - b.x, a.y - b.y);
            from = i;
        }
    }
}

static hd_status add_pass(hd_job *job, const hd_surface *surface, const hd_fc *fc, hd_paths *paths,
                          uint32_t pass, hd_sample *sample)
{
    const hd_mesh *mesh = &surface->segmentation->mesh;
    uint32_t point = paths->graph->passes.point[pass];
    bool touches = hd_star_on_border(mesh->stars[point]);
    hd_side side = fc->type == HD_FC_RIDGE ? HD_HILLS : HD_DALES;
    double length = 0;
    for (uint32_t half = 0; half < 2 && fc->type != HD_FC_PASS; half++) {
        hd_status status = hd_paths_line(job, paths, hd_edge_of(pass, 2 * half + side));
        if (status != HD_OK)
            return status;
        measure_path(mesh, paths, &length, &touches);
    }
    double value = fc->attribute == HD_FC_LENGTH      ? length
                   : fc->attribute == HD_FC_HEIGHT    ? paths->graph->passes.z[pass]
                   : fc->attribute == HD_FC_CURVATURE ? hd_curvature(mesh, point)
                                                      : 1;
    hd_feature place = {.touches_border = touches,
                        .lies_on_border = hd_star_on_border(mesh->stars[point])};
    if (!hd_border_counts(surface->network.border, &place))
        hd_format(sample->none, sizeof sample->none, "every %s touches the border",
                  hd_fc_noun(fc->type));
    else
        hd_sample_add(sample, value, 0);
    return HD_OK;
}

hd_status hd_sample_network(hd_job *job, hd_surface *surface, const hd_fc *fc, hd_sample *sample)
{
    bool flat = hd_surface_is_flat(surface);
    hd_format(sample->none, sizeof sample->none,
              flat ? "the surface is flat, so it has no %s"
                   : "pruning leaves no %s; try a lower threshold",
              hd_fc_noun(fc->type));
    if (flat)
        return HD_OK;
    const hd_graph *graph = NULL;
    hd_paths paths = {0};
    hd_status status = find_graph(job, surface, fc, &graph);
    if (status == HD_OK)
        status = hd_sample_start(job, fc, graph->passes.count, sample);
    if (status == HD_OK)
        status = hd_paths_start(job, graph, &paths);
    for (uint32_t pass = 0; status == HD_OK && pass < graph->passes.count; pass++)
        if (hd_is_cancelled_at(job, pass))
            status = hd_checkpoint(job);
        else if (!graph->passes.removed[pass] && graph->passes.point[pass] != HD_NONE)
            status = add_pass(job, surface, fc, &paths, pass, sample);
    hd_paths_clear(&paths);
    return status;
}
