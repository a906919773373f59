/* The Q-DAS ASCII transfer format: one "Knnnn/index value" a line, in Windows-1252. The index
   counts characteristics, or kinds of part for K1nnn. A lot's text has no control characters,
   so none of it can start a line or a field. */
#include <iconv.h>
#include <string.h>
#include <time.h>

#include "base/assert.h"
#include "export/lot.h"

enum { LONGEST_TEXT = 255, ATTRIBUTE_VALID = 0, ATTRIBUTE_EMPTY = 255 };

typedef struct {
    hd_output *out;
    iconv_t encoding;
} writer;

/* In UTF-8, each later byte of a character starts with the bits 10. */
static size_t character_size(const char *text)
{
    size_t size = 1;
    while ((text[size] & 0xC0) == 0x80)
        size++;
    return size;
}

/* At most `most` characters, with '?' for each that the encoding lacks. */
static void put_text(const writer *w, const char *key, size_t index, const char *text, size_t most)
{
    if (!text || !*text)
        return;
    HD_ASSERT(most <= LONGEST_TEXT);
    char encoded[LONGEST_TEXT], *to = encoded, *from = (char *)text;
    size_t left = strlen(text), unused = most;
    while (iconv(w->encoding, &from, &left, &to, &unused) == (size_t)-1 && unused > 0) {
        *to++ = '?';
        unused--;
        size_t skipped = character_size(from);
        from += skipped;
        left -= skipped;
    }
    hd_output_format(w->out, "%s/%zu ", key, index);
    hd_output_write(w->out, encoded, most - unused);
    hd_output_text(w->out, "\r\n");
}

/* The last `most` characters: paths differ at their ends. */
static void put_ending(const writer *w, const char *key, size_t index, const char *text,
                       size_t most)
{
    for (size_t width = hd_text_width(text); width > most; width--)
        text += character_size(text);
    put_text(w, key, index, text, most);
}

static void put_number(const writer *w, const char *key, size_t index, double value)
{
    if (!isnan(value))
        hd_output_format(w->out, "%s/%zu %.15G\r\n", key, index, value);
}

static const char *meta(const hd_lot *lot, const char *name, const char *otherwise)
{
    for (size_t i = 0; i < lot->meta.count; i++)
        if (hd_same_word(lot->meta.items[i].name, name) && *lot->meta.items[i].value)
            return lot->meta.items[i].value;
    return otherwise;
}

/* For display: five significant digits of the largest value. */
static double decimal_places(const hd_lot_statistics *statistics, const hd_unit_info *unit)
{
    enum { FOR_ONE = 4, MOST = 12 };
    double largest = fmax(fabs(statistics->min), fabs(statistics->max)) * unit->factor;
    double places = largest > 0 ? FOR_ONE - floor(log10(largest)) : FOR_ONE;
    return fmin(fmax(places, 0), MOST);
}

static void put_characteristic(const writer *w, size_t index, const hd_lot_column *column)
{
    const hd_unit_info *unit = hd_unit_of(column->unit);
    put_number(w, "K2001", index, (double)index);
    put_text(w, "K2002", index, column->key, 80);
    put_number(w, "K2022", index, decimal_places(&column->statistics, unit));
    put_number(w, "K2110", index, column->lower * unit->factor);
    put_number(w, "K2111", index, column->upper * unit->factor);
    put_text(w, "K2142", index, unit->shown, 20);
}

/* Empty without a date. */
static hd_short_text measured(const hd_lot_part *part)
{
    hd_short_text shown = {""};
    struct tm t = {0};
    const char *rest = part->date ? strptime(part->date, "%Y-%m-%d", &t) : NULL;
    if (!rest)
        return shown;
    if (*rest)
        (void)strptime(rest + 1, "%H:%M:%S", &t);
    hd_format(shown.text, sizeof shown.text, "%02d.%02d.%04d/%02d:%02d:%02d", t.tm_mday,
              t.tm_mon + 1, t.tm_year + 1900, t.tm_hour, t.tm_min, t.tm_sec);
    return shown;
}

static void put_part(const writer *w, const hd_lot *lot, const hd_lot_part *part)
{
    hd_short_text date = measured(part);
    for (size_t c = 0, index = 1; c < lot->column_count; c++, index++) {
        double value = hd_lot_value(part, c) * hd_unit_of(lot->columns[c].unit)->factor;
        put_number(w, "K0001", index, isnan(value) ? 0 : value);
        put_number(w, "K0002", index, isnan(value) ? ATTRIBUTE_EMPTY : ATTRIBUTE_VALID);
        put_text(w, "K0004", index, date.text, 19);
        put_text(w, "K0006", index, meta(lot, "lot", NULL), 14);
        if (c == 0)
            put_ending(w, "K0009", index, part->file, LONGEST_TEXT);
        put_ending(w, "K0014", index, part->file, 40);
    }
}

hd_status hd_lot_qdas(hd_job *job, hd_output *out, const hd_lot *lot)
{
    writer w = {out, iconv_open("WINDOWS-1252", "UTF-8")};
    if (w.encoding == (iconv_t)-1)
        return hd_fail(job, HD_EUNSUPPORTED, "this system cannot encode text as Windows-1252");
    hd_output_format(out, "K0100 %zu\r\n", lot->column_count);
    const char *number = meta(lot, "part", "unnamed");
    put_text(&w, "K1001", 1, number, 30);
    put_text(&w, "K1002", 1, meta(lot, "part-name", number), 80);
    for (size_t c = 0; c < lot->column_count; c++)
        put_characteristic(&w, c + 1, &lot->columns[c]);
    for (size_t i = 0; i < lot->part_count; i++)
        if (lot->parts[i].outcome != HD_LOT_ERROR)
            put_part(&w, lot, &lot->parts[i]);
    iconv_close(w.encoding);
    return HD_OK;
}
