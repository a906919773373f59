/* Mahr MarSurf: sections of "key=value", the last of which has a line "index=x z 0" for each point.
   All lengths are in millimetres. The profile is as traced, with its pre- and post-travel. */
#include <math.h>

#include "io/stylus/lines.h"

static const double millimetre = 1e-3;

static hd_score score_mahr(hd_bytes file)
{
    hd_opening opening;
    return hd_span_starts(hd_opening_of(file, &opening), "[PROFILE_HEADER]") ? HD_SCORE_SIGNATURE
                                                                             : HD_SCORE_NO;
}

/* Takes what stands before "=" off `line`; all of it if there is none. */
static hd_span take_key(hd_span *line)
{
    hd_span key = {line->at, line->at};
    while (key.end < line->end && *key.end != '=')
        key.end++;
    line->at = key.end < line->end ? key.end + 1 : key.end;
    return key;
}

/* Empty if there is none. */
static hd_span value_of(hd_span header, const char *key)
{
    while (header.at < header.end) {
        hd_span line = hd_next_line(&header);
        if (hd_span_is(take_key(&line), key))
            return hd_trim(line);
    }
    return header;
}

static hd_status read_length(hd_lines *lines, hd_span header, const char *key, double *length_mm)
{
    return hd_read_scale(lines, value_of(header, key), key, length_mm);
}

static void describe(hd_reading *reading, hd_span header)
{
    hd_source *source = &reading->source;
    hd_string product = hd_plain(value_of(header, "ProductName"));
    hd_string machine = hd_plain(value_of(header, "MachineName"));
    hd_set_text(reading, &source->instrument, product.text);
    if (!hd_same_word(product.text, machine.text))
        hd_add_text(reading, &source->instrument, ", ", machine.text);
    hd_set_iso_date(reading, hd_plain(value_of(header, "DateTime")).text);
}

/* Up to the end of the file, or to a further section. */
static size_t count_rows(hd_span rest)
{
    size_t rows = 0;
    for (hd_span word; word = hd_word_at(hd_next_filled_line(&rest), 0), word.at < word.end; rows++)
        if (*word.at == '[')
            break;
    return rows;
}

typedef struct {
    double x_mm, z, flag;
} point;

static hd_status read_point(hd_lines *lines, size_t index, point *out)
{
    hd_span line = hd_next_filled_line(&lines->rest), rest = line;
    hd_span key = take_key(&rest), x = hd_next_word(&rest), z = hd_next_word(&rest);
    hd_span flag = hd_next_word(&rest);
    hd_status status = hd_check_whole(lines, z);
    if (status != HD_OK)
        return status;
    out->x_mm = hd_number_in(lines, x);
    out->flag = flag.at < flag.end ? hd_number_in(lines, flag) : 0;
    if (hd_number_in(lines, key) != (double)index || isnan(out->x_mm))
        return hd_malformed(lines->reading, "line %zu, \"%s\", is not the point \"%zu=x z 0\"",
                            hd_line_number(lines->all, line.at), hd_excerpt(line).text, index);
    return hd_read_value(lines, z, &out->z);
}

/* `interval_mm` is 0 if the file states none. */
static hd_status read_points(hd_lines *lines, double interval_mm, double z_unit)
{
    const double rounding_mm = 1e-6;
    hd_reading *reading = lines->reading;
    size_t flagged = 0;
    double previous_mm = 0;
    for (size_t i = 0; i < reading->map->nx; i++) {
        point p = {0};
        hd_status status = read_point(lines, i, &p);
        if (status == HD_OK)
            status = hd_pause_at(lines, i);
        if (status != HD_OK)
            return status;
        double step_mm = p.x_mm - previous_mm;
        if (i > 0 && interval_mm > 0 && fabs(step_mm - interval_mm) > interval_mm / 4 + rounding_mm)
            return hd_unsupported(reading,
                                  "the points are not evenly spaced: point %zu lies %g mm after "
                                  "the one before, and INTERVAL_LIN is %g",
                                  i, step_mm, interval_mm);
        previous_mm = p.x_mm;
        flagged += p.flag != 0;
        reading->map->z[i] = p.z * z_unit;
    }
    if (flagged > 0)
        hd_warn(reading->job, HD_DOUBT_GAPS_ASSUMED,
                "The third number, whose meaning is unknown, is not 0 at %s. All were taken as "
                "measured.",
                hd_counted(flagged, "point").text);
    return HD_OK;
}

static hd_status parse_mahr(hd_lines *lines)
{
    hd_reading *reading = lines->reading;
    hd_span header;
    if (!hd_take_lines_until(lines, "[PROFILE_VALUES]", &header))
        return hd_truncated(reading, "the header, before [PROFILE_VALUES]");
    size_t points = hd_count_in(value_of(header, "NO_POINTS"));
    double interval_mm = 0, pre_mm = 0, post_mm = 0;
    hd_status status = hd_check_count(lines, count_rows(lines->rest), points, "points");
    if (status == HD_OK)
        status = read_length(lines, header, "INTERVAL_LIN", &interval_mm);
    if (status == HD_OK)
        status = read_length(lines, header, "PRETRAV_LIN", &pre_mm);
    if (status == HD_OK)
        status = read_length(lines, header, "POSTTRAV_LIN", &post_mm);
    hd_grid grid = {.nx = points, .ny = 1, .dx = interval_mm * millimetre, .z_unit = millimetre};
    if (status == HD_OK)
        status = hd_start_map(reading, &grid);
    if (status != HD_OK)
        return status;

    /* Under --spacing, the travels keep their points. */
    double x_unit =
        interval_mm > 0 && reading->options->dx > 0 ? grid.dx / interval_mm : millimetre;
    if (!((pre_mm + post_mm) * x_unit < (double)points * grid.dx))
        return hd_malformed(reading, "the pre- and post-travel leave nothing of the profile");
    reading->source.profile.pre_travel = pre_mm * x_unit;
    reading->source.profile.post_travel = post_mm * x_unit;
    describe(reading, header);
    hd_record(reading->job, "Mahr text: the file states no units; the format's are millimetres");
    return read_points(lines, interval_mm, grid.z_unit);
}

static hd_status read_mahr(hd_reading *reading)
{
    return hd_read_lines(reading, parse_mahr);
}

const hd_file_format hd_mahr_format = {
    .name = "mahr",
    .title = "Mahr MarSurf text",
    .extensions = ".txt",
    .score = score_mahr,
    .read = read_mahr,
};
