/* The network, its change tree and its refinements as JSON. */
#include <math.h>

#include "base/assert.h"
#include "base/memory.h"
#include "export/json_stream.h"
#include "export/network/writers.h"
#include "network/change_tree.h"
#include "network/hierarchy.h"
#include "network/paths.h"

/* Their ids are consecutive, and alternate between course and ridge. */
enum { EDGES_OF_PASS = 4 };

/* A virtual node has no place. */
static void write_place(hd_json_stream *json, hd_position at, double z)
{
    hd_json_put_real(json, "x", at.x, HD_JSON_POSITION_DIGITS);
    hd_json_put_real(json, "y", at.y, HD_JSON_POSITION_DIGITS);
    hd_json_put_real(json, "z", z, HD_JSON_EXACT_DIGITS);
}

static void write_position(hd_json_stream *json, hd_position at)
{
    hd_json_open_array(json, NULL, HD_JSON_TIGHT);
    hd_json_put_real(json, NULL, at.x, HD_JSON_POSITION_DIGITS);
    hd_json_put_real(json, NULL, at.y, HD_JSON_POSITION_DIGITS);
    hd_json_close(json);
}

/* Starting a ring at its lowest edge makes the output the same however the graph was reached. */
static uint32_t lowest_edge(const hd_graph *graph, hd_side side, uint32_t extremum)
{
    uint32_t first = graph->extrema[side].edge[extremum], lowest = first;
    for (uint32_t edge = first; edge != HD_NONE; edge = hd_edge_onward(graph, edge, first))
        lowest = edge < lowest ? edge : lowest;
    return lowest;
}

/* The ids of the edges round a node, anticlockwise. */
static void write_ring(const hd_network_export *to, hd_json_stream *json, hd_node node)
{
    hd_json_open_array(json, "edges", HD_JSON_SPACED);
    if (node.kind == HD_PASS) {
        uint32_t first_id = hd_edge_id(&to->nodes, EDGES_OF_PASS * node.index);
        for (uint32_t k = 0; k < EDGES_OF_PASS; k++)
            hd_json_put_whole(json, NULL, first_id + k);
    } else {
        uint32_t first = lowest_edge(to->graph, (hd_side)node.kind, node.index);
        for (uint32_t edge = first; edge != HD_NONE; edge = hd_edge_onward(to->graph, edge, first))
            hd_json_put_whole(json, NULL, hd_edge_id(&to->nodes, edge));
    }
    hd_json_close(json);
}

static void write_nodes(const hd_network_export *to, hd_json_stream *json, bool with_edges)
{
    hd_json_open_array(json, "nodes", HD_JSON_LINES);
    for (uint32_t id = 0; id < to->nodes.count; id++) {
        hd_node node = hd_node_at(&to->nodes, id);
        hd_json_open_object(json, NULL);
        hd_json_put_whole(json, "id", id);
        hd_json_put_word(json, "kind", hd_node_kinds[node.kind]);
        write_place(json, hd_node_position(to->graph, node), node.z);
        hd_json_put_bool(json, "virtual", node.point == HD_NONE);
        if (with_edges)
            write_ring(to, json, node);
        hd_json_close(json);
    }
    hd_json_close(json);
}

/* Lines repeat the same few coordinates, so each is formatted once. */
typedef struct {
    hd_json_stream *json;
    hd_paths paths;
    hd_json_numeral *columns, *rows;
} line_writer;

static void write_point(const hd_network_export *to, const line_writer *lines, uint32_t point)
{
    hd_json_open_array(lines->json, NULL, HD_JSON_TIGHT);
    hd_json_put_numeral(lines->json, NULL, &lines->columns[point % to->graph->nx]);
    hd_json_put_numeral(lines->json, NULL, &lines->rows[point / to->graph->nx]);
    hd_json_close(lines->json);
}

static hd_status write_edges(const hd_network_export *to, line_writer *lines)
{
    const hd_nodes *nodes = &to->nodes;
    hd_json_stream *json = lines->json;
    hd_json_open_array(json, "edges", HD_JSON_LINES);
    for (uint32_t id = 0; id < hd_edge_count(nodes); id++) {
        uint32_t edge = hd_edge_at(nodes, id);
        hd_status status = hd_paths_line(to->job, &lines->paths, edge);
        if (status != HD_OK)
            return status;
        hd_json_open_object(json, NULL);
        hd_json_put_whole(json, "id", id);
        hd_json_put_whole(json, "pass", nodes->first_pass + id / EDGES_OF_PASS);
        hd_json_put_whole(json, "to", hd_node_at_end(nodes, edge));
        hd_json_put_word(json, "kind", hd_edge_kinds[hd_edge_side(edge)]);
        hd_json_put_real(json, "weight", hd_edge_weight(to->graph, edge), HD_JSON_EXACT_DIGITS);
        hd_json_open_array(json, "line", HD_JSON_TIGHT);
        for (size_t i = 0; i < lines->paths.path.count; i++) {
            hd_place place = lines->paths.path.places[i];
            if (hd_is_in_cell(place))
                write_position(json, hd_place_position(to->graph, place));
            else
                write_point(to, lines, place.point);
        }
        hd_json_close(json);
        hd_json_close(json);
    }
    hd_json_close(json);
    return HD_OK;
}

/* The points at which lines of one kind merge, each once, in the order of the map. */
static hd_status write_merges(const hd_network_export *to, line_writer *lines, hd_side side)
{
    size_t n = to->graph->nx * to->graph->ny;
    bool *merge_at = hd_alloc_zero(n, sizeof *merge_at), merges = false;
    hd_status status = merge_at ? HD_OK : hd_no_memory(to->job);
    const hd_path *path = &lines->paths.path;
    for (uint32_t id = side; id < hd_edge_count(&to->nodes) && status == HD_OK; id += 2) {
        status = hd_paths_stretch(to->job, &lines->paths, hd_edge_at(&to->nodes, id), &merges);
        if (status == HD_OK && merges)
            merge_at[path->places[path->count - 1].point] = true;
    }
    /* A line that runs into a pass ends at a node already. */
    for (uint32_t id = to->nodes.first_pass; id < to->nodes.first_peak && status == HD_OK; id++)
        if (hd_node_at(&to->nodes, id).point != HD_NONE &&
            !hd_pass_is_in_cell(to->graph, to->nodes.index[id]))
            merge_at[hd_node_at(&to->nodes, id).point] = false;
    hd_json_open_array(lines->json, side == HD_DALES ? "confluences" : "junctions", HD_JSON_LINES);
    for (uint32_t point = 0; point < n && status == HD_OK; point++)
        if (merge_at[point])
            write_point(to, lines, point);
    hd_json_close(lines->json);
    free(merge_at);
    return status;
}

static hd_status write_lines(const hd_network_export *to, hd_json_stream *json)
{
    const hd_graph *graph = to->graph;
    line_writer lines = {json, .columns = hd_alloc(graph->nx + graph->ny, sizeof(hd_json_numeral))};
    if (!lines.columns)
        return hd_no_memory(to->job);
    lines.rows = lines.columns + graph->nx;
    for (uint32_t x = 0, last = graph->nx - 1; x <= last; x++)
        lines.columns[x] = hd_json_numeral_of(hd_graph_x(graph, x), HD_JSON_POSITION_DIGITS);
    for (uint32_t y = 0; y < graph->ny; y++)
        lines.rows[y] =
            hd_json_numeral_of(hd_graph_y(graph, y * graph->nx), HD_JSON_POSITION_DIGITS);
    hd_status status = hd_paths_start(to->job, graph, &lines.paths);
    if (status == HD_OK)
        status = write_edges(to, &lines);
    for (hd_side side = HD_DALES; side <= HD_HILLS && status == HD_OK; side++)
        status = write_merges(to, &lines, side);
    hd_paths_clear(&lines.paths);
    free(lines.columns);
    return status;
}

/* A cell's edges go anticlockwise round it: course, course, ridge, ridge. */
static void write_cells(const hd_network_export *to, hd_json_stream *json)
{
    const hd_nodes *nodes = &to->nodes;
    hd_json_open_array(json, "cells", HD_JSON_LINES);
    for (uint32_t id = 0; id < hd_edge_count(nodes); id += 2) {
        uint32_t course = hd_edge_at(nodes, id), ridge = hd_edge_turned(course, 1);
        HD_ASSERT(hd_edge_side(course) == HD_DALES && hd_edge_id(nodes, ridge) == id + 1);
        hd_json_open_object(json, NULL);
        hd_json_put_whole(json, "pit", hd_node_at_end(nodes, course));
        hd_json_put_whole(json, "peak", hd_node_at_end(nodes, ridge));
        hd_json_open_array(json, "edges", HD_JSON_SPACED);
        hd_json_put_whole(json, NULL, id);
        hd_json_put_whole(json, NULL, hd_edge_id(nodes, hd_edge_before(to->graph, course)));
        hd_json_put_whole(json, NULL, hd_edge_id(nodes, to->graph->next[ridge]));
        hd_json_put_whole(json, NULL, id + 1);
        hd_json_close(json);
        hd_json_close(json);
    }
    hd_json_close(json);
}

/* Each edge of an extremum leads to a pass, whose other two lines are part of the outline. */
static void write_outlines(const hd_network_export *to, hd_json_stream *json, hd_side side)
{
    const hd_nodes *nodes = &to->nodes;
    uint32_t first_id = side == HD_DALES ? 0 : nodes->first_peak;
    uint32_t end_id = side == HD_DALES ? nodes->first_pass - 1 : nodes->count;
    hd_json_open_array(json, side == HD_DALES ? "dales" : "hills", HD_JSON_LINES);
    for (uint32_t id = first_id; id < end_id; id++) {
        hd_json_open_object(json, NULL);
        hd_json_put_whole(json, hd_node_kinds[side], id);
        hd_json_open_array(json, "outline", HD_JSON_SPACED);
        uint32_t first = lowest_edge(to->graph, side, nodes->index[id]);
        for (uint32_t edge = first; edge != HD_NONE;
             edge = hd_edge_onward(to->graph, edge, first)) {
            hd_json_put_whole(json, NULL, hd_edge_id(nodes, hd_edge_turned(edge, 1)));
            hd_json_put_whole(json, NULL, hd_edge_id(nodes, hd_edge_turned(edge, 3)));
        }
        hd_json_close(json);
        hd_json_close(json);
    }
    hd_json_close(json);
}

static void write_contours(hd_json_stream *json, const hd_contours *contours)
{
    hd_json_open_array(json, "contours", HD_JSON_LINES);
    for (size_t k = 0; k < contours->count; k++) {
        hd_contour contour = contours->items[k];
        hd_json_open_object(json, NULL);
        hd_json_put_real(json, "z", contour.z, HD_JSON_POSITION_DIGITS);
        hd_json_put_bool(json, "closed", contour.is_closed);
        hd_json_open_array(json, "line", HD_JSON_TIGHT);
        for (size_t i = 0; i < contour.count; i++)
            write_position(json, contours->vertices[contour.first + i]);
        hd_json_close(json);
        hd_json_close(json);
    }
    hd_json_close(json);
}

/* `contours` may be NULL. */
static hd_status write_network(const hd_network_export *to, const hd_contours *contours)
{
    json_t *summary;
    hd_json_stream json;
    hd_status status = hd_network_summary(to, "hilldale.network/1", &summary);
    if (status == HD_OK)
        status = hd_json_start(to->job, &json, to->out, summary);
    if (status != HD_OK)
        return status;
    write_nodes(to, &json, true);
    status = write_lines(to, &json);
    if (status != HD_OK)
        return status;
    write_outlines(to, &json, HD_HILLS);
    write_outlines(to, &json, HD_DALES);
    write_cells(to, &json);
    if (contours)
        write_contours(&json, contours);
    hd_json_finish(&json);
    return HD_OK;
}

hd_status hd_write_network_json(const hd_network_export *to)
{
    if (!hd_settings_has(to->network->settings, "contour"))
        return write_network(to, NULL);
    hd_contours contours = {0};
    hd_status status = hd_network_contours(to, &contours);
    if (status == HD_OK)
        status = write_network(to, &contours);
    hd_contours_clear(&contours);
    return status;
}

static hd_status start_document(const hd_network_export *to, hd_json_stream *json,
                                const char *schema)
{
    json_t *record;
    hd_status status = hd_network_record(to, schema, &record);
    return status == HD_OK ? hd_json_start(to->job, json, to->out, record) : status;
}

hd_status hd_write_change_tree(const hd_network_export *to)
{
    hd_arc *arcs;
    hd_json_stream json;
    hd_status status = start_document(to, &json, "hilldale.change-tree/1");
    if (status == HD_OK)
        status = hd_change_tree(to->job, &to->nodes, &arcs);
    if (status != HD_OK)
        return status;
    write_nodes(to, &json, false);
    hd_json_open_array(&json, "arcs", HD_JSON_LINES);
    for (uint32_t k = 0; k + 1 < to->nodes.count; k++) {
        hd_json_open_object(&json, NULL);
        hd_json_put_whole(&json, "low", arcs[k].low);
        hd_json_put_whole(&json, "high", arcs[k].high);
        hd_json_close(&json);
    }
    hd_json_close(&json);
    hd_json_finish(&json);
    free(arcs);
    return HD_OK;
}

/* Refinements are numbered from coarse to fine, against the order of contraction. */
static void write_refinements(const hd_network_export *to, hd_json_stream *json)
{
    const hd_graph *graph = to->graph;
    size_t count = to->network->made.count;
    hd_json_open_array(json, "refinements", HD_JSON_LINES);
    for (size_t id = 0; id < count; id++) {
        const hd_refinement *item = &to->network->made.items[count - 1 - id];
        const hd_extrema *extrema = &graph->extrema[hd_edge_side(item->edge)];
        uint32_t extremum = graph->end[item->edge], pass = item->edge / EDGES_OF_PASS;
        hd_json_open_object(json, NULL);
        hd_json_put_whole(json, "id", id);
        hd_json_put_real(json, "level", item->level, HD_JSON_EXACT_DIGITS);
        hd_json_put_word(json, "kind", hd_node_kinds[hd_edge_side(item->edge)]);
        write_place(json, hd_point_position(graph, extrema->point[extremum]), extrema->z[extremum]);
        hd_json_open_object(json, "pass");
        write_place(json, hd_pass_position(graph, pass), graph->passes.z[pass]);
        hd_json_close(json);
        hd_json_close(json);
    }
    hd_json_close(json);
}

static void write_dependencies(hd_json_stream *json, const hd_dependencies *dependencies,
                               size_t refinements)
{
    hd_json_open_array(json, "dependencies", HD_JSON_LINES);
    for (size_t i = 0; i < dependencies->count; i++) {
        hd_dependency item = dependencies->items[dependencies->count - 1 - i];
        HD_ASSERT(item.needer < refinements && item.needed < refinements);
        hd_json_open_object(json, NULL);
        hd_json_put_whole(json, "refinement", refinements - 1 - item.needer);
        hd_json_put_whole(json, "needs", refinements - 1 - item.needed);
        hd_json_close(json);
    }
    hd_json_close(json);
}

hd_status hd_write_refinements(const hd_network_export *to)
{
    hd_graph *copy = NULL;
    hd_dependencies dependencies = {0};
    hd_json_stream json;
    hd_status status = start_document(to, &json, "hilldale.refinements/1");
    if (status == HD_OK)
        status = hd_graph_copy(to->job, to->graph, &copy);
    if (status == HD_OK)
        status = hd_dependencies_find(to->job, copy, &to->network->made, &dependencies);
    if (status == HD_OK) {
        write_refinements(to, &json);
        write_dependencies(&json, &dependencies, to->network->made.count);
        hd_json_finish(&json);
    }
    free(dependencies.items);
    hd_graph_free(copy);
    return status;
}
