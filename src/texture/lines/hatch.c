#include "texture/lines/hatch.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "filter/form.h"
#include "filter/low_pass.h"
#include "texture/spectrum.h"

enum { FORM_DEGREE = 4, FEWEST_A_SIDE = 16, ANGLES = 720 };

static const double FEWEST_WAVES = 3;     /* over the field; longer ones have no clear direction */
static const double SMOOTHING = 1;        /* degrees; the grooves of a family scatter */
static const double LEAST_APART = 8;      /* degrees between families */
static const double LEAST_CONTRAST = 3;   /* of a peak's power to that on either side of it */
static const double LEAST_STRENGTH = 0.1; /* of the second family */

/* The jagged rim of a large gap would draw lines of its own in the spectrum. */
static hd_status fade_at_gaps(hd_job *job, hd_map *map)
{
    enum { SPACINGS = 24 };
    hd_map *near = NULL; /* the share of the points about each that were measured */
    hd_status status = hd_map_copy(job, map, &near);
    if (status != HD_OK)
        return status;
    for (size_t i = 0; i < hd_map_points(map); i++)
        near->z[i] = !isnan(map->z[i]);
    double usual = hd_map_range(job, near).mean;
    hd_filter filter = {.type = HD_FILTER_GAUSSIAN, .index_m = SPACINGS * fmax(map->dx, map->dy)};
    status = hd_low_pass(job, near, &filter);
    for (size_t i = 0; status == HD_OK && i < hd_map_points(map); i++) {
        double weight = fmin(fmax(3 * near->z[i] / usual - 2, 0), 1);
        map->z[i] *= weight * weight;
    }
    hd_map_free(near);
    return status;
}

/* Turns amplitudes into the power of the slopes, in which form and waviness count for little. */
static void weigh(hd_spectrum *spectrum)
{
    hd_amplitudes *all = &spectrum->amplitudes;
    size_t width = all->length_x / 2 + 1;
    double lowest = FEWEST_WAVES * fmax(spectrum->step_x, spectrum->step_y);
    for (size_t row = 0; row < all->length_y; row++) {
        double y = fmin((double)row, (double)(all->length_y - row)) * spectrum->step_y;
        for (size_t column = 0; column < width; column++) {
            double x = (double)column * spectrum->step_x, frequency = sqrt(x * x + y * y);
            double *value = &all->values[row * width + column];
            double fade = fmin(fmax(2 * frequency / lowest - 1, 0), 1);
            double slope = *value * fade * frequency / spectrum->limit;
            *value = slope * slope;
        }
    }
}

static void smooth(const hd_angular_spectrum *angular, double power[ANGLES])
{
    ptrdiff_t count = (ptrdiff_t)angular->count;
    double sigma = SMOOTHING * (double)count / 180;
    for (int k = 0; k < ANGLES; k++) {
        double centre = (double)k * (double)count / ANGLES;
        power[k] = 0;
        for (ptrdiff_t i = (ptrdiff_t)(centre - 5 * sigma); (double)i <= centre + 5 * sigma; i++)
            power[k] += angular->values[(i + count) % count] *
                        exp(-pow(((double)i - centre) / sigma, 2) / 2);
    }
}

static double power_at(const double power[ANGLES], int k)
{
    return power[(k + 2 * ANGLES) % ANGLES];
}

typedef struct {
    double degrees, power; /* across the grooves; what stands above the ground */
} peak;

/* A family's peak falls to a fraction of its height on both sides, within `widest` degrees and
   before anything higher. Its direction is the centroid of its upper part. */
static bool is_family(const double power[ANGLES], int top, double ground, peak *found)
{
    const double per_degree = ANGLES / 180.0, widest = 15;
    double height = power[top], foot = ground;
    for (int way = -1; way <= 1; way += 2) {
        double lowest = height;
        for (int k = 1; k <= widest * per_degree; k++) {
            double value = power_at(power, top + way * k);
            bool is_higher = value > height || (way < 0 && value == height);
            if (is_higher && k < LEAST_APART * per_degree)
                return false;
            if (is_higher)
                break;
            lowest = fmin(lowest, value);
        }
        foot = fmax(foot, lowest);
    }
    if (!(height > LEAST_CONTRAST * foot))
        return false;
    double level = foot + (height - foot) / 5, sum = height - level, moment = 0;
    for (int way = -1; way <= 1; way += 2) {
        for (int k = 1; power_at(power, top + way * k) > level && k < ANGLES / 2; k++) {
            double excess = power_at(power, top + way * k) - level;
            sum += excess;
            moment += way * k * excess;
        }
    }
    *found = (peak){(top + moment / sum) / per_degree, sum};
    return true;
}

static void find_families(const double power[ANGLES], hd_hatch *hatch)
{
    double sorted[ANGLES];
    memcpy(sorted, power, sizeof sorted);
    double ground = gsl_stats_median(sorted, 1, ANGLES);
    peak peaks[HD_MAX_FAMILIES + 1] = {0};
    for (int k = 0; k < ANGLES; k++) {
        peak found;
        if (!is_family(power, k, ground, &found))
            continue;
        size_t place = HD_MAX_FAMILIES;
        for (; place > 0 && peaks[place - 1].power < found.power; place--)
            peaks[place] = peaks[place - 1];
        peaks[place] = found;
    }
    for (size_t k = 0; k < HD_MAX_FAMILIES && peaks[k].power > 0; k++) {
        hatch->degrees[k] = fmod(peaks[k].degrees + 270, 180);
        hatch->strengths[k] = sqrt(peaks[k].power / peaks[0].power);
        hatch->count += hatch->strengths[k] >= LEAST_STRENGTH;
    }
}

hd_status hd_find_hatch(hd_job *job, const hd_map *map, const hd_map *measured, hd_hatch *hatch)
{
    *hatch = (hd_hatch){0};
    if (map->nx < FEWEST_A_SIDE || map->ny < FEWEST_A_SIDE)
        return HD_OK;
    hd_map *level = NULL;
    hd_spectrum spectrum = {0};
    hd_angular_spectrum angular = {0};
    hd_range before = hd_map_range(job, measured), after = {0};
    hd_status status = hd_map_copy(job, map, &level);
    if (status == HD_OK)
        status = hd_remove_polynomial(job, level, FORM_DEGREE);
    if (status == HD_OK)
        after = hd_map_range(job, level);
    bool has_texture = after.max - after.min > 3e-7 * fmax(fabs(before.min), fabs(before.max));
    if (status == HD_OK && has_texture && after.measured < hd_map_points(map))
        status = fade_at_gaps(job, level);
    if (status == HD_OK && has_texture)
        status = hd_spectrum_find(job, level, after.max - after.min, &spectrum);
    if (status == HD_OK && has_texture) {
        weigh(&spectrum);
        status = hd_angular_spectrum_find(job, &spectrum, &angular);
    }
    if (status == HD_OK && has_texture) {
        double power[ANGLES];
        smooth(&angular, power);
        find_families(power, hatch);
    }
    free(angular.values);
    free(spectrum.amplitudes.values);
    hd_map_free(level);
    return status;
}

double hd_opening_about(double one, double other, double about)
{
    double a = remainder(one - about, 180), b = remainder(other - about, 180);
    return a * b <= 0 ? fabs(a - b) : 180 - fabs(a - b);
}
