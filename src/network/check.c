#include "network/check.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "network/paths.h"

#define broken(job, rule, what, index)                                                             \
    hd_fail(job, HD_EFORMAT, "the network breaks rule " rule ": " what, (unsigned)(index))

/* Weights may differ by this share of the greatest height. */
static const double ROUNDING = 1e-10;

static bool is_live(const hd_graph *graph, uint32_t edge)
{
    return !graph->passes.removed[hd_edge_pass(edge)];
}

static bool is_double(const hd_graph *graph, uint32_t edge)
{
    return graph->end[edge] == graph->end[hd_edge_opposite(edge)];
}

static hd_status check_counts(hd_job *job, const hd_graph *graph)
{
    for (uint32_t edge = 0; edge < hd_all_edges(graph); edge++)
        if (is_live(graph, edge) &&
            graph->extrema[hd_edge_side(edge)].absorber[graph->end[edge]] != HD_NONE)
            return broken(job, "P3", "an edge of pass %u leads nowhere", hd_edge_pass(edge));
    hd_graph_counts counts = hd_graph_count(graph);
    if (counts.extrema[0] + counts.extrema[1] != counts.passes + 2)
        return broken(job, "P2", "its pits and peaks do not match its %u passes", counts.passes);
    return HD_OK;
}

/* If each extremum's edges form one ring and each face is a cell of four edges, then the graph is
   embedded in a surface, which P1 and P2 show to be a sphere. */
static hd_status check_rings(hd_job *job, const hd_graph *graph)
{
    size_t live = 0, on_rings = 0;
    for (uint32_t edge = 0; edge < hd_all_edges(graph); edge++) {
        uint32_t next = graph->next[edge];
        if (!is_live(graph, edge))
            continue;
        live++;
        if (!is_live(graph, next) || hd_edge_side(next) != hd_edge_side(edge) ||
            graph->end[next] != graph->end[edge] || hd_edge_before(graph, next) != edge)
            return broken(job, "P0", "a face beside pass %u is no cell", hd_edge_pass(edge));
    }
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
        const hd_extrema *extrema = &graph->extrema[side];
        for (uint32_t i = 0; i < extrema->count; i++) {
            uint32_t first = extrema->absorber[i] == HD_NONE ? extrema->edge[i] : HD_NONE;
            if (first != HD_NONE && (!is_live(graph, first) || graph->end[first] != i))
                return broken(job, "P0", "extremum %u has lost its edges", i);
            for (uint32_t edge = first; edge != HD_NONE; edge = hd_edge_onward(graph, edge, first))
                on_rings++;
        }
    }
    return on_rings == live ? HD_OK : broken(job, "P0", "%u edges are on no ring", live - on_rings);
}

typedef struct {
    uint32_t up;     /* the edge towards the root of a spanning tree */
    uint32_t depth;  /* from 1; 0 if not reached */
    uint32_t block;  /* a union-find of what stays connected without any one pass */
    uint32_t queued; /* not about this vertex: item k of the search's queue */
} vertex;

static uint32_t block_of(vertex *vertices, uint32_t i)
{
    while (vertices[i].block != i) {
        vertices[i].block = vertices[vertices[i].block].block;
        i = vertices[i].block;
    }
    return i;
}

static uint32_t span(const hd_graph *graph, hd_side side, vertex *vertices)
{
    const hd_extrema *extrema = &graph->extrema[side];
    uint32_t reached = 0;
    for (uint32_t root = 0; root < extrema->count && reached == 0; root++) {
        if (extrema->absorber[root] == HD_NONE) {
            vertices[root] = (vertex){HD_NONE, 1, root, 0};
            vertices[reached++].queued = root;
        }
    }
    for (uint32_t k = 0; k < reached; k++) {
        uint32_t i = vertices[k].queued, first = extrema->edge[i];
        for (uint32_t edge = first; edge != HD_NONE; edge = hd_edge_onward(graph, edge, first)) {
            uint32_t other = graph->end[hd_edge_opposite(edge)];
            if (vertices[other].depth > 0)
                continue;
            vertices[other].up = hd_edge_opposite(edge);
            vertices[other].depth = vertices[i].depth + 1;
            vertices[other].block = other;
            vertices[reached++].queued = other;
        }
    }
    return reached;
}

/* Each pass off the spanning tree closes a circuit, which merges the blocks along it. */
static hd_status check_circuits(hd_job *job, const hd_graph *graph, hd_side side, vertex *vertices)
{
    uint32_t reached = span(graph, side, vertices);
    if (reached != hd_graph_count(graph).extrema[side])
        return broken(job, "P1", "only %u of its pits or peaks are connected", reached);
    for (uint32_t edge = side; edge < hd_all_edges(graph); edge += HD_PASS_EDGES) {
        uint32_t a = graph->end[edge], b = graph->end[hd_edge_opposite(edge)];
        if (!is_live(graph, edge) || vertices[a].up == edge ||
            vertices[b].up == hd_edge_opposite(edge))
            continue;
        for (;;) {
            a = block_of(vertices, a);
            b = block_of(vertices, b);
            if (a == b)
                break;
            vertex *deeper = &vertices[vertices[a].depth > vertices[b].depth ? a : b];
            deeper->block = graph->end[hd_edge_opposite(deeper->up)];
        }
    }
    for (uint32_t edge = side; edge < hd_all_edges(graph); edge += HD_PASS_EDGES) {
        if (!is_live(graph, edge))
            continue;
        bool on_circuit = block_of(vertices, graph->end[edge]) ==
                          block_of(vertices, graph->end[hd_edge_opposite(edge)]);
        if (on_circuit == is_double(graph, hd_edge_turned(edge, 1)))
            return broken(job, "P5", "pass %u is a bridge without a loop, or the reverse",
                          hd_edge_pass(edge));
    }
    return HD_OK;
}

/* The second pass is sought across the cell between the two edges. */
static hd_status check_second_passes(hd_job *job, const hd_graph *graph)
{
    for (uint32_t edge = 0; edge < hd_all_edges(graph); edge++) {
        uint32_t beside = hd_edge_turned(edge, 1);
        if (!is_live(graph, edge) || is_double(graph, edge) || is_double(graph, beside))
            continue;
        uint32_t second = graph->next[beside];
        if (hd_edge_pass(second) == hd_edge_pass(edge) ||
            graph->end[hd_edge_turned(second, 1)] != graph->end[edge])
            return broken(job, "P4", "pass %u alone joins a pit and a peak", hd_edge_pass(edge));
    }
    return HD_OK;
}

/* All paths weigh the same exactly if each weight is a difference of heights. */
static hd_status check_weights(hd_job *job, const hd_graph *graph, const double *weights)
{
    double tolerance = 0;
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++)
        for (uint32_t i = 0; i < hd_real_extrema(graph, side); i++)
            tolerance = fmax(tolerance, ROUNDING * fabs(graph->extrema[side].z[i]));
    for (uint32_t pass = 0; pass < graph->passes.count; pass++)
        if (graph->passes.point[pass] != HD_NONE)
            tolerance = fmax(tolerance, ROUNDING * fabs(graph->passes.z[pass]));
    for (uint32_t edge = 0; edge < hd_all_edges(graph); edge++) {
        const hd_extrema *extrema = &graph->extrema[hd_edge_side(edge)];
        uint32_t pass = graph->passes.point[hd_edge_pass(edge)],
                 point = extrema->point[graph->end[edge]];
        if (!is_live(graph, edge) || pass == HD_NONE || point == HD_NONE)
            continue;
        bool below =
            hd_is_below_pass(graph, hd_edge_side(edge), graph->end[edge], hd_edge_pass(edge));
        bool coincide = point == pass && !hd_pass_is_in_cell(graph, hd_edge_pass(edge));
        if (coincide || below != (hd_edge_side(edge) == HD_DALES) || !(weights[edge] >= -tolerance))
            return broken(job, "P6", "an edge of pass %u has no positive weight",
                          hd_edge_pass(edge));
        if (is_double(graph, edge) &&
            !(fabs(weights[edge] - weights[hd_edge_opposite(edge)]) <= tolerance))
            return broken(job, "P8", "the halves of a double edge of pass %u differ",
                          hd_edge_pass(edge));
        if (!(fabs(weights[edge] - hd_edge_weight(graph, edge)) <= tolerance))
            return broken(job, "P7", "paths over pass %u weigh differently from others",
                          hd_edge_pass(edge));
    }
    return HD_OK;
}

hd_status hd_graph_check_weights(hd_job *job, const hd_graph *graph, const double *weights)
{
    hd_status status = check_counts(job, graph);
    if (status == HD_OK)
        status = check_rings(job, graph);
    for (hd_side side = HD_DALES; side <= HD_HILLS && status == HD_OK; side++) {
        vertex *vertices = hd_alloc_zero(graph->extrema[side].count, sizeof *vertices);
        status = vertices ? check_circuits(job, graph, side, vertices) : hd_no_memory(job);
        free(vertices);
    }
    if (status == HD_OK)
        status = check_second_passes(job, graph);
    return status == HD_OK ? check_weights(job, graph, weights) : status;
}

static double first_weight(const hd_graph *graph, uint32_t edge)
{
    hd_side side = hd_edge_side(edge);
    return hd_side_sign(side) *
           (graph->passes.z[hd_edge_pass(edge)] - graph->extrema[side].z[graph->origin[edge]]);
}

hd_status hd_graph_check(hd_job *job, const hd_graph *graph)
{
    hd_paths paths;
    hd_status status = hd_paths_start(job, graph, &paths);
    if (status != HD_OK)
        return status;
    double *weights = hd_alloc_zero(hd_all_edges(graph), sizeof *weights);
    for (uint32_t edge = 0; weights && edge < hd_all_edges(graph); edge++) {
        hd_side side = hd_edge_side(edge);
        weights[edge] = first_weight(graph, edge);
        for (uint32_t at = graph->origin[edge];
             is_live(graph, edge) && graph->extrema[side].absorber[at] != HD_NONE;) {
            uint32_t way = paths.way[side][at];
            weights[edge] += first_weight(graph, hd_edge_opposite(way)) - first_weight(graph, way);
            at = graph->origin[hd_edge_opposite(way)];
        }
    }
    status = weights ? hd_graph_check_weights(job, graph, weights) : hd_no_memory(job);
    free(weights);
    hd_paths_clear(&paths);
    return status;
}

static bool stays_on_grid(const hd_graph *graph, size_t point, unsigned directions)
{
    size_t x = point % graph->nx, y = point / graph->nx;
    unsigned off = (x + 1 == graph->nx ? HD_EASTWARD : 0) | (y == 0 ? HD_NORTHWARD : 0) |
                   (x == 0 ? HD_WESTWARD : 0) | (y + 1 == graph->ny ? HD_SOUTHWARD : 0);
    return !(directions & off);
}

static bool line_arrives(const hd_graph *graph, uint32_t edge)
{
    hd_side side = hd_edge_side(edge);
    uint32_t target = graph->extrema[side].point[graph->origin[edge]];
    uint32_t pass = hd_edge_pass(edge);
    unsigned direction = graph->passes.direction[pass];
    if (hd_pass_is_in_cell(graph, pass) &&
        !stays_on_grid(graph, graph->passes.point[pass], hd_set_of(direction)))
        return false;
    hd_place at = hd_edge_start(graph, edge);
    if (hd_edge_slot(edge) == HD_SECOND_COURSE) {
        if (direction & HD_LEAVES)
            return target == HD_NONE;
        if (!stays_on_grid(graph, at.point, hd_set_of(direction)))
            return false;
        at.point += (uint32_t)graph->step[direction];
    }
    /* A line with more steps than the map has points is caught in a loop. */
    for (size_t left = graph->nx * graph->ny; hd_line_advance(graph->marks, graph->step, side, &at);
         left--)
        if (left == 0)
            return false;
    return target == HD_NONE ? hd_mark_leaves(&graph->marks[at.point]) : at.point == target;
}

hd_status hd_lines_check(hd_job *job, const hd_graph *graph)
{
    for (size_t point = 0; point < graph->nx * graph->ny; point++) {
        hd_line_mark mark = graph->marks[point];
        unsigned down = hd_mark_goes_on(&mark) ? hd_set_of(hd_mark_drain(&mark)) : 0;
        if ((down | mark.left | mark.right) &&
            !stays_on_grid(graph, point, down | mark.left | mark.right))
            return hd_fail(job, HD_EFORMAT, "a line of the network leaves the grid");
    }
    for (uint32_t edge = 0; edge < hd_all_edges(graph); edge++)
        if (graph->passes.point[hd_edge_pass(edge)] != HD_NONE && !line_arrives(graph, edge))
            return hd_fail(job, HD_EFORMAT, "a line of pass %u misses its pit or peak",
                           hd_edge_pass(edge));
    return HD_OK;
}
