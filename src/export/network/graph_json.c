/* The network, its change tree and its refinements as JSON. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "export/network/writers.h"
#include "network/change_tree.h"
#include "network/hierarchy.h"
#include "network/paths.h"

char *hd_json_dump(json_t *document, size_t flags)
{
    size_t size = json_dumpb(document, NULL, 0, flags);
    char *text = size > 0 ? hd_alloc_zero(size + 1, 1) : NULL;
    bool whole = text && json_dumpb(document, text, size, flags) == size;
    json_decref(document);
    if (whole)
        return text;
    free(text);
    return NULL;
}

hd_status hd_json_open(hd_job *job, hd_output *out, json_t *object)
{
    char *text = hd_json_dump(object, JSON_INDENT(2));
    if (!text)
        return hd_no_memory(job);
    hd_output_write(out, text, strlen(text) - strlen("\n}"));
    free(text);
    return HD_OK;
}

static void write_place(hd_output *out, const hd_graph *graph, uint32_t point, double z)
{
    if (point == HD_NONE)
        hd_output_text(out, "\"x\": null, \"y\": null, \"z\": null");
    else
        hd_output_format(out, "\"x\": %.15g, \"y\": %.15g, \"z\": %.17g", hd_graph_x(graph, point),
                         hd_graph_y(graph, point), z);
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
static void write_ring(const hd_network_export *to, hd_node node)
{
    if (node.kind == HD_PASS) {
        uint32_t id = hd_edge_id(&to->nodes, 4 * node.index);
        hd_output_format(to->out, "%u, %u, %u, %u", id, id + 1, id + 2, id + 3);
        return;
    }
    uint32_t first = lowest_edge(to->graph, (hd_side)node.kind, node.index);
    for (uint32_t edge = first; edge != HD_NONE; edge = hd_edge_onward(to->graph, edge, first))
        hd_output_format(to->out, "%s%u", edge == first ? "" : ", ", hd_edge_id(&to->nodes, edge));
}

static void write_nodes(const hd_network_export *to, bool with_edges)
{
    hd_output_text(to->out, ",\n  \"nodes\": [");
    for (uint32_t id = 0; id < to->nodes.count; id++) {
        hd_node node = hd_node_at(&to->nodes, id);
        hd_json_item(to->out, id);
        hd_output_format(to->out, "{\"id\": %u, \"kind\": \"%s\", ", id, hd_node_kinds[node.kind]);
        write_place(to->out, to->graph, node.point, node.z);
        hd_output_text(to->out,
                       node.point == HD_NONE ? ", \"virtual\": true" : ", \"virtual\": false");
        if (with_edges) {
            hd_output_text(to->out, ", \"edges\": [");
            write_ring(to, node);
        }
        hd_output_text(to->out, with_edges ? "]}" : "}");
    }
    hd_output_text(to->out, "\n  ]");
}

/* Lines repeat the same few coordinates, so each is formatted once. */
typedef struct {
    hd_paths paths;
    hd_short_text *columns, *rows;
} line_writer;

static void write_point(const hd_network_export *to, const line_writer *lines, uint32_t point)
{
    hd_output_text(to->out, lines->columns[point % to->graph->nx].text);
    hd_output_text(to->out, lines->rows[point / to->graph->nx].text);
}

static hd_status write_edges(const hd_network_export *to, line_writer *lines)
{
    const hd_nodes *nodes = &to->nodes;
    hd_output_text(to->out, ",\n  \"edges\": [");
    for (uint32_t id = 0; id < hd_edge_count(nodes); id++) {
        uint32_t edge = hd_edge_at(nodes, id);
        hd_status status = hd_paths_line(to->job, &lines->paths, edge);
        if (status != HD_OK)
            return status;
        hd_json_item(to->out, id);
        hd_output_format(to->out,
                         "{\"id\": %u, \"pass\": %u, \"to\": %u, \"kind\": \"%s\", \"weight\": %s, "
                         "\"line\": [",
                         id, nodes->first_pass + id / 4, hd_node_at_end(nodes, edge),
                         hd_edge_kinds[hd_edge_side(edge)],
                         hd_number_or_word(hd_edge_weight(to->graph, edge), "null").text);
        for (size_t i = 0; i < lines->paths.path.count; i++) {
            hd_output_text(to->out, i > 0 ? "," : "");
            write_point(to, lines, lines->paths.path.places[i].point);
        }
        hd_output_text(to->out, "]}");
    }
    hd_output_text(to->out, "\n  ]");
    return HD_OK;
}

/* The points at which lines of one kind merge, each once, in the order of the map. */
static hd_status write_merges(const hd_network_export *to, line_writer *lines, hd_side side)
{
    size_t n = to->graph->nx * to->graph->ny, written = 0;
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
        if (hd_node_at(&to->nodes, id).point != HD_NONE)
            merge_at[hd_node_at(&to->nodes, id).point] = false;
    hd_output_text(to->out, side == HD_DALES ? ",\n  \"confluences\": [" : ",\n  \"junctions\": [");
    for (uint32_t point = 0; point < n && status == HD_OK; point++) {
        if (merge_at[point]) {
            hd_json_item(to->out, written++);
            write_point(to, lines, point);
        }
    }
    hd_output_text(to->out, "\n  ]");
    free(merge_at);
    return status;
}

static hd_status write_lines(const hd_network_export *to)
{
    const hd_graph *graph = to->graph;
    line_writer lines = {.columns = hd_alloc(graph->nx + graph->ny, sizeof(hd_short_text))};
    if (!lines.columns)
        return hd_no_memory(to->job);
    lines.rows = lines.columns + graph->nx;
    for (uint32_t x = 0; x < graph->nx; x++)
        hd_format(lines.columns[x].text, sizeof(hd_short_text), "[%.15g,", hd_graph_x(graph, x));
    for (uint32_t y = 0; y < graph->ny; y++)
        hd_format(lines.rows[y].text, sizeof(hd_short_text), "%.15g]",
                  hd_graph_y(graph, y * graph->nx));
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
static void write_cells(const hd_network_export *to)
{
    const hd_nodes *nodes = &to->nodes;
    hd_output_text(to->out, ",\n  \"cells\": [");
    for (uint32_t id = 0; id < hd_edge_count(nodes); id += 2) {
        uint32_t course = hd_edge_at(nodes, id), ridge = hd_edge_turned(course, 1);
        hd_json_item(to->out, id);
        hd_output_format(to->out, "{\"pit\": %u, \"peak\": %u, \"edges\": [%u, %u, %u, %u]}",
                         hd_node_at_end(nodes, course), hd_node_at_end(nodes, ridge), id,
                         hd_edge_id(nodes, hd_edge_before(to->graph, course)),
                         hd_edge_id(nodes, to->graph->next[ridge]), id + 1);
    }
    hd_output_text(to->out, "\n  ]");
}

/* Each edge of an extremum leads to a pass, whose other two lines are part of the outline. */
static void write_outlines(const hd_network_export *to, hd_side side)
{
    const hd_nodes *nodes = &to->nodes;
    uint32_t first_id = side == HD_DALES ? 0 : nodes->first_peak;
    uint32_t end_id = side == HD_DALES ? nodes->first_pass - 1 : nodes->count;
    hd_output_text(to->out, side == HD_DALES ? ",\n  \"dales\": [" : ",\n  \"hills\": [");
    for (uint32_t id = first_id; id < end_id; id++) {
        hd_json_item(to->out, id - first_id);
        hd_output_format(to->out, "{\"%s\": %u, \"outline\": [", hd_node_kinds[side], id);
        uint32_t first = lowest_edge(to->graph, side, nodes->index[id]);
        for (uint32_t edge = first; edge != HD_NONE; edge = hd_edge_onward(to->graph, edge, first))
            hd_output_format(to->out, "%s%u, %u", edge == first ? "" : ", ",
                             hd_edge_id(nodes, hd_edge_turned(edge, 1)),
                             hd_edge_id(nodes, hd_edge_turned(edge, 3)));
        hd_output_text(to->out, "]}");
    }
    hd_output_text(to->out, "\n  ]");
}

hd_status hd_write_network_json(const hd_network_export *to)
{
    json_t *summary;
    hd_status status = hd_network_summary(to, "hilldale.network/1", &summary);
    if (status != HD_OK || (status = hd_json_open(to->job, to->out, summary)) != HD_OK)
        return status;
    write_nodes(to, true);
    status = write_lines(to);
    write_outlines(to, HD_HILLS);
    write_outlines(to, HD_DALES);
    write_cells(to);
    hd_output_text(to->out, "\n}\n");
    return status;
}

static hd_status open_document(const hd_network_export *to, const char *schema)
{
    json_t *record;
    hd_status status = hd_network_record(to, schema, &record);
    return status == HD_OK ? hd_json_open(to->job, to->out, record) : status;
}

hd_status hd_write_change_tree(const hd_network_export *to)
{
    hd_arc *arcs;
    hd_status status = open_document(to, "hilldale.change-tree/1");
    if (status != HD_OK || (status = hd_change_tree(to->job, &to->nodes, &arcs)) != HD_OK)
        return status;
    write_nodes(to, false);
    hd_output_text(to->out, ",\n  \"arcs\": [");
    for (uint32_t k = 0; k + 1 < to->nodes.count; k++) {
        hd_json_item(to->out, k);
        hd_output_format(to->out, "{\"low\": %u, \"high\": %u}", arcs[k].low, arcs[k].high);
    }
    hd_output_text(to->out, "\n  ]\n}\n");
    free(arcs);
    return HD_OK;
}

/* Refinements are numbered from coarse to fine, against the order of contraction. */
static void write_refinements(const hd_network_export *to, const hd_dependencies *dependencies)
{
    const hd_graph *graph = to->graph;
    size_t count = to->network->made.count;
    hd_output_text(to->out, ",\n  \"refinements\": [");
    for (size_t id = 0; id < count; id++) {
        const hd_refinement *item = &to->network->made.items[count - 1 - id];
        const hd_extrema *extrema = &graph->extrema[hd_edge_side(item->edge)];
        uint32_t extremum = graph->end[item->edge], pass = item->edge / 4;
        hd_json_item(to->out, id);
        hd_output_format(to->out, "{\"id\": %zu, \"level\": %.17g, \"kind\": \"%s\", ", id,
                         item->level, hd_node_kinds[hd_edge_side(item->edge)]);
        write_place(to->out, graph, extrema->point[extremum], extrema->z[extremum]);
        hd_output_text(to->out, ", \"pass\": {");
        write_place(to->out, graph, graph->passes.point[pass], graph->passes.z[pass]);
        hd_output_text(to->out, "}}");
    }
    hd_output_text(to->out, "\n  ],\n  \"dependencies\": [");
    for (size_t i = 0; i < dependencies->count; i++) {
        hd_dependency item = dependencies->items[dependencies->count - 1 - i];
        hd_json_item(to->out, i);
        hd_output_format(to->out, "{\"refinement\": %zu, \"needs\": %zu}", count - 1 - item.needer,
                         count - 1 - item.needed);
    }
    hd_output_text(to->out, "\n  ]\n}\n");
}

hd_status hd_write_refinements(const hd_network_export *to)
{
    hd_graph *copy = NULL;
    hd_dependencies dependencies = {0};
    hd_status status = open_document(to, "hilldale.refinements/1");
    if (status == HD_OK)
        status = hd_graph_copy(to->job, to->graph, &copy);
    if (status == HD_OK)
        status = hd_dependencies_find(to->job, copy, &to->network->made, &dependencies);
    if (status == HD_OK)
        write_refinements(to, &dependencies);
    free(dependencies.items);
    hd_graph_free(copy);
    return status;
}
