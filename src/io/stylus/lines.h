/* What the readers of instruments' own text formats share. Each has a fixed layout, so nothing is
   guessed; but the text may have any encoding, line end and decimal mark. */
#ifndef HD_IO_STYLUS_LINES_H
#define HD_IO_STYLUS_LINES_H

#include "io/raster.h"
#include "io/span.h"

/* ---- Recognising a file ---- */

typedef struct {
    char buffer[1 << 14];
} hd_opening;

/* The start of the file as text, from its first word on. It may lie in `opening`. */
hd_span hd_opening_of(hd_bytes file, hd_opening *opening);

/* ---- Words: they lie between spaces and control characters, of which NUL is one ---- */

hd_span hd_from_first_word(hd_span text);

/* Takes the next word off `text`; empty at its end. */
hd_span hd_next_word(hd_span *text);

/* The word at `index`, counted from 0; empty if there are fewer. */
hd_span hd_word_at(hd_span text, size_t index);

/* Whether `span`, once trimmed, is `text` in any letter case. */
bool hd_span_is(hd_span span, const char *text);

/* The number of characters after a word's decimal mark; 0 if it has none. */
size_t hd_decimals(hd_span word);

/* A whole number from 1 on, however it is written; otherwise 0. */
size_t hd_count_in(hd_span word);

/* ---- Reading ---- */

typedef struct {
    hd_reading *reading;
    hd_span all, rest; /* the whole text, and what is left of it from its first word on */
    unsigned marks;    /* the decimal marks met so far */
} hd_lines;

/* Decodes the file and has `parse` read it. Refuses a file that had both decimal marks. */
hd_status hd_read_lines(hd_reading *reading, hd_status (*parse)(hd_lines *lines));

/* Takes the lines up to one that is `mark` off lines->rest, and that line too. False, with nothing
   taken, if there is none. */
bool hd_take_lines_until(hd_lines *lines, const char *mark, hd_span *taken);

/* A finite number, or NaN. */
double hd_number_in(hd_lines *lines, hd_span word);

/* The same for a length that may be absent, which gives 0. Fails if it is negative or no number. */
hd_status hd_read_scale(hd_lines *lines, hd_span word, const char *name, double *scale);

/* A number, or NaN for a word that marks a gap. `word` must lie in lines->all. */
hd_status hd_read_value(hd_lines *lines, hd_span word, double *value);

/* Fails unless the file has as many `things` as it states. */
hd_status hd_check_count(hd_lines *lines, size_t found, size_t stated, const char *things);

/* Fails if the file ends with `word`, which may then have lost digits. */
hd_status hd_check_whole(hd_lines *lines, hd_span word);

/* Starts the map, and fills it from `list`, which must have one word for each point. */
hd_status hd_read_words(hd_lines *lines, hd_span list, hd_grid grid, hd_raster raster);

/* Lets a long loop be cancelled; `step` counts its rounds. */
hd_status hd_pause_at(hd_lines *lines, size_t step);

#endif
