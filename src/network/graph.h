/* The weighted surface network, or Pfaltz graph, closed by the virtual pit.
 *
 * Pass p has the edges 4p to 4p + 3, anticlockwise: course, ridge, course, ridge. With the order
 * of edges round each pit and peak this is a quad-edge structure: the graph of pits and the graph
 * of peaks are each other's duals, and every face is a Morse-Smale cell.
 *
 * Where missing points cut the field into islands, a virtual pass, as low as the virtual pit,
 * joins each further island to the first.
 */
#ifndef HD_NETWORK_GRAPH_H
#define HD_NETWORK_GRAPH_H

#include <math.h>

#include "network/lines.h"
#include "segment/bilinear.h"
#include "segment/segmentation.h"

/* The pits or the peaks, numbered as their basins. The virtual pit is the last pit. */
typedef struct {
    uint32_t count;
    uint32_t *point;    /* HD_NONE for the virtual pit */
    double *z;          /* -INFINITY for the virtual pit */
    double *wolf;       /* the Wolf height; INFINITY for one that pruning never removes */
    uint32_t *edge;     /* one of its edges; HD_NONE if it has none */
    uint32_t *absorber; /* HD_NONE until a contraction merges it into another */
} hd_extrema;

typedef struct {
    uint32_t count;
    uint32_t *point;    /* HD_NONE for a virtual pass; a multiple pass is split, and shares it */
    double *z;          /* -INFINITY for a virtual pass */
    uint8_t *direction; /* in which its second course leaves; the first follows the drainage */
    uint8_t *removed;   /* 0, or hd_removed_with() */
    hd_shift *shift;    /* only if `may_be_in_cells`; NaN for a pass that lies on its point */
    bool may_be_in_cells;
} hd_passes;

typedef struct {
    size_t nx, ny;
    double dx, dy;
    ptrdiff_t step[HD_DIRECTIONS];
    hd_extrema extrema[2]; /* by hd_side */
    hd_passes passes;
    /* By edge: its extremum, before any contraction and now, and the next edge round that,
       anticlockwise. A removed pass keeps the ends that it last had. */
    uint32_t *origin, *end, *next;
    hd_line_mark *marks; /* by point */
} hd_graph;

/* The slots of a pass's edges. Their parity is their side. */
enum { HD_FIRST_COURSE, HD_FIRST_RIDGE, HD_SECOND_COURSE, HD_SECOND_RIDGE, HD_PASS_EDGES };
_Static_assert(HD_DALES == 0 && HD_HILLS == 1, "a side is the slot of its first edge");

static inline uint32_t hd_edge_of(uint32_t pass, unsigned slot)
{
    HD_ASSERT(pass < HD_NONE / HD_PASS_EDGES && slot < HD_PASS_EDGES);
    return HD_PASS_EDGES * pass + slot;
}

static inline uint32_t hd_edge_pass(uint32_t edge)
{
    return edge / HD_PASS_EDGES;
}

static inline unsigned hd_edge_slot(uint32_t edge)
{
    return edge % HD_PASS_EDGES;
}

static inline hd_side hd_edge_side(uint32_t edge)
{
    return (hd_side)(edge % 2);
}

/* The pass's other course, or its other ridge. */
static inline uint32_t hd_edge_opposite(uint32_t edge)
{
    return edge ^ HD_PASS_EDGES / 2;
}

/* How many edges there are, with those of removed passes. */
static inline uint32_t hd_all_edges(const hd_graph *graph)
{
    return HD_PASS_EDGES * graph->passes.count;
}

/* What `removed` holds for a pass that was contracted with an extremum of this side. */
static inline uint8_t hd_removed_with(hd_side side)
{
    return (uint8_t)(1 + side);
}

/* The next edge round the same pass, anticlockwise, after `turns` quarter turns. */
static inline uint32_t hd_edge_turned(uint32_t edge, unsigned turns)
{
    return (edge - hd_edge_slot(edge)) | hd_edge_slot(edge + turns);
}

/* The inverse of `next`, by way of the dual graph. */
static inline uint32_t hd_edge_before(const hd_graph *graph, uint32_t edge)
{
    return hd_edge_turned(graph->next[hd_edge_turned(edge, 1)], 1);
}

/* The edge after `edge` on one round from `first`, and HD_NONE when the round is complete. */
static inline uint32_t hd_edge_onward(const hd_graph *graph, uint32_t edge, uint32_t first)
{
    return graph->next[edge] == first ? HD_NONE : graph->next[edge];
}

static inline uint32_t hd_virtual_pit(const hd_graph *graph)
{
    return graph->extrema[HD_DALES].count - 1;
}

/* The pits without the virtual one, or the peaks. */
static inline uint32_t hd_real_extrema(const hd_graph *graph, hd_side side)
{
    return graph->extrema[side].count - (side == HD_DALES ? 1 : 0);
}

/* The height difference; not finite if the edge has a virtual end. */
static inline double hd_edge_weight(const hd_graph *graph, uint32_t edge)
{
    hd_side side = hd_edge_side(edge);
    double pass = graph->passes.z[hd_edge_pass(edge)],
           extremum = graph->extrema[side].z[graph->end[edge]];
    return side == HD_DALES ? pass - extremum : extremum - pass;
}

static inline double hd_graph_x(const hd_graph *graph, uint32_t point)
{
    return (double)(point % graph->nx) * graph->dx;
}

static inline double hd_graph_y(const hd_graph *graph, uint32_t point)
{
    size_t row = point / graph->nx;
    return (double)(graph->ny - 1 - row) * graph->dy;
}

/* Such a pass's first course leads to its point, and the second to the opposite corner. */
static inline bool hd_pass_is_in_cell(const hd_graph *graph, uint32_t pass)
{
    return graph->passes.may_be_in_cells && !isnan(graph->passes.shift[pass].east);
}

/* In metres; NaN for what is virtual. */
typedef struct {
    double x, y;
} hd_position;

static inline hd_position hd_point_position(const hd_graph *graph, uint32_t point)
{
    return point == HD_NONE ? (hd_position){NAN, NAN}
                            : (hd_position){hd_graph_x(graph, point), hd_graph_y(graph, point)};
}

static inline hd_position hd_pass_position(const hd_graph *graph, uint32_t pass)
{
    hd_position at = hd_point_position(graph, graph->passes.point[pass]);
    if (hd_pass_is_in_cell(graph, pass)) {
        at.x += graph->passes.shift[pass].east * graph->dx;
        at.y += graph->passes.shift[pass].north * graph->dy;
    }
    return at;
}

static inline hd_position hd_place_position(const hd_graph *graph, hd_place place)
{
    return hd_is_in_cell(place) ? hd_pass_position(graph, hd_pass_at(place))
                                : hd_point_position(graph, place.point);
}

/* Where an edge's line starts on the grid: a ridge in the wedge on its side of the pass's second
   course, or at that corner of the pass's cell. */
static inline hd_place hd_edge_start(const hd_graph *graph, uint32_t edge)
{
    uint32_t point = graph->passes.point[hd_edge_pass(edge)];
    unsigned direction = hd_heading(graph->passes.direction[hd_edge_pass(edge)]);
    if (hd_edge_side(edge) == HD_HILLS && hd_pass_is_in_cell(graph, hd_edge_pass(edge))) {
        int turn = hd_edge_slot(edge) == HD_FIRST_RIDGE ? -1 : 1;
        uint32_t corner = point + (uint32_t)graph->step[hd_direction_turned(direction, turn)];
        unsigned to_pass = hd_direction_turned(direction, -2 * turn);
        return (hd_place){corner, hd_direction_before(graph->marks[corner].courses, to_pass)};
    }
    if (hd_edge_slot(edge) == HD_FIRST_RIDGE)
        return (hd_place){point, hd_direction_before(graph->marks[point].courses, direction)};
    return (hd_place){point, hd_edge_slot(edge) == HD_SECOND_RIDGE ? direction : 0};
}

/* The order of heights among nodes, ties going by point. */
static inline bool hd_node_is_lower(double a_z, uint32_t a_point, double b_z, uint32_t b_point)
{
    return a_z < b_z || (a_z == b_z && a_point < b_point);
}

/* A pass in a cell comes after a pit on its own point. */
static inline bool hd_is_below_pass(const hd_graph *graph, hd_side side, uint32_t extremum,
                                    uint32_t pass)
{
    return !hd_node_is_lower(graph->passes.z[pass], graph->passes.point[pass],
                             graph->extrema[side].z[extremum],
                             graph->extrema[side].point[extremum]);
}

/* The segmentation must have the virtual pit, and a mesh other than `eight`. */
hd_status hd_graph_extract(hd_job *job, const hd_segmentation *segmentation, hd_graph **out);

/* A graph whose arrays are allocated but not set, except that `marks` and `removed` are zero and
   nothing is absorbed. `pits` includes the virtual pit. */
hd_status hd_graph_new(hd_job *job, const hd_map *grid, uint32_t pits, uint32_t peaks,
                       uint32_t passes, bool may_be_in_cells, hd_graph **out);
hd_status hd_graph_copy(hd_job *job, const hd_graph *graph, hd_graph **out);
void hd_graph_free(hd_graph *graph);

/* Sets each of `count` indices to HD_NONE. */
void hd_fill_with_none(uint32_t *indices, size_t count);

/* Sets the `edge` of every extremum to HD_NONE. */
void hd_graph_unlink_extrema(hd_graph *graph);

/* Sets `next` of the ridges from that of the courses. */
void hd_graph_link_ridges(hd_graph *graph);

/* Sets `end` and each extremum's `edge` from `origin`. */
void hd_graph_link_ends(hd_graph *graph);

/* What is left after contraction. The virtual pit and virtual passes are counted. */
typedef struct {
    uint32_t extrema[2], passes;
} hd_graph_counts;

HD_SHARED hd_graph_counts hd_graph_count(const hd_graph *graph);

#endif
