#include "texture/profile.h"

#include <math.h>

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

hd_section_heights hd_profile_section_heights(const hd_surface *profile)
{
    double count = measured_sections(profile);
    return (hd_section_heights){sum_of_section_peaks(profile, 1) / count,
                                sum_of_section_peaks(profile, -1) / count};
}
