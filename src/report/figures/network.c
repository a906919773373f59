/* Ridges, courses and critical points over the height map. */
#include <math.h>

#include "report/draw/map_plot.h"
#include "report/figures/figures.h"

enum { NOTES_HEIGHT = 44 };

/* Square points of paper that a pass needs for its lines to be told apart, and for markers. */
static const double LEAST_PAPER = 25, MARKER_PAPER = 70;

/* In points: a shorter step of a line cannot be seen. */
static const double LEAST_STEP = 0.7;

static void stroke(const hd_plot *plot, const hd_polyline *line, hd_pen pen)
{
    cairo_t *cairo = plot->canvas->cairo;
    for (size_t i = 0; i < line->count; i++) {
        double x = hd_plot_x(plot, line->x[i]), y = hd_plot_y(plot, line->y[i]);
        if (isnan(x))
            continue;
        if (i == 0 || isnan(line->x[i - 1]))
            cairo_move_to(cairo, x, y);
        else
            cairo_line_to(cairo, x, y);
    }
    hd_use_pen(plot->canvas, pen);
    cairo_stroke(cairo);
}

static void draw_lines(const hd_map_plot *view, const hd_graph *graph, const hd_pen pens[2])
{
    const hd_plot *plot = &view->plot;
    double step_x = LEAST_STEP * (plot->x.max - plot->x.min) / plot->area.width;
    double step_y = LEAST_STEP * (plot->y.max - plot->y.min) / plot->area.height;
    hd_polyline lines[2];
    hd_status status =
        hd_network_polylines(plot->canvas->job, graph, view->window, step_x, step_y, lines);
    plot->canvas->failed |= status != HD_OK;
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
        stroke(plot, &lines[side], pens[side]);
        hd_polyline_clear(&lines[side]);
    }
}

hd_marker hd_node_marker(hd_node_kind kind, double size)
{
    if (kind == HD_PASS)
        return (hd_marker){HD_DOT, 0.6 * size, HD_PAPER, HD_INK};
    return kind == HD_PEAK ? (hd_marker){HD_TRIANGLE_UP, size, HD_RIDGE, HD_PAPER}
                           : (hd_marker){HD_TRIANGLE_DOWN, size, HD_INK, HD_PAPER};
}

void hd_plot_nodes(const hd_plot *plot, hd_critical_points nodes, double size)
{
    hd_marker markers[] = {[HD_PIT] = hd_node_marker(HD_PIT, size),
                           [HD_PEAK] = hd_node_marker(HD_PEAK, size),
                           [HD_PASS] = hd_node_marker(HD_PASS, size)};
    hd_plot_points(plot, nodes, markers);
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

    hd_rect available = hd_plot_area(box, subject->map ? HD_MARGIN_BAR : 8, NOTES_HEIGHT);
    hd_map_plot view = hd_map_plot_fit(canvas, available, map, hd_whole_map(map));
    double paper_per_pass = view.plot.area.width * view.plot.area.height / (counts.passes + 1);
    if (paper_per_pass < LEAST_PAPER) {
        hd_window detail =
            hd_window_around(map, hd_middle_pass(graph), paper_per_pass / (2 * MARKER_PAPER));
        view = hd_map_plot_fit(canvas, available, map, detail);
        paper_per_pass = 2 * MARKER_PAPER;
        hd_tell(canvas, &caption, DETAIL, hd_count(canvas, detail.nx), hd_count(canvas, detail.ny));
    }
    view.plot.paleness = 0.55; /* so that lines stand out, even in the deepest dale */
    if (subject->map)
        hd_map_plot_paint(&view, subject->range, &caption);
    hd_caption_scale(&view, &caption);

    double width = fmin(0.9, fmax(0.25, sqrt(paper_per_pass) / 24));
    hd_pen pens[2] = {{HD_ACCENT, 0.75 * width, false}, {HD_RIDGE, 1.25 * width, false}};
    if (!canvas->measuring)
        draw_lines(&view, graph, pens);
    if (!canvas->measuring && paper_per_pass >= MARKER_PAPER)
        hd_plot_nodes(&view.plot, hd_network_points(graph, view.window),
                      fmin(6, 2 + sqrt(paper_per_pass) / 8));
    hd_plot_axes(&view.plot);
    hd_key keys[] = {{hd_say(canvas, RIDGE), .pen = {HD_RIDGE, 1.1, false}},
                     {hd_say(canvas, COURSE), .pen = {HD_ACCENT, 0.6, false}},
                     {hd_say(canvas, PEAK), .marker = hd_node_marker(HD_PEAK, 6)},
                     {hd_say(canvas, PIT), .marker = hd_node_marker(HD_PIT, 6)},
                     {hd_say(canvas, SADDLE), .marker = hd_node_marker(HD_PASS, 6)}};
    return hd_plot_annotate(&view.plot, box, hd_say(canvas, NETWORK), keys,
                            paper_per_pass >= MARKER_PAPER ? 5 : 2, caption);
}
