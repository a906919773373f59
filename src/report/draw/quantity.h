/* Numbers with a unit, as a page shows them. All values are in SI units, and all texts last until
   the canvas is closed. */
#ifndef HD_REPORT_DRAW_QUANTITY_H
#define HD_REPORT_DRAW_QUANTITY_H

#include "figures/axis.h"
#include "report/draw/say.h"
#include "verdict/verdict.h"

static inline hd_units hd_units_on(const hd_canvas *canvas)
{
    return canvas->wording ? canvas->wording->units : HD_UNITS_USUAL;
}

/* The unit of a quantity, where a length is a height; of a length along the surface; and of a
   parameter. A value beside a limit takes hd_limit_unit() instead. */
hd_shown_unit hd_unit_on(const hd_canvas *canvas, hd_unit unit);
hd_shown_unit hd_lateral_on(const hd_canvas *canvas);
hd_shown_unit hd_item_unit(const hd_canvas *canvas, const hd_measurand *item);

/* Without its unit: to `digits` significant digits, or as tables have it. NaN is a dash. */
const char *hd_rounded_on(hd_canvas *canvas, double value, hd_shown_unit unit, int digits);
const char *hd_number_on(hd_canvas *canvas, double value, hd_shown_unit unit);

/* The same, with more digits where it would round onto or across a limit on `key`. */
const char *hd_judged_on(hd_canvas *canvas, const hd_judgements *judgements, const char *key,
                         double value, hd_shown_unit unit);

/* One of those numbers, followed by its unit. */
const char *hd_with_unit(hd_canvas *canvas, const char *number, hd_shown_unit unit);

/* With their units: a length in the unit that suits it, and "≤ 0.8 µm". */
const char *hd_length_on(hd_canvas *canvas, double metres);
const char *hd_limit_on(hd_canvas *canvas, const hd_limit *limit);

/* hd_ticks_of(), hd_title_of() and hd_axis_value(), in the canvas's units. */
hd_ticks hd_ticks_on(const hd_canvas *canvas, const hd_axis *axis, double intervals);
const char *hd_title_on(hd_canvas *canvas, const hd_axis *axis);
const char *hd_axis_value_on(hd_canvas *canvas, const hd_axis *axis, double value);

#endif
