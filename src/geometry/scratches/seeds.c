#include "geometry/scratches/seeds.h"

#include <string.h>

#include "base/memory.h"

/* The lines of the grid are summed in bands of half a seed. A slope is the number of cells by which
   a stretch moves sideways within a band, from -BAND to under BAND. */
enum { BAND = HD_SEED_LENGTH / 2, SLOPES = 2 * BAND, SAMPLED = 2048 };

/* In σ of its like. */
static const double LEAST_SUM = 4.5;

/* The least share of a seed's sum that each half has. That of a pit lies in one. */
static const float LEAST_HALF = 0.25F;

/* The grid as lines: its rows, or its columns. */
typedef struct {
    const hd_scratch_level *level;
    bool by_columns;
    size_t width, bands;
    float *sums; /* by slope, band, and the cell at which the stretch enters the band */
} sweep;

/* xx, xy and yy of a band's lines, with x along the lines. */
static void load_band(const sweep *s, size_t band, float *planes)
{
    size_t plane = BAND * s->width, nx = s->level->nx;
    for (size_t i = 0; i < s->width; i++)
        for (size_t k = 0, line = band * BAND; k < BAND; k++, line++) {
            hd_bending b = s->level->cells[s->by_columns ? i * nx + line : line * nx + i];
            planes[k * s->width + i] = s->by_columns ? b.yy : b.xx;
            planes[plane + k * s->width + i] = b.xy;
            planes[2 * plane + k * s->width + i] = s->by_columns ? b.xx : b.yy;
        }
}

static float *sums_of(const sweep *s, int slope, size_t band)
{
    return s->sums + ((size_t)(slope + BAND) * s->bands + band) * s->width;
}

static void sum_band(const sweep *s, int slope, const float *planes, float *sums)
{
    ptrdiff_t width = (ptrdiff_t)s->width, plane = BAND * width;
    float tangent = (float)slope / BAND, of_xx = 1 / (1 + tangent * tangent);
    float of_xy = -2 * tangent * of_xx, of_yy = 1 - of_xx;
    memset(sums, 0, s->width * sizeof *sums);
    for (int k = 0; k < BAND; k++) {
        ptrdiff_t shift = lroundf(tangent * (float)k);
        ptrdiff_t first = shift < 0 ? -shift : 0, end = shift > 0 ? width - shift : width;
        const float *xx = planes + k * width + shift, *xy = xx + plane, *yy = xy + plane;
#pragma omp simd
        for (ptrdiff_t i = first; i < end; i++)
            sums[i] += of_xx * xx[i] + of_xy * xy[i] + of_yy * yy[i];
    }
}

static bool sum_bands(const hd_job *job, const sweep *s)
{
    int threads = hd_threads_for(job, s->width * s->bands * BAND);
    size_t each = s->width * 3 * BAND;
    float *planes = hd_alloc((size_t)threads * each, sizeof *planes);
    if (!planes)
        return false;
#pragma omp parallel for num_threads(threads)
    for (size_t k = 0; k < (size_t)threads; k++)
        for (size_t band = k; band < s->bands; band += (size_t)threads) {
            load_band(s, band, planes + k * each);
            for (int slope = -BAND; slope < BAND; slope++)
                sum_band(s, slope, planes + k * each, sums_of(s, slope, band));
        }
    free(planes);
    return true;
}

static double sigma_of_sums(const sweep *s, int slope)
{
    double sample[SAMPLED];
    size_t count = 0, all = (s->bands - 1) * s->width;
    const float *sums = sums_of(s, slope, 0);
    for (size_t i = 0, step = (all / SAMPLED + 1) | 1; i < all; i += step) {
        ptrdiff_t middle = (ptrdiff_t)(i % s->width) + slope;
        if (middle >= 0 && middle < (ptrdiff_t)s->width && sums[i] != 0)
            sample[count++] = fabsf(sums[i] + sums[(ptrdiff_t)(i + s->width) + slope]);
    }
    return fmax(HD_SIGMA_PER_MEDIAN * hd_quantile_of(sample, count, 0.5),
                HD_SEED_LENGTH * HD_LEAST_BEND);
}

static bool add_seed(const sweep *s, hd_scratch_seed seed, hd_scratch_seeds *seeds)
{
    hd_station at = seed.middle;
    if (s->by_columns)
        seed.middle = (hd_station){at.y, at.x, at.along_y, at.along_x};
    if (!hd_reserve(&seeds->items, &seeds->capacity, seeds->count + 1, sizeof seed))
        return false;
    seed.serial = seeds->count;
    seeds->items[seeds->count++] = seed;
    return true;
}

/* Whether no stretch through the same middle, at a slope next to it, has a greater sum. */
static bool is_best_slope(const sweep *s, int slope, size_t band, ptrdiff_t middle, float sum)
{
    for (int other = slope - 1; other <= slope + 1; other += 2)
        if (other >= -BAND && other < BAND &&
            (sums_of(s, other, band - 1)[middle - other] + sums_of(s, other, band)[middle]) / sum >
                1)
            return false;
    return true;
}

static bool pick_seeds(const sweep *s, int slope, size_t index, hd_scratch_seeds *seeds)
{
    double least = LEAST_SUM * sigma_of_sums(s, slope), length = hypot(slope, BAND);
    ptrdiff_t first = 1 + (slope > 0 ? slope : 0);
    ptrdiff_t end = (ptrdiff_t)s->width - 1 + (slope < 0 ? slope : 0);
    for (size_t band = 1; band < s->bands; band++) {
        const float *before = sums_of(s, slope, band - 1), *after = sums_of(s, slope, band);
        for (ptrdiff_t i = first; i < end; i++) {
            float sum = before[i - slope] + after[i];
            if (fabsf(sum) < least || fabsf(after[i] / sum - 0.5F) > 0.5F - LEAST_HALF ||
                (before[i - slope - 1] + after[i - 1]) / sum > 1 ||
                (before[i - slope + 1] + after[i + 1]) / sum > 1 ||
                !is_best_slope(s, slope, band, i, sum))
                continue;
            hd_station middle = {(double)i, (double)(band * BAND), slope / length, BAND / length};
            if (!add_seed(s, (hd_scratch_seed){middle, sum / HD_SEED_LENGTH, .level = index},
                          seeds))
                return false;
        }
    }
    return true;
}

hd_status hd_find_scratch_seeds(hd_job *job, const hd_scratch_level *level, size_t index,
                                hd_scratch_seeds *seeds)
{
    bool has_memory = true;
    for (int by_columns = 0; by_columns < 2 && has_memory; by_columns++) {
        sweep s = {level, by_columns, by_columns ? level->ny : level->nx,
                   (by_columns ? level->nx : level->ny) / BAND, NULL};
        if (s.bands < 2)
            continue;
        s.sums = hd_alloc(SLOPES * s.bands * s.width, sizeof *s.sums);
        has_memory = s.sums && sum_bands(job, &s);
        for (int slope = -BAND; slope < BAND && has_memory; slope++)
            has_memory = pick_seeds(&s, slope, index, seeds);
        free(s.sums);
    }
    return has_memory ? hd_checkpoint(job) : hd_no_memory(job);
}

static int by_falling_bend(const void *one, const void *other)
{
    const hd_scratch_seed *a = one, *b = other;
    if (fabs(a->bend) != fabs(b->bend))
        return fabs(a->bend) > fabs(b->bend) ? -1 : 1;
    return (a->serial > b->serial) - (a->serial < b->serial);
}

void hd_scratch_seeds_sort(hd_scratch_seeds *seeds)
{
    if (seeds->count > 1)
        qsort(seeds->items, seeds->count, sizeof *seeds->items, by_falling_bend);
}
