#include "report/draw/histogram.h"

#include <math.h>

hd_bars hd_bars_over(hd_axis axis, double wanted)
{
    double low = axis.min * axis.factor, high = axis.max * axis.factor;
    if (axis.logarithmic) {
        low = log10(low);
        high = log10(high);
    }
    double step = hd_round_step((high - low) / fmin(wanted, HD_MOST_BARS - 2));
    /* Whole numbers lie inside their bars, not on an edge. */
    double shift = axis.whole ? 0.5 : 0;
    step = axis.whole ? fmax(step, 1) : step;
    double first = floor((low + shift) / step), count = floor((high + shift) / step) + 1 - first;
    low = first * step - shift;
    high = low + count * step;
    axis.min = (axis.logarithmic ? pow(10, low) : low) / axis.factor;
    axis.max = (axis.logarithmic ? pow(10, high) : high) / axis.factor;
    return (hd_bars){axis, .count = (size_t)fmin(fmax(count, 1), HD_MOST_BARS)};
}

void hd_bars_add(hd_bars *bars, double value)
{
    if (isnan(value))
        return;
    double place = hd_axis_share(&bars->axis, value) * (double)bars->count;
    size_t *height = &bars->heights[(size_t)fmin(fmax(place, 0), (double)bars->count - 1)];
    ++*height;
    bars->most = MAX(bars->most, *height);
}

hd_plot hd_bars_plot(hd_canvas *canvas, hd_rect area, const hd_bars *bars)
{
    hd_plot plot = {
        canvas, area, bars->axis,
        hd_unit_axis(hd_say(canvas, COUNT), HD_UNIT_COUNT, 0, 1.08 * fmax((double)bars->most, 1)),
        0};
    hd_plot_grid(&plot);
    double width = area.width / (double)bars->count;
    for (size_t i = 0; i < bars->count; i++) {
        if (bars->heights[i] == 0)
            continue;
        double top = hd_plot_y(&plot, (double)bars->heights[i]);
        hd_rect bar = {area.x + (double)i * width, top, width, area.y + area.height - top};
        hd_draw_box(canvas, bar, hd_paled(HD_ACCENT, 0.62));
        hd_draw_frame(canvas, bar, (hd_pen){HD_ACCENT, 0.4, false});
    }
    return plot;
}
