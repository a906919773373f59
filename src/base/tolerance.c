#include "base/tolerance.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"

hd_shown_unit hd_usual_unit(hd_unit unit)
{
    const hd_unit_info *info = hd_unit_of(unit);
    return (hd_shown_unit){info->shown, info->factor, unit == HD_UNIT_COUNT};
}

hd_short_text hd_shown_in(double value, hd_shown_unit unit)
{
    return hd_shown(value * unit.factor, unit.counts ? HD_UNIT_COUNT : HD_UNIT_ONE);
}

hd_short_text hd_shown_bound(double bound, hd_shown_unit unit)
{
    hd_short_text shown;
    hd_format(shown.text, sizeof shown.text, "%.15g", bound * unit.factor + 0.0);
    return shown;
}

static int compare(double a, double b)
{
    return (a > b) - (a < b);
}

static double as_read(hd_short_text shown)
{
    const char *end;
    return hd_strtod(shown.text, &end);
}

/* A bound against which `shown` reads otherwise than `value` lies, or NULL. */
static const double *misread(hd_short_text shown, double value, hd_shown_unit unit,
                             const double *bounds, size_t count)
{
    for (const double *bound = bounds; bound < bounds + count; bound++)
        if (isfinite(*bound) && compare(as_read(shown), as_read(hd_shown_bound(*bound, unit))) !=
                                    compare(value, *bound))
            return bound;
    return NULL;
}

hd_short_text hd_shown_beside(double value, hd_shown_unit unit, const double *bounds, size_t count)
{
    hd_short_text written = hd_shown_in(value, unit);
    if (!isfinite(value))
        return written;
    const double *bound = misread(written, value, unit, bounds, count);
    for (int digits = 6; bound && digits <= 15; digits++) {
        written = hd_rounded(value * unit.factor, digits);
        bound = misread(written, value, unit, bounds, count);
    }
    if (!bound)
        return written;
    /* They agree to 15 digits, where the change of unit blurs them: the 16th shows the side. */
    double shown = as_read(hd_shown_bound(*bound, unit));
    return hd_rounded(shown + compare(value, *bound) * fabs(shown) * 1e-15, 16);
}

/* A unit of length to a power. */
typedef struct {
    int power;
    double per_si; /* how many make one SI unit */
} factor;

static bool cut_suffix(char *text, const char *suffix)
{
    size_t length = strlen(text), size = strlen(suffix);
    if (length < size || strcmp(text + length - size, suffix) != 0)
        return false;
    text[length - size] = '\0';
    return true;
}

/* "mm", "mm2", "mm^-2", "mm⁻²" or "ml". Cuts up `text`. */
static bool parse_factor(char *text, factor *out)
{
    if (hd_same_word(text, "ml")) {
        *out = (factor){3, 1e6};
        return true;
    }
    static const char *const digits[][2] = {{"1", "¹"}, {"2", "²"}, {"3", "³"}};
    int power = 0;
    for (size_t k = 0; k < HD_COUNT(digits) && power == 0; k++)
        if (cut_suffix(text, digits[k][0]) || cut_suffix(text, digits[k][1]))
            power = (int)k + 1;
    if (power > 0 && (cut_suffix(text, "-") || cut_suffix(text, "⁻")))
        power = -power;
    if (power != 0)
        cut_suffix(text, "^");
    double metres = hd_length_unit(text);
    out->power = power == 0 ? 1 : power;
    out->per_si = metres > 0 ? pow(1 / metres, out->power) : 0;
    return metres > 0;
}

/* A factor, or a quotient whose numerator may be 1 or nothing. */
static bool parse_dimension(const char *symbol, hd_unit unit, double number, double *value)
{
    static const int powers[] = {[HD_UNIT_AREA] = 2,
                                 [HD_UNIT_VOLUME] = 3,
                                 [HD_UNIT_PER_LENGTH] = -1,
                                 [HD_UNIT_PER_AREA] = -2,
                                 [HD_UNIT_VOLUME_PER_AREA] = 1};
    char text[64];
    if (hd_format(text, sizeof text, "%s", symbol) >= (int)sizeof text)
        return false;
    factor above = {0, 1}, below = {0, 1};
    char *slash = strchr(text, '/');
    if (slash) {
        *slash = '\0';
        if (!parse_factor(slash + 1, &below))
            return false;
    }
    if (text[0] && strcmp(text, "1") != 0 && !parse_factor(text, &above))
        return false;
    *value = number * below.per_si / above.per_si;
    return above.power - below.power == powers[unit] && isfinite(*value);
}

bool hd_parse_quantity(const char *text, hd_unit unit, double *value)
{
    const char *symbol;
    if (!hd_parse_number(text, value, &symbol))
        return false;
    if (!*symbol)
        return *value == 0 || unit == HD_UNIT_ONE || unit == HD_UNIT_COUNT;
    switch (unit) {
    case HD_UNIT_ONE:
    case HD_UNIT_COUNT:
        return false;
    case HD_UNIT_PERCENT:
    case HD_UNIT_DEGREE:
        return hd_same_word(symbol, hd_unit_of(unit)->si) ||
               strcmp(symbol, hd_unit_of(unit)->shown) == 0;
    case HD_UNIT_LENGTH:
        return hd_parse_length(text, value);
    default:
        return parse_dimension(symbol, unit, *value, value);
    }
}
