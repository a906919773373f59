#include "report/draw/quantity.h"

#include <math.h>

const hd_unit_info *hd_unit_on(const hd_canvas *canvas, hd_unit unit)
{
    (void)canvas;
    return hd_unit_of(unit);
}

static const char *kept(hd_canvas *canvas, hd_short_text shown)
{
    return hd_print(canvas, "%s", shown.text);
}

const char *hd_rounded_on(hd_canvas *canvas, double value, hd_unit unit, int digits)
{
    if (isnan(value))
        return "–";
    return kept(canvas, hd_rounded(value * hd_unit_on(canvas, unit)->factor, digits));
}

const char *hd_number_on(hd_canvas *canvas, double value, hd_unit unit)
{
    return isnan(value) ? "–" : kept(canvas, hd_shown(value, unit));
}

const char *hd_judged_on(hd_canvas *canvas, const hd_judgements *judgements, const char *key,
                         double value, hd_unit unit)
{
    return isnan(value) ? "–" : kept(canvas, hd_shown_judged(judgements, key, value, unit));
}

const char *hd_with_unit(hd_canvas *canvas, const char *number, hd_unit unit)
{
    const char *symbol = hd_unit_on(canvas, unit)->shown;
    return hd_print(canvas, "%s%s%s", number, *symbol && unit != HD_UNIT_DEGREE ? "\u00A0" : "",
                    symbol);
}

const char *hd_length_on(hd_canvas *canvas, double metres)
{
    return kept(canvas, hd_length_shown(metres));
}

const char *hd_limit_on(hd_canvas *canvas, const hd_limit *limit)
{
    return hd_print(canvas, "%s", hd_limit_shown(limit).text);
}
