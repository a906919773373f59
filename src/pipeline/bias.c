#include "pipeline/bias.h"

#include <math.h>

/* What is left of a value when noise makes half of its square. */
static const double HALF_POWER = M_SQRT1_2;

/* What grows with the noise's Sq, and not with its variance, has a bias of 1 + √2 times its shift.
   Twice this many shifts cover the excess. */
static const double FIRST_DOSE = M_SQRT1_2;

/* The mean change of a value in the probes, and the standard uncertainty of that mean. */
typedef struct {
    double mean, standard;
} change;

/* NaN if fewer than two pairs are defined. */
static change change_in(hd_probes probes, double value)
{
    double pairs = 0, mean = 0, squares = 0;
    for (size_t i = 0; i + 1 < probes.count; i += 2) {
        double pair = (probes.values[i] + probes.values[i + 1]) / 2 - value, step = pair - mean;
        if (isnan(pair))
            continue;
        mean += step / ++pairs;
        squares += step * (pair - mean);
    }
    return pairs < 2 ? (change){NAN, NAN} : (change){mean, sqrt(squares / (pairs - 1) / pairs)};
}

/* A parabola rises by `near` from 1 to 2, and by `far` from 1 to 4. This is its rise from 0 to 1.
 */
static double rise_before(double near, double far)
{
    return 2 * near - far / 3;
}

/* The parabola is that of the squares, which is exact both for what grows with the variance, as
   Sdr does, and for its root, as Sq and Sdq. That needs a value that stays to one side of zero. */
static double extrapolated_bias(const hd_measurand *item, double near, double far)
{
    double value = item->value.number, bias = rise_before(near, far);
    double at_near = value + near, at_far = value + far, square = value * value;
    if (!item->is_direction && value * at_near > 0 && value * at_far > 0) {
        double rise = rise_before(at_near * at_near - square, at_far * at_far - square);
        bias = value - copysign(sqrt(fmax(square - rise, 0)), value);
    }
    /* A curve that turns round has overshot: noise only began to act beyond the measurement's. */
    return bias * near > 0 ? bias : 0;
}

/* Extremes and features are picked from the points, and noise takes part in the choice. Its first
   dose can then do several times as much as the next, which no smooth curve foresees. */
static bool is_picked(const hd_measurand *item)
{
    return item->value.topics & (HD_ON_EXTREMES | HD_ON_FEATURES | HD_ON_PROFILE_FEATURES);
}

/* A count is known no better than its step, even if no trial has changed it. */
static double step_of(const hd_measurand *item, double area)
{
    return item->unit == HD_UNIT_COUNT ? 1 : item->unit == HD_UNIT_PER_AREA ? 1 / area : 0;
}

void hd_estimate_bias(hd_measurand *item, hd_probes probes, double noise_uncertainty, double area)
{
    hd_uncertainty *u = &item->uncertainty;
    change far = change_in(probes, item->value.number);
    bool is_probed = !isnan(far.mean);
    if (!is_probed)
        far = (change){HD_PROBE_VARIANCE * u->shift, 0};
    u->bias = extrapolated_bias(item, u->shift, far.mean);
    double of_shift = u->standard / sqrt((double)(u->trials - u->undefined));
    double of_sampling = hypot(rise_before(of_shift, 0), rise_before(0, far.standard));
    double dose = fmax(fabs(u->shift), fabs(far.mean) / HD_PROBE_VARIANCE);
    double of_curve =
        hypot(u->bias - u->shift, is_picked(item) || !is_probed ? FIRST_DOSE * dose : 0);
    double of_calibration = 2 * noise_uncertainty * u->bias;
    double of_counting = step_of(item, area) / sqrt(12);
    u->bias_uncertainty = hypot(hypot(of_sampling, of_curve), hypot(of_calibration, of_counting));
    /* A direction has no size, and a value near zero is not ruled by a bias that chance can make.
     */
    u->is_ruled_by_noise = !item->is_direction && fabs(u->bias) > 2 * u->standard &&
                           fabs(u->bias) > (1 - HALF_POWER) * fabs(item->value.number);
}

bool hd_is_mostly_noise(double value, hd_probes probes)
{
    double probed = value + change_in(probes, value).mean;
    double noise_square = (probed * probed - value * value) / HD_PROBE_VARIANCE;
    return 2 * noise_square > value * value;
}
