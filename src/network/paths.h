/* The lines of a contracted network. An edge that changed hands runs on from its old extremum,
   over the passes that were removed, to its new one, so it still bounds the real motifs. */
#ifndef HD_NETWORK_PATHS_H
#define HD_NETWORK_PATHS_H

#include "network/graph.h"

typedef struct {
    hd_place *places;
    size_t count, capacity;
} hd_path;

typedef struct {
    const hd_graph *graph;
    /* By side and absorbed extremum: its edge to the removed pass that leads towards the
       extremum that now stands for it. */
    uint32_t *way[2];
    uint8_t *seen[2]; /* by side and point: the wedges that a stretch has passed */
    hd_path path;     /* the result of the last call */
    hd_path spare;
} hd_paths;

hd_status hd_paths_start(hd_job *job, const hd_graph *graph, hd_paths *paths);
void hd_paths_clear(hd_paths *paths);

/* Sets paths->path to an edge's line, from its pass to its extremum. A course to the virtual pit
   ends at the border; the lines of a virtual pass are empty. */
hd_status hd_paths_line(hd_job *job, hd_paths *paths, uint32_t edge);

/* The same, but only as far as the first place that an earlier stretch passed, so that all edges'
   stretches cover each line once. *merges says whether it ends at a confluence or a junction. */
hd_status hd_paths_stretch(hd_job *job, hd_paths *paths, uint32_t edge, bool *merges);

#endif
