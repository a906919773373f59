/* Values beside their limits: what a reader compares must agree with what was judged. */
#ifndef HD_BASE_TOLERANCE_H
#define HD_BASE_TOLERANCE_H

#include "base/units.h"

/* A unit in which people read a quantity. */
typedef struct {
    const char *symbol; /* "1/mm²"; empty for a pure number */
    double factor;      /* shown value = SI value × factor */
    bool counts;        /* values are whole numbers */
} hd_shown_unit;

/* That of hd_shown(). */
hd_shown_unit hd_usual_unit(hd_unit unit);

/* The unit for a mean or a spread of such values, which need not be whole. */
static inline hd_shown_unit hd_with_fractions(hd_shown_unit unit)
{
    unit.counts = false;
    return unit;
}

/* An SI value to five digits, without the unit's symbol. */
hd_short_text hd_shown_in(double value, hd_shown_unit unit);

/* A limit, with all of its digits and without the unit's symbol. */
hd_short_text hd_shown_bound(double bound, hd_shown_unit unit);

/* hd_shown_in(), with as many more digits as it takes to read as below, at or above each
   hd_shown_bound() just when the value is. Bounds that are not finite are skipped. */
hd_short_text hd_shown_beside(double value, hd_shown_unit unit, const double *bounds, size_t count);

/* A number and a symbol for `unit`, such as "0.8um", "500/mm2", "2 µm³/µm²" or "40%", in SI units.
   Zero needs no symbol. */
bool hd_parse_quantity(const char *text, hd_unit unit, double *value);

#endif
