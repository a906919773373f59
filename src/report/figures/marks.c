/* A step, a groove or a cross-hatch, marked where it was found. */
#include <math.h>

#include "report/draw/map_plot.h"
#include "report/figures/figures.h"

enum { NOTES_HEIGHT = 40, MOST_SECTION_HEIGHT = 170 };

static const hd_pen casing = {HD_PAPER, 2.6, false};
static const hd_pen pens[2] = {{HD_RIDGE, 1.3, false}, {HD_INK, 1.3, false}};

typedef struct {
    hd_phrase title, keys[2];
} words;

static void draw_lines(const hd_plot *plot, const hd_polyline lines[2], bool has_casing)
{
    for (int k = 0; k < 2 && !plot->canvas->measuring; k++) {
        if (has_casing)
            hd_plot_polyline(plot, &lines[k], casing);
        hd_plot_polyline(plot, &lines[k], pens[k]);
    }
}

static double annotate(const hd_plot *plot, hd_rect box, words said, const char *caption)
{
    hd_key keys[2];
    for (int k = 0; k < 2; k++)
        keys[k] = (hd_key){hd_words(plot->canvas, said.keys[k]), .pen = pens[k]};
    hd_plot_axes(plot);
    return hd_plot_annotate(plot, box, hd_words(plot->canvas, said.title), keys, 2, caption);
}

static double draw_map(hd_canvas *canvas, hd_rect box, const hd_step_marks *marks, words said,
                       const char *caption)
{
    hd_map_plot view = hd_map_plot_fit(canvas, hd_plot_area(box, HD_MARGIN_BAR, NOTES_HEIGHT),
                                       marks->map, hd_whole_map(marks->map));
    hd_map_plot_paint(&view, marks->range, &caption);
    hd_caption_scale(&view, &caption);
    draw_lines(&view.plot, marks->on_map, true);
    return annotate(&view.plot, box, said, caption);
}

static double draw_section(hd_canvas *canvas, hd_rect box, const hd_step_marks *marks, words said,
                           const char *caption)
{
    const hd_polyline *line = &marks->section;
    double left = INFINITY, right = -INFINITY, low = INFINITY, high = -INFINITY;
    for (size_t i = 0; i < line->count; i++) {
        left = fmin(left, line->x[i]);
        right = fmax(right, line->x[i]);
        low = fmin(low, line->y[i]);
        high = fmax(high, line->y[i]);
    }
    double margin = (high - low) / 12;
    hd_plot plot = {canvas, hd_plot_area(box, 10, NOTES_HEIGHT),
                    hd_length_axis(marks->map ? hd_say(canvas, ACROSS_GROOVE) : "x", left, right),
                    hd_height_axis("z", low - margin, high + margin), 0};
    plot.area.height = fmin(plot.area.height, MOST_SECTION_HEIGHT);
    hd_plot_grid(&plot);
    if (!canvas->measuring)
        hd_plot_polyline(&plot, line, (hd_pen){hd_paled(HD_ACCENT, 0.3), 0.6, false});
    draw_lines(&plot, marks->on_section, false);
    return annotate(&plot, box, said, caption);
}

/* The values that the marks explain, each as a sentence. Only the first step is marked. */
static const char *values_of(hd_canvas *canvas, const hd_figure_data *data, hd_mark_kind kind)
{
    const hd_result *result = data->result;
    const char *text = "";
    for (size_t i = 0; i < result->parameters.count && !(kind == HD_MARKS_STEP && *text); i++) {
        const hd_measurand *item = &result->parameters.items[i];
        if (!hd_is_marked_by(item, kind) || isnan(item->value.number))
            continue;
        const char *value = hd_judged_on(canvas, &result->judgements, item->key, item->value.number,
                                         hd_item_unit(canvas, item));
        text = hd_print(canvas, "%s%s%s\u00A0=\u00A0%s.", text, *text ? " " : "", item->key,
                        hd_with_unit(canvas, value, hd_item_unit(canvas, item)));
    }
    if (result->parallel)
        hd_tell(canvas, &text, MARKS_OF_MIDDLE);
    return text;
}

double hd_step_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_figure_data *data = subject;
    const hd_step_marks *marks = &data->marks[HD_MARKS_STEP];
    const char *caption = values_of(canvas, data, HD_MARKS_STEP);
    hd_tell(canvas, &caption, STEP_NOTE);
    words said = {HD_SAY_STEP_TITLE, {HD_SAY_STEP_FROM, HD_SAY_STEP_TO}};
    return (marks->map ? draw_map : draw_section)(canvas, box, marks, said, caption);
}

double hd_groove_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_figure_data *data = subject;
    const hd_step_marks *marks = &data->marks[HD_MARKS_GROOVE];
    const char *caption = values_of(canvas, data, HD_MARKS_GROOVE);
    hd_tell(canvas, &caption, GROOVE_NOTE);
    words of_map = {HD_SAY_GROOVE_TITLE, {HD_SAY_GROOVE_WALLS, HD_SAY_GROOVE_LANDS}};
    words of_section = {marks->map ? HD_SAY_GROOVE_SECTION : HD_SAY_GROOVE_TITLE,
                        {HD_SAY_GROOVE_SIZE, HD_SAY_GROOVE_LANDS}};
    if (!marks->map)
        return draw_section(canvas, box, marks, of_section, caption);
    return fmax(draw_map(canvas, hd_column_of(box, 0, 2), marks, of_map, ""),
                draw_section(canvas, hd_column_of(box, 1, 2), marks, of_section, caption));
}

double hd_cross_hatch_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_figure_data *data = subject;
    words said = {HD_SAY_HATCH_TITLE, {HD_SAY_HATCH_STRONGER, HD_SAY_HATCH_WEAKER}};
    return draw_map(canvas, box, &data->marks[HD_MARKS_HATCH], said,
                    values_of(canvas, data, HD_MARKS_HATCH));
}
