#include "texture/autocorrelation.h"

#include <math.h>
#include <stdlib.h>

#include "texture/transform.h"

enum { LEAST_PAIRS = 8, DIRECTIONS = 1440 };

typedef struct {
    const hd_map *map;
    double scale;
} scaled_map;

static void heights_row(const void *context, size_t row, double *values)
{
    const scaled_map *source = context;
    const double *z = source->map->z + row * source->map->nx;
    for (size_t i = 0; i < source->map->nx; i++)
        values[i] = isnan(z[i]) ? 0 : z[i] * source->scale;
}

static void measured_row(const void *context, size_t row, double *values)
{
    const hd_map *map = context;
    for (size_t i = 0; i < map->nx; i++)
        values[i] = !isnan(map->z[row * map->nx + i]);
}

/* `pairs` is NULL for a map without missing points. */
static void normalise(const hd_job *job, const hd_map *map, size_t measured, const double *pairs,
                      hd_autocorrelation *acf)
{
    size_t reach = acf->reach_x, width = 2 * reach + 1;
    double variance = acf->values[reach] / (double)measured;
#pragma omp parallel for num_threads(hd_threads_for(job, hd_map_points(map)))
    for (size_t j = 0; j <= acf->reach_y; j++) {
        for (size_t i = 0; i < width; i++) {
            size_t at = j * width + i, lag = i < reach ? reach - i : i - reach;
            double count = pairs ? round(pairs[at]) : (double)((map->nx - lag) * (map->ny - j));
            acf->values[at] = count < LEAST_PAIRS ? NAN : acf->values[at] / (count * variance);
        }
    }
    acf->values[reach] = 1;
}

hd_status hd_autocorrelation_find(hd_job *job, const hd_map *map, hd_range range,
                                  hd_autocorrelation *acf)
{
    hd_autocorrelation found = {NULL, map->nx / 2, map->ny / 2, map->dx, map->dy};
    scaled_map source = {map, 1 / (range.max - range.min)};
    hd_signal heights = {map->nx, map->ny, heights_row, &source};
    hd_signal measured = {map->nx, map->ny, measured_row, map};
    double *pairs = NULL;
    hd_status status = HD_OK;
    if (range.measured < hd_map_points(map))
        status = hd_transform_lag_sums(job, &measured, found.reach_x, found.reach_y, &pairs);
    if (status == HD_OK)
        status = hd_transform_lag_sums(job, &heights, found.reach_x, found.reach_y, &found.values);
    if (status == HD_OK) {
        normalise(job, map, range.measured, pairs, &found);
        *acf = found;
    }
    free(pairs);
    return status;
}

/* Linear at a position in a list. A neighbour without weight is not read. */
static double between(const double *values, double at)
{
    size_t i = (size_t)at;
    double part = at - (double)i;
    return part > 0 ? values[i] + part * (values[i + 1] - values[i]) : values[i];
}

/* Without this, the rounding of a cosine would move a lag off its axis. */
static double snapped(double position)
{
    double nearest = floor(position + 0.5);
    return fabs(position - nearest) < 1e-9 ? nearest : position;
}

double hd_autocorrelation_at(const hd_autocorrelation *acf, double x, double y)
{
    /* The function is even, and its rows run downwards. */
    double column = snapped((y > 0 ? -x : x) / acf->dx + (double)acf->reach_x);
    double row = snapped(fabs(y) / acf->dy);
    if (!(column >= 0 && column <= 2 * (double)acf->reach_x && row <= (double)acf->reach_y))
        return NAN;
    size_t width = 2 * acf->reach_x + 1, j = (size_t)row;
    const double *line = acf->values + j * width;
    double ends[2] = {between(line, column), row > (double)j ? between(line + width, column) : 0};
    return between(ends, row - (double)j);
}

typedef struct {
    bool falls;
    double lag;    /* at which the function first falls to the threshold, or else ends */
    double lowest; /* value on the way */
} ray;

static ray follow(const hd_autocorrelation *acf, double angle, double threshold)
{
    double x = cos(angle), y = sin(angle), step = 0.5 / hypot(x / acf->dx, y / acf->dy), value = 1;
    ray found = {.lowest = 1};
    for (size_t k = 0; value > threshold; k++) {
        double next = (double)(k + 1) * step;
        found.lag = (double)k * step;
        found.lowest = value < found.lowest ? value : found.lowest;
        value = hd_autocorrelation_at(acf, next * x, next * y);
    }
    found.falls = !isnan(value);
    for (int halving = 0; found.falls && halving < 40; halving++) {
        step /= 2;
        if (hd_autocorrelation_at(acf, (found.lag + step) * x, (found.lag + step) * y) > threshold)
            found.lag += step;
    }
    return found;
}

hd_decay hd_autocorrelation_decay(const hd_autocorrelation *acf, double threshold)
{
    hd_decay decay = {NAN, NAN, 0, 0, NAN, NAN};
    double highest_open = 0;
    for (int k = 0; k < (acf->reach_y > 0 ? DIRECTIONS : 1); k++) {
        double angle = M_PI * k / DIRECTIONS;
        ray found = follow(acf, angle, threshold);
        if (found.falls) {
            decay.fastest = found.lag >= decay.shortest ? decay.fastest : angle;
            if (highest_open == 0 && !(found.lag <= decay.longest))
                decay.slowest = angle;
            decay.shortest = fmin(decay.shortest, found.lag);
            decay.longest = fmax(decay.longest, found.lag);
        } else {
            decay.slowest = found.lowest > highest_open ? angle : decay.slowest;
            highest_open = fmax(highest_open, found.lowest);
            decay.least_open = fmin(decay.least_open, found.lag);
            decay.greatest_open = fmax(decay.greatest_open, found.lag);
        }
    }
    return decay;
}
