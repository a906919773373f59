/* The bars of a histogram. */
#ifndef HD_REPORT_DRAW_HISTOGRAM_H
#define HD_REPORT_DRAW_HISTOGRAM_H

#include "figures/histogram.h"
#include "report/draw/plot.h"

/* A plot with the bars drawn, but not yet the axes. */
hd_plot hd_bars_plot(hd_canvas *canvas, hd_rect area, const hd_bars *bars);

/* The same, with each bar as a percentage of all. */
hd_plot hd_shares_plot(hd_canvas *canvas, hd_rect area, const hd_bars *bars);

#endif
