#include "geometry/steps/terraces.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"

enum { BINS = 1024, ROUNDS = 3, FAR = UINT16_MAX };

static const double LEAST_SHARE = 0.005; /* of the field, for a terrace */
static const double SLICE = 0.3;         /* its half thickness, in distances to the next level */
static const double LEAST_CONTRAST = 6;  /* a step, in standard deviations of its terraces */
static const double CLEARANCE = 0.06;    /* from an edge, as a share of the field's side */

typedef struct {
    hd_terraces *found;
    size_t count;              /* of the patches */
    double *heights, *scratch; /* above the form */
    uint32_t *queue;
    uint16_t *distances;
    uint8_t *marks;
    double scatter, rounding;
} search;

static void find_heights(search *s)
{
    for (size_t i = 0; i < s->count; i++)
        s->heights[i] = hd_above_form(&s->found->levels.form, &s->found->patches.items[i]);
}

typedef struct {
    double low, width, total;
    double density[BINS];
} histogram;

/* Smoothed by the scatter. False if all heights are the same but for rounding. */
static bool count_heights(const search *s, histogram *h)
{
    size_t measured = 0;
    for (size_t i = 0; i < s->count; i++)
        if (!isnan(s->heights[i]))
            s->scratch[measured++] = s->heights[i];
    if (measured == 0)
        return false;
    size_t tail = (size_t)(LEAST_SHARE / 2 * (double)measured);
    double low = gsl_stats_select(s->scratch, 1, measured, tail);
    double span = gsl_stats_select(s->scratch, 1, measured, measured - 1 - tail) - low;
    if (!(span > s->rounding) || !isfinite(2 * span))
        return false;
    *h = (histogram){.low = low - span / 4, .width = 1.5 * span / BINS, .total = (double)measured};
    double counts[BINS] = {0}, sigma = fmin(fmax(s->scatter / 2 / h->width, 4), BINS / 24.0);
    for (size_t i = 0; i < measured; i++) {
        double bin = (s->scratch[i] - h->low) / h->width;
        if (bin >= 0 && bin < BINS)
            counts[(size_t)bin]++;
    }
    for (int offset = -(int)(4 * sigma); offset <= (int)(4 * sigma); offset++) {
        double weight = exp(-offset * offset / (2 * sigma * sigma)) / (sigma * sqrt(2 * M_PI));
        for (int k = offset < 0 ? -offset : 0; k < BINS && k + offset < BINS; k++)
            h->density[k] += weight * counts[k + offset];
    }
    return true;
}

/* The patches in the peak at `top`, down to half its height. 0 if it is the flank of another. */
static double mass_of_peak(const histogram *h, int top)
{
    double mass = h->density[top];
    for (int way = -1; way <= 1; way += 2) {
        for (int k = top + way; k >= 0 && k < BINS && h->density[k] > h->density[top] / 2;
             k += way) {
            if (h->density[k] > h->density[top] || (way < 0 && h->density[k] == h->density[top]))
                return 0;
            mass += h->density[k];
        }
    }
    return mass;
}

/* The heights at which the surface dwells; of too many, those with the most patches. */
static void find_levels(const search *s, hd_levels *levels)
{
    histogram h;
    levels->count = 0;
    if (!count_heights(s, &h))
        return;
    double masses[BINS], sorted[BINS];
    for (int k = 0; k < BINS; k++)
        sorted[k] = masses[k] = mass_of_peak(&h, k);
    double least =
        fmax(LEAST_SHARE * h.total, gsl_stats_select(sorted, 1, BINS, BINS - HD_MAX_LEVELS));
    for (int k = 0; k < BINS && levels->count < HD_MAX_LEVELS; k++)
        if (masses[k] >= least)
            levels->heights[levels->count++] = h.low + (k + 0.5) * h.width;
}

static void slice(search *s)
{
    const hd_levels *levels = &s->found->levels;
    memset(s->found->labels, HD_NO_LEVEL, s->count);
    for (size_t k = 0; k < levels->count; k++) {
        const double *z = &levels->heights[k];
        double below = k > 0 ? z[0] - z[-1] : z[1] - z[0];
        double above = k + 1 < levels->count ? z[1] - z[0] : below;
        for (size_t i = 0; i < s->count; i++)
            if (s->heights[i] >= *z - SLICE * below && s->heights[i] <= *z + SLICE * above)
                s->found->labels[i] = (uint8_t)k;
    }
}

/* Returns their number, which is up to 8. */
static size_t neighbours_of(const hd_patches *patches, size_t i, uint32_t *neighbours)
{
    size_t count = 0, column = i % patches->nx, row = i / patches->nx;
    for (size_t r = row - (row > 0); r <= row + 1 && r < patches->ny; r++)
        for (size_t c = column - (column > 0); c <= column + 1 && c < patches->nx; c++)
            if (r != row || c != column)
                neighbours[count++] = (uint32_t)(r * patches->nx + c);
    return count;
}

/* Floods the area of a slice that holds `seed`, and takes its label away unless it is flat. */
static void judge_area(search *s, size_t seed)
{
    hd_terraces *t = s->found;
    size_t size = 0, inside = 0;
    double points = 0;
    uint8_t level = t->labels[seed];
    s->queue[size++] = (uint32_t)seed;
    s->marks[seed] = true;
    for (size_t next = 0; next < size; next++) {
        uint32_t around[8];
        bool is_inside = true;
        for (size_t k = neighbours_of(&t->patches, s->queue[next], around); k-- > 0;) {
            is_inside &= t->labels[around[k]] == level || isnan(s->heights[around[k]]);
            if (t->labels[around[k]] == level && !s->marks[around[k]]) {
                s->marks[around[k]] = true;
                s->queue[size++] = around[k];
            }
        }
        inside += is_inside;
        points += t->patches.items[s->queue[next]].points;
    }
    if (inside >= 3 && 10 * inside >= size)
        t->points[level] += points;
    else
        while (size > 0)
            t->labels[s->queue[--size]] = HD_NO_LEVEL;
}

/* Keeps the flat areas, and the levels that have enough of them. Returns whether all levels do. */
static bool keep_flat_areas(search *s)
{
    hd_terraces *t = s->found;
    double all = 0;
    memset(s->marks, false, s->count);
    memset(t->points, 0, sizeof t->points);
    for (size_t i = 0; i < s->count; i++) {
        all += t->patches.items[i].points;
        if (t->labels[i] != HD_NO_LEVEL && !s->marks[i])
            judge_area(s, i);
    }
    size_t kept = 0, before = t->levels.count;
    for (size_t k = 0; k < before; k++)
        if (t->points[k] >= LEAST_SHARE * all)
            t->levels.heights[kept++] = t->levels.heights[k];
    t->levels.count = kept;
    return kept == before;
}

/* From each patch to the nearest of another terrace than `level`. */
static void measure_distances(search *s, size_t level)
{
    const hd_terraces *t = s->found;
    size_t size = 0;
    for (size_t i = 0; i < s->count; i++) {
        bool is_other = t->labels[i] != HD_NO_LEVEL && t->labels[i] != level;
        s->distances[i] = is_other ? 0 : FAR;
        if (is_other)
            s->queue[size++] = (uint32_t)i;
    }
    for (size_t next = 0; next < size; next++) {
        uint32_t around[8];
        for (size_t k = neighbours_of(&t->patches, s->queue[next], around); k-- > 0;) {
            if (s->distances[around[k]] == FAR) {
                s->distances[around[k]] = (uint16_t)(s->distances[s->queue[next]] + 1);
                s->queue[size++] = around[k];
            }
        }
    }
}

/* Edges are rounded, and optical instruments overshoot at them. A narrow terrace keeps its inner
   half. */
static void clear_edges(search *s)
{
    hd_terraces *t = s->found;
    double clearance = fmax(
        CLEARANCE * (double)(t->patches.nx > t->patches.ny ? t->patches.nx : t->patches.ny), 3);
    memset(s->marks, HD_NO_LEVEL, s->count);
    for (size_t level = 0; level < t->levels.count; level++) {
        measure_distances(s, level);
        double nearest = FAR, farthest = 0;
        for (size_t i = 0; i < s->count; i++) {
            if (t->labels[i] == level) {
                nearest = fmin(nearest, s->distances[i]);
                farthest = fmax(farthest, s->distances[i]);
            }
        }
        double least = nearest + fmin(clearance, (farthest - nearest) / 2);
        for (size_t i = 0; i < s->count; i++)
            if (t->labels[i] == level && s->distances[i] >= least)
                s->marks[i] = (uint8_t)level;
    }
    memcpy(t->labels, s->marks, s->count);
}

static void choose_largest(hd_terraces *t)
{
    uint8_t first = 0;
    for (size_t k = 1; k < t->levels.count; k++)
        first = t->points[k] > t->points[first] ? (uint8_t)k : first;
    uint8_t second = first == 0;
    for (size_t k = 0; k < t->levels.count; k++)
        second = k != first && t->points[k] > t->points[second] ? (uint8_t)k : second;
    t->lower = first < second ? first : second;
    t->upper = first < second ? second : first;
}

/* Whether a level stands clear of its neighbour `other`, with a wall between them that is narrow
   beside both. The crests and troughs of a wave do not, nor does the bottom of a round pit. */
static bool stands_clear(const search *s, size_t level, size_t other)
{
    const hd_terraces *t = s->found;
    double own = t->levels.heights[level], step = t->levels.heights[other] - own, wall = 0;
    size_t members = 0;
    for (size_t i = 0; i < s->count; i++) {
        double share = (s->heights[i] - own) / step;
        if (fabs(share) < 0.5)
            s->scratch[members++] = s->heights[i];
        if (share > SLICE && share < 1 - SLICE)
            wall += t->patches.items[i].points;
    }
    double deviation = hd_robust_spread_of(s->scratch, members).deviation;
    return fabs(step) > fmax(LEAST_CONTRAST * deviation, s->rounding) &&
           wall < 0.4 * t->points[level] && wall < 0.1 * (t->points[level] + t->points[other]);
}

static bool is_step(const search *s)
{
    const hd_terraces *t = s->found;
    if (t->levels.count < 2)
        return false;
    if (t->upper == t->lower + 1)
        return stands_clear(s, t->lower, t->upper) && stands_clear(s, t->upper, t->lower);
    /* Other terraces between them are no part of either's wall. */
    return stands_clear(s, t->lower, t->lower + 1U) && stands_clear(s, t->upper, t->upper - 1U);
}

/* A better form sharpens the levels, and those give a better form. */
static hd_status refine(hd_job *job, search *s)
{
    hd_terraces *t = s->found;
    hd_status status = hd_guess_shared_form(job, &t->patches, &t->levels.form, &s->scatter);
    for (int round = 0; round < ROUNDS && status == HD_OK; round++) {
        find_heights(s);
        find_levels(s, &t->levels);
        do {
            if (t->levels.count < 2) {
                t->levels.count = 0;
                return HD_OK;
            }
            slice(s);
        } while (!keep_flat_areas(s));
        clear_edges(s);
        status = hd_fit_levels_robustly(job, t->patches.items, t->labels, s->count, &t->levels);
        if (status == HD_OK)
            status = hd_checkpoint(job);
    }
    if (status != HD_OK)
        return status;
    find_heights(s);
    choose_largest(t);
    if (!is_step(s) || t->levels.heights[t->upper] < t->levels.heights[t->lower])
        t->levels.count = 0;
    return HD_OK;
}

static hd_status search_patches(hd_job *job, double rounding, hd_terraces *t)
{
    size_t count = hd_patch_count(&t->patches);
    search s = {.found = t,
                .count = count,
                .heights = hd_alloc(count, sizeof *s.heights),
                .scratch = hd_alloc(count, sizeof *s.scratch),
                .queue = hd_alloc(count, sizeof *s.queue),
                .distances = hd_alloc(count, sizeof *s.distances),
                .marks = hd_alloc(count, 1),
                .rounding = rounding};
    t->labels = hd_alloc(count, 1);
    bool has_memory = s.heights && s.scratch && s.queue && s.distances && s.marks && t->labels;
    hd_status status = has_memory ? refine(job, &s) : hd_no_memory(job);
    free(s.heights);
    free(s.scratch);
    free(s.queue);
    free(s.distances);
    free(s.marks);
    return status;
}

/* Larger patches average out the roughness that hides a low step. */
hd_status hd_find_terraces(hd_job *job, const hd_map *map, int degree, hd_terraces *terraces)
{
    static const size_t of_map[] = {256, 64, 24}, of_profile[] = {256, 32, 8};
    hd_range range = hd_map_range(job, map);
    double rounding = fmax(1e-5 * (range.max - range.min), 1e-14);
    hd_status status = HD_OK;
    *terraces = (hd_terraces){0};
    for (size_t k = 0; k < HD_COUNT(of_map) && status == HD_OK && !terraces->levels.count; k++) {
        size_t before = hd_patch_count(&terraces->patches);
        hd_terraces_clear(terraces);
        terraces->levels.form = (hd_shared_form){.degree = degree, .is_profile = map->ny == 1};
        status = hd_gather_patches(job, map, hd_whole_window(map), NULL,
                                   map->ny == 1 ? of_profile[k] : of_map[k], &terraces->patches);
        if (status == HD_OK && hd_patch_count(&terraces->patches) != before)
            status = search_patches(job, rounding, terraces);
    }
    return status;
}

void hd_terraces_clear(hd_terraces *terraces)
{
    free(terraces->patches.items);
    free(terraces->labels);
    *terraces = (hd_terraces){0};
}
