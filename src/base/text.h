/* Growing text and lists of sentences. Lack of memory is remembered in `failed`, so a caller
   appends freely and checks once. Both types start as {0}. */
#ifndef HD_BASE_TEXT_H
#define HD_BASE_TEXT_H

#include "base/number.h"

typedef struct {
    char *data; /* NUL-terminated once anything was appended; the owner frees it */
    size_t size, capacity;
    bool failed;
} hd_text;

void hd_text_append(hd_text *text, const void *bytes, size_t size);
void hd_text_format(hd_text *text, const char *format, ...) HD_PRINTF(2, 3);
void hd_text_vformat(hd_text *text, const char *format, va_list arguments) HD_PRINTF(2, 0);

/* Appends all of the bytes, reading those that are not UTF-8 as Windows-1252. */
void hd_text_append_utf8(hd_text *text, const char *bytes, size_t size);

/* The number of bytes before the first that is not UTF-8. */
size_t hd_utf8_length(const char *bytes, size_t size);

/* At most `size` bytes, up to a NUL, as a new line of valid UTF-8 without surrounding spaces.
   Bytes that are not UTF-8 are read as Windows-1252; control characters become spaces.
   All text from files and file names passes through here. NULL for lack of memory. */
char *hd_clean_text(const char *bytes, size_t size);

/* Replaces each control character, and each byte that is not UTF-8, by '?'. */
void hd_clean_in_place(char *text);

/* The number of characters in UTF-8 text. */
size_t hd_text_width(const char *text);

/* "1 hill", "2 hills", "2 passes". */
hd_short_text hd_counted(size_t count, const char *noun);

/* Equality without regard to the case of ASCII letters, in any locale. */
bool hd_same_word(const char *a, const char *b);

typedef struct {
    char **items; /* clean text */
    size_t count, capacity;
    bool failed;
} hd_notes;

bool hd_notes_have(const hd_notes *notes, const char *sentence);

/* Each adds sentences that the list does not have yet. */
void hd_notes_add(hd_notes *notes, const char *format, ...) HD_PRINTF(2, 3);
void hd_notes_add_all(hd_notes *notes, const hd_notes *more);

/* The same, but repeats are kept. */
void hd_notes_append(hd_notes *notes, const char *format, ...) HD_PRINTF(2, 3);
void hd_notes_append_all(hd_notes *notes, const hd_notes *more);

void hd_notes_clear(hd_notes *notes);

#endif
