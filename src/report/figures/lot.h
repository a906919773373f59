/* One parameter over a lot: its figure, and its numbers as text. */
#ifndef HD_REPORT_FIGURES_LOT_H
#define HD_REPORT_FIGURES_LOT_H

#include "quality/lot/lot.h"
#include "report/figures/figures.h"

typedef struct {
    const hd_lot *lot;
    size_t column;
} hd_lot_series;

/* The run chart beside the histogram. The series has at least one value. */
hd_figure hd_lot_figure;

static inline bool hd_is_toleranced(const hd_lot_column *column)
{
    return !isnan(column->lower) || !isnan(column->upper);
}

/* A column with a limit is in the unit of that limit. */
hd_shown_unit hd_lot_unit(const hd_canvas *canvas, const hd_lot *lot, const hd_lot_column *column);

/* A value that is not rounded across a limit, without and with its unit. NaN is a dash. */
const char *hd_lot_number(hd_canvas *canvas, const hd_lot *lot, const hd_lot_column *column,
                          double value);
const char *hd_lot_quantity(hd_canvas *canvas, const hd_lot *lot, const hd_lot_column *column,
                            double value);

/* The limits, with their unit. */
const char *hd_lot_limits(hd_canvas *canvas, const hd_lot *lot, const hd_lot_column *column);

/* Cp or Cpk, rounded down, so that it never seems to reach a demand such as 1.33. */
const char *hd_capability(hd_canvas *canvas, double index);

#endif
