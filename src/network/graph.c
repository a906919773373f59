#include "network/graph.h"

#include <string.h>

#include "base/memory.h"

typedef struct {
    void *pointer; /* to the graph's pointer */
    size_t count, size;
} array;

enum { ARRAYS = 19 };

static void list_arrays(hd_graph *graph, array arrays[ARRAYS])
{
    hd_passes *passes = &graph->passes;
    size_t edges = hd_all_edges(graph), n = 0;
    for (hd_extrema *of = graph->extrema; of < graph->extrema + 2; of++) {
        arrays[n++] = (array){&of->point, of->count, sizeof *of->point};
        arrays[n++] = (array){&of->z, of->count, sizeof *of->z};
        arrays[n++] = (array){&of->wolf, of->count, sizeof *of->wolf};
        arrays[n++] = (array){&of->edge, of->count, sizeof *of->edge};
        arrays[n++] = (array){&of->absorber, of->count, sizeof *of->absorber};
    }
    arrays[n++] = (array){&passes->point, passes->count, sizeof *passes->point};
    arrays[n++] = (array){&passes->z, passes->count, sizeof *passes->z};
    arrays[n++] = (array){&passes->direction, passes->count, 1};
    arrays[n++] = (array){&passes->removed, passes->count, 1};
    arrays[n++] =
        (array){&passes->shift, passes->may_be_in_cells ? passes->count : 0, sizeof *passes->shift};
    arrays[n++] = (array){&graph->origin, edges, sizeof *graph->origin};
    arrays[n++] = (array){&graph->end, edges, sizeof *graph->end};
    arrays[n++] = (array){&graph->next, edges, sizeof *graph->next};
    arrays[n++] = (array){&graph->marks, graph->nx * graph->ny, sizeof *graph->marks};
    HD_ASSERT(n == ARRAYS);
}

static void *data_of(array item)
{
    void *data;
    memcpy(&data, item.pointer, sizeof data);
    return data;
}

void hd_fill_with_none(uint32_t *indices, size_t count)
{
    memset(indices, UINT8_MAX, count * sizeof *indices); /* HD_NONE has every bit set */
}

hd_status hd_graph_new(hd_job *job, const hd_map *grid, uint32_t pits, uint32_t peaks,
                       uint32_t passes, bool may_be_in_cells, hd_graph **out)
{
    if (passes >= HD_NONE / HD_PASS_EDGES)
        return hd_fail(job, HD_EUNSUPPORTED, "%u passes are too many for a network", passes);
    hd_graph *graph = hd_alloc_zero(1, sizeof *graph);
    if (!graph)
        return hd_no_memory(job);
    *graph = (hd_graph){.nx = grid->nx, .ny = grid->ny, .dx = grid->dx, .dy = grid->dy};
    hd_steps_of(grid->nx, graph->step);
    graph->extrema[HD_DALES].count = pits;
    graph->extrema[HD_HILLS].count = peaks;
    graph->passes.count = passes;
    graph->passes.may_be_in_cells = may_be_in_cells;
    array arrays[ARRAYS];
    list_arrays(graph, arrays);
    for (int k = 0; k < ARRAYS; k++) {
        void *data = hd_alloc(arrays[k].count, arrays[k].size);
        memcpy(arrays[k].pointer, &data, sizeof data);
        if (!data) {
            hd_graph_free(graph);
            return hd_no_memory(job);
        }
        if (data == graph->marks || data == graph->passes.removed)
            memset(data, 0, arrays[k].count * arrays[k].size);
        if (data == graph->extrema[0].absorber || data == graph->extrema[1].absorber)
            hd_fill_with_none(data, arrays[k].count);
    }
    *out = graph;
    return HD_OK;
}

hd_status hd_graph_copy(hd_job *job, const hd_graph *graph, hd_graph **out)
{
    hd_graph source = *graph;
    hd_map grid = {.nx = graph->nx, .ny = graph->ny, .dx = graph->dx, .dy = graph->dy};
    hd_status status =
        hd_graph_new(job, &grid, graph->extrema[HD_DALES].count, graph->extrema[HD_HILLS].count,
                     graph->passes.count, graph->passes.may_be_in_cells, out);
    if (status != HD_OK)
        return status;
    array from[ARRAYS], to[ARRAYS];
    list_arrays(&source, from);
    list_arrays(*out, to);
    for (int k = 0; k < ARRAYS; k++)
        memcpy(data_of(to[k]), data_of(from[k]), to[k].count * to[k].size);
    return HD_OK;
}

void hd_graph_free(hd_graph *graph)
{
    if (!graph)
        return;
    array arrays[ARRAYS];
    list_arrays(graph, arrays);
    for (int k = 0; k < ARRAYS; k++)
        free(data_of(arrays[k]));
    free(graph);
}

/* Two courses that follow each other round a pit bound a cell; so do the ridges beside them. */
void hd_graph_link_ridges(hd_graph *graph)
{
    for (uint32_t course = 0; course < hd_all_edges(graph); course += 2) {
        HD_ASSERT(graph->next[course] < hd_all_edges(graph) &&
                  hd_edge_side(graph->next[course]) == HD_DALES);
        graph->next[hd_edge_turned(graph->next[course], 1)] = hd_edge_turned(course, 3);
    }
}

void hd_graph_unlink_extrema(hd_graph *graph)
{
    for (int side = 0; side < 2; side++)
        hd_fill_with_none(graph->extrema[side].edge, graph->extrema[side].count);
}

void hd_graph_link_ends(hd_graph *graph)
{
    hd_graph_unlink_extrema(graph);
    for (uint32_t edge = 0; edge < hd_all_edges(graph); edge++) {
        HD_ASSERT(graph->origin[edge] < graph->extrema[hd_edge_side(edge)].count);
        graph->end[edge] = graph->origin[edge];
        graph->extrema[hd_edge_side(edge)].edge[graph->end[edge]] = edge;
    }
}

hd_graph_counts hd_graph_count(const hd_graph *graph)
{
    hd_graph_counts counts = {{0, 0}, 0};
    for (int side = 0; side < 2; side++)
        for (uint32_t i = 0; i < graph->extrema[side].count; i++)
            counts.extrema[side] += graph->extrema[side].absorber[i] == HD_NONE ? 1 : 0;
    for (uint32_t pass = 0; pass < graph->passes.count; pass++)
        counts.passes += graph->passes.removed[pass] ? 0 : 1;
    return counts;
}
