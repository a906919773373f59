#include "texture/spread.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"

hd_status hd_end_profile_job(hd_job *job, hd_job *own, hd_status status)
{
    for (size_t d = 0; d < own->doubts.count; d++) {
        const hd_raised_doubt *doubt = &own->doubts.items[d];
        hd_raised_doubt *known = hd_doubts_find(&job->doubts, doubt->code);
        if (!known) {
            hd_doubts_append(&job->doubts, doubt);
            continue;
        }
        known->blocks |= doubt->blocks;
        for (size_t i = 0; i < doubt->parameters.count; i++)
            hd_doubt_bears_on(&job->doubts, known, doubt->parameters.items[i]);
    }
    job->doubts.sentences.failed |= own->doubts.sentences.failed;
    return hd_job_end(own, status);
}

/* Returns the mean. */
static double summarise(hd_spread *spread)
{
    double count = 0, mean = 0, squares = 0;
    spread->least = spread->greatest = NAN;
    for (size_t k = 0; k < spread->count; k++) {
        double value = spread->values[k], step = value - mean;
        if (isnan(value))
            continue;
        mean += step / ++count;
        squares += step * (value - mean);
        spread->least = fmin(spread->least, value);
        spread->greatest = fmax(spread->greatest, value);
    }
    spread->undefined = spread->count - (size_t)count;
    spread->deviation = count > 1 ? sqrt(squares / (count - 1)) : NAN;
    return count > 0 ? mean : NAN;
}

/* `value` is the middle profile's. It takes the reason of the first profile without a value. */
static hd_status add_others(hd_job *job, hd_surface *middle, hd_evaluator *evaluate,
                            const void *what, hd_value *value)
{
    hd_spread *spread = &value->spread;
    hd_status status = HD_OK;
    for (size_t k = 0; k <= middle->other_count && status == HD_OK; k++) {
        hd_value one = {.number = value->number, .arguments = value->arguments};
        if (k != middle->rank) {
            hd_job own = hd_job_within(job);
            own.subject = job->subject;
            one.number = NAN;
            status = hd_end_profile_job(
                job, &own, evaluate(&own, hd_surface_profile_at(middle, k), what, &one));
            free(one.histogram);
            for (size_t i = 0; i < one.leeway_count; i++)
                hd_add_leeway(value, one.leeways[i]);
        }
        spread->values[spread->count++] = isfinite(one.number) ? one.number + 0.0 : NAN;
        if (!value->reason[0] && isnan(one.number))
            memcpy(value->reason, one.reason, sizeof one.reason);
    }
    return status;
}

hd_status hd_evaluate_on_each(hd_job *job, hd_surface *surface, hd_evaluator *evaluate,
                              const void *what, hd_value *value)
{
    hd_status status = evaluate(job, surface, what, value);
    if (status != HD_OK || !surface->others || value->histogram)
        return status;
    status = add_others(job, surface, evaluate, what, value);
    if (status != HD_OK)
        return status;
    hd_spread *spread = &value->spread;
    value->number = summarise(spread);
    if (spread->undefined == spread->count) {
        spread->count = 0;
    } else if (spread->undefined > 0) {
        char cause[sizeof value->reason];
        memcpy(cause, value->reason, sizeof cause);
        hd_format(value->reason, sizeof value->reason, "no value on %zu of %zu profiles: %.160s",
                  spread->undefined, spread->count, cause);
    }
    return HD_OK;
}
