#include "geometry/imperfections/residual.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

#include "base/memory.h"
#include "base/sort.h"
#include "filter/fill.h"
#include "geometry/imperfections/cells.h"
#include "geometry/imperfections/reference.h"
#include "geometry/imperfections/regions.h"
#include "geometry/imperfections/steps.h"

static const double SIGMA_PER_MEDIAN = 1.4826;

/* Without an L-filter, the reference follows no more waves than these along the side of a square
   of the map's area, and none of fewer points. */
static const double MOST_WAVES = 12, POINTS_PER_WAVE = 24;
static const double CELLS_PER_WAVE = 10;

/* The share of Gaussian textures that reach `reach` on one side, and its least value in σ. */
static const double FALSE_ALARMS = 0.001, LEAST_REACH = 5;

/* The share of the range of heights under which nothing is told from rounding. */
static const double ROUNDING = 1e-5;

/* Imperfections are rare. Where more places than the first number stand out, all but the second are
   the texture's own. */
enum { MOST_OUTLIERS = 500, FEW_OUTLIERS = 20 };

/* By this factor an imperfection must then exceed the highest of the rest. */
static const double CLEAR_OF_OWN = 1.5;

enum { SAMPLED = 1 << 18, SIGMA_ROUNDS = 8 };

typedef struct {
    hd_job *job;
    hd_residual *residual;
    hd_map *cells;
    hd_reference_limits limits;
    hd_reference reference;
    double *removed; /* by cell: what has been subtracted so far */
    hd_region_set outliers;
    double own_height; /* of the texture's own outliers; 0 unless they have been that many */
} search;

size_t hd_sample_step(const hd_map *map)
{
    static const size_t primes[] = {1, 3, 7, 13, 29, 61, 127, 251, 509, 1021, 2039, 4093, 8191};
    size_t k = 0;
    while (k + 1 < HD_COUNT(primes) &&
           (hd_map_points(map) / primes[k] > SAMPLED || (k > 0 && map->nx % primes[k] == 0)))
        k++;
    return primes[k];
}

static void shift(hd_map *map, double by)
{
    for (size_t i = 0, n = hd_map_points(map); i < n; i++)
        map->z[i] += by;
}

/* Subtracts from both maps, and keeps count. */
static void lower(search *s, double by)
{
    shift(s->residual->map, -by);
    shift(s->residual->unfiltered, -by);
    for (size_t i = 0; i < hd_map_points(s->cells); i++)
        s->removed[i] += by;
}

/* Makes the median zero, and takes σ from the deviations' median. */
static hd_status centre_on_median(search *s)
{
    const hd_map *map = s->residual->map;
    size_t step = hd_sample_step(map), count = 0;
    double *sample = hd_alloc(hd_map_points(map) / step + 1, sizeof *sample);
    if (!sample)
        return hd_no_memory(s->job);
    for (size_t i = 0; i < hd_map_points(map); i += step)
        if (!isnan(map->z[i]))
            sample[count++] = map->z[i];
    double median = gsl_stats_median(sample, 1, count);
    for (size_t k = 0; k < count; k++)
        sample[k] = fabs(sample[k] - median);
    s->residual->sigma =
        fmax(SIGMA_PER_MEDIAN * gsl_stats_median(sample, 1, count), s->reference.error);
    free(sample);
    lower(s, median);
    return HD_OK;
}

/* Of the points that do not stand out. Steps are to the right and downward neighbours. */
typedef struct {
    double points, mean, sigma;
    double step_x, step_y; /* root mean squares */
} texture;

static texture texture_of(const search *s)
{
    const hd_map *map = s->residual->map;
    const uint32_t *label = s->outliers.label;
    size_t step = hd_sample_step(map);
    double count = 0, sum = 0, squares = 0, pairs = 0, in_x = 0, in_y = 0;
    for (size_t i = 0, n = hd_map_points(map); i < n; i += step) {
        if (isnan(map->z[i]) || (label && label[i]))
            continue;
        count++;
        sum += map->z[i];
        squares += map->z[i] * map->z[i];
        if (i + map->nx >= n || (i + 1) % map->nx == 0)
            continue;
        double right = map->z[i + 1] - map->z[i], down = map->z[i + map->nx] - map->z[i];
        if (!isnan(right + down)) {
            pairs++;
            in_x += right * right;
            in_y += down * down;
        }
    }
    count = fmax(count, 1);
    pairs = fmax(pairs, 1);
    double mean = sum / count;
    return (texture){count * (double)step, mean, sqrt(fmax(squares / count - mean * mean, 0)),
                     sqrt(in_x / pairs), sqrt(in_y / pairs)};
}

/* In σ. By Rice's formula, a Gaussian field has about n k exp(-k² / 2) excursions beyond k σ, where
   n counts its independent spots. They are no more than the points that lie there. */
static double reach_of(texture t)
{
    double spots = t.points * t.step_x * t.step_y / (t.sigma * t.sigma) / pow(2 * M_PI, 1.5);
    double k = LEAST_REACH;
    while (fmin(spots * k * exp(-k * k / 2), t.points * erfc(k / M_SQRT2) / 2) > FALSE_ALARMS)
        k += 0.01;
    return k;
}

/* Takes all but the highest few outliers for texture. */
static hd_status keep_highest(search *s)
{
    const hd_region_set *outliers = &s->outliers;
    size_t count = outliers->count;
    hd_keyed *order = hd_alloc(count, sizeof *order);
    bool *drops = hd_alloc_zero(count, sizeof *drops);
    hd_status status = order && drops ? HD_OK : hd_no_memory(s->job);
    for (uint32_t k = 0; k < count && status == HD_OK; k++)
        order[k] = (hd_keyed){-outliers->items[k].height, k, 0};
    if (status == HD_OK)
        status = hd_sort_keyed(s->job, &order, count);
    for (size_t k = FEW_OUTLIERS; k < count && status == HD_OK; k++)
        drops[order[k].a] = true;
    if (status == HD_OK) {
        s->own_height = -order[FEW_OUTLIERS].key;
        hd_drop_regions(&s->outliers, drops);
    }
    free(order);
    free(drops);
    return status;
}

static hd_status mark_outliers(search *s, double border_seed)
{
    hd_residual *r = s->residual;
    hd_status status =
        hd_find_outliers(s->job, r->map, r->reach, border_seed, r->sigma, &s->outliers);
    size_t count = 0;
    for (size_t k = 0; k < s->outliers.count; k++)
        count += s->outliers.items[k].count > 0;
    return status == HD_OK && count > MOST_OUTLIERS ? keep_highest(s) : status;
}

/* σ is the root mean square of what does not stand out, and σ decides what does. */
static hd_status settle_sigma(search *s)
{
    hd_residual *r = s->residual;
    for (int round = 0; round < SIGMA_ROUNDS; round++) {
        texture t = texture_of(s);
        double before = r->reach;
        r->sigma = t.sigma = fmax(t.sigma, s->reference.error);
        r->reach = fmax(reach_of(t) * r->sigma, CLEAR_OF_OWN * s->own_height);
        if (fabs(t.mean) > 0.005 * r->sigma)
            lower(s, t.mean);
        if (round > 0 && fabs(r->reach - before) < 0.03 * before)
            break;
        hd_status status = mark_outliers(s, 0);
        if (status != HD_OK)
            return status;
    }
    return HD_OK;
}

static hd_status fit_and_subtract(search *s)
{
    hd_residual *r = s->residual;
    size_t count = hd_map_points(s->cells);
    hd_cells_average(s->job, r->unfiltered, s->outliers.label, s->cells);
    for (size_t i = 0; i < count; i++)
        s->cells->z[i] += s->removed[i];
    hd_status status = hd_reference_fit(s->job, s->cells, s->limits, &s->reference);
    if (status != HD_OK)
        return status;
    double *change = s->reference.values;
    for (size_t i = 0; i < count; i++) {
        change[i] -= s->removed[i];
        s->removed[i] += change[i];
    }
    status = hd_cells_subtract(s->job, s->cells, change, r->unfiltered);
    return status == HD_OK && r->map ? hd_cells_subtract(s->job, s->cells, change, r->map) : status;
}

/* Near an edge a Gaussian averages fewer points, and noise would stand out. This is the root of the
   share of its weight that lies on the map. */
static double edge_factor(size_t index, size_t count, double sigma)
{
    double inside = fmin((double)index, (double)(count - 1 - index)) + 0.5;
    return inside > 4 * sigma ? 1 : sqrt(1 - erfc(inside / sigma / M_SQRT2) / 2);
}

static void even_out_edges(hd_map *map, double cutoff)
{
    double sigma = cutoff * sqrt(M_LN2 / 2) / M_PI;
    for (size_t row = 0; row < map->ny; row++) {
        double factor = edge_factor(row, map->ny, sigma / map->dy);
        for (size_t column = 0; column < map->nx && factor < 1; column++)
            map->z[row * map->nx + column] *= factor;
    }
    for (size_t column = 0; column < map->nx; column++) {
        double factor = edge_factor(column, map->nx, sigma / map->dx);
        for (size_t row = 0; row < map->ny && factor < 1; row++)
            map->z[row * map->nx + column] *= factor;
    }
}

/* The S-filter comes after the reference, since at edges and holes it would bend a slope. */
static hd_status filter(hd_job *job, const hd_operators *operators, hd_residual *r)
{
    hd_filter s = {operators->s_type, operators->s_filter, HD_ENDS_RENORMALISE};
    hd_job quiet = hd_job_within(job);
    hd_status status = hd_map_copy(&quiet, r->unfiltered, &r->map);
    if (status == HD_OK && s.index_m > 0)
        status = hd_low_pass(&quiet, r->map, &s);
    if (status == HD_OK && s.index_m > 0 && s.type == HD_FILTER_GAUSSIAN)
        even_out_edges(r->map, s.index_m);
    return hd_job_end(&quiet, status);
}

static hd_status fit_twice(search *s, const hd_operators *operators)
{
    hd_residual *r = s->residual;
    hd_status status = fit_and_subtract(s);
    if (status == HD_OK)
        status = filter(s->job, operators, r);
    if (status == HD_OK)
        status = centre_on_median(s);
    if (status != HD_OK)
        return status;
    r->reach = LEAST_REACH * r->sigma;
    status = mark_outliers(s, 0);
    if (status == HD_OK)
        status = settle_sigma(s);
    s->limits.fine_sigma = sqrt(fmax(pow(r->sigma, 2) - pow(s->reference.sigma, 2), 0));
    if (status == HD_OK && s->reference.border_seed > r->reach)
        status = mark_outliers(s, s->reference.border_seed);
    if (status == HD_OK)
        status = fit_and_subtract(s);
    r->degree = s->reference.degree;
    r->cutoff = s->reference.cutoff;
    return status == HD_OK ? settle_sigma(s) : status;
}

static hd_status keep_outliers(search *s)
{
    hd_residual *r = s->residual;
    if (!(r->stands_out = hd_alloc_zero(hd_map_points(r->map), 1)))
        return hd_no_memory(s->job);
    for (size_t k = 0; k < s->outliers.point_count; k++)
        r->stands_out[s->outliers.points[k]] = true;
    return HD_OK;
}

static hd_status fill_holes(hd_job *job, hd_residual *r)
{
    hd_map *filled = NULL;
    hd_fill_report report;
    hd_status status = hd_fill_holes(job, r->map, &filled, &report);
    if (status != HD_OK)
        return status;
    hd_map_free(r->map);
    r->map = filled;
    for (size_t i = 0; i < hd_map_points(filled); i++)
        if (r->gaps[i] == HD_GAP_MASKED)
            filled->z[i] = NAN;
    return HD_OK;
}

static double least_cutoff(const hd_map *map, const hd_operators *operators)
{
    double side = sqrt((double)hd_map_points(map) * map->dx * map->dy);
    double shortest = POINTS_PER_WAVE * fmax(map->dx, map->dy);
    bool is_wavelength = operators->l_filter > 0 && !hd_is_morphological(operators->l_type);
    return fmax(is_wavelength ? fmin(operators->l_filter, side / MOST_WAVES) : side / MOST_WAVES,
                shortest);
}

hd_status hd_residual_find(hd_job *job, const hd_unlevelled *measurement, hd_residual *residual)
{
    hd_levelled levelled;
    hd_unlevelled plain = *measurement;
    /* A polynomial form sinks into a dent, and the reference takes its place. */
    if (plain.operators.form_degree > 1 &&
        !hd_masks_heights(plain.operators.masks, plain.operators.mask_count))
        plain.operators.form_degree = 1;
    hd_status status = hd_level(job, &plain, &levelled);
    *residual = (hd_residual){
        .unfiltered = levelled.map, .x = levelled.x, .y = levelled.y, .gaps = levelled.gaps};
    if (status != HD_OK)
        return status;
    hd_range range = hd_map_range(job, levelled.map);
    search s = {.job = job,
                .residual = residual,
                .limits = {.least_cutoff = least_cutoff(levelled.map, &measurement->operators),
                           .rounding = fmax(ROUNDING * (range.max - range.min), 1e-30)}};
    status = hd_cells_new(job, levelled.map, s.limits.least_cutoff / CELLS_PER_WAVE, &s.cells);
    if (status == HD_OK)
        status = hd_take_out_steps(job, s.cells, s.limits.rounding, residual);
    if (status == HD_OK) {
        s.removed = hd_alloc_zero(hd_map_points(s.cells), sizeof *s.removed);
        s.reference.values = hd_alloc_zero(hd_map_points(s.cells), sizeof *s.removed);
        status = s.removed && s.reference.values ? fit_twice(&s, &measurement->operators)
                                                 : hd_no_memory(job);
    }
    if (status == HD_OK)
        status = keep_outliers(&s);
    hd_regions_clear(&s.outliers);
    hd_map_free(s.cells);
    free(s.removed);
    free(s.reference.values);
    return status == HD_OK && residual->gaps ? fill_holes(job, residual) : status;
}

void hd_residual_clear(hd_residual *residual)
{
    hd_map_free(residual->map);
    hd_map_free(residual->unfiltered);
    free(residual->gaps);
    free(residual->stands_out);
    *residual = (hd_residual){0};
}
