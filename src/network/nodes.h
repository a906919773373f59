/* The nodes that are left of a graph, numbered without gaps: pits, the virtual pit, passes, peaks.
   These numbers are the ids in every export. */
#ifndef HD_NETWORK_NODES_H
#define HD_NETWORK_NODES_H

#include "network/graph.h"

typedef struct {
    hd_node_kind kind; /* that of a pit or peak equals its hd_side */
    uint32_t index;    /* among the graph's pits, peaks or passes */
    uint32_t point;    /* HD_NONE if it is virtual */
    double z;
} hd_node;

typedef struct {
    const hd_graph *graph;
    uint32_t count, first_pass, first_peak;
    uint32_t *index; /* by id */
    uint32_t *id[3]; /* by kind and index; HD_NONE for what was removed */
} hd_nodes;

hd_status hd_nodes_number(hd_job *job, const hd_graph *graph, hd_nodes *nodes);
void hd_nodes_clear(hd_nodes *nodes);

static inline hd_node hd_node_at(const hd_nodes *nodes, uint32_t id)
{
    const hd_graph *graph = nodes->graph;
    HD_ASSERT(id < nodes->count);
    uint32_t i = nodes->index[id];
    if (id >= nodes->first_pass && id < nodes->first_peak)
        return (hd_node){HD_PASS, i, graph->passes.point[i], graph->passes.z[i]};
    hd_node_kind kind = id < nodes->first_pass ? HD_PIT : HD_PEAK;
    return (hd_node){kind, i, graph->extrema[kind].point[i], graph->extrema[kind].z[i]};
}

static inline hd_position hd_node_position(const hd_graph *graph, hd_node node)
{
    return node.kind == HD_PASS ? hd_pass_position(graph, node.index)
                                : hd_point_position(graph, node.point);
}

/* The id of an edge's pit or peak. */
static inline uint32_t hd_node_at_end(const hd_nodes *nodes, uint32_t edge)
{
    return nodes->id[hd_edge_side(edge)][nodes->graph->end[edge]];
}

/* Edges are numbered without gaps too, four to a pass. */
static inline uint32_t hd_edge_id(const hd_nodes *nodes, uint32_t edge)
{
    return hd_edge_of(nodes->id[HD_PASS][hd_edge_pass(edge)] - nodes->first_pass,
                      hd_edge_slot(edge));
}

static inline uint32_t hd_edge_count(const hd_nodes *nodes)
{
    return HD_PASS_EDGES * (nodes->first_peak - nodes->first_pass);
}

static inline uint32_t hd_edge_at(const hd_nodes *nodes, uint32_t id)
{
    return hd_edge_of(nodes->index[nodes->first_pass + hd_edge_pass(id)], hd_edge_slot(id));
}

#endif
