/* Text for a terminal, in lines of at most 96 characters unless one word is longer. */
#ifndef HD_EXPORT_WRAP_H
#define HD_EXPORT_WRAP_H

#include "base/file.h"

typedef struct {
    hd_output *out;
    size_t column; /* the characters that the present line has */
    size_t indent; /* of further lines; at least 1 */
} hd_wrap;

/* Writes `lead` at the start of a line, filled with spaces up to the indent. */
hd_wrap hd_wrap_start(hd_output *out, const char *lead, size_t indent);

/* Writes each word after a space or on a new line, and `ending` right after the last. */
void hd_wrap_words(hd_wrap *wrap, const char *text, const char *ending);

/* Both of these, and the end of the line. */
void hd_wrap_paragraph(hd_output *out, const char *lead, size_t indent, const char *text);

#endif
