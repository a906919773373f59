#include "map/sums.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

typedef double pair __attribute__((vector_size(16)));
typedef int64_t pair_bits __attribute__((vector_size(16)));

/* Each step takes this many heights, so that it need not wait for the last one's sums. */
enum { STEP = 4 };

enum { PREFETCH_AHEAD = 256 }; /* heights */

static inline pair load(const double *from)
{
    pair value;
    memcpy(&value, from, sizeof value);
    return value;
}

/* The last few values, made up to a step with NaN. */
static const double *padded(const double *from, size_t count, double buffer[STEP])
{
    for (size_t i = 0; i < STEP; i++)
        buffer[i] = i < count ? from[i] : NAN;
    return buffer;
}

/* All bits set, which as an integer is -1, for a number; none for NaN. */
static inline pair_bits is_number(pair value)
{
    return (pair_bits)(value == value); /* NOLINT(misc-redundant-expression) */
}

static inline pair masked(pair value, pair_bits mask)
{
    return (pair)((pair_bits)value & mask);
}

static inline pair or_zero(pair value)
{
    return masked(value, is_number(value));
}

static inline pair magnitude(pair value)
{
    const pair_bits all_but_sign = {INT64_MAX, INT64_MAX};
    return masked(value, all_but_sign);
}

/* Both give `before` for a NaN. */
static inline pair least(pair value, pair before)
{
#ifdef __SSE2__
    return _mm_min_pd(value, before);
#else
    pair_bits less = (pair_bits)(value < before);
    return (pair)(((pair_bits)value & less) | ((pair_bits)before & ~less));
#endif
}

static inline pair most(pair value, pair before)
{
#ifdef __SSE2__
    return _mm_max_pd(value, before);
#else
    return -least(-value, -before);
#endif
}

static double total(pair a, pair b)
{
    return (a[0] + a[1]) + (b[0] + b[1]);
}

hd_height_sums hd_tally_of(const double *z, size_t count, double origin)
{
    pair low = {origin, origin}, high = low, low_b = low, high_b = low, sum = {0}, sum_b = {0};
    pair_bits found = {0};
    double buffer[STEP];
    for (size_t i = 0; i < count; i += STEP) {
        const double *at = i + STEP <= count ? z + i : padded(z + i, count - i, buffer);
        __builtin_prefetch(z + (i + PREFETCH_AHEAD < count ? i + PREFETCH_AHEAD : i));
        pair a = load(at), b = load(at + 2);
        low = least(a, low);
        low_b = least(b, low_b);
        high = most(a, high);
        high_b = most(b, high_b);
        found -= is_number(a) + is_number(b);
        sum += masked(a - origin, is_number(a));
        sum_b += masked(b - origin, is_number(b));
    }
    low = least(low, low_b);
    high = most(high, high_b);
    return (hd_height_sums){(double)(found[0] + found[1]), fmin(low[0], low[1]),
                            fmax(high[0], high[1]), total(sum, sum_b)};
}

double hd_sum_of_products(const double *z, const double *weights, size_t count)
{
    pair sum = {0}, sum_b = {0};
    size_t i = 0;
    for (; i + STEP <= count; i += STEP) {
        sum += or_zero(load(z + i) * load(weights + i));
        sum_b += or_zero(load(z + i + 2) * load(weights + i + 2));
    }
    for (; i < count; i++)
        sum[0] += isnan(z[i]) ? 0 : z[i] * weights[i];
    return total(sum, sum_b);
}

void hd_sum_powers(const double *z, size_t count, double scale, double sums[4])
{
    pair first = {0}, second = {0}, third = {0}, fourth = {0};
    double buffer[STEP];
    for (size_t i = 0; i < count; i += STEP) {
        const double *at = i + STEP <= count ? z + i : padded(z + i, count - i, buffer);
        pair a = or_zero(load(at) * scale), b = or_zero(load(at + 2) * scale);
        pair aa = a * a, bb = b * b;
        first += magnitude(a) + magnitude(b);
        second += aa + bb;
        third += aa * a + bb * b;
        fourth += aa * aa + bb * bb;
    }
    sums[0] = first[0] + first[1];
    sums[1] = second[0] + second[1];
    sums[2] = third[0] + third[1];
    sums[3] = fourth[0] + fourth[1];
}
