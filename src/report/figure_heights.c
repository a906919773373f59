#include <math.h>

#include "base/memory.h"
#include "report/figures.h"
#include "report/map_plot.h"

enum { ROOM_NOTES = 32, PROFILE_HEIGHT = 150, PROFILE_PARTS = 1500 };

/* The lowest and the highest point of each part, in their order, so that no spike is lost.
   A part without a measured point is a gap. */
static void plot_extremes(const hd_plot *plot, const hd_map *map)
{
    size_t n = hd_map_points(map), parts = MIN(n, PROFILE_PARTS);
    double *along = hd_alloc(4 * parts, sizeof *along);
    if (!along) {
        plot->canvas->failed = true;
        return;
    }
    double *heights = along + 2 * parts;
    for (size_t k = 0; k < parts; k++) {
        size_t low = (size_t)((uint64_t)n * k / parts), high = low;
        for (size_t i = low, end = (size_t)((uint64_t)n * (k + 1) / parts); i < end; i++) {
            low = map->z[i] < map->z[low] || isnan(map->z[low]) ? i : low;
            high = map->z[i] > map->z[high] || isnan(map->z[high]) ? i : high;
        }
        size_t ends[2] = {MIN(low, high), MAX(low, high)};
        for (size_t j = 0; j < 2; j++) {
            along[2 * k + j] = map->ny == 1 ? hd_map_x(map, ends[j]) : hd_map_y(map, ends[j]);
            heights[2 * k + j] = map->z[ends[j]];
        }
    }
    hd_plot_line(plot, along, heights, 2 * parts, (hd_pen){HD_ACCENT, 0.6, false});
    free(along);
}

static double draw_profile(hd_canvas *canvas, hd_rect box, const hd_heights_subject *subject)
{
    const hd_map *map = subject->map;
    hd_range range = subject->range;
    double length = (double)(hd_map_points(map) - 1) * (map->ny == 1 ? map->dx : map->dy);
    double margin = (range.max - range.min) / 20;
    hd_plot plot = {canvas, hd_plot_area(box, 10, ROOM_NOTES),
                    hd_length_axis(map->ny == 1 ? "x" : "y", 0, length),
                    hd_length_axis("z", range.min - margin, range.max + margin)};
    plot.area.height = fmin(plot.area.height, PROFILE_HEIGHT);
    hd_plot_grid(&plot);
    plot_extremes(&plot, map);
    hd_plot_axes(&plot);
    char caption[256];
    hd_format(caption, sizeof caption,
              "A single %s, drawn as a profile with its own scale for z. Heights run from %s to "
              "%s.%s",
              map->ny == 1 ? "row" : "column", hd_axis_value(&plot.y, range.min).text,
              hd_axis_value(&plot.y, range.max).text,
              range.measured < hd_map_points(map) ? " Gaps are missing points." : "");
    return hd_plot_annotate(&plot, box, subject->title, NULL, 0, caption);
}

double hd_heights_figure(hd_canvas *canvas, hd_rect box, const void *heights_subject)
{
    const hd_heights_subject *subject = heights_subject;
    const hd_map *map = subject->map;
    if ((map->nx == 1) != (map->ny == 1))
        return draw_profile(canvas, box, subject);
    hd_map_plot view =
        hd_map_plot_fit(canvas, hd_plot_area(box, HD_ROOM_BAR, ROOM_NOTES), map, hd_whole_map(map));
    hd_colour_range colours = hd_colour_range_of(map, subject->range);
    hd_map_plot_heights(&view, colours);
    hd_plot_axes(&view.plot);
    if (colours.low < colours.high) {
        hd_axis z = hd_length_axis("z", colours.low, colours.high);
        hd_plot_colour_bar(&view.plot, &z);
    }
    hd_text caption = {0};
    hd_caption_heights(&view, subject->range, colours, &caption);
    hd_caption_scale(&view, &caption);
    hd_key missing = hd_swatch("missing points", HD_MISSING);
    double height = hd_plot_annotate(&view.plot, box, subject->title, &missing,
                                     subject->range.measured < hd_map_points(map),
                                     hd_built_text(canvas, &caption));
    free(caption.data);
    return height;
}
