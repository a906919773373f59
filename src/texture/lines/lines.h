/* Parallel lines of equal length on a map: rows, columns, or across the lay. */
#ifndef HD_TEXTURE_LINES_LINES_H
#define HD_TEXTURE_LINES_LINES_H

#include "texture/lines/between.h"
#include "texture/lines/lay.h"
#include "texture/options.h"

/* Places are on the grid, so the lines stay on the same points whatever the map's scale. */
struct hd_line_set {
    hd_lay lay;           /* if it was sought */
    size_t count, points; /* of the lines, and of each */
    hd_spot step;         /* from point to point; one unit of the grid long */
    double pitch;         /* from line to line, in units of the grid */
    hd_spot starts[HD_MAX_PROFILES];
};

/* What the evaluation asks of a line. */
typedef struct {
    double cutoff; /* 0 if there is none */
    size_t sections;
} hd_line_needs;

/* Lays as many of the section's lines as the map has room for. It must have a measured point. */
hd_status hd_lay_lines(hd_job *job, const hd_map *map, const hd_section *section,
                       hd_line_needs needs, hd_line_set *lines);

void hd_record_lines(hd_job *job, const hd_map *map, const hd_section *section,
                     const hd_line_set *lines);

/* The heights along a line, as a map of one row. */
hd_status hd_sample_line(hd_job *job, const hd_map *map, const hd_line_set *lines, size_t line,
                         hd_map **out);

static inline hd_spot hd_line_place(const hd_line_set *lines, size_t line, double point)
{
    hd_spot start = lines->starts[line];
    return (hd_spot){start.column + point * lines->step.column,
                     start.row + point * lines->step.row};
}

/* The direction of a step on the map: anticlockwise from x, 0° to below 180°. */
double hd_step_degrees(const hd_map *map, hd_spot step);

/* Whether the map was scanned in lines that lie far apart. */
bool hd_is_raster_scan(const hd_map *map);

#endif
