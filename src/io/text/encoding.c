#include "io/text/encoding.h"

static bool has_utf16_mark(hd_bytes file)
{
    return hd_has(file, 0, "\xFF\xFE") || hd_has(file, 0, "\xFE\xFF");
}

bool hd_is_utf16(hd_bytes file)
{
    const unsigned char *b = file.data;
    return has_utf16_mark(file) ||
           (file.size >= 4 && !b[0] == !b[2] && !b[1] == !b[3] && !b[0] != !b[1]);
}

static size_t put_utf8(char *to, uint32_t c)
{
    static const unsigned char lead[] = {0, 0, 0xC0, 0xE0, 0xF0};
    size_t size = c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
    for (size_t i = size - 1; i > 0; i--, c >>= 6)
        to[i] = (char)(0x80 | (c & 0x3F));
    to[0] = (char)(lead[size] | c);
    return size;
}

static uint32_t take_character(hd_bytes *file)
{
    uint32_t high = hd_u16(file);
    if (high < 0xD800 || high > 0xDFFF)
        return high;
    hd_bytes ahead = *file;
    uint32_t low = hd_u16(&ahead);
    if (high > 0xDBFF || low < 0xDC00 || low > 0xDFFF)
        return 0xFFFD;
    *file = ahead;
    return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
}

hd_span hd_decode_text(hd_bytes file, char *buffer, size_t capacity)
{
    if (!hd_is_utf16(file)) {
        const char *text = (const char *)file.data;
        return (hd_span){text + (hd_has(file, 0, "\xEF\xBB\xBF") ? 3 : 0), text + file.size};
    }
    file.big_endian = file.data[0] == 0xFE || file.data[0] == 0;
    hd_seek(&file, has_utf16_mark(file) ? 2 : 0);
    size_t size = 0;
    while (hd_left(&file) >= 2 && size + 4 <= capacity)
        size += put_utf8(buffer + size, take_character(&file));
    return (hd_span){buffer, buffer + size};
}

bool hd_is_text(hd_span text)
{
    enum { EXAMINED = 4096, DOS_END_OF_FILE = 0x1A };
    for (size_t i = 0; i < EXAMINED && i < hd_span_size(text); i++) {
        unsigned char c = (unsigned char)text.at[i];
        if (c < ' ' && (c < '\t' || c > '\r') && c != DOS_END_OF_FILE)
            return false;
    }
    return true;
}
