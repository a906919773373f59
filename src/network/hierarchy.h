/* The multi-resolution network (Danovaro, De Floriani, Vitali and Papaleo): a coarse network, the
   refinements that undo its contractions, and which refinement needs which. */
#ifndef HD_NETWORK_HIERARCHY_H
#define HD_NETWORK_HIERARCHY_H

#include "network/contraction.h"

/* `needer` can be applied only after `needed`, whose contraction was made later. */
typedef struct {
    uint32_t needer, needed;
} hd_dependency;

/* In order of `needed`. */
typedef struct {
    hd_dependency *items;
    size_t count, capacity;
} hd_dependencies;

/* `graph` has had exactly the contractions of `made`, and is left so. The caller frees the items.
 */
hd_status hd_dependencies_find(hd_job *job, hd_graph *graph, const hd_refinements *made,
                               hd_dependencies *dependencies);

/* Applies the refinements marked in `wanted` and all that they need, which it marks too, and takes
   them out of `made`. Any such choice gives a valid network. */
void hd_refine_selectively(hd_graph *graph, hd_refinements *made,
                           const hd_dependencies *dependencies, bool *wanted);

#endif
