/* A refinement needs another if it changes what that one restores: a cell, an edge that it hands
   back, or an extremum at which its pass's edges end. The contractions are replayed to find out. */
#include "network/hierarchy.h"

#include "base/memory.h"

typedef struct {
    hd_graph *graph;
    uint32_t *cell_maker; /* by course / 2: the contraction that made the cell after that course */
    uint32_t *edge_mover; /* by edge: the last contraction that handed it over */
    uint32_t *remover[2]; /* by side and extremum: the contraction that removes it */
    hd_dependencies *found;
    bool failed;
} replay;

static void depend(replay *all, uint32_t needer, uint32_t needed)
{
    hd_dependencies *found = all->found;
    if (needer == HD_NONE || needed == HD_NONE || needer == needed)
        return;
    HD_ASSERT(needer < needed);
    if (hd_reserve(&found->items, &found->capacity, found->count + 1, sizeof *found->items))
        found->items[found->count++] = (hd_dependency){needer, needed};
    else
        all->failed = true;
}

static void replay_contraction(replay *all, uint32_t step, uint32_t edge)
{
    hd_graph *graph = all->graph;
    for (unsigned slot = 0; slot < HD_PASS_EDGES; slot++) {
        uint32_t own = hd_edge_of(hd_edge_pass(edge), slot);
        hd_side side = hd_edge_side(own);
        uint32_t cell = side == HD_DALES ? own : hd_edge_turned(hd_edge_before(graph, own), 3);
        depend(all, all->cell_maker[cell / 2], step);
        all->cell_maker[cell / 2] = step;
        depend(all, all->edge_mover[own], step);
        depend(all, step, all->remover[side][graph->end[own]]);
    }
    for (uint32_t moved = graph->next[edge]; moved != edge; moved = graph->next[moved])
        all->edge_mover[moved] = step;
    hd_contract(graph, edge);
}

static uint32_t *unset_indices(size_t count)
{
    uint32_t *indices = hd_alloc(count, sizeof *indices);
    if (indices)
        hd_fill_with_none(indices, count);
    return indices;
}

static int by_needed(const void *a, const void *b)
{
    const hd_dependency *p = a, *q = b;
    if (p->needed != q->needed)
        return p->needed < q->needed ? -1 : 1;
    if (p->needer != q->needer)
        return p->needer < q->needer ? -1 : 1;
    return 0;
}

static void sort_without_repeats(hd_dependencies *found)
{
    if (found->count == 0)
        return;
    qsort(found->items, found->count, sizeof *found->items, by_needed);
    size_t kept = 1;
    for (size_t i = 1; i < found->count; i++)
        if (by_needed(&found->items[i], &found->items[kept - 1]) != 0)
            found->items[kept++] = found->items[i];
    found->count = kept;
}

hd_status hd_dependencies_find(hd_job *job, hd_graph *graph, const hd_refinements *made,
                               hd_dependencies *dependencies)
{
    *dependencies = (hd_dependencies){0};
    size_t passes = graph->passes.count;
    replay all = {graph,
                  unset_indices(2 * passes),
                  unset_indices(hd_all_edges(graph)),
                  {unset_indices(graph->extrema[0].count), unset_indices(graph->extrema[1].count)},
                  dependencies,
                  false};
    all.failed = !all.cell_maker || !all.edge_mover || !all.remover[0] || !all.remover[1];
    if (!all.failed) {
        for (uint32_t step = 0; step < made->count; step++) {
            uint32_t edge = made->items[step].edge;
            all.remover[hd_edge_side(edge)][graph->end[edge]] = step;
        }
        hd_refine_fully(graph, made);
        for (uint32_t step = 0; step < made->count; step++)
            replay_contraction(&all, step, made->items[step].edge);
        sort_without_repeats(dependencies);
    }
    free(all.cell_maker);
    free(all.edge_mover);
    free(all.remover[0]);
    free(all.remover[1]);
    return all.failed ? hd_no_memory(job) : HD_OK;
}

void hd_refine_selectively(hd_graph *graph, hd_refinements *made,
                           const hd_dependencies *dependencies, bool *wanted)
{
    /* A needer comes before what it needs, so in this order one round reaches everything. */
    for (size_t i = 0; i < dependencies->count; i++)
        if (wanted[dependencies->items[i].needer])
            wanted[dependencies->items[i].needed] = true;
    for (size_t step = made->count; step-- > 0;)
        if (wanted[step])
            hd_refine(graph, &made->items[step]);
    size_t kept = 0;
    for (size_t step = 0; step < made->count; step++)
        if (!wanted[step])
            made->items[kept++] = made->items[step];
    made->count = kept;
}
