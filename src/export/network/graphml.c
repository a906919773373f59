/* GraphML, in SI units. What a virtual node lacks is left out. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "export/network/writers.h"

/* JSON in ASCII has no other character that XML minds. */
static void write_escaped(hd_output *out, const char *json)
{
    while (*json) {
        size_t plain = strcspn(json, "<>&");
        hd_output_write(out, json, plain);
        json += plain;
        if (*json)
            hd_output_format(out, "&#%d;", *json++);
    }
}

static void write_keys(hd_output *out)
{
    static const char *const keys[][4] = {
        {"record", "graph", "record", "string"},
        {"node", "node", "kind", "string"},
        {"virtual", "node", "virtual", "boolean"},
        {"x", "node", "x", "double"},
        {"y", "node", "y", "double"},
        {"z", "node", "z", "double"},
        {"edge", "edge", "kind", "string"},
        {"weight", "edge", "weight", "double"},
    };
    for (size_t i = 0; i < HD_COUNT(keys); i++)
        hd_output_format(out, "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n",
                         keys[i][0], keys[i][1], keys[i][2], keys[i][3]);
}

static void write_number(hd_output *out, const char *key, double value)
{
    if (isfinite(value))
        hd_output_format(out, "<data key=\"%s\">%s</data>", key, hd_exact(value).text);
}

static void write_graph(const hd_network_export *to)
{
    const hd_nodes *nodes = &to->nodes;
    for (uint32_t id = 0; id < nodes->count; id++) {
        hd_node node = hd_node_at(nodes, id);
        hd_output_format(to->out,
                         "    <node id=\"%u\"><data key=\"node\">%s</data>"
                         "<data key=\"virtual\">%s</data>",
                         id, hd_node_kinds[node.kind], node.point == HD_NONE ? "true" : "false");
        if (node.point != HD_NONE) {
            write_number(to->out, "x", hd_node_position(to->graph, node).x);
            write_number(to->out, "y", hd_node_position(to->graph, node).y);
            write_number(to->out, "z", node.z);
        }
        hd_output_text(to->out, "</node>\n");
    }
    for (uint32_t id = 0; id < hd_edge_count(nodes); id++) {
        uint32_t edge = hd_edge_at(nodes, id);
        hd_output_format(
            to->out,
            "    <edge id=\"e%u\" source=\"%u\" target=\"%u\"><data key=\"edge\">%s</data>", id,
            nodes->first_pass + hd_edge_pass(id), hd_node_at_end(nodes, edge),
            hd_edge_kinds[hd_edge_side(edge)]);
        write_number(to->out, "weight", hd_edge_weight(to->graph, edge));
        hd_output_text(to->out, "</edge>\n");
    }
}

hd_status hd_write_graphml(const hd_network_export *to)
{
    json_t *record;
    hd_status status = hd_network_record(to, HD_SUMMARY_SCHEMA, &record);
    if (status != HD_OK)
        return status;
    char *json = hd_json_dump(record, JSON_ENSURE_ASCII);
    if (!json)
        return hd_no_memory(to->job);
    hd_output_text(to->out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                            "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    write_keys(to->out);
    hd_output_text(to->out, "  <graph edgedefault=\"undirected\">\n    <data key=\"record\">");
    write_escaped(to->out, json);
    hd_output_text(to->out, "</data>\n");
    write_graph(to);
    hd_output_text(to->out, "  </graph>\n</graphml>\n");
    free(json);
    return HD_OK;
}
