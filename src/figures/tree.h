/* The layout of the change tree. It hangs from the virtual pit; at each fork the branch with the
   more significant feature goes straight on, and the other moves to a column of its own.
   x counts columns, each peak or pit in the middle of one. Heights are in metres. */
#ifndef HD_FIGURES_TREE_H
#define HD_FIGURES_TREE_H

#include "figures/axis.h"
#include "figures/shapes.h"

/* From a fork sideways to its column, and then up or down to the next node. */
typedef struct {
    double x[3], z[3];
} hd_tree_branch;

typedef struct {
    hd_axis z;                /* its minimum stands for the virtual pit */
    uint32_t all, shown;      /* peaks and pits */
    double least;             /* those shown have a greater Wolf height */
    hd_tree_branch *branches; /* the owner frees them */
    size_t branch_count;
    hd_critical_points nodes; /* the peaks and pits, and the saddles at which they fork */
} hd_tree_layout;

/* With at most about `most_columns`. After a failure there is nothing to free. */
HD_SHARED hd_status hd_tree_lay_out(hd_job *job, const hd_graph *graph, size_t most_columns,
                                    hd_tree_layout *out);

#endif
