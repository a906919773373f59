#include "texture/feature/sample.h"

#include <math.h>

#include "base/heap.h"
#include "base/memory.h"

hd_status hd_sample_start(hd_job *job, const hd_fc *fc, size_t most, hd_sample *sample)
{
    bool ranked = fc->significance == HD_FC_FOREMOST;
    sample->values = hd_alloc(most, sizeof(double));
    sample->ranks = ranked ? hd_alloc(most, sizeof(double)) : NULL;
    return sample->values && (sample->ranks || !ranked) ? HD_OK : hd_no_memory(job);
}

void hd_sample_clear(hd_sample *sample)
{
    free(sample->values);
    free(sample->ranks);
    *sample = (hd_sample){0};
}

hd_status hd_fc_level(hd_job *job, hd_surface *surface, const hd_fc *fc, double *height)
{
    *height = fc->level.value;
    bool needed = fc->significance == HD_FC_OPEN || fc->significance == HD_FC_CLOSED;
    if (!needed || fc->level.kind != HD_FC_PERCENT)
        return HD_OK;
    hd_status status = hd_surface_sort(job, surface);
    if (status == HD_OK)
        *height = hd_material_height(&surface->material, fc->level.value);
    return status;
}

/* Keeps the `wanted` of greatest rank, greatest first; of equal ones, the earlier. */
static bool keep_foremost(hd_sample *sample, size_t wanted)
{
    hd_heap best = {0};
    for (size_t i = 0; i < sample->count; i++) {
        double rank = isnan(sample->ranks[i]) ? -INFINITY : sample->ranks[i];
        if (best.count > 0 && best.count == wanted && rank > best.items[0].key)
            hd_heap_pop(&best);
        hd_heap_item item = {.key = rank, .tie = -(double)i, .id = (uint32_t)i};
        if (best.count < wanted && !hd_heap_push(&best, item)) {
            hd_heap_clear(&best);
            return false;
        }
    }
    double *kept = sample->ranks;
    sample->count = best.count;
    for (size_t i = best.count; i-- > 0;)
        kept[i] = sample->values[hd_heap_pop(&best).id];
    sample->ranks = sample->values;
    sample->values = kept;
    hd_heap_clear(&best);
    return true;
}

static double sum_of(const hd_sample *sample)
{
    double sum = 0;
    for (size_t i = 0; i < sample->count; i++)
        sum += sample->values[i];
    return sum;
}

static double squares_about(const hd_sample *sample, double centre)
{
    double sum = 0;
    for (size_t i = 0; i < sample->count; i++)
        sum += (sample->values[i] - centre) * (sample->values[i] - centre);
    return sum;
}

static double extreme_of(const hd_sample *sample, double sign)
{
    double most = -INFINITY;
    for (size_t i = 0; i < sample->count; i++)
        most = fmax(most, sign * sample->values[i]);
    return sign * most;
}

static double number_of(const hd_fc *fc, const hd_sample *sample)
{
    double n = (double)sample->count, above = 0;
    switch (fc->statistic) {
    case HD_FC_MAX:
        return extreme_of(sample, 1);
    case HD_FC_MIN:
        return extreme_of(sample, -1);
    case HD_FC_SUM:
        return sum_of(sample);
    case HD_FC_DENSITY:
        return sum_of(sample) / sample->extent;
    case HD_FC_RMS:
        return sqrt(squares_about(sample, 0) / n);
    case HD_FC_DEVIATION:
        return sqrt(squares_about(sample, sum_of(sample) / n) / (n - 1));
    case HD_FC_SHARE:
        for (size_t i = 0; i < sample->count; i++)
            above += sample->values[i] > fc->argument.value;
        return 100 * above / n;
    default:
        return sum_of(sample) / n;
    }
}

/* Equal bins from the least value to the greatest; by default as many as Sturges' rule gives. */
static hd_status make_histogram(hd_job *job, const hd_fc *fc, const hd_sample *sample,
                                hd_value *value)
{
    double least = extreme_of(sample, -1), most = extreme_of(sample, 1);
    if (!isfinite(most - least))
        return HD_OK;
    hd_histogram *histogram = hd_alloc_zero(1, sizeof *histogram);
    if (!histogram)
        return hd_no_memory(job);
    size_t bins = least == most ? 1
                  : fc->argument.kind == HD_FC_ABSENT
                      ? 1 + (size_t)ceil(log2((double)sample->count))
                      : (size_t)fc->argument.value;
    histogram->bins = bins;
    for (size_t k = 0; k < bins; k++)
        histogram->edges[k] = least + (most - least) * (double)k / (double)bins;
    histogram->edges[bins] = most;
    for (size_t i = 0; i < sample->count; i++) {
        size_t k = 0;
        while (k + 1 < bins && sample->values[i] >= histogram->edges[k + 1])
            k++;
        histogram->counts[k]++;
    }
    value->histogram = histogram;
    return HD_OK;
}

/* Returns how many lacked the attribute. */
static size_t drop_lacking(hd_sample *sample)
{
    size_t before = sample->count;
    sample->count = 0;
    for (size_t i = 0; i < before; i++)
        if (!isnan(sample->values[i]))
            sample->values[sample->count++] = sample->values[i];
    return before - sample->count;
}

static void warn_of_few(hd_job *job, const hd_fc *fc, const char *name, size_t count)
{
    const char *noun = hd_fc_noun(fc->type % 2 ? HD_FC_PEAK : HD_FC_PIT);
    if (fc->level.value == 5 && fc->statistic == HD_FC_MEAN)
        hd_warn(job, HD_DOUBT_FEW_FEATURES, "%s averages only %zu of five %ss.", name, count, noun);
    else
        hd_warn(job, HD_DOUBT_FEW_FEATURES, "%s takes only %zu of %.0f %ss.", name, count,
                fc->level.value, noun);
}

hd_status hd_sample_summarise(hd_job *job, const hd_fc *fc, const char *name, hd_sample *sample,
                              hd_value *value)
{
    value->number = NAN;
    if (sample->ranks && !keep_foremost(sample, (size_t)fc->level.value))
        return hd_no_memory(job);
    if (sample->ranks && sample->count > 0 && (double)sample->count < fc->level.value)
        warn_of_few(job, fc, name, sample->count);

    const char *noun = hd_fc_noun(fc->type);
    const char *motif = hd_fc_noun(fc->type % 2 ? HD_FC_HILL : HD_FC_DALE);
    size_t lacking = drop_lacking(sample);
    if (sample->count == 0 && lacking > 0 && fc->attribute == HD_FC_CURVATURE)
        return hd_undefined(value, "every %s lies on the border, where curvature is unknown", noun);
    if (sample->count == 0 && lacking > 0)
        return hd_undefined(value, "no %s that counts has a pass to another", motif);
    if (lacking > 0 && fc->attribute != HD_FC_CURVATURE)
        hd_warn_on(job, HD_DOUBT_ISLANDS, HD_ON_SUBJECT,
                   "Local heights and volumes leave out %zu %ss that missing points cut off "
                   "from all others.",
                   lacking, motif);
    if (sample->count == 0 && fc->statistic != HD_FC_SUM && fc->statistic != HD_FC_DENSITY)
        return hd_undefined(value, "%s", sample->none);
    if (sample->count == 1 && fc->statistic == HD_FC_DEVIATION)
        return hd_undefined(value, "a standard deviation needs more than one %s", noun);
    if (fc->statistic == HD_FC_HISTOGRAM)
        return make_histogram(job, fc, sample, value);
    value->number = number_of(fc, sample);
    return HD_OK;
}
