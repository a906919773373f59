#include "figures/spatial.h"

#include <math.h>

#include "base/assert.h"
#include "base/memory.h"

/* Rays to a half turn, and steps along a ray or an axis. */
enum { RAYS = 180, STEPS = 400 };

double hd_greatest_lag(const hd_figure_data *data)
{
    const hd_autocorrelation *acf = &data->surface.autocorrelation;
    double reach = fmax((double)acf->reach_x * acf->dx, (double)acf->reach_y * acf->dy);
    double wanted = fmax(8 * data->decay.shortest, 1.5 * data->decay.longest);
    bool decays_all_round = !isnan(wanted) && isnan(data->decay.greatest_open);
    return decays_all_round ? fmin(reach, fmax(wanted, 6 * fmax(acf->dx, acf->dy))) : reach;
}

double *hd_correlation_raster(const hd_autocorrelation *acf, double reach, size_t side)
{
    double *values = hd_alloc(side * side, sizeof *values);
    for (size_t row = 0; values && row < side; row++)
        for (size_t column = 0; column < side; column++) {
            double x = reach * ((2 * (double)column + 1) / (double)side - 1);
            double y = reach * (1 - (2 * (double)row + 1) / (double)side);
            values[row * side + column] = hd_autocorrelation_at(acf, x, y);
        }
    return values;
}

/* Along the unit vector (across, up), and linear between steps. NaN if it is not reached. */
static double lag_of_threshold(const hd_autocorrelation *acf, double across, double up, double step)
{
    double before = 1;
    for (int k = 1; k <= STEPS && !isnan(before); k++) {
        double value = hd_autocorrelation_at(acf, k * step * across, k * step * up);
        if (value <= HD_DECAY_THRESHOLD)
            return step * (k - (HD_DECAY_THRESHOLD - value) / (before - value));
        before = value;
    }
    return NAN;
}

hd_polyline hd_correlation_lobe(const hd_autocorrelation *acf, double reach)
{
    hd_polyline lobe = {0};
    for (int ray = 0; ray <= 2 * RAYS; ray++) {
        double across = cos(M_PI * ray / RAYS), up = sin(M_PI * ray / RAYS);
        double lag = lag_of_threshold(acf, across, up, reach * M_SQRT2 / STEPS);
        hd_polyline_add(&lobe, lag * across, lag * up);
    }
    return lobe;
}

hd_polyline hd_correlation_along_x(const hd_autocorrelation *acf, double reach)
{
    hd_polyline line = {0};
    for (int k = 0; k <= STEPS; k++) {
        double lag = reach * k / STEPS;
        hd_polyline_add(&line, lag, hd_autocorrelation_at(acf, lag, 0));
    }
    return line;
}

hd_polyline hd_direction_rose(const hd_curve *angular_spectrum)
{
    size_t count = angular_spectrum->points;
    HD_ASSERT(count > 0);
    hd_polyline rose = {0};
    for (size_t i = 0; i <= count; i++) { /* 180° is 0° again */
        double angle = M_PI * (double)i / (double)count;
        double amplitude = angular_spectrum->rows[i % count][1];
        hd_polyline_add(&rose, amplitude * cos(angle), amplitude * sin(angle));
    }
    return rose;
}

/* The mean of each run of points that share a step of the axis. */
static hd_polyline thin_spectrum(const hd_curve *curve, const hd_axis *axis)
{
    hd_polyline line = {0};
    for (size_t i = 0; i < curve->points;) {
        double step = floor(hd_axis_share(axis, curve->rows[i][0]) * STEPS);
        double frequencies = 0, densities = 0, run = 0;
        do {
            frequencies += curve->rows[i][0];
            densities += curve->rows[i][1];
            run++;
        } while (++i < curve->points && hd_axis_share(axis, curve->rows[i][0]) * STEPS < step + 1);
        hd_polyline_add(&line, frequencies / run, densities / run);
    }
    return line;
}

static hd_axis density_axis(const hd_polyline *line, bool areal)
{
    const double most_decades = 10;
    double low = INFINITY, high = 1e-200;
    for (size_t i = 0; i < line->count; i++) {
        low = fmin(low, line->y[i]);
        high = fmax(high, line->y[i]);
    }
    low = fmax(fmin(low, high), high / pow(10, most_decades));
    return (hd_axis){low / 3,
                     high * 3,
                     "",
                     .unit = areal ? "µm⁴" : "µm³",
                     .factor = areal ? 1e24 : 1e18,
                     .logarithmic = true};
}

hd_spectrum_chart hd_spectrum_chart_of(const hd_figure_data *data)
{
    HD_ASSERT(data->has & HD_NEEDS_SPECTRUM);
    const hd_curve *curve = &data->curves[HD_CURVE_POWER_SPECTRUM];
    double first = curve->points ? curve->rows[0][0] : 1; /* the others are its multiples */
    hd_spectrum_chart chart = {.dominant = 1 / hd_marked_value(data, "sw")};
    /* The dominant wave may be longer than the shorter side, or run along the finer spacing. */
    double lowest = fmin(first, chart.dominant);
    double highest = fmax(first * (double)(curve->points + 1), chart.dominant);
    chart.frequency = hd_unit_axis("", HD_UNIT_PER_LENGTH, lowest / 1.2, highest * 1.2);
    chart.frequency.logarithmic = true;
    chart.line = thin_spectrum(curve, &chart.frequency);
    chart.density = density_axis(&chart.line, !hd_surface_is_profile(&data->surface));
    return chart;
}
