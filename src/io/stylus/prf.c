/* Taylor Hobson PRF: three records, each closed by a line EOR. They hold the axes, lines that start
   with a keyword, and the heights as counts. */
#include "io/stylus/axis_line.h"

static hd_score score_prf(hd_bytes file)
{
    hd_opening opening;
    hd_span text = hd_opening_of(file, &opening), first = hd_next_line(&text);
    if (!hd_span_is(hd_word_at(first, 0), "1") || !hd_span_is(hd_word_at(first, 1), "2"))
        return HD_SCORE_NO;
    for (hd_span second = hd_next_filled_line(&text); second.at < second.end;)
        if (hd_span_is(hd_next_word(&second), "PRF"))
            return HD_SCORE_SIGNATURE;
    return HD_SCORE_NO;
}

/* The step is in the unit of CX, and stays 0 if none is stated. */
static hd_status read_keywords(hd_lines *lines, hd_span record, double *step)
{
    hd_status status = HD_OK;
    while (status == HD_OK && record.at < record.end) {
        hd_span line = hd_next_line(&record), keyword = hd_next_word(&line);
        if (hd_span_is(keyword, "COMMENT"))
            hd_add_text(lines->reading, &lines->reading->source.comment, "; ",
                        hd_plain(hd_trim(line)).text);
        else if (hd_span_is(keyword, "SPACING") && hd_span_is(hd_next_word(&line), "CX"))
            status = hd_read_scale(lines, hd_next_word(&line), "SPACING", step);
    }
    return status;
}

static hd_status parse_prf(hd_lines *lines)
{
    hd_span axes, keywords, counts;
    if (!hd_take_lines_until(lines, "EOR", &axes) || !hd_take_lines_until(lines, "EOR", &keywords))
        return hd_truncated(lines->reading, "the header");
    if (!hd_take_lines_until(lines, "EOR", &counts))
        return hd_truncated(lines->reading, "the heights, which a line EOR must close");
    hd_axis_line x, z;
    double step = 0;
    hd_status status = hd_read_axis_lines(lines, axes, &x, &z);
    if (status == HD_OK)
        status = read_keywords(lines, keywords, &step);
    return status == HD_OK ? hd_read_axis_values(lines, counts, &z, step * x.unit) : status;
}

static hd_status read_prf(hd_reading *reading)
{
    return hd_read_lines(reading, parse_prf);
}

const hd_file_format hd_prf_format = {
    .name = "prf",
    .title = "Taylor Hobson profile",
    .extensions = ".prf",
    .score = score_prf,
    .read = read_prf,
};
