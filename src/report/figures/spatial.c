/* The autocorrelation, the texture direction and the power spectrum. */
#include <math.h>

#include "base/memory.h"
#include "figures/spatial.h"
#include "report/figures/figures.h"

enum { NOTES_HEIGHT = 32, PIXELS = 241, RAYS = 180 };

static const hd_pen curve_pen = {HD_ACCENT, 0.9, false}, mark_pen = {HD_RIDGE, 0.9, false};
static const hd_pen grid_pen = {HD_RULE, 0.4, false};

/* Returns whether the function is unknown somewhere. */
static bool paint_correlation(const hd_plot *plot, const hd_autocorrelation *acf, double least)
{
    hd_image image = hd_image_new(plot->canvas, PIXELS, PIXELS);
    hd_colour palette[65];
    for (int level = 0; level <= 64; level++)
        palette[level] = hd_colour_map(level / 64.0);
    double *values = image.pixels ? hd_correlation_raster(acf, plot->x.max, PIXELS) : NULL;
    plot->canvas->failed |= image.pixels && !values;
    for (size_t i = 0; values && i < image.width * image.height; i++) {
        double share = fmin(fmax((values[i] - least) / (1 - least), 0), 1);
        image.pixels[i] = isnan(values[i]) ? HD_MISSING : palette[lround(64 * share)];
    }
    free(values);
    hd_image_place(plot->canvas, &image, plot->area);
    return isnan(hd_autocorrelation_at(acf, 0.99 * plot->x.max, 0.99 * plot->y.max));
}

static void outline_lobe(const hd_plot *plot, const hd_autocorrelation *acf)
{
    hd_polyline lobe = hd_correlation_lobe(acf, plot->x.max);
    hd_plot_polyline(plot, &lobe, (hd_pen){HD_PAPER, 1.9, false});
    hd_plot_polyline(plot, &lobe, mark_pen);
    hd_polyline_clear(&lobe);
}

static double draw_profile_correlation(hd_canvas *canvas, hd_rect box, const hd_figure_data *data,
                                       hd_key threshold)
{
    double reach = hd_greatest_lag(data), least = 0;
    hd_polyline function = hd_correlation_along_x(&data->surface.autocorrelation, reach);
    for (size_t i = 0; i < function.count; i++)
        least = fmin(least, function.y[i]);
    box.height = fmin(box.height, 190);
    hd_plot plot = {canvas, hd_plot_area(box, 10, NOTES_HEIGHT),
                    hd_length_axis(hd_say(canvas, LAG), 0, reach),
                    hd_unit_axis(hd_say(canvas, CORRELATION), HD_UNIT_ONE, least - 0.05, 1.05), 0};
    hd_plot_grid(&plot);
    hd_plot_segment(&plot, 0, HD_DECAY_THRESHOLD, reach, HD_DECAY_THRESHOLD, mark_pen);
    hd_plot_polyline(&plot, &function, curve_pen);
    hd_polyline_clear(&function);
    hd_plot_axes(&plot);
    return hd_plot_annotate(&plot, box, hd_say(canvas, AUTOCORRELATION), &threshold, 1,
                            hd_print(canvas, "%s.", hd_marked_text(canvas, data, "al")));
}

double hd_autocorrelation_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_figure_data *data = subject;
    const hd_autocorrelation *acf = &data->surface.autocorrelation;
    hd_key keys[] = {{hd_say(canvas, DECAY_LINE, hd_print_number(canvas, "%g", HD_DECAY_THRESHOLD)),
                      .pen = mark_pen},
                     hd_swatch(hd_say(canvas, NOT_KNOWN), HD_MISSING)};
    if (hd_surface_is_profile(&data->surface))
        return draw_profile_correlation(canvas, box, data, keys[0]);
    double reach = hd_greatest_lag(data);
    hd_plot plot = {canvas, hd_plot_area(box, HD_MARGIN_BAR - 8, NOTES_HEIGHT),
                    hd_length_axis(hd_say(canvas, LAG_IN, "x"), -reach, reach),
                    hd_length_axis(hd_say(canvas, LAG_IN, "y"), -reach, reach), 0};
    plot.area.width = plot.area.height = fmin(plot.area.width, plot.area.height);
    hd_axis colours = hd_unit_axis(hd_say(canvas, CORRELATION), HD_UNIT_ONE, -1, 1);
    bool unknown = paint_correlation(&plot, acf, colours.min);
    if (!canvas->measuring)
        outline_lobe(&plot, acf);
    hd_plot_axes(&plot);
    hd_plot_colour_bar(&plot, &colours);
    return hd_plot_annotate(&plot, box, hd_say(canvas, AUTOCORRELATION), keys, 1 + unknown,
                            hd_print(canvas, "%s, %s.", hd_marked_text(canvas, data, "al"),
                                     hd_marked_text(canvas, data, "tr")));
}

static void draw_ray(const hd_plot *plot, double degrees, hd_pen pen)
{
    hd_plot_segment(plot, 0, 0, cos(degrees * M_PI / 180), sin(degrees * M_PI / 180), pen);
}

static void draw_dial(const hd_plot *plot)
{
    for (int ring = 1; ring <= 4; ring++) {
        double x[RAYS + 1], y[RAYS + 1];
        for (int k = 0; k <= RAYS; k++) {
            x[k] = ring / 4.0 * cos(M_PI * k / RAYS);
            y[k] = ring / 4.0 * sin(M_PI * k / RAYS);
        }
        hd_plot_line(plot, x, y, HD_COUNT(x), ring < 4 ? grid_pen : (hd_pen){HD_MUTED, 0.5, false});
    }
    for (int degrees = 0; degrees <= 180; degrees += 30) {
        double angle = degrees * M_PI / 180;
        draw_ray(plot, degrees, grid_pen);
        hd_type_at(plot->canvas, HD_FONT_AXIS, hd_plot_x(plot, cos(angle)) + 12 * cos(angle),
                   hd_plot_y(plot, sin(angle)) - 8 * sin(angle), HD_CENTRE,
                   hd_print(plot->canvas, "%d°", degrees));
    }
}

double hd_direction_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    enum { ANGLES_MARGIN = 22 };
    const hd_figure_data *data = subject;
    hd_rect available = hd_plot_area(box, 0, NOTES_HEIGHT);
    double radius = fmin(box.width / 2 - ANGLES_MARGIN, available.height - ANGLES_MARGIN) / 1.02;
    /* The dial stands on the line on which an autocorrelation beside it stands. */
    double neighbour_height =
        fmin(available.height, box.width - HD_MARGIN_LEFT - HD_MARGIN_BAR + 8);
    double top = fmax(14, neighbour_height - radius);
    hd_plot plot = {
        canvas,
        {box.x + ANGLES_MARGIN, available.y + top - 0.04 * radius, 2.04 * radius, 1.04 * radius},
        hd_unit_axis("", HD_UNIT_ONE, -1.02, 1.02),
        hd_unit_axis("", HD_UNIT_ONE, -0.02, 1.02),
        0};
    hd_polyline rose = hd_direction_rose(&data->curves[HD_CURVE_ANGULAR_SPECTRUM]);
    hd_plot_fill(&plot, rose.x, rose.y, rose.count, hd_paled(HD_ACCENT, 0.8));
    draw_dial(&plot);
    hd_plot_polyline(&plot, &rose, (hd_pen){HD_ACCENT, 0.6, false});
    hd_polyline_clear(&rose);
    draw_ray(&plot, hd_marked_value(data, "td"), mark_pen);
    hd_key key = {hd_marked_text(canvas, data, "td"), .pen = mark_pen};
    return hd_plot_annotate(&plot, box, hd_say(canvas, DIRECTION), &key, 1,
                            hd_say(canvas, DIRECTION_NOTE));
}

double hd_spectrum_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_figure_data *data = subject;
    bool areal = !hd_surface_is_profile(&data->surface);
    hd_spectrum_chart chart = hd_spectrum_chart_of(data);
    hd_plot plot = {canvas, hd_plot_area(box, 10, 22), chart.frequency, chart.density, 0};
    plot.x.name = hd_say(canvas, FREQUENCY);
    plot.y.name = hd_say(canvas, DENSITY);
    if (hd_units_on(canvas) == HD_UNITS_NM || hd_units_on(canvas) == HD_UNITS_UIN) {
        /* A height squared, times a length for each dimension. */
        hd_shown_unit z = hd_unit_on(canvas, HD_UNIT_LENGTH), x = hd_lateral_on(canvas);
        plot.y.unit = hd_print(canvas, "%s²·%s%s", z.symbol, x.symbol, areal ? "²" : "");
        plot.y.factor = z.factor * z.factor * pow(x.factor, areal ? 2 : 1);
    }
    hd_plot_grid(&plot);
    hd_plot_segment(&plot, chart.dominant, plot.y.min, chart.dominant, plot.y.max, mark_pen);
    hd_plot_polyline(&plot, &chart.line, curve_pen);
    hd_polyline_clear(&chart.line);
    hd_plot_axes(&plot);
    hd_key key = {hd_marked_text(canvas, data, "sw"), .pen = mark_pen};
    return hd_plot_annotate(
        &plot, box, hd_say(canvas, SPECTRUM), &key, 1,
        hd_words(canvas, areal ? HD_SAY_SPECTRUM_OF_MAP : HD_SAY_SPECTRUM_OF_PROFILE));
}
