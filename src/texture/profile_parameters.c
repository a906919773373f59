/* The parameters of ISO 21920-2 that rest on a profile's sections or elements. */
#include <math.h>

#include "base/memory.h"
#include "texture/profile.h"

enum { PEAK, PIT, HEIGHT, WIDTH };

static hd_status by_sections(hd_job *job, hd_surface *profile, const hd_parameter *parameter,
                             hd_value *value)
{
    (void)job;
    hd_section_heights heights = hd_profile_section_heights(profile);
    value->number = (parameter->variant != PIT ? heights.peak : 0) +
                    (parameter->variant != PEAK ? heights.pit : 0);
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
    size_t window = (map->nx + profile->sections - 1) / profile->sections;
    size_t *lows = hd_alloc_zero(map->nx, sizeof *lows);
    if (!lows)
        return hd_no_memory(job);
    value->number = fmax(greatest_rise(map, 1, window, lows), greatest_rise(map, -1, window, lows));
    free(lows);
    return HD_OK;
}

typedef struct {
    size_t count;
    double widths, heights; /* sums; widths in spacings */
} elements;

/* A walk along the profile, which pairs each significant hill or dale with the next. */
typedef struct {
    int side;        /* +1 in a significant hill, -1 in a dale, 0 before the first */
    double crossing; /* the latest of the mean line; NaN before the first */
    double start;    /* of the element; NaN before the first */
    bool in_second_half;
    double top, bottom;
} walk;

/* The profile has passed the threshold on a new side: its latest crossing is a boundary. */
static void change_side(walk *w, int side, elements *found)
{
    w->side = side;
    if (!isnan(w->start) && !w->in_second_half) {
        w->in_second_half = true;
        return;
    }
    if (!isnan(w->start)) {
        found->count++;
        found->widths += w->crossing - w->start;
        found->heights += w->top - w->bottom;
    }
    *w = (walk){.side = side, .crossing = w->crossing, .start = w->crossing};
}

static void find_elements(const hd_surface *profile, hd_section_heights heights, bool backwards,
                          elements *found)
{
    const walk fresh = {.crossing = NAN, .start = NAN};
    size_t n = profile->map->nx, last = 0;
    /* A longer gap could hide a hill or a dale, so no element spans one. */
    size_t longest_step = 2 + n / profile->sections / 100;
    walk w = fresh;
    double before = NAN;
    for (size_t i = 0; i < n; i++) {
        double z = profile->map->z[backwards ? n - 1 - i : i];
        if (isnan(z))
            continue;
        if (i - last > longest_step)
            w = fresh;
        else if (!isnan(before) && (before > 0) != (z > 0))
            w.crossing = (double)last + (double)(i - last) * before / (before - z);
        int side = z > 0.1 * heights.peak ? 1 : z < -0.1 * heights.pit ? -1 : w.side;
        if (side != w.side)
            change_side(&w, side, found);
        w.top = fmax(w.top, z);
        w.bottom = fmin(w.bottom, z);
        before = z;
        last = i;
    }
}

static hd_status by_elements(hd_job *job, hd_surface *profile, const hd_parameter *parameter,
                             hd_value *value)
{
    (void)job;
    elements found = {0};
    hd_section_heights heights = hd_profile_section_heights(profile);
    find_elements(profile, heights, false, &found);
    find_elements(profile, heights, true, &found);
    if (found.count == 0)
        return hd_undefined(value, "the profile has no whole element of a hill and a dale");
    value->number =
        (parameter->variant == WIDTH ? found.widths * profile->map->dx : found.heights) /
        (double)found.count;
    return HD_OK;
}

// clang-format off
#define ROWS(letter, usual) \
    {letter "z", HD_UNIT_LENGTH, usual, "mean height of the sections", by_sections, \
     .variant = HEIGHT}, \
    {letter "p", HD_UNIT_LENGTH, usual, "mean peak height of the sections", by_sections, \
     .variant = PEAK}, \
    {letter "v", HD_UNIT_LENGTH, usual, "mean pit depth of the sections", by_sections, \
     .variant = PIT}, \
    {letter "zx", HD_UNIT_LENGTH, usual, "maximum height in a sliding section", sliding, \
     .variant = HEIGHT}, \
    {letter "sm", HD_UNIT_LENGTH, usual, "mean spacing of the elements", by_elements, \
     .variant = WIDTH}, \
    {letter "c", HD_UNIT_LENGTH, false, "mean height of the elements", by_elements, \
     .variant = HEIGHT}
// clang-format on

static const hd_parameter rows[] = {HD_EACH_PROFILE(ROWS)};

const hd_parameter_family hd_profile_section_parameters = {"Profile section and element parameters",
                                                           rows, HD_COUNT(rows),
                                                           HD_ON_AMPLITUDE | HD_ON_EXTREMES};
