/* The profile of ISO 5436-2: four records of text, each closed by the byte ETX and a line end. They
   hold the axes, a description, the heights and a checksum. Words may end in NUL. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "io/stylus/axis_line.h"

enum { END_OF_RECORD = 3 };

static hd_score score_smd(hd_bytes file)
{
    hd_opening opening;
    hd_span text = hd_opening_of(file, &opening), first = hd_next_line(&text);
    hd_span feature = hd_next_word(&text);
    bool named = hd_span_starts(first, "ISO 5436") || hd_span_starts(first, "ISO5436");
    return named && (hd_span_is(feature, "PRF") || hd_span_is(feature, "SUR")) ? HD_SCORE_SIGNATURE
                                                                               : HD_SCORE_NO;
}

/* False if the record is not closed. */
static bool take_record(hd_lines *lines, hd_span *record)
{
    const char *end = memchr(lines->rest.at, END_OF_RECORD, hd_span_size(lines->rest));
    if (!end)
        return false;
    *record = (hd_span){lines->rest.at, end};
    lines->rest.at = end + 1;
    if (lines->rest.at < lines->rest.end && hd_is_line_end(*lines->rest.at))
        hd_next_line(&lines->rest);
    return true;
}

/* ---- The description ---- */

/* If `line` starts with `keyword`, whatever its hyphens, underscores and colons, gives the rest. */
static bool states(hd_span line, const char *keyword, hd_string *value)
{
    for (; line.at < line.end; line.at++) {
        if (*keyword && hd_lower_case(*line.at) == *keyword)
            keyword++;
        else if (!strchr(" \t_-:", *line.at)) /* NUL is found too */
            break;
    }
    if (*keyword || (line.at < line.end && !strchr(" \t:", line.at[-1])))
        return false;
    size_t size = 0;
    for (hd_span word; word = hd_next_word(&line), word.at < word.end;) {
        hd_format(value->text + size, sizeof value->text - size, "%s%s", size ? " " : "",
                  hd_plain(word).text);
        size += strlen(value->text + size);
    }
    value->text[size] = '\0';
    return true;
}

/* "21 January 2000" or "21-Jan-2000" as "2000-1-21"; any other text as it is. */
static hd_string year_first(hd_string date)
{
    static const char *const months[] = {"jan", "feb", "mar", "apr", "may", "jun",
                                         "jul", "aug", "sep", "oct", "nov", "dec"};
    const char *month = date.text + strspn(date.text, "0123456789 -.");
    const char *year = month + strcspn(month, "0123456789");
    hd_span abbreviation = {month, month + strnlen(month, strlen(months[0]))};
    for (size_t i = 0; i < HD_COUNT(months); i++) {
        if (hd_span_is(abbreviation, months[i])) {
            hd_string turned;
            hd_format(turned.text, sizeof turned.text, "%.4s-%zu-%.*s", year, i + 1,
                      (int)strspn(date.text, "0123456789"), date.text);
            return turned;
        }
    }
    return date;
}

static void describe(hd_reading *reading, hd_span record)
{
    hd_source *source = &reading->source;
    hd_string date = {""}, time = {""}, filter = {""}, value;
    while (record.at < record.end) {
        hd_span line = hd_next_line(&record);
        if (states(line, "date", &value))
            date = year_first(value);
        else if (states(line, "time", &value))
            time = value;
        else if (states(line, "profilefilter", &value))
            filter = value;
        else if (states(line, "createdby", &value))
            hd_set_text(reading, &source->operator_name, value.text);
        else if (states(line, "instrumentid", &value))
            hd_set_text(reading, &source->instrument, value.text);
        else if (states(line, "comment", &value))
            hd_set_text(reading, &source->comment, value.text);
    }
    hd_set_date_and_time(reading, date.text, time.text);
    hd_span settings = {filter.text, filter.text + strlen(filter.text)};
    if (*filter.text && !hd_span_is(hd_word_at(settings, 0), "none"))
        hd_warn(reading->job, HD_DOUBT_LAYOUT,
                "The file names a filter, \"%.80s\", so its profile may be filtered already. It "
                "was taken as unfiltered.",
                filter.text);
}

/* ---- The checksum ---- */

/* Writers reduce the sum of the bytes by either of two moduli. */
static bool reduces_to(uint64_t sum, double stated)
{
    return (double)(sum % 65535) == stated || (double)(sum % 65536) == stated;
}

/* It covers all that has been taken, whose lines may have lost their CR in a transfer. */
static void check_sum(hd_lines *lines)
{
    uint64_t sum = 0, lost = 0;
    for (const char *at = lines->all.at; at < lines->rest.at; at++) {
        sum += (unsigned char)*at;
        if (*at == '\n' && at > lines->all.at && at[-1] != '\r')
            lost += '\r';
    }
    double stated = hd_number_in(lines, hd_word_at(lines->rest, 0));
    if (isnan(stated))
        hd_warn(lines->reading->job, HD_DOUBT_DAMAGED_FILE, "The file's checksum is missing.");
    else if (!reduces_to(sum, stated) && !reduces_to(sum + lost, stated))
        hd_warn(lines->reading->job, HD_DOUBT_DAMAGED_FILE,
                "The file's checksum is wrong, so it may have been changed or damaged.");
}

static hd_status parse_smd(hd_lines *lines)
{
    hd_reading *reading = lines->reading;
    hd_span axes, record;
    if (!take_record(lines, &axes))
        return hd_truncated(reading, "the header, which the byte 03 must close");
    hd_axis_line x, z;
    hd_status status = hd_read_axis_lines(lines, axes, &x, &z);
    if (status != HD_OK)
        return status;
    if (!hd_span_is(x.kind, "I") || !hd_span_is(z.kind, "A"))
        return hd_unsupported(reading, "only evenly spaced profiles are read, with an incremental "
                                       "axis CX and an absolute axis CZ");
    double step;
    status = hd_read_scale(lines, x.step, "the step of CX", &step);
    if (status != HD_OK)
        return status;

    /* An empty description may be left out, with the byte that closes it. */
    bool closed = take_record(lines, &record);
    if (closed && isnan(hd_number_in(lines, hd_word_at(record, 0)))) {
        describe(reading, record);
        closed = take_record(lines, &record);
    }
    if (!closed)
        return hd_truncated(reading, "the heights, which the byte 03 must close");
    check_sum(lines);
    return hd_read_axis_values(lines, record, &z, step * x.scale * x.unit);
}

static hd_status read_smd(hd_reading *reading)
{
    return hd_read_lines(reading, parse_smd);
}

const hd_file_format hd_smd_format = {
    .name = "smd",
    .title = "ISO 5436-2 profile",
    .extensions = ".smd",
    .score = score_smd,
    .read = read_smd,
};
