#include "io/bytes.h"
#include "io/characters.h"

#include <limits.h>
#include <math.h>
#include <string.h>

#include "base/text.h"
#include "io/decimal.h"

hd_bytes *hd_seek(hd_bytes *bytes, uint64_t offset)
{
    bytes->overrun |= offset > bytes->size;
    bytes->at = bytes->overrun ? bytes->size : (size_t)offset;
    return bytes;
}

hd_bytes *hd_skip(hd_bytes *bytes, uint64_t size)
{
    return hd_seek(bytes, size > hd_left(bytes) ? UINT64_MAX : bytes->at + size);
}

hd_bytes hd_take(hd_bytes *bytes, uint64_t size)
{
    size_t start = bytes->at;
    hd_skip(bytes, size);
    return (hd_bytes){.data = bytes->at > start ? bytes->data + start : (const unsigned char *)"",
                      .size = bytes->overrun ? 0 : (size_t)size,
                      .big_endian = bytes->big_endian,
                      .overrun = bytes->overrun};
}

hd_bytes hd_take_until(hd_bytes *bytes, unsigned char end)
{
    size_t size = hd_left(bytes);
    const unsigned char *found = size ? memchr(bytes->data + bytes->at, end, size) : NULL;
    size = found ? (size_t)(found - bytes->data) - bytes->at : size;
    hd_bytes part = hd_take(bytes, size);
    part.overrun = hd_skip(bytes, 1)->overrun;
    return part;
}

hd_bytes hd_take_line(hd_bytes *bytes)
{
    size_t end = bytes->at;
    while (end < bytes->size && bytes->data[end] != '\n' && bytes->data[end] != '\r')
        end++;
    hd_bytes line = hd_take(bytes, end - bytes->at);
    if (hd_left(bytes) > 0)
        hd_skip(bytes, 1);
    return line;
}

static uint64_t take_uint(hd_bytes *bytes, size_t size)
{
    hd_bytes part = hd_take(bytes, size);
    uint64_t value = 0;
    for (size_t i = 0; i < part.size; i++)
        value = value << CHAR_BIT | part.data[part.big_endian ? i : part.size - 1 - i];
    return value;
}

uint8_t hd_u8(hd_bytes *bytes)
{
    return (uint8_t)take_uint(bytes, 1);
}

uint16_t hd_u16(hd_bytes *bytes)
{
    return (uint16_t)take_uint(bytes, 2);
}

uint32_t hd_u32(hd_bytes *bytes)
{
    return (uint32_t)take_uint(bytes, 4);
}

uint64_t hd_u64(hd_bytes *bytes)
{
    return take_uint(bytes, 8);
}

int32_t hd_i32(hd_bytes *bytes)
{
    return (int32_t)hd_u32(bytes);
}

double hd_f32(hd_bytes *bytes)
{
    uint32_t bits = hd_u32(bytes);
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

double hd_f64(hd_bytes *bytes)
{
    uint64_t bits = hd_u64(bytes);
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

bool hd_has(hd_bytes bytes, size_t offset, const char *text)
{
    hd_bytes part = hd_take(hd_seek(&bytes, offset), strlen(text));
    return !part.overrun && memcmp(part.data, text, part.size) == 0;
}

hd_bytes hd_trimmed(hd_bytes bytes)
{
    while (bytes.at < bytes.size && bytes.data[bytes.at] <= ' ')
        bytes.at++;
    while (bytes.at < bytes.size && bytes.data[bytes.size - 1] <= ' ')
        bytes.size--;
    return hd_take(&bytes, hd_left(&bytes));
}

hd_string hd_string_of(hd_bytes bytes)
{
    hd_bytes part = hd_take_until(&bytes, 0);
    part = hd_trimmed(hd_bytes_of(part.data, part.size));
    hd_string string;
    size_t size = part.size;
    if (size >= sizeof string.text) {
        size = sizeof string.text - 1;
        while (size > 0 && hd_continues_utf8(part.data[size]))
            size--;
    }
    memcpy(string.text, part.data, size);
    string.text[size] = '\0';
    return string;
}

hd_string hd_take_string(hd_bytes *bytes, uint64_t size)
{
    return hd_string_of(hd_take(bytes, size));
}

hd_string hd_take_utf16(hd_bytes *bytes, uint32_t count)
{
    hd_bytes units = hd_take(bytes, 2 * (uint64_t)count);
    units.big_endian = false;
    char utf8[sizeof(hd_string)] = {0};
    size_t size = 0;
    while (size + HD_UTF8_MAX_BYTES < sizeof utf8) {
        uint32_t character = hd_u16(&units);
        if (character == 0)
            break;
        if (hd_is_high_surrogate(character))
            character = hd_join_surrogates(character, hd_u16(&units));
        size += hd_put_utf8(utf8 + size, character);
    }
    return hd_string_of(hd_bytes_of(utf8, size));
}

hd_string hd_header_text(hd_bytes header, const char *key)
{
    while (hd_left(&header) > 0) {
        hd_bytes line = hd_take_line(&header), name = hd_take_until(&line, '=');
        if (!name.overrun && hd_same_word(hd_string_of(name).text, key))
            return hd_string_of(line);
    }
    return (hd_string){""};
}

bool hd_word_number(hd_bytes word, double *value)
{
    char text[128];
    word = hd_trimmed(word);
    hd_span span = {(const char *)word.data, (const char *)word.data + word.size};
    double number;
    unsigned marks = 0;
    if (hd_scan_decimal(span, true, &number, &marks) == span.end) {
        *value = number;
        return true;
    }
    /* What is left: NaN, infinity, and numbers that round to it. */
    if (word.size == 0 || word.size >= sizeof text)
        return false;
    memcpy(text, word.data, word.size);
    text[word.size] = '\0';
    const char *end;
    number = hd_strtod(text, &end);
    if (end != text + word.size)
        return false;
    *value = number;
    return true;
}

double hd_number_or(const char *text, double absent)
{
    double value;
    if (!*text)
        return absent;
    return hd_word_number(hd_bytes_of(text, strlen(text)), &value) && isfinite(value) ? value : NAN;
}

size_t hd_count_or_zero(const char *text)
{
    double value = hd_number_or(text, 0);
    bool is_count = value > 0 && value < (double)(SIZE_MAX / 2) && value == floor(value);
    return is_count ? (size_t)value : 0;
}

void hd_put_uint(unsigned char *to, uint64_t value, size_t size)
{
    HD_ASSERT(size * CHAR_BIT <= 64);
    value = HD_HOST_BIG_ENDIAN ? __builtin_bswap64(value) : value;
    memcpy(to, &value, size);
}

/* One NaN for all, since its sign depends on how it arose. */
void hd_put_f32(unsigned char *to, double value)
{
    float single = isnan(value) ? NAN : (float)value;
    uint32_t bits;
    memcpy(&bits, &single, sizeof bits);
    hd_put_uint(to, bits, sizeof bits);
}

void hd_put_f64(unsigned char *to, double value)
{
    value = isnan(value) ? NAN : value;
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    hd_put_uint(to, bits, sizeof bits);
}

void hd_put_text(unsigned char *to, size_t size, const char *text, char pad)
{
    size_t length = text ? strnlen(text, size) : 0;
    while (length > 0 && hd_continues_utf8((unsigned char)text[length]))
        length--;
    for (size_t i = 0; i < size; i++)
        to[i] = (unsigned char)(i < length ? text[i] : pad);
}
