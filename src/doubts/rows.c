/* Scan rows that are shifted against each other. The jump from one row to the next is then the same
   along their whole length, and unrelated to the jumps before it. A real lay along the rows fails
   one or the other: its flanks span several rows, or it repeats, or its grooves come and go. */
#include <gsl/gsl_statistics_double.h>
#include <math.h>

#include "base/memory.h"
#include "base/units.h"
#include "doubts/suspicion.h"

enum { THIRD = 16, COLUMNS = 3 * THIRD, MOST_ROWS = 256, FEWEST_ROWS = 24, LONGEST_PERIOD = 64 };

static const double SIGMA_PER_MEDIAN = 1.4826;

/* The variance of the median of normal values, over that of their mean. */
static const double MEDIAN_VARIANCE = M_PI / 2;

/* For each pair of neighbouring rows, from a sample of the columns. */
typedef struct {
    size_t count;
    double jump[MOST_ROWS];                   /* the median difference */
    double left[MOST_ROWS], right[MOST_ROWS]; /* that in the outer thirds */
    double across[MOST_ROWS];                 /* the deviation of the differences from the jump */
    double along[MOST_ROWS];                  /* that of differences along the row */
} jumps;

static double median_of(const double *values, size_t count)
{
    double copy[MOST_ROWS];
    for (size_t i = 0; i < count; i++)
        copy[i] = values[i];
    return gsl_stats_median(copy, 1, count);
}

static double deviation_from(double centre, double *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        values[i] = fabs(values[i] - centre);
    return SIGMA_PER_MEDIAN * gsl_stats_median(values, 1, count);
}

/* Between a row of the surface and the next, in the heights as they were measured. */
static void add_jump(const hd_scene *scene, size_t row, jumps *all)
{
    const hd_map *map = scene->measured, *surface = scene->surface->map;
    double across[COLUMNS], along[COLUMNS];
    size_t count = 0, columns = surface->nx - 1 < COLUMNS ? surface->nx - 1 : COLUMNS;
    for (size_t k = 0; k < columns; k++) {
        size_t first = row * surface->nx + k * (surface->nx - 1) / columns;
        const size_t points[] = {first, first + surface->nx, first + 1};
        double z[HD_COUNT(points)];
        for (size_t i = 0; i < HD_COUNT(points); i++) {
            hd_grid_window place = hd_place_in_measured(scene, points[i]);
            z[i] = isnan(surface->z[points[i]])
                       ? NAN
                       : map->z[(map->ny - 1 - place.bottom) * map->nx + place.left];
        }
        across[count] = z[1] - z[0];
        along[count] = z[2] - z[0];
        count += !isnan(across[count] + along[count]);
    }
    if (count < THIRD)
        return;
    size_t at = all->count++, third = count / 3;
    all->jump[at] = median_of(across, count);
    all->left[at] = median_of(across, third);
    all->right[at] = median_of(across + count - third, third);
    all->across[at] = deviation_from(all->jump[at], across, count);
    all->along[at] = deviation_from(median_of(along, count), along, count);
}

static void remove_mean(double *values, size_t count)
{
    double mean = gsl_stats_mean(values, 1, count);
    for (size_t i = 0; i < count; i++)
        values[i] -= mean;
}

static double mean_product(const double *a, const double *b, size_t count)
{
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += a[i] * b[i];
    return sum / (double)count;
}

/* Whether they are many, and none follows from those before. One or two are a step of the part. */
static bool are_erratic(const jumps *all)
{
    static const double FEWEST = 5, SMOOTH = 0.25, PERIODIC = 0.6;
    const double *jump = all->jump;
    size_t n = all->count;
    double variance = mean_product(jump, jump, n), fourths = 0;
    for (size_t i = 0; i < n; i++)
        fourths += pow(jump[i] * jump[i] / variance, 2);
    if ((double)(n * n) < FEWEST * fourths ||
        mean_product(jump, jump + 1, n - 1) > SMOOTH * variance)
        return false;
    for (size_t lag = 2; lag <= LONGEST_PERIOD && lag < n / 3; lag++)
        if (mean_product(jump, jump + lag, n - lag) > PERIODIC * variance)
            return false;
    return true;
}

/* Whether the jumps at the two ends of the rows agree beyond chance, and either closely or as well
   as the texture lets them. */
static bool ends_agree(const jumps *all, double size, double across)
{
    static const double BEYOND_CHANCE = 3.5, LEEWAY = 2, CLOSE = 0.3;
    size_t n = all->count;
    double apart[MOST_ROWS];
    for (size_t i = 0; i < n; i++)
        apart[i] = all->left[i] - all->right[i];
    double expected = across * sqrt(2 * MEDIAN_VARIANCE / THIRD);
    return gsl_stats_correlation(all->left, 1, all->right, 1, n) * sqrt((double)n) >
               BEYOND_CHANCE &&
           deviation_from(0, apart, n) < fmax(LEEWAY * expected, CLOSE * size);
}

/* The rms of the jumps if they are shifts that matter, or else 0. */
static double size_of_shifts(const hd_map *surface, jumps *all)
{
    static const double OF_TEXTURE = 0.5, OF_SQ = 0.05, LAY = 3;
    size_t n = all->count;
    remove_mean(all->jump, n);
    remove_mean(all->left, n);
    remove_mean(all->right, n);
    double size = sqrt(mean_product(all->jump, all->jump, n));
    double across = median_of(all->across, n), along = median_of(all->along, n);
    double sq = hd_rms_within(surface, (hd_grid_window){0, 0, surface->nx, surface->ny});
    bool has_lay = !(across < LAY * along * fmax(surface->dy / surface->dx, 1));
    bool matters = size > OF_TEXTURE * across && size > OF_SQ * sq;
    return matters && !has_lay && ends_agree(all, size, across) && are_erratic(all) ? size : 0;
}

hd_status hd_seek_shifted_rows(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    const hd_map *surface = scene->surface->map;
    if (scene->config->operators.align_rows || surface->ny <= FEWEST_ROWS || surface->nx <= THIRD)
        return HD_OK;
    jumps *all = hd_alloc_zero(1, sizeof *all);
    if (!all)
        return hd_no_memory(job);
    size_t first = surface->ny > MOST_ROWS ? (surface->ny - MOST_ROWS) / 2 : 0;
    for (size_t row = first; row + 1 < surface->ny && all->count < MOST_ROWS; row++)
        add_jump(scene, row, all);
    double size = all->count >= FEWEST_ROWS ? size_of_shifts(surface, all) : 0;
    free(all);
    if (size == 0)
        return HD_OK;
    hd_suspicion *found = hd_suspect(list, HD_DOUBT_SHIFTED_ROWS, HD_ON_EVERYTHING,
                                     "Whole rows jump against their neighbours, by an rms of %s, "
                                     "as a scanner's drift makes them.",
                                     hd_length_shown(size).text);
    found->needs_comparing = true;
    hd_propose(found, "align-rows", "median");
    return HD_OK;
}
