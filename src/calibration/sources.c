#include "calibration/sources.h"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

#include "base/memory.h"
#include "map/synth/random.h"

static double value_or(const hd_calibration *calibration, size_t place, double fallback)
{
    return calibration && !isnan(calibration->findings[place].value)
               ? calibration->findings[place].value
               : fallback;
}

static double relative(double given, const hd_calibration *calibration, size_t place)
{
    if (!isnan(given))
        return given;
    return calibration ? calibration->findings[place].standard / calibration->findings[place].value
                       : 0;
}

hd_sources hd_sources_of(const hd_calibration_options *options, const hd_instrument *instrument)
{
    const hd_calibration *noise = hd_in_force(instrument, HD_CAL_NOISE);
    const hd_calibration *height = hd_in_force(instrument, HD_CAL_HEIGHT_SCALE);
    const hd_calibration *lateral = hd_in_force(instrument, HD_CAL_LATERAL_SCALE);
    hd_sources sources = {{options->noise_sq, 0, 0},
                          {relative(options->lateral_scale, lateral, HD_AMPLIFICATION_X),
                           relative(options->lateral_scale, lateral, HD_AMPLIFICATION_Y),
                           relative(options->height_scale, height, HD_AMPLIFICATION_Z)}};
    if (isnan(options->noise_sq))
        sources.noise = (hd_noise){
            value_or(noise, HD_NOISE_SQ, 0) / value_or(height, HD_AMPLIFICATION_Z, 1),
            value_or(noise, HD_NOISE_CORRELATION_X, 0), value_or(noise, HD_NOISE_CORRELATION_Y, 0)};
    return sources;
}

/* Not gsl_rng_alloc(), which aborts for lack of memory. The caller frees the state. */
static bool start_generator(gsl_rng *generator, size_t seed, uint64_t stream)
{
    *generator = (gsl_rng){gsl_rng_mt19937, hd_alloc_zero(1, gsl_rng_mt19937->size)};
    /* Streams under one seed differ by construction, so no two trials coincide. */
    if (generator->state)
        gsl_rng_set(generator, (uint32_t)(hd_random_bits(seed, 0) + stream * 0x9e3779b9U));
    return generator->state != NULL;
}

enum { AXES = 2 }; /* the streams before those of the trials */

hd_status hd_add_noise(hd_job *job, hd_map *map, const hd_noise *noise, size_t seed, size_t trial)
{
    gsl_rng generator;
    double *above = hd_alloc(map->nx, sizeof *above);
    bool ready = start_generator(&generator, seed, AXES + trial) && above;
    double x = noise->correlation_x, y = noise->correlation_y;
    double fresh_x = sqrt(1 - x * x), fresh_y = sqrt(1 - y * y), left = 0;
    for (size_t row = 0; ready && row < map->ny; row++) {
        for (size_t column = 0; column < map->nx; column++) {
            double white = gsl_ran_gaussian_ziggurat(&generator, 1);
            left = column ? x * left + fresh_x * white : white;
            above[column] = row ? y * above[column] + fresh_y * left : left;
            map->z[row * map->nx + column] += noise->sq * above[column];
        }
    }
    free(generator.state);
    free(above);
    return ready ? HD_OK : hd_no_memory(job);
}

hd_status hd_draw_deviates(hd_job *job, size_t seed, size_t axis, double *deviates, size_t count)
{
    gsl_rng generator;
    if (!start_generator(&generator, seed, axis))
        return hd_no_memory(job);
    for (size_t i = 0; i < count; i++)
        deviates[i] = gsl_cdf_ugaussian_Pinv(((double)i + 0.5) / (double)count);
    double deviation = gsl_stats_sd(deviates, 1, count);
    for (size_t i = 0; i < count; i++)
        deviates[i] /= deviation;
    gsl_ran_shuffle(&generator, deviates, count, sizeof *deviates);
    free(generator.state);
    return HD_OK;
}
