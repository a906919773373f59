#include "texture/parameters.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "texture/feature/evaluate.h"
#include "texture/profile.h"

static const hd_parameter_family *const families[] = {&hd_height_parameters, &hd_feature_parameters,
                                                      &hd_profile_feature_parameters};

hd_status hd_undefined(hd_value *value, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    hd_vformat(value->reason, sizeof value->reason, format, arguments);
    va_end(arguments);
    value->number = NAN;
    return HD_OK;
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
        if (hd_same_word(results->items[i].key, key))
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

static hd_status append(hd_job *job, hd_surface *surface, const hd_parameter_family *family,
                        const hd_parameter *parameter, hd_measurands *results)
{
    if (hd_measurand_find(results, parameter->name))
        return HD_OK;
    hd_measurand item = {.family = family->title,
                         .definition = parameter->definition,
                         .unit = parameter->unit,
                         .value.number = NAN};
    surface = hd_surface_called(job, surface, parameter->name[0], &item.value);
    hd_status status = surface ? parameter->evaluate(job, surface, parameter, &item.value) : HD_OK;
    return status == HD_OK ? hd_measurands_add(job, results, parameter->name, item) : status;
}

static hd_status evaluate_word(hd_job *job, hd_surface *surface, const char *word,
                               hd_measurands *results)
{
    const hd_parameter_family *family;
    const hd_parameter *row;
    const char *nearest = "default";
    bool known = false;
    for (size_t i = 0; (row = hd_parameter_at(i, &family)); i++) {
        if (hd_word_distance(word, row->name) < hd_word_distance(word, nearest))
            nearest = row->name;
        if (!hd_same_word(word, row->name) && !hd_same_word(word, "all") &&
            !(hd_same_word(word, "default") && row->by_default))
            continue;
        known = true;
        hd_status status = surface ? append(job, surface, family, row, results) : HD_OK;
        if (status != HD_OK)
            return status;
    }
    if (!known)
        return hd_fail(job, HD_EINVAL, "no parameter is called '%s'; the nearest is %s", word,
                       nearest);
    return HD_OK;
}

hd_status hd_evaluate(hd_job *job, hd_surface *surface, const char *list, hd_measurands *results)
{
    for (;; list++) {
        size_t length = strcspn(list, ",");
        char *word = hd_clean_text(list, length);
        hd_status status = word ? evaluate_word(job, surface, word, results) : hd_no_memory(job);
        free(word);
        list += length;
        if (status != HD_OK || !*list)
            return status;
    }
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
