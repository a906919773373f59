/* The pruning curve and the persistence diagram. */
#include <math.h>

#include "figures/pruning.h"
#include "report/figures/figures.h"

enum { NOTES_HEIGHT = 52, MOST_POINTS = 1000 };

static const hd_pen pens[2] = {{HD_ACCENT, 1, true}, {HD_RIDGE, 1, false}};
static const hd_pen threshold_pen = {HD_MUTED, 0.7, false};

static void plot_counts(const hd_plot *plot, const hd_pruning_curve *curve, double sz, hd_pen pen)
{
    hd_polyline counts = hd_pruning_counts(curve, sz);
    hd_plot_polyline(plot, &counts, pen);
    hd_polyline_clear(&counts);
}

static double draw_curves(hd_canvas *canvas, hd_rect box, const hd_surface *surface,
                          const hd_pruning_curve curves[2])
{
    double sz = hd_surface_sz(surface), most = fmax(curves[0].unpruned, curves[1].unpruned);
    hd_plot plot = {canvas,
                    hd_plot_area(box, 10, NOTES_HEIGHT),
                    {0.01, 100, hd_say(canvas, THRESHOLD_AXIS), hd_say(canvas, PERCENT_OF_SZ), 1,
                     .logarithmic = true},
                    {0.8, fmax(10, 1.5 * most), hd_say(canvas, COUNT), "", 1, .logarithmic = true,
                     .whole = true},
                    0};
    hd_plot_grid(&plot);
    hd_key keys[4] = {{hd_say(canvas, HILLS), .pen = pens[HD_HILLS]},
                      {hd_say(canvas, DALES), .pen = pens[HD_DALES]}};
    size_t key_count = 2;
    if (hd_wolf_threshold(surface) > 0) {
        double percent = 100 * hd_wolf_threshold(surface) / sz;
        hd_plot_line(&plot, (double[]){percent, percent}, (double[]){plot.y.min, plot.y.max}, 2,
                     threshold_pen);
        keys[key_count++] = (hd_key){hd_say(canvas, THRESHOLD), .pen = threshold_pen};
    }
    const char *caption = "";
    hd_marker suggestion = {HD_DIAMOND, 6, HD_PAPER, HD_INK};
    for (int side = HD_HILLS; side >= HD_DALES; side--) {
        const hd_plateau *plateau = &curves[side].plateau;
        const char *name = hd_words(canvas, side == HD_HILLS ? HD_SAY_HILLS : HD_SAY_DALES);
        plot_counts(&plot, &curves[side], sz, pens[side]);
        if (plateau->found) {
            hd_plot_marker(&plot, plateau->percent, (double)plateau->count, suggestion);
            hd_tell(canvas, &caption, PLATEAU, name, hd_count(canvas, plateau->count),
                    hd_print_number(canvas, "%g", plateau->percent));
        } else {
            hd_tell(canvas, &caption, NO_PLATEAU, name);
        }
    }
    if (curves[0].plateau.found || curves[1].plateau.found)
        keys[key_count++] = (hd_key){hd_say(canvas, SUGGESTED), .marker = suggestion};
    hd_plot_axes(&plot);
    return hd_plot_annotate(&plot, box, hd_say(canvas, PRUNING_CURVE), keys, key_count, caption);
}

static double draw_diagram(hd_canvas *canvas, hd_rect box, const hd_surface *surface,
                           const hd_pruning_curve curves[2])
{
    double margin = hd_surface_sz(surface) / 30, threshold = hd_wolf_threshold(surface);
    double ends[2] = {surface->range.min - margin, surface->range.max + margin};
    hd_plot plot = {canvas, hd_plot_area(box, 10, NOTES_HEIGHT),
                    hd_height_axis(hd_say(canvas, SADDLE_HEIGHT), ends[0], ends[1]),
                    hd_height_axis(hd_say(canvas, EXTREMUM_HEIGHT), ends[0], ends[1]), 0};
    plot.area.width = plot.area.height = fmin(plot.area.width, plot.area.height);
    hd_plot_grid(&plot);
    hd_plot_line(&plot, ends, ends, 2, (hd_pen){HD_RULE, 0.7, false});
    for (hd_side side = HD_DALES; side <= HD_HILLS && !canvas->measuring; side++) {
        hd_marker marker = hd_node_marker((hd_node_kind)side, 2.5);
        marker.edge = marker.fill;
        hd_plot_points(&plot, hd_persistence_pairs(surface, &curves[side], side, MOST_POINTS),
                       (hd_marker[3]){marker, marker});
        double offset = side == HD_HILLS ? threshold : -threshold;
        if (threshold > 0)
            hd_plot_line(&plot, ends, (double[]){ends[0] + offset, ends[1] + offset}, 2,
                         threshold_pen);
    }
    hd_plot_axes(&plot);
    const char *caption = hd_say(canvas, PERSISTENCE_NOTE);
    if (curves[0].count > MOST_POINTS || curves[1].count > MOST_POINTS)
        hd_tell(canvas, &caption, DIAGRAM_THINNED, hd_count(canvas, MOST_POINTS));
    hd_key keys[] = {{hd_say(canvas, PEAK), .marker = hd_node_marker(HD_PEAK, 6)},
                     {hd_say(canvas, PIT), .marker = hd_node_marker(HD_PIT, 6)},
                     {hd_say(canvas, THRESHOLD), .pen = threshold_pen}};
    return hd_plot_annotate(&plot, box, hd_say(canvas, PERSISTENCE_DIAGRAM), keys,
                            threshold > 0 ? 3 : 2, caption);
}

double hd_pruning_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_figure_data *data = subject;
    /* The order of drawing decides the bytes of a file, so it is not left to the compiler. */
    double right = draw_diagram(canvas, hd_column_of(box, 1, 2), &data->surface, data->pruning);
    return fmax(draw_curves(canvas, hd_column_of(box, 0, 2), &data->surface, data->pruning), right);
}
