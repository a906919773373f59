#include "io/text/cell.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"

static const char digits[] = "0123456789";

static bool is_gap(const char *text)
{
    static const char *const words[] = {"NaN",  "Bad", "No Data", "NoData",  "NA",      "N/A",
                                        "#N/A", "#NV", "null",    "missing", "invalid", "nan(ind)"};
    text += *text == '-' || *text == '+';
    for (size_t i = 0; i < HD_COUNT(words); i++)
        if (hd_same_word(text, words[i]))
            return true;
    /* The last two are NaN from Microsoft's C library. */
    return (*text == '*' && !text[strspn(text, "*")]) || strncmp(text, "1.#IND", 6) == 0 ||
           strncmp(text, "1.#QNAN", 7) == 0;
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
    text += *text == '-' || *text == '+';
    size_t lead = strspn(text, digits);
    char *from = text + lead, *to = from, mark = *from;
    if (lead == 0 || lead > 3 || *text == '0' || !mark || !strchr(spaces ? ".,' " : ".,'", mark))
        return 0;
    for (; *from == mark && strspn(from + 1, digits) == 3; from += 4, to += 3)
        memmove(to, from + 1, 3);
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
    if (is_number(span_of(plain.text), value, marks))
        return true;
    /* An ordinary space may as well part two numbers, unless semicolons do that. */
    char group = ungroup(plain.text, separator == ';' || !hd_span_has(cell, ' '));
    if (!group || !is_number(span_of(plain.text), value, marks))
        return false;
    *marks |= group == ',' ? HD_MARK_POINT : group == '.' ? HD_MARK_COMMA : 0;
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
        if (hd_cell_value(cell, separator, &value, &marks)) {
            census.numbers += isfinite(value) != 0;
            census.gaps += isnan(value) != 0;
        } else if (census.texts++ == 0) {
            census.first_text = cell;
            census.first_text_column = census.cells;
        }
    }
    return census;
}

/* What a program writes in place of a number that it could not compute: "#DIV/0!", "inf". */
static bool is_failed_number(const char *text)
{
    text += *text == '-' || *text == '+';
    if (*text == '#')
        return text[1] >= 'A' && text[1] <= 'Z' && !strchr(text, ' ') && strpbrk(text, "!?");
    return hd_same_word(text, "inf") || hd_same_word(text, "infinity") || strcmp(text, "∞") == 0;
}

bool hd_is_comment(hd_span line)
{
    line = hd_trim(line);
    line.at += hd_span_starts(line, "\"");
    return hd_span_starts(line, "#") || hd_span_starts(line, "%") || hd_span_starts(line, "//");
}

bool hd_resembles_row(hd_span line, char separator, size_t columns)
{
    hd_census census = hd_take_census(line, separator);
    if (census.texts == 0)
        return false;
    hd_string text = hd_plain(census.first_text);
    if (is_failed_number(text.text))
        return true;
    if (hd_is_comment(line) || hd_span_has(line, ':') || hd_span_has(line, '=') ||
        census.filled > columns + 1 || census.cells < columns)
        return false;
    size_t values = census.numbers + census.gaps;
    if (values >= 2 || columns > 3)
        return values > census.texts || (values > 0 && census.filled == columns);
    if (columns == 1)
        return census.cells == 1 && hd_is_digit(text.text[strspn(text.text, "+-.")]);
    /* A name and a value are no row, unless the name has digits, perhaps full-width ones. */
    return values == 1 && census.texts == 1 &&
           (census.first_text_column > 0 ||
            (columns == 2 &&
             (strpbrk(text.text, digits) || hd_span_starts(census.first_text, "\xEF\xBC"))));
}
