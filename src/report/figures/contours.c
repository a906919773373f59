/* Contour lines over the height map. */
#include "figures/contours.h"
#include "base/memory.h"
#include "report/draw/map_plot.h"
#include "report/figures/figures.h"

enum { NOTES_HEIGHT = 44 };

/* In points: a shorter step of a line cannot be seen. */
static const double LEAST_STEP = 0.4;

static const hd_pen PENS[HD_CONTOUR_SIGNS] = {[HD_BELOW_ZERO] = {HD_ACCENT, 0.35, false},
                                              [HD_AT_ZERO] = {HD_INK, 0.45, false},
                                              [HD_ABOVE_ZERO] = {HD_RIDGE, 0.35, false}};

static void draw_lines(const hd_map_plot *view, const hd_surface *surface,
                       hd_contour_heights heights)
{
    const hd_plot *plot = &view->plot;
    double step_x = LEAST_STEP * (plot->x.max - plot->x.min) / plot->area.width;
    double step_y = LEAST_STEP * (plot->y.max - plot->y.min) / plot->area.height;
    hd_polyline lines[HD_CONTOUR_SIGNS];
    plot->canvas->failed |= hd_contour_polylines(plot->canvas->job, surface, heights, view->window,
                                                 step_x, step_y, lines) != HD_OK;
    for (int sign = 0; sign < HD_CONTOUR_SIGNS; sign++) {
        hd_plot_polyline(plot, &lines[sign], PENS[sign]);
        hd_polyline_clear(&lines[sign]);
    }
}

static const char *caption_of(hd_canvas *canvas, const hd_figure_data *data)
{
    const hd_contour_options *options = &data->config.contours;
    const char *caption = "", *list = "";
    double interval = hd_contour_interval(options, &data->surface);
    if (interval > 0)
        hd_tell(canvas, &caption, CONTOURS_EVERY, hd_length_on(canvas, interval));
    for (size_t k = 0; k < options->count; k++)
        list = hd_print(canvas, "%s%s%s", list, k > 0 ? "; " : "",
                        hd_length_on(canvas, options->heights[k]));
    if (options->count > 0)
        hd_tell(canvas, &caption, CONTOURS_AT, list);
    return caption;
}

double hd_contours_figure(hd_canvas *canvas, hd_rect box, const void *figure_data)
{
    const hd_figure_data *data = figure_data;
    const hd_surface *surface = &data->surface;
    const char *caption = caption_of(canvas, data);
    hd_window window = hd_contour_window(surface, data->contour_heights);
    if (window.nx < surface->map->nx || window.ny < surface->map->ny)
        hd_tell(canvas, &caption, DETAIL, hd_count(canvas, window.nx), hd_count(canvas, window.ny));
    hd_map_plot view = hd_map_plot_fit(canvas, hd_plot_area(box, HD_MARGIN_BAR, NOTES_HEIGHT),
                                       surface->map, window);
    view.plot.paleness = 0.55;
    hd_map_plot_paint(&view, surface->range, &caption);
    hd_caption_scale(&view, &caption);
    if (!canvas->measuring)
        draw_lines(&view, surface, data->contour_heights);
    hd_plot_axes(&view.plot);
    hd_key keys[] = {{hd_say(canvas, ABOVE_ZERO), .pen = PENS[HD_ABOVE_ZERO]},
                     {hd_say(canvas, AT_ZERO), .pen = PENS[HD_AT_ZERO]},
                     {hd_say(canvas, BELOW_ZERO), .pen = PENS[HD_BELOW_ZERO]}};
    return hd_plot_annotate(&view.plot, box, hd_say(canvas, CONTOURS), keys, HD_COUNT(keys),
                            caption);
}
