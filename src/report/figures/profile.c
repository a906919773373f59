/* Profiles, each with a scale of its own for z. */
#include <math.h>

#include "base/memory.h"
#include "figures/heights.h"
#include "report/figures/figures.h"

enum { NOTES_HEIGHT = 22, MOST_HEIGHT = 170, PROFILE_PARTS = 1500, MOST_SECTIONS = 50 };
enum { LONE_STAGE_HEIGHT = 150 };

static void plot_profile(const hd_plot *plot, const hd_map *map, hd_pen pen)
{
    if (plot->canvas->measuring)
        return;
    hd_polyline line = hd_profile_envelope(map, PROFILE_PARTS);
    hd_plot_polyline(plot, &line, pen);
    hd_polyline_clear(&line);
}

double hd_profile_figure(hd_canvas *canvas, hd_rect box, const void *profile_subject)
{
    const hd_profile_subject *subject = profile_subject;
    const hd_map *map = subject->map;
    hd_range range = subject->range;
    size_t points = hd_map_points(map);
    double spacing = hd_profile_spacing(map), margin = (range.max - range.min) / 20;
    hd_plot plot = {canvas, hd_plot_area(box, 10, NOTES_HEIGHT),
                    hd_length_axis(map->ny == 1 ? "x" : "y", 0, (double)(points - 1) * spacing),
                    hd_height_axis("z", range.min - margin, range.max + margin), 0};
    plot.area.height = fmin(plot.area.height, MOST_HEIGHT);
    hd_plot_grid(&plot);
    hd_key keys[2];
    size_t key_count = 0;
    plot_profile(&plot, map,
                 (hd_pen){subject->overlay ? hd_paled(HD_ACCENT, 0.3) : HD_ACCENT, 0.5, false});
    if (subject->overlay) {
        keys[key_count] = (hd_key){hd_say(canvas, MEAN_LINE), .pen = {HD_RIDGE, 1.2, false}};
        plot_profile(&plot, subject->overlay, keys[key_count++].pen);
    }
    if (subject->sections > 1 && subject->sections <= MOST_SECTIONS) {
        hd_pen pen = {HD_INK, 0.5, true};
        for (size_t k = 1; k < subject->sections + (subject->remainder > 0); k++) {
            double x = hd_section_end(map, subject->sections, subject->remainder, k);
            hd_plot_segment(&plot, x, plot.y.min, x, plot.y.max, pen);
        }
        keys[key_count++] = (hd_key){hd_say(canvas, SECTION_ENDS), .pen = pen};
    }
    hd_plot_axes(&plot);
    const char *caption = hd_say(canvas, HEIGHT_RANGE, hd_axis_value_on(canvas, &plot.y, range.min),
                                 hd_axis_value_on(canvas, &plot.y, range.max));
    if (range.measured < points)
        hd_tell(canvas, &caption, GAPS);
    return hd_plot_annotate(&plot, box, subject->title, keys, key_count, caption);
}

const char *hd_profile_title(hd_canvas *canvas, const hd_surface *profile)
{
    if (profile->stated_kind == HD_PROFILE_WAVINESS)
        return hd_say(canvas, WAVINESS_PROFILE);
    return profile->primary || profile->stated_kind == HD_PROFILE_ROUGHNESS
               ? hd_say(canvas, ROUGHNESS_PROFILE)
               : hd_say(canvas, UNFILTERED_PROFILE);
}

static double stack(hd_canvas *canvas, hd_rect box, const hd_profile_subject *subjects, int count)
{
    const double gap = 8;
    hd_rect each = {box.x, box.y, box.width, box.height / count};
    for (int i = 0; i < count; i++)
        each.y += hd_profile_figure(canvas, each, &subjects[i]) + gap;
    return each.y - gap - box.y;
}

double hd_profile_stages_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_figure_data *data = subject;
    const hd_surface *p = data->surface.primary, *w = data->surface.waviness;
    hd_profile_subject all[3] = {
        {hd_say(canvas, BEFORE), data->before, .range = data->before_range}};
    if (!p) {
        box.height = fmin(box.height, LONE_STAGE_HEIGHT);
        return stack(canvas, box, all, 1);
    }
    all[1] = (hd_profile_subject){hd_say(canvas, PRIMARY_PROFILE), p->map, w->map, p->range, 0, 0};
    all[2] = (hd_profile_subject){hd_say(canvas, WAVINESS_PROFILE), w->map, NULL, w->range, 0, 0};
    return stack(canvas, box, all, HD_COUNT(all));
}

double hd_profiles_figure(hd_canvas *canvas, hd_rect box, const void *data)
{
    const hd_surface *r = &((const hd_figure_data *)data)->surface, *p = r->primary,
                     *w = r->waviness;
    if (!p) {
        hd_profile_subject only = {
            hd_profile_title(canvas, r), r->map, NULL, r->range, r->sections, r->remainder};
        return stack(canvas, box, &only, 1);
    }
    hd_profile_subject all[] = {
        {hd_say(canvas, PRIMARY_PROFILE), p->map, w->map, p->range, 0, 0},
        {hd_say(canvas, WAVINESS_PROFILE), w->map, NULL, w->range, 0, 0},
        {hd_say(canvas, ROUGHNESS_PROFILE), r->map, NULL, r->range, r->sections, r->remainder}};
    return stack(canvas, box, all, HD_COUNT(all));
}
