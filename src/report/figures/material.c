/* The material ratio curve with the construction of ISO 13565-2. */
#include <math.h>

#include "base/memory.h"
#include "figures/material.h"
#include "report/figures/figures.h"

enum { NOTES_HEIGHT = 32, DIMENSIONS_MARGIN = 36, POINTS = 1001 };

static const hd_pen curve_pen = {HD_ACCENT, 1.3, false}, line_pen = {HD_RIDGE, 0.8, true};
static const hd_pen helper_pen = {HD_MUTED, 0.45, false};

/* Right of the plot: a span of heights, with its name at `name_y`. */
static void dimension(const hd_plot *plot, double low, double high, double name_y, const char *name)
{
    double x = plot->area.x + plot->area.width + 6;
    double ends[] = {hd_plot_y(plot, low), hd_plot_y(plot, high)};
    hd_draw_line(plot->canvas, x, ends[0], x, ends[1], helper_pen);
    for (int i = 0; i < 2; i++)
        hd_draw_line(plot->canvas, x - 2.5, ends[i], x + 2.5, ends[i], helper_pen);
    hd_type_at(plot->canvas, HD_FONT_AXIS, x + 5, name_y, HD_LEFT, name);
}

static void construct(const hd_plot *plot, const hd_core_construction *core, char letter,
                      hd_colour fill)
{
    hd_canvas *canvas = plot->canvas;
    double top = core->top, upper = core->upper, lower = core->lower, bottom = core->bottom;
    double first = core->first_ratio, second = core->second_ratio;
    hd_plot_fill(plot, (double[]){0, 0, first}, (double[]){upper, top, upper}, 3, fill);
    hd_plot_fill(plot, (double[]){100, 100, second}, (double[]){lower, bottom, lower}, 3, fill);
    hd_plot_line(plot, (double[]){0, 100, NAN, 0, 100}, (double[]){upper, upper, 0, lower, lower},
                 5, helper_pen);
    hd_plot_segment(plot, first, upper, first, plot->y.min, helper_pen);
    hd_plot_segment(plot, second, lower, second, plot->y.min, helper_pen);
    hd_plot_segment(plot, 0, upper, 100, lower, line_pen);

    double foot = plot->area.y + plot->area.height - 6, line = hd_line_height(HD_FONT_AXIS);
    hd_type_at(canvas, HD_FONT_AXIS, hd_plot_x(plot, first) + 2, foot, HD_LEFT,
               hd_print(canvas, "%cmrk1", letter));
    hd_type_at(canvas, HD_FONT_AXIS, hd_plot_x(plot, second) - 2,
               hd_plot_x(plot, second) - hd_plot_x(plot, first) < 56 ? foot - line : foot, HD_RIGHT,
               hd_print(canvas, "%cmrk2", letter));
    double middle = hd_plot_y(plot, (upper + lower) / 2);
    dimension(plot, lower, upper, middle, hd_print(canvas, "%ck", letter));
    dimension(plot, upper, top, fmin(hd_plot_y(plot, (upper + top) / 2), middle - line),
              hd_print(canvas, "%cpk", letter));
    dimension(plot, bottom, lower, fmax(hd_plot_y(plot, (lower + bottom) / 2), middle + line),
              hd_print(canvas, "%cvk", letter));
}

double hd_material_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_figure_data *data = subject;
    const hd_curve *curve = &data->curves[HD_CURVE_MATERIAL_RATIO];
    double ratios[POINTS], heights[POINTS];
    size_t count = MIN(curve->points, POINTS);
    for (size_t i = 0; i < count; i++) {
        ratios[i] = curve->rows[i][0];
        heights[i] = curve->rows[i][1];
    }
    hd_core_construction core = hd_core_construction_of(data);
    hd_range range = hd_core_surface(data)->range;
    hd_plot plot = {canvas, hd_plot_area(box, DIMENSIONS_MARGIN, NOTES_HEIGHT),
                    hd_unit_axis(hd_say(canvas, MATERIAL_RATIO), HD_UNIT_PERCENT, 0, 100), core.z,
                    0};
    hd_colour fill = hd_paled(HD_RIDGE, 0.72);
    hd_plot_grid(&plot);
    construct(&plot, &core, hd_surface_is_profile(&data->surface) ? 'R' : 'S', fill);
    hd_plot_line(&plot, ratios, heights, count, curve_pen);
    hd_plot_axes(&plot);

    static const char *const endings[] = {"k", "pk", "vk", "mrk1", "mrk2"};
    const char *caption = "";
    for (size_t i = 0; i < HD_COUNT(endings); i++)
        hd_append(canvas, &caption,
                  hd_print(canvas, "%s%c", hd_marked_text(canvas, data, endings[i]),
                           i + 1 < HD_COUNT(endings) ? ',' : '.'));
    if (plot.y.min > range.min || plot.y.max < range.max)
        hd_tell(canvas, &caption, CURVE_CUT, hd_axis_value_on(canvas, &plot.y, range.min),
                hd_axis_value_on(canvas, &plot.y, range.max));
    if (data->surface.stratified)
        hd_tell(canvas, &caption, CURVE_OF_CORE);
    if (data->result->parallel && data->result->parallel->count > 1)
        hd_tell(canvas, &caption, CURVE_OF_MIDDLE);
    hd_key keys[] = {{hd_say(canvas, EQUIVALENT_LINE), .pen = line_pen},
                     hd_swatch(hd_say(canvas, EQUIVALENT_TRIANGLES), fill)};
    return hd_plot_annotate(&plot, box, hd_say(canvas, MATERIAL_CURVE), keys, HD_COUNT(keys),
                            caption);
}
