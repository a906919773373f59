#include "io/text/spelling.h"

#include <string.h>

#include "io/text/cell.h"

bool hd_spell(hd_span cell, char separator, hd_spelling *out)
{
    unsigned marks = 0;
    if (!hd_cell_value(cell, separator, &out->value, &marks) || !isfinite(out->value))
        return false;
    hd_string text = hd_plain(cell);
    const char *mark = strpbrk(text.text, ".,"), *exponent = strpbrk(text.text, "eEdD");
    out->decimals = mark ? strspn(mark + 1, "0123456789") : 0;
    out->padded = out->decimals > 1 && mark[out->decimals] == '0';
    out->exponent_digits = exponent ? strlen(exponent + 1 + strspn(exponent + 1, "+-")) : 0;
    return true;
}

void hd_add_spelling(hd_style *style, hd_spelling spelling)
{
    style->varies |= style->count > 0 && spelling.decimals != style->decimals;
    style->padded |= spelling.padded;
    style->decimals = spelling.decimals;
    style->whole += spelling.decimals == 0 ? 1 : 0;
    style->count++;
}

bool hd_is_fixed(hd_style style)
{
    enum { ENOUGH_WITHOUT_PADDING = 50 };
    return !style.varies && (style.padded || style.count >= ENOUGH_WITHOUT_PADDING);
}
