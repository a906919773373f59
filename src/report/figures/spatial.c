/* The autocorrelation, the texture direction and the power spectrum. */
#include <math.h>

#include "base/memory.h"
#include "report/figures/figures.h"

enum { ROOM_NOTES = 32, PIXELS = 241, RAYS = 180, STEPS = 400 };

static const hd_pen curve_pen = {HD_ACCENT, 0.9, false}, mark_pen = {HD_RIDGE, 0.9, false};
static const hd_pen grid_pen = {HD_RULE, 0.4, false};

/* The greatest lag worth showing: a few times that at which the function has decayed. */
static double greatest_lag(const hd_study *study)
{
    const hd_autocorrelation *acf = &study->surface.autocorrelation;
    double reach = fmax((double)acf->reach_x * acf->dx, (double)acf->reach_y * acf->dy);
    double wanted = fmax(8 * study->decay.shortest, 1.5 * study->decay.longest);
    return isnan(wanted) || !isnan(study->decay.greatest_open)
               ? reach
               : fmin(reach, fmax(wanted, 6 * fmax(acf->dx, acf->dy)));
}

/* Returns whether the function is unknown somewhere. */
static bool paint_correlation(const hd_plot *plot, const hd_autocorrelation *acf, double least)
{
    hd_image image = hd_image_new(plot->canvas, PIXELS, PIXELS);
    hd_colour palette[65];
    for (int level = 0; level <= 64; level++)
        palette[level] = hd_colour_map(level / 64.0);
    for (size_t i = 0; i < image.width * image.height; i++) {
        size_t row = i / PIXELS;
        double value =
            hd_autocorrelation_at(acf, plot->x.max * ((2 * (double)(i % PIXELS) + 1) / PIXELS - 1),
                                  plot->y.max * (1 - (2 * (double)row + 1) / PIXELS));
        image.pixels[i] =
            isnan(value) ? HD_MISSING
                         : palette[lround(64 * fmin(fmax((value - least) / (1 - least), 0), 1))];
    }
    hd_image_place(plot->canvas, &image, plot->area);
    return isnan(hd_autocorrelation_at(acf, 0.99 * plot->x.max, 0.99 * plot->y.max));
}

/* Joins the lags at which the function first falls to the threshold. */
static void outline_lobe(const hd_plot *plot, const hd_autocorrelation *acf)
{
    double x[2 * RAYS + 1], y[2 * RAYS + 1], step = plot->x.max * M_SQRT2 / STEPS;
    for (int ray = 0; ray <= 2 * RAYS; ray++) {
        double across = cos(M_PI * ray / RAYS), up = sin(M_PI * ray / RAYS), before = 1, lag = NAN;
        for (int k = 1; k <= STEPS && isnan(lag) && !isnan(before); k++) {
            double value = hd_autocorrelation_at(acf, k * step * across, k * step * up);
            if (value <= HD_STUDY_THRESHOLD)
                lag = step * (k - (HD_STUDY_THRESHOLD - value) / (before - value));
            before = value;
        }
        x[ray] = lag * across;
        y[ray] = lag * up;
    }
    hd_plot_line(plot, x, y, HD_COUNT(x), (hd_pen){HD_PAPER, 1.9, false});
    hd_plot_line(plot, x, y, HD_COUNT(x), mark_pen);
}

static double draw_profile_correlation(hd_canvas *canvas, hd_rect box, const hd_study *study,
                                       hd_key threshold)
{
    double lags[STEPS + 1], values[STEPS + 1], reach = greatest_lag(study), least = 0;
    for (int k = 0; k <= STEPS; k++) {
        lags[k] = reach * k / STEPS;
        values[k] = hd_autocorrelation_at(&study->surface.autocorrelation, lags[k], 0);
        least = fmin(least, values[k]);
    }
    box.height = fmin(box.height, 190);
    hd_plot plot = {canvas, hd_plot_area(box, 10, ROOM_NOTES),
                    hd_length_axis(hd_say(canvas, LAG), 0, reach),
                    hd_unit_axis(hd_say(canvas, CORRELATION), HD_UNIT_ONE, least - 0.05, 1.05), 0};
    hd_plot_grid(&plot);
    hd_plot_segment(&plot, 0, HD_STUDY_THRESHOLD, reach, HD_STUDY_THRESHOLD, mark_pen);
    hd_plot_line(&plot, lags, values, HD_COUNT(lags), curve_pen);
    hd_plot_axes(&plot);
    return hd_plot_annotate(&plot, box, hd_say(canvas, AUTOCORRELATION), &threshold, 1,
                            hd_print(canvas, "%s.", hd_study_text(canvas, study, "al")));
}

double hd_autocorrelation_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const hd_study *study = subject;
    const hd_autocorrelation *acf = &study->surface.autocorrelation;
    hd_key keys[] = {
        {hd_say(canvas, DECAY_LINE, hd_print(canvas, "%g", HD_STUDY_THRESHOLD)), .pen = mark_pen},
        hd_swatch(hd_say(canvas, NOT_KNOWN), HD_MISSING)};
    if (hd_surface_is_profile(&study->surface))
        return draw_profile_correlation(canvas, box, study, keys[0]);
    double reach = greatest_lag(study);
    hd_plot plot = {canvas, hd_plot_area(box, HD_ROOM_BAR - 8, ROOM_NOTES),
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
                            hd_print(canvas, "%s, %s.", hd_study_text(canvas, study, "al"),
                                     hd_study_text(canvas, study, "tr")));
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
        hd_type_label(plot->canvas, HD_FONT_AXIS, hd_plot_x(plot, cos(angle)) + 12 * cos(angle),
                      hd_plot_y(plot, sin(angle)) - 8 * sin(angle), HD_CENTRE,
                      hd_print(plot->canvas, "%d°", degrees));
    }
}

double hd_direction_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    enum { MOST = 360, ROOM_LABELS = 22 };
    const hd_study *study = subject;
    const hd_curve *curve = &study->curves[HD_CURVE_ANGULAR_SPECTRUM];
    hd_rect room = hd_plot_area(box, 0, ROOM_NOTES);
    double radius = fmin(box.width / 2 - ROOM_LABELS, room.height - ROOM_LABELS) / 1.02;
    double top = fmax(14, (fmin(room.height, box.width - HD_ROOM_LEFT - HD_ROOM_BAR + 8) - radius));
    hd_plot plot = {
        canvas,
        {box.x + ROOM_LABELS, room.y + top - 0.04 * radius, 2.04 * radius, 1.04 * radius},
        hd_unit_axis("", HD_UNIT_ONE, -1.02, 1.02),
        hd_unit_axis("", HD_UNIT_ONE, -0.02, 1.02),
        0};
    double x[MOST + 1], y[MOST + 1];
    size_t count = MIN(curve->points, MOST);
    for (size_t i = 0; i <= count; i++) {
        double angle = M_PI * (double)i / (double)count, amplitude = curve->rows[i % count][1];
        x[i] = amplitude * cos(angle);
        y[i] = amplitude * sin(angle);
    }
    hd_plot_fill(&plot, x, y, count + 1, hd_paled(HD_ACCENT, 0.8));
    draw_dial(&plot);
    hd_plot_line(&plot, x, y, count + 1, (hd_pen){HD_ACCENT, 0.6, false});
    draw_ray(&plot, hd_study_value(study, "td"), mark_pen);
    hd_key key = {hd_study_text(canvas, study, "td"), .pen = mark_pen};
    return hd_plot_annotate(&plot, box, hd_say(canvas, DIRECTION), &key, 1,
                            hd_say(canvas, DIRECTION_NOTE));
}

/* The mean of each run of points that share a step of the axis. Returns their number. */
static size_t thin_spectrum(const hd_curve *curve, const hd_axis *axis, double *x, double *y)
{
    size_t count = 0;
    for (size_t i = 0; i < curve->points && count <= STEPS; count++) {
        double step = floor(hd_axis_share(axis, curve->rows[i][0]) * STEPS), run = 0;
        x[count] = y[count] = 0;
        do {
            x[count] += curve->rows[i][0];
            y[count] += curve->rows[i][1];
            run++;
        } while (++i < curve->points && hd_axis_share(axis, curve->rows[i][0]) * STEPS < step + 1);
        x[count] /= run;
        y[count] /= run;
    }
    return count;
}

double hd_spectrum_figure(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const double most_decades = 10;
    const hd_study *study = subject;
    const hd_curve *curve = &study->curves[HD_CURVE_POWER_SPECTRUM];
    bool areal = !hd_surface_is_profile(&study->surface);
    double first = curve->points ? curve->rows[0][0] : 1;
    hd_plot plot = {canvas, hd_plot_area(box, 10, 22),
                    .x = hd_unit_axis(hd_say(canvas, FREQUENCY), HD_UNIT_PER_LENGTH, first / 1.2,
                                      first * (double)(curve->points + 1) * 1.2)};
    plot.x.logarithmic = true;
    double x[STEPS + 1], y[STEPS + 1], low = INFINITY, high = 1e-200;
    size_t count = thin_spectrum(curve, &plot.x, x, y);
    for (size_t i = 0; i < count; i++) {
        low = fmin(low, y[i]);
        high = fmax(high, y[i]);
    }
    low = fmax(fmin(low, high), high / pow(10, most_decades));
    plot.y = (hd_axis){
        low / 3, high * 3, hd_say(canvas, DENSITY), areal ? "µm⁴" : "µm³", areal ? 1e24 : 1e18,
        true,    false};
    hd_plot_grid(&plot);
    double dominant = 1 / hd_study_value(study, "sw");
    hd_plot_segment(&plot, dominant, plot.y.min, dominant, plot.y.max, mark_pen);
    hd_plot_line(&plot, x, y, count, curve_pen);
    hd_plot_axes(&plot);
    hd_key key = {hd_study_text(canvas, study, "sw"), .pen = mark_pen};
    return hd_plot_annotate(
        &plot, box, hd_say(canvas, SPECTRUM), &key, 1,
        hd_words(canvas, areal ? HD_SAY_SPECTRUM_OF_MAP : HD_SAY_SPECTRUM_OF_PROFILE));
}
