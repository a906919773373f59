#include "figures/network.h"

#include <math.h>

#include "base/assert.h"
#include "network/paths.h"

hd_network_subject hd_network_subject_of(const hd_figure_data *data)
{
    const hd_surface *surface = &data->surface;
    const hd_network_options *options = &surface->network;
    return (hd_network_subject){.graph = data->graph,
                                .is_iso = options->importance == HD_LEAST_WEIGHT &&
                                          options->removal_count == 0,
                                .map = data->sample ? data->sample : surface->map,
                                .range = data->sample ? data->sample_range : surface->range,
                                .is_sample = data->sample != NULL,
                                .has_filled_holes = surface->holes.filled > 0};
}

static bool shows(const hd_graph *graph, hd_window window, uint32_t point)
{
    return point != HD_NONE && hd_window_holds(window, point % graph->nx, point / graph->nx);
}

/* A pass in a cell shows if the whole cell does. */
static bool shows_pass(const hd_graph *graph, hd_window window, uint32_t pass)
{
    uint32_t point = graph->passes.point[pass];
    return shows(graph, window, point) &&
           (!hd_pass_is_in_cell(graph, pass) ||
            shows(graph, window, point + (uint32_t)graph->step[graph->passes.direction[pass]]));
}

static bool shows_place(const hd_graph *graph, hd_window window, hd_place place)
{
    return hd_is_in_cell(place) ? shows_pass(graph, window, hd_pass_at(place))
                                : shows(graph, window, place.point);
}

hd_critical_points hd_network_points(const hd_graph *graph, hd_window window)
{
    hd_critical_points points = {0};
    for (uint32_t pass = 0; pass < graph->passes.count; pass++) {
        if (!graph->passes.removed[pass] && shows_pass(graph, window, pass)) {
            hd_position at = hd_pass_position(graph, pass);
            hd_critical_points_add(&points, at.x, at.y, HD_PASS);
        }
    }
    for (hd_node_kind kind = HD_PIT; kind <= HD_PEAK; kind++) {
        for (uint32_t i = 0; i < graph->extrema[kind].count; i++) {
            uint32_t point = graph->extrema[kind].point[i];
            if (graph->extrema[kind].absorber[i] == HD_NONE && shows(graph, window, point))
                hd_critical_points_add(&points, hd_graph_x(graph, point), hd_graph_y(graph, point),
                                       kind);
        }
    }
    return points;
}

static void add_stretch(const hd_paths *paths, hd_window window, double step_x, double step_y,
                        hd_polyline *line)
{
    const hd_graph *graph = paths->graph;
    const hd_path *path = &paths->path;
    double last_x = NAN, last_y = NAN; /* NaN where a piece starts */
    for (size_t i = 0; i < path->count; i++) {
        if (!shows_place(graph, window, path->places[i])) {
            last_x = NAN;
            continue;
        }
        hd_position at = hd_place_position(graph, path->places[i]);
        double x = at.x, y = at.y;
        double steps = fabs(x - last_x) / step_x + fabs(y - last_y) / step_y;
        if (steps < 1 && i + 1 < path->count)
            continue;
        if (isnan(last_x) && line->count > 0)
            hd_polyline_add(line, NAN, NAN);
        hd_polyline_add(line, x, y);
        last_x = x;
        last_y = y;
    }
}

hd_status hd_network_polylines(hd_job *job, const hd_graph *graph, hd_window window, double step_x,
                               double step_y, hd_polyline lines[2])
{
    HD_ASSERT(step_x > 0 && step_y > 0);
    lines[HD_DALES] = lines[HD_HILLS] = (hd_polyline){0};
    hd_paths paths;
    hd_status status = hd_paths_start(job, graph, &paths);
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
        for (uint32_t edge = side; edge < 4 * graph->passes.count && status == HD_OK; edge += 2) {
            if (graph->passes.removed[hd_edge_pass(edge)])
                continue;
            bool merges;
            status = hd_paths_stretch(job, &paths, edge, &merges);
            add_stretch(&paths, window, step_x, step_y, &lines[side]);
        }
        if (status == HD_OK && lines[side].failed)
            status = hd_no_memory(job);
    }
    hd_paths_clear(&paths);
    return status;
}

size_t hd_middle_pass(const hd_graph *graph)
{
    size_t centre = graph->ny / 2 * graph->nx + graph->nx / 2, nearest = centre;
    double least = INFINITY;
    for (uint32_t pass = 0; pass < graph->passes.count; pass++) {
        uint32_t point = graph->passes.point[pass];
        double distance = fabs(hd_graph_x(graph, point) - hd_graph_x(graph, centre)) +
                          fabs(hd_graph_y(graph, point) - hd_graph_y(graph, centre));
        if (point != HD_NONE && distance < least) {
            least = distance;
            nearest = point;
        }
    }
    return nearest;
}
