/* Classes of ASCII characters, whatever the locale, and the bit patterns of UTF-8 and UTF-16. */
#ifndef HD_IO_CHARACTERS_H
#define HD_IO_CHARACTERS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/assert.h"

/* ---- ASCII ---- */

static inline bool hd_is_ascii(char c)
{
    return (unsigned char)c < 0x80;
}

static inline bool hd_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool hd_is_sign(char c)
{
    return c == '-' || c == '+';
}

static inline bool hd_is_line_end(char c)
{
    return c == '\n' || c == '\r';
}

static inline bool hd_is_capital(char c)
{
    return c >= 'A' && c <= 'Z';
}

static inline char hd_lower_case(char c)
{
    return (char)(hd_is_capital(c) ? c - 'A' + 'a' : c);
}

/* ---- UTF-8: a lead byte gives the length, and each further byte is 10xxxxxx. ---- */

#define HD_UTF8_MARK "\xEF\xBB\xBF"

enum {
    HD_UTF8_MAX_BYTES = 4,
    HD_UTF8_TAIL_TAG = 0x80,
    HD_UTF8_TAIL_BITS = 6,
    HD_UTF8_TAIL_MASK = (1 << HD_UTF8_TAIL_BITS) - 1
};

/* Whether a text that is cut before this byte would end within a character. */
static inline bool hd_continues_utf8(unsigned char byte)
{
    return (byte & ~HD_UTF8_TAIL_MASK) == HD_UTF8_TAIL_TAG;
}

/* Returns the number of bytes, at most HD_UTF8_MAX_BYTES. */
static inline size_t hd_put_utf8(char *to, uint32_t character)
{
    static const struct {
        uint32_t last;
        unsigned char lead_tag;
    } lengths[HD_UTF8_MAX_BYTES] = {{0x7F, 0}, {0x7FF, 0xC0}, {0xFFFF, 0xE0}, {0x10FFFF, 0xF0}};
    HD_ASSERT(character <= lengths[HD_UTF8_MAX_BYTES - 1].last);
    size_t tail = 0;
    while (tail < HD_UTF8_MAX_BYTES - 1 && character > lengths[tail].last)
        tail++;
    for (size_t i = tail; i > 0; i--) {
        to[i] = (char)(HD_UTF8_TAIL_TAG | (character & HD_UTF8_TAIL_MASK));
        character >>= HD_UTF8_TAIL_BITS;
    }
    to[0] = (char)(lengths[tail].lead_tag | character);
    return 1 + tail;
}

/* ---- UTF-16: a character beyond 16 bits is a high and a low surrogate, of ten bits each. ---- */

enum {
    HD_SURROGATE_BITS = 10,
    HD_SURROGATE_MASK = (1 << HD_SURROGATE_BITS) - 1,
    HD_FIRST_HIGH_SURROGATE = 0xD800,
    HD_FIRST_LOW_SURROGATE = 0xDC00,
    HD_FIRST_PAIRED_CHARACTER = 0x10000,
    HD_REPLACEMENT_CHARACTER = 0xFFFD
};

static inline bool hd_is_high_surrogate(uint32_t unit)
{
    return unit >= HD_FIRST_HIGH_SURROGATE && unit < HD_FIRST_LOW_SURROGATE;
}

static inline bool hd_is_low_surrogate(uint32_t unit)
{
    return unit >= HD_FIRST_LOW_SURROGATE && unit <= HD_FIRST_LOW_SURROGATE + HD_SURROGATE_MASK;
}

static inline uint32_t hd_join_surrogates(uint32_t high, uint32_t low)
{
    uint32_t upper = high & HD_SURROGATE_MASK, lower = low & HD_SURROGATE_MASK;
    return HD_FIRST_PAIRED_CHARACTER + (upper << HD_SURROGATE_BITS) + lower;
}

#endif
