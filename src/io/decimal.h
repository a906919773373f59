/* Decimal numbers, correctly rounded and several times faster than strtod(), in any locale. */
#ifndef HD_IO_DECIMAL_H
#define HD_IO_DECIMAL_H

#include "io/span.h"

enum { HD_MARK_POINT = 1, HD_MARK_COMMA = 2 };

/* Reads the finite number at the start of `text` and returns its end, or NULL if there is none.
   Its decimal mark is a point or, with `comma`, a comma; the one it has is added to *marks. */
const char *hd_scan_decimal(hd_span text, bool comma, double *value, unsigned *marks);

#endif
