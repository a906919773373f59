/* The order of contractions. Wolf heights are known from the segmentation; any other importance
   changes as the graph does, and is kept in a heap. */
#include <math.h>

#include "base/memory.h"
#include "network/contraction.h"

static hd_status contract_by_wolf_height(hd_job *job, hd_graph *graph, hd_threshold threshold,
                                         hd_refinements *made)
{
    hd_keyed *order[2] = {NULL, NULL};
    size_t count[2] = {0, 0}, done[2] = {0, 0};
    hd_status status = HD_OK;
    for (hd_side side = HD_DALES; side <= HD_HILLS && status == HD_OK; side++) {
        const hd_extrema *of = &graph->extrema[side];
        hd_ranking ranking = {side, of->count - (side == HD_DALES), of->wolf, of->z,
                              hd_side_sign(side)};
        status = hd_rank_insignificant(job, &ranking, threshold, &order[side], &count[side], NULL);
    }
    while (status == HD_OK && done[0] + done[1] < count[0] + count[1]) {
        hd_side side = done[0] == count[0] ||
                       (done[1] < count[1] && order[1][done[1]].key < order[0][done[0]].key);
        hd_keyed least = order[side][done[side]++];
        uint32_t edge = hd_contraction_edge(graph, side, least.a);
        status = edge != HD_NONE && hd_edge_weight(graph, edge) == least.key
                     ? hd_contract_recorded(job, graph, edge, least.key, made)
                     : hd_fail(job, HD_EFORMAT, "the network contradicts its Wolf heights");
    }
    free(order[0]);
    free(order[1]);
    return status;
}

static double chord(const hd_graph *graph, uint32_t a, uint32_t b)
{
    double x = hd_graph_x(graph, a) - hd_graph_x(graph, b);
    double y = hd_graph_y(graph, a) - hd_graph_y(graph, b);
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
        uint32_t pass = graph->passes.point[edge / 4];
        if (pass == HD_NONE)
            continue;
        double weight = hd_edge_weight(graph, edge), size = weight;
        if (graph->end[edge ^ 2] != extremum)
            *least = fmin(*least, weight);
        if (importance == HD_LENGTH || importance == HD_SLOPE)
            size = chord(graph, pass, graph->extrema[side].point[extremum]);
        size = importance == HD_DEGREE ? 1 : importance == HD_SLOPE ? weight / size : size;
        total = importance == HD_SUMMED_WEIGHT || importance == HD_DEGREE ? total + size
                                                                          : fmax(total, size);
    }
    return importance == HD_LEAST_WEIGHT ? *least : total;
}

double hd_greatest_importance(const hd_graph *graph, hd_importance importance)
{
    double greatest = 0, least;
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++)
        for (uint32_t i = 0; i < graph->extrema[side].count - (side == HD_DALES); i++)
            greatest = fmax(greatest, importance_of(graph, importance, side, i, &least));
    return greatest;
}

typedef struct {
    double importance, least;
    uint32_t who; /* 2 × the extremum + its side */
} candidate;

typedef struct {
    hd_graph *graph;
    hd_importance importance;
    candidate *heap;
    uint32_t *place; /* by `who`: the index in the heap, or HD_NONE */
    uint32_t size;
} queue;

static bool goes_first(const candidate *a, const candidate *b)
{
    return a->importance != b->importance ? a->importance < b->importance
           : a->least != b->least         ? a->least < b->least
                                          : a->who < b->who;
}

static void put(queue *q, uint32_t at, candidate item)
{
    q->heap[at] = item;
    q->place[item.who] = at;
}

/* Moves `item` from the gap `at` to where it belongs. */
static void settle(queue *q, uint32_t at, candidate item)
{
    for (; at > 0 && goes_first(&item, &q->heap[(at - 1) / 2]); at = (at - 1) / 2)
        put(q, at, q->heap[(at - 1) / 2]);
    for (uint32_t child; (child = 2 * at + 1) < q->size; at = child) {
        child += child + 1 < q->size && goes_first(&q->heap[child + 1], &q->heap[child]);
        if (!goes_first(&q->heap[child], &item))
            break;
        put(q, at, q->heap[child]);
    }
    put(q, at, item);
}

static void reassess(queue *q, hd_side side, uint32_t extremum)
{
    const hd_extrema *of = &q->graph->extrema[side];
    if (of->point[extremum] == HD_NONE || of->absorber[extremum] != HD_NONE)
        return;
    candidate item = {.who = 2 * extremum + side};
    item.importance = importance_of(q->graph, q->importance, side, extremum, &item.least);
    settle(q, q->place[item.who] == HD_NONE ? q->size++ : q->place[item.who], item);
}

static candidate take_first(queue *q)
{
    candidate first = q->heap[0];
    q->place[first.who] = HD_NONE;
    if (--q->size > 0)
        settle(q, 0, q->heap[q->size]);
    return first;
}

static hd_status empty_queue(hd_job *job, queue *q, hd_threshold threshold, size_t left[2],
                             hd_refinements *made)
{
    while (q->size > 0) {
        candidate item = take_first(q);
        hd_side side = (hd_side)(item.who & 1);
        bool level = item.least == 0 && threshold.height >= 0;
        if (item.importance >= threshold.height && !level && left[side] <= threshold.count)
            continue;
        uint32_t edge = hd_contraction_edge(q->graph, side, item.who / 2);
        if (edge == HD_NONE)
            continue;
        hd_status status = hd_contract_recorded(job, q->graph, edge, item.importance, made);
        if (status != HD_OK)
            return status;
        left[side]--;
        for (unsigned turns = 1; turns < 4; turns++) {
            uint32_t other = hd_edge_turned(edge, turns);
            reassess(q, hd_edge_side(other), q->graph->end[other]);
        }
    }
    return HD_OK;
}

static hd_status contract_by_queue(hd_job *job, hd_graph *graph, hd_importance importance,
                                   hd_threshold threshold, hd_refinements *made)
{
    size_t left[2] = {graph->extrema[HD_DALES].count - 1, graph->extrema[HD_HILLS].count};
    size_t places = 2 * (left[0] > left[1] ? left[0] : left[1]) + 2;
    queue q = {graph, importance, hd_alloc(places, sizeof *q.heap),
               hd_alloc(places, sizeof *q.place), 0};
    hd_status status = q.heap && q.place ? HD_OK : hd_no_memory(job);
    for (size_t i = 0; i < places && status == HD_OK; i++)
        q.place[i] = HD_NONE;
    /* An extremum that could not go may be freed by a contraction that is not its neighbour. */
    for (size_t before = SIZE_MAX; status == HD_OK && made->count != before;) {
        before = made->count;
        for (hd_side side = HD_DALES; side <= HD_HILLS; side++)
            for (uint32_t i = 0; i < graph->extrema[side].count; i++)
                reassess(&q, side, i);
        status = empty_queue(job, &q, threshold, left, made);
    }
    free(q.heap);
    free(q.place);
    return status;
}

hd_status hd_generalise(hd_job *job, hd_graph *graph, hd_importance importance,
                        hd_threshold threshold, hd_refinements *made)
{
    if (importance == HD_LEAST_WEIGHT)
        return contract_by_wolf_height(job, graph, threshold, made);
    return contract_by_queue(job, graph, importance, threshold, made);
}
