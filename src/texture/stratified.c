#include "texture/stratified.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_fit.h>
#include <math.h>

/* The start of the flattest secant over `span` steps. The first wins a tie, also one that rounding
   has broken, as between the two ends of a sinusoid's curve. */
static size_t flattest_secant(const hd_material_curve *curve, size_t span)
{
    const double *z = curve->heights;
    double least = INFINITY;
    for (size_t i = 0; i + span < curve->count; i++)
        least = z[i] - z[i + span] < least ? z[i] - z[i + span] : least;
    least += 1e-12 * (z[0] - z[curve->count - 1]);
    size_t first = 0;
    while (z[first] - z[first + span] > least)
        first++;
    return first;
}

hd_core hd_core_fit(const hd_material_curve *curve)
{
    double n = (double)curve->count;
    size_t span = (size_t)(0.4 * n + 0.5), first = flattest_secant(curve, span);
    const double *z = curve->heights + first;
    double points = (double)span + 1, middle = (double)span / 2, sum = 0, moment = 0;
    for (size_t i = 0; i <= span; i++) {
        sum += z[i] - z[0];
        moment += (z[i] - z[0]) * ((double)i - middle);
    }
    double slope = 12 * moment / (points * (points * points - 1));
    double upper = z[0] + sum / points - slope * ((double)first + middle + 0.5);
    return (hd_core){upper, upper + slope * n};
}

enum { SAMPLES = 241, LEAST_SAMPLES = 10, LEAST_POINTS = 200 };

/* In samples, of which 40 are a standard deviation on all but small maps. */
enum { STRETCH = 24, LOOK_AHEAD = 10 };

/* The material probability curve: height against material ratio in standard deviations.
   Heights are scaled so that both axes span the same length. */
typedef struct {
    double u[SAMPLES], z[SAMPLES], scale;
} probability_curve;

typedef struct {
    double height, slope, squares; /* at u = 0; the sum of squared residuals */
} line;

static line fit_line(const probability_curve *curve, size_t first, size_t end)
{
    line fit;
    double covariance[3];
    gsl_fit_linear(curve->u + first, 1, curve->z + first, 1, end - first, &fit.height, &fit.slope,
                   &covariance[0], &covariance[1], &covariance[2], &fit.squares);
    return fit;
}

static bool sample_probabilities(const hd_material_curve *material, double from, double to,
                                 probability_curve *curve)
{
    for (size_t i = 0; i < SAMPLES; i++) {
        curve->u[i] = from + (to - from) * (double)i / (SAMPLES - 1);
        curve->z[i] = hd_material_height(material, 100 * gsl_cdf_ugaussian_P(curve->u[i]));
    }
    curve->scale = (curve->z[0] - curve->z[SAMPLES - 1]) / (to - from);
    for (size_t i = 0; i < SAMPLES && curve->scale > 0; i++)
        curve->z[i] /= curve->scale;
    return curve->scale > 0;
}

/* Where the points thin out most from one stretch of the curve to the next. Debris and pores are
   too few to compete. */
static size_t rough_knee(const probability_curve *curve)
{
    const double *z = curve->z, least = 1e-3 * (z[0] - z[SAMPLES - 1]);
    size_t knee = STRETCH;
    double greatest = -INFINITY;
    for (size_t i = STRETCH; i + STRETCH < SAMPLES; i++) {
        double fall = 1 / (z[i - STRETCH] - z[i] + least) - 1 / (z[i] - z[i + STRETCH] + least);
        if (fall > greatest) {
            greatest = fall;
            knee = i;
        }
    }
    return knee;
}

/* Without a sharp knee, cutting the ends off could make one out of chance. */
static bool is_sharp(const probability_curve *curve, size_t knee)
{
    const double *z = curve->z + knee;
    return z[0] - z[STRETCH] > 2 * (z[-STRETCH] - z[0]);
}

/* Whether the curve, from sample `from` to `to`, turns off a line through `count` samples: to
   twice its slope or a quarter of it, and by more than those samples scatter. */
static bool turns_off(const probability_curve *curve, line fit, size_t count, size_t from,
                      size_t to)
{
    double run = curve->u[to] - curve->u[from];
    double off = curve->z[to] - (fit.height + fit.slope * curve->u[to]);
    double steeper = run > 0 ? -off : off, fall = fabs(fit.slope * run);
    double scatter = 3 * sqrt(fit.squares / (double)count);
    return steeper > fall + scatter || (run > 0 && -steeper > 0.75 * fall + scatter);
}

/* The first sample of the plateau, below any debris. */
static size_t upper_limit(const probability_curve *curve, size_t knee)
{
    for (size_t i = knee - STRETCH; i >= LOOK_AHEAD; i--)
        if (turns_off(curve, fit_line(curve, i, i + STRETCH), STRETCH, i, i - LOOK_AHEAD))
            return i;
    return 0;
}

/* The last sample of the dales, above any pores, scratches or floor. */
static size_t lower_limit(const probability_curve *curve, size_t knee)
{
    for (size_t i = knee + LOOK_AHEAD + STRETCH; i + LOOK_AHEAD < SAMPLES; i++)
        if (turns_off(curve, fit_line(curve, i + 1 - STRETCH, i + 1), STRETCH, i, i + LOOK_AHEAD))
            return i;
    return SAMPLES - 1;
}

/* The first sample of the second of the two lines that fit best. */
static size_t find_knee(const probability_curve *curve)
{
    size_t knee = LEAST_SAMPLES;
    double least = INFINITY;
    for (size_t i = LEAST_SAMPLES; i + LEAST_SAMPLES <= SAMPLES; i++) {
        double squares = fit_line(curve, 0, i).squares + fit_line(curve, i, SAMPLES).squares;
        if (squares < least) {
            least = squares;
            knee = i;
        }
    }
    return knee;
}

static double crossing(line plateau, line dale)
{
    return (dale.height - plateau.height) / (plateau.slope - dale.slope);
}

/* Whether a sample belongs to the bend: seen from where the lines cross, it lies further off its
   own line than their angle bisected three times. */
static bool in_bend(const probability_curve *curve, size_t i, line own, line other)
{
    double u = crossing(own, other), du = curve->u[i] - u;
    double dz = curve->z[i] - (own.height + own.slope * u);
    double angle = M_PI - fabs(atan(own.slope) - atan(other.slope));
    return atan2(fabs(dz - own.slope * du), fabs(du + own.slope * dz)) > angle / 8;
}

/* The line explains at least 90 % of the variance of its samples. */
static bool is_straight(const probability_curve *curve, line fit, size_t count)
{
    double n = (double)count, step = fit.slope * (curve->u[1] - curve->u[0]);
    return 9 * fit.squares <= step * step * n * (n * n - 1) / 12;
}

static double percent_at(double u)
{
    return 100 * gsl_cdf_ugaussian_P(u);
}

/* Fits the two lines between outer limits in standard deviations. */
static bool fit_between(const hd_material_curve *material, double from, double to,
                        hd_processes *processes)
{
    probability_curve curve;
    if (!sample_probabilities(material, from, to, &curve))
        return false;
    size_t end = find_knee(&curve), first = end;
    line plateau = fit_line(&curve, 0, end), dale = fit_line(&curve, first, SAMPLES);
    for (int round = 0; round < 3; round++) {
        if (!(-dale.slope > 1.25 * -plateau.slope))
            return false;
        while (end > LEAST_SAMPLES && in_bend(&curve, end - 1, plateau, dale))
            end--;
        while (first + LEAST_SAMPLES < SAMPLES && in_bend(&curve, first, dale, plateau))
            first++;
        plateau = fit_line(&curve, 0, end);
        dale = fit_line(&curve, first, SAMPLES);
    }
    double knee = crossing(plateau, dale);
    if (end == LEAST_SAMPLES || first + LEAST_SAMPLES == SAMPLES || !(knee > from && knee < to) ||
        !is_straight(&curve, plateau, end) || !is_straight(&curve, dale, SAMPLES - first))
        return false;
    *processes = (hd_processes){-plateau.slope * curve.scale,
                                -dale.slope * curve.scale,
                                percent_at(knee),
                                {percent_at(from), percent_at(curve.u[end - 1])},
                                {percent_at(curve.u[first]), percent_at(to)}};
    return true;
}

const char *hd_processes_fit(const hd_material_curve *material, hd_processes *processes)
{
    if (material->count < LEAST_POINTS)
        return "the material probability curve needs 200 measured points";
    /* Beyond three standard deviations, or the last ten points, chance governs the curve. */
    double reach = fmin(3, gsl_cdf_ugaussian_Qinv(10 / (double)material->count));
    probability_curve curve;
    if (sample_probabilities(material, -reach, reach, &curve)) {
        size_t knee = rough_knee(&curve);
        bool sharp = is_sharp(&curve, knee);
        double from = sharp ? curve.u[upper_limit(&curve, knee)] : -reach;
        double to = sharp ? curve.u[lower_limit(&curve, knee)] : reach;
        /* Without dales above them, the pores are the second process. */
        if (fit_between(material, from, to, processes) ||
            fit_between(material, from, reach, processes))
            return NULL;
    }
    return "the material probability curve does not show a plateau above rougher dales; these "
           "parameters describe two-process surfaces such as plateau-honed ones";
}
