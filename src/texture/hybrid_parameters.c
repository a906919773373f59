/* Hybrid parameters: slopes, and the area or length that they add. */
#include <math.h>

#include "base/memory.h"
#include "map/sums.h"
#include "texture/parameters.h"

typedef struct {
    double sum;
    size_t count;
} tally;

static void add(tally *total, double term)
{
    if (!isnan(term)) {
        total->sum += term;
        total->count++;
    }
}

/* sqrt(1 + square) - 1, which keeps its digits at the slopes of a polished surface. */
static double stretch(double square)
{
    return square / (sqrt(1 + square) + 1);
}

/* Each sets the terms of `count` points from `z` on; NaN where a point is missing. */
typedef void terms_of(const hd_map *map, const double *z, size_t count, double *terms);

static void squared_slopes(const double *from, const double *to, double spacing, size_t count,
                           double *terms)
{
    double per_spacing = 1 / spacing;
#pragma omp simd
    for (size_t i = 0; i < count; i++) {
        double slope = (to[i] - from[i]) * per_spacing;
        terms[i] = slope * slope;
    }
}

static void slopes_in_x(const hd_map *map, const double *z, size_t count, double *terms)
{
    squared_slopes(z, z + 1, map->dx, count, terms);
}

static void slopes_in_y(const hd_map *map, const double *z, size_t count, double *terms)
{
    squared_slopes(z, z + map->nx, map->dy, count, terms);
}

/* Each cell is the mean of its two triangulations. */
static void cell_stretches(const hd_map *map, const double *top, size_t count, double *terms)
{
    const double *bottom = top + map->nx;
    double per_dx = 1 / map->dx, per_dy = 1 / map->dy;
#pragma omp simd
    for (size_t i = 0; i < count; i++) {
        double a = (top[i + 1] - top[i]) * per_dx, b = (bottom[i + 1] - bottom[i]) * per_dx;
        double c = (bottom[i] - top[i]) * per_dy, d = (bottom[i + 1] - top[i + 1]) * per_dy;
        terms[i] = (stretch(a * a + c * c) + stretch(a * a + d * d) + stretch(b * b + c * c) +
                    stretch(b * b + d * d)) /
                   4;
    }
}

/* NaN if the rows have no term. */
static double mean_over(const hd_job *job, const hd_map *map, size_t columns, size_t rows,
                        terms_of *find)
{
    enum { CHUNK = 512 };
    tally parts[HD_PARTS] = {{0}}, total = {0};
#pragma omp parallel for num_threads(hd_threads_for(job, hd_map_points(map)))
    for (size_t k = 0; k < HD_PARTS; k++) {
        for (size_t row = hd_part(rows, k); row < hd_part(rows, k + 1); row++) {
            for (size_t x = 0; x < columns; x += CHUNK) {
                double terms[CHUNK];
                size_t count = columns - x < CHUNK ? columns - x : CHUNK;
                find(map, map->z + row * map->nx + x, count, terms);
                hd_height_sums part = hd_tally_of(terms, count, 0);
                parts[k] = (tally){parts[k].sum + part.sum, parts[k].count + (size_t)part.count};
            }
        }
    }
    for (size_t k = 0; k < HD_PARTS; k++)
        total = (tally){total.sum + parts[k].sum, total.count + parts[k].count};
    return total.count > 0 ? total.sum / (double)total.count : NAN;
}

enum { RMS_SLOPE, MEAN_SLOPE, MAX_SLOPE, DEVELOPED_LENGTH, DEVELOPED_RATIO };

static hd_status areal(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                       hd_value *value)
{
    const hd_map *map = surface->map;
    value->number = parameter->variant == RMS_SLOPE
                        ? sqrt(mean_over(job, map, map->nx - 1, map->ny, slopes_in_x) +
                               mean_over(job, map, map->nx, map->ny - 1, slopes_in_y))
                        : 100 * mean_over(job, map, map->nx - 1, map->ny - 1, cell_stretches);
    return isnan(value->number) ? hd_undefined(value, "too few measured points are neighbours")
                                : HD_OK;
}

static hd_status profile_slope(hd_job *job, hd_surface *profile, const hd_parameter *parameter,
                               hd_value *value)
{
    (void)job;
    tally total = {0};
    double steepest = 0;
    for (size_t i = 3; i + 3 < profile->map->nx; i++) {
        const double *z = profile->map->z + i;
        double slope = fabs(45 * (z[1] - z[-1]) - 9 * (z[2] - z[-2]) + (z[3] - z[-3])) /
                       (60 * profile->map->dx);
        if (isnan(z[0]))
            continue;
        add(&total, parameter->variant == RMS_SLOPE ? slope * slope : slope);
        steepest = fmax(steepest, slope);
    }
    if (total.count == 0)
        return hd_undefined(value, "a slope needs seven measured points in a row");
    double mean = total.sum / (double)total.count;
    value->number = parameter->variant == RMS_SLOPE    ? sqrt(mean)
                    : parameter->variant == MEAN_SLOPE ? mean
                                                       : steepest;
    return HD_OK;
}

static hd_status profile_length(hd_job *job, hd_surface *profile, const hd_parameter *parameter,
                                hd_value *value)
{
    (void)job;
    const hd_map *map = profile->map;
    tally total = {0};
    for (size_t i = 0; i + 1 < map->nx; i++) {
        double slope = (map->z[i + 1] - map->z[i]) / map->dx;
        add(&total, stretch(slope * slope));
    }
    if (total.count == 0)
        return hd_undefined(value, "no measured points are neighbours");
    value->number = parameter->variant == DEVELOPED_RATIO
                        ? 100 * total.sum / (double)total.count
                        : ((double)total.count + total.sum) * map->dx;
    return HD_OK;
}

static const hd_parameter rows[] = {
    {"Sdq", HD_UNIT_ONE, false, "root mean square gradient", areal, .variant = RMS_SLOPE},
    {"Sdr", HD_UNIT_PERCENT, false, "developed interfacial area ratio", areal,
     .variant = DEVELOPED_RATIO},
};

const hd_parameter_family hd_hybrid_parameters = {"Hybrid parameters", rows, HD_COUNT(rows),
                                                  HD_ON_SLOPES};

// clang-format off
#define PROFILE_ROWS(letter, usual) \
    {letter "dq", HD_UNIT_ONE, usual, "root mean square gradient", profile_slope, \
     .variant = RMS_SLOPE, .is_averaged = true}, \
    {letter "da", HD_UNIT_ONE, false, "mean absolute gradient", profile_slope, \
     .variant = MEAN_SLOPE, .is_averaged = true}, \
    {letter "dt", HD_UNIT_ONE, false, "maximum absolute gradient", profile_slope, \
     .variant = MAX_SLOPE}, \
    {letter "dl", HD_UNIT_LENGTH, false, "developed length", profile_length, \
     .variant = DEVELOPED_LENGTH}, \
    {letter "dr", HD_UNIT_PERCENT, false, "developed length ratio", profile_length, \
     .variant = DEVELOPED_RATIO}
// clang-format on

static const hd_parameter profile_rows[] = {HD_EACH_PROFILE(PROFILE_ROWS)};

const hd_parameter_family hd_profile_hybrid_parameters = {"Profile hybrid parameters", profile_rows,
                                                          HD_COUNT(profile_rows), HD_ON_SLOPES};
