#include "base/units.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"

const hd_unit_info *hd_unit_of(hd_unit unit)
{
    static const hd_unit_info units[] = {
        [HD_UNIT_ONE] = {"1", "", 1},
        [HD_UNIT_COUNT] = {"1", "", 1},
        [HD_UNIT_PERCENT] = {"%", "%", 1},
        [HD_UNIT_DEGREE] = {"deg", "°", 1},
        [HD_UNIT_LENGTH] = {"m", "µm", 1e6},
        [HD_UNIT_AREA] = {"m2", "µm²", 1e12},
        [HD_UNIT_VOLUME] = {"m3", "µm³", 1e18},
        [HD_UNIT_PER_LENGTH] = {"1/m", "1/mm", 1e-3},
        [HD_UNIT_PER_AREA] = {"1/m2", "1/mm²", 1e-6},
        [HD_UNIT_VOLUME_PER_AREA] = {"m3/m2", "µm³/µm²", 1e6},
    };
    return &units[unit];
}

hd_short_text hd_shown(double value, hd_unit unit)
{
    if (unit != HD_UNIT_COUNT)
        return hd_rounded(value * hd_unit_of(unit)->factor, 5);
    hd_short_text shown;
    hd_format(shown.text, sizeof shown.text, "%.0f", value);
    return shown;
}

/* Per metre, since 1e6 is exact where 1e-6 is not: 2.5 / 1e6 is the double nearest 2.5e-6. */
static double units_per_metre(const char *symbol)
{
    static const struct {
        double per_metre;
        const char *names[16];
    } units[] = {
        {1, {"m", "meter", "meters", "metre", "metres"}},
        {1e2, {"cm"}},
        {1e3, {"mm", "millimeter", "millimeters", "millimetre", "millimetres"}},
        {1e6,
         {"um", "µm", "μm", "\xB5m", "micron", "microns", "micrometer", "micrometers", "micrometre",
          "micrometres"}},
        {1e9, {"nm", "nanometer", "nanometers", "nanometre", "nanometres"}},
        {1e10, {"\xC3\x85", "\xE2\x84\xAB", "\xC5", "angstrom", "angstroms"}},
        {1e12, {"pm"}},
        {1 / 0.0254, {"in", "inch", "inches"}},
        {1e3 / 0.0254, {"mil", "mils"}},
        {1e6 / 0.0254,
         {"uin", "µin", "μin", "\xB5in", "uinch", "µinch", "μinch", "\xB5inch", "uinches",
          "µinches", "μinches", "microinch", "microinches", "micro-inch", "micro-inches"}},
    };
    for (size_t i = 0; i < HD_COUNT(units); i++)
        for (const char *const *name = units[i].names; *name; name++)
            if (hd_same_word(symbol, *name))
                return units[i].per_metre;
    return 0;
}

double hd_length_unit(const char *symbol)
{
    double per_metre = units_per_metre(symbol);
    return per_metre > 0 ? 1 / per_metre : 0;
}

bool hd_parse_length(const char *text, double *metres)
{
    double number;
    const char *symbol;
    if (!hd_parse_number(text, &number, &symbol))
        return false;
    double per_metre = units_per_metre(symbol);
    if (per_metre == 0)
        return false;
    *metres = number / per_metre;
    return true;
}

static const char *suitable_unit(double metres)
{
    double size = fabs(metres);
    return size >= 0.99995             ? "m"
           : size >= 0.99995e-3        ? "mm"
           : size >= 1e-7 || size == 0 ? "µm"
                                       : "nm";
}

hd_short_text hd_length_setting(double metres)
{
    /* 0.8 / 1e6 is not the double nearest 8e-7, but 800 / 1e9 is. */
    const char *const symbols[] = {suitable_unit(metres), "µm", "nm"};
    hd_short_text shown;
    for (size_t i = 0; i < HD_COUNT(symbols); i++) {
        double back = NAN;
        hd_format(shown.text, sizeof shown.text, "%.15g%s", metres * units_per_metre(symbols[i]),
                  strcmp(symbols[i], "µm") == 0 ? "um" : symbols[i]);
        if (hd_parse_length(shown.text, &back) && back == metres)
            return shown;
    }
    hd_format(shown.text, sizeof shown.text, "%sm", hd_exact(metres).text);
    return shown;
}

hd_short_text hd_length_shown(double metres)
{
    const char *symbol = suitable_unit(metres);
    hd_short_text shown;
    hd_format(shown.text, sizeof shown.text, "%.4g %s", metres * units_per_metre(symbol), symbol);
    return shown;
}
