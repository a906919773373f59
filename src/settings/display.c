#include "settings/display.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"

#define INCH 0.0254

bool hd_parse_units(const char *text, hd_units *units)
{
    static const struct {
        const char *symbol;
        hd_units units;
    } lengths[] = {{"um", HD_UNITS_UM}, {"nm", HD_UNITS_NM}, {"uin", HD_UNITS_UIN}};
    *units = HD_UNITS_AUTO;
    for (size_t i = 0; i < HD_COUNT(lengths); i++)
        if (hd_length_unit(text) == hd_length_unit(lengths[i].symbol))
            *units = lengths[i].units;
    return *units != HD_UNITS_AUTO || hd_same_word(text, "auto");
}

hd_units hd_units_of(const hd_settings *settings)
{
    hd_units units;
    bool is_set = hd_settings_chose(settings, "units") &&
                  hd_parse_units(hd_settings_value(settings, "units", 0), &units);
    return is_set ? units : HD_UNITS_USUAL;
}

/* A lot has only the keys of its columns, so this goes by their words. Each may go on, as in Shedx,
   and ? stands for the letter of the map or a profile. */
static bool is_lateral(const char *key)
{
    static const char *const words[] = {"?al",  "?sw",  "?sm",  "?dl",        "Shed",
                                        "Sded", "SIMe", "SIMw", "Diameter",   "Circ",
                                        "HDw",  "HDl",  "Leng", "GrooveWidth"};
    static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    /* Of a feature string, only the attribute counts: it is the last field but one. */
    for (const char *next; (next = strchr(key, ';')) && strchr(next + 1, ';');)
        key = next + 1;
    for (const char *at = key; *(at += strcspn(at, letters)); at += strspn(at, letters)) {
        for (size_t i = 0; i < HD_COUNT(words); i++) {
            hd_short_text word;
            int any = words[i][0] == '?';
            hd_format(word.text, sizeof word.text, "%.*s", (int)strlen(words[i]) - any, at + any);
            if (hd_same_word(word.text, words[i] + any) && (!any || strchr("SPWR", *at)))
                return true;
        }
    }
    return false;
}

void hd_count_if_height(hd_height_count *count, const char *key, hd_unit unit, double value)
{
    /* Less than a picometre is a zero and its rounding. */
    if (unit != HD_UNIT_LENGTH || is_lateral(key) || !(fabs(value) > 1e-12))
        return;
    count->all++;
    count->small += fabs(value) < 1e-7;
}

hd_height_count hd_count_heights(const hd_measurands *parameters)
{
    hd_height_count count = {0};
    for (size_t i = 0; i < parameters->count; i++) {
        const hd_measurand *item = &parameters->items[i];
        hd_count_if_height(&count, item->key, item->unit, item->value.number);
    }
    return count;
}

hd_units hd_settled_units(hd_units units, hd_height_count count)
{
    if (units != HD_UNITS_AUTO || count.all == 0)
        return units;
    return 4 * count.small >= count.all ? HD_UNITS_NM : HD_UNITS_UM;
}

hd_shown_unit hd_unit_under(hd_units units, hd_unit unit)
{
    static const hd_shown_unit shown[][HD_UNIT_VOLUME_PER_AREA + 1] = {
        [HD_UNITS_NM] = {[HD_UNIT_LENGTH] = {"nm", .factor = 1e9},
                         [HD_UNIT_VOLUME_PER_AREA] = {"nm³/nm²", .factor = 1e9}},
        [HD_UNITS_UIN] = {[HD_UNIT_LENGTH] = {"µin", .factor = 1e6 / INCH},
                          [HD_UNIT_AREA] = {"mil²", .factor = 1e6 / (INCH * INCH)},
                          [HD_UNIT_VOLUME] = {"mil³", .factor = 1e9 / (INCH * INCH * INCH)},
                          [HD_UNIT_PER_LENGTH] = {"1/in", .factor = INCH},
                          [HD_UNIT_PER_AREA] = {"1/in²", .factor = INCH * INCH},
                          [HD_UNIT_VOLUME_PER_AREA] = {"µin³/µin²", .factor = 1e6 / INCH}}};
    return shown[units][unit].symbol ? shown[units][unit] : hd_usual_unit(unit);
}

hd_shown_unit hd_lateral_unit_under(hd_units units)
{
    return units == HD_UNITS_UIN ? hd_inch_unit(INCH) : hd_usual_unit(HD_UNIT_LENGTH);
}

hd_shown_unit hd_parameter_unit(hd_units units, const char *key, hd_unit unit)
{
    return unit == HD_UNIT_LENGTH && is_lateral(key) ? hd_lateral_unit_under(units)
                                                     : hd_unit_under(units, unit);
}

/* So the shortest cut-off, 0.08 mm, is in inches, and the longest λs, 25 µm, in microinches. */
hd_shown_unit hd_inch_unit(double metres)
{
    return fabs(metres) >= 0.003 * INCH ? (hd_shown_unit){"in", 1 / INCH, false}
                                        : hd_unit_under(HD_UNITS_UIN, HD_UNIT_LENGTH);
}

hd_short_text hd_length_in(hd_units units, double metres)
{
    if (units != HD_UNITS_UIN)
        return hd_length_shown(metres);
    hd_shown_unit unit = hd_inch_unit(metres);
    hd_short_text shown;
    hd_format(shown.text, sizeof shown.text, "%.4g %s", metres * unit.factor, unit.symbol);
    return shown;
}
