#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "export/network/network.h"
#include "export/network/writers.h"
#include "network/hierarchy.h"
#include "network/store.h"

const char *const hd_node_kinds[3] = {[HD_PIT] = "pit", [HD_PEAK] = "peak", [HD_PASS] = "pass"};
const char *const hd_edge_kinds[2] = {[HD_DALES] = "course", [HD_HILLS] = "ridge"};

hd_short_text hd_number_or_word(double value, const char *undefined)
{
    hd_short_text shown;
    if (isfinite(value))
        hd_format(shown.text, sizeof shown.text, "%.17g", value);
    else
        hd_format(shown.text, sizeof shown.text, "%s", undefined);
    return shown;
}

hd_status hd_write_network_file(const hd_network_export *to)
{
    json_t *record = hd_full_network_record(to->network);
    hd_stored_network stored = {NULL, to->network->sz, hd_json_dump(record, JSON_COMPACT)};
    hd_status status =
        stored.record ? hd_graph_copy(to->job, to->graph, &stored.graph) : hd_no_memory(to->job);
    if (status == HD_OK) {
        hd_refine_fully(stored.graph, &to->network->made);
        status = hd_store_write(to->job, to->out, &stored);
    }
    hd_graph_free(stored.graph);
    free(stored.record);
    return status;
}

static hd_status write_with(hd_job *job, const hd_network *network, hd_network_writer *writer,
                            hd_kind kind, const char *path)
{
    hd_output out;
    hd_network_export to = {job, &out, network, network->graph, {0}};
    hd_status status = hd_output_open(job, path, kind, &out);
    if (status != HD_OK)
        return status;
    status = hd_nodes_number(job, network->graph, &to.nodes);
    if (status == HD_OK)
        status = writer(&to);
    hd_nodes_clear(&to.nodes);
    return hd_output_close(job, &out, status);
}

hd_status hd_export_network(hd_job *job, const hd_network *network, const char *format,
                            const char *path)
{
    static const struct {
        const char *name;
        hd_network_writer *writer;
        hd_kind kind;
    } formats[] = {
        {"text", hd_write_network_text, HD_KIND_TEXT},
        {"summary", hd_write_network_summary, HD_KIND_JSON},
        {"json", hd_write_network_json, HD_KIND_JSON},
        {"tree", hd_write_change_tree, HD_KIND_JSON},
        {"refinements", hd_write_refinements, HD_KIND_JSON},
        {"graphml", hd_write_graphml, HD_KIND_GRAPHML},
        {"csv", hd_write_motif_table, HD_KIND_TABLE},
        {"hill-labels", hd_write_hill_labels, HD_KIND_LABELS},
        {"dale-labels", hd_write_dale_labels, HD_KIND_LABELS},
        {"contour-lines", hd_write_contour_table, HD_KIND_TABLE},
        {"save", hd_write_network_file, HD_KIND_NETWORK},
    };
    for (size_t i = 0; i < HD_COUNT(formats); i++)
        if (strcmp(format, formats[i].name) == 0)
            return write_with(job, network, formats[i].writer, formats[i].kind, path);
    return hd_fail(job, HD_EINVAL, "a network has no format '%.200s'", format);
}
