#include "network/contraction.h"

#include <math.h>

#include "base/memory.h"

/* The simple passes of one multiple pass rise with their number. */
static bool is_nearer(const hd_passes *passes, hd_side side, uint32_t a, uint32_t b)
{
    return hd_node_is_lower(passes->z[a], a, passes->z[b], b) == (side == HD_DALES);
}

uint32_t hd_contraction_edge(const hd_graph *graph, hd_side side, uint32_t extremum)
{
    const hd_extrema *extrema = &graph->extrema[side];
    const hd_passes *passes = &graph->passes;
    uint32_t first = extrema->edge[extremum], best = HD_NONE, nearest = hd_edge_pass(first);
    if (extrema->point[extremum] == HD_NONE)
        return HD_NONE;
    for (uint32_t edge = first; edge != HD_NONE; edge = hd_edge_onward(graph, edge, first)) {
        if (is_nearer(passes, side, hd_edge_pass(edge), nearest))
            nearest = hd_edge_pass(edge);
        if (graph->end[hd_edge_opposite(edge)] != extremum &&
            (best == HD_NONE || is_nearer(passes, side, hd_edge_pass(edge), hd_edge_pass(best))))
            best = edge;
    }
    if (best == HD_NONE || passes->point[hd_edge_pass(best)] == HD_NONE)
        return HD_NONE;
    /* The pass on a crater's rim may lie above the next peak, which then cannot stand for it. */
    uint32_t other = graph->end[hd_edge_opposite(best)];
    return hd_is_below_pass(graph, side, other, nearest) == (side == HD_DALES) ? best : HD_NONE;
}

/* Joins the rings of two edges, or parts them if they are one, and does the reverse to the rings
   of the dual graph. It is its own inverse (Guibas and Stolfi's splice). */
static void splice(uint32_t *next, uint32_t a, uint32_t b)
{
    HD_ASSERT(hd_edge_side(a) == hd_edge_side(b));
    uint32_t after_a = next[a], after_b = next[b];
    uint32_t *dual_a = &next[hd_edge_turned(after_a, 1)],
             *dual_b = &next[hd_edge_turned(after_b, 1)];
    next[a] = after_b;
    next[b] = after_a;
    uint32_t spare = *dual_a;
    *dual_a = *dual_b;
    *dual_b = spare;
}

static void hand_over(hd_graph *graph, uint32_t first, uint32_t extremum)
{
    for (uint32_t edge = graph->next[first]; edge != first; edge = graph->next[edge])
        graph->end[edge] = extremum;
}

/* An edge of the ring that is not of `edge`'s pass, or HD_NONE. */
static uint32_t staying_edge(const hd_graph *graph, uint32_t edge)
{
    uint32_t other = graph->next[edge];
    if (hd_edge_pass(other) == hd_edge_pass(edge))
        other = graph->next[other];
    return hd_edge_pass(other) == hd_edge_pass(edge) ? HD_NONE : other;
}

/* Makes the pass's edges those by which their extrema are entered. */
static void enter_pass(hd_graph *graph, uint32_t pass)
{
    for (uint32_t edge = hd_edge_of(pass, HD_FIRST_COURSE);
         edge <= hd_edge_of(pass, HD_SECOND_RIDGE); edge++)
        graph->extrema[hd_edge_side(edge)].edge[graph->end[edge]] = edge;
}

/* The pass's two edges of the other kind: 0 is the next anticlockwise, and 1 is opposite that. */
static uint32_t edge_across(uint32_t edge, unsigned which)
{
    return hd_edge_turned(edge, 1 + 2 * which);
}

/* Leaves the extrema's `edge` and the other edges' `end` to the caller. */
static hd_refinement unlink_pass(hd_graph *graph, uint32_t edge)
{
    hd_side side = hd_edge_side(edge);
    graph->extrema[side].absorber[graph->end[edge]] = graph->end[hd_edge_opposite(edge)];
    graph->passes.removed[hd_edge_pass(edge)] = hd_removed_with(side);
    hd_refinement refinement = {.edge = edge};
    for (unsigned k = 0; k < 2; k++) {
        uint32_t across = edge_across(edge, k);
        refinement.anchors[k] = hd_edge_before(graph, across);
        splice(graph->next, across, refinement.anchors[k]);
    }
    return refinement;
}

static void relink_pass(hd_graph *graph, const hd_refinement *refinement)
{
    uint32_t edge = refinement->edge;
    HD_ASSERT(graph->passes.removed[hd_edge_pass(edge)] == hd_removed_with(hd_edge_side(edge)));
    for (unsigned k = 2; k-- > 0;)
        splice(graph->next, edge_across(edge, k), refinement->anchors[k]);
    graph->passes.removed[hd_edge_pass(edge)] = 0;
    graph->extrema[hd_edge_side(edge)].absorber[graph->end[edge]] = HD_NONE;
}

hd_refinement hd_contract(hd_graph *graph, uint32_t edge)
{
    hd_side side = hd_edge_side(edge);
    uint32_t absorber = graph->end[hd_edge_opposite(edge)],
             kept = staying_edge(graph, hd_edge_opposite(edge));
    HD_ASSERT(!graph->passes.removed[hd_edge_pass(edge)] && absorber != graph->end[edge]);
    graph->extrema[side].edge[absorber] = kept != HD_NONE ? kept : staying_edge(graph, edge);
    for (unsigned k = 0; k < 2; k++) {
        uint32_t across = edge_across(edge, k);
        graph->extrema[!side].edge[graph->end[across]] = staying_edge(graph, across);
    }
    hand_over(graph, edge, absorber);
    return unlink_pass(graph, edge);
}

static void find_ends(hd_graph *graph, uint32_t *const parents[2], uint32_t pass)
{
    for (uint32_t edge = hd_edge_of(pass, HD_FIRST_COURSE);
         edge <= hd_edge_of(pass, HD_SECOND_RIDGE); edge++)
        graph->end[edge] = hd_root_of(parents[hd_edge_side(edge)], graph->origin[edge]);
}

/* One ring may grow with every step, so edges are not handed over; a union-find knows their ends.
 */
static size_t contract_lazily(const hd_job *job, hd_graph *graph, uint32_t *const parents[2],
                              hd_refinement *steps, size_t count)
{
    enum { LOOK_AHEAD = 8 };
    for (size_t k = 0; k < count && !hd_is_cancelled_at(job, k); k++) {
        if (k + LOOK_AHEAD < count) {
            __builtin_prefetch(&graph->origin[steps[k + LOOK_AHEAD].edge]);
            __builtin_prefetch(&graph->next[steps[k + LOOK_AHEAD].edge]);
        }
        uint32_t edge = steps[k].edge;
        double level = steps[k].level;
        find_ends(graph, parents, hd_edge_pass(edge));
        if (hd_edge_weight(graph, edge) != level)
            return k;
        parents[hd_edge_side(edge)][graph->end[edge]] = graph->end[hd_edge_opposite(edge)];
        steps[k] = unlink_pass(graph, edge);
        steps[k].level = level;
    }
    return count;
}

hd_status hd_contract_in_order(hd_job *job, hd_graph *graph, hd_refinements *plan)
{
    uint32_t pits = graph->extrema[HD_DALES].count, all = pits + graph->extrema[HD_HILLS].count;
    uint32_t *parent = hd_alloc(all, sizeof *parent);
    if (!parent)
        return hd_no_memory(job);
    for (uint32_t i = 0; i < all; i++)
        parent[i] = i < pits ? i : i - pits;
    uint32_t *const parents[2] = {parent, parent + pits};
    size_t done = contract_lazily(job, graph, parents, plan->items, plan->count);
    if (hd_is_cancelled(job)) {
        free(parent);
        return hd_checkpoint(job);
    }
    hd_graph_unlink_extrema(graph);
    for (uint32_t pass = 0; pass < graph->passes.count; pass++) {
        if (!graph->passes.removed[pass]) {
            find_ends(graph, parents, pass);
            enter_pass(graph, pass);
        }
    }
    free(parent);
    return done == plan->count
               ? HD_OK
               : hd_fail(job, HD_EFORMAT, "the network contradicts its Wolf heights");
}

void hd_refine(hd_graph *graph, const hd_refinement *refinement)
{
    relink_pass(graph, refinement);
    hand_over(graph, refinement->edge, graph->end[refinement->edge]);
    enter_pass(graph, hd_edge_pass(refinement->edge));
}

void hd_refine_fully(hd_graph *graph, const hd_refinements *made)
{
    for (size_t step = made->count; step-- > 0;)
        relink_pass(graph, &made->items[step]);
    hd_graph_link_ends(graph);
}

hd_status hd_contract_recorded(hd_job *job, hd_graph *graph, uint32_t edge, double importance,
                               hd_refinements *made)
{
    if (!hd_reserve(&made->items, &made->capacity, made->count + 1, sizeof *made->items))
        return hd_no_memory(job);
    hd_refinement *refinement = &made->items[made->count];
    *refinement = hd_contract(graph, edge);
    refinement->level = made->count > 0 ? fmax(importance, refinement[-1].level) : importance;
    made->count++;
    return HD_OK;
}
