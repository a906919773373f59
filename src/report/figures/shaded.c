/* The surface as a shaded block, in parallel projection. Each column of pixels follows one line of
   sight over the map from near to far, and paints what rises above all that came before. */
#include <math.h>

#include "base/memory.h"
#include "report/draw/map_plot.h"
#include "report/figures/figures.h"

enum { ROOM_NOTES = 32, ROOM_SIDE = 36, MOST_POINTS = 360 };

/* The viewer stands before the map's lower edge, to the right and above. */
static const double azimuth = 28 * M_PI / 180, elevation = 38 * M_PI / 180;
static const double density = 2.1, least_side = 14, plinth = 3;

/* `width` and `depth` are the map's sides, and `relief` its heights, in points before projection.
 */
typedef struct {
    hd_rect area;
    double width, depth, relief;
    double low, high; /* the heights at the bottom and the top of the relief */
    hd_colour_range colours;
    hd_map map;
} scene;

typedef struct {
    double x, y;
} place;

/* A place on the bottom of the block, on the canvas. */
static place project(const scene *s, double x, double y)
{
    double away = (s->width - x) * sin(azimuth) + y * cos(azimuth);
    return (place){s->area.x + x * cos(azimuth) + y * sin(azimuth),
                   s->area.y + s->area.height - away * sin(elevation)};
}

/* Bilinear, and level beyond the outer points. */
static double height_at(const scene *s, double x, double y)
{
    const hd_map *map = &s->map;
    double column = fmin(fmax(x / s->width * (double)map->nx - 0.5, 0), (double)map->nx - 1);
    double row = fmin(fmax((1 - y / s->depth) * (double)map->ny - 0.5, 0), (double)map->ny - 1);
    size_t i = (size_t)column, j = (size_t)row, right = i + 1 < map->nx;
    const double *upper = map->z + j * map->nx + i;
    const double *lower = j + 1 < map->ny ? upper + map->nx : upper;
    double u = column - (double)i, v = row - (double)j;
    return (1 - v) * (upper[0] + u * (upper[right] - upper[0])) +
           v * (lower[0] + u * (lower[right] - lower[0]));
}

static double lift(const scene *s, double z)
{
    double share = s->high > s->low ? (z - s->low) / (s->high - s->low) : 0;
    return plinth + s->relief * (share < 0 ? 0 : share > 1 ? 1 : share);
}

/* Lit from the viewer's upper left; a level patch keeps its colour. */
static hd_colour shade(const scene *s, const hd_colour palette[256], double x, double y, double z)
{
    const double step = 0.5, light[] = {-0.6, -0.3, 0.74};
    double here = lift(s, z), along_x = (lift(s, height_at(s, x + step, y)) - here) / step;
    double along_y = (lift(s, height_at(s, x, y + step)) - here) / step;
    double facing = (light[2] - light[0] * along_x - light[1] * along_y) /
                    sqrt(1 + along_x * along_x + along_y * along_y);
    double gain = isnan(facing) ? 1 : 0.58 + 0.42 * fmax(facing, 0) / light[2];
    double span = s->colours.high - s->colours.low;
    double share = span > 0 ? (z - s->colours.low) / span : 0.5;
    hd_colour colour = palette[(int)(255 * fmin(fmax(share, 0), 1))], shaded = 0;
    for (int shift = 0; shift < 24; shift += 8) /* in coarse steps, which compress better */
        shaded |= (hd_colour)fmin((colour >> shift & 0xFF) * round(gain * 24) / 24, 255) << shift;
    return shaded;
}

static void paint_column(const scene *s, const hd_colour palette[256], const hd_image *image,
                         size_t column)
{
    double across = ((double)column + 0.5) * s->area.width / (double)image->width;
    double per_point = (double)image->height / s->area.height;
    double sine = sin(azimuth), cosine = cos(azimuth), squash = sin(elevation);
    double rise = cos(elevation);
    /* The line of sight is x = across cos − t sin, y = across sin + t cos. */
    double front = -across * sine / cosine, side = (across * cosine - s->width) / sine;
    double near = fmax(front, side);
    double far = fmin(across * cosine / sine, (s->depth - across * sine) / cosine);
    long painted = 0, steps = (long)((far - near) * per_point);
    bool joined = false;
    for (long k = 0; k <= steps; k++) {
        double t = near + (double)k / per_point;
        double x = across * cosine - t * sine, y = across * sine + t * cosine;
        double z = height_at(s, x, y), floor = (t + s->width * sine) * squash;
        if (isnan(z)) {
            joined = false;
            continue;
        }
        long top = MIN(lround((floor + lift(s, z) * rise) * per_point), (long)image->height);
        if (!joined)
            painted = MAX(painted, k == 0 ? lround(floor * per_point) : top - 1);
        joined = true;
        if (top <= painted)
            continue;
        hd_colour wall = front > side ? 0xC9CED4 : 0xA4ABB3;
        hd_colour colour = k == 0 ? wall : shade(s, palette, x, y, z);
        for (; painted < top; painted++)
            image->pixels[(image->height - 1 - (size_t)painted) * image->width + column] = colour;
    }
}

static void paint(hd_canvas *canvas, scene *s, const hd_map *map)
{
    hd_image image =
        hd_image_new(canvas, (size_t)(s->area.width * density), (size_t)(s->area.height * density));
    if (!image.pixels)
        return;
    hd_colour palette[256];
    for (int level = 0; level < 256; level++)
        palette[level] = hd_colour_map(((level & ~3) + 2) / 256.0);
    for (size_t i = 0; i < image.width * image.height; i++)
        image.pixels[i] = HD_MISSING;
    s->map = hd_map_reduced(canvas->job, map, MOST_POINTS);
    canvas->failed |= !s->map.z;
#pragma omp parallel for schedule(static, 16) num_threads(hd_team_for(canvas->job, 2))
    for (size_t column = 0; column < (s->map.z ? image.width : 0); column++)
        paint_column(s, palette, &image, column);
    free(s->map.z);
    hd_image_place(canvas, &image, s->area);
}

/* Along a lower edge of the block. `outward` is a unit step away from it. */
static void draw_edge(hd_canvas *canvas, const hd_axis *axis, place from, place to, place outward)
{
    const hd_pen pen = {HD_MUTED, 0.5, false};
    hd_align align = outward.x < 0 ? HD_RIGHT : HD_LEFT;
    hd_draw_line(canvas, from.x, from.y, to.x, to.y, pen);
    double length = hypot(to.x - from.x, to.y - from.y);
    if (length < 60) { /* too short for ticks */
        hd_type_label(
            canvas, HD_FONT_AXIS, (from.x + to.x) / 2 + 12 * outward.x,
            (from.y + to.y) / 2 + 8 * outward.y, align,
            hd_print(canvas, "%s: %s", axis->name, hd_length_shown(axis->max - axis->min).text));
        return;
    }
    hd_ticks ticks = hd_ticks_of(axis, length / 30);
    for (size_t i = 0; i < ticks.count; i++) {
        double share = hd_axis_share(axis, ticks.value[i]);
        double x = from.x + share * (to.x - from.x), y = from.y + share * (to.y - from.y);
        hd_draw_line(canvas, x, y, x + 3 * outward.x, y + 3 * outward.y, pen);
        hd_type_label(canvas, HD_FONT_AXIS, x + 4 * outward.x, y + 8 * outward.y, align,
                      ticks.label[i].text);
    }
    hd_type_label(canvas, HD_FONT_AXIS, (from.x + to.x) / 2 + 20 * outward.x,
                  (from.y + to.y) / 2 + 22 * outward.y, align, hd_title_of(axis).text);
}

static void draw_edges(hd_canvas *canvas, const scene *s, const hd_map *map)
{
    hd_plot flat = hd_map_plot_fit(canvas, s->area, map, hd_whole_map(map)).plot;
    place left = project(s, 0, 0), near = project(s, s->width, 0);
    place right = project(s, s->width, s->depth);
    draw_edge(canvas, &flat.x, left, near, (place){-0.55, 0.84});
    draw_edge(canvas, &flat.y, near, right, (place){0.9, 0.44});
}

double hd_shaded_figure(hd_canvas *canvas, hd_rect box, const void *study)
{
    const hd_surface *surface = &((const hd_study *)study)->surface;
    const hd_map *map = surface->map;
    hd_range range = surface->range;
    scene s = {.colours = hd_colour_range_of(map, range)};
    double span = s.colours.high - s.colours.low;
    s.low = fmax(range.min, s.colours.low - span / 2);
    s.high = fmin(range.max, s.colours.high + span / 2);

    hd_rect room = hd_plot_area(box, HD_ROOM_BAR + ROOM_SIDE, ROOM_NOTES);
    double x = (double)map->nx * map->dx, y = (double)map->ny * map->dy;
    s.relief = span > 0 ? 0.16 * fmin(room.width, room.height) * (s.high - s.low) / span : 0;
    double upright = (s.relief + plinth) * cos(elevation);
    double scale =
        fmin((room.width - least_side) / (x * cos(azimuth) + y * sin(azimuth)),
             (room.height - upright) / sin(elevation) / (x * sin(azimuth) + y * cos(azimuth)));
    s.width = fmax(x * scale, least_side);
    s.depth = fmax(y * scale, least_side);
    s.area =
        (hd_rect){room.x, room.y, s.width * cos(azimuth) + s.depth * sin(azimuth),
                  (s.width * sin(azimuth) + s.depth * cos(azimuth)) * sin(elevation) + upright};
    paint(canvas, &s, map);
    draw_edges(canvas, &s, map);

    hd_plot frame = {canvas, .area = s.area};
    frame.area.width += ROOM_SIDE;
    hd_axis z = hd_length_axis("z", s.colours.low, s.colours.high);
    const char *caption = "";
    if (span > 0) {
        hd_plot_colour_bar(&frame, &z);
        hd_tell(canvas, &caption, EXAGGERATION,
                hd_rounded(s.relief / (s.high - s.low) / scale, 2).text);
    } else {
        hd_tell(canvas, &caption, EVERY_HEIGHT, hd_axis_value(&z, range.min).text);
    }
    if (s.low > range.min || s.high < range.max)
        hd_tell(canvas, &caption, RELIEF_CUT, hd_axis_value(&z, s.low).text,
                hd_axis_value(&z, s.high).text);
    if (MAX(map->nx, map->ny) > MOST_POINTS)
        hd_tell(canvas, &caption, MAP_REDUCED);
    if (fmin(x, y) * scale < least_side)
        hd_tell(canvas, &caption, STRIP_WIDENED);
    hd_key missing = hd_swatch(hd_say(canvas, MISSING_KEY), HD_MISSING);
    return hd_plot_annotate(&frame, box, hd_say(canvas, SHADED_VIEW), &missing,
                            range.measured < hd_map_points(map), caption);
}
