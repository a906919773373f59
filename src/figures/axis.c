#include "figures/axis.h"

#include <math.h>

/* A tick may lie this share of a step beyond the range, so that rounding loses none. */
static const double slack = 1e-9;

hd_axis hd_length_axis(const char *name, double min, double max)
{
    if (!(min < max)) {
        double centre = isfinite(min) ? min : 0, half = centre == 0 ? 1e-6 : fabs(centre) / 2;
        min = centre - half;
        max = centre + half;
    }
    double size = fmax(fabs(min), fabs(max));
    hd_axis axis = size >= 2e-3   ? (hd_axis){min, max, name, "mm", .factor = 1e3}
                   : size >= 2e-7 ? (hd_axis){min, max, name, "µm", .factor = 1e6}
                                  : (hd_axis){min, max, name, "nm", .factor = 1e9};
    axis.quantity = HD_UNIT_LENGTH;
    axis.lateral_size = size;
    return axis;
}

hd_axis hd_height_axis(const char *name, double min, double max)
{
    hd_axis axis = hd_length_axis(name, min, max);
    axis.lateral_size = 0;
    return axis;
}

hd_axis hd_unit_axis(const char *name, hd_unit unit, double min, double max)
{
    const hd_unit_info *info = hd_unit_of(unit);
    if (!(min < max)) {
        double centre = isfinite(min) ? min : 0;
        double half = fmax(fabs(centre) / 2, centre == 0 ? 1 / info->factor : 0);
        min = centre - half;
        max = centre + half;
    }
    return (hd_axis){min,
                     max,
                     name,
                     info->shown,
                     info->factor,
                     .whole = unit == HD_UNIT_COUNT,
                     .quantity = unit};
}

hd_axis_title hd_title_of(const hd_axis *axis)
{
    hd_axis_title title;
    if (axis->unit && *axis->unit)
        hd_format(title.text, sizeof title.text, "%s (%s)", axis->name, axis->unit);
    else
        hd_format(title.text, sizeof title.text, "%s", axis->name);
    return title;
}

hd_short_text hd_axis_value(const hd_axis *axis, double value)
{
    /* Far from zero, the first digits are the same all along the axis. */
    double offset = fmin(fabs(axis->min), fabs(axis->max)) / (axis->max - axis->min);
    int digits = (int)fmin(4 + (offset > 1 ? ceil(log10(offset)) : 0), 15);
    hd_short_text shown;
    hd_format(shown.text, sizeof shown.text, "%s%s %s", value < 0 ? "−" : "",
              hd_rounded(fabs(value) * axis->factor, digits).text, axis->unit);
    return shown;
}

/* `shown` is a multiple of 10 to the `exponent`. */
static void add_tick(hd_ticks *ticks, const hd_axis *axis, double shown, int exponent)
{
    if (ticks->count == HD_MAX_TICKS)
        return;
    const char *sign = shown < 0 ? "−" : "";
    hd_short_text *number = &ticks->shown[ticks->count];
    if (exponent < -6 || fabs(shown) >= 1e7)
        hd_format(number->text, sizeof number->text, "%s%.12g", sign, fabs(shown));
    else
        hd_format(number->text, sizeof number->text, "%s%.*f", sign, exponent < 0 ? -exponent : 0,
                  fabs(shown));
    ticks->value[ticks->count++] = shown / axis->factor;
}

/* "10⁻⁶", for a tick that was added as such a power. */
static void write_power(hd_short_text *number, int exponent)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    int size = exponent < 0 ? -exponent : exponent;
    hd_format(number->text, sizeof number->text, "10%s%s%s%s", exponent < 0 ? "⁻" : "",
              size >= 100 ? raised[size / 100] : "", size >= 10 ? raised[size / 10 % 10] : "",
              raised[size % 10]);
}

double hd_round_step(double least)
{
    double power = pow(10, floor(log10(least))), leading = least / power;
    return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
}

static hd_ticks linear_ticks(const hd_axis *axis, double low, double high, double intervals)
{
    hd_ticks ticks = {0};
    double least = fmax((high - low) / intervals * (1 - slack), axis->whole ? 1 : 1e-300);
    double step = hd_round_step(least);
    double first = ceil(low / step - slack), last = floor(high / step + slack);
    for (int i = 0; i < HD_MAX_TICKS && i <= last - first; i++)
        add_tick(&ticks, axis, (first + i) * step, (int)floor(log10(step) + slack));
    return ticks;
}

static hd_ticks logarithmic_ticks(const hd_axis *axis, double low, double high, double intervals)
{
    static const int digits[] = {1, 2, 5};
    hd_ticks ticks = {0};
    double decades = log10(high) - log10(low);
    int stride = (int)fmax(1, ceil(decades / intervals - slack));
    int per_decade = 3 * decades <= intervals ? 3 : 1;
    bool as_powers = per_decade == 1 && (low <= 1e-4 || high >= 1e6);
    for (int exponent = (int)floor(log10(low)); exponent <= log10(high) + slack; exponent++)
        for (int k = 0; k < per_decade && exponent % stride == 0; k++) {
            double shown = digits[k] * pow(10, exponent);
            if (shown < low * (1 - slack) || shown > high * (1 + slack) ||
                (exponent < 0 && axis->whole) || ticks.count == HD_MAX_TICKS)
                continue;
            add_tick(&ticks, axis, shown, exponent);
            if (as_powers)
                write_power(&ticks.shown[ticks.count - 1], exponent);
        }
    return ticks;
}

hd_ticks hd_ticks_of(const hd_axis *axis, double intervals)
{
    double low = axis->min * axis->factor, high = axis->max * axis->factor;
    if (!(low < high) || !isfinite(high - low) || (axis->logarithmic && low <= 0))
        return (hd_ticks){0};
    intervals = fmin(fmax(intervals, 1), HD_MAX_TICKS - 1);
    if (!axis->logarithmic)
        return linear_ticks(axis, low, high, intervals);
    hd_ticks ticks = logarithmic_ticks(axis, low, high, intervals);
    return ticks.count >= 2 || high > 10 * low ? ticks : linear_ticks(axis, low, high, intervals);
}
