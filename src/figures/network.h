/* Ridges, courses and critical points over a map, in metres. */
#ifndef HD_FIGURES_NETWORK_H
#define HD_FIGURES_NETWORK_H

#include "figures/data.h"
#include "figures/raster.h"
#include "figures/shapes.h"

/* What the figures of a network and of its change tree show. */
typedef struct {
    const hd_graph *graph;
    bool is_iso;
    const hd_map *map; /* may be NULL */
    hd_range range;
    bool is_sample, has_filled_holes; /* see hd_figure_data */
} hd_network_subject;

HD_SHARED hd_network_subject hd_network_subject_of(const hd_figure_data *data);

/* The saddles, pits and peaks that pruning has left in the window, in that order. */
HD_SHARED hd_critical_points hd_network_points(const hd_graph *graph, hd_window window);

/* Sets lines[HD_DALES] to the courses in the window, and lines[HD_HILLS] to the ridges. Each runs
   from its saddle until it ends or joins an earlier one, and gaps part them. A point within a line
   is left out if its distances from the one before, in units of `step_x` and `step_y`, add up to
   less than 1. Clear the lines after a failure too. */
HD_SHARED hd_status hd_network_polylines(hd_job *job, const hd_graph *graph, hd_window window,
                                         double step_x, double step_y, hd_polyline lines[2]);

/* The point of the pass nearest the centre, which may itself be missing. */
HD_SHARED size_t hd_middle_pass(const hd_graph *graph);

#endif
