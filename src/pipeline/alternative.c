#include "pipeline/alternative.h"

#include <math.h>

#include "pipeline/keys.h"
#include "pipeline/missing.h"

/* A local fault shows in the range of heights, so only the profile with the greatest is searched.
 */
static hd_status search_roughest(hd_job *job, const hd_result *result, hd_scene scene,
                                 hd_suspicions *list)
{
    const hd_surface *middle = &result->surface;
    size_t roughest = middle->rank;
    for (size_t k = 0; k <= middle->other_count; k++) {
        const hd_surface *profile = hd_surface_profile_at(middle, k);
        if (hd_surface_sz(profile) > hd_surface_sz(scene.surface)) {
            scene.surface = profile;
            roughest = k;
        }
    }
    scene.measured = result->parallel->measured[roughest];
    return roughest == middle->rank ? HD_OK : hd_search_profile(job, &scene, roughest + 1, list);
}

hd_status hd_search_result(hd_job *job, const hd_result *result, const hd_config *config,
                           unsigned asked, unsigned limited, hd_suspicions *list)
{
    hd_scene scene = {.input = result->input,
                      .input_range = result->input_range,
                      .corrected = result->corrected,
                      .measured = result->measured,
                      .surface = &result->surface,
                      .window = hd_evaluated_window(result, config),
                      .config = config,
                      .asked = asked,
                      .limited = limited};
    scene.automatic_s_filter =
        result->parallel ? result->parallel->s_filter
                         : hd_automatic_s_filter(fmax(scene.measured->dx, scene.measured->dy));
    hd_status status = hd_search(job, &scene, list);
    return status == HD_OK && result->parallel ? search_roughest(job, result, scene, list) : status;
}

/* That an alternative is refused is no failure of the analysis. */
static hd_status end_attempt(hd_job *job, hd_job *attempt, hd_status status)
{
    hd_job_end(attempt, status);
    return status == HD_ENOMEM ? hd_no_memory(job) : hd_checkpoint(job);
}

static hd_job start_attempt(const hd_job *job, const hd_result *result, hd_value_reading *values)
{
    for (size_t i = 0; i < result->parameters.count; i++)
        values[i] = (hd_value_reading){.value = NAN};
    hd_job attempt = hd_job_within(job);
    attempt.error = NULL;
    return attempt;
}

static hd_status evaluate_wanted(hd_job *job, hd_surface *surface, const hd_measurands *keys,
                                 const bool *wanted, hd_value_reading *values)
{
    hd_status status = HD_OK;
    for (size_t i = 0; i < keys->count && status != HD_ENOMEM; i++) {
        hd_measurands found = {0};
        if (wanted[i])
            status = hd_evaluate_key(job, surface, keys->items[i].key, &found);
        if (found.count > 0)
            values[i] = hd_reading_of(&found.items[0].value);
        hd_measurands_clear(&found);
    }
    return status;
}

/* *input gets the gaps of `more` too. */
static hd_status add_gaps(hd_job *job, const hd_map *more, hd_map **input)
{
    if (!*input)
        return hd_map_copy(job, more, input);
    for (size_t i = 0; i < hd_map_points(more); i++)
        if (isnan(more->z[i]))
            (*input)->z[i] = NAN;
    return HD_OK;
}

hd_status hd_try_alternatives(hd_job *job, const hd_result *result,
                              const hd_suspicion *const *suspicions, size_t count,
                              const bool *wanted, hd_value_reading *values,
                              hd_suspicions *remaining)
{
    hd_job attempt = start_attempt(job, result, values);
    hd_settings *settings = NULL;
    hd_map *input = NULL;
    hd_status status = hd_settings_copy(&attempt, result->settings, &settings);
    for (size_t k = 0; k < count && status == HD_OK; k++) {
        if (suspicions[k]->setting)
            status =
                hd_settings_put(&attempt, settings, suspicions[k]->setting, suspicions[k]->value);
        else if (suspicions[k]->input)
            status = add_gaps(&attempt, suspicions[k]->input, &input);
    }
    hd_config config;
    hd_result *other = NULL;
    if (status == HD_OK)
        status = hd_settings_parse(&attempt, settings, &config);
    if (status == HD_OK)
        status = hd_result_start(&attempt, input ? input : result->input, input ? NULL : result,
                                 settings, &config, &other);
    if (status == HD_OK)
        status = evaluate_wanted(&attempt, &other->surface, &result->parameters, wanted, values);
    unsigned topics = 0;
    for (size_t i = 0; i < result->parameters.count; i++)
        topics |= wanted[i] ? result->parameters.items[i].value.topics : 0;
    if (status == HD_OK && remaining)
        status = hd_search_result(&attempt, other, &config, topics, topics, remaining);
    hd_result_free(other);
    hd_map_free(input);
    hd_settings_free(settings);
    return end_attempt(job, &attempt, status);
}

hd_status hd_try_border(hd_job *job, hd_result *result, hd_border border, const bool *wanted,
                        hd_value_reading *values)
{
    hd_surface *surface = &result->surface;
    hd_border own = surface->network.border;
    if (!hd_borders_share_motifs(own, border)) {
        hd_suspicion other = {0};
        hd_propose(&other, "border", hd_border_names[border]);
        return hd_try_alternatives(job, result, (const hd_suspicion *[]){&other}, 1, wanted, values,
                                   NULL);
    }
    hd_job attempt = start_attempt(job, result, values);
    surface->network.border = border;
    hd_status status = evaluate_wanted(&attempt, surface, &result->parameters, wanted, values);
    surface->network.border = own;
    return end_attempt(job, &attempt, status);
}
