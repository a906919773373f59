/* The lines that describe the axes in ISO 5436-2 and in its ancestor, Taylor Hobson's PRF:
   name, kind, number of points, unit, scale factor, type of number, and perhaps a step. */
#ifndef HD_IO_STYLUS_AXIS_LINE_H
#define HD_IO_STYLUS_AXIS_LINE_H

#include "io/stylus/lines.h"

typedef struct {
    hd_span kind, step; /* words, which may be empty */
    size_t points;
    double unit; /* metres */
    double scale;
} hd_axis_line;

/* Reads CX and CZ from `record`. Fails unless they describe one profile. */
hd_status hd_read_axis_lines(hd_lines *lines, hd_span record, hd_axis_line *x, hd_axis_line *z);

/* Reads the heights in `list`, at a spacing of `dx` metres, or 0 if none is stated. */
hd_status hd_read_axis_values(hd_lines *lines, hd_span list, const hd_axis_line *z, double dx);

#endif
