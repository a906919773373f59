/* The change tree, or contour tree: each contour line of the surface is one point of it.
   Peaks and pits are its leaves, and passes its forks. */
#ifndef HD_NETWORK_CHANGE_TREE_H
#define HD_NETWORK_CHANGE_TREE_H

#include "network/nodes.h"

typedef struct {
    uint32_t low, high; /* ids of nodes */
} hd_arc;

/* The tree of what is left of the graph: nodes->count - 1 arcs, which the caller frees. */
hd_status hd_change_tree(hd_job *job, const hd_nodes *nodes, hd_arc **arcs);

#endif
