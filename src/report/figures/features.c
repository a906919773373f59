/* Histograms of the attributes of hills and dales. */
#include <math.h>

#include "report/draw/histogram.h"
#include "report/figures/figures.h"

enum { LOCAL_HEIGHT, AREA, VOLUME, ATTRIBUTES };

/* NaN for a motif that does not count. */
static double attribute_of(const hd_feature *feature, int attribute)
{
    if (!feature->significant)
        return NAN;
    return attribute == LOCAL_HEIGHT ? feature->local_height
           : attribute == AREA       ? feature->area
                                     : feature->volume;
}

static double draw_attribute(hd_canvas *canvas, hd_rect box, const hd_surface *surface,
                             hd_side side, int attribute)
{
    static const hd_unit units[] = {HD_UNIT_LENGTH, HD_UNIT_AREA, HD_UNIT_VOLUME};
    const hd_phrase names[] = {side == HD_HILLS ? HD_SAY_LOCAL_HEIGHT : HD_SAY_LOCAL_DEPTH,
                               HD_SAY_AREA, HD_SAY_VOLUME};
    hd_plot plot = {canvas, .area = hd_plot_area(box, 6, 0)};
    const hd_feature *features = surface->features[side];
    uint32_t motifs = canvas->measuring ? 0 : surface->motifs[side].count, count = 0;
    double low = INFINITY, high = -INFINITY;
    for (uint32_t i = 0; i < motifs; i++) {
        double value = attribute_of(&features[i], attribute);
        low = value < low ? value : low;
        high = value > high ? value : high;
        count += !isnan(value);
    }
    /* Differences of rounding are no distribution. */
    hd_axis axis = hd_unit_axis(hd_words(canvas, names[attribute]), units[attribute], low,
                                high - low > 1e-4 * high ? high : low);
    axis.logarithmic = low > 0 && high > 100 * low;
    hd_bars bars = hd_bars_over(axis, fmin(30, 6 + 2 * sqrt(count)));
    for (uint32_t i = 0; i < motifs; i++)
        hd_bars_add(&bars, attribute_of(&features[i], attribute));
    if (count > 0) {
        plot = hd_bars_plot(canvas, plot.area, &bars);
        hd_plot_axes(&plot);
    } else {
        hd_type_wrapped(canvas, HD_FONT_CAPTION, plot.area, HD_LEFT, hd_say(canvas, NO_ATTRIBUTE));
    }
    return hd_plot_annotate(&plot, box, "", NULL, 0, "");
}

static double draw_histograms(hd_canvas *canvas, hd_rect box, const hd_study *study, hd_side side)
{
    const hd_surface *surface = &study->surface;
    size_t counted = 0;
    for (uint32_t i = 0; i < surface->motifs[side].count; i++)
        counted += surface->features[side][i].significant;
    const char *count = hd_count(canvas, counted);
    hd_type_shortened(canvas, HD_FONT_STRONG, box.x, box.y + 6, box.width,
                      side == HD_HILLS ? hd_say(canvas, HILL_HISTOGRAMS, count)
                                       : hd_say(canvas, DALE_HISTOGRAMS, count));
    double height = HD_ROOM_TITLE;
    if (counted == 0) {
        box.y += height;
        return height +
               hd_type_wrapped(canvas, HD_FONT_CAPTION, box, HD_LEFT, hd_say(canvas, NONE_COUNTS));
    }
    for (int attribute = 0; attribute < ATTRIBUTES; attribute++)
        height = draw_attribute(canvas, hd_column_of(box, attribute, ATTRIBUTES), surface, side,
                                attribute);
    return height;
}

double hd_hill_histograms_figure(hd_canvas *canvas, hd_rect box, const void *study)
{
    return draw_histograms(canvas, box, study, HD_HILLS);
}

double hd_dale_histograms_figure(hd_canvas *canvas, hd_rect box, const void *study)
{
    return draw_histograms(canvas, box, study, HD_DALES);
}
