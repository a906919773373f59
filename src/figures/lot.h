/* The run chart and the histogram of one parameter over a lot, in SI units. */
#ifndef HD_FIGURES_LOT_H
#define HD_FIGURES_LOT_H

#include "figures/histogram.h"
#include "figures/shapes.h"
#include "quality/lot/lot.h"

/* Spans the values and the limits, but no limit so far away that it would flatten the values.
   The column has at least one value. */
HD_SHARED hd_axis hd_lot_axis(const hd_lot_column *column, bool *hides_limit);

/* The value against the part's number, from 1. A part without a value is a gap. */
HD_SHARED hd_polyline hd_lot_run(const hd_lot *lot, size_t column);

/* Over that axis, widened to round edges. */
HD_SHARED hd_bars hd_lot_histogram(const hd_lot *lot, size_t column, hd_axis axis);

#endif
