/* The parameters that rest on a profile's sections or sampling lengths. */
#include <math.h>

#include "base/memory.h"
#include "texture/profile.h"

enum { PEAK, PIT, HEIGHT, DIN_NAME };

static hd_status by_sections(hd_job *job, hd_surface *profile, const hd_parameter *parameter,
                             hd_value *value)
{
    hd_section_heights heights = hd_profile_section_heights(profile);
    value->number = (parameter->variant != PIT ? heights.peak : 0) +
                    (parameter->variant != PEAK ? heights.pit : 0);
    if (profile->standard == HD_JIS && parameter->variant == HEIGHT && parameter->name[0] == 'R')
        hd_warn(job, HD_DOUBT_OLDER_MEANING,
                "Rz is the maximum height, as in JIS B 0601 since 2001. Before that it "
                "meant the ten-point height, which is RzJIS.");
    return HD_OK;
}

/* Under ASME B46.1, Rp and Rv are those of the whole length, and Rpm and Rvm the means. */
static hd_status peak_or_pit(hd_job *job, hd_surface *profile, const hd_parameter *parameter,
                             hd_value *value)
{
    if (profile->standard != HD_ASME)
        return by_sections(job, profile, parameter, value);
    hd_record_method(job, "Peak height and pit depth: the greatest of the evaluation length");
    value->number = parameter->variant == PEAK ? profile->range.max : -profile->range.min;
    return HD_OK;
}

const char *hd_definition_under(hd_standard standard, const hd_parameter *parameter)
{
    if (standard != HD_ASME || parameter->evaluate != peak_or_pit)
        return parameter->definition;
    return parameter->variant == PEAK ? "greatest peak height" : "greatest pit depth";
}

static hd_status highest_section(hd_job *job, hd_surface *profile, const hd_parameter *parameter,
                                 hd_value *value)
{
    (void)job;
    if (profile->standard == HD_JIS && parameter->variant == DIN_NAME)
        return hd_undefined(value, "in JIS B 0601 of 1982, Rmax is the height of the unfiltered "
                                   "profile; ask for Pt over the drawing's length, or for Rz1max");
    for (size_t k = 0; k < profile->sections; k++) {
        hd_profile_part part;
        if (hd_profile_section(profile, k, &part))
            value->number = fmax(value->number, hd_surface_sz(&part.surface));
    }
    return HD_OK;
}

enum { FIVE = 5 };

/* Puts `height` among the five greatest, which are in falling order. */
static void rank(double highest[FIVE], double height)
{
    for (size_t k = 0; k < FIVE; k++) {
        double lesser = fmin(highest[k], height);
        highest[k] = fmax(highest[k], height);
        height = lesser;
    }
}

/* The mean of the five highest peaks of sign × z, or of as many as there are. Each excursion
   above the mean line has one. */
static double mean_of_five_peaks(const hd_map *map, double sign, bool *has_fewer)
{
    double highest[FIVE] = {0}, peak = 0, sum = 0;
    for (size_t i = 0; i < map->nx; i++) {
        peak = fmax(peak, sign * map->z[i]);
        if (sign * map->z[i] <= 0) {
            rank(highest, peak);
            peak = 0;
        }
    }
    rank(highest, peak);
    size_t count = 0;
    while (count < FIVE && highest[count] > 0)
        sum += highest[count++];
    *has_fewer |= count < FIVE;
    return count > 0 ? sum / (double)count : 0;
}

static hd_status ten_points(hd_job *job, hd_surface *profile, const hd_parameter *parameter,
                            hd_value *value)
{
    (void)parameter;
    double sum = 0, count = 0;
    bool has_fewer = false;
    for (size_t k = 0; k < profile->sections; k++) {
        hd_profile_part part;
        if (!hd_profile_section(profile, k, &part))
            continue;
        sum += mean_of_five_peaks(&part.map, 1, &has_fewer);
        sum += mean_of_five_peaks(&part.map, -1, &has_fewer);
        count++;
    }
    if (has_fewer)
        hd_warn(job, HD_DOUBT_FEW_FEATURES,
                "A sampling length has fewer than five peaks or valleys, so RzJIS averages those "
                "that it has.");
    value->number = sum / count;
    return HD_OK;
}

/* The greatest rise of sign × z within `window` points. `lows` queues the points that may yet be
   the lowest of a window. */
static double greatest_rise(const hd_map *map, double sign, size_t window, size_t *lows)
{
    const double *z = map->z;
    double rise = 0;
    for (size_t i = 0, first = 0, end = 0; i < map->nx; i++) {
        if (isnan(z[i]))
            continue;
        while (end > first && sign * z[lows[end - 1]] >= sign * z[i])
            end--;
        lows[end++] = i;
        while (i - lows[first] >= window)
            first++;
        rise = fmax(rise, sign * (z[i] - z[lows[first]]));
    }
    return rise;
}

static hd_status sliding(hd_job *job, hd_surface *profile, const hd_parameter *parameter,
                         hd_value *value)
{
    (void)parameter;
    const hd_map *map = profile->map;
    size_t window = (map->nx - profile->remainder + profile->sections - 1) / profile->sections;
    size_t *lows = hd_alloc_zero(map->nx, sizeof *lows);
    if (!lows)
        return hd_no_memory(job);
    value->number = fmax(greatest_rise(map, 1, window, lows), greatest_rise(map, -1, window, lows));
    free(lows);
    return HD_OK;
}

// clang-format off
#define ROWS(letter, usual) \
    {letter "z", HD_UNIT_LENGTH, usual, "mean height of the sections", by_sections, \
     .variant = HEIGHT}, \
    {letter "p", HD_UNIT_LENGTH, usual, "mean peak height of the sections", peak_or_pit, \
     .variant = PEAK}, \
    {letter "v", HD_UNIT_LENGTH, usual, "mean pit depth of the sections", peak_or_pit, \
     .variant = PIT}, \
    {letter "zx", HD_UNIT_LENGTH, usual, "maximum height in a sliding section", sliding, \
     .variant = HEIGHT}
// clang-format on

static const hd_parameter rows[] = {
    HD_EACH_PROFILE(ROWS),
    {"Rz1max", HD_UNIT_LENGTH, false, "height of the highest section", highest_section,
     .variant = HEIGHT},
    {"Rmax", HD_UNIT_LENGTH, false, "Rz1max by its name in DIN 4768 and ASME B46.1",
     highest_section, .variant = DIN_NAME},
    {"RzJIS", HD_UNIT_LENGTH, false, "ten-point height of JIS B 0601", ten_points,
     .variant = HEIGHT},
    {"Rpm", HD_UNIT_LENGTH, false, "mean peak height of the sections", by_sections,
     .variant = PEAK},
    {"Rvm", HD_UNIT_LENGTH, false, "mean pit depth of the sections", by_sections, .variant = PIT},
};

const hd_parameter_family hd_profile_section_parameters = {"Profile section and element parameters",
                                                           rows, HD_COUNT(rows),
                                                           HD_ON_AMPLITUDE | HD_ON_EXTREMES};
