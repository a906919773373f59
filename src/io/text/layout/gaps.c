/* Numbers that stand for gaps. Programs that cannot write NaN write -9999, -99.9999 or the end of
   an integer's range, and some count down from there to tell why a point is missing. */
#include "base/memory.h"
#include "io/text/layout/layout.h"

typedef enum {
    HEIGHT,
    SECOND_CODE, /* such as -9998 or 65534; a gap only where there is a first code too */
    CODE
} kind;

static kind kind_of_integer(double size)
{
    enum { MOST_CODES = 4 };
    static const double ends[] = {INT16_MAX, -(double)INT16_MIN, UINT16_MAX, INT32_MAX,
                                  -(double)INT32_MIN};
    for (size_t i = 0; i < HD_COUNT(ends) && size == floor(size); i++)
        if (size <= ends[i] && size > ends[i] - MOST_CODES)
            return size == ends[i] ? CODE : SECOND_CODE;
    return HEIGHT;
}

/* A run of nines and one more digit falls short of a power of ten by a number of one digit. */
static kind kind_of_nines(double size)
{
    const double binary_noise = 1e-4;
    double power = pow(10, ceil(log10(size))), shortfall = power - size;
    if (!(shortfall > 0))
        return HEIGHT;
    double place = pow(10, floor(log10(shortfall) + binary_noise)), digit = shortfall / place;
    double digits = round(log10(power / place));
    if (fabs(digit - round(digit)) > binary_noise)
        return HEIGHT;
    enum { LONG = 5, SHORT = 3 }; /* digits */
    bool all_nines = round(digit) == 1, large = size >= 99;
    if (digits >= LONG || (all_nines && large && digits >= SHORT))
        return CODE;
    return large && digits > SHORT ? SECOND_CODE : HEIGHT;
}

static kind kind_of(double value)
{
    const double least = 9.99;
    if (!(fabs(value) >= least))
        return HEIGHT;
    kind found = kind_of_integer(fabs(value));
    return found != HEIGHT ? found : kind_of_nines(fabs(value));
}

bool hd_is_gap_code(double value)
{
    return kind_of(value) != HEIGHT;
}

typedef struct {
    double low, high;
} range;

/* By more than `times` the range of the heights. */
static bool is_far(double value, range heights, double times)
{
    const double apart = 1 / 100.; /* of the value: heights round 100 have nines too */
    double distance = fmax(heights.low - value, value - heights.high);
    return heights.high > heights.low && distance > times * (heights.high - heights.low) &&
           distance > apart * fabs(value);
}

/* An extreme that repeats exactly is a code even nearer to the heights than a single one. So is any
   large whole number, such as -1000, if it is very far. */
static bool is_repeated_code(const double *z, size_t n, double extreme)
{
    enum { FEWEST = 3, LEAST = 999 };
    const double near = 1, very_far = 50; /* times the range of the heights */
    if (fabs(extreme) < LEAST || extreme != floor(extreme))
        return false;
    range heights = {INFINITY, -INFINITY};
    size_t count = 0;
    for (size_t i = 0; i < n; i++) {
        count += z[i] == extreme;
        if (z[i] != extreme)
            heights = (range){fmin(heights.low, z[i]), fmax(heights.high, z[i])};
    }
    return count >= FEWEST && is_far(extreme, heights, kind_of(extreme) == CODE ? near : very_far);
}

static void warn_of_codes(hd_job *job, double code, bool several, size_t marked)
{
    hd_warn(job, HD_DOUBT_GAPS_ASSUMED,
            "The value %.10g%s, far from all others, %s taken as not measured at %s.", code,
            several ? " and codes like it" : "", several ? "were" : "was",
            hd_counted(marked, "point").text);
}

static void mark_repeated_code(hd_reading *reading, double *z, size_t n, double code, double z_unit)
{
    double declared = hd_missing_height(reading->options->missing, z_unit);
    if (hd_is_height(code * z_unit, declared) || !is_repeated_code(z, n, code))
        return;
    size_t marked = 0;
    for (size_t i = 0; i < n; i++) {
        marked += z[i] == code;
        z[i] = z[i] == code ? NAN : z[i];
    }
    warn_of_codes(reading->job, code, false, marked);
}

/* A code that --missing-value names is no guess, and is dropped like that of any format. */
static void mark_codes(hd_reading *reading, double *z, size_t n, double z_unit)
{
    enum { FAR = 5 };
    double declared = hd_missing_height(reading->options->missing, z_unit);
    range heights = {INFINITY, -INFINITY};
    for (size_t i = 0; i < n; i++)
        if ((z[i] < heights.low || z[i] > heights.high) && !hd_is_gap_code(z[i]))
            heights = (range){fmin(heights.low, z[i]), fmax(heights.high, z[i])};
    size_t first = 0, marked = 0;
    while (first < n && !(is_far(z[first], heights, FAR) && kind_of(z[first]) == CODE))
        first++;
    if (first == n)
        return;
    double code = NAN;
    bool several = false;
    for (size_t i = 0; i < n; i++) {
        if (is_far(z[i], heights, FAR) && !hd_is_height(z[i] * z_unit, declared)) {
            code = marked++ == 0 ? z[i] : code;
            several |= z[i] != code;
            z[i] = NAN;
        }
    }
    if (marked > 0)
        warn_of_codes(reading->job, code, several, marked);
}

void hd_mark_gaps(hd_text_file *file, double *z, size_t n, double z_unit)
{
    double gap = file->header.has_gap ? file->header.gap : NAN;
    double least = INFINITY, most = -INFINITY;
    size_t huge = 0;
    for (size_t i = 0; i < n; i++) {
        if (fabs(z[i]) >= HD_BEYOND_ANY_HEIGHT || z[i] == gap) {
            if (z[i] != HD_EMPTY && z[i] != gap)
                huge++;
            z[i] = NAN;
        }
        least = z[i] < least ? z[i] : least;
        most = z[i] > most ? z[i] : most;
    }
    if (huge > 0)
        hd_warn(file->reading->job, HD_DOUBT_GAPS_ASSUMED,
                "Values of 1e30 or more were taken as not measured: %zu.", huge);
    if (least < most && (hd_is_gap_code(least) || hd_is_gap_code(most)))
        mark_codes(file->reading, z, n, z_unit);
    if (least < most) {
        mark_repeated_code(file->reading, z, n, least, z_unit);
        mark_repeated_code(file->reading, z, n, most, z_unit);
    }
}
