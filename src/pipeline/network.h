/* A surface network as the public API holds it, and as the exports and figures read it. */
#ifndef HD_PIPELINE_NETWORK_H
#define HD_PIPELINE_NETWORK_H

#include "io/bytes.h"
#include "pipeline/result.h"

struct hd_network {
    hd_graph *graph;     /* contracted as the settings say */
    hd_refinements made; /* which undo that */
    double sz;

    /* How the full graph was obtained: from a map, or as a network file's JSON says. */
    hd_result *origin;
    char *record;

    /* How it was contracted. */
    hd_settings *settings;
    hd_network_options options;
    hd_contour_options contours; /* for the exports */
    bool has_detail;
    hd_notes steps;
    hd_doubts doubts;
    double extraction_seconds, contraction_seconds;
};

/* One of these gives the full graph. */
typedef struct {
    const hd_map *map;
    const hd_network *level;
    hd_bytes file;
} hd_graph_source;

/* All stages of a network. It takes the job's notes. */
hd_status hd_network_make(hd_job *job, hd_graph_source from, const hd_settings *settings,
                          hd_config *config, hd_network **out);

static inline bool hd_network_is_iso(const hd_network *network)
{
    return network->options.importance == HD_LEAST_WEIGHT && !network->has_detail &&
           network->options.removal_count == 0;
}

/* The hills and dales of a network that was built from a map. The caller clears them. */
hd_status hd_network_motifs(hd_job *job, const hd_network *network, hd_motifs motifs[2]);

/* Whether a setting acts on the graph, and so applies to a network file too. */
bool hd_setting_acts_on_graph(const hd_setting *row, const hd_setting_group *group);

#endif
