/* Histograms of the attributes of hills and dales. */
#include "figures/motifs.h"
#include "report/draw/histogram.h"
#include "report/figures/figures.h"

static double draw_attribute(hd_canvas *canvas, hd_rect box, const hd_surface *surface,
                             hd_side side, hd_attribute attribute)
{
    const hd_phrase names[] = {side == HD_HILLS ? HD_SAY_LOCAL_HEIGHT : HD_SAY_LOCAL_DEPTH,
                               HD_SAY_AREA, HD_SAY_VOLUME};
    hd_plot plot = {canvas, .area = hd_plot_area(box, 6, 0)};
    hd_bars bars = {0};
    if (!canvas->measuring)
        bars = hd_attribute_histogram(surface, side, attribute);
    if (bars.total > 0) {
        bars.axis.name = hd_words(canvas, names[attribute]);
        plot = hd_bars_plot(canvas, plot.area, &bars);
        hd_plot_axes(&plot);
    } else {
        hd_type_wrapped(canvas, HD_FONT_CAPTION, plot.area, HD_LEFT, hd_say(canvas, NO_ATTRIBUTE));
    }
    return hd_plot_annotate(&plot, box, "", NULL, 0, "");
}

static double draw_histograms(hd_canvas *canvas, hd_rect box, const hd_figure_data *data,
                              hd_side side)
{
    const hd_surface *surface = &data->surface;
    size_t counted = hd_regions_of(surface, side, true).counted;
    const char *count = hd_count(canvas, counted);
    hd_type_shortened(canvas, HD_FONT_STRONG, box.x, box.y + 6, box.width,
                      side == HD_HILLS ? hd_say(canvas, HILL_HISTOGRAMS, count)
                                       : hd_say(canvas, DALE_HISTOGRAMS, count));
    double height = HD_MARGIN_TITLE;
    if (counted == 0) {
        box.y += height;
        return height +
               hd_type_wrapped(canvas, HD_FONT_CAPTION, box, HD_LEFT, hd_say(canvas, NONE_COUNTS));
    }
    for (hd_attribute attribute = 0; attribute < HD_ATTRIBUTES; attribute++)
        height = draw_attribute(canvas, hd_column_of(box, (int)attribute, HD_ATTRIBUTES), surface,
                                side, attribute);
    return height;
}

double hd_hill_histograms_figure(hd_canvas *canvas, hd_rect box, const void *data)
{
    return draw_histograms(canvas, box, data, HD_HILLS);
}

double hd_dale_histograms_figure(hd_canvas *canvas, hd_rect box, const void *data)
{
    return draw_histograms(canvas, box, data, HD_DALES);
}
