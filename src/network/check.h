/* Wolf's rules for a weighted surface network. */
#ifndef HD_NETWORK_CHECK_H
#define HD_NETWORK_CHECK_H

#include "network/graph.h"

/* Checks P0 to P8 on what is left of the graph, whose indices must be in range. A failure is
 * HD_EFORMAT, and its message names the rule.
 *
 *   P0 the graph is planar            P1 pits, and peaks, are connected through passes
 *   P2 pits - passes + peaks = 2      P3 each pass has two courses and two ridges
 *   P4 where single edges lead from a pit over a pass to a peak, another pass joins the two
 *   P5 a pass's courses lie on a circuit exactly if its ridges are no double edge, and vice versa
 *   P6 weights are positive, or zero between equal heights
 *   P7 all paths from a pit to a peak weigh the same      P8 so do the halves of a double edge
 *
 * The weights that are checked come from Wolf's rule for contraction, applied to those of the
 * full network, not from the heights of the edges' present ends.
 */
hd_status hd_graph_check(hd_job *job, const hd_graph *graph);

/* The same with given weights, by edge; those of an edge with a virtual end are not read. */
hd_status hd_graph_check_weights(hd_job *job, const hd_graph *graph, const double *weights);

/* Checks that each stored line runs between neighbouring points, without a loop, from its pass to
   its extremum. It is safe on any marks. */
hd_status hd_lines_check(hd_job *job, const hd_graph *graph);

#endif
