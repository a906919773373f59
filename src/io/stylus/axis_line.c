#include "io/stylus/axis_line.h"

#include <math.h>

#include "base/units.h"

enum { NAME, KIND, POINTS, UNIT, SCALE, TYPE, STEP };

/* Empty if there is none. */
static hd_span line_of(hd_span record, const char *name)
{
    while (record.at < record.end) {
        hd_span line = hd_next_line(&record);
        if (hd_span_is(hd_word_at(line, NAME), name))
            return line;
    }
    return record;
}

static hd_status read_axis(hd_lines *lines, hd_span record, const char *name, hd_axis_line *axis)
{
    hd_span line = line_of(record, name), unit = hd_word_at(line, UNIT);
    hd_string symbol = hd_plain(unit);
    for (char *c = symbol.text; *c; c++)
        *c = hd_lower_case(*c);
    *axis = (hd_axis_line){.kind = hd_word_at(line, KIND),
                           .step = hd_word_at(line, STEP),
                           .points = hd_count_in(hd_word_at(line, POINTS)),
                           .unit = hd_length_unit(symbol.text),
                           .scale = hd_number_in(lines, hd_word_at(line, SCALE))};
    if (line.at == line.end)
        return hd_malformed(lines->reading, "the header does not describe the axis %s", name);
    if (axis->unit == 0)
        return hd_unsupported(lines->reading,
                              "the axis %s is in \"%s\", which is no unit of length", name,
                              hd_excerpt(unit).text);
    if (axis->scale == 0 || isnan(axis->scale))
        return hd_malformed(lines->reading, "the scale factor of %s is missing, zero or unreadable",
                            name);
    return HD_OK;
}

hd_status hd_read_axis_lines(hd_lines *lines, hd_span record, hd_axis_line *x, hd_axis_line *z)
{
    hd_status status = read_axis(lines, record, "CX", x);
    if (status == HD_OK)
        status = read_axis(lines, record, "CZ", z);
    if (status != HD_OK)
        return status;
    if (hd_span_size(line_of(record, "CY")) > 0)
        return hd_unsupported(lines->reading, "the file has an axis CY, but only profiles are read "
                                              "in this format; export X3P or SDF");
    if (x->points != z->points)
        return hd_malformed(lines->reading, "the file states %zu points for CX, but %zu for CZ",
                            x->points, z->points);
    return HD_OK;
}

hd_status hd_read_axis_values(hd_lines *lines, hd_span list, const hd_axis_line *z, double dx)
{
    hd_grid grid = {.nx = z->points, .ny = 1, .dx = dx, .z_unit = fabs(z->scale) * z->unit};
    return hd_read_words(lines, list, grid, (hd_raster){.scale = copysign(1, z->scale)});
}
