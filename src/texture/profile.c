#include "texture/profile.h"

#include <math.h>

/* What a filter has taken from a profile cannot be had back. */
static hd_surface *filtered_profile(hd_surface *profile, char letter, hd_value *value)
{
    bool is_roughness = profile->stated_kind == HD_PROFILE_ROUGHNESS;
    if (letter == (is_roughness ? 'R' : 'W'))
        return profile;
    hd_undefined(value, "the file holds only the %s profile; export the primary profile",
                 is_roughness ? "roughness" : "waviness");
    return NULL;
}

hd_surface *hd_surface_called(hd_job *job, hd_surface *surface, char letter, hd_value *value)
{
    bool of_profile = hd_is_profile_letter(letter);
    if (of_profile != hd_surface_is_profile(surface)) {
        hd_undefined(value, "%s",
                     of_profile
                         ? "a profile parameter needs a profile; take some with --section across"
                         : "an areal parameter needs a map; of a profile, ask for P, R or "
                           "W parameters such as Ra");
        return NULL;
    }
    if (hd_is_filtered_kind(surface->stated_kind))
        return filtered_profile(surface, letter, value);
    if (letter == 'W' && !surface->waviness)
        hd_undefined(value, "waviness needs a cut-off; set --l-filter or --setting-class");
    if (letter == 'R' && !surface->primary)
        hd_warn(job, HD_DOUBT_NO_CUTOFF,
                "Without --l-filter or --setting-class, the R parameters include waviness "
                "and equal the P parameters.");
    return letter == 'W'                       ? surface->waviness
           : letter == 'P' && surface->primary ? surface->primary
                                               : surface;
}

/* The sum over the sections of the highest peak of sign × z. Each excursion above the mean line
   has one peak, which counts in the section that holds it. */
static double sum_of_section_peaks(const hd_surface *profile, double sign)
{
    const double *z = profile->map->z;
    size_t n = profile->map->nx, sections = profile->sections, section = 0, top = n;
    double sum = 0, highest = 0;
    for (size_t i = 0; i <= n; i++) {
        if (i < n && isnan(z[i]))
            continue;
        if (i < n && sign * z[i] > 0) {
            top = top == n || sign * z[i] > sign * z[top] ? i : top;
        } else if (top < n) {
            if (top * sections / n != section) {
                sum += highest;
                highest = 0;
                section = top * sections / n;
            }
            highest = fmax(highest, sign * z[top]);
            top = n;
        }
    }
    return sum + highest;
}

static double measured_sections(const hd_surface *profile)
{
    size_t n = profile->map->nx, count = 0, next = 0;
    for (size_t i = 0; i < n; i++) {
        if (!isnan(profile->map->z[i]) && i * profile->sections / n >= next) {
            next = i * profile->sections / n + 1;
            count++;
        }
    }
    return (double)count;
}

/* Point i of n lies in section i × sections / n. */
static size_t section_start(const hd_surface *profile, size_t k)
{
    size_t n = profile->map->nx - profile->remainder;
    return (k * n + profile->sections - 1) / profile->sections;
}

bool hd_profile_section(const hd_surface *profile, size_t k, hd_profile_part *part)
{
    const hd_map *whole = profile->map;
    size_t first = section_start(profile, k), points = section_start(profile, k + 1) - first;
    part->map =
        (hd_map){.nx = points, .ny = 1, .dx = whole->dx, .dy = whole->dy, .z = whole->z + first};
    hd_range range = {0, NAN, NAN, NAN};
    for (size_t i = 0; i < points; i++) {
        range.measured += !isnan(part->map.z[i]);
        range.min = fmin(range.min, part->map.z[i]);
        range.max = fmax(range.max, part->map.z[i]);
    }
    part->surface = (hd_surface){.map = &part->map,
                                 .range = range,
                                 .sections = 1,
                                 .standard = profile->standard,
                                 .element_rule = profile->element_rule};
    return range.measured > 0;
}

/* The older standards take the highest and the lowest point of each sampling length. */
static hd_section_heights mean_extremes(const hd_surface *profile)
{
    double peaks = 0, pits = 0, count = 0;
    for (size_t k = 0; k < profile->sections; k++) {
        hd_profile_part part;
        if (hd_profile_section(profile, k, &part)) {
            peaks += part.surface.range.max;
            pits -= part.surface.range.min;
            count++;
        }
    }
    return (hd_section_heights){peaks / count, pits / count};
}

hd_section_heights hd_profile_section_heights(const hd_surface *profile)
{
    if (hd_standards[profile->standard].has_sampling_lengths)
        return mean_extremes(profile);
    double count = measured_sections(profile);
    return (hd_section_heights){sum_of_section_peaks(profile, 1) / count,
                                sum_of_section_peaks(profile, -1) / count};
}

static hd_status average(hd_job *job, const hd_surface *profile, const hd_parameter *parameter,
                         hd_value *value)
{
    double sum = 0, count = 0;
    hd_value each = *value;
    for (size_t k = 0; k < profile->sections; k++) {
        hd_profile_part part;
        if (!hd_profile_section(profile, k, &part))
            continue;
        /* A level stretch beside the mean line still has heights. */
        hd_range *range = &part.surface.range;
        if (range->min == range->max)
            *range = (hd_range){range->measured, fmin(range->min, 0), fmax(range->max, 0), NAN};
        hd_status status = parameter->evaluate(job, &part.surface, parameter, &each);
        if (status != HD_OK)
            return status;
        sum += isnan(each.number) ? 0 : each.number;
        count += !isnan(each.number);
    }
    value->number = sum / count;
    return count > 0 ? HD_OK : hd_undefined(value, "%s", each.reason);
}

hd_status hd_evaluate_by_standard(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                                  hd_value *value)
{
    const hd_standard_row *standard = &hd_standards[surface->standard];
    if (!standard->has_sampling_lengths)
        return parameter->evaluate(job, surface, parameter, value);
    if (parameter->name[0] != 'P')
        return parameter->is_averaged && standard->averages_all
                   ? average(job, surface, parameter, value)
                   : parameter->evaluate(job, surface, parameter, value);
    /* The sampling length of the primary profile is its evaluation length. */
    size_t sections = surface->sections, remainder = surface->remainder;
    surface->sections = 1;
    surface->remainder = 0;
    hd_status status = parameter->evaluate(job, surface, parameter, value);
    surface->sections = sections;
    surface->remainder = remainder;
    return status;
}
