#include "pipeline/keys.h"

#include "texture/feature/evaluate.h"

hd_status hd_evaluate_key(hd_job *job, hd_surface *surface, const char *key, hd_measurands *results)
{
    if (hd_measurand_find(results, key))
        return HD_OK;
    if (hd_is_feature_string(key))
        return hd_fc_append(job, surface, key, results);
    hd_term term;
    hd_status status = hd_term_parse(job, key, &term);
    return status == HD_OK ? hd_term_evaluate(job, surface, &term, results) : status;
}

hd_status hd_find_as_typed(hd_job *job, const hd_measurands *results, const char *name,
                           const hd_measurand **found)
{
    *found = hd_measurand_find(results, name);
    for (size_t i = 0; !*found && i < results->count; i++)
        if (hd_same_word(results->items[i].key, name))
            *found = &results->items[i];
    if (*found)
        return HD_OK;
    hd_job quiet = hd_job_start(1, NULL);
    hd_term term;
    hd_status parsed = hd_job_end(&quiet, hd_term_parse(&quiet, name, &term));
    if (parsed == HD_OK)
        *found = hd_measurand_find(results, term.key);
    return parsed == HD_ENOMEM ? hd_no_memory(job) : HD_OK;
}
