#include "io/text/dialect.h"

#include "io/text/cell.h"

enum { SAMPLE_LINES = 200, SAMPLE_BYTES = 1 << 18 };

bool hd_is_numeric_line(hd_span line)
{
    for (const char *separator = " ;\t,|"; *separator; separator++) {
        if (*separator != ' ' && !hd_span_has(line, *separator))
            continue;
        hd_census census = hd_take_census(line, *separator);
        if (census.numbers > 0 && census.texts == 0)
            return true;
    }
    return false;
}

static bool separates(hd_span line, char separator)
{
    return hd_take_census(line, separator).cells > 1;
}

/* The first rows, up to any footer. */
static hd_span take_sample(hd_span rows)
{
    hd_span sample = hd_next_filled_line(&rows);
    for (int i = 1; i < SAMPLE_LINES && hd_span_size(sample) < SAMPLE_BYTES; i++) {
        hd_span line = hd_next_filled_line(&rows);
        if (!hd_is_numeric_line(line) && hd_take_census(line, ' ').texts > 0)
            break;
        sample.end = line.end;
    }
    return sample;
}

/* Whether `separator` leaves a cell that is really several, such as the "5 2" of "1,5 2,5". */
static bool leaves_joined_cells(hd_span sample, char separator)
{
    while (sample.at < sample.end) {
        hd_span line = hd_next_filled_line(&sample);
        for (hd_span cell; hd_next_cell(&line, separator, &cell);) {
            hd_census census = hd_take_census(cell, ' ');
            if (census.cells > 1 && census.texts == 0)
                return true;
        }
    }
    return false;
}

/* Whether the commas cut numbers in two, as "0,05" and "-0,5" show where no point is in sight. */
static bool commas_are_decimal(hd_span sample)
{
    if (hd_span_has(sample, '.') || hd_span_has(sample, '"'))
        return false;
    bool cut = false;
    for (const char *at = sample.at; at + 2 < sample.end; at++) {
        if (*at == ',' && !hd_is_digit(at[1]))
            return false;
        bool leading_zero = at[0] == ',' && at[1] == '0' && hd_is_digit(at[2]);
        bool negative_zero = at[0] == '-' && at[1] == '0' && at[2] == ',';
        cut |= leading_zero || negative_zero;
    }
    return cut;
}

/* Whether tabs merely line the columns up, so that two in a row enclose no empty cell. */
static bool tabs_align(hd_span sample)
{
    size_t words = 0, cells = 0;
    bool uneven = false;
    while (sample.at < sample.end) {
        hd_span line = hd_next_filled_line(&sample);
        size_t by_blank = hd_take_census(line, ' ').cells;
        size_t by_tab = hd_take_census(line, '\t').cells;
        if (words && by_blank != words)
            return false;
        uneven |= cells && by_tab != cells;
        words = by_blank;
        cells = by_tab;
    }
    /* Two tabs between all words align them. One such pair alone may as well be an empty cell. */
    size_t cells_if_doubled = words == 2 ? 4 : 2 * words - 1;
    return uneven || words == 0 || cells >= cells_if_doubled;
}

char hd_find_separator(hd_span rows)
{
    hd_span sample = take_sample(rows), first = hd_next_filled_line(&rows);
    if (separates(first, ';'))
        return ';';
    if (separates(first, '|'))
        return '|';
    /* A comma with nothing but a tab between it and the next cell is the separator. */
    bool tabs = separates(first, '\t'), commas = separates(first, ',');
    if (commas && !leaves_joined_cells(sample, ',') && !commas_are_decimal(sample) &&
        (!tabs || hd_take_census(first, ',').texts < hd_take_census(first, '\t').texts))
        return ',';
    return tabs && !leaves_joined_cells(sample, '\t') && !tabs_align(sample) ? '\t' : ' ';
}

const char *hd_separator_name(char separator)
{
    switch (separator) {
    case ',':
        return "commas";
    case ';':
        return "semicolons";
    case '\t':
        return "tabs";
    case '|':
        return "bars";
    default:
        HD_ASSERT(separator == ' ');
        return "spaces";
    }
}
