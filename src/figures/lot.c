#include "figures/lot.h"

#include <math.h>

hd_axis hd_lot_axis(const hd_lot_column *column, bool *hides_limit)
{
    double low = column->statistics.min, high = column->statistics.max;
    double reach = high - low > 1e-9 * fabs(high) ? 10 * (high - low) : INFINITY;
    const double limits[] = {column->lower, column->upper};
    *hides_limit = false;
    for (int i = 0; i < 2; i++) {
        bool far = limits[i] < column->statistics.min - reach ||
                   limits[i] > column->statistics.max + reach;
        *hides_limit |= far;
        low = far ? low : fmin(low, limits[i]);
        high = far ? high : fmax(high, limits[i]);
    }
    double margin = (high - low) / 12;
    if (high - low <= 1e-9 * fabs(high))
        return hd_unit_axis(column->key, column->unit, low, low);
    return hd_unit_axis(column->key, column->unit, low - margin, high + margin);
}

hd_polyline hd_lot_run(const hd_lot *lot, size_t column)
{
    hd_polyline run = {0};
    for (size_t i = 0; i < lot->part_count; i++)
        hd_polyline_add(&run, (double)i + 1, hd_lot_value(&lot->parts[i], column));
    return run;
}

hd_bars hd_lot_histogram(const hd_lot *lot, size_t column, hd_axis axis)
{
    const hd_lot_statistics *s = &lot->columns[column].statistics;
    double spread = fmax((s->max - s->min) / (axis.max - axis.min), 0.1);
    hd_bars bars = hd_bars_over(axis, fmin(30, 4 + 1.5 * sqrt((double)s->count)) / spread);
    for (size_t i = 0; i < lot->part_count; i++)
        hd_bars_add(&bars, hd_lot_value(&lot->parts[i], column));
    return bars;
}
