/* Headings such as "X Pos [mm]", "z/µm" or "Heights in nm": a name, and perhaps a unit. */
#ifndef HD_IO_TEXT_HEADING_H
#define HD_IO_TEXT_HEADING_H

#include "io/span.h"

typedef struct {
    double metres;   /* 0 unless it is a unit of length */
    char symbol[24]; /* as written; empty if there is none */
} hd_stated_unit;

/* All of `text`, without the brackets, quotes and separators around it. */
hd_stated_unit hd_unit_in(const char *text);

typedef struct {
    char words[96]; /* in lower case, with one space between them */
    hd_stated_unit unit;
} hd_heading;

/* `text` is plain (hd_plain). */
hd_heading hd_split_heading(const char *text);

/* Whether `word`, of `size` bytes, is among those of `list`, which has spaces between them. */
bool hd_is_listed(const char *word, size_t size, const char *list);

/* Whether any word of the heading is, or all are. */
bool hd_mentions(const hd_heading *heading, const char *list);
bool hd_mentions_only(const hd_heading *heading, const char *list);

#endif
