/* Text for a canvas: labels in its wording, and formatted strings. All last until it is closed. */
#ifndef HD_REPORT_DRAW_SAY_H
#define HD_REPORT_DRAW_SAY_H

#include "report/draw/translate.h"

/* printf() in the C locale. */
const char *hd_print(hd_canvas *canvas, const char *format, ...) HD_PRINTF(2, 3);

/* The same for a number, with the wording's decimal mark. */
#define hd_print_number(canvas, ...) hd_with_decimal_mark(canvas, hd_print(canvas, __VA_ARGS__))

/* A label with a string for each of its places: hd_say(canvas, PAGE_NUMBER, "1", "9"). */
#define hd_say(canvas, ...) hd_say_phrase(canvas, HD_SAY_##__VA_ARGS__, (const char *)NULL)
const char *hd_say_phrase(hd_canvas *canvas, int phrase, ...) __attribute__((sentinel));

/* A label without places that is chosen at run time. */
static inline const char *hd_words(const hd_canvas *canvas, hd_phrase phrase)
{
    return hd_phrase_text(canvas->wording, phrase);
}

static inline const char *hd_count(hd_canvas *canvas, size_t count)
{
    return hd_print(canvas, "%zu", count);
}

/* Appends a label to *caption, which starts as "". */
#define hd_tell(canvas, caption, ...) hd_append(canvas, caption, hd_say(canvas, __VA_ARGS__))

static inline void hd_append(hd_canvas *canvas, const char **caption, const char *sentence)
{
    *caption = hd_print(canvas, "%s%s%s", *caption, **caption && *sentence ? " " : "", sentence);
}

#endif
