/* The order of contractions. Wolf heights are known from the segmentation; any other importance
   changes as the graph does, and is kept in a heap. */
#include <math.h>

#include "base/assert.h"
#include "base/heap.h"
#include "base/memory.h"
#include "network/contraction.h"

/* For each extremum, the edge to the pass at which its lake ends. `order` has the real passes
   from low to high, and `lake` gets a union-find of the extrema. */
static void find_last_edges(const hd_job *job, const hd_graph *graph, hd_side side,
                            const hd_keyed *order, size_t count, uint32_t *lake,
                            uint32_t *last_edge)
{
    enum { LOOK_AHEAD = 16 };
    const hd_extrema *of = &graph->extrema[side];
    for (uint32_t i = 0; i < of->count; i++) {
        lake[i] = i;
        last_edge[i] = HD_NONE;
    }
    ptrdiff_t step = side == HD_DALES ? 1 : -1;
    const hd_keyed *first = side == HD_DALES ? order : order + count - 1;
    for (size_t k = 0; k < count && !hd_is_cancelled_at(job, k); k++) {
        const hd_keyed *pass = first + (ptrdiff_t)k * step;
        if (k + 2 * LOOK_AHEAD < count) {
            uint32_t far = hd_edge_of(pass[2 * LOOK_AHEAD * step].a, HD_FIRST_COURSE);
            uint32_t near = hd_edge_of(pass[LOOK_AHEAD * step].a, side);
            __builtin_prefetch(&graph->origin[far]);
            __builtin_prefetch(&lake[graph->origin[near]]);
            __builtin_prefetch(&lake[graph->origin[hd_edge_opposite(near)]]);
        }
        uint32_t edge = hd_edge_of(pass->a, side);
        uint32_t a = hd_root_of(lake, graph->origin[edge]),
                 b = hd_root_of(lake, graph->origin[hd_edge_opposite(edge)]);
        if (a == b)
            continue;
        bool a_is_old = hd_pit_is_lower(side, hd_side_sign(side) * of->z[a], a,
                                        hd_side_sign(side) * of->z[b], b);
        uint32_t young = a_is_old ? b : a, old = a_is_old ? a : b;
        lake[young] = old;
        last_edge[young] = a_is_old ? hd_edge_opposite(edge) : edge;
    }
}

/* Sets `b` of each ranked extremum to the edge by which it is contracted. */
static hd_status add_edges(hd_job *job, const hd_graph *graph, hd_keyed *const ranked[2],
                           const size_t counts[2])
{
    size_t pits = graph->extrema[HD_DALES].count, all = pits + graph->extrema[HD_HILLS].count,
           real = 0;
    hd_keyed *order = hd_alloc(graph->passes.count, sizeof *order);
    for (uint32_t pass = 0; order && pass < graph->passes.count; pass++)
        if (graph->passes.point[pass] != HD_NONE)
            order[real++] = (hd_keyed){graph->passes.z[pass], pass, 0};
    hd_status status = order ? hd_sort_keyed(job, &order, real) : hd_no_memory(job);
    /* For the pits and then the peaks: their lakes, and after those their last edges. */
    uint32_t *tables = hd_alloc(2 * all, sizeof *tables);
    if (status == HD_OK && !tables)
        status = hd_no_memory(job);
    if (status == HD_OK) {
#pragma omp parallel for num_threads(hd_threads_for(job, real))
        for (int side = 0; side < 2; side++) {
            uint32_t *lake = tables + (side == HD_DALES ? 0 : pits), *last_edge = lake + all;
            find_last_edges(job, graph, (hd_side)side, order, real, lake, last_edge);
            for (size_t k = 0; k < counts[side]; k++)
                ranked[side][k].b = last_edge[ranked[side][k].a];
        }
    }
    free(order);
    free(tables);
    return status == HD_OK ? hd_checkpoint(job) : status;
}

/* Merges the two sides' orders into a plan. */
static hd_status plan_contractions(hd_job *job, hd_keyed *const ranked[2], const size_t count[2],
                                   hd_refinements *plan)
{
    if (!hd_reserve(&plan->items, &plan->capacity, count[0] + count[1], sizeof *plan->items))
        return hd_no_memory(job);
    for (size_t done[2] = {0, 0}; plan->count < count[0] + count[1];) {
        bool peak_is_next =
            done[HD_DALES] == count[HD_DALES] ||
            (done[HD_HILLS] < count[HD_HILLS] &&
             ranked[HD_HILLS][done[HD_HILLS]].key < ranked[HD_DALES][done[HD_DALES]].key);
        hd_side side = peak_is_next ? HD_HILLS : HD_DALES;
        hd_keyed least = ranked[side][done[side]++];
        HD_ASSERT(plan->count == 0 || plan->items[plan->count - 1].level <= least.key);
        if (least.b == HD_NONE)
            return hd_fail(job, HD_EFORMAT, "the network contradicts its Wolf heights");
        plan->items[plan->count++] = (hd_refinement){.edge = least.b, .level = least.key};
    }
    return HD_OK;
}

static hd_status contract_by_wolf_height(hd_job *job, hd_graph *graph, hd_threshold threshold,
                                         hd_refinements *made)
{
    hd_keyed *ranked[2] = {NULL, NULL};
    size_t count[2] = {0, 0};
    hd_status status = HD_OK;
    for (hd_side side = HD_DALES; side <= HD_HILLS && status == HD_OK; side++) {
        const hd_extrema *of = &graph->extrema[side];
        hd_ranking ranking = {side, hd_real_extrema(graph, side), of->wolf, of->z,
                              hd_side_sign(side)};
        status = hd_rank_insignificant(job, &ranking, threshold, &ranked[side], &count[side]);
    }
    bool any = count[0] + count[1] > 0;
    if (status == HD_OK && any)
        status = add_edges(job, graph, ranked, count);
    if (status == HD_OK)
        status = plan_contractions(job, ranked, count, made);
    free(ranked[0]);
    free(ranked[1]);
    return status == HD_OK && any ? hd_contract_in_order(job, graph, made) : status;
}

static double chord(const hd_graph *graph, uint32_t pass, uint32_t point)
{
    hd_position from = hd_pass_position(graph, pass);
    double x = from.x - hd_graph_x(graph, point), y = from.y - hd_graph_y(graph, point);
    return sqrt(x * x + y * y);
}

/* Edges to virtual passes have no size, and are left out. *least gets the least weight. */
static double importance_of(const hd_graph *graph, hd_importance importance, hd_side side,
                            uint32_t extremum, double *least)
{
    uint32_t first = graph->extrema[side].edge[extremum];
    double total = 0;
    *least = INFINITY;
    for (uint32_t edge = first; edge != HD_NONE; edge = hd_edge_onward(graph, edge, first)) {
        uint32_t pass = hd_edge_pass(edge);
        if (graph->passes.point[pass] == HD_NONE)
            continue;
        double weight = hd_edge_weight(graph, edge), size = weight;
        if (graph->end[hd_edge_opposite(edge)] != extremum)
            *least = fmin(*least, weight);
        if (importance == HD_LENGTH || importance == HD_SLOPE)
            size = chord(graph, pass, graph->extrema[side].point[extremum]);
        /* Among equal heights, a pass in a cell may lie at its very corner. */
        if (importance == HD_SLOPE && size > 0)
            size = weight / size;
        size = importance == HD_DEGREE ? 1 : size;
        total = importance == HD_SUMMED_WEIGHT || importance == HD_DEGREE ? total + size
                                                                          : fmax(total, size);
    }
    return importance == HD_LEAST_WEIGHT ? *least : total;
}

double hd_greatest_importance(const hd_graph *graph, hd_importance importance)
{
    double greatest = 0, least;
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++)
        for (uint32_t i = 0; i < hd_real_extrema(graph, side); i++)
            greatest = fmax(greatest, importance_of(graph, importance, side, i, &least));
    return greatest;
}

/* The extrema that may be contracted. An item's key is the importance and its tie the least weight.
 */
typedef struct {
    hd_graph *graph;
    hd_importance importance;
    hd_heap heap;
} queue;

/* Pits and peaks take turns in the ids of the heap. */
static uint32_t id_of(hd_side side, uint32_t extremum)
{
    return 2 * extremum + side;
}

static hd_side side_of(uint32_t id)
{
    return (hd_side)(id % 2);
}

static uint32_t extremum_of(uint32_t id)
{
    return id / 2;
}

static void reassess(queue *q, hd_side side, uint32_t extremum)
{
    const hd_extrema *of = &q->graph->extrema[side];
    if (of->point[extremum] == HD_NONE || of->absorber[extremum] != HD_NONE)
        return;
    hd_heap_item item = {.id = id_of(side, extremum)};
    item.key = importance_of(q->graph, q->importance, side, extremum, &item.tie);
    hd_heap_update(&q->heap, item);
}

static hd_status empty_queue(hd_job *job, queue *q, hd_threshold threshold, size_t left[2],
                             hd_refinements *made)
{
    for (size_t step = 0; q->heap.count > 0 && !hd_is_cancelled_at(job, step); step++) {
        hd_heap_item item = hd_heap_pop(&q->heap);
        hd_side side = side_of(item.id);
        bool level = item.tie == 0 && threshold.height >= 0;
        if (item.key >= threshold.height && !level && left[side] <= threshold.count)
            continue;
        uint32_t edge = hd_contraction_edge(q->graph, side, extremum_of(item.id));
        if (edge == HD_NONE)
            continue;
        hd_status status = hd_contract_recorded(job, q->graph, edge, item.key, made);
        if (status != HD_OK)
            return status;
        HD_ASSERT(left[side] > 0);
        left[side]--;
        for (unsigned turns = 1; turns < HD_PASS_EDGES; turns++) {
            uint32_t other = hd_edge_turned(edge, turns);
            reassess(q, hd_edge_side(other), q->graph->end[other]);
        }
    }
    return hd_checkpoint(job);
}

static hd_status contract_by_queue(hd_job *job, hd_graph *graph, hd_importance importance,
                                   hd_threshold threshold, hd_refinements *made)
{
    size_t left[2] = {graph->extrema[HD_DALES].count - 1, graph->extrema[HD_HILLS].count};
    size_t ids = 2 * (left[0] > left[1] ? left[0] : left[1]) + 2;
    queue q = {.graph = graph, .importance = importance};
    hd_status status = hd_heap_track(&q.heap, ids) ? HD_OK : hd_no_memory(job);
    /* An extremum that could not go may be freed by a contraction that is not its neighbour. */
    for (size_t before = SIZE_MAX; status == HD_OK && made->count != before;) {
        before = made->count;
        for (hd_side side = HD_DALES; side <= HD_HILLS; side++)
            for (uint32_t i = 0; i < graph->extrema[side].count && !hd_is_cancelled_at(job, i); i++)
                reassess(&q, side, i);
        status = empty_queue(job, &q, threshold, left, made);
    }
    hd_heap_clear(&q.heap);
    return status;
}

hd_status hd_generalise(hd_job *job, hd_graph *graph, hd_importance importance,
                        hd_threshold threshold, hd_refinements *made)
{
    if (importance == HD_LEAST_WEIGHT)
        return contract_by_wolf_height(job, graph, threshold, made);
    return contract_by_queue(job, graph, importance, threshold, made);
}
