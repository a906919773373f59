/* The pipeline: map, scale-limited surface, parameters. */
#include <math.h>

#include "base/memory.h"
#include "inspect/result.h"

/* Above this share of missing points, the numbers describe only part of the surface. */
static const double MANY_MISSING = 0.1;

static void start_notes(hd_job *job, const hd_result *result)
{
    const hd_map *map = result->input;
    hd_notes_add_all(&job->warnings, &map->source.warnings);
    hd_notes_add_all(&job->steps, &map->source.steps);
    double missing = 1 - (double)result->input_range.measured / (double)hd_map_points(map);
    if (missing > MANY_MISSING)
        hd_warn(job, "%.1f %% of the points are missing.", 100 * missing);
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

static hd_status prepare(hd_job *job, const hd_settings *settings, hd_config *config,
                         hd_result *result)
{
    if (result->input_range.measured == 0)
        return hd_fail(job, HD_EUNSUPPORTED, "no point was measured");
    start_notes(job, result);
    hd_map *limited = NULL;
    hd_operator_seconds seconds;
    hd_status status = hd_settings_copy(job, settings, &result->settings);
    if (status == HD_OK)
        status = resolve(job, result->input, config, result->settings);
    if (status == HD_OK)
        status = hd_scale_limit(job, result->input, &config->operators, &limited, &seconds);
    if (status != HD_OK)
        return status;
    hd_surface_start(job, limited, &config->network, &result->surface);
    hd_map_free(limited);
    result->has_timings = config->timings;
    result->timings.read = result->input->source.read_seconds;
    result->timings.form = seconds.form;
    result->timings.filter = seconds.filter;
    return HD_OK;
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
    hd_settings_free(result->settings);
    hd_surface_clear(&result->surface);
    hd_measurands_clear(&result->parameters);
    hd_notes_clear(&result->steps);
    hd_notes_clear(&result->warnings);
    free(result);
}
