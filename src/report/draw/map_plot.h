/* A plot over a map's grid, in metres: x to the right, y up, both to one scale. */
#ifndef HD_REPORT_DRAW_MAP_PLOT_H
#define HD_REPORT_DRAW_MAP_PLOT_H

#include "map/map.h"
#include "report/draw/plot.h"

/* Columns and rows of a map. */
typedef struct {
    size_t column, row, nx, ny;
} hd_window;

static inline hd_window hd_whole_map(const hd_map *map)
{
    return (hd_window){0, 0, map->nx, map->ny};
}

typedef struct {
    hd_plot plot;
    const hd_map *map;
    hd_window window;
    bool stretched; /* a strip too narrow to be seen to scale */
} hd_map_plot;

/* Fits the window into `room`, at its top left. Each point is the centre of its patch. */
hd_map_plot hd_map_plot_fit(hd_canvas *canvas, hd_rect room, const hd_map *map, hd_window window);

/* A window of about `share` of the map's points, as square as it can be, round `point`. */
hd_window hd_window_around(const hd_map *map, size_t point, double share);

/* The heights that the colour map spans. */
typedef struct {
    double low, high;
    bool clipped; /* some heights lie beyond */
} hd_colour_range;

/* `range`, but no further than a fifth beyond the span of the middle 98 % of the heights. */
hd_colour_range hd_colour_range_of(const hd_map *map, hd_range range);

/* Paints the heights. Where a pixel covers several points it shows their mean, and is missing if
   the middle one is, which keeps the share of missing points. */
void hd_map_plot_heights(const hd_map_plot *view, hd_colour_range colours);

/* Means over blocks of points, as a map of at most `most` a side that spans the same field. A block
   is missing if most of it is. Its heights are NULL for lack of memory; the caller frees them. */
hd_map hd_map_reduced(const hd_job *job, const hd_map *map, size_t most);

/* The heights with their colour bar, and what a caption must say of them. */
void hd_map_plot_paint(const hd_map_plot *view, hd_range range, const char **caption);

/* Paints regions, with a line between any two. `labels` has one for each point of the map, and
   UINT32_MAX outside the field. Unless `renamed` is NULL, a label stands for its item there. */
typedef hd_colour hd_label_colour(const void *context, uint32_t label);
void hd_map_plot_labels(const hd_map_plot *view, const uint32_t *labels, const uint32_t *renamed,
                        hd_label_colour *colour, const void *context);

void hd_map_plot_outline(const hd_map_plot *view, hd_window window, hd_pen pen);

/* Appends to a caption what a reader must know of the scale. */
void hd_caption_scale(const hd_map_plot *view, const char **caption);

#endif
