/* The significant hills, dales, peaks or pits of a profile. */
#include <math.h>

#include "base/memory.h"
#include "texture/feature/profile_motifs.h"
#include "texture/feature/sample.h"
#include "texture/feature/threshold.h"
#include "texture/profile.h"

/* Copies sign × z from the first measured point to the last, with straight lines across gaps. */
static hd_status trace_of(hd_job *job, const hd_surface *profile, double sign, hd_trace *trace)
{
    const hd_map *map = profile->map;
    *trace = (hd_trace){hd_alloc(map->nx, sizeof(double)), 0, map->dx};
    if (!trace->z)
        return hd_no_memory(job);
    for (size_t i = 0, last = 0; i < map->nx; i++) {
        if (isnan(map->z[i]))
            continue;
        for (size_t k = last + 1; trace->n > 0 && k < i; k++) {
            double share = (double)(k - last) / (double)(i - last);
            trace->z[trace->n++] = sign * (map->z[last] + share * (map->z[i] - map->z[last]));
        }
        trace->z[trace->n++] = sign * map->z[i];
        last = i;
    }
    if (trace->n > profile->range.measured)
        hd_record_method(job, "Missing points: %zu bridged by straight lines for features",
                         trace->n - profile->range.measured);
    return HD_OK;
}

/* z'' / (1 + z'²)^1.5 by the widest central differences that fit, of up to seven points. */
static double curvature_at(const hd_trace *trace, size_t i)
{
    static const double first[3][3] = {
        {1 / 2.}, {8 / 12., -1 / 12.}, {45 / 60., -9 / 60., 1 / 60.}};
    static const double second[3][3] = {
        {1}, {16 / 12., -1 / 12.}, {270 / 180., -27 / 180., 2 / 180.}};
    size_t reach = i < trace->n - 1 - i ? i : trace->n - 1 - i;
    reach = reach < 3 ? reach : 3;
    const double *z = trace->z;
    double slope = 0, bend = 0;
    for (size_t k = 1; k <= reach; k++) {
        slope += first[reach - 1][k - 1] * (z[i + k] - z[i - k]) / trace->dx;
        bend += second[reach - 1][k - 1] * (z[i + k] - 2 * z[i] + z[i - k]);
    }
    return bend / (trace->dx * trace->dx) / pow(1 + slope * slope, 1.5);
}

static bool is_significant(const hd_trace *trace, const hd_profile_dale *dale, const hd_fc *fc,
                           double level)
{
    double brim = hd_profile_dale_level(trace, dale);
    if (fc->significance == HD_FC_CLOSED)
        return trace->z[(size_t)dale->pit] <= level && level <= brim;
    return fc->significance != HD_FC_OPEN || brim <= level;
}

static double attribute_of(const hd_trace *trace, const hd_profile_dale *dale,
                           hd_fc_attribute attribute, double sign)
{
    if (attribute != HD_FC_CURVATURE)
        return hd_profile_dale_size(trace, dale, attribute);
    return sign *
           (curvature_at(trace, (size_t)floor(dale->pit)) +
            curvature_at(trace, (size_t)ceil(dale->pit))) /
           2;
}

hd_status hd_sample_profile(hd_job *job, hd_surface *profile, const hd_fc *fc, hd_sample *sample)
{
    double sign = hd_side_sign((hd_side)(fc->type % 2)), level = 0;
    hd_fc_attribute rank =
        profile->feature_options.local_peak_height ? HD_FC_LOCAL_HEIGHT : HD_FC_HEIGHT;
    hd_trace trace;
    hd_profile_dale *dales = NULL;
    size_t count = 0;
    hd_status status = trace_of(job, profile, sign, &trace);
    sample->extent = (double)trace.n * trace.dx;
    hd_section_heights heights = hd_profile_section_heights(profile);
    hd_fc_pruning pruning =
        hd_fc_pruning_of(fc, &profile->network, heights.peak + heights.pit, sample->extent);
    if (status == HD_OK)
        status =
            hd_profile_dales(job, &trace, pruning.criterion, pruning.threshold, &dales, &count);
    if (status == HD_OK)
        status = hd_fc_level(job, profile, fc, &level);
    if (status == HD_OK)
        status = hd_sample_start(job, fc, count, sample);
    for (size_t i = 0; status == HD_OK && i < count; i++)
        if (is_significant(&trace, &dales[i], fc, sign * level))
            hd_sample_add(sample, attribute_of(&trace, &dales[i], fc->attribute, sign),
                          hd_profile_dale_size(&trace, &dales[i], rank));
    const char *noun = hd_fc_noun(fc->type % 2);
    hd_fc_record(job, pruning, HD_FC_PROFILE, "%zu whole %ss", count, noun);
    if (count == 0)
        hd_format(sample->none, sizeof sample->none, "pruning leaves no whole %s in the profile",
                  noun);
    else
        hd_format(sample->none, sizeof sample->none, "no %s is %s at that level", noun,
                  fc->significance == HD_FC_OPEN ? "open" : "closed");
    free(dales);
    free(trace.z);
    return status;
}
