#include "io/text/cell.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"

static const char digits[] = "0123456789";

static size_t sign_size(const char *text)
{
    return hd_is_sign(*text) ? 1 : 0;
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

bool hd_starts_like_number(const char *text)
{
    return hd_is_digit(text[strspn(text, "+-.")]);
}

static bool is_gap(const char *text)
{
    static const char *const words[] = {"NaN",  "Bad", "No Data", "NoData",  "NA",      "N/A",
                                        "#N/A", "#NV", "null",    "missing", "invalid", "nan(ind)"};
    text += sign_size(text);
    for (size_t i = 0; i < HD_COUNT(words); i++)
        if (hd_same_word(text, words[i]))
            return true;
    bool only_stars = *text == '*' && text[strspn(text, "*")] == '\0';
    bool microsoft_nan = starts_with(text, "1.#IND") || starts_with(text, "1.#QNAN");
    return only_stars || microsoft_nan;
}

static bool is_number(hd_span text, double *value, unsigned *marks)
{
    unsigned mark = 0;
    if (hd_scan_decimal(text, true, value, &mark) != text.end)
        return false;
    *marks |= mark;
    return true;
}

/* Takes the marks between thousands out of "1,234.5" or "1 234,5". A lone point or comma never
   gets here, since it reads as a decimal mark. Returns the mark that was taken out, or 0. */
static char ungroup(char *text, bool spaces)
{
    text += sign_size(text);
    size_t lead = strspn(text, digits);
    char *from = text + lead, *to = from, mark = *from;
    bool first_group = lead > 0 && lead <= HD_GROUP_DIGITS && *text != '0';
    if (!first_group || !mark || !strchr(spaces ? ".,' " : ".,'", mark))
        return 0;
    while (*from == mark && strspn(from + 1, digits) == HD_GROUP_DIGITS) {
        memmove(to, from + 1, HD_GROUP_DIGITS);
        from += 1 + HD_GROUP_DIGITS;
        to += HD_GROUP_DIGITS;
    }
    if (strchr(from, mark))
        return 0;
    memmove(to, from, strlen(from) + 1);
    return mark;
}

static hd_span span_of(const char *text)
{
    return (hd_span){text, text + strlen(text)};
}

bool hd_cell_value(hd_span cell, char separator, double *value, unsigned *marks)
{
    *value = HD_EMPTY;
    if (cell.at == cell.end || is_number(cell, value, marks))
        return true;
    hd_string plain = hd_plain(cell);
    if (hd_span_size(cell) >= sizeof plain.text)
        return false;
    if (is_gap(plain.text)) {
        *value = NAN;
        return true;
    }
    if (is_number(hd_trim(span_of(plain.text)), value, marks))
        return true;
    /* An ordinary space may as well part two numbers, unless semicolons do that. */
    char group = ungroup(plain.text, separator == ';' || !hd_span_has(cell, ' '));
    if (!group || !is_number(span_of(plain.text), value, marks))
        return false;
    /* One mark between thousands implies the other before the decimals. */
    if (group == ',')
        *marks |= HD_MARK_POINT;
    else if (group == '.')
        *marks |= HD_MARK_COMMA;
    return true;
}

hd_census hd_take_census(hd_span line, char separator)
{
    hd_census census = {0};
    for (hd_span cell; hd_next_cell(&line, separator, &cell); census.cells++) {
        double value;
        unsigned marks = 0;
        if (cell.at < cell.end)
            census.filled = census.cells + 1;
        if (!hd_cell_value(cell, separator, &value, &marks)) {
            if (census.texts == 0) {
                census.first_text = cell;
                census.first_text_column = census.cells;
            }
            census.texts++;
        } else if (isfinite(value)) {
            census.numbers++;
        } else if (isnan(value)) {
            census.gaps++;
        }
    }
    return census;
}

/* What a program writes in place of a number that it could not compute: "#DIV/0!", "inf". */
static bool is_failed_number(const char *text)
{
    text += sign_size(text);
    if (*text == '#')
        return hd_is_capital(text[1]) && !strchr(text, ' ') && strpbrk(text, "!?");
    return hd_same_word(text, "inf") || hd_same_word(text, "infinity") || strcmp(text, "∞") == 0;
}

bool hd_is_comment(hd_span line)
{
    line = hd_trim(line);
    if (hd_span_starts(line, "\""))
        line.at++;
    return hd_span_starts(line, "#") || hd_span_starts(line, "%") || hd_span_starts(line, "//");
}

/* Whether a text beside one value is a damaged number. A name and its value are no row, unless the
   name has digits, perhaps full-width ones. */
static bool is_damaged_pair(hd_census census, const char *text, size_t columns)
{
    static const char full_width_lead[] = "\xEF\xBC"; /* of U+FF00 to U+FF3F */
    if (census.first_text_column > 0)
        return true;
    return columns == 2 &&
           (strpbrk(text, digits) || hd_span_starts(census.first_text, full_width_lead));
}

bool hd_resembles_row(hd_span line, char separator, size_t columns)
{
    hd_census census = hd_take_census(line, separator);
    if (census.texts == 0)
        return false;
    hd_string text = hd_plain(census.first_text);
    if (is_failed_number(text.text))
        return true;
    bool statement = hd_span_has(line, ':') || hd_span_has(line, '=');
    bool fits = census.cells >= columns && census.filled <= columns + 1;
    if (hd_is_comment(line) || statement || !fits)
        return false;
    enum { WIDEST_LIKE_STATEMENT = 3 }; /* a name, a value and a unit */
    size_t values = census.numbers + census.gaps;
    if (values >= 2 || columns > WIDEST_LIKE_STATEMENT)
        return values > census.texts || (values > 0 && census.filled == columns);
    if (columns == 1)
        return census.cells == 1 && hd_starts_like_number(text.text);
    return values == 1 && census.texts == 1 && is_damaged_pair(census, text.text, columns);
}
