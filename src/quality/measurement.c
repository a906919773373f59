#include "quality/measurement.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"

/* False for lack of memory. NULL stays NULL. */
static bool copy_text(const char *text, char **copy)
{
    *copy = text ? hd_strdup(text) : NULL;
    return !text || *copy;
}

hd_status hd_measurement_of(hd_job *job, const hd_result *result, hd_measurement *out)
{
    const hd_map *input = result->input, *map = result->surface.map;
    *out = (hd_measurement){
        .nx = input->nx,
        .ny = input->ny,
        .missing = hd_map_points(input) - result->input_range.measured,
        .length = hd_surface_is_profile(&result->surface) ? (double)map->nx * map->dx : 0,
        .range = result->surface.range,
        .judgements = result->judgements};
    hd_judgements *judgements = &out->judgements;
    judgements->items = hd_alloc(judgements->count, sizeof *judgements->items);
    const char *instrument = result->instrument && result->instrument->name
                                 ? result->instrument->name
                                 : input->source.instrument;
    if (!judgements->items || !copy_text(input->source.file, &out->file) ||
        !copy_text(instrument, &out->instrument) || !copy_text(input->source.date, &out->date))
        return hd_no_memory(job);
    for (size_t i = 0; i < judgements->count; i++) {
        judgements->items[i] = result->judgements.items[i];
        judgements->items[i].text = NULL;
    }
    for (size_t d = 0; d < result->doubts.count; d++)
        out->raised[result->doubts.items[d].code] = true;
    hd_status status = HD_OK;
    for (size_t i = 0; i < result->parameters.count && status == HD_OK; i++) {
        const hd_measurand *item = &result->parameters.items[i];
        hd_measurand kept = {.unit = item->unit,
                             .is_direction = item->is_direction,
                             .value.number = item->value.number,
                             .uncertainty = item->uncertainty};
        if (!item->value.histogram)
            status = hd_measurands_add(job, &out->parameters, item->key, kept);
    }
    return status;
}

void hd_measurement_clear(hd_measurement *measurement)
{
    free(measurement->file);
    free(measurement->instrument);
    free(measurement->date);
    hd_map_free(measurement->picture);
    hd_measurands_clear(&measurement->parameters);
    free(measurement->judgements.items);
    *measurement = (hd_measurement){0};
}

double hd_measured_value(const hd_measurement *measurement, const char *key)
{
    for (size_t i = 0; i < measurement->judgements.count; i++)
        if (strcmp(measurement->judgements.items[i].limit.key, key) == 0)
            return measurement->judgements.items[i].value;
    const hd_measurand *item = hd_measurand_find(&measurement->parameters, key);
    return item ? item->value.number : NAN;
}

hd_scatter hd_scatter_of(const hd_measurement *measurements, size_t count,
                         const hd_measurand *parameter)
{
    hd_scatter scatter = {0, NAN, NAN, NAN, NAN};
    double first = NAN, mean = 0, squares = 0; /* by Welford's recurrence */
    for (size_t i = 0; i < count; i++) {
        double value = hd_measured_value(&measurements[i], parameter->key);
        if (isnan(value))
            continue;
        first = scatter.count++ == 0 ? value : first;
        value = parameter->is_direction ? hd_turned_towards(value, first) : value;
        double step = value - mean;
        mean += step / (double)scatter.count;
        squares += step * (value - mean);
        scatter.least = fmin(scatter.least, value);
        scatter.greatest = fmax(scatter.greatest, value);
    }
    scatter.mean = scatter.count > 0 ? mean : NAN;
    scatter.deviation = scatter.count > 1 ? sqrt(squares / (double)(scatter.count - 1)) : NAN;
    return scatter;
}
