/* Zygo MetroPro's export as text: a header of fixed lines, the camera's frames, and phase counts
   from the top row. A line "#" closes each of the three. The counts mean what they do in DAT. */
#include <math.h>

#include "base/memory.h"
#include "io/stylus/lines.h"

/* Lines of the header, from 1, and words within them, from 0. */
enum { VERSION_LINE = 1, SIZE_LINE = 4, COMMENT_LINE = 5, SCALE_LINE = 8, RESOLUTION_LINE = 11 };
enum { VERSION = 6 };
enum { NX = 2, NY = 3 };
enum { SCALE_FACTOR = 1, WAVELENGTH = 2, OBLIQUITY = 4, SPACING = 6, TIME = 7 };

static hd_score score_ascii(hd_bytes file)
{
    hd_opening opening;
    return hd_span_starts(hd_opening_of(file, &opening), "Zygo ASCII Data File")
               ? HD_SCORE_SIGNATURE
               : HD_SCORE_NO;
}

/* Even an empty text has its quotes, so no line of the header is blank. */
static hd_span line_of(hd_span header, size_t number)
{
    for (size_t i = 1; i < number; i++)
        hd_next_filled_line(&header);
    return hd_next_filled_line(&header);
}

static void describe(hd_lines *lines, hd_span header)
{
    hd_reading *reading = lines->reading;
    hd_set_text(reading, &reading->source.instrument, "Zygo MetroPro");
    double seconds = hd_number_in(lines, hd_word_at(line_of(header, SCALE_LINE), TIME));
    if (seconds > 0 && seconds <= UINT32_MAX)
        hd_set_unix_date(reading, (uint32_t)seconds);
    hd_span line = line_of(header, COMMENT_LINE), comment;
    if (hd_next_cell(&line, '\t', &comment))
        hd_set_text(reading, &reading->source.comment, hd_plain(comment).text);
}

static hd_status read_scale(hd_lines *lines, hd_span header, double *metres_per_count)
{
    static const double counts_per_fringe[] = {4096, 32768, 131072};
    hd_span scales = line_of(header, SCALE_LINE);
    hd_span code = hd_word_at(line_of(header, RESOLUTION_LINE), 0);
    double fringe = hd_number_in(lines, hd_word_at(scales, SCALE_FACTOR)) *
                    hd_number_in(lines, hd_word_at(scales, WAVELENGTH)) *
                    hd_number_in(lines, hd_word_at(scales, OBLIQUITY));
    if (isnan(fringe))
        return hd_malformed(lines->reading, "line %d does not give the scale of the heights",
                            SCALE_LINE);
    for (size_t i = 0; i < HD_COUNT(counts_per_fringe); i++) {
        if (hd_number_in(lines, code) == (double)i) {
            *metres_per_count = fringe / counts_per_fringe[i];
            return HD_OK;
        }
    }
    return hd_unsupported(lines->reading, "the phase resolution \"%s\" is unknown",
                          hd_excerpt(code).text);
}

static hd_status parse_ascii(hd_lines *lines)
{
    hd_reading *reading = lines->reading;
    hd_span header, frames, counts;
    if (!hd_take_lines_until(lines, "#", &header))
        return hd_truncated(reading, "the header");
    if (!hd_span_is(hd_word_at(line_of(header, VERSION_LINE), VERSION), "2"))
        return hd_unsupported(reading, "only format 2 of Zygo's ASCII files is known; export DAT");
    if (!hd_take_lines_until(lines, "#", &frames))
        return hd_truncated(reading, "the camera's frames");
    if (!hd_take_lines_until(lines, "#", &counts))
        counts = lines->rest;

    hd_span sizes = line_of(header, SIZE_LINE);
    hd_grid grid = {.nx = hd_count_in(hd_word_at(sizes, NX)),
                    .ny = hd_count_in(hd_word_at(sizes, NY)),
                    .z_unit = 1};
    if (grid.nx == 0 && hd_span_size(hd_word_at(counts, 0)) == 0)
        return hd_unsupported(reading, "not a height map: it holds intensity, but no phase data");
    hd_raster raster = {.gaps = HD_GAPS(2147483640, INFINITY)};
    hd_status status = read_scale(lines, header, &raster.scale);
    if (status == HD_OK)
        status = hd_read_scale(lines, hd_word_at(line_of(header, SCALE_LINE), SPACING),
                               "the spacing", &grid.dx);
    grid.dy = grid.dx;
    describe(lines, header);
    return status == HD_OK ? hd_read_words(lines, counts, grid, raster) : status;
}

static hd_status read_ascii(hd_reading *reading)
{
    return hd_read_lines(reading, parse_ascii);
}

const hd_file_format hd_zygo_ascii_format = {
    .name = "zygo-ascii",
    .title = "Zygo MetroPro as text",
    .extensions = ".asc",
    .score = score_ascii,
    .read = read_ascii,
};
