/* Descriptions and dates, which may be odd or absent. */
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "base/memory.h"
#include "io/format.h"
#include "io/stated_profile.h"

static bool is_placeholder(const char *text)
{
    static const char *const words[] = {"", "N/A", "NA", "unknown", "not available", "-", "(None)"};
    for (size_t i = 0; i < HD_COUNT(words); i++)
        if (hd_same_word(text, words[i]))
            return true;
    return false;
}

void hd_set_text(hd_reading *reading, char **field, const char *text)
{
    char *clean = hd_clean_text(text, strlen(text));
    reading->out_of_memory |= !clean;
    if (clean && !is_placeholder(clean)) {
        free(*field);
        *field = clean;
    } else {
        free(clean);
    }
}

void hd_add_text(hd_reading *reading, char **field, const char *separator, const char *text)
{
    if (is_placeholder(text))
        return;
    char joined[2 * sizeof(hd_string)];
    hd_format(joined, sizeof joined, "%s%s%s", *field ? *field : "", *field ? separator : "", text);
    hd_set_text(reading, field, joined);
}

/* A clock that was never set shows 1970. Up to 2099, every fourth year is a leap year. */
enum { FIRST_YEAR = 1971, LAST_YEAR = 2099 };

static int days_in(int year, int month)
{
    static const int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    HD_ASSERT(month >= 1 && month <= 12);
    bool leap_february = month == 2 && year % 4 == 0;
    return leap_february ? 29 : days[month - 1];
}

static bool is_within(int value, int least, int most)
{
    return value >= least && value <= most;
}

static bool is_date(hd_date date)
{
    return is_within(date.year, FIRST_YEAR, LAST_YEAR) && is_within(date.month, 1, 12) &&
           is_within(date.day, 1, days_in(date.year, date.month)) && is_within(date.hour, 0, 23) &&
           is_within(date.minute, 0, 59) && is_within(date.second, 0, 59);
}

static void set_zoned_date(hd_reading *reading, char **field, hd_date date, const char *zone)
{
    if (!is_date(date))
        return;
    hd_short_text shown;
    hd_format(shown.text, sizeof shown.text, "%04d-%02d-%02dT%02d:%02d:%02d%s", date.year,
              date.month, date.day, date.hour, date.minute, date.second, zone);
    hd_set_text(reading, field, shown.text);
}

void hd_set_date(hd_reading *reading, hd_date date)
{
    set_zoned_date(reading, &reading->source.date, date, "");
}

void hd_set_unix_date(hd_reading *reading, uint32_t seconds)
{
    time_t time = seconds;
    struct tm t;
    if (gmtime_r(&time, &t))
        set_zoned_date(
            reading, &reading->source.date,
            (hd_date){t.tm_year + 1900, t.tm_mon + 1, t.tm_mday, t.tm_hour, t.tm_min, t.tm_sec},
            "Z");
}

/* Reads the fields as far as they go, and leaves *text after them. */
static hd_date take_date(const char **text)
{
    static const char *const before[] = {"", "-/:", "-/:", "T ", ":", ":"};
    int field[6] = {0};
    for (size_t i = 0; i < HD_COUNT(field); i++) {
        const char *digits = *text + strspn(*text, before[i]);
        size_t count = strspn(digits, "0123456789");
        if (count == 0 || count > 4)
            break;
        field[i] = (int)strtol(digits, NULL, 10);
        *text = digits + count;
    }
    hd_date date = {field[0], field[1], field[2], field[3], field[4], field[5]};
    return is_date(date) ? date : (hd_date){0};
}

hd_date hd_parse_date(const char *text)
{
    return text ? take_date(&text) : (hd_date){0};
}

/* "Z", or an offset such as "+05:45": under 20 hours, and with minutes that zones have. */
static bool is_zone(const char *text)
{
    if (strcmp(text, "Z") == 0)
        return true;
    return strlen(text) == strlen("+hh:mm") && strchr("+-", text[0]) && strchr("01", text[1]) &&
           strchr("0123456789", text[2]) && text[3] == ':' && strchr("034", text[4]) &&
           strchr("05", text[5]);
}

void hd_set_iso_date_in(hd_reading *reading, char **field, const char *text)
{
    hd_date date = take_date(&text);
    if (*text == '.')
        text += 1 + strspn(text + 1, "0123456789");
    set_zoned_date(reading, field, date, is_zone(text) ? text : "");
}

void hd_set_iso_date(hd_reading *reading, const char *text)
{
    hd_set_iso_date_in(reading, &reading->source.date, text);
}

void hd_set_date_and_time(hd_reading *reading, const char *date, const char *time)
{
    char both[128];
    hd_format(both, sizeof both, "%s %s", date, time);
    hd_date fields = hd_parse_date(both);
    if (strstr(both, "AM") || strstr(both, "PM"))
        fields.hour = fields.hour % 12 + (strstr(both, "PM") ? 12 : 0);
    hd_set_date(reading, fields);
}

hd_string hd_written_comment(const hd_map *map)
{
    /* The comment comes last, so that a long one crowds nothing out. */
    char line[2 * sizeof(hd_string)];
    hd_format(line, sizeof line, "%s", hd_stated_profile_comment(&map->source.profile).text);
    const hd_notes *steps = &map->source.steps;
    for (size_t i = 0; i <= steps->count; i++) {
        const char *part = i < steps->count ? steps->items[i] : map->source.comment;
        size_t used = strlen(line);
        if (part)
            hd_format(line + used, sizeof line - used, "%s%s", used ? "; " : "", part);
    }
    return hd_string_of(hd_bytes_of(line, sizeof line));
}

void hd_read_descriptions(hd_reading *reading, hd_bytes lines)
{
    hd_source *source = &reading->source;
    hd_set_text(reading, &source->channel, hd_header_text(lines, "Title").text);
    hd_set_text(reading, &source->instrument, hd_header_text(lines, "Instrument").text);
    hd_set_text(reading, &source->operator_name, hd_header_text(lines, "Operator").text);
    hd_set_text(reading, &source->comment, hd_header_text(lines, "Comment").text);
    hd_set_iso_date(reading, hd_header_text(lines, "Date").text);
}

void hd_write_descriptions(hd_text *lines, const hd_map *map, const char *line_end)
{
    const hd_source *source = &map->source;
    hd_string comment = hd_written_comment(map);
    const char *const texts[][2] = {{"Title", source->channel},
                                    {"Instrument", source->instrument},
                                    {"Operator", source->operator_name},
                                    {"Date", source->date},
                                    {"Comment", comment.text}};
    for (size_t i = 0; i < HD_COUNT(texts); i++)
        if (texts[i][1] && *texts[i][1])
            hd_text_format(lines, "%s = %s%s", texts[i][0], texts[i][1], line_end);
}
