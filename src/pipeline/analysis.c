/* The pipeline: map, scale-limited surface, parameters. */
#include <string.h>

#include "base/memory.h"
#include "calibration/correct.h"
#include "pipeline/callouts.h"
#include "pipeline/judge.h"
#include "pipeline/mend.h"
#include "pipeline/profiles.h"
#include "pipeline/propagate.h"
#include "pipeline/result.h"
#include "pipeline/weigh.h"
#include "texture/feature/evaluate.h"
#include "texture/geometry/imperfection_parameters.h"
#include "texture/section.h"

/* Above this share of missing points, the numbers describe only part of the surface. */
static const double MANY_MISSING = 0.1;

static hd_status take_measured(hd_job *job, hd_config *config, hd_result *result, hd_map **measured)
{
    const hd_map *map = result->corrected;
    hd_section *section = &config->texture.section;
    if (section->count > 0 && (map->nx == 1 || map->ny == 1)) {
        hd_warn(job, HD_DOUBT_NO_EFFECT, "--section has no effect, since the input is a profile.");
        *section = (hd_section){0};
    }
    if (section->count == 0)
        return hd_select(job, map, section, &config->operators, measured);
    if (result->input_range.measured == 0)
        return hd_fail(job, HD_EUNSUPPORTED, "no point was measured");
    hd_status status = hd_take_parallel(job, map, config, &result->parallel);
    if (status == HD_OK)
        *measured = hd_map_share(result->parallel->measured[result->parallel->middle]);
    return status;
}

static hd_status check_missing(hd_job *job, const hd_map *map, const hd_result *result)
{
    bool whole = map == result->input;
    size_t measured = (whole ? result->input_range : hd_map_range(job, map)).measured;
    if (measured == 0)
        return hd_fail(job, HD_EUNSUPPORTED, "no point%s was measured",
                       whole ? "" : " of the section");
    double missing = 1 - (double)measured / (double)hd_map_points(map);
    /* The gaps of parallel profiles are counted together, with the verdict. */
    if (missing > MANY_MISSING && !result->parallel)
        hd_warn(job, HD_DOUBT_MISSING, "%.1f %% of the points are missing.", 100 * missing);
    return HD_OK;
}

static hd_status resolve(hd_job *job, const hd_map *map, hd_config *config, hd_result *result)
{
    bool was_auto = config->operators.s_filter == HD_AUTO_INDEX;
    if (was_auto && result->parallel)
        config->operators.s_filter = result->parallel->s_filter;
    hd_operators_resolve(&config->operators, map);
    if (!was_auto)
        return HD_OK;
    return hd_settings_settle(job, result->settings, "s-filter",
                              hd_length_setting(config->operators.s_filter).text);
}

static bool have_same(const hd_result *a, const hd_result *b, const hd_setting_group *group)
{
    for (size_t i = 0; i < group->count; i++)
        if (!hd_settings_agree(a->settings, b->settings, group->rows[i].name))
            return false;
    return true;
}

/* A profile is quickly made again. */
static bool has_same_surface(const hd_result *earlier, const hd_map *measured,
                             const hd_result *result)
{
    if (!earlier || hd_surface_is_profile(&earlier->surface) || measured->ny == 1)
        return false;
    const hd_instrument *one = earlier->instrument, *other = result->instrument;
    return (one && other
                ? strcmp(one->sha256, other->sha256) == 0 && strcmp(one->file, other->file) == 0
                : one == other) &&
           hd_settings_agree(earlier->settings, result->settings, "missing-value") &&
           have_same(earlier, result, &hd_operator_settings);
}

/* `measured` is the input, or the section through it. */
static hd_status limit_scale(hd_job *job, const hd_map *measured, const hd_config *config,
                             hd_result *result)
{
    hd_map *limited = NULL;
    hd_operator_seconds seconds;
    hd_status status = hd_scale_limit(job, measured, &config->operators, &limited, &seconds);
    if (status != HD_OK)
        return status;
    if (limited->ny == 1)
        status = hd_start_profiles(job, measured, limited, config, &result->surface);
    else
        status = hd_surface_start(job, limited, &config->network, &result->surface);
    hd_map_free(limited);
    if (status == HD_OK && result->parallel)
        status = hd_start_others(job, result->parallel, config, &result->surface);
    result->timings.form = seconds.form;
    result->timings.filter = seconds.filter;
    if (status != HD_OK)
        return status;
    hd_source *source = &result->surface.map->source;
    status = hd_source_inherit(job, &result->input->source, source);
    source->profile = hd_stated_afterwards(config, &result->surface);
    return status;
}

/* The earlier surface's source has the notes that its making gave, from the reading on. */
static hd_status reuse_surface(hd_job *job, const hd_surface *earlier, const hd_config *config,
                               hd_surface *surface)
{
    hd_notes_clear(&job->steps);
    hd_notes_append_all(&job->steps, &earlier->map->source.steps);
    hd_doubts_add_all(&job->doubts, &earlier->map->source.doubts);
    return hd_surface_restart(job, earlier, &config->network, surface);
}

static hd_status prepare(hd_job *job, const hd_result *earlier, const hd_settings *settings,
                         hd_config *config, hd_result *result)
{
    const hd_map *input = result->input;
    result->has_timings = config->timings;
    result->is_of_callout = config->texture.plan.is_of_callout;
    result->timings.read = input->source.read_seconds;
    hd_doubts_add_all(&job->doubts, &input->source.doubts);
    hd_notes_append_all(&job->steps, &input->source.steps);
    hd_start_plan(input, settings, config);
    hd_map *measured = NULL;
    hd_status status = hd_settings_copy(job, settings, &result->settings);
    if (status == HD_OK)
        status = hd_correct(job, input, config, &result->instrument, &result->corrected);
    if (status == HD_OK)
        status = hd_mend(job, config, result);
    if (status == HD_OK)
        status = take_measured(job, config, result, &measured);
    if (status == HD_OK)
        status = hd_mark_form(job, config, result);
    if (status == HD_OK)
        status = check_missing(job, measured, result);
    if (status == HD_OK)
        status = hd_choose_filters(job, measured, config, result->settings);
    if (status == HD_OK)
        status = resolve(job, measured, config, result);
    if (status == HD_OK && has_same_surface(earlier, measured, result))
        status = reuse_surface(job, &earlier->surface, config, &result->surface);
    else if (status == HD_OK)
        status = limit_scale(job, measured, config, result);
    result->surface.feature_options = config->features;
    result->surface.is_section =
        config->texture.section.kind != HD_NO_SECTION && input->nx > 1 && input->ny > 1;
    result->surface.imperfection_options = config->imperfections;
    if (status == HD_OK && !hd_surface_is_profile(&result->surface))
        status = hd_surface_hold_measurement(job, &result->surface, measured, &config->operators);
    if (status == HD_OK && config->texture.sections > 0 && !hd_surface_is_profile(&result->surface))
        hd_warn(job, HD_DOUBT_NO_EFFECT,
                "--sections has no effect on a map; --section takes a profile.");
    result->measured = measured;
    return status;
}

hd_status hd_result_start(hd_job *job, const hd_map *map, const hd_result *earlier,
                          const hd_settings *settings, hd_config *config, hd_result **out)
{
    hd_result *result = hd_alloc_zero(1, sizeof *result);
    if (!result)
        return hd_no_memory(job);
    atomic_init(&result->owners, 1);
    result->input = hd_map_share(map);
    result->input_range = earlier ? earlier->input_range : hd_map_range(job, map);
    hd_status status = prepare(job, earlier, settings, config, result);
    if (status == HD_OK)
        *out = result;
    else
        hd_result_free(result);
    return status;
}

hd_status hd_result_finish(hd_job *job, hd_result *result)
{
    result->timings.filter += result->surface.fill_seconds;
    result->timings.segment += result->surface.segment_seconds;
    result->steps = job->steps;
    result->doubts = job->doubts;
    job->steps = (hd_notes){0};
    job->doubts = (hd_doubts){0};
    return result->steps.failed || result->doubts.sentences.failed ? hd_no_memory(job) : HD_OK;
}

static hd_status evaluate(hd_job *job, const hd_config *config, hd_result *result)
{
    hd_surface *surface = &result->surface;
    double start = hd_seconds();
    hd_status status = hd_begin_stage(job, "parameters", 0.3);
    if (status == HD_OK)
        status = hd_evaluate(job, surface, config->parameters, &result->parameters);
    for (size_t i = 0; i < config->features.count && status == HD_OK; i++)
        status = hd_fc_append(job, surface, config->features.strings[i], &result->parameters);
    if (status == HD_OK)
        status = hd_evaluate_imperfections(job, surface, &result->parameters);
    if (status == HD_OK)
        status = hd_evaluate_limited(job, result);
    for (hd_curve_kind kind = 0; kind < HD_CURVE_KINDS && status == HD_OK; kind++)
        if (config->texture.curves >> kind & 1)
            status = hd_curve_find(job, surface, kind, &result->curves[kind]);
    result->timings.parameters =
        hd_seconds() - start - surface->fill_seconds - surface->segment_seconds;
    return status;
}

hd_status hd_result_make_plain(hd_job *job, const hd_map *map, const hd_result *earlier,
                               const hd_settings *settings, hd_config *config, hd_result **out)
{
    hd_result *result = NULL;
    if (config->calibration.uncertainty)
        job->own_watch.scale = 1 / (1 + (double)config->calibration.trials);
    hd_status status = hd_result_start(job, map, earlier, settings, config, &result);
    if (status == HD_OK)
        status = evaluate(job, config, result);
    if (status == HD_OK)
        status = hd_warn_of_noise(job, config, result->instrument, &result->surface);
    if (status == HD_OK)
        status = hd_propagate(job, config, result);
    if (status == HD_OK)
        status = hd_judge(job, config, result);
    if (status == HD_OK)
        status = hd_weigh_doubts(job, config, result);
    if (status == HD_OK)
        status = hd_result_finish(job, result);
    if (status == HD_OK)
        *out = result;
    else
        hd_result_free(result);
    return status;
}

hd_status hd_result_make(hd_job *job, const hd_map *map, const hd_result *earlier,
                         const hd_settings *settings, hd_config *config, hd_result **out)
{
    hd_result *result = NULL;
    hd_status status = hd_settings_has(settings, "callout")
                           ? hd_answer_callouts(job, map, earlier, settings, &result)
                           : hd_result_make_plain(job, map, earlier, settings, config, &result);
    status = hd_complete(job, status);
    if (status == HD_OK)
        *out = result;
    else
        hd_result_free(result);
    return hd_blame(job, status, map->source.file);
}

hd_result *hd_result_share(hd_result *result)
{
    atomic_fetch_add(&result->owners, 1);
    return result;
}

void hd_result_free(hd_result *result)
{
    if (!result || atomic_fetch_sub(&result->owners, 1) > 1)
        return;
    hd_map_free(result->input);
    hd_instrument_free(result->instrument);
    hd_map_free(result->corrected);
    hd_map_free(result->measured);
    hd_parallel_free(result->parallel);
    hd_map_free(result->form_marks);
    hd_settings_free(result->settings);
    hd_settings_free(result->asked);
    free(result->callouts.items);
    hd_surface_clear(&result->surface);
    hd_measurands_clear(&result->parameters);
    for (size_t kind = 0; kind < HD_CURVE_KINDS; kind++)
        free(result->curves[kind].rows);
    free(result->judgements.items);
    hd_meta_clear(&result->meta);
    hd_notes_clear(&result->steps);
    hd_doubts_clear(&result->doubts);
    free(result);
}
