#include "texture/parameters.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"

static const hd_parameter_family *const families[] = {
    &hd_height_parameters,
    &hd_spatial_parameters,
    &hd_hybrid_parameters,
    &hd_material_parameters,
    &hd_feature_parameters,
    &hd_imperfection_parameters,
    &hd_step_parameters,
    &hd_profile_height_parameters,
    &hd_profile_section_parameters,
    &hd_profile_element_parameters,
    &hd_profile_spatial_parameters,
    &hd_profile_hybrid_parameters,
    &hd_profile_material_parameters,
    &hd_profile_feature_parameters,
};

hd_status hd_undefined(hd_value *value, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    hd_vformat(value->reason, sizeof value->reason, format, arguments);
    va_end(arguments);
    value->number = NAN;
    return HD_OK;
}

void hd_add_leeway(hd_value *value, hd_leeway leeway)
{
    for (size_t k = 0; k < value->leeway_count; k++) {
        double *factors = value->leeways[k].factors;
        if (value->leeways[k].code == leeway.code) {
            factors[0] = fmin(factors[0], leeway.factors[0]);
            factors[1] = fmax(factors[1], leeway.factors[1]);
            return;
        }
    }
    if (value->leeway_count < HD_MAX_LEEWAYS)
        value->leeways[value->leeway_count++] = leeway;
}

const hd_parameter *hd_parameter_at(size_t index, const hd_parameter_family **family)
{
    for (size_t f = 0; f < HD_COUNT(families); index -= families[f++]->count) {
        if (index < families[f]->count) {
            if (family)
                *family = families[f];
            return &families[f]->rows[index];
        }
    }
    return NULL;
}

const hd_measurand *hd_measurand_find(const hd_measurands *results, const char *key)
{
    for (size_t i = 0; i < results->count; i++)
        if (strcmp(results->items[i].key, key) == 0)
            return &results->items[i];
    return NULL;
}

hd_status hd_measurands_add(hd_job *job, hd_measurands *results, const char *key, hd_measurand item)
{
    if (hd_measurand_find(results, key)) {
        free(item.value.histogram);
        return HD_OK;
    }
    if (!isfinite(item.value.number) && !item.value.reason[0] && !item.value.histogram)
        hd_undefined(&item.value, "beyond the range of numbers; check the file's units");
    item.value.number += 0.0; /* no negative zero */
    if (!hd_reserve(&results->items, &results->capacity, results->count + 1, sizeof item) ||
        !(item.key = hd_strdup(key))) {
        free(item.value.histogram);
        return hd_no_memory(job);
    }
    results->items[results->count++] = item;
    return HD_OK;
}

void hd_measurands_clear(hd_measurands *results)
{
    for (size_t i = 0; i < results->count; i++) {
        free(results->items[i].key);
        free(results->items[i].value.histogram);
    }
    free(results->items);
    *results = (hd_measurands){0};
}
