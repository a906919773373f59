#include "network/measures.h"

#include <omp.h>
#include <string.h>

#include "base/memory.h"

/* Node i's neighbours are neighbour[first[i]] to before neighbour[first[i + 1]]. */
typedef struct {
    uint32_t count, *first, *neighbour;
} adjacency;

static void list_neighbours(const hd_nodes *nodes, adjacency *all)
{
    const hd_graph *graph = nodes->graph;
    uint32_t used = 0;
    for (uint32_t id = 0; id < nodes->count; id++) {
        hd_node node = hd_node_at(nodes, id);
        all->first[id] = used;
        for (uint32_t slot = 0; slot < HD_PASS_EDGES && node.kind == HD_PASS; slot++)
            all->neighbour[used++] = hd_node_at_end(nodes, hd_edge_of(node.index, slot));
        uint32_t first =
            node.kind == HD_PASS ? HD_NONE : graph->extrema[node.kind].edge[node.index];
        for (uint32_t edge = first; edge != HD_NONE; edge = hd_edge_onward(graph, edge, first))
            all->neighbour[used++] = nodes->id[HD_PASS][hd_edge_pass(edge)];
    }
    HD_ASSERT(used == 2 * hd_edge_count(nodes));
    all->first[nodes->count] = used;
}

/* Adds the distances from `source` to *sum and returns the greatest. `seen` has an item for each
 * node, and `queue` one more: to avoid a branch, every neighbour is written to it, but only a new
 * one is counted. */
static uint32_t search(const adjacency *all, uint32_t source, uint32_t *seen, uint32_t *queue,
                       uint64_t *sum)
{
    memset(seen, 0, all->count * sizeof *seen);
    uint32_t queued = 1, distance = 0;
    queue[0] = source;
    seen[source] = 1;
    for (uint32_t k = 0, level_end = 1; k < queued; k++) {
        if (k == level_end) {
            distance++;
            level_end = queued;
        }
        *sum += distance;
        for (uint32_t i = all->first[queue[k]], end = all->first[queue[k] + 1]; i < end; i++) {
            uint32_t other = all->neighbour[i];
            queue[queued] = other;
            queued += seen[other] ? 0 : 1;
            seen[other] = 1;
        }
    }
    HD_ASSERT(queued == all->count);
    return distance;
}

static hd_status find_distances(hd_job *job, const hd_nodes *nodes, hd_measures *measures)
{
    size_t count = nodes->count, each = 2 * count + 1;
    int threads = hd_threads_for(job, count * count);
    adjacency all = {nodes->count, hd_alloc(count + 1, sizeof(uint32_t)),
                     hd_alloc(2 * (size_t)hd_edge_count(nodes), sizeof(uint32_t))};
    uint32_t *lists = hd_alloc((size_t)threads * each, sizeof *lists), diameter = 0;
    measures->has_distances = all.first && all.neighbour && lists;
    if (measures->has_distances) {
        list_neighbours(nodes, &all);
        uint64_t sum = 0;
#pragma omp parallel for num_threads(threads) reduction(+ : sum) reduction(max : diameter)
        for (uint32_t source = 0; source < count; source++) {
            uint32_t *seen = lists + (size_t)omp_get_thread_num() * each;
            uint32_t far = search(&all, source, seen, seen + count, &sum);
            diameter = far > diameter ? far : diameter;
        }
        measures->diameter = diameter;
        measures->mean_depth = (double)sum / ((double)count * (double)(count - 1));
    }
    free(all.first);
    free(all.neighbour);
    free(lists);
    return measures->has_distances ? HD_OK : hd_no_memory(job);
}

static bool count_degrees(const hd_nodes *nodes, hd_side side, hd_measures *measures)
{
    const hd_graph *graph = nodes->graph;
    const hd_extrema *extrema = &graph->extrema[side];
    uint32_t *degree = hd_alloc_zero(extrema->count, sizeof *degree), greatest = 0;
    for (uint32_t edge = side; degree && edge < hd_all_edges(graph); edge += 2) {
        if (graph->passes.removed[hd_edge_pass(edge)])
            continue;
        uint32_t end = graph->end[edge];
        degree[end]++;
        greatest = degree[end] > greatest ? degree[end] : greatest;
    }
    measures->greatest_degree[side] = greatest;
    measures->degrees[side] = degree ? hd_alloc_zero(greatest + 1, sizeof(uint32_t)) : NULL;
    for (uint32_t i = 0; measures->degrees[side] && i < extrema->count; i++)
        measures->degrees[side][degree[i]] += extrema->absorber[i] == HD_NONE ? 1 : 0;
    free(degree);
    return measures->degrees[side] != NULL;
}

hd_status hd_measures_find(hd_job *job, const hd_nodes *nodes, hd_measures *measures)
{
    *measures = (hd_measures){0};
    hd_status status = HD_OK;
    if (!count_degrees(nodes, HD_DALES, measures) || !count_degrees(nodes, HD_HILLS, measures))
        status = hd_no_memory(job);
    else if (hd_edge_count(nodes) > 0 && nodes->count <= HD_MOST_NODES_FOR_DISTANCES)
        status = find_distances(job, nodes, measures);
    if (status != HD_OK)
        hd_measures_clear(measures);
    return status;
}

void hd_measures_clear(hd_measures *measures)
{
    free(measures->degrees[0]);
    free(measures->degrees[1]);
    *measures = (hd_measures){0};
}
