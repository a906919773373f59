#include "pipeline/profiles.h"

#include <math.h>
#include <string.h>

#include "base/units.h"
#include "filter/form.h"

enum { USUAL_SECTIONS = 5 };

static const struct {
    double s_filter, l_filter, spacing;
} classes[] = {{2.5e-6, 0.08e-3, 0.5e-6},
               {2.5e-6, 0.25e-3, 0.5e-6},
               {2.5e-6, 0.8e-3, 0.5e-6},
               {8e-6, 2.5e-3, 1.5e-6},
               {25e-6, 8e-3, 5e-6}};

/* `index` is left to the class if it is auto or was not given. */
static hd_status apply_index(hd_job *job, hd_settings *settings, const char *name, double of_class,
                             double *index)
{
    if (hd_settings_chose(settings, name) && *index != HD_AUTO_INDEX) {
        if (fabs(*index - of_class) > 1e-9 * of_class)
            hd_warn(job, HD_DOUBT_SETTING_CLASS, "--%s overrides the setting class, which has %s.",
                    name, hd_length_shown(of_class).text);
        return HD_OK;
    }
    *index = of_class;
    return hd_settings_settle(job, settings, name, hd_length_setting(of_class).text);
}

hd_status hd_apply_setting_class(hd_job *job, const hd_map *measured, hd_config *config,
                                 hd_settings *settings)
{
    int number = config->texture.setting_class;
    if (number == 0)
        return HD_OK;
    if (measured->ny > 1)
        return hd_fail(job, HD_EINVAL,
                       "a setting class is for profiles; take one with --section, or give the map "
                       "--s-filter and --l-filter");
    double spacing = classes[number - 1].spacing;
    if (measured->dx > spacing * 1.001)
        hd_warn(job, HD_DOUBT_SETTING_CLASS,
                "The spacing of %s is above the %s that setting class Sc%d allows.",
                hd_length_shown(measured->dx).text, hd_length_shown(spacing).text, number);
    hd_operators *operators = &config->operators;
    hd_status status =
        apply_index(job, settings, "s-filter", classes[number - 1].s_filter, &operators->s_filter);
    if (status != HD_OK)
        return status;
    return apply_index(job, settings, "l-filter", classes[number - 1].l_filter,
                       &operators->l_filter);
}

typedef struct {
    size_t points, sections;
} evaluation_length;

/* A setting class evaluates whole cut-offs; otherwise every point counts. */
static hd_status choose_length(hd_job *job, const hd_map *profile, const hd_config *config,
                               evaluation_length *length)
{
    const hd_texture_options *options = &config->texture;
    double cutoff = config->operators.l_filter, n = (double)profile->nx;
    if (options->setting_class == 0) {
        double fitting = cutoff > 0 ? round(n * profile->dx / cutoff) : USUAL_SECTIONS;
        double sections = options->sections > 0 ? (double)options->sections : fitting;
        *length = (evaluation_length){profile->nx, (size_t)fmax(fmin(sections, n), 1)};
        return HD_OK;
    }
    cutoff = cutoff > 0 ? cutoff : classes[options->setting_class - 1].l_filter;
    size_t wanted = options->sections > 0 ? options->sections : USUAL_SECTIONS;
    double each = cutoff / profile->dx, sections = fmin(floor(1.001 * n / each), (double)wanted);
    if (sections < 1 || each < 2)
        return hd_fail(job, HD_EINVAL,
                       "a profile of %s at a spacing of %s holds no section of %s; choose another "
                       "setting class",
                       hd_length_shown(n * profile->dx).text, hd_length_shown(profile->dx).text,
                       hd_length_shown(cutoff).text);
    if (sections < (double)wanted)
        hd_warn(job, HD_DOUBT_SETTING_CLASS,
                "The profile holds only %.0f of the %zu sections of the setting class.", sections,
                wanted);
    *length = (evaluation_length){(size_t)fmin(round(sections * each), n), (size_t)sections};
    return HD_OK;
}

static const double *middle(const hd_map *profile, size_t points)
{
    return profile->z + (profile->nx - points) / 2;
}

/* Starts `surface` with the middle of `whole`, less that of `part` if there is one. */
static hd_status start_profile(hd_job *job, const hd_map *whole, const hd_map *part,
                               evaluation_length length, const hd_config *config,
                               hd_surface *surface)
{
    hd_map *map;
    hd_status status = hd_map_new(job, length.points, 1, whole->dx, whole->dx, &map);
    if (status != HD_OK)
        return status;
    for (size_t i = 0; i < length.points; i++)
        map->z[i] = middle(whole, length.points)[i] - (part ? middle(part, length.points)[i] : 0);
    if (hd_map_range(job, map).measured == 0) {
        status = hd_fail(job, HD_EUNSUPPORTED, "no point of the evaluation length was measured");
    } else {
        if (part || length.points < whole->nx)
            hd_remove_mean(job, map);
        status = hd_surface_start(job, map, &config->network, surface);
        surface->sections = length.sections;
        surface->feature_options = config->features;
    }
    hd_map_free(map);
    return status;
}

/* The operators before the L-filter run again, without a second record. */
static hd_status find_primary(hd_job *job, const hd_map *measured, hd_operators operators,
                              hd_map **out)
{
    hd_job quiet = hd_job_within(job);
    hd_operator_seconds seconds;
    operators.l_filter = 0;
    return hd_job_end(&quiet, hd_scale_limit(&quiet, measured, &operators, out, &seconds));
}

hd_status hd_start_profiles(hd_job *job, const hd_map *measured, const hd_map *roughness,
                            const hd_config *config, hd_surface *surface)
{
    evaluation_length length;
    hd_status status = choose_length(job, roughness, config, &length);
    if (status == HD_OK)
        status = start_profile(job, roughness, NULL, length, config, surface);
    if (status != HD_OK)
        return status;
    double metres = (double)length.points * roughness->dx;
    hd_record(job, "Evaluation length: %s%s, in %zu section%s of %s",
              length.points < roughness->nx ? "the middle " : "", hd_length_shown(metres).text,
              length.sections, length.sections > 1 ? "s" : "",
              hd_length_shown(metres / (double)length.sections).text);
    if (config->operators.l_filter == 0)
        return HD_OK;
    hd_map *primary = NULL;
    surface->primary = hd_surface_hold_surface(surface);
    surface->waviness = hd_surface_hold_surface(surface);
    status = surface->primary && surface->waviness
                 ? find_primary(job, measured, config->operators, &primary)
                 : hd_no_memory(job);
    if (status == HD_OK)
        status = start_profile(job, primary, NULL, length, config, surface->primary);
    if (status == HD_OK)
        status = start_profile(job, primary, roughness, length, config, surface->waviness);
    hd_map_free(primary);
    return status;
}

hd_line_needs hd_needs_of_evaluation(const hd_config *config)
{
    const hd_texture_options *options = &config->texture;
    double cutoff = config->operators.l_filter;
    if (cutoff <= 0 && options->setting_class > 0)
        cutoff = classes[options->setting_class - 1].l_filter;
    return (hd_line_needs){fmax(cutoff, 0),
                           options->sections > 0 ? options->sections : USUAL_SECTIONS};
}
