#include "report/draw/quantity.h"

#include <math.h>
#include <string.h>

hd_shown_unit hd_unit_on(const hd_canvas *canvas, hd_unit unit)
{
    return hd_unit_under(hd_units_on(canvas), unit);
}

hd_shown_unit hd_lateral_on(const hd_canvas *canvas)
{
    return hd_lateral_unit_under(hd_units_on(canvas));
}

hd_shown_unit hd_item_unit(const hd_canvas *canvas, const hd_measurand *item)
{
    return hd_parameter_unit(hd_units_on(canvas), item->key, item->unit);
}

static const char *kept(hd_canvas *canvas, hd_short_text shown)
{
    return hd_print_number(canvas, "%s", shown.text);
}

const char *hd_rounded_on(hd_canvas *canvas, double value, hd_shown_unit unit, int digits)
{
    return isnan(value) ? "–" : kept(canvas, hd_rounded(value * unit.factor, digits));
}

const char *hd_number_on(hd_canvas *canvas, double value, hd_shown_unit unit)
{
    return isnan(value) ? "–" : kept(canvas, hd_shown_in(value, unit));
}

const char *hd_judged_on(hd_canvas *canvas, const hd_judgements *judgements, const char *key,
                         double value, hd_shown_unit unit)
{
    return isnan(value) ? "–" : kept(canvas, hd_shown_judged(judgements, key, value, unit));
}

const char *hd_with_unit(hd_canvas *canvas, const char *number, hd_shown_unit unit)
{
    bool is_apart = *unit.symbol && strcmp(unit.symbol, "°") != 0;
    return hd_print(canvas, "%s%s%s", number, is_apart ? "\u00A0" : "", unit.symbol);
}

const char *hd_length_on(hd_canvas *canvas, double metres)
{
    return kept(canvas, hd_length_in(hd_units_on(canvas), metres));
}

/* So that no line breaks there. */
static const char *with_last_space_tied(hd_canvas *canvas, const char *text)
{
    const char *space = strrchr(text, ' ');
    return space ? hd_print(canvas, "%.*s\u00A0%s", (int)(space - text), text, space + 1) : text;
}

const char *hd_limit_on(hd_canvas *canvas, const hd_limit *limit)
{
    const char *text = hd_with_decimal_mark(
        canvas, hd_in_language(canvas, hd_print(canvas, "%s", hd_limit_shown(limit).text)));
    text = with_last_space_tied(canvas, text);
    bool has_both = isfinite(limit->bounds[HD_LOWER]) && isfinite(limit->bounds[HD_UPPER]);
    return has_both ? text : with_last_space_tied(canvas, text);
}

static hd_axis converted(const hd_canvas *canvas, hd_axis axis)
{
    hd_units units = hd_units_on(canvas);
    bool is_lateral = axis.lateral_size > 0;
    if (axis.quantity == HD_UNIT_ONE || units == HD_UNITS_USUAL || units == HD_UNITS_AUTO ||
        (is_lateral && units != HD_UNITS_UIN))
        return axis;
    hd_shown_unit unit =
        is_lateral ? hd_inch_unit(axis.lateral_size) : hd_unit_under(units, axis.quantity);
    axis.unit = unit.symbol;
    axis.factor = unit.factor;
    return axis;
}

hd_ticks hd_ticks_on(const hd_canvas *canvas, const hd_axis *axis, double intervals)
{
    hd_axis shown = converted(canvas, *axis);
    return hd_ticks_of(&shown, intervals);
}

const char *hd_title_on(hd_canvas *canvas, const hd_axis *axis)
{
    hd_axis shown = converted(canvas, *axis);
    return hd_print(canvas, "%s", hd_title_of(&shown).text);
}

const char *hd_axis_value_on(hd_canvas *canvas, const hd_axis *axis, double value)
{
    hd_axis shown = converted(canvas, *axis);
    return kept(canvas, hd_axis_value(&shown, value));
}
