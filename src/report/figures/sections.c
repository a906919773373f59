/* The lines of sections on the levelled map. */
#include "figures/sections.h"
#include "report/draw/map_plot.h"
#include "report/figures/figures.h"

enum { NOTES_HEIGHT = 44, CROWDED = 40 };

/* Returns whether there was such a line. */
static bool draw_lines(const hd_plot *plot, const hd_figure_data *data, hd_line_part part,
                       hd_pen pen)
{
    hd_polyline lines = hd_section_lines(data, part);
    bool has_any = lines.count > 0;
    hd_plot_polyline(plot, &lines, pen);
    hd_polyline_clear(&lines);
    return has_any;
}

double hd_sections_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_figure_data *data = subject;
    const hd_parallel *parallel = data->result->parallel;
    size_t count = parallel ? parallel->count : 1;
    double width = count > CROWDED ? 0.3 : 1;
    const hd_pen traced = {HD_INK, 0.5 * width, true}, evaluated = {HD_INK, 1.45 * width, false};
    const hd_pen middle = {HD_RIDGE, 2, false}, left_out = {HD_CAUTION, 0.7 * width, true};

    hd_map_plot view = hd_map_plot_fit(canvas, hd_plot_area(box, HD_MARGIN_BAR, NOTES_HEIGHT),
                                       data->levelled, hd_sectioned_window(data));
    view.plot.paleness = 0.35; /* a white edge round each line would swallow it on a screen */
    const char *caption = "";
    hd_map_plot_paint(&view, data->levelled_range, &caption);
    hd_caption_scale(&view, &caption);
    hd_key keys[4] = {{hd_say(canvas, EVALUATED_PART), .pen = evaluated}};
    size_t key_count = 1;
    if (data->surface.map->nx < data->result->measured->nx &&
        draw_lines(&view.plot, data, HD_TRACED, traced))
        keys[key_count++] = (hd_key){hd_say(canvas, ONLY_FILTERED), .pen = traced};
    if (draw_lines(&view.plot, data, HD_LEFT_OUT, left_out))
        keys[key_count++] = (hd_key){hd_say(canvas, LINE_LEFT_OUT), .pen = left_out};
    draw_lines(&view.plot, data, HD_EVALUATED, evaluated);
    if (count > 1 && draw_lines(&view.plot, data, HD_MIDDLE, middle))
        keys[key_count++] = (hd_key){hd_say(canvas, MIDDLE_PROFILE), .pen = middle};
    hd_plot_axes(&view.plot);
    return hd_plot_annotate(&view.plot, box, hd_say(canvas, SECTION_LINES), keys, key_count,
                            caption);
}
