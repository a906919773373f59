#include "report/draw/plot.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"

static const hd_pen frame_pen = {HD_MUTED, 0.5, false}, grid_pen = {HD_RULE, 0.3, false};
static const double tick_length = 2.5, tick_gap = 4.5;

hd_rect hd_plot_area(hd_rect box, double right, double notes)
{
    return (hd_rect){box.x + HD_MARGIN_LEFT, box.y + HD_MARGIN_TITLE,
                     fmax(box.width - HD_MARGIN_LEFT - right, 1),
                     fmax(box.height - HD_MARGIN_TITLE - HD_MARGIN_BELOW - notes, 1)};
}

static double widest_number(hd_canvas *canvas, const hd_ticks *ticks)
{
    double widest = 0;
    for (size_t i = 0; i < ticks->count; i++)
        widest = fmax(widest, hd_type_width(canvas, HD_FONT_AXIS,
                                            hd_with_decimal_mark(canvas, ticks->shown[i].text)));
    return widest;
}

/* `intervals`, or up to twice as many if it takes that to have three ticks. */
static double for_three_ticks(const hd_canvas *canvas, const hd_axis *axis, double intervals)
{
    for (int more = (int)intervals; more <= 2 * intervals; more++)
        if (hd_ticks_on(canvas, axis, more).count >= 3)
            return fmax(more, intervals);
    return intervals;
}

static hd_ticks upright_ticks(const hd_canvas *canvas, const hd_axis *axis, double height)
{
    double intervals = fmin(10, fmax(height / 24, fmin(height / 11, 4)));
    return hd_ticks_on(canvas, axis,
                       height > 70 ? for_three_ticks(canvas, axis, intervals) : intervals);
}

static hd_ticks level_ticks(const hd_plot *plot)
{
    double width = plot->area.width, intervals = fmin(10, fmax(width / 30, 4));
    for (int most = (int)for_three_ticks(plot->canvas, &plot->x, intervals);; most--) {
        hd_ticks ticks = hd_ticks_on(plot->canvas, &plot->x, most);
        double needed = widest_number(plot->canvas, &ticks) + 4;
        bool crowded = false;
        for (size_t i = 1; i < ticks.count; i++)
            crowded |=
                hd_plot_x(plot, ticks.value[i]) - hd_plot_x(plot, ticks.value[i - 1]) < needed;
        if (!crowded)
            return ticks;
        if (most == 1) {
            ticks.count = 1;
            return ticks;
        }
    }
}

void hd_plot_grid(const hd_plot *plot)
{
    if (plot->canvas->measuring)
        return;
    hd_rect area = plot->area;
    hd_ticks across = level_ticks(plot), up = upright_ticks(plot->canvas, &plot->y, area.height);
    for (size_t i = 0; i < across.count; i++) {
        double x = hd_plot_x(plot, across.value[i]);
        hd_draw_line(plot->canvas, x, area.y, x, area.y + area.height, grid_pen);
    }
    for (size_t i = 0; i < up.count; i++) {
        double y = hd_plot_y(plot, up.value[i]);
        hd_draw_line(plot->canvas, area.x, y, area.x + area.width, y, grid_pen);
    }
}

/* Along the left edge of `area` if `outward` is -1, along the right if it is 1. */
static void draw_upright_axis(hd_canvas *canvas, hd_rect area, const hd_axis *axis, int outward)
{
    double x = outward < 0 ? area.x : area.x + area.width;
    hd_ticks ticks = upright_ticks(canvas, axis, area.height);
    for (size_t i = 0; i < ticks.count; i++) {
        double y = area.y + area.height * (1 - hd_axis_share(axis, ticks.value[i]));
        hd_draw_line(canvas, x, y, x + outward * tick_length, y, frame_pen);
        hd_type_at(canvas, HD_FONT_AXIS, x + outward * tick_gap, y,
                   outward < 0 ? HD_RIGHT : HD_LEFT,
                   hd_with_decimal_mark(canvas, ticks.shown[i].text));
    }
    hd_type_upwards(canvas, HD_FONT_AXIS,
                    x + outward * (tick_gap + widest_number(canvas, &ticks) + 8),
                    area.y + area.height / 2, hd_title_on(canvas, axis));
}

void hd_plot_axes(const hd_plot *plot)
{
    hd_canvas *canvas = plot->canvas;
    if (canvas->measuring)
        return;
    hd_rect area = plot->area;
    double bottom = area.y + area.height;
    hd_draw_frame(canvas, area, frame_pen);
    hd_ticks ticks = level_ticks(plot);
    for (size_t i = 0; i < ticks.count; i++) {
        double x = hd_plot_x(plot, ticks.value[i]);
        hd_draw_line(canvas, x, bottom, x, bottom + tick_length, frame_pen);
        hd_type_at(canvas, HD_FONT_AXIS, x, bottom + 8, HD_CENTRE,
                   hd_with_decimal_mark(canvas, ticks.shown[i].text));
    }
    hd_type_at(canvas, HD_FONT_AXIS, area.x + area.width / 2, bottom + 18, HD_CENTRE,
               hd_title_on(canvas, &plot->x));
    draw_upright_axis(canvas, area, &plot->y, -1);
}

void hd_plot_colour_bar(const hd_plot *plot, const hd_axis *axis)
{
    hd_rect area = plot->area;
    hd_rect bar = {area.x + area.width + 10, area.y, 8, fmax(area.height, 40)};
    hd_image image = hd_image_new(plot->canvas, 1, 256);
    if (!image.pixels)
        return;
    for (size_t i = 0; i < image.height; i++)
        image.pixels[i] =
            hd_paled(hd_colour_map(1 - ((double)i + 0.5) / (double)image.height), plot->paleness);
    hd_image_place(plot->canvas, &image, bar);
    hd_draw_frame(plot->canvas, bar, frame_pen);
    draw_upright_axis(plot->canvas, bar, axis, 1);
}

/* Adds the points to the path, and clips to the frame until cairo_restore(). */
static void trace(const hd_plot *plot, const double *x, const double *y, size_t count)
{
    const double far = 1e5; /* Cairo's coordinates are fixed-point numbers */
    cairo_t *cairo = plot->canvas->cairo;
    cairo_save(cairo);
    cairo_rectangle(cairo, plot->area.x, plot->area.y, plot->area.width, plot->area.height);
    cairo_clip(cairo);
    bool joined = false;
    for (size_t i = 0; i < count; i++) {
        double across = hd_plot_x(plot, x[i]), down = hd_plot_y(plot, y[i]);
        bool present = fabs(across) < far && fabs(down) < far;
        if (present && !joined)
            cairo_move_to(cairo, across, down);
        if (present)
            cairo_line_to(cairo, across, down); /* so a point between two gaps is a dot */
        joined = present;
    }
}

void hd_plot_line(const hd_plot *plot, const double *x, const double *y, size_t count, hd_pen pen)
{
    if (plot->canvas->measuring)
        return;
    trace(plot, x, y, count);
    hd_use_pen(plot->canvas, pen);
    cairo_set_line_cap(plot->canvas->cairo, CAIRO_LINE_CAP_ROUND);
    cairo_stroke(plot->canvas->cairo);
    cairo_restore(plot->canvas->cairo);
}

void hd_plot_polyline(const hd_plot *plot, const hd_polyline *line, hd_pen pen)
{
    plot->canvas->failed |= line->failed;
    hd_plot_line(plot, line->x, line->y, line->count, pen);
}

void hd_plot_fill(const hd_plot *plot, const double *x, const double *y, size_t count,
                  hd_colour colour)
{
    if (plot->canvas->measuring)
        return;
    trace(plot, x, y, count);
    hd_use_colour(plot->canvas, colour);
    cairo_fill(plot->canvas->cairo);
    cairo_restore(plot->canvas->cairo);
}

void hd_draw_marker(hd_canvas *canvas, double x, double y, hd_marker marker)
{
    static const struct {
        int corners;
        double first_degrees, radius;
    } polygons[] = {[HD_SQUARE] = {4, 45, 0.707},
                    [HD_DIAMOND] = {4, 0, 0.6},
                    [HD_TRIANGLE_UP] = {3, -90, 0.65},
                    [HD_TRIANGLE_DOWN] = {3, 90, 0.65}};
    cairo_t *cairo = canvas->cairo;
    if (marker.shape == HD_DOT)
        cairo_arc(cairo, x, y, marker.size / 2, 0, 2 * M_PI);
    int corners = polygons[marker.shape].corners;
    double radius = polygons[marker.shape].radius * marker.size;
    for (int k = 0; k < corners; k++) {
        double angle = (polygons[marker.shape].first_degrees + 360.0 * k / corners) * M_PI / 180;
        cairo_line_to(cairo, x + radius * cos(angle), y + radius * sin(angle));
    }
    cairo_close_path(cairo);
    hd_use_colour(canvas, marker.fill);
    cairo_fill_preserve(cairo);
    hd_use_pen(canvas, (hd_pen){marker.edge, fmin(0.4, marker.size / 10), false});
    cairo_stroke(cairo);
}

void hd_plot_marker(const hd_plot *plot, double x, double y, hd_marker marker)
{
    if (!plot->canvas->measuring && x >= plot->x.min && x <= plot->x.max && y >= plot->y.min &&
        y <= plot->y.max)
        hd_draw_marker(plot->canvas, hd_plot_x(plot, x), hd_plot_y(plot, y), marker);
}

void hd_plot_points(const hd_plot *plot, hd_critical_points points, const hd_marker markers[3])
{
    plot->canvas->failed |= points.failed;
    for (size_t i = 0; i < points.count; i++)
        hd_plot_marker(plot, points.items[i].x, points.items[i].y, markers[points.items[i].kind]);
    free(points.items);
}

/* Entries in rows from the top of `box`. Returns their height. */
static double draw_legend(hd_canvas *canvas, hd_rect box, const hd_key *keys, size_t count)
{
    const double row_height = hd_line_height(HD_FONT_AXIS) + 1;
    double used = 0, y = box.y + row_height / 2;
    for (const hd_key *key = keys; key < keys + count; key++) {
        double sample = key->pen.width > 0 ? 14 : 7;
        double width = sample + 3 + hd_type_width(canvas, HD_FONT_AXIS, key->text);
        if (used > 0 && used + width > box.width) {
            used = 0;
            y += row_height;
        }
        double x = box.x + used;
        if (key->pen.width > 0)
            hd_draw_line(canvas, x, y, x + sample, y, key->pen);
        if (key->marker.size > 0)
            hd_draw_marker(canvas, x + sample / 2, y, key->marker);
        hd_type_at(canvas, HD_FONT_AXIS, x + sample + 3, y, HD_LEFT, key->text);
        used += width + 9;
    }
    return y + row_height / 2 - box.y;
}

/* Of a title that is too wide, only the part before a comma heads the figure, and the caption opens
   with all of it. */
static void draw_title(hd_canvas *canvas, hd_rect box, const char *title, const char **caption)
{
    if (hd_type_width(canvas, HD_FONT_STRONG, title) > box.width) {
        *caption = hd_print(canvas, "%s. %s", title, *caption);
        const char *comma = strstr(title, ", ");
        title = comma ? hd_print(canvas, "%.*s", (int)(comma - title), title) : title;
    }
    hd_type_shortened(canvas, HD_FONT_STRONG, box.x, box.y + 6, box.width, title);
}

double hd_plot_annotate(const hd_plot *plot, hd_rect box, const char *title, const hd_key *keys,
                        size_t key_count, const char *caption)
{
    hd_canvas *canvas = plot->canvas;
    draw_title(canvas, box, title, &caption);
    hd_rect notes = box;
    notes.y = plot->area.y + plot->area.height + HD_MARGIN_BELOW;
    if (key_count > 0)
        notes.y += draw_legend(canvas, notes, keys, key_count);
    return notes.y + hd_type_wrapped(canvas, HD_FONT_CAPTION, notes, HD_LEFT, caption) - box.y;
}

void hd_plot_number(const hd_plot *plot, double x, double y, size_t number, hd_number_places *taken)
{
    const hd_font font = {6, HD_INK, true};
    const double height = 7.5, gap = 3;
    hd_canvas *canvas = plot->canvas;
    if (canvas->measuring || taken->count == HD_COUNT(taken->boxes))
        return;
    const char *text = hd_count(canvas, number);
    hd_rect area = plot->area;
    double width = hd_type_width(canvas, font, text) + 2;
    double left = fmin(hd_plot_x(plot, x) + gap, area.x + area.width - width);
    double top = fmin(fmax(hd_plot_y(plot, y) - height / 2, area.y), area.y + area.height - height);
    for (const hd_rect *other = taken->boxes; other < taken->boxes + taken->count; other++)
        if (left < other->x + other->width && other->x < left + width &&
            fabs(top - other->y) < height + 1)
            return;
    taken->boxes[taken->count++] = (hd_rect){left, top, width, height};
    hd_draw_box(canvas, (hd_rect){left, top, width, height}, HD_PAPER);
    hd_type_at(canvas, font, left + 1, top + height / 2, HD_LEFT, text);
}
