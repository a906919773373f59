#include "geometry/scratches/level.h"

#include <gsl/gsl_statistics_double.h>

#include "base/memory.h"
#include "geometry/quadratics.h"

enum { SAMPLED = 2048 };

/* In σ. It keeps sums of curvatures within the range of a float. */
static const double GREATEST_HEIGHT = 1e12;

double hd_quantile_of(double *values, size_t count, double share)
{
    return count ? gsl_stats_select(values, 1, count, (size_t)(share * (double)(count - 1) + 0.5))
                 : 0;
}

static void average_blocks(const hd_job *job, const hd_map *map, double sigma,
                           const hd_scratch_level *level, hd_map *cells)
{
    double scale = 1 / (sigma * (double)(level->block_x * level->block_y));
#pragma omp parallel for num_threads(hd_threads_for(job, hd_map_points(map)))
    for (size_t row = 0; row < cells->ny; row++)
        for (size_t column = 0; column < cells->nx; column++) {
            const double *z = map->z + row * level->block_y * map->nx + column * level->block_x;
            double sum = 0;
            for (size_t y = 0; y < level->block_y; y++)
                for (size_t x = 0; x < level->block_x; x++)
                    sum += z[y * map->nx + x];
            cells->z[row * cells->nx + column] =
                hd_within(sum * scale, -GREATEST_HEIGHT, GREATEST_HEIGHT);
        }
}

static void keep_bending(void *cells, size_t point, const hd_quadratic *fit)
{
    ((hd_bending *)cells)[point] = (hd_bending){(float)fit->zxx, (float)-fit->zxy, (float)fit->zyy};
}

/* A window that is cut short gives a curvature with several times the noise. */
static void clear_cut_windows(const hd_map *cells, hd_bending *bending)
{
    size_t nx = cells->nx, ny = cells->ny;
    for (size_t row = 0; row < ny; row++)
        for (size_t column = 0; column < nx; column++) {
            const double *z = cells->z + row * nx + column;
            if (row == 0 || column == 0 || row + 1 == ny || column + 1 == nx ||
                isnan(z[-1] + z[1] + *(z - nx) + z[nx]))
                bending[row * nx + column] = (hd_bending){0};
        }
}

static float sigma_of_bend(const hd_scratch_level *level, double x, double y)
{
    double sample[SAMPLED];
    size_t count = 0, cells = level->nx * level->ny;
    for (size_t i = 0, step = (cells / SAMPLED + 1) | 1; i < cells; i += step) {
        sample[count] = fabs(hd_bend(level->cells[i], x, y));
        count += sample[count] > 0;
    }
    return (float)fmax(HD_SIGMA_PER_MEDIAN * hd_quantile_of(sample, count, 0.5), HD_LEAST_BEND);
}

hd_status hd_scratch_level_make(hd_job *job, const hd_map *map, double sigma, size_t block_x,
                                size_t block_y, hd_scratch_level *level)
{
    *level = (hd_scratch_level){
        .nx = map->nx / block_x, .ny = map->ny / block_y, .block_x = block_x, .block_y = block_y};
    if (!(level->cells = hd_alloc_zero(level->nx * level->ny, sizeof *level->cells)))
        return hd_no_memory(job);
    hd_map *cells = NULL;
    hd_status status = hd_map_new(job, level->nx, level->ny, 1, 1, &cells);
    if (status != HD_OK)
        return status;
    average_blocks(job, map, sigma, level, cells);
    status = hd_fit_quadratics(job, cells, (hd_half_window){2, 2}, keep_bending, level->cells);
    clear_cut_windows(cells, level->cells);
    hd_map_free(cells);
    level->typical[0] = sigma_of_bend(level, 1, 0);
    level->typical[1] = sigma_of_bend(level, M_SQRT1_2, M_SQRT1_2);
    level->typical[2] = sigma_of_bend(level, 0, 1);
    level->typical[3] = sigma_of_bend(level, -M_SQRT1_2, M_SQRT1_2);
    return status;
}

bool hd_bending_at(const hd_scratch_level *level, double x, double y, hd_bending *bending)
{
    if (!(x >= 0 && y >= 0 && x < (double)(level->nx - 1) && y < (double)(level->ny - 1)))
        return false;
    ptrdiff_t column = (ptrdiff_t)x, row = (ptrdiff_t)y;
    const hd_bending *a = level->cells + row * (ptrdiff_t)level->nx + column, *b = a + level->nx;
    float u = (float)(x - (double)column), v = (float)(y - (double)row);
    float w[4] = {(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v};
    *bending = (hd_bending){w[0] * a[0].xx + w[1] * a[1].xx + w[2] * b[0].xx + w[3] * b[1].xx,
                            w[0] * a[0].xy + w[1] * a[1].xy + w[2] * b[0].xy + w[3] * b[1].xy,
                            w[0] * a[0].yy + w[1] * a[1].yy + w[2] * b[0].yy + w[3] * b[1].yy};
    return bending->xx != 0 || bending->yy != 0;
}

double hd_bend_across(const hd_scratch_level *level, hd_station at)
{
    hd_bending b;
    return hd_bending_at(level, at.x, at.y, &b) ? hd_bend(b, -at.along_y, at.along_x) : NAN;
}

double hd_typical_bend(const hd_scratch_level *level, double x, double y)
{
    /* Of twice the angle. Their squares weigh the nearest axis against the nearest diagonal. */
    double cosine = x * x - y * y, sine = 2 * x * y;
    return cosine * cosine * level->typical[cosine > 0 ? 0 : 2] +
           sine * sine * level->typical[sine > 0 ? 1 : 3];
}

void hd_course_aim(hd_course *course)
{
    hd_station *at = course->items;
    for (size_t k = 0; k < course->count; k++) {
        const hd_station *before = &at[k - (k > 0)], *after = &at[k + (k + 1 < course->count)];
        double x = after->x - before->x, y = after->y - before->y, length = sqrt(x * x + y * y);
        if (length > 0) {
            at[k].along_x = x / length;
            at[k].along_y = y / length;
        }
    }
}
