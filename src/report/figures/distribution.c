/* The histogram of heights. */
#include "figures/heights.h"
#include "report/draw/histogram.h"
#include "report/figures/figures.h"

enum { NOTES_HEIGHT = 32 };

double hd_height_histogram_figure(hd_canvas *canvas, hd_rect box, const void *data)
{
    const hd_surface *surface = &((const hd_figure_data *)data)->surface;
    hd_bars bars = hd_height_histogram(surface);
    hd_plot plot = hd_shares_plot(canvas, hd_plot_area(box, 10, NOTES_HEIGHT), &bars);
    hd_plot_axes(&plot);
    const char *caption = hd_say(canvas, HEIGHTS_FROM_MEAN);
    if (surface->range.min < plot.x.min || surface->range.max > plot.x.max)
        hd_tell(canvas, &caption, END_BARS, hd_axis_value_on(canvas, &plot.x, surface->range.min),
                hd_axis_value_on(canvas, &plot.x, surface->range.max));
    return hd_plot_annotate(&plot, box, hd_say(canvas, HEIGHT_HISTOGRAM), NULL, 0, caption);
}
