#include "texture/lines/lay.h"

#include <math.h>

#include "filter/form.h"
#include "filter/level/region.h"
#include "filter/low_pass.h"

static const double FINEST_IN_SPACINGS = 4; /* which every direction resolves alike */
static const double USUAL_CUTOFF = 0.8e-3, CUTOFFS_A_SIDE = 5;

enum { FORM_DEGREE = 4, FEWEST_GRADIENTS = 16 };

typedef struct {
    double xx, xy, yy;
} moments;

static hd_status smooth(hd_job *job, hd_map *map, double cutoff)
{
    return hd_low_pass(job, map, &(hd_filter){.type = HD_FILTER_GAUSSIAN, .index_m = cutoff});
}

/* As nearly square as the map allows; the whole map if its middle is a hole. */
static hd_grid_window window_to_search(const hd_map *map, size_t most_points)
{
    hd_grid_window whole = {0, 0, map->nx, map->ny};
    if (hd_map_points(map) <= most_points)
        return whole;
    double points = (double)most_points;
    double rows = fmax(sqrt(points * map->dx / map->dy), points / (double)map->nx);
    size_t ny = (size_t)fmin(fmax(rows, 3), (double)map->ny);
    size_t nx = (size_t)fmin(fmax(points / (double)ny, 3), (double)map->nx);
    hd_grid_window middle = {(map->nx - nx) / 2, (map->ny - ny) / 2, nx, ny};
    return 2 * hd_missing_within(map, middle) > nx * ny ? whole : middle;
}

/* Scharr's weights keep the direction of waves that are only a few spacings long. */
static double difference(const double *z, ptrdiff_t along, ptrdiff_t aside)
{
    return (10 * (z[along] - z[-along]) + 3 * (z[along + aside] - z[-along + aside]) +
            3 * (z[along - aside] - z[-along - aside])) /
           32;
}

/* The slopes in x and y at the inner points; both are missing if either is. */
static hd_status find_gradients(hd_job *job, const hd_map *map, hd_map *slopes[2])
{
    hd_status status = HD_OK;
    size_t nx = map->nx - 2, ny = map->ny - 2;
    for (int axis = 0; axis < 2 && status == HD_OK; axis++)
        status = hd_map_new(job, nx, ny, map->dx, map->dy, &slopes[axis]);
    ptrdiff_t up = -(ptrdiff_t)map->nx;
    for (size_t row = 0; row < ny && status == HD_OK; row++) {
        for (size_t column = 0; column < nx; column++) {
            const double *z = map->z + (row + 1) * map->nx + column + 1;
            double x = difference(z, 1, up) / map->dx, y = difference(z, up, 1) / map->dy;
            slopes[0]->z[row * nx + column] = isnan(y) ? y : x;
            slopes[1]->z[row * nx + column] = isnan(x) ? x : y;
        }
    }
    return status;
}

/* Adds the mean moments of what smoothing took from the slopes. Long gradients are shortened, so
   that a spike, an edge or one scratch does not pass for the texture. */
static void add_octave(hd_map *const slopes[2], hd_map *const smoothed[2], double cutoff,
                       moments *sum)
{
    size_t points = hd_map_points(slopes[0]);
    double lengths = 0, count = 0;
    for (size_t i = 0; i < points; i++) {
        double x = slopes[0]->z[i] - smoothed[0]->z[i], y = slopes[1]->z[i] - smoothed[1]->z[i];
        lengths += isnan(x) ? 0 : sqrt(x * x + y * y);
        count += !isnan(x);
    }
    if (count < FEWEST_GRADIENTS)
        return;
    double longest = 3 * lengths / count, most = longest * longest;
    for (size_t i = 0; i < points; i++) {
        double x = slopes[0]->z[i] - smoothed[0]->z[i], y = slopes[1]->z[i] - smoothed[1]->z[i];
        double square = x * x + y * y;
        if (isnan(square))
            continue;
        double weight = (square > most ? most / square : 1) * cutoff * cutoff / count;
        sum->xx += weight * x * x;
        sum->xy += weight * x * y;
        sum->yy += weight * y * y;
    }
}

/* Replaces *out by as few of the points as a map smoothed at `cutoff` needs. */
static hd_status thin(hd_job *job, const hd_map *map, double cutoff, hd_map **out)
{
    enum { FEWEST_A_SIDE = 8 };
    const double spacings[] = {map->dx, map->dy}, sides[] = {(double)map->nx, (double)map->ny};
    size_t stride[2];
    for (int axis = 0; axis < 2; axis++)
        stride[axis] = (size_t)fmax(
            fmin(cutoff / FINEST_IN_SPACINGS / spacings[axis] + 1e-6, sides[axis] / FEWEST_A_SIDE),
            1);
    size_t nx = map->nx / stride[0], ny = map->ny / stride[1];
    hd_map_free(*out);
    *out = NULL;
    hd_status status = hd_map_new(job, nx, ny, map->dx, map->dy, out);
    if (status != HD_OK)
        return status;
    (*out)->dx *= (double)stride[0];
    (*out)->dy *= (double)stride[1];
    for (size_t row = 0; row < ny; row++)
        for (size_t column = 0; column < nx; column++)
            (*out)->z[row * nx + column] = map->z[row * stride[1] * map->nx + column * stride[0]];
    return HD_OK;
}

/* Leaves in `slopes` what is longer than `cutoff`. */
static hd_status split_off_octave(hd_job *job, hd_map *slopes[2], double cutoff, moments *sum)
{
    hd_map *smoothed[2] = {NULL, NULL};
    hd_status status = HD_OK;
    for (int axis = 0; axis < 2 && status == HD_OK; axis++) {
        status = hd_map_copy(job, slopes[axis], &smoothed[axis]);
        if (status == HD_OK)
            status = smooth(job, smoothed[axis], cutoff);
    }
    if (status == HD_OK)
        add_octave(slopes, smoothed, cutoff, sum);
    for (int axis = 0; axis < 2; axis++) {
        if (status == HD_OK)
            status = thin(job, smoothed[axis], cutoff, &slopes[axis]);
        hd_map_free(smoothed[axis]);
    }
    return status;
}

/* Levels and smooths `map` on the way. */
static hd_status sum_octaves(hd_job *job, hd_map *map, double cutoff, moments *sum)
{
    double finest = FINEST_IN_SPACINGS * fmax(map->dx, map->dy);
    hd_map *slopes[2] = {NULL, NULL};
    hd_status status = hd_remove_polynomial(job, map, FORM_DEGREE);
    if (status == HD_OK)
        status = smooth(job, map, finest);
    if (status == HD_OK)
        status = find_gradients(job, map, slopes);
    int octaves = (int)fmax(log2(cutoff / finest), 1);
    for (int k = 1; k <= octaves && status == HD_OK; k++)
        status = split_off_octave(job, slopes, ldexp(finest, k), sum);
    hd_map_free(slopes[0]);
    hd_map_free(slopes[1]);
    return status;
}

hd_status hd_find_lay(hd_job *job, const hd_map *map, double cutoff, size_t most_points,
                      hd_lay *lay)
{
    *lay = (hd_lay){0};
    if (map->nx < 4 || map->ny < 4)
        return HD_OK;
    hd_map *part = NULL;
    hd_status status = hd_crop(job, map, window_to_search(map, most_points), &part);
    if (status != HD_OK)
        return status;
    double side = fmax((double)part->nx * part->dx, (double)part->ny * part->dy);
    hd_range range = hd_map_range(job, part);
    moments sum = {0};
    if (range.measured >= FEWEST_GRADIENTS)
        status = sum_octaves(job, part,
                             fmin(cutoff > 0 ? cutoff : USUAL_CUTOFF, side / CUTOFFS_A_SIDE), &sum);
    hd_map_free(part);
    double rounding = 1e-11 * fmax(fabs(range.min), fabs(range.max)), total = sum.xx + sum.yy;
    if (status == HD_OK && isfinite(total) && total > rounding * rounding) {
        double roughest = atan2(2 * sum.xy, sum.xx - sum.yy) / 2 * 180 / M_PI;
        /* Rounded, so that a hair under 0° does not read as 180°. */
        lay->degrees = fmod(round((roughest + 90) * 10), 1800) / 10;
        lay->strength = hypot(2 * sum.xy, sum.xx - sum.yy) / total;
    }
    return status;
}
