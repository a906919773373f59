/* Height maps: as measured, and as evaluated. */
#include <math.h>

#include "figures/heights.h"
#include "report/draw/map_plot.h"
#include "report/figures/figures.h"

enum { NOTES_HEIGHT = 32 };

static const hd_pen casing = {HD_PAPER, 2.2, false}, outline_pen = {HD_INK, 1.2, false};

static void mark_evaluated_part(const hd_plot *plot, const hd_figure_data *data)
{
    hd_polyline outline = hd_evaluated_outline(data);
    hd_plot_polyline(plot, &outline, casing);
    hd_plot_polyline(plot, &outline, outline_pen);
    hd_polyline_clear(&outline);
}

static bool is_a_line(const hd_map *map)
{
    return (map->nx == 1) != (map->ny == 1);
}

static double draw_map(hd_canvas *canvas, hd_rect box, const hd_heights_subject *subject,
                       const char *caption)
{
    const hd_map *map = subject->map;
    hd_map_plot view = hd_map_plot_fit(canvas, hd_plot_area(box, HD_MARGIN_BAR, NOTES_HEIGHT), map,
                                       hd_whole_map(map));
    hd_map_plot_paint(&view, subject->range, &caption);
    hd_caption_scale(&view, &caption);
    hd_key keys[2];
    size_t key_count = 0;
    if (subject->range.measured < hd_map_points(map))
        keys[key_count++] = hd_swatch(hd_say(canvas, MISSING_KEY), HD_MISSING);
    const hd_figure_data *data = subject->evaluated;
    if (data && hd_evaluates_a_part(data)) {
        mark_evaluated_part(&view.plot, data);
        keys[key_count++] = (hd_key){hd_say(canvas, EVALUATED_PART), .pen = outline_pen};
    }
    hd_plot_axes(&view.plot);
    return hd_plot_annotate(&view.plot, box, subject->title, keys, key_count, caption);
}

double hd_heights_figure(hd_canvas *canvas, hd_rect box, const void *heights_subject)
{
    const hd_heights_subject *subject = heights_subject;
    hd_profile_subject profile = {subject->title, subject->map, .range = subject->range};
    return is_a_line(subject->map) ? hd_profile_figure(canvas, box, &profile)
                                   : draw_map(canvas, box, subject, "");
}

static double draw_evaluated(hd_canvas *canvas, hd_rect box, const hd_figure_data *data,
                             const char *title)
{
    hd_heights_subject subject = {title, data->surface.map, data->surface.range, NULL};
    if (is_a_line(subject.map))
        return hd_heights_figure(canvas, box, &subject);
    return draw_map(canvas, box, &subject,
                    hd_evaluates_a_part(data) ? hd_say(canvas, OWN_CORNER) : "");
}

double hd_surface_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_figure_data *data = subject;
    const hd_surface *surface = &data->surface;
    if (!is_a_line(surface->map))
        return draw_evaluated(canvas, box, data, hd_say(canvas, SCALE_LIMITED));
    hd_profile_subject profile = {hd_profile_title(canvas, surface),
                                  surface->map,
                                  NULL,
                                  surface->range,
                                  surface->sections,
                                  surface->remainder};
    return hd_profile_figure(canvas, box, &profile);
}

/* A wide map would shrink to a sliver beside another, so the two go one above the other. */
double hd_before_after_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_figure_data *data = subject;
    const hd_map *input = data->result->input;
    hd_heights_subject before = {hd_say(canvas, BEFORE), input, data->result->input_range, data};
    bool is_wide = (double)input->nx * input->dx > 3.5 * (double)input->ny * input->dy;
    if (is_wide && !is_a_line(input)) {
        hd_rect below = box;
        below.y += hd_heights_figure(canvas, box, &before) + 6;
        return below.y - box.y + draw_evaluated(canvas, below, data, hd_say(canvas, AFTER));
    }
    if (is_a_line(data->surface.map))
        box.height = fmin(box.height, is_a_line(input) ? 160 : 190);
    return fmax(hd_heights_figure(canvas, hd_column_of(box, 0, 2), &before),
                draw_evaluated(canvas, hd_column_of(box, 1, 2), data, hd_say(canvas, AFTER)));
}
