/* Surfcom: one number to a line. The first is the length in millimetres, the second the number of
   points, and the rest are heights in micrometres. Only the name tells the kind of profile. */
#include <math.h>
#include <string.h>

#include "io/stylus/lines.h"

extern const hd_file_format hd_text_format_row;

/* ---- There is no signature, so the evidence must tell it from a plain column of heights ---- */

enum { LENGTH_DECIMALS = 5, HEIGHT_DECIMALS = 4, EXAMINED = 16, FEWEST_POINTS = 10 };

typedef struct {
    double length, points;
    size_t length_decimals;
    size_t heights;  /* how many were examined */
    size_t decimals; /* that all of those have; 0 if they differ */
    double greatest; /* of their magnitudes */
} first_lines;

static double number_in(hd_span line)
{
    hd_lines unread = {0};
    return hd_number_in(&unread, line);
}

/* False unless the lines hold a length, a count without decimals, and heights. */
static bool examine(hd_span text, first_lines *seen)
{
    hd_span length = hd_trim(hd_next_line(&text)), count = hd_trim(hd_next_filled_line(&text));
    *seen = (first_lines){.length = number_in(length),
                          .points = (double)hd_count_in(count),
                          .length_decimals = hd_decimals(length)};
    if (!(seen->length > 0) || seen->points < 2 || hd_decimals(count) > 0)
        return false;
    while (seen->heights < EXAMINED) {
        hd_span line = hd_next_filled_line(&text), word = hd_trim(line);
        if (line.end == text.end) /* it may be cut */
            break;
        double height = number_in(word);
        if (isnan(height) && !hd_span_is(word, "NaN"))
            return false;
        if (isnan(height))
            continue;
        bool alike = seen->heights++ == 0 || hd_decimals(word) == seen->decimals;
        seen->decimals = alike ? hd_decimals(word) : 0;
        seen->greatest = fmax(seen->greatest, fabs(height));
    }
    return true;
}

/* Goes by the bytes, which serves for UTF-16 too. */
static size_t count_filled_lines(hd_bytes file)
{
    size_t count = 0;
    bool filled = false;
    for (size_t i = 0; i < file.size; i++) {
        char c = (char)file.data[i];
        bool visible = hd_is_ascii(c) && c > ' ';
        count += visible && !filled;
        filled = visible || (filled && !hd_is_line_end(c));
    }
    return count;
}

static bool is_as_written(const first_lines *seen)
{
    return seen->length_decimals == LENGTH_DECIMALS &&
           (seen->heights == 0 || seen->decimals == HEIGHT_DECIMALS);
}

static hd_score score_surfcom(hd_bytes file)
{
    hd_opening opening;
    first_lines seen;
    if (!examine(hd_opening_of(file, &opening), &seen))
        return HD_SCORE_NO;
    bool as_written = is_as_written(&seen);
    bool fixed_decimals = seen.heights == EXAMINED && seen.decimals > 0;
    bool count_stands_out = seen.points >= FEWEST_POINTS && seen.points > 4 * seen.greatest;

    /* Where the way of writing is evidence enough, a file that was cut is claimed, to be refused.
     */
    bool length_stands_out = seen.length_decimals > 0 && seen.length_decimals != seen.decimals;
    if ((as_written && seen.points >= FEWEST_POINTS) ||
        (fixed_decimals && count_stands_out && length_stands_out))
        return HD_SCORE_PLAUSIBLE;

    /* Another layout has the count first, and then the step. */
    bool count_first = seen.length == seen.points;
    bool likely = as_written || ((fixed_decimals || count_stands_out) && !count_first);
    return likely && (double)count_filled_lines(file) == seen.points + 2 ? HD_SCORE_PLAUSIBLE
                                                                         : HD_SCORE_NO;
}

/* ---- Reading ---- */

/* Takes `ending`, in any letter case, off `name` if it stands there. */
static bool take_ending(hd_span *name, const char *ending)
{
    size_t size = strlen(ending);
    if (hd_span_size(*name) < size || !hd_span_is((hd_span){name->end - size, name->end}, ending))
        return false;
    name->end -= size;
    return true;
}

static hd_profile_kind kind_by_name(const char *path)
{
    if (!path)
        return HD_PROFILE_UNSTATED;
    hd_span name = {path, path + strlen(path)};
    take_ending(&name, ".gz");
    if (take_ending(&name, ".tx1"))
        return HD_PROFILE_PRIMARY;
    return take_ending(&name, ".tx2") ? HD_PROFILE_ROUGHNESS : HD_PROFILE_UNSTATED;
}

static hd_status parse_surfcom(hd_lines *lines)
{
    hd_reading *reading = lines->reading;
    double length_mm = hd_number_in(lines, hd_next_line(&lines->rest));
    size_t points = hd_count_in(hd_next_filled_line(&lines->rest));
    hd_grid grid = {
        .nx = points, .ny = 1, .dx = length_mm / 1e3 / ((double)points - 1), .z_unit = 1e-6};
    hd_record(reading->job, "Surfcom text: the file states no units; the format's are millimetres "
                            "for the length and micrometres for heights");
    reading->source.profile.kind = kind_by_name(reading->name);
    if (reading->source.profile.kind == HD_PROFILE_UNSTATED)
        hd_warn(reading->job, HD_DOUBT_LAYOUT,
                "The first two lines were taken for a length and a count, as Surfcom writes them. "
                "Whether the profile is filtered already is unknown, since the name ends in "
                "neither .tx1 (primary) nor .tx2 (roughness).");
    return hd_read_words(lines, lines->rest, grid, (hd_raster){.scale = 1});
}

/* Without Surfcom's name or decimals, the first line may as well be a step, in any unit. */
static hd_status read_surfcom(hd_reading *reading)
{
    hd_opening opening;
    first_lines seen;
    if (kind_by_name(reading->name) != HD_PROFILE_UNSTATED ||
        (examine(hd_opening_of(reading->file, &opening), &seen) && is_as_written(&seen)))
        return hd_read_lines(reading, parse_surfcom);
    reading->source.format = hd_text_format_row.name;
    return hd_text_format_row.read(reading);
}

const hd_file_format hd_surfcom_format = {
    .name = "surfcom",
    .title = "Surfcom text",
    .extensions = ".tx1 .tx2",
    .score = score_surfcom,
    .read = read_surfcom,
};
