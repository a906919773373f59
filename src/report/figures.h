/* The figures. Each draws its title, plot, legend and caption from the top of `box`, within its
   width and about its height, and returns the height that it took. */
#ifndef HD_REPORT_FIGURES_H
#define HD_REPORT_FIGURES_H

#include "inspect/result.h"
#include "network/nodes.h"
#include "report/plot.h"

typedef double hd_figure(hd_canvas *canvas, hd_rect box, const void *subject);

/* A height map, or the curve of a map that has one row or one column. */
typedef struct {
    const char *title;
    const hd_map *map;
    hd_range range;
} hd_heights_subject;
hd_figure hd_heights_figure;

/* The hills or the dales of a segmented surface. */
typedef struct {
    const hd_surface *surface;
    hd_side side;
    bool pruned;
} hd_motifs_subject;
hd_figure hd_motifs_figure;

/* A graph's lines over its map, and its change tree. */
typedef struct {
    const char *title;
    const hd_graph *graph;
    const hd_map *map; /* may be NULL */
    hd_range range;
} hd_network_subject;
hd_figure hd_network_figure, hd_change_tree_figure;
hd_marker hd_node_marker(hd_node_kind kind, double size);

/* The pruning curve beside the persistence diagram. The subject is a segmented hd_surface. */
hd_figure hd_pruning_figure;

/* Writes one figure as a file of its own: PNG, SVG or PDF, by the path's extension. */
hd_status hd_figure_write(hd_job *job, const char *path, double width, double most_height,
                          hd_figure *figure, const void *subject);

#endif
