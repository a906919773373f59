#include "calibration/artefacts/marks.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdint.h>

#include "base/memory.h"
#include "filter/fill.h"
#include "filter/form.h"
#include "filter/low_pass.h"

/* Of the way from the ground to the marks. Above a half, so that marks do not touch at corners. */
static const double THRESHOLD = 0.6;

typedef struct {
    const hd_map *map;
    double *weights; /* above 0 within a mark that is still to be gathered; NaN where missing */
    uint32_t *stack;
    double margin; /* the smoothing distorts what is nearer to the border */
} search;

static bool is_near_border(const search *s, size_t point)
{
    const hd_map *map = s->map;
    double x = hd_map_x(map, point), y = hd_map_y(map, point);
    return fmin(fmin(x, hd_map_x(map, map->nx - 1) - x), fmin(y, hd_map_y(map, 0) - y)) < s->margin;
}

/* Gathers the mark that holds `start`. False if the border or missing points cut it. */
static bool gather(const search *s, size_t start, hd_mark *mark)
{
    const hd_map *map = s->map;
    double total = 0;
    bool whole = true;
    size_t waiting = 0;
    *mark = (hd_mark){0};
    s->stack[waiting++] = (uint32_t)start;
    s->weights[start] *= -1;
    while (waiting > 0) {
        size_t point = s->stack[--waiting], column = point % map->nx;
        double weight = -s->weights[point];
        total += weight;
        *mark = (hd_mark){mark->x + weight * hd_map_x(map, point),
                          mark->y + weight * hd_map_y(map, point), mark->area + 1};
        whole = whole && !is_near_border(s, point);
        size_t around[] = {column > 0 ? point - 1 : point, column + 1 < map->nx ? point + 1 : point,
                           point >= map->nx ? point - map->nx : point,
                           point + map->nx < hd_map_points(map) ? point + map->nx : point};
        for (size_t k = 0; k < HD_COUNT(around); k++) {
            whole = whole && !isnan(s->weights[around[k]]);
            if (s->weights[around[k]] > 0) {
                s->weights[around[k]] *= -1;
                s->stack[waiting++] = (uint32_t)around[k];
            }
        }
    }
    mark->x /= total;
    mark->y /= total;
    return whole;
}

/* Dust, and marks that have run together, differ in size. */
static void keep_usual(hd_marks *marks, double *scratch)
{
    for (size_t i = 0; i < marks->count; i++)
        scratch[i] = marks->items[i].area;
    double usual = marks->count ? gsl_stats_median(scratch, 1, marks->count) : 0;
    size_t kept = 0;
    for (size_t i = 0; i < marks->count; i++)
        if (marks->items[i].area < 1.5 * usual && 1.5 * marks->items[i].area > usual)
            marks->items[kept++] = marks->items[i];
    marks->count = kept;
}

/* Weights rise smoothly from 0 at a mark's outline, which places its centroid between the points.
 */
static bool collect(const search *s, double ground, double top, hd_marks *marks)
{
    size_t n = hd_map_points(s->map);
    for (size_t i = 0; i < n; i++) {
        double level = (s->map->z[i] - ground) / (top - ground);
        double t = fmin(fmax((level - THRESHOLD) / (1 - THRESHOLD), 0), 1);
        s->weights[i] = isnan(level) ? NAN : t * t * (3 - 2 * t);
    }
    for (size_t i = 0; i < n; i++) {
        hd_mark mark;
        if (!(s->weights[i] > 0) || !gather(s, i, &mark))
            continue;
        if (!hd_reserve(&marks->items, &marks->capacity, marks->count + 1, sizeof mark))
            return false;
        marks->items[marks->count++] = mark;
    }
    keep_usual(marks, s->weights);
    return true;
}

typedef struct {
    double low, high;
} levels;

/* The heights of the ground and the marks, clear of dust. `scratch` is as large as the map. */
static levels levels_of(const hd_map *map, double *scratch)
{
    size_t n = 0;
    for (size_t i = 0; i < hd_map_points(map); i++)
        if (!isnan(map->z[i]))
            scratch[n++] = map->z[i];
    if (n == 0)
        return (levels){0, 0};
    double low = gsl_stats_select(scratch, 1, n, n / 50);
    return (levels){low, gsl_stats_select(scratch, 1, n, n - 1 - n / 50)};
}

/* A form that is fitted to the grating follows it a little, which moves the centroids. This one is
   fitted to what is left without the two levels. */
static hd_status level_again(hd_job *job, hd_map *map, double *scratch)
{
    levels l = levels_of(map, scratch);
    for (size_t i = 0; i < hd_map_points(map); i++) {
        scratch[i] = map->z[i] > (l.low + l.high) / 2 ? l.high : l.low;
        map->z[i] -= scratch[i];
    }
    hd_status status = hd_remove_polynomial(job, map, 2);
    for (size_t i = 0; i < hd_map_points(map); i++)
        map->z[i] += scratch[i];
    return status;
}

static bool collect_either(const search *s, hd_marks *marks)
{
    levels l = levels_of(s->map, s->weights);
    if (l.high - l.low < 1e-12)
        return true;
    hd_marks pillars = {.raised = true};
    bool done = collect(s, l.high, l.low, marks) && collect(s, l.low, l.high, &pillars);
    if (pillars.count > marks->count) {
        hd_marks pits = *marks;
        *marks = pillars;
        pillars = pits;
    }
    free(pillars.items);
    return done;
}

static hd_status smooth(hd_job *job, const hd_map *map, double pitch, double *scratch, hd_map **out)
{
    hd_map *filled = NULL;
    hd_fill_report holes;
    hd_status status = hd_fill_holes(job, map, &filled, &holes);
    if (status == HD_OK)
        status = hd_map_copy(job, filled, out);
    hd_map_free(filled);
    if (status == HD_OK)
        status = hd_remove_polynomial(job, *out, 2);
    for (int round = 0; round < 3 && status == HD_OK; round++)
        status = level_again(job, *out, scratch);
    if (status == HD_OK)
        status = hd_low_pass(job, *out, &(hd_filter){.index_m = pitch / 2});
    return status;
}

hd_status hd_find_marks(hd_job *job, const hd_map *map, double pitch, hd_marks *marks)
{
    hd_map *smoothed = NULL;
    search s = {NULL, hd_alloc(hd_map_points(map), sizeof *s.weights),
                hd_alloc(hd_map_points(map), sizeof *s.stack), pitch / 4};
    hd_status status =
        s.weights && s.stack ? smooth(job, map, pitch, s.weights, &smoothed) : hd_no_memory(job);
    s.map = smoothed;
    if (status == HD_OK && !collect_either(&s, marks))
        status = hd_no_memory(job);
    free(s.weights);
    free(s.stack);
    hd_map_free(smoothed);
    return status;
}
