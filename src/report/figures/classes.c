/* The class of each point. */
#include "figures/relief.h"
#include "report/draw/map_plot.h"
#include "report/figures/figures.h"

enum { NOTES_HEIGHT = 44 };

/* What is convex is warm, and what is concave is cool. Peaks and pits are the darkest. */
static const struct {
    hd_phrase name;
    hd_colour colour;
} looks[HD_CLASSES] = {[HD_CLASS_PLANE] = {HD_SAY_CLASS_PLANE, HD_IGNORED},
                       [HD_CLASS_PEAK] = {HD_SAY_CLASS_PEAK, HD_RIDGE},
                       [HD_CLASS_PIT] = {HD_SAY_CLASS_PIT, HD_ACCENT},
                       [HD_CLASS_PASS] = {HD_SAY_CLASS_PASS, 0x4E9A62},
                       [HD_CLASS_RIDGE] = {HD_SAY_CLASS_RIDGE, 0xF4C27A},
                       [HD_CLASS_CHANNEL] = {HD_SAY_CLASS_CHANNEL, 0x8DBFE8}};

static hd_colour colour_of(const void *context, uint32_t region)
{
    (void)context;
    return looks[region].colour;
}

double hd_classes_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_figure_data *data = subject;
    const hd_map *map = data->surface.map;
    hd_half_window half = hd_class_window(data);
    hd_map_plot view =
        hd_map_plot_fit(canvas, hd_plot_area(box, 8, NOTES_HEIGHT), map, hd_whole_map(map));
    if (!canvas->measuring) {
        uint32_t *classes = hd_point_classes(canvas->job, map, half, hd_surface_sz(&data->surface));
        canvas->failed |= !classes;
        if (classes)
            hd_map_plot_regions(&view, classes, NULL, colour_of, NULL);
        free(classes);
    }
    const char *caption = hd_say(canvas, CLASS_WINDOW, hd_count(canvas, 2 * half.x + 1),
                                 hd_count(canvas, 2 * half.y + 1));
    hd_caption_scale(&view, &caption);
    hd_key keys[HD_CLASSES];
    for (size_t k = 0; k < HD_CLASSES; k++)
        keys[k] = hd_swatch(hd_words(canvas, looks[k].name), looks[k].colour);
    hd_plot_axes(&view.plot);
    return hd_plot_annotate(&view.plot, box, hd_say(canvas, POINT_CLASSES), keys, HD_CLASSES,
                            caption);
}
