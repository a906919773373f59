#include "report/figures/lot.h"

#include <string.h>

#include "base/memory.h"
#include "base/tolerance.h"
#include "figures/lot.h"
#include "report/draw/histogram.h"

enum { NOTES_HEIGHT = 22, MOST_MARKED = 120 };

static const hd_pen limit_pen = {HD_BAD, 0.9, false}, mean_pen = {HD_INK, 0.6, true};

/* Whether the k-th limit is on the column's parameter, or on one whose deciding values it holds. */
static bool is_limit_of(const hd_lot *lot, size_t k, const hd_lot_column *column)
{
    size_t place = (size_t)(column - lot->columns) + 1;
    return strcmp(lot->limits[k].key, column->key) == 0 || lot->deciding[k][HD_LOWER] == place ||
           lot->deciding[k][HD_UPPER] == place;
}

hd_shown_unit hd_lot_unit(const hd_canvas *canvas, const hd_lot *lot, const hd_lot_column *column)
{
    for (size_t k = 0; k < lot->limit_count; k++)
        if (is_limit_of(lot, k, column))
            return hd_limit_unit(&lot->limits[k]);
    return hd_parameter_unit(hd_units_on(canvas), column->key, column->unit);
}

const char *hd_lot_number(hd_canvas *canvas, const hd_lot *lot, const hd_lot_column *column,
                          double value)
{
    if (isnan(value))
        return "–";
    /* A table of results does not tell counts from other pure numbers. */
    const hd_lot_statistics *s = &column->statistics;
    hd_shown_unit unit = hd_lot_unit(canvas, lot, column);
    unit.counts = !*unit.symbol && value == floor(value) && s->min == floor(s->min) &&
                  s->max == floor(s->max);
    const double limits[] = {column->lower, column->upper};
    return hd_print_number(canvas, "%s",
                           hd_shown_beside(value, unit, limits, HD_COUNT(limits)).text);
}

const char *hd_lot_quantity(hd_canvas *canvas, const hd_lot *lot, const hd_lot_column *column,
                            double value)
{
    return hd_with_unit(canvas, hd_lot_number(canvas, lot, column, value),
                        hd_lot_unit(canvas, lot, column));
}

/* A column's bound, with "<" or ">" if a value on it fails. */
static const char *bound_of(hd_canvas *canvas, const hd_lot *lot, const hd_lot_column *column,
                            int side)
{
    double bound = side == HD_LOWER ? column->lower : column->upper;
    const char *sign = "";
    for (size_t k = 0; k < lot->limit_count; k++) {
        const hd_limit *limit = &lot->limits[k];
        double apart = limit->bounds[side] - bound;
        bool is_same = column->is_direction ? fabs(remainder(apart, 180)) < 1e-9 : apart == 0;
        if (is_limit_of(lot, k, column) && limit->strict[side] && is_same)
            sign = side == HD_LOWER ? ">\u00A0" : "<\u00A0";
    }
    return hd_print_number(canvas, "%s%s", sign,
                           hd_shown_bound(bound, hd_lot_unit(canvas, lot, column)).text);
}

const char *hd_lot_limits(hd_canvas *canvas, const hd_lot *lot, const hd_lot_column *column)
{
    const char *lower = bound_of(canvas, lot, column, HD_LOWER);
    const char *upper = bound_of(canvas, lot, column, HD_UPPER);
    const char *text = isnan(column->lower)   ? hd_say(canvas, UPPER_LIMIT, upper)
                       : isnan(column->upper) ? hd_say(canvas, LOWER_LIMIT, lower)
                                              : hd_say(canvas, BOTH_LIMITS, lower, upper);
    return hd_with_unit(canvas, text, hd_lot_unit(canvas, lot, column));
}

const char *hd_capability(hd_canvas *canvas, double index)
{
    if (!isfinite(index))
        return "–";
    return fabs(index) >= 100 ? (index > 0 ? "> 99" : "< -99")
                              : hd_print_number(canvas, "%.2f", floor(100 * index + 1e-9) / 100);
}

static void draw_run(const hd_plot *plot, const hd_lot_series *series)
{
    const hd_lot *lot = series->lot;
    const hd_lot_column *column = &lot->columns[series->column];
    hd_polyline run = hd_lot_run(lot, series->column);
    hd_plot_grid(plot);
    hd_plot_polyline(plot, &run, (hd_pen){hd_paled(HD_ACCENT, 0.25), 0.45, false});
    const double levels[] = {column->statistics.mean, column->lower, column->upper};
    for (size_t i = 0; i < HD_COUNT(levels); i++)
        hd_plot_segment(plot, plot->x.min, levels[i], plot->x.max, levels[i],
                        i ? limit_pen : mean_pen);
    for (size_t i = 0; i < run.count; i++) {
        if (hd_lot_is_outside(&lot->parts[i], series->column))
            hd_plot_marker(plot, run.x[i], run.y[i],
                           (hd_marker){HD_DIAMOND, 4.5, HD_BAD, HD_PAPER});
        else if (run.count <= MOST_MARKED)
            hd_plot_marker(plot, run.x[i], run.y[i],
                           (hd_marker){HD_DOT, 2.6, HD_ACCENT, HD_ACCENT});
    }
    hd_plot_axes(plot);
    hd_polyline_clear(&run);
}

static void draw_histogram(hd_canvas *canvas, hd_rect area, hd_axis axis,
                           const hd_lot_series *series)
{
    const hd_lot_column *column = &series->lot->columns[series->column];
    const hd_lot_statistics *s = &column->statistics;
    hd_bars bars = hd_lot_histogram(series->lot, series->column, axis);
    hd_plot plot = hd_bars_plot(canvas, area, &bars);
    const double levels[] = {s->mean, column->lower, column->upper};
    for (size_t i = 0; i < HD_COUNT(levels); i++)
        hd_plot_segment(&plot, levels[i], 0, levels[i], plot.y.max, i ? limit_pen : mean_pen);
    hd_plot_axes(&plot);
}

double hd_lot_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_lot_series *series = subject;
    const hd_lot_column *column = &series->lot->columns[series->column];
    const hd_lot_statistics *s = &column->statistics;
    bool hides_limit = false;
    hd_rect right = hd_column_of(box, 2, 3), left = box;
    right.x -= 16;
    right.width += 16;
    left.width = right.x - box.x;
    hd_plot run = {canvas, hd_plot_area(left, 8, NOTES_HEIGHT),
                   hd_unit_axis(hd_say(canvas, PART_NUMBER), HD_UNIT_COUNT, 0.5,
                                (double)series->lot->part_count + 0.5),
                   hd_lot_axis(column, &hides_limit), 0};
    hd_shown_unit unit = hd_lot_unit(canvas, series->lot, column);
    run.y.unit = unit.symbol;
    run.y.factor = unit.factor;
    run.y.quantity = HD_UNIT_ONE;
    if (hd_text_width(column->key) > 14) /* the title has it */
        run.y.name = hd_say(canvas, VALUE);
    if (!canvas->measuring) {
        draw_run(&run, series);
        draw_histogram(canvas, hd_plot_area(right, 14, NOTES_HEIGHT), run.y, series);
    }
    hd_key keys[3] = {
        {hd_say(canvas, MEAN_IS, hd_lot_quantity(canvas, series->lot, column, s->mean)),
         .pen = mean_pen}};
    size_t key_count = 1;
    const char *title = column->key;
    if (hd_is_toleranced(column))
        keys[key_count++] = (hd_key){hd_lot_limits(canvas, series->lot, column), .pen = limit_pen};
    if (s->outside > 0)
        keys[key_count++] = (hd_key){hd_say(canvas, OUTSIDE_COUNT, hd_count(canvas, s->outside)),
                                     .marker = {HD_DIAMOND, 5.5, HD_BAD, HD_PAPER}};
    if (isfinite(s->cpk))
        title = hd_print(canvas, "%s  ·  Cpk %s", title, hd_capability(canvas, s->cpk));
    return hd_plot_annotate(&run, box, title, keys, key_count,
                            hides_limit ? hd_say(canvas, LIMIT_OFF_SCALE) : "");
}
