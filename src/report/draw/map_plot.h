/* A plot over a map's grid, in metres: x to the right, y up, both to one scale. */
#ifndef HD_REPORT_DRAW_MAP_PLOT_H
#define HD_REPORT_DRAW_MAP_PLOT_H

#include "figures/raster.h"
#include "report/draw/plot.h"

typedef struct {
    hd_plot plot;
    const hd_map *map;
    hd_window window;
    bool stretched; /* a strip too narrow to be seen to scale */
} hd_map_plot;

/* Fits the window into `available`, at its top left. Each point is the centre of its patch. */
hd_map_plot hd_map_plot_fit(hd_canvas *canvas, hd_rect available, const hd_map *map,
                            hd_window window);

/* Paints hd_raster_heights(). */
void hd_map_plot_heights(const hd_map_plot *view, hd_colour_range colours);

/* The heights with their colour bar, and what a caption must say of them. */
void hd_map_plot_paint(const hd_map_plot *view, hd_range range, const char **caption);

/* Paints hd_raster_regions(), each region in the colour that `colour` gives it. */
typedef hd_colour hd_region_colour(const void *context, uint32_t region);
void hd_map_plot_regions(const hd_map_plot *view, const uint32_t *of_point, const uint32_t *merged,
                         hd_region_colour *colour, const void *context);

void hd_map_plot_outline(const hd_map_plot *view, hd_window window, hd_pen pen);

/* Appends to a caption what a reader must know of the scale. */
void hd_caption_scale(const hd_map_plot *view, const char **caption);

#endif
