/* Imperfections on the map, and the worst of them enlarged. */
#include <math.h>

#include "figures/imperfections.h"
#include "report/draw/map_plot.h"
#include "report/figures/figures.h"

enum { NOTES_HEIGHT = 44, MOST_OUTLINED = 1000, MOST_NUMBERED = 50, ENLARGED = 3 };

static const hd_pen casing = {HD_PAPER, 1.7, false}, cut_pen = {HD_INK, 0.7, true};
static const hd_pen gap_pen = {HD_CAUTION, 0.8, false};
static const hd_pen kind_pens[] = {
    [HD_RECESSION] = {HD_RIDGE, 0.8, false}, [HD_RAISING] = {HD_INK, 0.8, false}};

/* Its axes count from the input's corner, as the places of imperfections do. */
static hd_map_plot fit_residual(hd_canvas *canvas, hd_rect area, const hd_residual *residual,
                                hd_window window)
{
    hd_map_plot view = hd_map_plot_fit(canvas, area, residual->map, window);
    view.plot.x.min += residual->x;
    view.plot.x.max += residual->x;
    view.plot.y.min += residual->y;
    view.plot.y.max += residual->y;
    view.plot.paleness = 0.15;
    return view;
}

static void outline(const hd_map_plot *view, const hd_residual *residual,
                    const hd_imperfection *item, hd_pen pen)
{
    const double finest_side = 0.5; /* points of paper */
    if (view->plot.canvas->measuring)
        return;
    double block = finest_side * (double)view->window.nx / view->plot.area.width;
    hd_polyline line = hd_imperfection_outline(residual, item, (size_t)fmax(block, 1));
    cairo_save(view->plot.canvas->cairo);
    cairo_set_line_cap(view->plot.canvas->cairo, CAIRO_LINE_CAP_SQUARE);
    hd_plot_polyline(&view->plot, &line, casing);
    hd_plot_polyline(&view->plot, &line, pen);
    cairo_restore(view->plot.canvas->cairo);
    hd_polyline_clear(&line);
}

/* Beside it, so that the number hides no small one. A line's centre may lie off the line. */
static void number(const hd_map_plot *view, const hd_residual *r, const hd_imperfection *item,
                   size_t id, hd_number_places *taken)
{
    bool is_round = item->shape == HD_OUTLINE_ROUND;
    double x = is_round ? item->x + item->width / 2 : r->x + hd_map_x(r->map, item->extreme);
    double y = is_round ? item->y : r->y + hd_map_y(r->map, item->extreme);
    hd_plot_number(&view->plot, x, y, id, taken);
}

/* The texture, and as much beyond it as it takes to show what counts. */
static hd_colour_range colours_of(const hd_imperfections *found)
{
    double reach = 1.5 * fmax(found->least_height, found->residual.reach);
    return (hd_colour_range){-reach, reach, true};
}

double hd_imperfections_figure(hd_canvas *canvas, hd_rect box, const void *data)
{
    const hd_imperfections *found = ((const hd_figure_data *)data)->surface.imperfections;
    const hd_residual *r = &found->residual;
    size_t count = found->list.count, key_count = 0;
    hd_map_plot view = fit_residual(canvas, hd_plot_area(box, HD_MARGIN_BAR, NOTES_HEIGHT), r,
                                    hd_whole_map(r->map));
    hd_colour_range colours = colours_of(found);
    hd_axis z = hd_height_axis("z", colours.low, colours.high);
    hd_map_plot_heights(&view, colours);
    hd_plot_colour_bar(&view.plot, &z);
    for (size_t k = 0; k < MIN(found->gaps.count, MOST_OUTLINED); k++)
        outline(&view, r, &found->gaps.items[k], gap_pen);
    for (size_t k = MIN(count, MOST_OUTLINED); k-- > 0;)
        outline(&view, r, &found->list.items[k], kind_pens[found->list.items[k].kind]);
    hd_number_places taken = {0};
    for (size_t k = 0; k < MIN(count, MOST_NUMBERED); k++)
        number(&view, r, &found->list.items[k], k + 1, &taken);
    hd_plot_axes(&view.plot);

    hd_key keys[3];
    if (hd_is_sought(&found->options, HD_RECESSION))
        keys[key_count++] = (hd_key){hd_say(canvas, RECESSION), .pen = kind_pens[HD_RECESSION]};
    if (hd_is_sought(&found->options, HD_RAISING))
        keys[key_count++] = (hd_key){hd_say(canvas, RAISING), .pen = kind_pens[HD_RAISING]};
    if (found->gaps.count > 0)
        keys[key_count++] = (hd_key){hd_say(canvas, MISSING_KEY), .pen = gap_pen};
    const char *caption = hd_say(canvas, IMPERFECTION_COUNT, hd_count(canvas, count),
                                 hd_length_on(canvas, found->least_height));
    if (found->options.least_height == 0)
        hd_tell(canvas, &caption, HEIGHT_FROM_TEXTURE);
    if (count > MOST_NUMBERED)
        hd_tell(canvas, &caption, GREATEST_NUMBERED, hd_count(canvas, MOST_NUMBERED),
                hd_count(canvas, MIN(count, MOST_OUTLINED)));
    hd_tell(canvas, &caption, RESIDUAL_SHOWN);
    if (r->gaps)
        hd_tell(canvas, &caption, HOLES_FILLED);
    hd_caption_scale(&view, &caption);
    return hd_plot_annotate(&view.plot, box, hd_say(canvas, IMPERFECTION_MAP), keys, key_count,
                            caption);
}

static double draw_detail(hd_canvas *canvas, hd_rect box, const hd_imperfections *found,
                          size_t index, const hd_imperfection_cut *cut)
{
    const hd_imperfection *item = &found->list.items[index];
    hd_map_plot view =
        fit_residual(canvas, hd_plot_area(box, HD_MARGIN_BAR, 0), &found->residual, cut->window);
    double beyond = fmin(found->residual.reach, item->height);
    hd_colour_range colours = item->kind == HD_RECESSION
                                  ? (hd_colour_range){-item->height, beyond, false}
                                  : (hd_colour_range){-beyond, item->height, false};
    hd_axis z = hd_height_axis("z", colours.low, colours.high);
    hd_map_plot_heights(&view, colours);
    hd_plot_colour_bar(&view.plot, &z);
    outline(&view, &found->residual, item, kind_pens[item->kind]);
    hd_plot_segment(&view.plot, cut->from[0], cut->from[1], cut->to[0], cut->to[1], cut_pen);
    hd_plot_marker(&view.plot, cut->from[0], cut->from[1],
                   (hd_marker){HD_DOT, 4, HD_INK, HD_PAPER});
    hd_plot_axes(&view.plot);
    return hd_plot_annotate(&view.plot, box,
                            hd_say(canvas, IMPERFECTION_NUMBER, hd_count(canvas, index + 1)), NULL,
                            0, "");
}

static double draw_cut(hd_canvas *canvas, hd_rect box, const hd_imperfection *item,
                       const hd_imperfection_cut *cut)
{
    double low = 0, high = 0, length = hypot(cut->to[0] - cut->from[0], cut->to[1] - cut->from[1]);
    for (size_t k = 0; k < cut->profile.count; k++) {
        low = fmin(low, cut->profile.y[k]);
        high = fmax(high, cut->profile.y[k]);
    }
    double margin = fmax(high - low, item->height) / 12;
    hd_plot plot = {canvas, hd_plot_area(box, 10, 0),
                    hd_length_axis(hd_say(canvas, FROM_THE_DOT), 0, length),
                    hd_height_axis("z", low - margin, high + margin), 0};
    hd_plot_grid(&plot);
    hd_plot_segment(&plot, 0, 0, length, 0, (hd_pen){HD_MUTED, 0.6, false});
    hd_plot_polyline(&plot, &cut->profile, (hd_pen){HD_ACCENT, 0.9, false});
    hd_plot_axes(&plot);
    return hd_plot_annotate(
        &plot, box, hd_say(canvas, IMPERFECTION_SECTION, hd_length_on(canvas, item->height)), NULL,
        0, "");
}

double hd_worst_imperfections_figure(hd_canvas *canvas, hd_rect box, const void *data)
{
    const double gap = 6;
    const hd_imperfections *found = ((const hd_figure_data *)data)->surface.imperfections;
    size_t indices[ENLARGED], count = hd_worst_imperfections(&found->list, ENLARGED, indices);
    hd_rect each = {box.x, box.y, box.width, box.height / ENLARGED - gap};
    for (size_t k = 0; k < count; k++) {
        const hd_imperfection *item = &found->list.items[indices[k]];
        hd_imperfection_cut cut = hd_cut_imperfection(&found->residual, item);
        double left = draw_detail(canvas, hd_column_of(each, 0, 2), found, indices[k], &cut);
        each.y += fmax(left, draw_cut(canvas, hd_column_of(each, 1, 2), item, &cut)) + gap;
        hd_polyline_clear(&cut.profile);
    }
    return each.y - box.y;
}
