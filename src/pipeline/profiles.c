/* From a filtered profile to the surfaces that parameters are taken on. */
#include "pipeline/profiles.h"

#include <math.h>

#include "filter/form.h"
#include "pipeline/evaluation_length.h"
#include "texture/profile.h"

/* What all the profiles of one measurement share. */
typedef struct {
    const hd_config *config;
    hd_profile_extent extent;
    hd_evaluation_length length;
} layout;

/* `point` counts in the cropped profile, of which `map` may have lost as much at either end. */
static double height_at(const layout *at, const hd_map *map, size_t point)
{
    return map->z[point - (at->extent.points - map->nx) / 2];
}

/* The heights of `whole` over the evaluation length, less those of `part` if there is one. */
static hd_status cut_out(hd_job *job, const layout *at, const hd_map *whole, const hd_map *part,
                         hd_map **out)
{
    hd_stretch span = at->length.span;
    hd_status status = hd_map_new(job, span.end - span.first, 1, whole->dx, whole->dx, out);
    for (size_t i = 0; status == HD_OK && i < (*out)->nx; i++)
        (*out)->z[i] =
            height_at(at, whole, span.first + i) - (part ? height_at(at, part, span.first + i) : 0);
    return status;
}

static bool has_point_in_sections(const hd_job *job, const hd_map *map, size_t remainder)
{
    hd_map laid = {.nx = map->nx - remainder, .ny = 1, .z = map->z};
    return hd_map_range(job, &laid).measured > 0;
}

static hd_status start_profile(hd_job *job, const layout *at, const hd_map *whole,
                               const hd_map *part, bool keeps_mean_line, hd_surface *surface)
{
    const hd_config *config = at->config;
    hd_map *map = NULL;
    hd_status status = cut_out(job, at, whole, part, &map);
    if (status != HD_OK)
        return status;
    if (!has_point_in_sections(job, map, at->length.remainder)) {
        hd_map_free(map);
        return hd_fail(job, HD_EUNSUPPORTED, "no point of the evaluation length was measured");
    }
    if (!keeps_mean_line && (part || map->nx < whole->nx))
        hd_remove_mean(job, map);
    status = hd_surface_start(job, map, &config->network, surface);
    hd_map_free(map);
    surface->sections = at->length.sections;
    surface->remainder = at->length.remainder;
    surface->before = at->length.span.first;
    surface->after = at->extent.points - at->length.span.end;
    surface->standard = config->texture.standard;
    surface->element_rule = config->texture.element_rule;
    surface->stated_kind = config->texture.plan.stated.kind;
    surface->feature_options = config->features;
    return status;
}

hd_status hd_start_roughness(hd_job *job, const hd_map *measured, const hd_map *roughness,
                             const hd_config *config, hd_surface *surface)
{
    layout at = {config, .extent = hd_extent_of(measured, roughness, &config->operators)};
    hd_status status = hd_choose_length(job, at.extent, config, &at.length);
    return status == HD_OK ? start_profile(job, &at, roughness, NULL,
                                           config->operators.keeps_mean_line, surface)
                           : status;
}

/* The operators before the L-filter run again, without a second record. */
static hd_status find_primary(hd_job *job, const hd_map *measured, hd_operators operators,
                              hd_map **out)
{
    hd_job quiet = hd_job_within(job);
    hd_operator_seconds seconds;
    operators.l_filter = 0;
    operators.keeps_mean_line = false;
    return hd_job_end(&quiet, hd_scale_limit(&quiet, measured, &operators, out, &seconds));
}

/* The older standards have a filter of their own for the Rk family. Changes `primary`. */
static hd_status start_stratified(hd_job *job, layout at, hd_map *primary, hd_surface *surface)
{
    const hd_operators *operators = &at.config->operators;
    if (!hd_standards[surface->standard].has_sampling_lengths ||
        operators->l_type != HD_FILTER_GAUSSIAN)
        return HD_OK;
    hd_filter filter = {HD_FILTER_DOUBLE_GAUSSIAN, operators->l_filter, operators->ends};
    hd_status status = hd_high_pass(job, primary, &filter);
    if (status != HD_OK)
        return status;
    hd_stretch span = hd_stratified_span(at.extent, at.config, at.length);
    bool is_measured = false;
    for (size_t i = span.first; i < span.end; i++)
        is_measured |= !isnan(height_at(&at, primary, i));
    at.length = (hd_evaluation_length){is_measured ? span : at.length.span, 1, 0};
    surface->stratified = hd_surface_hold_surface(surface);
    return surface->stratified ? start_profile(job, &at, primary, NULL, true, surface->stratified)
                               : hd_no_memory(job);
}

/* A sampling length that is mostly gaps or masks has too few peaks to count as one. */
static void doubt_empty_lengths(hd_job *job, const hd_config *config, const hd_surface *surface)
{
    const hd_texture_options *options = &config->texture;
    if (options->section.count > 0 ||
        !(options->plan.is_of_callout || hd_standards[options->standard].has_sampling_lengths))
        return;
    size_t empty = 0;
    for (size_t k = 0; k < surface->sections; k++) {
        hd_profile_part part;
        hd_profile_section(surface, k, &part);
        empty += 2 * part.surface.range.measured < part.map.nx;
    }
    hd_raised_doubt *doubt =
        empty > 0 ? hd_warn(job, HD_DOUBT_SAMPLING_LENGTHS,
                            "Over half of the points are missing or masked in %zu of %zu sampling "
                            "lengths.",
                            empty, surface->sections)
                  : NULL;
    if (doubt)
        doubt->blocks = true;
}

hd_status hd_start_profiles(hd_job *job, const hd_map *measured, const hd_map *roughness,
                            const hd_config *config, hd_surface *surface)
{
    hd_status status = hd_start_roughness(job, measured, roughness, config, surface);
    if (status == HD_OK)
        status = hd_surface_hold_measurement(job, surface, measured, &config->operators);
    if (status == HD_OK)
        doubt_empty_lengths(job, config, surface);
    if (status != HD_OK || config->operators.l_filter == 0)
        return status;
    hd_stretch span = {surface->before, surface->before + surface->map->nx};
    layout at = {config,
                 hd_extent_of(measured, roughness, &config->operators),
                 {span, surface->sections, surface->remainder}};
    hd_map *primary = NULL;
    surface->primary = hd_surface_hold_surface(surface);
    surface->waviness = hd_surface_hold_surface(surface);
    status = surface->primary && surface->waviness
                 ? find_primary(job, measured, config->operators, &primary)
                 : hd_no_memory(job);
    if (status == HD_OK)
        status = start_profile(job, &at, primary, NULL, false, surface->primary);
    if (status == HD_OK)
        status = start_profile(job, &at, primary, roughness, false, surface->waviness);
    if (status == HD_OK)
        status = start_stratified(job, at, primary, surface);
    hd_map_free(primary);
    return status;
}

hd_stated_profile hd_stated_afterwards(const hd_config *config, const hd_surface *surface)
{
    hd_stated_profile stated = config->texture.plan.stated;
    const hd_operators *operators = &config->operators;
    if (operators->l_filter > 0 && hd_surface_is_profile(surface))
        return (hd_stated_profile){.kind = HD_PROFILE_ROUGHNESS,
                                   .s_filter = fmax(operators->s_filter, stated.s_filter),
                                   .l_filter = operators->l_filter};
    stated.pre_travel = stated.post_travel = 0;
    stated.sections = stated.sections == surface->sections ? stated.sections : 0;
    return stated;
}
