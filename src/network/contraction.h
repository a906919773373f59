/* Wolf contraction: removing a peak or a pit together with a pass. */
#ifndef HD_NETWORK_CONTRACTION_H
#define HD_NETWORK_CONTRACTION_H

#include "network/graph.h"
#include "segment/motifs.h"

/* Of an extremum's edges: the least weight (ISO's Wolf height), the greatest, their sum, the
   longest chord, the steepest chord, or their number. */
typedef enum {
    HD_LEAST_WEIGHT,
    HD_GREATEST_WEIGHT,
    HD_SUMMED_WEIGHT,
    HD_LENGTH,
    HD_SLOPE,
    HD_DEGREE
} hd_importance;

/* The inverse of one contraction. */
typedef struct {
    uint32_t edge;       /* from the pass that it restores to the extremum that it restores */
    uint32_t anchors[2]; /* the edges after which the pass's edges of the other kind go back */
    double level;        /* the greatest importance contracted so far */
} hd_refinement;

/* Contractions in the order in which they were made. Starts as {0}. */
typedef struct {
    hd_refinement *items;
    size_t count, capacity;
} hd_refinements;

/* The edge to the extremum's nearest pass in height that leads to another extremum, if that one
   can take over all of its passes; otherwise HD_NONE. */
uint32_t hd_contraction_edge(const hd_graph *graph, hd_side side, uint32_t extremum);

/* Removes such an edge's pass and extremum; the extremum beyond the pass gets its other edges. */
hd_refinement hd_contract(hd_graph *graph, uint32_t edge);

/* Undoes a contraction, once those that it depends on have been undone. */
void hd_refine(hd_graph *graph, const hd_refinement *refinement);

/* Undoes them all. */
void hd_refine_fully(hd_graph *graph, const hd_refinements *made);

/* Makes the contractions whose `edge` and `level`, the edge's weight, are given in `plan`, on a
   graph that has had none, and completes the plan. Its time is near linear whatever the degrees. */
hd_status hd_contract_in_order(hd_job *job, hd_graph *graph, hd_refinements *plan);

/* Contracts, least important first, until no extremum is less important than the threshold and
   each side is within its count. Features of zero weight go unless the threshold is negative.
   The graph must not have been contracted yet. Warns if a tie decides a count. */
hd_status hd_generalise(hd_job *job, hd_graph *graph, hd_importance importance,
                        hd_threshold threshold, hd_refinements *made);

/* The greatest importance of any extremum but the virtual pit. */
double hd_greatest_importance(const hd_graph *graph, hd_importance importance);

/* hd_contract(), recorded in `made`. */
hd_status hd_contract_recorded(hd_job *job, hd_graph *graph, uint32_t edge, double importance,
                               hd_refinements *made);

#endif
