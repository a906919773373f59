#include "io/stylus/lines.h"

#include <string.h>

#include "base/memory.h"
#include "io/text/cell.h"
#include "io/text/encoding.h"

static bool parts_words(char c)
{
    return (unsigned char)c <= ' ';
}

hd_span hd_from_first_word(hd_span text)
{
    while (text.at < text.end && parts_words(*text.at))
        text.at++;
    return text;
}

hd_span hd_opening_of(hd_bytes file, hd_opening *opening)
{
    hd_span text = hd_decode_text(file, opening->buffer, sizeof opening->buffer);
    if (hd_span_size(text) > sizeof opening->buffer)
        text.end = text.at + sizeof opening->buffer;
    return hd_from_first_word(text);
}

hd_span hd_next_word(hd_span *text)
{
    *text = hd_from_first_word(*text);
    const char *start = text->at;
    while (text->at < text->end && !parts_words(*text->at))
        text->at++;
    return (hd_span){start, text->at};
}

hd_span hd_word_at(hd_span text, size_t index)
{
    for (size_t i = 0; i < index; i++)
        hd_next_word(&text);
    return hd_next_word(&text);
}

bool hd_span_is(hd_span span, const char *text)
{
    span = hd_trim(span);
    if (hd_span_size(span) != strlen(text))
        return false;
    for (size_t i = 0; text[i]; i++)
        if (hd_lower_case(span.at[i]) != hd_lower_case(text[i]))
            return false;
    return true;
}

size_t hd_decimals(hd_span word)
{
    for (const char *at = word.at; at < word.end; at++)
        if (*at == '.' || *at == ',')
            return (size_t)(word.end - at) - 1;
    return 0;
}

size_t hd_count_in(hd_span word)
{
    return hd_count_or_zero(hd_plain(word).text);
}

hd_status hd_read_lines(hd_reading *reading, hd_status (*parse)(hd_lines *lines))
{
    size_t capacity = hd_decoding_capacity(reading->file);
    char *buffer = hd_alloc(capacity, 1);
    if (!buffer)
        return hd_no_memory(reading->job);
    hd_lines lines = {.reading = reading, .all = hd_decode_text(reading->file, buffer, capacity)};
    lines.rest = hd_from_first_word(lines.all);
    hd_status status = parse(&lines);
    free(buffer);
    if (status == HD_OK && lines.marks == (HD_MARK_POINT | HD_MARK_COMMA))
        return hd_malformed(reading, "some numbers have a decimal point and others a comma, which "
                                     "may stand between thousands; export the file again");
    return status;
}

bool hd_take_lines_until(hd_lines *lines, const char *mark, hd_span *taken)
{
    for (hd_span rest = lines->rest; rest.at < rest.end;) {
        hd_span line = hd_next_line(&rest);
        if (hd_span_is(line, mark)) {
            *taken = (hd_span){lines->rest.at, line.at};
            lines->rest = rest;
            return true;
        }
    }
    return false;
}

static bool is_value(hd_lines *lines, hd_span word, double *value)
{
    word = hd_trim(word);
    return word.at < word.end && hd_cell_value(word, '\t', value, &lines->marks);
}

double hd_number_in(hd_lines *lines, hd_span word)
{
    double value;
    return is_value(lines, word, &value) && isfinite(value) ? value : NAN;
}

hd_status hd_read_scale(hd_lines *lines, hd_span word, const char *name, double *scale)
{
    bool absent = word.at == word.end;
    *scale = absent ? 0 : hd_number_in(lines, word);
    if (absent || *scale >= 0)
        return HD_OK;
    return hd_malformed(lines->reading, "%s, \"%s\", is no positive number", name,
                        hd_excerpt(word).text);
}

hd_status hd_read_value(hd_lines *lines, hd_span word, double *value)
{
    if (is_value(lines, word, value))
        return HD_OK;
    hd_span later_lines = lines->all;
    hd_next_line(&later_lines);
    if (later_lines.at == later_lines.end) /* as in text that came out of XML */
        return hd_malformed(lines->reading, "\"%s\" is no number", hd_excerpt(word).text);
    return hd_malformed(lines->reading, "line %zu: \"%s\" is no number",
                        hd_line_number(lines->all, word.at), hd_excerpt(word).text);
}

hd_status hd_check_count(hd_lines *lines, size_t found, size_t stated, const char *things)
{
    if (stated == 0)
        return hd_malformed(lines->reading, "the number of %s is missing, zero or unreadable",
                            things);
    if (found < stated)
        return hd_fail(lines->reading->job, HD_ETRUNCATED,
                       "the file is truncated: it states %zu %s, but has %zu", stated, things,
                       found);
    if (found > stated)
        return hd_malformed(lines->reading, "the file states %zu %s, but has %zu", stated, things,
                            found);
    return HD_OK;
}

hd_status hd_check_whole(hd_lines *lines, hd_span word)
{
    if (word.end < lines->all.end)
        return HD_OK;
    return hd_fail(lines->reading->job, HD_ETRUNCATED,
                   "the file may be truncated within its last number, \"%s\"; if that is whole, "
                   "end its line",
                   hd_excerpt(word).text);
}

hd_status hd_pause_at(hd_lines *lines, size_t step)
{
    enum { STEPS = 1 << 14 };
    hd_job *job = lines->reading->job;
    return step % STEPS == 0 && hd_is_cancelled(job) ? hd_checkpoint(job) : HD_OK;
}

/* Where all numbers have equally many decimals, the last has lost none. */
static hd_status check_list(hd_lines *lines, hd_span list, size_t points)
{
    hd_span last = {list.at, list.at};
    size_t found = 0, decimals = hd_decimals(hd_word_at(list, 0));
    bool alike = decimals > 0;
    for (hd_span word; word = hd_next_word(&list), word.at < word.end; found++) {
        alike = alike && hd_decimals(word) == decimals;
        last = word;
    }
    hd_status status = hd_check_count(lines, found, points, "points");
    return status == HD_OK && !alike ? hd_check_whole(lines, last) : status;
}

hd_status hd_read_words(hd_lines *lines, hd_span list, hd_grid grid, hd_raster raster)
{
    hd_reading *reading = lines->reading;
    if (grid.ny > 0 && grid.nx > HD_MAX_POINTS / grid.ny)
        return hd_malformed(reading, "%zu × %zu points are beyond the limit", grid.nx, grid.ny);
    size_t points = grid.nx * grid.ny;
    hd_status status = check_list(lines, list, points);
    if (status == HD_OK)
        status = hd_start_raster(reading, &grid, &raster);
    for (size_t i = 0; status == HD_OK && i < points; i++) {
        double value;
        status = hd_read_value(lines, hd_next_word(&list), &value);
        if (status == HD_OK) {
            reading->map->z[i] = hd_height(value, &raster, grid.z_unit);
            status = hd_pause_at(lines, i);
        }
    }
    return status;
}
