/* Measures of the graph that ignore weights. Virtual nodes count like any other. */
#ifndef HD_NETWORK_MEASURES_H
#define HD_NETWORK_MEASURES_H

#include "network/nodes.h"

/* Distances take a search from every node, so they are found only up to this many. */
enum { HD_MOST_NODES_FOR_DISTANCES = 8000 };

typedef struct {
    /* By side: how many extrema have each degree, from 0 to the greatest. */
    uint32_t *degrees[2], greatest_degree[2];
    bool has_distances;
    uint32_t diameter; /* the most edges on any shortest path */
    double mean_depth; /* their mean over all pairs of nodes */
} hd_measures;

hd_status hd_measures_find(hd_job *job, const hd_nodes *nodes, hd_measures *measures);
void hd_measures_clear(hd_measures *measures);

#endif
