/* The surface as a shaded block. */
#include <math.h>

#include "base/memory.h"
#include "figures/relief.h"
#include "report/draw/map_plot.h"
#include "report/figures/figures.h"

enum { NOTES_HEIGHT = 32, SIDE_MARGIN = 36 };

static const double pixels_per_point = 2.1;

typedef struct {
    double x, y;
} place;

static hd_colour colour_of(hd_relief_pixel pixel, const hd_colour palette[HD_RELIEF_LEVELS])
{
    static const hd_colour plain[] = {
        [HD_BACKGROUND] = HD_MISSING, [HD_FRONT_WALL] = 0xC9CED4, [HD_SIDE_WALL] = 0xA4ABB3};
    if (pixel.shows != HD_TOP_FACE)
        return plain[pixel.shows];
    hd_colour shaded = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        hd_colour channel = palette[pixel.level] >> shift & 0xFF;
        shaded |= MIN(channel * pixel.light / HD_LEVEL_LIGHT, 255) << shift;
    }
    return shaded;
}

static void paint(hd_canvas *canvas, const hd_relief *relief, hd_rect area)
{
    hd_image image = hd_image_new(canvas, (size_t)(area.width * pixels_per_point),
                                  (size_t)(area.height * pixels_per_point));
    if (!image.pixels)
        return;
    hd_colour palette[HD_RELIEF_LEVELS]; /* in steps of four levels, which compress better */
    for (int level = 0; level < HD_RELIEF_LEVELS; level++)
        palette[level] = hd_colour_map((level - level % 4 + 2.0) / HD_RELIEF_LEVELS);
    hd_relief_pixel *seen = hd_relief_pixels(canvas->job, relief, image.width, image.height);
    canvas->failed |= !seen;
    for (size_t i = 0; seen && i < image.width * image.height; i++)
        image.pixels[i] = colour_of(seen[i], palette);
    free(seen);
    hd_image_place(canvas, &image, area);
}

/* Along a lower edge of the block. `outward` is a unit step away from it. */
static void draw_edge(hd_canvas *canvas, const hd_axis *axis, place from, place to, place outward)
{
    const hd_pen pen = {HD_MUTED, 0.5, false};
    hd_align align = outward.x < 0 ? HD_RIGHT : HD_LEFT;
    hd_draw_line(canvas, from.x, from.y, to.x, to.y, pen);
    double length = hypot(to.x - from.x, to.y - from.y);
    if (length < 60) { /* too short for ticks */
        hd_type_at(
            canvas, HD_FONT_AXIS, (from.x + to.x) / 2 + 12 * outward.x,
            (from.y + to.y) / 2 + 8 * outward.y, align,
            hd_print(canvas, "%s: %s", axis->name, hd_length_on(canvas, axis->max - axis->min)));
        return;
    }
    hd_ticks ticks = hd_ticks_on(canvas, axis, length / 30);
    for (size_t i = 0; i < ticks.count; i++) {
        double share = hd_axis_share(axis, ticks.value[i]);
        double x = from.x + share * (to.x - from.x), y = from.y + share * (to.y - from.y);
        hd_draw_line(canvas, x, y, x + 3 * outward.x, y + 3 * outward.y, pen);
        hd_type_at(canvas, HD_FONT_AXIS, x + 4 * outward.x, y + 8 * outward.y, align,
                   hd_with_decimal_mark(canvas, ticks.shown[i].text));
    }
    hd_type_at(canvas, HD_FONT_AXIS, (from.x + to.x) / 2 + 20 * outward.x,
               (from.y + to.y) / 2 + 22 * outward.y, align, hd_title_on(canvas, axis));
}

static void draw_edges(hd_canvas *canvas, const hd_relief *relief, hd_rect area)
{
    hd_plot flat = hd_map_plot_fit(canvas, area, relief->map, hd_whole_map(relief->map)).plot;
    place corners[3];
    for (int i = 0; i < 3; i++)
        corners[i] = (place){area.x + relief->corners[i].right,
                             area.y + area.height - relief->corners[i].up};
    draw_edge(canvas, &flat.x, corners[0], corners[1], (place){-0.55, 0.84});
    draw_edge(canvas, &flat.y, corners[1], corners[2], (place){0.9, 0.44});
}

double hd_shaded_figure(hd_canvas *canvas, hd_rect box, const void *data)
{
    const hd_surface *surface = &((const hd_figure_data *)data)->surface;
    const hd_map *map = surface->map;
    hd_range range = surface->range;
    hd_rect area = hd_plot_area(box, HD_MARGIN_BAR + SIDE_MARGIN, NOTES_HEIGHT);
    hd_relief relief = hd_relief_fit(map, range, area.width, area.height);
    area.width = relief.picture_width;
    area.height = relief.picture_height;
    paint(canvas, &relief, area);
    draw_edges(canvas, &relief, area);

    hd_plot frame = {canvas, .area = area};
    frame.area.width += SIDE_MARGIN;
    hd_axis z = hd_height_axis("z", relief.colours.low, relief.colours.high);
    const char *caption = "";
    if (relief.colours.high > relief.colours.low) {
        hd_plot_colour_bar(&frame, &z);
        hd_tell(canvas, &caption, EXAGGERATION,
                hd_rounded_on(canvas, relief.exaggeration, hd_usual_unit(HD_UNIT_ONE), 2));
    } else {
        hd_tell(canvas, &caption, EVERY_HEIGHT, hd_axis_value_on(canvas, &z, range.min));
    }
    if (relief.low > range.min || relief.high < range.max)
        hd_tell(canvas, &caption, RELIEF_CUT, hd_axis_value_on(canvas, &z, relief.low),
                hd_axis_value_on(canvas, &z, relief.high));
    if (MAX(map->nx, map->ny) > HD_RELIEF_POINTS)
        hd_tell(canvas, &caption, MAP_REDUCED);
    if (relief.widened)
        hd_tell(canvas, &caption, STRIP_WIDENED);
    hd_key missing = hd_swatch(hd_say(canvas, MISSING_KEY), HD_MISSING);
    return hd_plot_annotate(&frame, box, hd_say(canvas, SHADED_VIEW), &missing,
                            range.measured < hd_map_points(map), caption);
}
