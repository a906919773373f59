#include "io/span.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"

#define NO_BREAK_SPACE "\xC2\xA0"
enum { NO_BREAK_SPACE_BYTES = sizeof NO_BREAK_SPACE - 1 };

bool hd_span_starts(hd_span span, const char *text)
{
    size_t size = strlen(text);
    return hd_span_size(span) >= size && memcmp(span.at, text, size) == 0;
}

bool hd_span_has(hd_span span, char c)
{
    return memchr(span.at, c, hd_span_size(span)) != NULL;
}

static bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

hd_span hd_trim(hd_span span)
{
    while (span.at < span.end && (is_blank(*span.at) || hd_span_starts(span, NO_BREAK_SPACE)))
        span.at += is_blank(*span.at) ? 1 : NO_BREAK_SPACE_BYTES;
    while (span.at < span.end) {
        if (is_blank(span.end[-1]))
            span.end--;
        else if (hd_span_size(span) >= NO_BREAK_SPACE_BYTES &&
                 memcmp(span.end - NO_BREAK_SPACE_BYTES, NO_BREAK_SPACE, NO_BREAK_SPACE_BYTES) == 0)
            span.end -= NO_BREAK_SPACE_BYTES;
        else
            break;
    }
    return span;
}

/* Of the line end with which `text` starts. */
static size_t line_end_size(hd_span text)
{
    if (hd_span_starts(text, "\r\r\n"))
        return 3;
    return hd_span_starts(text, "\r\n") ? 2 : 1;
}

hd_span hd_next_line(hd_span *text)
{
    hd_span line = {text->at, text->at};
    while (line.end < text->end && !hd_is_line_end(*line.end))
        line.end++;
    text->at = line.end;
    if (text->at < text->end)
        text->at += line_end_size(*text);
    return line;
}

hd_span hd_next_filled_line(hd_span *text)
{
    while (text->at < text->end) {
        hd_span line = hd_next_line(text);
        if (hd_span_size(hd_trim(line)) > 0)
            return line;
    }
    return *text;
}

hd_span hd_last_filled_line(hd_span *text)
{
    while (text->at < text->end) {
        hd_span line = {text->end, text->end};
        while (line.at > text->at && !hd_is_line_end(line.at[-1]))
            line.at--;
        text->end = line.at > text->at ? line.at - 1 : line.at;
        if (hd_span_size(hd_trim(line)) > 0)
            return line;
    }
    return *text;
}

size_t hd_line_number(hd_span text, const char *at)
{
    size_t number = 1;
    while (hd_next_line(&text).end < at)
        number++;
    return number;
}

/* The quote that closes the one at the start of `span`, or NULL. A doubled quote is text. */
static const char *closing_quote(hd_span span)
{
    if (!hd_span_starts(span, "\""))
        return NULL;
    for (const char *at = span.at + 1; at < span.end; at++) {
        if (*at != '"')
            continue;
        bool doubled = at + 1 < span.end && at[1] == '"';
        if (!doubled)
            return at;
        at++;
    }
    return NULL;
}

/* The one marker of a gap that has a space in it. */
static size_t two_word_gap(hd_span line)
{
    char words[sizeof "no data"] = "";
    if (hd_span_size(line) >= sizeof words - 1)
        memcpy(words, line.at, sizeof words - 1);
    return hd_same_word(words, "no data") ? sizeof words - 1 : 0;
}

bool hd_next_cell(hd_span *line, char separator, hd_span *cell)
{
    if (!line->at)
        return false;
    bool blanks = separator == ' ';
    while (line->at < line->end && is_blank(*line->at) && (blanks || *line->at != separator))
        line->at++;
    if (blanks && line->at == line->end)
        return false;
    const char *quote = closing_quote(*line);
    const char *end = quote ? quote : line->at + two_word_gap(*line);
    while (end < line->end && !(blanks ? is_blank(*end) : *end == separator))
        end++;
    *cell = hd_trim((hd_span){line->at, end});
    if (quote && cell->end == quote + 1)
        *cell = hd_trim((hd_span){cell->at + 1, quote});
    line->at = end < line->end ? end + 1 : NULL;
    return true;
}

/* Takes a typographic character off `text` and gives its ASCII kin; any other byte as it is. */
static char take_plain_character(hd_span *text)
{
    static const struct {
        const char *written;
        char plain;
    } kin[] = {
        {NO_BREAK_SPACE, ' '}, {"\u202F", ' '}, /* narrow no-break space */
        {"\u2009", ' '},                        /* thin space */
        {"\u3000", ' '},                        /* ideographic space */
        {"\u2212", '-'},                        /* minus sign */
        {"\uFF08", '('},                        /* full width */
        {"\uFF09", ')'},                        /* full width */
        {"\uFF3B", '['},                        /* full width */
        {"\uFF3D", ']'},                        /* full width */
        {"\uFF1A", ':'},                        /* full width */
        {"\u2019", '\''},                       /* closing quote */
        {"\u039C", 'u'},                        /* µ in capitals */
        {"Âµ", 'u'},                            /* µ after a trip through Windows-1252 */
        {"\x83\xCA", 'u'},                      /* μ in Shift JIS */
        {"\xA6\xCC", 'u'},                      /* in GBK */
        {"\xA5\xEC", 'u'},                      /* in EUC-KR */
    };
    char first = *text->at;
    for (size_t i = 0; !hd_is_ascii(first) && i < HD_COUNT(kin); i++) {
        if (hd_span_starts(*text, kin[i].written)) {
            text->at += strlen(kin[i].written);
            return kin[i].plain;
        }
    }
    text->at++;
    return (char)(first == '\0' ? '?' : first);
}

hd_string hd_plain(hd_span span)
{
    const char legacy_no_break_space = '\xA0'; /* in UTF-8, that byte never follows ASCII */
    hd_string plain;
    size_t size = 0;
    while (span.at < span.end && size + 1 < sizeof plain.text) {
        char c = take_plain_character(&span);
        if (c == legacy_no_break_space && (size == 0 || hd_is_ascii(plain.text[size - 1])))
            c = ' ';
        plain.text[size++] = c;
    }
    plain.text[size] = '\0';
    return plain;
}

hd_string hd_excerpt(hd_span span)
{
    enum { LONGEST = 32 };
    hd_string excerpt = hd_plain(hd_trim(span));
    if (strlen(excerpt.text) > LONGEST)
        memcpy(excerpt.text + LONGEST - strlen("..."), "...", sizeof "...");
    for (char *tab = strchr(excerpt.text, '\t'); tab; tab = strchr(tab, '\t'))
        *tab = ' ';
    hd_clean_in_place(excerpt.text);
    return excerpt;
}
