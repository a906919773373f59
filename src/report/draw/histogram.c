#include "report/draw/histogram.h"

#include <math.h>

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
