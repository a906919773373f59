/* Values beside their limits: what a reader compares must agree with what was judged. */
#ifndef HD_BASE_TOLERANCE_H
#define HD_BASE_TOLERANCE_H

#include "base/units.h"

/* A limit in its shown unit, with all of its digits and without the unit's symbol. */
hd_short_text hd_shown_bound(double bound, hd_unit unit);

/* hd_shown(), with as many more digits as it takes to read as below, at or above each
   hd_shown_bound() just when the value is. Bounds that are not finite are skipped. */
hd_short_text hd_shown_beside(double value, hd_unit unit, const double *bounds, size_t count);

/* A number and a symbol for `unit`, such as "0.8um", "500/mm2", "2 µm³/µm²" or "40%", in SI units.
   Zero needs no symbol. */
bool hd_parse_quantity(const char *text, hd_unit unit, double *value);

#endif
