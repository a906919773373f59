#include "pipeline/propagate.h"

#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

#include "base/assert.h"
#include "base/memory.h"
#include "calibration/correct.h"
#include "calibration/draw.h"
#include "pipeline/bias.h"
#include "pipeline/keys.h"

/* As a share of the value. */
static const double NEGLIGIBLE_SHIFT = 1e-3;

/* A smaller spread is rounding: no source acts on the parameter. The first is a share of the value;
   the second is for a pure number that may be zero, such as the skewness of a sine. */
static const double ROUNDING = 1e-8, ROUNDING_AT_ZERO = 1e-12;

typedef struct {
    const hd_result *result;
    const hd_config *config;
    hd_sources sources;
    hd_noise_maker maker;
    size_t trials, runs;      /* the runs are the trials, and then the probes */
    double *lateral, *height; /* each trial's scale errors, in standard uncertainties */
    double *values;           /* a row of runs for each parameter, and then for each witness */
    double *extremes; /* two rows for each parameter: the least and greatest of parallel profiles */
} experiment;

enum { HEIGHTS, SLOPES, WITNESSES };

static const char *witness_key(const experiment *e, size_t witness)
{
    static const char *const keys[2][WITNESSES] = {{"Sq", "Sdq"}, {"Rq", "Rdq"}};
    return keys[hd_surface_is_profile(&e->result->surface)][witness];
}

static hd_probes probes_of(const experiment *e, size_t row)
{
    return (hd_probes){e->values + row * e->runs + e->trials, e->runs - e->trials};
}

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

static void scale_masks(hd_mask *masks, size_t count, const double factors[3])
{
    for (size_t i = 0; i < count; i++) {
        scale_box(&masks[i].box, factors);
        masks[i].level *= masks[i].is_ratio ? 1 : factors[2];
    }
}

/* A place that the user chose stays on the same points, whatever the scale. */
static void scale_places(hd_config *config, const double factors[3])
{
    scale_box(&config->operators.crop, factors);
    scale_masks(config->operators.masks, config->operators.mask_count, factors);
    scale_masks(config->operators.form_masks, config->operators.form_mask_count, factors);
    hd_section *section = &config->texture.section;
    scale_point(&section->from[0], &section->from[1], factors);
    scale_point(&section->to[0], &section->to[1], factors);
    for (size_t i = 0; i < config->network.removal_count; i++)
        scale_point(&config->network.removals[i].x, &config->network.removals[i].y, factors);
}

/* `extremes` is NULL, or the place in the first of two rows of `runs`. */
static hd_status values_of(hd_job *job, hd_surface *surface, const char *key, double *value,
                           double *extremes, size_t runs)
{
    hd_measurands found = {0};
    hd_status status = hd_evaluate_key(job, surface, key, &found);
    if (status == HD_OK) {
        HD_ASSERT(found.count == 1);
        const hd_value *own = &found.items[0].value;
        *value = own->number;
        if (extremes && own->spread.count > 0) {
            extremes[0] = own->spread.least;
            extremes[runs] = own->spread.greatest;
        }
    }
    hd_measurands_clear(&found);
    return status;
}

static hd_status value_of(hd_job *job, hd_surface *surface, const char *key, double *value)
{
    return values_of(job, surface, key, value, NULL, 0);
}

/* What a run does to the measurement. */
typedef struct {
    double factors[3], noise_gain;
    size_t noise_field;
} disturbance;

/* Probes have stronger noise than trials, and true scales. Each field of noise is added with both
   signs, which cancels most of its chance effect. */
static disturbance disturbance_of(const experiment *e, size_t run)
{
    if (run >= e->trials) {
        size_t probe = run - e->trials;
        double gain = sqrt(HD_PROBE_VARIANCE);
        return (disturbance){{1, 1, 1}, probe % 2 ? -gain : gain, e->trials + probe / 2};
    }
    const double *scale = e->sources.scale;
    double height = 1 + scale[2] * e->height[run];
    return (disturbance){
        {1 + scale[0] * e->lateral[run], 1 + scale[1] * e->lateral[run], height}, height, run};
}

/* What the analysis refuses in a run stays undefined. False for lack of memory. */
static bool run_once(const hd_job *outer, const experiment *e, size_t run)
{
    hd_job job = hd_job_within(outer);
    job.threads = 1;
    job.error = NULL;
    disturbance d = disturbance_of(e, run);
    hd_config config = *e->config;
    config.calibration.instrument = NULL;
    config.input.missing.is_given = false;
    scale_places(&config, d.factors);
    config.texture.section.laid = e->result->parallel ? &e->result->parallel->lines : NULL;
    hd_map *map = NULL;
    hd_result *result = NULL;
    hd_status status = hd_rescale(&job, e->result->corrected, d.factors, &map);
    if (status == HD_OK && e->sources.noise.sq > 0)
        status = hd_add_noise(&job, map, &e->maker, d.noise_gain, config.calibration.seed,
                              d.noise_field);
    if (status == HD_OK)
        status = hd_result_start(&job, map, NULL, e->result->settings, &config, &result);
    const hd_measurands *wanted = &e->result->parameters;
    for (size_t i = 0; i < wanted->count && status != HD_ENOMEM; i++) {
        double *value = &e->values[i * e->runs + run];
        *value = NAN;
        double *extremes = &e->extremes[2 * i * e->runs + run];
        extremes[0] = extremes[e->runs] = NAN;
        if (result && !isnan(wanted->items[i].value.number))
            status =
                values_of(&job, &result->surface, wanted->items[i].key, value, extremes, e->runs);
    }
    for (size_t k = 0; run >= e->trials && k < WITNESSES && status != HD_ENOMEM; k++) {
        double *value = &e->values[(wanted->count + k) * e->runs + run];
        *value = NAN;
        if (result)
            status = value_of(&job, &result->surface, witness_key(e, k), value);
    }
    hd_result_free(result);
    hd_map_free(map);
    return hd_job_end(&job, status) != HD_ENOMEM;
}

static hd_status run_all(hd_job *job, experiment *e)
{
    size_t seed = e->config->calibration.seed;
    hd_status status = hd_begin_stage(job, "uncertainty", 1);
    if (status == HD_OK)
        status = hd_draw_deviates(job, seed, 0, e->lateral, e->trials);
    if (status == HD_OK)
        status = hd_draw_deviates(job, seed, 1, e->height, e->trials);
    if (status == HD_OK)
        status = hd_noise_maker_start(job, &e->sources.noise, e->result->corrected, &e->maker);
    if (status != HD_OK)
        return status;
    atomic_bool failed = false;
#pragma omp parallel for schedule(dynamic) num_threads(hd_team_for(job, e->runs))
    for (size_t run = 0; run < e->runs; run++) {
        hd_advance(job, (double)(1 + run) / (double)(1 + e->runs));
        if (!atomic_load(&failed) && !hd_is_cancelled(job) && !run_once(job, e, run))
            atomic_store(&failed, true);
    }
    return atomic_load(&failed) ? hd_no_memory(job) : hd_checkpoint(job);
}

static hd_uncertainty none(size_t trials, size_t undefined, const char *reason)
{
    return (hd_uncertainty){trials, undefined, NAN, NAN, NAN, NAN, NAN, NAN, false, reason, 0};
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
    for (size_t i = 0; item->is_direction && i < e->runs; i++)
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

/* Noise moves a single profile more than the mean of several, and it is single ones that decide. */
static void summarise_extremes(const experiment *e, hd_measurand *item, double *rows)
{
    const hd_spread *spread = &item->value.spread;
    if (spread->count > 0)
        item->uncertainty.of_extremes =
            fmax(hd_summarise_trials(spread->least, rows, e->trials, false).standard,
                 hd_summarise_trials(spread->greatest, rows + e->runs, e->trials, false).standard);
}

/* More noise no longer changes what noise has taken over, such as the density of peaks in pure
   noise. So the surface's heights and slopes are witnesses too. */
static hd_status find_what_noise_rules(hd_job *job, const experiment *e, hd_result *result)
{
    bool is_noise[WITNESSES] = {false};
    hd_job quiet = hd_job_within(job);
    quiet.error = NULL;
    hd_status status = HD_OK;
    for (size_t k = 0; k < WITNESSES && status != HD_ENOMEM; k++) {
        double value = NAN;
        status = value_of(&quiet, &result->surface, witness_key(e, k), &value);
        is_noise[k] = hd_is_mostly_noise(value, probes_of(e, result->parameters.count + k));
    }
    bool is_counted = is_noise[SLOPES] && hd_doubts_find(&job->doubts, HD_DOUBT_NOISE);
    unsigned ruled = is_noise[HEIGHTS] ? HD_ON_EVERYTHING & ~HD_ON_WAVINESS
                     : is_counted      ? HD_ON_PRUNED
                                       : 0;
    for (size_t i = 0; i < result->parameters.count; i++) {
        hd_measurand *item = &result->parameters.items[i];
        if (item->value.topics & ruled && !item->uncertainty.reason)
            item->uncertainty.is_ruled_by_noise = true;
    }
    return hd_job_end(&quiet, status) == HD_ENOMEM ? hd_no_memory(job) : hd_checkpoint(job);
}

static bool is_ruled(const hd_measurand *item)
{
    return item->uncertainty.is_ruled_by_noise;
}

/* Whether the interval misses what noise has done, short of ruling the value. */
static bool is_biased(const hd_measurand *item)
{
    const hd_uncertainty *u = &item->uncertainty;
    double size = fabs(u->shift);
    return !is_ruled(item) && size > 2 * u->standard &&
           size > NEGLIGIBLE_SHIFT * fabs(item->value.number);
}

/* One doubt, whose sentence names the parameters between `before` and `after`. */
static hd_status warn_of(hd_job *job, const hd_measurands *parameters,
                         bool (*applies)(const hd_measurand *), const char *before,
                         const char *after, bool blocks)
{
    hd_text keys = {0};
    for (size_t i = 0; i < parameters->count; i++)
        if (applies(&parameters->items[i]))
            hd_text_format(&keys, "%s%s", keys.size ? ", " : "", parameters->items[i].key);
    hd_raised_doubt *doubt =
        keys.data ? hd_warn(job, HD_DOUBT_NOISE_BIAS, "%s%s%s", before, keys.data, after) : NULL;
    for (size_t i = 0; doubt && i < parameters->count; i++)
        if (applies(&parameters->items[i]))
            hd_doubt_bears_on(&job->doubts, doubt, parameters->items[i].key);
    if (doubt)
        doubt->blocks = blocks;
    free(keys.data);
    return keys.failed ? hd_no_memory(job) : HD_OK;
}

static hd_status weigh_noise(hd_job *job, const experiment *e, hd_result *result)
{
    const hd_surface *surface = &result->surface;
    hd_measurands *parameters = &result->parameters;
    double area = (double)surface->range.measured * surface->map->dx * surface->map->dy;
    for (size_t i = 0; i < parameters->count; i++)
        if (!parameters->items[i].uncertainty.reason)
            hd_estimate_bias(&parameters->items[i], probes_of(e, i),
                             e->sources.noise.relative_uncertainty, area);
    hd_status status = find_what_noise_rules(job, e, result);
    if (status == HD_OK)
        status = warn_of(job, parameters, is_ruled, "Noise rules ",
                         ": the noise-free value may be far off, and no guard band can cover that.",
                         e->config->verdict.coverage > 0);
    if (status == HD_OK)
        status = warn_of(job, parameters, is_biased, "Added noise shifts ",
                         " by more than twice the standard uncertainty. The measurement's own "
                         "noise may have biased the value as much, which the interval does not "
                         "cover.",
                         false);
    return status;
}

static void record(hd_job *job, const experiment *e)
{
    const hd_sources *s = &e->sources;
    char correlation[96] = "white";
    if (s->noise.spectrum)
        hd_format(correlation, sizeof correlation, "with the calibrated spectrum");
    else if (s->noise.correlation_x != 0 || s->noise.correlation_y != 0)
        hd_format(correlation, sizeof correlation, "neighbours correlated by %.2f in x, %.2f in y",
                  s->noise.correlation_x, s->noise.correlation_y);
    hd_record(job,
              "Uncertainty: %zu Monte Carlo trials, seed %zu; noise of Sq %s (%s); scales "
              "uncertain by %.3g %% in x, %.3g %% in y and %.3g %% in z",
              e->trials, e->config->calibration.seed, hd_length_shown(s->noise.sq).text,
              correlation, 100 * s->scale[0], 100 * s->scale[1], 100 * s->scale[2]);
    if (s->noise.sq > 0)
        hd_record(job,
                  "Bias from noise: extrapolated from the trials and from %zu more with %d times "
                  "the noise's variance added",
                  e->runs - e->trials, HD_PROBE_VARIANCE);
    else
        hd_warn(job, HD_DOUBT_UNCERTAINTY_INCOMPLETE,
                "The uncertainties leave out noise; see --noise-sq.");
    if (s->scale[2] == 0)
        hd_warn(job, HD_DOUBT_UNCERTAINTY_INCOMPLETE,
                "The uncertainties leave out the height scale; see --height-uncertainty.");
    if (s->scale[0] == 0 && s->scale[1] == 0)
        hd_warn(job, HD_DOUBT_UNCERTAINTY_INCOMPLETE,
                "The uncertainties leave out the lateral scale; see --lateral-uncertainty.");
}

/* An eighth as many as trials, but enough to tell their scatter. */
static size_t probes_for(size_t trials)
{
    enum { LEAST_PAIRS = 5 };
    return 2 * (trials / 16 > LEAST_PAIRS ? trials / 16 : LEAST_PAIRS);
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
    e.runs = e.trials + (e.sources.noise.sq > 0 ? probes_for(e.trials) : 0);
    hd_measurands *parameters = &result->parameters;
    /* One block: a row for each of the two scales, then those of the parameters. */
    e.lateral = hd_alloc(2 + 3 * parameters->count + WITNESSES, e.runs * sizeof *e.values);
    if (!e.lateral)
        return hd_no_memory(job);
    e.height = e.lateral + e.trials;
    e.values = e.height + e.trials;
    result->propagated = (e.sources.noise.sq > 0 ? HD_FROM_NOISE : 0) |
                         (e.sources.scale[2] > 0 ? HD_FROM_HEIGHT_SCALE : 0) |
                         (e.sources.scale[0] + e.sources.scale[1] > 0 ? HD_FROM_LATERAL_SCALE : 0);
    e.extremes = e.values + (parameters->count + WITNESSES) * e.runs;
    record(job, &e);
    hd_status status = run_all(job, &e);
    hd_noise_maker_clear(&e.maker);
    for (size_t i = 0; i < parameters->count && status == HD_OK; i++) {
        summarise(job, &e, &parameters->items[i], e.values + i * e.runs);
        summarise_extremes(&e, &parameters->items[i], e.extremes + 2 * i * e.runs);
    }
    if (status == HD_OK && e.sources.noise.sq > 0)
        status = weigh_noise(job, &e, result);
    free(e.lateral);
    return status;
}

double hd_propagated_band(const hd_measurand *item, double coverage)
{
    const hd_uncertainty *u = &item->uncertainty;
    double standard =
        hypot(u->of_extremes > u->standard ? u->of_extremes : u->standard, u->bias_uncertainty);
    bool is_pure =
        item->unit == HD_UNIT_ONE || item->unit == HD_UNIT_PERCENT || item->unit == HD_UNIT_DEGREE;
    double rounding = ROUNDING * fabs(item->value.number) + (is_pure ? ROUNDING_AT_ZERO : 0);
    if (u->trials == 0 || !(standard > rounding))
        return NAN;
    return coverage * standard + fmax(fabs(u->bias), fabs(u->shift));
}
