/* The public functions that give a network as arrays. */
#include <math.h>

#include "base/memory.h"
#include "network/nodes.h"
#include "network/paths.h"
#include "pipeline/network.h"

/* The caller clears `nodes`, also after a failure. */
static hd_status number(hd_job *job, const hd_network *network, bool has_places, hd_nodes *nodes)
{
    *nodes = (hd_nodes){0};
    if (!network || !has_places)
        return hd_fail(job, HD_EINVAL, "a network and places for its arrays are needed");
    return hd_nodes_number(job, network->graph, nodes);
}

static hd_network_node node_of(const hd_graph *graph, hd_node node)
{
    if (node.point == HD_NONE)
        return (hd_network_node){NAN, NAN, NAN, node.kind};
    hd_position at = hd_node_position(graph, node);
    return (hd_network_node){at.x, at.y, node.z, node.kind};
}

hd_status hd_network_nodes(const hd_network *network, hd_network_node **nodes, size_t *count,
                           hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    hd_nodes all;
    hd_status status = number(&job, network, nodes && count, &all);
    hd_network_node *items = status == HD_OK ? hd_alloc(all.count, sizeof *items) : NULL;
    if (items) {
        for (uint32_t id = 0; id < all.count; id++)
            items[id] = node_of(all.graph, hd_node_at(&all, id));
        *nodes = items;
        *count = all.count;
    }
    hd_nodes_clear(&all);
    return status == HD_OK && !items ? hd_no_memory(&job) : status;
}

hd_status hd_network_edges(const hd_network *network, hd_network_edge **edges, size_t *count,
                           hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    hd_nodes all;
    hd_status status = number(&job, network, edges && count, &all);
    hd_network_edge *items = status == HD_OK ? hd_alloc(hd_edge_count(&all), sizeof *items) : NULL;
    if (items) {
        for (uint32_t id = 0; id < hd_edge_count(&all); id++) {
            uint32_t edge = hd_edge_at(&all, id);
            double weight = hd_edge_weight(all.graph, edge);
            items[id] =
                (hd_network_edge){all.first_pass + hd_edge_pass(id), hd_node_at_end(&all, edge),
                                  isfinite(weight) ? weight : NAN};
        }
        *edges = items;
        *count = hd_edge_count(&all);
    }
    hd_nodes_clear(&all);
    return status == HD_OK && !items ? hd_no_memory(&job) : status;
}

static hd_status collect_lines(hd_job *job, const hd_nodes *nodes, hd_paths *paths, double **xy,
                               size_t *starts)
{
    size_t capacity = 0, count = starts[0] = 0;
    for (uint32_t id = 0; id < hd_edge_count(nodes); id++) {
        hd_status status = hd_paths_line(job, paths, hd_edge_at(nodes, id));
        if (status != HD_OK)
            return status;
        if (!hd_reserve(xy, &capacity, count + paths->path.count, 2 * sizeof **xy))
            return hd_no_memory(job);
        for (size_t i = 0; i < paths->path.count; i++, count++) {
            hd_position at = hd_place_position(nodes->graph, paths->path.places[i]);
            (*xy)[2 * count] = at.x;
            (*xy)[2 * count + 1] = at.y;
        }
        starts[id + 1] = count;
    }
    return HD_OK;
}

hd_status hd_network_lines(const hd_network *network, double **xy, size_t **starts, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    hd_nodes all;
    hd_paths paths = {0};
    double *points = NULL;
    size_t *firsts = NULL;
    hd_status status = number(&job, network, xy && starts, &all);
    if (status == HD_OK)
        status = hd_paths_start(&job, all.graph, &paths);
    if (status == HD_OK) {
        firsts = hd_alloc((size_t)hd_edge_count(&all) + 1, sizeof *firsts);
        status = firsts ? collect_lines(&job, &all, &paths, &points, firsts) : hd_no_memory(&job);
    }
    hd_paths_clear(&paths);
    hd_nodes_clear(&all);
    if (status != HD_OK) {
        free(points);
        free(firsts);
        return status;
    }
    *xy = points;
    *starts = firsts;
    return HD_OK;
}
