#include "base/text.h"

#include <stdint.h>
#include <string.h>

#include "base/memory.h"

static bool make_room(hd_text *text, size_t more)
{
    if (!text->failed && !hd_reserve(&text->data, &text->capacity, text->size + more + 1, 1))
        text->failed = true;
    return !text->failed;
}

void hd_text_append(hd_text *text, const void *bytes, size_t size)
{
    if (!make_room(text, size))
        return;
    if (size > 0)
        memcpy(text->data + text->size, bytes, size);
    text->size += size;
    text->data[text->size] = '\0';
}

void hd_text_vformat(hd_text *text, const char *format, va_list arguments)
{
    va_list trial;
    va_copy(trial, arguments);
    int length = hd_vformat(NULL, 0, format, trial);
    va_end(trial);
    if (length < 0)
        text->failed = true;
    else if (make_room(text, (size_t)length))
        text->size +=
            (size_t)hd_vformat(text->data + text->size, (size_t)length + 1, format, arguments);
}

void hd_text_format(hd_text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    hd_text_vformat(text, format, arguments);
    va_end(arguments);
}

/* The length of the UTF-8 sequence at `s` and its character, or 0 if it is not valid. */
static size_t decode(const unsigned char *s, size_t left, uint32_t *character)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    size_t length = s[0] < 0x80 ? 1 : s[0] < 0xC0 ? 0 : s[0] < 0xE0 ? 2 : s[0] < 0xF0 ? 3 : 4;
    if (length == 0 || length > left || s[0] > 0xF4)
        return 0;
    uint32_t c = length == 1 ? s[0] : s[0] & (0x7Fu >> length);
    for (size_t i = 1; i < length; i++) {
        if ((s[i] & 0xC0) != 0x80)
            return 0;
        c = c << 6 | (s[i] & 0x3F);
    }
    *character = c;
    bool valid = c >= least[length] && c <= 0x10FFFF && (c < 0xD800 || c > 0xDFFF);
    return valid ? length : 0;
}

static bool is_control(uint32_t c)
{
    return c < 0x20 || (c >= 0x7F && c < 0xA0) || c == 0xFFFE || c == 0xFFFF;
}

static uint32_t from_windows_1252(unsigned char byte)
{
    static const uint16_t from_0x80[32] = {
        0x20AC, 0,      0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0,      0x017D, 0,      0,      0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0,      0x017E, 0x0178};
    return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

/* Of a character of Windows-1252 beyond ASCII. Returns the number of bytes. */
static size_t encode(uint32_t c, char to[3])
{
    size_t n = 0;
    if (c >= 0x800)
        to[n++] = (char)(0xE0 | c >> 12);
    to[n++] = (char)((c >= 0x800 ? 0x80 : 0xC0) | (c >> 6 & 0x3F));
    to[n++] = (char)(0x80 | (c & 0x3F));
    return n;
}

size_t hd_utf8_length(const char *bytes, size_t size)
{
    size_t at = 0;
    uint32_t c;
    for (size_t length; at < size; at += length)
        if ((length = decode((const unsigned char *)bytes + at, size - at, &c)) == 0)
            break;
    return at;
}

void hd_text_append_utf8(hd_text *text, const char *bytes, size_t size)
{
    for (size_t at = 0;; at++) {
        size_t valid = hd_utf8_length(bytes + at, size - at);
        hd_text_append(text, bytes + at, valid);
        at += valid;
        if (at == size)
            return;
        char sequence[3];
        uint32_t c = from_windows_1252((unsigned char)bytes[at]);
        hd_text_append(text, sequence, encode(c ? c : 0xFFFD, sequence));
    }
}

char *hd_clean_text(const char *bytes, size_t size)
{
    size = strnlen(bytes, size);
    char *clean = hd_alloc(size + 1, 3);
    if (!clean)
        return NULL;
    size_t n = 0;
    for (size_t at = 0, length; at < size; at += length ? length : 1) {
        uint32_t c = 0;
        length = decode((const unsigned char *)bytes + at, size - at, &c);
        if (length == 0)
            c = from_windows_1252((unsigned char)bytes[at]);
        if (c == ' ' || is_control(c)) {
            if (n > 0)
                clean[n++] = ' ';
        } else if (length > 0) {
            memcpy(clean + n, bytes + at, length);
            n += length;
        } else {
            n += encode(c, clean + n);
        }
    }
    while (n > 0 && clean[n - 1] == ' ')
        n--;
    clean[n] = '\0';
    return clean;
}

void hd_clean_in_place(char *text)
{
    for (size_t left = strlen(text), length; left > 0; left -= length, text += length) {
        uint32_t c = 0;
        length = decode((const unsigned char *)text, left, &c);
        if (length == 0 || is_control(c)) {
            *text = '?';
            length = 1;
        }
    }
}

size_t hd_text_width(const char *text)
{
    size_t width = 0;
    for (; *text; text++)
        width += (*text & 0xC0) != 0x80;
    return width;
}

hd_short_text hd_counted(size_t count, const char *noun)
{
    hd_short_text shown;
    hd_format(shown.text, sizeof shown.text, "%zu %s%s", count, noun,
              count == 1                      ? ""
              : noun[strlen(noun) - 1] == 's' ? "es"
                                              : "s");
    return shown;
}

static int lower(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool hd_same_word(const char *a, const char *b)
{
    while (*a && lower(*a) == lower(*b)) {
        a++;
        b++;
    }
    return *a == *b;
}

bool hd_notes_have(const hd_notes *notes, const char *sentence)
{
    for (size_t i = 0; i < notes->count; i++)
        if (strcmp(notes->items[i], sentence) == 0)
            return true;
    return false;
}

HD_PRINTF(3, 0)
static void put_note(hd_notes *notes, bool may_repeat, const char *format, va_list arguments)
{
    hd_text raw = {0};
    hd_text_vformat(&raw, format, arguments);
    char *note = raw.failed ? NULL : hd_clean_text(raw.data, raw.size);
    free(raw.data);
    if (!note || !hd_reserve(&notes->items, &notes->capacity, notes->count + 1, sizeof note)) {
        notes->failed = true;
        free(note);
    } else if (may_repeat || !hd_notes_have(notes, note)) {
        notes->items[notes->count++] = note;
    } else {
        free(note);
    }
}

void hd_notes_add(hd_notes *notes, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    put_note(notes, false, format, arguments);
    va_end(arguments);
}

void hd_notes_append(hd_notes *notes, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    put_note(notes, true, format, arguments);
    va_end(arguments);
}

void hd_notes_add_all(hd_notes *notes, const hd_notes *more)
{
    notes->failed |= more->failed;
    for (size_t i = 0; i < more->count; i++)
        hd_notes_add(notes, "%s", more->items[i]);
}

void hd_notes_append_all(hd_notes *notes, const hd_notes *more)
{
    notes->failed |= more->failed;
    for (size_t i = 0; i < more->count; i++)
        hd_notes_append(notes, "%s", more->items[i]);
}

void hd_notes_clear(hd_notes *notes)
{
    for (size_t i = 0; i < notes->count; i++)
        free(notes->items[i]);
    free(notes->items);
    *notes = (hd_notes){0};
}
