/* Height parameters: plain means over the measured points, about the mean plane. */
#include <math.h>

#include "base/memory.h"
#include "map/sums.h"
#include "texture/parameters.h"

enum { SQ, SSK, SKU, SP, SV, SZ, SA };

static hd_moments find_moments(const hd_job *job, const hd_surface *surface)
{
    const double *z = surface->map->z;
    size_t n = hd_map_points(surface->map);
    /* In units of Sz, fourth powers neither overflow nor vanish. */
    double sz = hd_surface_sz(surface), per_sz = 1 / sz, parts[HD_PARTS][4], sums[4] = {0};
#pragma omp parallel for num_threads(hd_threads_for(job, n))
    for (size_t k = 0; k < HD_PARTS; k++)
        hd_sum_powers(z + hd_part(n, k), hd_part(n, k + 1) - hd_part(n, k), per_sz, parts[k]);
    for (size_t k = 0; k < HD_PARTS; k++)
        for (int power = 0; power < 4; power++)
            sums[power] += parts[k][power] / (double)surface->range.measured;
    double rms = sqrt(sums[1]);
    return (hd_moments){sums[0] * sz, rms * sz, sums[2] / (sums[1] * rms),
                        sums[3] / (sums[1] * sums[1])};
}

static hd_status moment(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                        hd_value *value)
{
    int which = parameter->variant;
    if (hd_surface_is_flat(surface) && (which == SSK || which == SKU))
        return hd_undefined(value, "the surface is flat, so %cq is zero", parameter->name[0]);
    if (!surface->has_moments && !hd_surface_is_flat(surface))
        surface->moments = find_moments(job, surface);
    surface->has_moments = true;
    const hd_moments *all = &surface->moments;
    value->number = which == SA    ? all->sa
                    : which == SQ  ? all->sq
                    : which == SSK ? all->ssk
                                   : all->sku;
    return HD_OK;
}

static hd_status extreme(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                         hd_value *value)
{
    (void)job;
    value->number = (parameter->variant != SV ? surface->range.max : 0) -
                    (parameter->variant != SP ? surface->range.min : 0);
    return HD_OK;
}

static const hd_parameter rows[] = {
    {"Sq", HD_UNIT_LENGTH, true, "root mean square height", moment, .variant = SQ},
    {"Ssk", HD_UNIT_ONE, true, "skewness", moment, .variant = SSK, .topics = HD_ON_EXTREMES},
    {"Sku", HD_UNIT_ONE, true, "kurtosis", moment, .variant = SKU, .topics = HD_ON_EXTREMES},
    {"Sp", HD_UNIT_LENGTH, true, "maximum peak height", extreme, .variant = SP,
     .topics = HD_ON_EXTREMES},
    {"Sv", HD_UNIT_LENGTH, true, "maximum pit depth", extreme, .variant = SV,
     .topics = HD_ON_EXTREMES},
    {"Sz", HD_UNIT_LENGTH, true, "maximum height", extreme, .variant = SZ,
     .topics = HD_ON_EXTREMES},
    {"Sa", HD_UNIT_LENGTH, true, "arithmetic mean height", moment, .variant = SA},
};

const hd_parameter_family hd_height_parameters = {"Height parameters", rows, HD_COUNT(rows),
                                                  HD_ON_AMPLITUDE};

// clang-format off
#define PROFILE_ROWS(letter, usual) \
    {letter "a", HD_UNIT_LENGTH, usual, "arithmetic mean height", moment, \
     .variant = SA, .is_averaged = true}, \
    {letter "q", HD_UNIT_LENGTH, usual, "root mean square height", moment, \
     .variant = SQ, .is_averaged = true}, \
    {letter "sk", HD_UNIT_ONE, usual, "skewness", moment, \
     .variant = SSK, .topics = HD_ON_EXTREMES, .is_averaged = true}, \
    {letter "ku", HD_UNIT_ONE, usual, "kurtosis", moment, \
     .variant = SKU, .topics = HD_ON_EXTREMES, .is_averaged = true}, \
    {letter "t", HD_UNIT_LENGTH, usual, "total height", extreme, \
     .variant = SZ, .topics = HD_ON_EXTREMES}, \
    {letter "pt", HD_UNIT_LENGTH, false, "maximum peak height", extreme, \
     .variant = SP, .topics = HD_ON_EXTREMES}, \
    {letter "vt", HD_UNIT_LENGTH, false, "maximum pit depth", extreme, \
     .variant = SV, .topics = HD_ON_EXTREMES}
// clang-format on

static const hd_parameter profile_rows[] = {HD_EACH_PROFILE(PROFILE_ROWS)};

const hd_parameter_family hd_profile_height_parameters = {"Profile height parameters", profile_rows,
                                                          HD_COUNT(profile_rows), HD_ON_AMPLITUDE};
