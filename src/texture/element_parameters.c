/* The parameters that rest on a profile's elements, each a hill and a dale, or count its peaks. */
#include <math.h>

#include "base/memory.h"
#include "texture/profile.h"

typedef struct {
    size_t count;
    double widths, heights; /* sums; widths in spacings */
} elements;

/* What an excursion from the mean line must exceed to be a hill or a dale. */
typedef struct {
    double peak, pit, points;
} thresholds;

/* A walk along the profile, which pairs each significant hill or dale with the next. */
typedef struct {
    int side;     /* +1 in a significant hill, -1 in a dale, 0 before the first */
    double start; /* of the element; NaN before the first */
    bool in_second_half;
    double top, bottom;
} walk;

/* The stretch since the mean line was last crossed. */
typedef struct {
    double crossing; /* NaN at an end, or after a gap */
    size_t first;
    double height; /* its greatest distance from that line so far */
} excursion;

/* An excursion on a new side has become significant, so its crossing is a boundary. */
static void change_side(walk *w, int side, double crossing, elements *found)
{
    w->side = side;
    if (!isnan(w->start) && !w->in_second_half) {
        w->in_second_half = true;
        return;
    }
    if (!isnan(w->start)) {
        found->count++;
        found->widths += crossing - w->start;
        found->heights += w->top + w->bottom;
    }
    *w = (walk){.side = side, .start = crossing};
}

static void collect(const hd_surface *profile, thresholds least, bool backwards, elements *found)
{
    size_t n = profile->map->nx, last = 0;
    /* A longer gap could hide a hill or a dale, so no element spans one. */
    size_t longest_step = 2 + n / profile->sections / 100;
    walk w = {0};
    excursion now = {0};
    double before = NAN;
    for (size_t i = 0; i < n; i++) {
        double z = profile->map->z[backwards ? n - 1 - i : i];
        if (isnan(z))
            continue;
        if (isnan(before) || i - last > longest_step) {
            w = (walk){.start = NAN};
            now = (excursion){NAN, i, 0};
        } else if ((before > 0) != (z > 0)) {
            now = (excursion){(double)last + (double)(i - last) * before / (before - z), i, 0};
        }
        now.height = fmax(now.height, fabs(z));
        int side = z > 0 ? 1 : -1;
        if (now.height > (z > 0 ? least.peak : least.pit) &&
            (double)(i + 1 - now.first) > least.points) {
            if (side != w.side)
                change_side(&w, side, now.crossing, found);
            double *extreme = z > 0 ? &w.top : &w.bottom;
            *extreme = fmax(*extreme, now.height);
        }
        before = z;
        last = i;
    }
}

/* ISO 21920 takes the rule's height as a share of Rp and of Rv, and walks both ways. The older
   standards take it as a share of Rz, and walk from the left. Its width is a share of a section. */
static elements find_elements(const hd_surface *profile)
{
    bool is_older = hd_standards[profile->standard].has_sampling_lengths;
    hd_discrimination rule = profile->element_rule;
    if (!rule.is_set)
        rule = (hd_discrimination){true, 10, is_older ? 1 : 0};
    hd_section_heights heights = hd_profile_section_heights(profile);
    double share = rule.height / 100, rz = heights.peak + heights.pit;
    double section = (double)(profile->map->nx - profile->remainder) / (double)profile->sections;
    thresholds least = {share * (is_older ? rz : heights.peak),
                        share * (is_older ? rz : heights.pit), section * rule.width / 100};
    elements found = {0};
    collect(profile, least, false, &found);
    if (!is_older)
        collect(profile, least, true, &found);
    return found;
}

enum { WIDTH, HEIGHT };

static hd_status by_elements(hd_job *job, hd_surface *profile, const hd_parameter *parameter,
                             hd_value *value)
{
    (void)job;
    elements found = find_elements(profile);
    if (found.count == 0)
        return hd_undefined(value, "%s",
                            hd_standards[profile->standard].has_sampling_lengths
                                ? "no whole element is high and wide enough, and within a sampling "
                                  "length; see --element-rule"
                                : "the profile has no whole element of a hill and a dale");
    value->number =
        (parameter->variant == WIDTH ? found.widths * profile->map->dx : found.heights) /
        (double)found.count;
    return HD_OK;
}

static const hd_parameter mean_spacing = {
    "Rsm", HD_UNIT_LENGTH, false, "", by_elements, .variant = WIDTH, .is_averaged = true};

/* How often the profile rises above `upper` and then falls below `lower`. */
static double count_passes(const hd_map *map, double upper, double lower)
{
    double count = 0;
    bool is_above = false;
    for (size_t i = 0; i < map->nx; i++) {
        if (is_above && map->z[i] < lower) {
            count++;
            is_above = false;
        }
        is_above |= map->z[i] > upper;
    }
    return count;
}

/* Without levels, ISO's peak count is the inverse of the elements' spacing. */
static hd_status peak_count(hd_job *job, hd_surface *profile, const hd_parameter *parameter,
                            hd_value *value)
{
    (void)parameter;
    hd_arguments *levels = &value->arguments;
    if (levels->given == 0 && profile->standard != HD_ASME) {
        levels->count = 0;
        hd_record_method(job, "RPc: the inverse of Rsm");
        hd_status status = hd_evaluate_by_standard(job, profile, &mean_spacing, value);
        value->number = 1 / value->number;
        return status;
    }
    if (levels->given == 1)
        levels->items[1].number = 0 - levels->items[0].number;
    double one = levels->items[0].number, other = levels->items[1].number;
    value->number = count_passes(profile->map, fmax(one, other), fmin(one, other)) /
                    ((double)profile->range.measured * profile->map->dx);
    return HD_OK;
}

static hd_status high_spots(hd_job *job, hd_surface *profile, const hd_parameter *parameter,
                            hd_value *value)
{
    (void)job;
    (void)parameter;
    double level = value->arguments.items[0].number;
    value->number = count_passes(profile->map, level, level);
    return HD_OK;
}

/* Pearson's, about the mean line, of the profile with itself `lag` points on. */
static double correlation_at(const hd_map *map, size_t lag)
{
    double products = 0, left = 0, right = 0;
    for (size_t i = 0; i + lag < map->nx; i++) {
        double a = map->z[i], b = map->z[i + lag];
        if (!isnan(a + b)) {
            products += a * b;
            left += a * a;
            right += b * b;
        }
    }
    return products / (sqrt(left) * sqrt(right));
}

/* A profile is periodic if it is much like itself one and two elements further on. */
double hd_profile_period(const hd_surface *profile)
{
    static const double ALIKE = 0.7, FEWEST_PERIODS = 4, REACH = 0.25;
    enum { STEPS = 24 };
    const hd_map *map = profile->map;
    /* Ripples on the flanks must not pass for elements. */
    double height = 0.25 * fmin(profile->range.max, -profile->range.min);
    elements found = {0};
    collect(profile, (thresholds){height, height, 0}, false, &found);
    if (found.count == 0)
        return 0;
    double spacing = found.widths / (double)found.count, period = 0, best = ALIKE;
    for (int step = -STEPS; step <= STEPS; step++) {
        double lag = spacing * (1 + REACH * step / STEPS);
        double likeness = correlation_at(map, (size_t)round(lag));
        if (likeness > best) {
            best = likeness;
            period = lag;
        }
    }
    bool repeats = period > 0 && FEWEST_PERIODS * period <= 1.01 * (double)map->nx &&
                   correlation_at(map, (size_t)round(2 * period)) > ALIKE;
    return repeats ? spacing * map->dx : 0;
}

static const hd_signature between_levels = {
    "0.5um,-0.5um", {{"c1", HD_UNIT_LENGTH, .number = 0}, {"c2", HD_UNIT_LENGTH, .number = 0}}};
static const hd_signature at_level = {"0um", {{"c", HD_UNIT_LENGTH, .number = 0}}};

// clang-format off
#define ROWS(letter, usual) \
    {letter "sm", HD_UNIT_LENGTH, usual, "mean spacing of the elements", by_elements, \
     .variant = WIDTH, .is_averaged = true}, \
    {letter "c", HD_UNIT_LENGTH, false, "mean height of the elements", by_elements, \
     .variant = HEIGHT, .is_averaged = true}
// clang-format on

static const hd_parameter rows[] = {
    HD_EACH_PROFILE(ROWS),
    {"RPc", HD_UNIT_PER_LENGTH, false, "peak count", peak_count, .signature = &between_levels},
    {"RHSC", HD_UNIT_COUNT, false, "high spot count above height c", high_spots,
     .signature = &at_level},
};

const hd_parameter_family hd_profile_element_parameters = {"Profile section and element parameters",
                                                           rows, HD_COUNT(rows),
                                                           HD_ON_AMPLITUDE | HD_ON_EXTREMES};
