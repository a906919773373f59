/* The public functions that make, read and write a result. */
#include <math.h>

#include "export/result.h"
#include "pipeline/keys.h"
#include "pipeline/result.h"

static hd_status analyze(const hd_map *map, const hd_result *earlier, const hd_settings *settings,
                         hd_result **out, hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    if (!map || !out)
        return hd_fail(&job, HD_EINVAL, "an analysis needs a map and a place for its result");
    if (status == HD_OK)
        status = hd_settings_watch(settings, &job, "form");
    status = status == HD_OK ? hd_result_make(&job, map, earlier, settings, &config, out)
                             : hd_blame(&job, status, map->source.file);
    return hd_job_end(&job, status);
}

hd_status hd_analyze(const hd_map *map, const hd_settings *settings, hd_result **out,
                     hd_error *error)
{
    return analyze(map, NULL, settings, out, error);
}

hd_status hd_reanalyze(const hd_result *earlier, const hd_settings *settings, hd_result **out,
                       hd_error *error)
{
    return analyze(earlier ? earlier->input : NULL, earlier, settings, out, error);
}

hd_status hd_result_value(const hd_result *result, const char *name, double *value, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!result || !name || !value)
        return hd_fail(&job, HD_EINVAL, "hd_result_value() needs a result, a name and a place");
    const hd_measurand *found;
    hd_status status = hd_find_as_typed(&job, &result->parameters, name, &found);
    if (status != HD_OK)
        return status;
    if (!found)
        return hd_fail(
            &job, HD_EINVAL,
            "the result has no parameter '%.200s'; the setting \"parameters\" asks for one", name);
    if (found->value.histogram)
        return hd_fail(&job, HD_EUNDEFINED, "%s: a histogram is no single number", found->key);
    if (isnan(found->value.number))
        return hd_fail(&job, HD_EUNDEFINED, "%s: %s", found->key, found->value.reason);
    *value = found->value.number;
    return HD_OK;
}

const char *hd_result_warning(const hd_result *result, size_t index)
{
    return result && index < result->doubts.sentences.count ? result->doubts.sentences.items[index]
                                                            : NULL;
}

int hd_result_doubt(const hd_result *result, size_t index, hd_doubt *doubt)
{
    if (!result || !doubt || index >= result->doubts.count)
        return 0;
    const hd_raised_doubt *raised = &result->doubts.items[index];
    *doubt = (hd_doubt){.code = hd_doubt_kinds[raised->code].name,
                        .text = raised->text,
                        .remedy = hd_doubt_remedy(raised),
                        .parameters = (const char *const *)raised->parameters.items,
                        .parameter_count = raised->parameters.count,
                        .blocks = raised->blocks};
    return 1;
}

const hd_map *hd_result_surface(const hd_result *result)
{
    return result ? result->surface.map : NULL;
}

hd_verdict hd_result_verdict(const hd_result *result)
{
    return result ? result->judgements.verdict : HD_VERDICT_NONE;
}

hd_status hd_result_to_json(const hd_result *result, char **json, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!result || !json)
        return hd_fail(&job, HD_EINVAL, "hd_result_to_json() needs a result and a place");
    return hd_json_text(&job, hd_result_json(result), json);
}

hd_status hd_result_write(const hd_result *result, const char *format, const char *path,
                          hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!result || !format || !path)
        return hd_fail(&job, HD_EINVAL, "hd_result_write() needs a result, a format and a path");
    return hd_job_end(&job, hd_export_result(&job, result, format, path));
}
