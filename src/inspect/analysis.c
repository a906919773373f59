/* The pipeline: map, scale-limited surface, parameters. */
#include <math.h>

#include "base/memory.h"
#include "inspect/calibration/correct.h"
#include "inspect/profiles.h"
#include "inspect/result.h"
#include "inspect/uncertainty/propagate.h"
#include "texture/feature/evaluate.h"
#include "texture/section.h"

/* Above this share of missing points, the numbers describe only part of the surface. */
static const double MANY_MISSING = 0.1;

static hd_status check_missing(hd_job *job, const hd_map *map, const hd_result *result)
{
    bool whole = map == result->corrected;
    size_t measured = (whole ? result->input_range : hd_map_range(job, map)).measured;
    if (measured == 0)
        return hd_fail(job, HD_EUNSUPPORTED, "no point%s was measured",
                       whole ? "" : " of the section");
    double missing = 1 - (double)measured / (double)hd_map_points(map);
    if (missing > MANY_MISSING)
        hd_warn(job, "%.1f %% of the points are missing.", 100 * missing);
    return HD_OK;
}

static hd_status resolve(hd_job *job, const hd_map *map, hd_config *config, hd_settings *settings)
{
    bool was_auto = config->operators.s_filter == HD_AUTO_INDEX;
    hd_operators_resolve(&config->operators, map);
    if (!was_auto)
        return HD_OK;
    return hd_settings_put(job, settings, "s-filter",
                           hd_length_setting(config->operators.s_filter).text);
}

/* `measured` is the input, or the section through it. */
static hd_status limit_scale(hd_job *job, const hd_map *measured, hd_config *config,
                             hd_result *result)
{
    hd_map *limited = NULL;
    hd_operator_seconds seconds;
    hd_status status = hd_apply_setting_class(job, measured, config, result->settings);
    if (status == HD_OK)
        status = resolve(job, measured, config, result->settings);
    if (status == HD_OK)
        status = hd_scale_limit(job, measured, &config->operators, &limited, &seconds);
    if (status != HD_OK)
        return status;
    if (limited->ny == 1) {
        status = hd_start_profiles(job, measured, limited, config, &result->surface);
    } else {
        hd_surface_start(job, limited, &config->network, &result->surface);
        result->surface.feature_options = config->features;
    }
    hd_map_free(limited);
    result->timings.form = seconds.form;
    result->timings.filter = seconds.filter;
    return status;
}

static hd_status prepare(hd_job *job, const hd_settings *settings, hd_config *config,
                         hd_result *result)
{
    const hd_map *input = result->input;
    result->has_timings = config->timings;
    result->timings.read = input->source.read_seconds;
    hd_notes_add_all(&job->warnings, &input->source.warnings);
    hd_notes_add_all(&job->steps, &input->source.steps);
    hd_map *measured = NULL;
    hd_status status = hd_settings_copy(job, settings, &result->settings);
    if (status == HD_OK)
        status = hd_correct(job, input, config, &result->instrument, &result->corrected);
    if (status == HD_OK)
        status = hd_select(job, result->corrected, &config->texture.section, &config->operators,
                           &measured);
    if (status == HD_OK)
        status = check_missing(job, measured, result);
    if (status == HD_OK)
        status = limit_scale(job, measured, config, result);
    hd_map_free(measured);
    return status;
}

hd_status hd_result_start(hd_job *job, const hd_map *map, const hd_settings *settings,
                          hd_config *config, hd_result **out)
{
    hd_result *result = hd_alloc_zero(1, sizeof *result);
    if (!result)
        return hd_no_memory(job);
    result->input = hd_map_share(map);
    result->input_range = hd_map_range(job, map);
    hd_status status = prepare(job, settings, config, result);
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
    result->warnings = job->warnings;
    job->steps = job->warnings = (hd_notes){0};
    return result->steps.failed || result->warnings.failed ? hd_no_memory(job) : HD_OK;
}

static hd_status evaluate(hd_job *job, const hd_config *config, hd_result *result)
{
    hd_surface *surface = &result->surface;
    double start = hd_seconds();
    hd_status status = hd_evaluate(job, surface, config->parameters, &result->parameters);
    for (size_t i = 0; i < config->features.count && status == HD_OK; i++)
        status = hd_fc_append(job, surface, config->features.strings[i], &result->parameters);
    if (status == HD_OK)
        status = hd_evaluate_limited(job, result);
    for (hd_curve_kind kind = 0; kind < HD_CURVE_KINDS && status == HD_OK; kind++)
        if (config->texture.curves >> kind & 1)
            status = hd_curve_find(job, surface, kind, &result->curves[kind]);
    result->timings.parameters =
        hd_seconds() - start - surface->fill_seconds - surface->segment_seconds;
    return status;
}

hd_status hd_analyze(const hd_map *map, const hd_settings *settings, hd_result **out,
                     hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_result *result = NULL;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    if (!map || !out)
        return hd_fail(&job, HD_EINVAL, "hd_analyze() needs a map and a place for its result");
    if (status == HD_OK)
        status = hd_result_start(&job, map, settings, &config, &result);
    if (status == HD_OK)
        status = evaluate(&job, &config, result);
    if (status == HD_OK)
        status = hd_warn_of_noise(&job, &config, result->instrument, &result->surface);
    if (status == HD_OK)
        status = hd_propagate(&job, &config, result);
    if (status == HD_OK)
        status = hd_judge(&job, &config.verdict, result);
    if (status == HD_OK)
        status = hd_result_finish(&job, result);
    if (status == HD_OK)
        *out = result;
    else
        hd_result_free(result);
    return hd_job_end(&job, hd_blame(&job, status, map->source.file));
}

hd_status hd_result_value(const hd_result *result, const char *name, double *value, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!result || !name || !value)
        return hd_fail(&job, HD_EINVAL, "hd_result_value() needs a result, a name and a place");
    const hd_measurand *found = hd_measurand_find(&result->parameters, name);
    hd_job quiet = hd_job_start(1, NULL);
    hd_term term;
    if (!found && hd_term_parse(&quiet, name, &term) == HD_OK)
        found = hd_measurand_find(&result->parameters, term.key);
    if (!found)
        return hd_fail(&job, HD_EINVAL, "the result has no parameter '%.200s'", name);
    if (found->value.histogram)
        return hd_fail(&job, HD_EUNDEFINED, "%s: a histogram is no single number", found->key);
    if (isnan(found->value.number))
        return hd_fail(&job, HD_EUNDEFINED, "%s: %s", found->key, found->value.reason);
    *value = found->value.number;
    return HD_OK;
}

void hd_result_free(hd_result *result)
{
    if (!result)
        return;
    hd_map_free(result->input);
    hd_instrument_free(result->instrument);
    hd_map_free(result->corrected);
    hd_settings_free(result->settings);
    hd_surface_clear(&result->surface);
    hd_measurands_clear(&result->parameters);
    for (size_t kind = 0; kind < HD_CURVE_KINDS; kind++)
        free(result->curves[kind].rows);
    free(result->judgements.items);
    hd_meta_clear(&result->meta);
    hd_notes_clear(&result->steps);
    hd_notes_clear(&result->warnings);
    free(result);
}
