#include "report/draw/say.h"

#include <stdlib.h>

/* Takes over the text. */
static const char *keep(hd_canvas *canvas, hd_text *text)
{
    canvas->failed |= text->failed;
    const char *kept =
        text->data && !text->failed ? g_string_chunk_insert(canvas->texts, text->data) : "";
    free(text->data);
    return kept;
}

const char *hd_print(hd_canvas *canvas, const char *format, ...)
{
    hd_text text = {0};
    va_list arguments;
    va_start(arguments, format);
    hd_text_vformat(&text, format, arguments);
    va_end(arguments);
    return keep(canvas, &text);
}

const char *hd_say_phrase(hd_canvas *canvas, int phrase, ...)
{
    const char *values[9];
    int count = 0;
    va_list arguments;
    va_start(arguments, phrase);
    while (count < 9 && (values[count] = va_arg(arguments, const char *)))
        count++;
    va_end(arguments);
    hd_text text = {0};
    for (const char *at = hd_words(canvas, (hd_phrase)phrase); *at; at++) {
        if (at[0] == '{' && at[1] >= '1' && at[1] < '1' + count && at[2] == '}') {
            hd_text_format(&text, "%s", values[at[1] - '1']);
            at += 2;
        } else {
            hd_text_append(&text, at, 1);
        }
    }
    return keep(canvas, &text);
}
