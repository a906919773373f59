/* Ridges, courses and critical points over the height map. */
#include <math.h>

#include "network/paths.h"
#include "report/draw/map_plot.h"
#include "report/figures/figures.h"

enum { ROOM_NOTES = 44 };

/* Square points of paper that a pass needs for its lines to be told apart, and for markers. */
static const double LEAST_ROOM = 25, MARKER_ROOM = 70;

static bool shows(const hd_map_plot *view, uint32_t point)
{
    return point != HD_NONE && point % view->map->nx - view->window.column < view->window.nx &&
           point / view->map->nx - view->window.row < view->window.ny;
}

/* Adds the part of a line that is in view to Cairo's path, without steps too short to see. */
static void add_stretch(const hd_map_plot *view, const hd_path *path)
{
    cairo_t *cairo = view->plot.canvas->cairo;
    double last_x = NAN, last_y = NAN;
    for (size_t i = 0; i < path->count; i++) {
        uint32_t point = path->places[i].point;
        double x = hd_plot_x(&view->plot, hd_map_x(view->map, point));
        double y = hd_plot_y(&view->plot, hd_map_y(view->map, point));
        if (!shows(view, point))
            x = y = NAN;
        else if (isnan(last_x))
            cairo_move_to(cairo, x, y);
        else if (i + 1 == path->count || fabs(x - last_x) + fabs(y - last_y) >= 0.7)
            cairo_line_to(cairo, x, y);
        else
            continue;
        last_x = x;
        last_y = y;
    }
}

static void draw_lines(const hd_map_plot *view, const hd_graph *graph, const hd_pen pens[2])
{
    hd_canvas *canvas = view->plot.canvas;
    hd_paths paths;
    hd_status status = hd_paths_start(canvas->job, graph, &paths);
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
        for (uint32_t edge = side; edge < 4 * graph->passes.count && status == HD_OK; edge += 2) {
            bool merges;
            if (graph->passes.removed[edge / 4])
                continue;
            status = hd_paths_stretch(canvas->job, &paths, edge, &merges);
            add_stretch(view, &paths.path);
        }
        hd_use_pen(canvas, pens[side]);
        cairo_stroke(canvas->cairo);
    }
    hd_paths_clear(&paths);
    canvas->failed |= status != HD_OK;
}

hd_marker hd_node_marker(hd_node_kind kind, double size)
{
    if (kind == HD_PASS)
        return (hd_marker){HD_DOT, 0.6 * size, HD_PAPER, HD_INK};
    return kind == HD_PEAK ? (hd_marker){HD_TRIANGLE_UP, size, HD_RIDGE, HD_PAPER}
                           : (hd_marker){HD_TRIANGLE_DOWN, size, HD_INK, HD_PAPER};
}

static void mark(const hd_map_plot *view, uint32_t point, hd_marker marker)
{
    if (shows(view, point))
        hd_plot_marker(&view->plot, hd_map_x(view->map, point), hd_map_y(view->map, point), marker);
}

static void draw_nodes(const hd_map_plot *view, const hd_graph *graph, double size)
{
    for (uint32_t pass = 0; pass < graph->passes.count; pass++)
        if (!graph->passes.removed[pass])
            mark(view, graph->passes.point[pass], hd_node_marker(HD_PASS, size));
    for (hd_node_kind kind = HD_PIT; kind <= HD_PEAK; kind++)
        for (uint32_t i = 0; i < graph->extrema[kind].count; i++)
            if (graph->extrema[kind].absorber[i] == HD_NONE)
                mark(view, graph->extrema[kind].point[i], hd_node_marker(kind, size));
}

/* The point of the pass nearest the centre, which may itself be missing. */
static size_t middle_pass(const hd_graph *graph)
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

void hd_caption_graph(hd_canvas *canvas, const hd_network_subject *subject, const char **caption)
{
    if (subject->is_sample)
        hd_tell(canvas, caption, NETWORK_SAMPLE, hd_count(canvas, subject->graph->nx),
                hd_count(canvas, subject->graph->ny));
    if (!subject->is_iso)
        hd_tell(canvas, caption, PRUNING_NOT_ISO);
    if (subject->has_filled_holes)
        hd_tell(canvas, caption, HOLES_FILLED);
}

double hd_network_figure(hd_canvas *canvas, hd_rect box, const void *network_subject)
{
    const hd_network_subject *subject = network_subject;
    const hd_graph *graph = subject->graph;
    hd_map grid = {.nx = graph->nx, .ny = graph->ny, .dx = graph->dx, .dy = graph->dy};
    const hd_map *map = subject->map ? subject->map : &grid;
    hd_graph_counts counts = hd_graph_count(graph);
    const char *caption =
        hd_say(canvas, NETWORK_COUNTS, hd_count(canvas, counts.extrema[HD_HILLS]),
               hd_count(canvas, counts.extrema[HD_DALES] - 1), hd_count(canvas, counts.passes));
    hd_caption_graph(canvas, subject, &caption);

    hd_rect room = hd_plot_area(box, subject->map ? HD_ROOM_BAR : 8, ROOM_NOTES);
    hd_map_plot view = hd_map_plot_fit(canvas, room, map, hd_whole_map(map));
    double each = view.plot.area.width * view.plot.area.height / (counts.passes + 1);
    if (each < LEAST_ROOM) {
        hd_window detail = hd_window_around(map, middle_pass(graph), each / (2 * MARKER_ROOM));
        view = hd_map_plot_fit(canvas, room, map, detail);
        each = 2 * MARKER_ROOM;
        hd_tell(canvas, &caption, DETAIL, hd_count(canvas, detail.nx), hd_count(canvas, detail.ny));
    }
    view.plot.paleness = 0.55; /* so that lines stand out, even in the deepest dale */
    if (subject->map)
        hd_map_plot_paint(&view, subject->range, &caption);
    hd_caption_scale(&view, &caption);

    double width = fmin(0.9, fmax(0.25, sqrt(each) / 24));
    hd_pen pens[2] = {{HD_ACCENT, 0.75 * width, false}, {HD_RIDGE, 1.25 * width, false}};
    if (!canvas->measuring)
        draw_lines(&view, graph, pens);
    if (!canvas->measuring && each >= MARKER_ROOM)
        draw_nodes(&view, graph, fmin(6, 2 + sqrt(each) / 8));
    hd_plot_axes(&view.plot);
    hd_key keys[] = {{hd_say(canvas, RIDGE), .pen = {HD_RIDGE, 1.1, false}},
                     {hd_say(canvas, COURSE), .pen = {HD_ACCENT, 0.6, false}},
                     {hd_say(canvas, PEAK), .marker = hd_node_marker(HD_PEAK, 6)},
                     {hd_say(canvas, PIT), .marker = hd_node_marker(HD_PIT, 6)},
                     {hd_say(canvas, SADDLE), .marker = hd_node_marker(HD_PASS, 6)}};
    return hd_plot_annotate(&view.plot, box, hd_say(canvas, NETWORK), keys,
                            each >= MARKER_ROOM ? 5 : 2, caption);
}
