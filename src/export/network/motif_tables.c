/* Hills and dales as a table and as label maps. Both name a motif by the id of its node. */
#include <string.h>

#include "base/memory.h"
#include "export/csv.h"
#include "export/network/writers.h"

static void write_row(const hd_network_export *to, const hd_csv *csv, hd_side side,
                      uint32_t extremum, const hd_feature *feature)
{
    const hd_graph *graph = to->graph;
    uint32_t first = graph->extrema[side].edge[extremum], degree = 0;
    for (uint32_t edge = first; edge != HD_NONE; edge = hd_edge_onward(graph, edge, first))
        degree++;
    hd_csv_format(csv, "%s,%u,%.15g,%.15g", side == HD_DALES ? "dale" : "hill",
                  to->nodes.id[side][extremum], hd_graph_x(graph, feature->point),
                  hd_graph_y(graph, feature->point));
    double numbers[] = {feature->height,       graph->extrema[side].wolf[extremum],
                        feature->local_height, feature->area,
                        feature->volume,       feature->curvature};
    for (size_t i = 0; i < HD_COUNT(numbers); i++)
        hd_csv_format(csv, ",%s", hd_number_or_word(numbers[i], "").text);
    hd_csv_format(csv, ",%d,%u\n", feature->touches_border, degree);
}

hd_status hd_write_motif_table(const hd_network_export *to)
{
    hd_motifs motifs[2] = {{0}};
    hd_feature *features[2] = {NULL, NULL};
    hd_status status = hd_network_motifs(to->job, to->network, motifs);
    if (status == HD_OK)
        status = hd_features_measure(to->job, to->network->origin->surface.segmentation, motifs,
                                     HD_BORDER_VIRTUAL_PIT, features);
    hd_csv csv = {0};
    if (status == HD_OK) {
        csv = hd_csv_start(to->out, hd_wants_semicolons(to->network->settings));
        hd_csv_put(&csv, "kind,id,x [m],y [m],z [m],wolf_height [m],local_height [m],"
                         "area [m2],volume [m3],curvature [1/m],touches_border,degree\n");
    }
    for (int side = HD_HILLS; side >= HD_DALES; side--) {
        for (uint32_t motif = 0; status == HD_OK && motif < motifs[side].count; motif++)
            write_row(to, &csv, (hd_side)side, motifs[side].basin[motif], &features[side][motif]);
        hd_motifs_clear(&motifs[side]);
        free(features[side]);
    }
    return status;
}

static void write_label_rows(const hd_network_export *to, const hd_motifs *motifs)
{
    hd_csv csv = hd_csv_start(to->out, hd_wants_semicolons(to->network->settings));
    size_t nx = to->graph->nx;
    uint32_t shown = HD_NONE;
    char text[16] = "-1";
    for (size_t i = 0; i < nx * to->graph->ny; i++) {
        uint32_t label = hd_motif_at(motifs, i);
        if (label != shown)
            hd_format(text, sizeof text, "%ld",
                      label == HD_NONE ? -1
                                       : (long)to->nodes.id[motifs->side][motifs->basin[label]]);
        shown = label;
        hd_output_text(to->out, text);
        hd_csv_put(&csv, (i + 1) % nx ? "," : "\n");
    }
}

static hd_status write_labels(const hd_network_export *to, hd_side side)
{
    hd_motifs motifs[2] = {{0}};
    hd_status status = hd_network_motifs(to->job, to->network, motifs);
    if (status == HD_OK)
        write_label_rows(to, &motifs[side]);
    hd_motifs_clear(&motifs[HD_DALES]);
    hd_motifs_clear(&motifs[HD_HILLS]);
    return status;
}

hd_status hd_write_hill_labels(const hd_network_export *to)
{
    return write_labels(to, HD_HILLS);
}

hd_status hd_write_dale_labels(const hd_network_export *to)
{
    return write_labels(to, HD_DALES);
}
