/* Height maps: as measured, and as evaluated. */
#include <math.h>

#include "report/draw/map_plot.h"
#include "report/figures/figures.h"

enum { ROOM_NOTES = 32 };

static const hd_pen casing = {HD_PAPER, 2.2, false}, outline_pen = {HD_INK, 0.9, true};

static void draw_cased(const hd_plot *plot, const double *x, const double *y, size_t count)
{
    hd_plot_line(plot, x, y, count, casing);
    hd_plot_line(plot, x, y, count, outline_pen);
}

static void mark_section(const hd_plot *plot, const hd_map *map, const hd_section *section)
{
    double x[] = {section->from[0], section->to[0]}, y[] = {section->from[1], section->to[1]};
    if (section->kind == HD_SECTION_ROW) {
        x[0] = plot->x.min, x[1] = plot->x.max;
        y[0] = y[1] = hd_map_y(map, section->index * map->nx);
    } else if (section->kind == HD_SECTION_COLUMN) {
        x[0] = x[1] = hd_map_x(map, section->index);
        y[0] = plot->y.min, y[1] = plot->y.max;
    }
    draw_cased(plot, x, y, 2);
}

/* Discarded ends are equal, so what is left lies in the middle of the crop. */
static void mark_field(const hd_plot *plot, const hd_map *map, const hd_study *study)
{
    hd_rectangle box = {0, 0, (double)(map->nx - 1) * map->dx, (double)(map->ny - 1) * map->dy};
    if (study->config.operators.cropped) {
        hd_rectangle crop = study->config.operators.crop;
        box = (hd_rectangle){fmax(box.x0, crop.x0), fmax(box.y0, crop.y0), fmin(box.x1, crop.x1),
                             fmin(box.y1, crop.y1)};
    }
    double width = (double)study->surface.map->nx * map->dx, left = (box.x0 + box.x1 - width) / 2;
    double height = (double)study->surface.map->ny * map->dy, low = (box.y0 + box.y1 - height) / 2;
    draw_cased(plot, (double[]){left, left + width, left + width, left, left},
               (double[]){low, low, low + height, low + height, low}, 5);
}

static bool is_a_part(const hd_study *study)
{
    return hd_map_points(study->surface.map) < hd_map_points(study->result->input);
}

static bool is_a_line(const hd_map *map)
{
    return (map->nx == 1) != (map->ny == 1);
}

static double draw_map(hd_canvas *canvas, hd_rect box, const hd_heights_subject *subject,
                       const char *caption)
{
    const hd_map *map = subject->map;
    hd_map_plot view =
        hd_map_plot_fit(canvas, hd_plot_area(box, HD_ROOM_BAR, ROOM_NOTES), map, hd_whole_map(map));
    hd_map_plot_paint(&view, subject->range, &caption);
    hd_caption_scale(&view, &caption);
    hd_key keys[2];
    size_t key_count = 0;
    if (subject->range.measured < hd_map_points(map))
        keys[key_count++] = hd_swatch(hd_say(canvas, MISSING_KEY), HD_MISSING);
    const hd_study *study = subject->evaluated;
    if (study && is_a_part(study)) {
        if (study->config.texture.section.kind == HD_NO_SECTION)
            mark_field(&view.plot, map, study);
        else
            mark_section(&view.plot, map, &study->config.texture.section);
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

static double draw_evaluated(hd_canvas *canvas, hd_rect box, const hd_study *study,
                             const char *title)
{
    hd_heights_subject subject = {title, study->surface.map, study->surface.range, NULL};
    if (is_a_line(subject.map))
        return hd_heights_figure(canvas, box, &subject);
    return draw_map(canvas, box, &subject, is_a_part(study) ? hd_say(canvas, OWN_CORNER) : "");
}

double hd_surface_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_study *study = subject;
    const hd_surface *surface = &study->surface;
    if (!is_a_line(surface->map))
        return draw_evaluated(canvas, box, study, hd_say(canvas, SCALE_LIMITED));
    hd_profile_subject profile = {
        hd_words(canvas, surface->primary ? HD_SAY_ROUGHNESS_PROFILE : HD_SAY_UNFILTERED_PROFILE),
        surface->map, NULL, surface->range, surface->sections};
    return hd_profile_figure(canvas, box, &profile);
}

/* A wide map would shrink to a sliver beside another, so the two go one above the other. */
double hd_before_after_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_study *study = subject;
    const hd_map *input = study->result->input;
    hd_heights_subject before = {hd_say(canvas, BEFORE), input, study->result->input_range, study};
    if (!is_a_line(input) && (double)input->nx * input->dx > 3.5 * (double)input->ny * input->dy) {
        hd_rect below = box;
        below.y += hd_heights_figure(canvas, box, &before) + 6;
        return below.y - box.y + draw_evaluated(canvas, below, study, hd_say(canvas, AFTER));
    }
    if (is_a_line(study->surface.map))
        box.height = fmin(box.height, is_a_line(input) ? 160 : 190);
    return fmax(hd_heights_figure(canvas, hd_column_of(box, 0, 2), &before),
                draw_evaluated(canvas, hd_column_of(box, 1, 2), study, hd_say(canvas, AFTER)));
}
