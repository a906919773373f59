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

/* Beyond three standard deviations, or the last ten points, debris and chance govern the curve. */
static bool sample_probabilities(const hd_material_curve *material, probability_curve *curve)
{
    double reach = fmin(3, gsl_cdf_ugaussian_Qinv(10 / (double)material->count));
    for (size_t i = 0; i < SAMPLES; i++) {
        curve->u[i] = reach * (2 * (double)i / (SAMPLES - 1) - 1);
        curve->z[i] = hd_material_height(material, 100 * gsl_cdf_ugaussian_P(curve->u[i]));
    }
    curve->scale = (curve->z[0] - curve->z[SAMPLES - 1]) / (2 * reach);
    for (size_t i = 0; i < SAMPLES && curve->scale > 0; i++)
        curve->z[i] /= curve->scale;
    return curve->scale > 0;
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

const char *hd_processes_fit(const hd_material_curve *material, hd_processes *processes)
{
    static const char *const one_process =
        "the material probability curve does not show a plateau above rougher dales; these "
        "parameters describe two-process surfaces such as plateau-honed ones";
    probability_curve curve;
    if (material->count < LEAST_POINTS)
        return "the material probability curve needs 200 measured points";
    if (!sample_probabilities(material, &curve))
        return one_process;
    size_t end = find_knee(&curve), first = end;
    line plateau = fit_line(&curve, 0, end), dale = fit_line(&curve, first, SAMPLES);
    for (int round = 0; round < 3; round++) {
        if (!(-dale.slope > 1.25 * -plateau.slope))
            return one_process;
        while (end > LEAST_SAMPLES && in_bend(&curve, end - 1, plateau, dale))
            end--;
        while (first + LEAST_SAMPLES < SAMPLES && in_bend(&curve, first, dale, plateau))
            first++;
        plateau = fit_line(&curve, 0, end);
        dale = fit_line(&curve, first, SAMPLES);
    }
    double knee = crossing(plateau, dale);
    if (end == LEAST_SAMPLES || first + LEAST_SAMPLES == SAMPLES || !(fabs(knee) < -curve.u[0]) ||
        !is_straight(&curve, plateau, end) || !is_straight(&curve, dale, SAMPLES - first))
        return one_process;
    *processes = (hd_processes){-plateau.slope * curve.scale, -dale.slope * curve.scale,
                                100 * gsl_cdf_ugaussian_P(knee)};
    return NULL;
}
