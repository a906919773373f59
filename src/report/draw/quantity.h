/* Numbers with a unit, as a page shows them. All values are in SI units, and all texts last until
   the canvas is closed. Axes choose their own unit: see figures/axis.h. */
#ifndef HD_REPORT_DRAW_QUANTITY_H
#define HD_REPORT_DRAW_QUANTITY_H

#include "report/draw/say.h"
#include "verdict/verdict.h"

/* The unit in which this canvas shows a kind of quantity. */
const hd_unit_info *hd_unit_on(const hd_canvas *canvas, hd_unit unit);

/* Without its unit: to `digits` significant digits, or as tables have it. NaN is a dash. */
const char *hd_rounded_on(hd_canvas *canvas, double value, hd_unit unit, int digits);
const char *hd_number_on(hd_canvas *canvas, double value, hd_unit unit);

/* The same, with more digits where it would round onto or across a limit on `key`. */
const char *hd_judged_on(hd_canvas *canvas, const hd_judgements *judgements, const char *key,
                         double value, hd_unit unit);

/* One of those numbers, followed by its unit. */
const char *hd_with_unit(hd_canvas *canvas, const char *number, hd_unit unit);

/* With their units: a length in the unit that suits it, and "≤ 0.8 µm". */
const char *hd_length_on(hd_canvas *canvas, double metres);
const char *hd_limit_on(hd_canvas *canvas, const hd_limit *limit);

#endif
