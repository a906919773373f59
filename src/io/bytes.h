/* The bounded reader through which every format sees its file. Reading past the end gives zeros
   and sets `overrun` for good, so a parser reads a whole record and checks once. */
#ifndef HD_IO_BYTES_H
#define HD_IO_BYTES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/assert.h"

#define HD_HOST_BIG_ENDIAN (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__)

typedef struct {
    const unsigned char *data; /* borrowed; not NUL-terminated */
    size_t size, at;
    bool big_endian, overrun;
} hd_bytes;

static inline hd_bytes hd_bytes_of(const void *data, size_t size)
{
    return (hd_bytes){.data = data, .size = size};
}

static inline size_t hd_left(const hd_bytes *bytes)
{
    HD_ASSERT(bytes->at <= bytes->size);
    return bytes->size - bytes->at;
}

/* Both return `bytes`, for hd_u32(hd_seek(&header, 108)). */
hd_bytes *hd_seek(hd_bytes *bytes, uint64_t offset);
hd_bytes *hd_skip(hd_bytes *bytes, uint64_t size);

/* The next `size` bytes as a reader of their own; empty and overrun if there are fewer. */
hd_bytes hd_take(hd_bytes *bytes, uint64_t size);

/* The bytes before the next `end`, which is consumed too; overrun if there is none. */
hd_bytes hd_take_until(hd_bytes *bytes, unsigned char end);

/* The next line without its CR or LF. A CR LF pair gives an empty line as well. */
hd_bytes hd_take_line(hd_bytes *bytes);

uint8_t hd_u8(hd_bytes *bytes);
uint16_t hd_u16(hd_bytes *bytes);
uint32_t hd_u32(hd_bytes *bytes);
uint64_t hd_u64(hd_bytes *bytes);
int32_t hd_i32(hd_bytes *bytes);
double hd_f32(hd_bytes *bytes);
double hd_f64(hd_bytes *bytes);

/* Whether the characters of `text` stand at `offset`. */
bool hd_has(hd_bytes bytes, size_t offset, const char *text);

/* Without the white space at either end. */
hd_bytes hd_trimmed(hd_bytes bytes);

/* A text from a file, returned by value. A longer one is cut. */
typedef struct {
    char text[1024];
} hd_string;

/* What is left of `bytes`, up to a NUL, without surrounding white space. */
hd_string hd_string_of(hd_bytes bytes);

/* The same for the next `size` bytes. */
hd_string hd_take_string(hd_bytes *bytes, uint64_t size);

/* The next `count` little-endian UTF-16 units, up to a NUL, as UTF-8. */
hd_string hd_take_utf16(hd_bytes *bytes, uint32_t count);

/* In lines of "key = value", the value of `key` in any case; empty if there is none. */
hd_string hd_header_text(hd_bytes header, const char *key);

/* All of `word` as a number with a decimal point or comma. NaN and infinity count as numbers. */
bool hd_word_number(hd_bytes word, double *value);

/* The same for a finite number in `text`; otherwise `absent` if it is empty, else NaN. */
double hd_number_or(const char *text, double absent);

/* All of `text` as a whole number, or 0. */
size_t hd_count_or_zero(const char *text);

/* For writers: little-endian numbers, and text cut at a whole character and padded with `pad`. */
void hd_put_uint(unsigned char *to, uint64_t value, size_t size);
void hd_put_f32(unsigned char *to, double value);
void hd_put_f64(unsigned char *to, double value);
void hd_put_text(unsigned char *to, size_t size, const char *text, char pad);

#endif
