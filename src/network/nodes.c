#include "network/nodes.h"

#include "base/memory.h"

static void number(hd_nodes *nodes, hd_node_kind kind, uint32_t count)
{
    const hd_graph *graph = nodes->graph;
    for (uint32_t i = 0; i < count; i++) {
        bool left = kind == HD_PASS ? !graph->passes.removed[i]
                                    : graph->extrema[kind].absorber[i] == HD_NONE;
        nodes->id[kind][i] = left ? nodes->count : HD_NONE;
        if (left)
            nodes->index[nodes->count++] = i;
    }
}

hd_status hd_nodes_number(hd_job *job, const hd_graph *graph, hd_nodes *nodes)
{
    uint32_t counts[3] = {graph->extrema[HD_PIT].count, graph->extrema[HD_PEAK].count,
                          graph->passes.count};
    *nodes = (hd_nodes){.graph = graph};
    nodes->index = hd_alloc((size_t)counts[0] + counts[1] + counts[2], sizeof *nodes->index);
    for (int kind = 0; kind < 3; kind++)
        nodes->id[kind] = hd_alloc(counts[kind], sizeof(uint32_t));
    if (!nodes->index || !nodes->id[0] || !nodes->id[1] || !nodes->id[2]) {
        hd_nodes_clear(nodes);
        return hd_no_memory(job);
    }
    number(nodes, HD_PIT, counts[HD_PIT]);
    nodes->first_pass = nodes->count;
    number(nodes, HD_PASS, counts[HD_PASS]);
    nodes->first_peak = nodes->count;
    number(nodes, HD_PEAK, counts[HD_PEAK]);
    /* Euler's formula, which every contraction keeps: pits + peaks = passes + 2. */
    HD_ASSERT(nodes->count == 2 * (nodes->first_peak - nodes->first_pass) + 2);
    return HD_OK;
}

void hd_nodes_clear(hd_nodes *nodes)
{
    free(nodes->index);
    for (int kind = 0; kind < 3; kind++)
        free(nodes->id[kind]);
    *nodes = (hd_nodes){0};
}
