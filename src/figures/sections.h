/* The lines of sections on their map, in metres. */
#ifndef HD_FIGURES_SECTIONS_H
#define HD_FIGURES_SECTIONS_H

#include "figures/data.h"
#include "figures/raster.h"
#include "figures/shapes.h"

typedef enum {
    HD_TRACED,    /* each profile from its first point to its last */
    HD_EVALUATED, /* the evaluation length of each */
    HD_MIDDLE,    /* that of the one which the other figures show */
    HD_LEFT_OUT   /* the parallel lines that are mostly gaps */
} hd_line_part;

/* Two points and a gap for each line. A single section needs HD_NEEDS_LEVELLED. */
HD_SHARED hd_polyline hd_section_lines(const hd_figure_data *data, hd_line_part part);

/* The crop, or the whole map. */
HD_SHARED hd_window hd_sectioned_window(const hd_figure_data *data);

#endif
