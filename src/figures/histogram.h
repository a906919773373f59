/* Histograms with round bins. */
#ifndef HD_FIGURES_HISTOGRAM_H
#define HD_FIGURES_HISTOGRAM_H

#include "figures/axis.h"

enum { HD_MOST_BARS = 64 };

/* Bars of equal width on their axis. */
typedef struct {
    hd_axis axis;
    size_t count;       /* of bars */
    size_t most, total; /* the values in the tallest, and in all */
    size_t heights[HD_MOST_BARS];
} hd_bars;

/* At most about `wanted` empty bars, for which the axis is widened to round edges. */
hd_bars hd_bars_over(hd_axis axis, double wanted);

/* Counts a value, unless it is NaN. One beyond the axis goes into the nearer end. */
void hd_bars_add(hd_bars *bars, double value);

#endif
