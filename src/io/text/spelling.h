/* How numbers are printed. A program prints all heights alike, so one that differs is no height,
   or was cut. */
#ifndef HD_IO_TEXT_SPELLING_H
#define HD_IO_TEXT_SPELLING_H

#include "io/span.h"

typedef struct {
    double value;
    size_t decimals, exponent_digits;
    bool padded; /* its decimals end with a zero */
} hd_spelling;

/* False unless the cell holds a number. */
bool hd_spell(hd_span cell, char separator, hd_spelling *out);

/* What several numbers have in common. It starts as {0}. */
typedef struct {
    size_t count, decimals;
    size_t whole; /* how many have no decimals */
    bool varies, padded;
} hd_style;

void hd_add_spelling(hd_style *style, hd_spelling spelling);

/* Whether they have the same number of decimals, and not by chance. */
bool hd_is_fixed(hd_style style);

#endif
