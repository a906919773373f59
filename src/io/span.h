/* Pieces of text: lines and cells. Nothing here relies on a closing NUL. */
#ifndef HD_IO_SPAN_H
#define HD_IO_SPAN_H

#include "io/bytes.h"
#include "io/characters.h"

typedef struct {
    const char *at, *end;
} hd_span;

static inline size_t hd_span_size(hd_span span)
{
    HD_ASSERT(span.at <= span.end);
    return (size_t)(span.end - span.at);
}

bool hd_span_starts(hd_span span, const char *text);
bool hd_span_has(hd_span span, char c);

/* Without the spaces, tabs and no-break spaces around it. */
hd_span hd_trim(hd_span span);

/* Takes the next line off `text`. LF, CR, CR LF and CR CR LF each end one line. */
hd_span hd_next_line(hd_span *text);

/* The same, passing over blank lines; empty at the end of `text`. */
hd_span hd_next_filled_line(hd_span *text);

/* Takes the last line that is not blank off `text`; empty if there is none. */
hd_span hd_last_filled_line(hd_span *text);

/* Counted from 1, for messages: it reads all that comes before `at`. */
size_t hd_line_number(hd_span text, const char *at);

/* Takes the next cell off `line`, trimmed and without its quotes; false after the last.
   The separator ' ' stands for any run of spaces and tabs. */
bool hd_next_cell(hd_span *line, char separator, hd_span *cell);

/* A copy in which typographic spaces, minus signs, brackets and colons are their ASCII kin. */
hd_string hd_plain(hd_span span);

/* The start of `span`, short enough for a message. */
hd_string hd_excerpt(hd_span span);

#endif
