#include "export/json_stream.h"

#include <math.h>
#include <string.h>

#include "base/assert.h"
#include "base/number.h"

enum { INDENT = 2 };

/* ---- Bytes. They are gathered here, since a call of stdio for each would take longer. ---- */

static void flush(hd_json_stream *json)
{
    hd_output_write(json->out, json->buffer, json->buffered);
    json->buffered = 0;
}

static inline void put_char(hd_json_stream *json, char c)
{
    if (json->buffered == sizeof json->buffer)
        flush(json);
    json->buffer[json->buffered++] = c;
}

static inline void put_bytes(hd_json_stream *json, const char *bytes, size_t size)
{
    if (size > sizeof json->buffer - json->buffered) {
        flush(json);
        hd_output_write(json->out, bytes, size);
        return;
    }
    memcpy(json->buffer + json->buffered, bytes, size);
    json->buffered += size;
}

static void put_quoted(hd_json_stream *json, const char *word)
{
    HD_ASSERT(!strpbrk(word, "\"\\\n\r\t"));
    put_char(json, '"');
    put_bytes(json, word, strlen(word));
    put_char(json, '"');
}

/* ---- Punctuation ---- */

static void new_line(hd_json_stream *json)
{
    put_char(json, '\n');
    for (size_t i = 0; i < INDENT * json->depth; i++)
        put_char(json, ' ');
}

static inline hd_json_container *innermost(hd_json_stream *json)
{
    HD_ASSERT(json->depth > 0);
    return &json->open[json->depth - 1];
}

static inline void separate(hd_json_stream *json)
{
    hd_json_container *container = innermost(json);
    if (container->has_items)
        put_char(json, ',');
    if (container->spacing == HD_JSON_LINES)
        new_line(json);
    else if (container->spacing == HD_JSON_SPACED && container->has_items)
        put_char(json, ' ');
    container->has_items = true;
}

static void end_key(hd_json_stream *json)
{
    put_bytes(json, ": ", 2);
}

static inline void start_value(hd_json_stream *json, const char *key)
{
    HD_ASSERT(innermost(json)->is_object == (key != NULL));
    separate(json);
    if (key) {
        put_quoted(json, key);
        end_key(json);
    }
}

static void open_container(hd_json_stream *json, bool is_object, hd_json_spacing spacing)
{
    HD_ASSERT(json->depth < HD_JSON_MAX_DEPTH);
    json->open[json->depth++] = (hd_json_container){.spacing = spacing, .is_object = is_object};
    put_char(json, is_object ? '{' : '[');
}

void hd_json_open_array(hd_json_stream *json, const char *key, hd_json_spacing spacing)
{
    start_value(json, key);
    open_container(json, false, spacing);
}

void hd_json_open_object(hd_json_stream *json, const char *key)
{
    start_value(json, key);
    open_container(json, true, HD_JSON_SPACED);
}

void hd_json_close(hd_json_stream *json)
{
    const hd_json_container *closed = innermost(json);
    json->depth--;
    if (closed->spacing == HD_JSON_LINES)
        new_line(json);
    put_char(json, closed->is_object ? '}' : ']');
}

/* ---- Values ---- */

void hd_json_put_whole(hd_json_stream *json, const char *key, size_t value)
{
    char digits[sizeof "18446744073709551615"];
    size_t first = sizeof digits;
    do {
        digits[--first] = (char)('0' + value % 10);
        value /= 10;
    } while (value > 0);
    start_value(json, key);
    put_bytes(json, digits + first, sizeof digits - first);
}

void hd_json_put_bool(hd_json_stream *json, const char *key, bool value)
{
    const char *text = value ? "true" : "false";
    start_value(json, key);
    put_bytes(json, text, strlen(text));
}

void hd_json_put_word(hd_json_stream *json, const char *key, const char *word)
{
    start_value(json, key);
    put_quoted(json, word);
}

hd_json_numeral hd_json_numeral_of(double value, int digits)
{
    HD_ASSERT(digits > 0 && digits <= HD_JSON_EXACT_DIGITS);
    if (!isfinite(value))
        return (hd_json_numeral){"null", sizeof "null" - 1};
    hd_json_numeral numeral;
    int size = hd_format(numeral.text, sizeof numeral.text, "%.*g", digits, value);
    numeral.size = (unsigned char)size;
    return numeral;
}

void hd_json_put_numeral(hd_json_stream *json, const char *key, const hd_json_numeral *numeral)
{
    start_value(json, key);
    put_bytes(json, numeral->text, numeral->size);
}

void hd_json_put_real(hd_json_stream *json, const char *key, double value, int digits)
{
    hd_json_numeral numeral = hd_json_numeral_of(value, digits);
    hd_json_put_numeral(json, key, &numeral);
}

/* ---- The document ---- */

/* Jansson indents as if its value stood alone. It escapes the line ends within strings. */
static int put_indented(const char *bytes, size_t size, void *json)
{
    for (size_t i = 0; i < size; i++) {
        if (bytes[i] == '\n')
            new_line(json);
        else
            put_char(json, bytes[i]);
    }
    return 0;
}

/* False for lack of memory. */
static bool put_tree(hd_json_stream *json, const json_t *value)
{
    size_t flags = JSON_INDENT(INDENT) | JSON_ENCODE_ANY;
    return value && json_dump_callback(value, put_indented, json, flags) == 0;
}

static bool put_member(hd_json_stream *json, const char *key, const json_t *value)
{
    json_t *name = json_string(key);
    separate(json);
    bool named = put_tree(json, name);
    json_decref(name);
    end_key(json);
    return named && put_tree(json, value);
}

hd_status hd_json_start(hd_job *job, hd_json_stream *json, hd_output *out, json_t *head)
{
    if (!head)
        return hd_no_memory(job);
    HD_ASSERT(json_is_object(head));
    *json = (hd_json_stream){.out = out};
    open_container(json, true, HD_JSON_LINES);
    bool written = true;
    for (void *at = json_object_iter(head); at && written; at = json_object_iter_next(head, at))
        written = put_member(json, json_object_iter_key(at), json_object_iter_value(at));
    json_decref(head);
    return written ? HD_OK : hd_no_memory(job);
}

void hd_json_finish(hd_json_stream *json)
{
    HD_ASSERT(json->depth == 1);
    hd_json_close(json);
    put_char(json, '\n');
    flush(json);
}
