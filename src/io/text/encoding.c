#include "io/text/encoding.h"

#include <string.h>

#define LITTLE_ENDIAN_MARK "\xFF\xFE"
#define BIG_ENDIAN_MARK "\xFE\xFF"

enum { UNIT_BYTES = 2 };

static bool has_utf16_mark(hd_bytes file)
{
    return hd_has(file, 0, LITTLE_ENDIAN_MARK) || hd_has(file, 0, BIG_ENDIAN_MARK);
}

/* Whether the first two units have a zero at `zero_byte`, and only there, as ASCII has. */
static bool starts_with_wide_ascii(hd_bytes file, size_t zero_byte)
{
    const unsigned char *bytes = file.data;
    size_t other = 1 - zero_byte;
    return file.size >= 2 * (size_t)UNIT_BYTES && bytes[zero_byte] == 0 && bytes[other] != 0 &&
           bytes[UNIT_BYTES + zero_byte] == 0 && bytes[UNIT_BYTES + other] != 0;
}

bool hd_is_utf16(hd_bytes file)
{
    return has_utf16_mark(file) || starts_with_wide_ascii(file, 0) ||
           starts_with_wide_ascii(file, 1);
}

static uint32_t take_character(hd_bytes *file)
{
    uint32_t first = hd_u16(file);
    if (!hd_is_high_surrogate(first))
        return hd_is_low_surrogate(first) ? HD_REPLACEMENT_CHARACTER : first;
    hd_bytes ahead = *file;
    uint32_t second = hd_u16(&ahead);
    if (!hd_is_low_surrogate(second))
        return HD_REPLACEMENT_CHARACTER;
    *file = ahead;
    return hd_join_surrogates(first, second);
}

size_t hd_decoding_capacity(hd_bytes file)
{
    enum { MOST_BYTES_FOR_UNIT = 3 };
    return hd_is_utf16(file) ? file.size / UNIT_BYTES * MOST_BYTES_FOR_UNIT + HD_UTF8_MAX_BYTES : 0;
}

hd_span hd_decode_text(hd_bytes file, char *buffer, size_t capacity)
{
    if (!hd_is_utf16(file)) {
        const char *text = (const char *)file.data;
        size_t mark_size = hd_has(file, 0, HD_UTF8_MARK) ? strlen(HD_UTF8_MARK) : 0;
        return (hd_span){text + mark_size, text + file.size};
    }
    unsigned char first = file.data[0]; /* of the mark, or of an ASCII character */
    file.big_endian = first == (unsigned char)BIG_ENDIAN_MARK[0] || first == 0;
    hd_seek(&file, has_utf16_mark(file) ? UNIT_BYTES : 0);
    size_t size = 0;
    while (hd_left(&file) >= UNIT_BYTES && size + HD_UTF8_MAX_BYTES <= capacity)
        size += hd_put_utf8(buffer + size, take_character(&file));
    return (hd_span){buffer, buffer + size};
}

bool hd_is_text(hd_span text)
{
    enum { EXAMINED = 4096, DOS_END_OF_FILE = 0x1A };
    for (size_t i = 0; i < EXAMINED && i < hd_span_size(text); i++) {
        unsigned char c = (unsigned char)text.at[i];
        bool white_space = c >= '\t' && c <= '\r';
        if (c < ' ' && !white_space && c != DOS_END_OF_FILE)
            return false;
    }
    return true;
}
