#include "pipeline/propagate.h"

#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

#include "base/assert.h"
#include "base/memory.h"
#include "calibration/correct.h"
#include "calibration/sources.h"
#include "pipeline/keys.h"

/* As a share of the value. */
static const double NEGLIGIBLE_SHIFT = 1e-3;

typedef struct {
    const hd_result *result;
    const hd_config *config;
    hd_sources sources;
    size_t trials;
    double *lateral, *height; /* each trial's scale errors, in standard uncertainties */
    double *values;           /* a row of trials for each parameter */
} experiment;

static void scale_point(double *x, double *y, const double factors[3])
{
    *x *= factors[0];
    *y *= factors[1];
}

static void scale_box(hd_rectangle *box, const double factors[3])
{
    scale_point(&box->x0, &box->y0, factors);
    scale_point(&box->x1, &box->y1, factors);
}

/* A place that the user chose stays on the same points, whatever the scale. */
static void scale_places(hd_config *config, const double factors[3])
{
    scale_box(&config->operators.crop, factors);
    for (size_t i = 0; i < config->operators.mask_count; i++)
        scale_box(&config->operators.masks[i].box, factors);
    hd_section *section = &config->texture.section;
    scale_point(&section->from[0], &section->from[1], factors);
    scale_point(&section->to[0], &section->to[1], factors);
    for (size_t i = 0; i < config->network.removal_count; i++)
        scale_point(&config->network.removals[i].x, &config->network.removals[i].y, factors);
}

static hd_status value_of(hd_job *job, hd_surface *surface, const char *key, double *value)
{
    hd_measurands found = {0};
    hd_status status = hd_evaluate_key(job, surface, key, &found);
    if (status == HD_OK) {
        HD_ASSERT(found.count == 1);
        *value = found.items[0].value.number;
    }
    hd_measurands_clear(&found);
    return status;
}

/* What the analysis refuses in a trial stays undefined. False for lack of memory. */
static bool run_trial(const hd_job *outer, const experiment *e, size_t trial)
{
    hd_job job = hd_job_within(outer);
    job.threads = 1;
    job.error = NULL;
    const double *scale = e->sources.scale;
    double factors[3] = {1 + scale[0] * e->lateral[trial], 1 + scale[1] * e->lateral[trial],
                         1 + scale[2] * e->height[trial]};
    hd_config config = *e->config;
    config.calibration.instrument = NULL;
    scale_places(&config, factors);
    hd_noise noise = e->sources.noise;
    noise.sq *= factors[2];
    hd_map *map = NULL;
    hd_result *result = NULL;
    hd_status status = hd_rescale(&job, e->result->corrected, factors, &map);
    if (status == HD_OK && noise.sq > 0)
        status = hd_add_noise(&job, map, &noise, config.calibration.seed, trial);
    if (status == HD_OK)
        status = hd_result_start(&job, map, NULL, e->result->settings, &config, &result);
    const hd_measurands *wanted = &e->result->parameters;
    for (size_t i = 0; i < wanted->count && status != HD_ENOMEM; i++) {
        double *value = &e->values[i * e->trials + trial];
        *value = NAN;
        if (result && !isnan(wanted->items[i].value.number))
            status = value_of(&job, &result->surface, wanted->items[i].key, value);
    }
    hd_result_free(result);
    hd_map_free(map);
    return hd_job_end(&job, status) != HD_ENOMEM;
}

static hd_status run_trials(hd_job *job, const experiment *e)
{
    size_t seed = e->config->calibration.seed;
    hd_status status = hd_begin_stage(job, "uncertainty", 1);
    if (status == HD_OK)
        status = hd_draw_deviates(job, seed, 0, e->lateral, e->trials);
    if (status == HD_OK)
        status = hd_draw_deviates(job, seed, 1, e->height, e->trials);
    if (status != HD_OK)
        return status;
    atomic_bool failed = false;
#pragma omp parallel for schedule(dynamic) num_threads(hd_team_for(job, e->trials))
    for (size_t trial = 0; trial < e->trials; trial++) {
        hd_advance(job, (double)(1 + trial) / (double)(1 + e->trials));
        if (!atomic_load(&failed) && !hd_is_cancelled(job) && !run_trial(job, e, trial))
            atomic_store(&failed, true);
    }
    return atomic_load(&failed) ? hd_no_memory(job) : hd_checkpoint(job);
}

static hd_uncertainty none(size_t trials, size_t undefined, const char *reason)
{
    return (hd_uncertainty){trials, undefined, NAN, NAN, NAN, NAN, reason};
}

hd_uncertainty hd_summarise_trials(double value, double *trials, size_t count, bool noisy)
{
    if (isnan(value))
        return none(count, count, "the parameter has no single value");
    size_t n = 0;
    for (size_t i = 0; i < count; i++)
        if (!isnan(trials[i]))
            trials[n++] = trials[i] - value;
    bool over_5_percent_undefined = 20 * (count - n) > count;
    if (over_5_percent_undefined)
        return none(count, count - n, "the parameter is undefined in more than 5 % of the trials");
    gsl_sort(trials, 1, n);
    double mean = gsl_stats_mean(trials, 1, n);
    double low = gsl_stats_quantile_from_sorted_data(trials, 1, n, 0.025) - mean;
    double high = gsl_stats_quantile_from_sorted_data(trials, 1, n, 0.975) - mean;
    return (hd_uncertainty){.trials = count,
                            .undefined = count - n,
                            .standard = gsl_stats_sd_m(trials, 1, n, mean),
                            .low = value + fmin(low, 0),
                            .high = value + fmax(high, 0),
                            .shift = noisy ? mean : 0};
}

static void summarise(hd_job *job, const experiment *e, hd_measurand *item, double *trials)
{
    double value = item->value.number;
    /* For a direction, 179° is next to 0°. */
    for (size_t i = 0; item->is_direction && i < e->trials; i++)
        trials[i] = value + remainder(trials[i] - value, 180);
    hd_uncertainty u = hd_summarise_trials(value, trials, e->trials, e->sources.noise.sq > 0);
    item->uncertainty = u;
    if (u.undefined > 0 && !isnan(value))
        hd_doubt_bears_on(
            &job->doubts,
            hd_warn(job, HD_DOUBT_UNDEFINED_TRIALS, "%s is undefined in %zu of %zu trials, so %s.",
                    item->key, u.undefined, u.trials,
                    u.reason ? "it has no uncertainty" : "its uncertainty is that of the rest"),
            item->key);
}

/* A guard band of two standard uncertainties does not cover such a bias. */
static hd_status warn_of_shifts(hd_job *job, const hd_measurands *parameters)
{
    hd_text keys = {0};
    for (size_t i = 0; i < parameters->count; i++) {
        const hd_measurand *item = &parameters->items[i];
        double shift = fabs(item->uncertainty.shift);
        bool is_negligible = shift <= NEGLIGIBLE_SHIFT * fabs(item->value.number);
        if (shift > 2 * item->uncertainty.standard && !is_negligible)
            hd_text_format(&keys, "%s%s", keys.size ? ", " : "", item->key);
    }
    if (keys.data)
        hd_warn(job, HD_DOUBT_NOISE_BIAS,
                "Added noise shifts %s by more than twice the standard uncertainty. The "
                "measurement's own noise may have biased the value as much, which the interval "
                "does not cover.",
                keys.data);
    free(keys.data);
    return keys.failed ? hd_no_memory(job) : HD_OK;
}

static void record(hd_job *job, const experiment *e)
{
    const hd_sources *s = &e->sources;
    char correlation[96] = "white";
    if (s->noise.correlation_x != 0 || s->noise.correlation_y != 0)
        hd_format(correlation, sizeof correlation, "neighbours correlated by %.2f in x, %.2f in y",
                  s->noise.correlation_x, s->noise.correlation_y);
    hd_record(job,
              "Uncertainty: %zu Monte Carlo trials, seed %zu; noise of Sq %s (%s); scales "
              "uncertain by %.3g %% in x, %.3g %% in y and %.3g %% in z",
              e->trials, e->config->calibration.seed, hd_length_shown(s->noise.sq).text,
              correlation, 100 * s->scale[0], 100 * s->scale[1], 100 * s->scale[2]);
    if (s->noise.sq == 0)
        hd_warn(job, HD_DOUBT_UNCERTAINTY_INCOMPLETE,
                "The uncertainties leave out noise; see --noise-sq.");
    if (s->scale[2] == 0)
        hd_warn(job, HD_DOUBT_UNCERTAINTY_INCOMPLETE,
                "The uncertainties leave out the height scale; see --height-uncertainty.");
    if (s->scale[0] == 0 && s->scale[1] == 0)
        hd_warn(job, HD_DOUBT_UNCERTAINTY_INCOMPLETE,
                "The uncertainties leave out the lateral scale; see --lateral-uncertainty.");
}

hd_status hd_propagate(hd_job *job, const hd_config *config, hd_result *result)
{
    if (!config->calibration.uncertainty)
        return HD_OK;
    experiment e = {.result = result,
                    .config = config,
                    .sources = hd_sources_of(&config->calibration, result->instrument),
                    .trials = config->calibration.trials};
    if (e.sources.noise.sq + e.sources.scale[0] + e.sources.scale[1] + e.sources.scale[2] == 0)
        return hd_fail(job, HD_EINVAL,
                       "--uncertainty has nothing to propagate; give --instrument a file with a "
                       "noise or scale calibration, or state --noise-sq, --height-uncertainty or "
                       "--lateral-uncertainty");
    hd_measurands *parameters = &result->parameters;
    /* One block: a row for each of the two scales, then those of the parameters. */
    e.lateral = hd_alloc(parameters->count + 2, e.trials * sizeof *e.values);
    if (!e.lateral)
        return hd_no_memory(job);
    e.height = e.lateral + e.trials;
    e.values = e.height + e.trials;
    record(job, &e);
    hd_status status = run_trials(job, &e);
    for (size_t i = 0; i < parameters->count && status == HD_OK; i++)
        summarise(job, &e, &parameters->items[i], e.values + i * e.trials);
    free(e.lateral);
    return status == HD_OK ? warn_of_shifts(job, parameters) : status;
}
