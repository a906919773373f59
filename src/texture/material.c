#include "texture/material.h"

#include <math.h>

#include "base/memory.h"
#include "base/sort.h"
#include "map/sums.h"

enum { BANDS = 2048, SLICES = 16 };

/* Bands of equal height, from the top down. */
typedef struct {
    double top, per_height;
    size_t places[SLICES][BANDS]; /* for each slice of the map, where its next point goes */
} bands;

static size_t band_of(const bands *all, double z)
{
    double band = (all->top - z) * all->per_height;
    return band < BANDS - 1 ? (size_t)(int)band : BANDS - 1;
}

/* Deals the measured heights into their bands. Afterwards the last slice has the bands' ends. */
static void deal(const hd_job *job, const hd_map *map, bands *all, double *heights, size_t count)
{
    size_t n = hd_map_points(map);
#pragma omp parallel for num_threads(hd_threads_for(job, n))
    for (size_t s = 0; s < SLICES; s++)
        for (size_t i = n * s / SLICES, end = n * (s + 1) / SLICES; i < end; i++)
            if (!isnan(map->z[i]))
                all->places[s][band_of(all, map->z[i])]++;
    for (size_t at = 0, total = 0; at < BANDS * SLICES; at++) {
        size_t *place = &all->places[at % SLICES][at / SLICES];
        total += *place;
        *place = total - *place;
    }
#pragma omp parallel for num_threads(hd_threads_for(job, n))
    for (size_t s = 0; s < SLICES; s++)
        for (size_t i = n * s / SLICES, end = n * (s + 1) / SLICES; i < end; i++)
            if (!isnan(map->z[i])) {
                size_t place = all->places[s][band_of(all, map->z[i])]++;
                __builtin_prefetch(heights + (place + 8 < count ? place + 8 : place), 1);
                heights[place] = map->z[i];
            }
}

/* A thread's scratch memory, which grows to its largest band. */
typedef struct {
    hd_keyed *items;
    size_t capacity;
} sort_scratch;

static bool sort_band(double *heights, size_t count, sort_scratch *scratch)
{
    size_t ordered = 1;
    while (ordered < count && heights[ordered] <= heights[ordered - 1])
        ordered++;
    if (ordered >= count)
        return true;
    if (!hd_reserve(&scratch->items, &scratch->capacity, 2 * count, sizeof *scratch->items))
        return false;
    for (size_t i = 0; i < count; i++)
        scratch->items[i] = (hd_keyed){.key = -heights[i]};
    hd_sort_within(scratch->items, scratch->items + count, count);
    for (size_t i = 0; i < count; i++)
        heights[i] = -scratch->items[i].key;
    return true;
}

/* Sorting band by band stays in the cache, and takes a quarter of the memory. */
hd_status hd_material_curve_find(hd_job *job, const hd_map *map, hd_range range,
                                 hd_material_curve *curve)
{
    bands *all = hd_alloc_zero(1, sizeof *all);
    double *heights = hd_alloc(range.measured, sizeof *heights);
    int failures = !all || !heights;
    if (!failures) {
        all->top = range.max;
        all->per_height = BANDS / (range.max - range.min);
        deal(job, map, all, heights, range.measured);
        const size_t *ends = all->places[SLICES - 1];
#pragma omp parallel num_threads(hd_threads_for(job, range.measured)) reduction(+ : failures)
        {
            sort_scratch scratch = {0};
#pragma omp for schedule(dynamic)
            for (size_t k = 0; k < BANDS; k++) {
                size_t first = k > 0 ? ends[k - 1] : 0;
                failures +=
                    hd_is_cancelled(job) || !sort_band(heights + first, ends[k] - first, &scratch);
            }
            free(scratch.items);
        }
    }
    free(all);
    if (failures) {
        free(heights);
        return hd_is_cancelled(job) ? hd_checkpoint(job) : hd_no_memory(job);
    }
    *curve = (hd_material_curve){heights, range.measured};
    return HD_OK;
}

double hd_material_height(const hd_material_curve *curve, double percent)
{
    double at = fmax(percent * (double)curve->count / 100 - 0.5, 0);
    size_t i = (size_t)at;
    if (i + 1 >= curve->count)
        return curve->heights[curve->count - 1];
    return curve->heights[i] + (at - (double)i) * (curve->heights[i + 1] - curve->heights[i]);
}

static size_t count_at_or_above(const hd_material_curve *curve, double height)
{
    size_t low = 0, high = curve->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (curve->heights[middle] >= height)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

double hd_material_ratio(const hd_material_curve *curve, double height)
{
    return 100 * (double)count_at_or_above(curve, height) / (double)curve->count;
}

static double volume(const hd_material_curve *curve, size_t first, size_t end, double height)
{
    return fabs(hd_tally_of(curve->heights + first, end - first, height).sum) /
           (double)curve->count;
}

double hd_material_volume(const hd_material_curve *curve, double height)
{
    return volume(curve, 0, count_at_or_above(curve, height), height);
}

double hd_void_volume(const hd_material_curve *curve, double height)
{
    return volume(curve, count_at_or_above(curve, height), curve->count, height);
}
