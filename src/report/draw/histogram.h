/* Histograms with round bins. */
#ifndef HD_REPORT_DRAW_HISTOGRAM_H
#define HD_REPORT_DRAW_HISTOGRAM_H

#include "report/draw/plot.h"

enum { HD_MOST_BARS = 64 };

/* Bars of equal width on their axis. */
typedef struct {
    hd_axis axis;
    size_t count, most; /* the number of bars, and the tallest */
    size_t heights[HD_MOST_BARS];
} hd_bars;

/* At most about `wanted` empty bars, for which the axis is widened to round edges. */
hd_bars hd_bars_over(hd_axis axis, double wanted);

/* Counts a value, unless it is NaN. One beyond the axis goes into the nearer end. */
void hd_bars_add(hd_bars *bars, double value);

/* A plot with the bars drawn, but not yet the axes. */
hd_plot hd_bars_plot(hd_canvas *canvas, hd_rect area, const hd_bars *bars);

#endif
