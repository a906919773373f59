#include "report/draw/histogram.h"

#include <math.h>

/* One value raises a bar by `each` on the axis `y`. */
static hd_plot draw_bars(hd_canvas *canvas, hd_rect area, const hd_bars *bars, hd_axis y,
                         double each)
{
    hd_plot plot = {canvas, area, bars->axis, y, 0};
    hd_plot_grid(&plot);
    double width = area.width / (double)bars->count;
    for (size_t i = 0; i < bars->count; i++) {
        if (bars->heights[i] == 0)
            continue;
        double top = hd_plot_y(&plot, each * (double)bars->heights[i]);
        hd_rect bar = {area.x + (double)i * width, top, width, area.y + area.height - top};
        hd_draw_box(canvas, bar, hd_paled(HD_ACCENT, 0.62));
        hd_draw_frame(canvas, bar, (hd_pen){HD_ACCENT, 0.4, false});
    }
    return plot;
}

static double headroom(const hd_bars *bars)
{
    return 1.08 * fmax((double)bars->most, 1);
}

hd_plot hd_bars_plot(hd_canvas *canvas, hd_rect area, const hd_bars *bars)
{
    hd_axis counts = hd_unit_axis(hd_say(canvas, COUNT), HD_UNIT_COUNT, 0, headroom(bars));
    return draw_bars(canvas, area, bars, counts, 1);
}

hd_plot hd_shares_plot(hd_canvas *canvas, hd_rect area, const hd_bars *bars)
{
    double each = 100 / fmax((double)bars->total, 1);
    hd_axis shares =
        hd_unit_axis(hd_say(canvas, SHARE_OF_POINTS), HD_UNIT_PERCENT, 0, each * headroom(bars));
    return draw_bars(canvas, area, bars, shares, each);
}
