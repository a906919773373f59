#include "calibration/correct.h"

#include <math.h>
#include <string.h>

#include "calibration/draw.h"
#include "calibration/record.h"

/* A Wolf height is the difference of two heights, and noise spans about three Sq each way. */
static const double NOISE_SPAN = 6;

hd_status hd_rescale(hd_job *job, const hd_map *map, const double factors[3], hd_map **out)
{
    HD_ASSERT(isfinite(factors[0] * factors[1] * factors[2]));
    double dx = map->dx * factors[0], dy = map->dy * factors[1];
    hd_status status = hd_map_new(job, map->nx, map->ny, dx, map->ny == 1 ? dx : dy, out);
    for (size_t i = 0; status == HD_OK && i < hd_map_points(map); i++)
        (*out)->z[i] = map->z[i] * factors[2];
    return status;
}

static void check_validity(hd_job *job, const hd_calibration *c, const hd_map *map,
                           const char *today)
{
    char measured[11];
    hd_format(measured, sizeof measured, "%.10s", map->source.date ? map->source.date : "");
    bool dated = hd_is_day(measured), measured_later = dated && strcmp(measured, c->expires) > 0;
    if (measured_later || strcmp(today, c->expires) > 0)
        hd_warn(job, HD_DOUBT_CALIBRATION_EXPIRED,
                "The %s calibration expired on %s%s; calibrate again.", c->name, c->expires,
                dated && !measured_later ? ", after this measurement was made" : "");
    /* The height scale rarely depends on the objective; the others do. */
    if (c->dx > 0 && c->kind != HD_CAL_HEIGHT_SCALE &&
        (fabs(map->dx / c->dx - 1) > 0.01 || (map->ny > 1 && fabs(map->dy / c->dy - 1) > 0.01)))
        hd_warn(job, HD_DOUBT_CALIBRATION_MISMATCH,
                "The %s calibration was made at a spacing of %s × %s, unlike this measurement; it "
                "may be that of another objective.",
                c->name, hd_length_shown(c->dx).text, hd_length_shown(c->dy).text);
}

static hd_status check_instrument(hd_job *job, const hd_instrument *instrument, const hd_map *map)
{
    char today[11];
    hd_status status = hd_day(job, 0, today);
    for (size_t i = 0; i < instrument->count && status == HD_OK; i++) {
        const hd_calibration *c = &instrument->calibrations[i];
        if (c->in_force && c->kind != HD_CAL_STEP) /* steps act through the height scale */
            check_validity(job, c, map, today);
    }
    if (instrument->count == 0)
        hd_warn(job, HD_DOUBT_CALIBRATION_MISMATCH, "The instrument file holds no calibration.");
    return status;
}

static hd_status apply(hd_job *job, const hd_instrument *instrument, const hd_map *map,
                       hd_map **out)
{
    double factors[3] = {1, 1, 1};
    hd_record(job, "Instrument: %s, SHA-256 %s", instrument->file, instrument->sha256);
    const hd_calibration *c = hd_in_force(instrument, HD_CAL_HEIGHT_SCALE);
    if (c) {
        double z = c->findings[HD_AMPLIFICATION_Z].value;
        factors[2] = 1 / z;
        hd_record(job, "Height scale: z divided by %.7g, calibrated on %s", z, c->date);
    } else {
        hd_record(job, "Height scale: not calibrated, so not corrected");
    }
    c = hd_in_force(instrument, HD_CAL_LATERAL_SCALE);
    if (c) {
        double x = c->findings[HD_AMPLIFICATION_X].value, y = c->findings[HD_AMPLIFICATION_Y].value;
        factors[0] = 1 / x;
        factors[1] = 1 / y;
        hd_record(job, "Lateral scale: x divided by %.7g and y by %.7g, calibrated on %s", x, y,
                  c->date);
    } else {
        hd_record(job, "Lateral scale: not calibrated, so not corrected");
    }
    return hd_rescale(job, map, factors, out);
}

hd_status hd_correct(hd_job *job, const hd_map *map, const hd_config *config,
                     hd_instrument **instrument, hd_map **out)
{
    const char *path = config->calibration.instrument;
    if (!path) {
        *out = hd_map_share(map);
        return HD_OK;
    }
    hd_status status = hd_instrument_load(job, path, NULL, instrument);
    if (status == HD_OK)
        status = check_instrument(job, *instrument, map);
    return status == HD_OK ? apply(job, *instrument, map, out) : status;
}

/* The Sq that the median and the S-filter leave of the noise, found by passing some through. */
static hd_status filtered_sq(hd_job *job, const hd_operators *operators, const hd_map *like,
                             const hd_noise *noise, double *sq)
{
    enum { SIDE = 128 };
    hd_job quiet = hd_job_start(1, job->error);
    hd_map *map = NULL, *limited = NULL;
    bool profile = like->ny == 1;
    hd_status status = hd_map_new(&quiet, profile ? SIDE * SIDE : SIDE, profile ? 1 : SIDE,
                                  like->dx, like->dy, &map);
    hd_noise_maker maker = {0};
    if (status == HD_OK)
        status = hd_noise_maker_start(&quiet, noise, map, &maker);
    if (status == HD_OK) {
        memset(map->z, 0, hd_map_points(map) * sizeof *map->z);
        status = hd_add_noise(&quiet, map, &maker, 1, 0, 0);
    }
    hd_noise_maker_clear(&maker);
    hd_operators smoothing = {.median_window = operators->median_window,
                              .s_filter = operators->s_filter,
                              .s_type = operators->s_type};
    hd_operator_seconds seconds;
    if (status == HD_OK)
        status = hd_scale_limit(&quiet, map, &smoothing, &limited, &seconds);
    double squares = 0;
    for (size_t i = 0; status == HD_OK && i < hd_map_points(limited); i++)
        squares += limited->z[i] * limited->z[i];
    *sq = sqrt(squares / (SIDE * SIDE));
    hd_map_free(map);
    hd_map_free(limited);
    return hd_job_end(&quiet, status);
}

/* Pruning to a count stops at the least Wolf height that remains. */
static double pruning_height(const hd_config *config, const hd_surface *surface)
{
    hd_pruning prune = config->network.prune;
    if (prune.kind != HD_PRUNE_COUNT)
        return fmax(hd_threshold_of(prune, hd_surface_sz(surface)).height, 0);
    double least = INFINITY;
    for (int side = 0; side < 2; side++)
        for (uint32_t i = 0; surface->features[side] && i < surface->motifs[side].count; i++)
            least = fmin(least, surface->features[side][i].local_height);
    return least;
}

hd_status hd_warn_of_noise(hd_job *job, const hd_config *config, const hd_instrument *instrument,
                           const hd_surface *surface)
{
    hd_noise noise = hd_sources_of(&config->calibration, instrument).noise;
    bool pruned = surface->segmentation || surface->feature_cache;
    if (noise.sq == 0 || !pruned || config->network.importance != HD_LEAST_WEIGHT)
        return HD_OK;
    double height = pruning_height(config, surface), sq = 0;
    if (height >= NOISE_SPAN * noise.sq)
        return HD_OK;
    hd_status status = filtered_sq(job, &config->operators, surface->map, &noise, &sq);
    if (status == HD_OK && height < NOISE_SPAN * sq)
        hd_warn(job, HD_DOUBT_NOISE,
                "The pruning height of %s is within the noise, whose Sq is %s after filtering, so "
                "noise may be counted as features; prune at %s or more, or lengthen the S-filter.",
                hd_length_shown(height).text, hd_length_shown(sq).text,
                hd_length_shown(NOISE_SPAN * sq * 1.001).text);
    return status;
}
