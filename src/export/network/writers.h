/* The formats in which a network is written. Large arrays are streamed, one item a line. */
#ifndef HD_EXPORT_NETWORK_WRITERS_H
#define HD_EXPORT_NETWORK_WRITERS_H

#include "export/json.h"
#include "geometry/contours/contours.h"
#include "network/nodes.h"
#include "pipeline/network.h"

#define HD_SUMMARY_SCHEMA "hilldale.network-summary/1"

typedef struct {
    hd_job *job;
    hd_output *out;
    const hd_network *network;
    const hd_graph *graph;
    hd_nodes nodes;
} hd_network_export;

typedef hd_status hd_network_writer(const hd_network_export *to);
hd_network_writer hd_write_network_text, hd_write_network_summary, hd_write_network_json,
    hd_write_change_tree, hd_write_refinements, hd_write_graphml, hd_write_motif_table,
    hd_write_hill_labels, hd_write_dale_labels, hd_write_contour_table, hd_write_network_file;

/* At the heights of the network's settings. The caller clears them, also after a failure. */
hd_status hd_network_contours(const hd_network_export *to, hd_contours *contours);

/* Schema, software, input, settings, processing and doubts, for the full graph. */
json_t *hd_full_network_record(const hd_network *network);

/* The same after the contraction, with the counts. */
hd_status hd_network_record(const hd_network_export *to, const char *schema, json_t **record);

/* The same with the measures. */
hd_status hd_network_summary(const hd_network_export *to, const char *schema, json_t **summary);

/* A number that reads back exactly, or `undefined` if it is not finite. */
hd_short_text hd_number_or_word(double value, const char *undefined);

extern const char *const hd_node_kinds[3], *const hd_edge_kinds[2];

#endif
