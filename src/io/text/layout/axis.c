#include "io/text/layout/axis.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

#include "base/memory.h"
#include "base/number.h"

/* The distinct coordinates, in rising order. */
typedef struct {
    double *at;
    size_t count, capacity;
} levels;

bool hd_is_monotonic(hd_series series)
{
    if (series.count < 2)
        return false;
    double sign = hd_series_at(series, 1) > hd_series_at(series, 0) ? 1 : -1;
    for (size_t i = 1; i < series.count; i++) {
        double rise = sign * (hd_series_at(series, i) - hd_series_at(series, i - 1));
        if (!(rise > 0 && isfinite(rise)))
            return false;
    }
    return true;
}

static int by_value(const void *a, const void *b)
{
    double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

static void sort_levels(levels *found)
{
    if (found->count < 2)
        return;
    if (!hd_is_monotonic((hd_series){found->at, found->count, 1}) || found->at[0] > found->at[1])
        qsort(found->at, found->count, sizeof *found->at, by_value);
    size_t kept = 1;
    for (size_t i = 1; i < found->count; i++)
        if (found->at[i] != found->at[kept - 1])
            found->at[kept++] = found->at[i];
    found->count = kept;
}

/* A hash of `bits` bits: the top of the product with 2^64 divided by the golden ratio. */
static inline size_t hash_of(double value, int bits)
{
    const uint64_t golden = 0x9E3779B97F4A7C15u;
    enum { KEY_BITS = 64 };
    uint64_t key;
    memcpy(&key, &value, sizeof key);
    uint64_t folded = key ^ (key >> KEY_BITS / 2);
    return (size_t)((folded * golden) >> (KEY_BITS - bits));
}

/* A cache of recent values keeps nearly all repeats away from the sort. A value is kept in the
   slot of its hash or, if that is taken, in the next. NaN marks a free slot. */
static bool collect_levels(hd_series series, levels *found)
{
    enum { SHORT_SERIES = 4096, SMALL_CACHE_BITS = 8, LARGE_CACHE_BITS = 17 };
    int bits = series.count > SHORT_SERIES ? LARGE_CACHE_BITS : SMALL_CACHE_BITS;
    size_t slots = (size_t)1 << bits;
    double *recent = hd_alloc(slots + 1, sizeof *recent);
    bool done = recent != NULL;
    for (size_t i = 0; done && i <= slots; i++)
        recent[i] = NAN;
    for (size_t i = 0; done && i < series.count; i++) {
        double value = hd_series_at(series, i);
        double *slot = recent + hash_of(value, bits);
        if (slot[0] == value || slot[1] == value || !isfinite(value))
            continue;
        slot[isnan(slot[0]) ? 0 : 1] = value;
        done = hd_reserve(&found->at, &found->capacity, found->count + 1, sizeof value);
        if (done)
            found->at[found->count++] = value;
    }
    free(recent);
    sort_levels(found);
    return done;
}

/* A stage reports slightly different coordinates each time that it passes one position. If the
   levels form such narrow groups, leaves the middle of each, and returns the largest half-width. */
static double merge_jitter(levels *found)
{
    double *at = found->at, widest_gap = 0;
    for (size_t i = 1; i < found->count; i++)
        widest_gap = fmax(widest_gap, at[i] - at[i - 1]);
    double near = 2 * HD_AXIS_TOLERANCE * widest_gap, width = 0, narrowest_gap = widest_gap;
    for (size_t i = 1, start = 0; i < found->count; i++) {
        if (at[i] - at[i - 1] > near) {
            narrowest_gap = fmin(narrowest_gap, at[i] - at[i - 1]);
            start = i;
        }
        width = fmax(width, at[i] - at[start]);
    }
    if (width == 0 || width > 2 * HD_AXIS_TOLERANCE * (narrowest_gap + width))
        return 0;
    size_t kept = 0;
    for (size_t i = 1, start = 0; i <= found->count; i++) {
        if (i == found->count || at[i] - at[i - 1] > near) {
            at[kept++] = (at[start] + at[i - 1]) / 2;
            start = i;
        }
    }
    found->count = kept;
    return width / 2;
}

static bool are_multiples_of(const levels *found, double digit, double least_size)
{
    const double binary_noise = 1e-4 * digit;
    for (size_t i = 0; i < found->count; i++) {
        double level = found->at[i];
        if (fabs(level) >= least_size && !(fabs(remainder(level, digit)) < binary_noise))
            return false;
    }
    return true;
}

/* The value of the last digit that was printed; 0 if there were plenty. Only the upper half of the
   sizes counts, since %g prints fewer decimals there, and one fewer again past a power of ten. */
static double last_digit(const levels *found, bool past_power)
{
    enum { PLENTY_OF_DIGITS = 9 };
    double largest = fmax(fabs(found->at[0]), fabs(found->at[found->count - 1]));
    int top = (int)floor(log10(largest));
    for (int exponent = top; exponent > top - PLENTY_OF_DIGITS; exponent--) {
        double digit = pow(10, exponent);
        if (are_multiples_of(found, digit, largest / 2))
            return past_power && are_multiples_of(found, 10 * digit, pow(10, top)) ? 10 * digit
                                                                                   : digit;
    }
    return 0;
}

/* How many positions lie between a level and the one before: 1, unless `typical` gives a step. */
static double stride_to(const levels *found, size_t i, double typical)
{
    if (i == 0)
        return 0;
    return typical > 0 ? fmax(1, round((found->at[i] - found->at[i - 1]) / typical)) : 1;
}

/* Sets the offender, and returns its distance from its position. */
static double deviation(const levels *found, double typical, hd_coordinates *axis)
{
    double worst = 0, index = 0;
    for (size_t i = 0; i < found->count; i++) {
        index += stride_to(found, i, typical);
        double off = fabs(found->at[i] - axis->origin - index * axis->step);
        if (!(off <= worst)) {
            worst = off;
            axis->offender = found->at[i];
        }
    }
    return worst;
}

/* The line through the first and the last level. */
static bool fit_ends(const levels *found, double typical, hd_coordinates *axis)
{
    HD_ASSERT(found->count > 1);
    const double least_share_used = 0.9;
    double steps = 0;
    for (size_t i = 1; i < found->count; i++)
        steps += stride_to(found, i, typical);
    if (!(least_share_used * (steps + 1) <= (double)found->count))
        return false;
    axis->count = (size_t)steps + 1;
    axis->origin = found->at[0];
    axis->step = (found->at[found->count - 1] - found->at[0]) / steps;
    axis->slack = deviation(found, typical, axis);
    return axis->slack <= HD_AXIS_TOLERANCE * axis->step;
}

/* In units of the last digit. Where a step is only a few of those, a short irregular series could
   pass for a rounded one, so it has to be long. */
static double least_credible_step(size_t count)
{
    enum { LONG_SERIES = 32, MIDDLING_SERIES = 12 };
    if (count >= LONG_SERIES)
        return 1.25;
    return count >= MIDDLING_SERIES ? 3 : 10;
}

static bool is_rounding(const hd_coordinates *axis, double digit)
{
    double rounding = 0.6 * digit; /* half a digit, and a little for the error of the line */
    return axis->step >= least_credible_step(axis->count) * digit && axis->slack <= rounding;
}

/* The least-squares line, for coordinates that were printed with too few digits. */
static bool fit_rounded(const levels *found, hd_coordinates *axis)
{
    double n = (double)found->count, middle = (n - 1) / 2, sum = 0, moment = 0;
    for (size_t i = 0; i < found->count; i++) {
        sum += found->at[i] - found->at[0];
        moment += ((double)i - middle) * (found->at[i] - found->at[0]);
    }
    axis->count = found->count;
    double squares_about_middle = n * (n * n - 1) / 12;
    axis->step = moment / squares_about_middle;
    axis->origin = found->at[0] + sum / n - middle * axis->step;
    axis->slack = deviation(found, 0, axis);
    return axis->slack <= HD_AXIS_TOLERANCE * axis->step ||
           is_rounding(axis, last_digit(found, false)) ||
           is_rounding(axis, last_digit(found, true));
}

/* Takes the median of a few gaps for the step, so that wider ones span unused positions. */
static bool fit_with_unused(const levels *found, hd_coordinates *axis)
{
    enum { SAMPLED_GAPS = 9 };
    double gaps[SAMPLED_GAPS];
    for (size_t k = 0; k < HD_COUNT(gaps); k++) {
        size_t i = (found->count - 1) * k / HD_COUNT(gaps);
        gaps[k] = found->at[i + 1] - found->at[i];
    }
    qsort(gaps, HD_COUNT(gaps), sizeof *gaps, by_value);
    hd_coordinates trial = *axis;
    if (!fit_ends(found, gaps[HD_COUNT(gaps) / 2], &trial))
        return false;
    *axis = trial;
    return true;
}

bool hd_fit_axis(hd_series coordinates, hd_coordinates *axis)
{
    levels found = {0};
    bool done = collect_levels(coordinates, &found);
    *axis = (hd_coordinates){.regular = found.count == 1, .count = found.count};
    if (done && found.count > 1) {
        double jitter = merge_jitter(&found);
        axis->regular =
            fit_ends(&found, 0, axis) || fit_rounded(&found, axis) || fit_with_unused(&found, axis);

        axis->slack += jitter;
        /* Differences of decimal fractions carry binary noise: 0.3 - 0.2 is not 0.1. */
        hd_short_text digits;
        hd_format(digits.text, sizeof digits.text, "%.12g", axis->step);
        axis->step = hd_strtod(digits.text, NULL);
        axis->per_step = 1 / axis->step;
        axis->regular &= isnormal(axis->per_step);
    }
    free(found.at);
    return done;
}
