#include "figures/raster.h"

#include <math.h>
#include <sys/param.h>

#include "base/assert.h"
#include "base/memory.h"

static size_t clamp_count(double value, size_t least, size_t most)
{
    return (size_t)fmin(fmax(value, (double)least), (double)most);
}

hd_window hd_window_around(const hd_map *map, size_t point, double share)
{
    double points = share * (double)hd_map_points(map);
    size_t ny = clamp_count(sqrt(points * map->dx / map->dy), 1, map->ny);
    size_t nx = clamp_count(points / (double)ny, 1, map->nx);
    ny = clamp_count(points / (double)nx, 1, map->ny);
    size_t column = point % map->nx, row = point / map->nx;
    return (hd_window){hd_window_start(column, nx, map->nx), hd_window_start(row, ny, map->ny), nx,
                       ny};
}

static int compare_heights(const void *a, const void *b)
{
    double left = *(const double *)a, right = *(const double *)b;
    return (left > right) - (left < right);
}

/* The point that stands for part k of a map. It wanders within its part, so that the sample does
   not fall into step with the columns or with a periodic texture. */
static size_t sample_point(size_t points, size_t parts, size_t k)
{
    size_t first = (size_t)((uint64_t)points * k / parts);
    size_t end = (size_t)((uint64_t)points * (k + 1) / parts);
    const uint32_t golden_ratio = 2654435769u;        /* 0.618..., in units of 2⁻³² */
    uint32_t fraction = (uint32_t)(k * golden_ratio); /* of k times that */
    return first + (size_t)((uint64_t)fraction * (end - first) >> 32);
}

hd_colour_range hd_colour_range_of(const hd_map *map, hd_range range)
{
    enum { SAMPLES = 4096 };
    double sample[SAMPLES];
    size_t points = hd_map_points(map), parts = MIN(points, SAMPLES), count = 0;
    for (size_t k = 0; k < parts; k++) {
        size_t point = sample_point(points, parts, k);
        size_t end = (size_t)((uint64_t)points * (k + 1) / parts);
        while (point < end && isnan(map->z[point]))
            point++;
        if (point < end)
            sample[count++] = map->z[point];
    }
    hd_colour_range colours = {range.min, range.max, false};
    if (count < 16)
        return colours;
    qsort(sample, count, sizeof *sample, compare_heights);
    size_t tail = (count + 99) / 100;
    double low = sample[tail], high = sample[count - 1 - tail], allowed = (high - low) / 5;
    if (low == high)
        return colours;
    colours.low = fmax(range.min, low - allowed);
    colours.high = fmin(range.max, high + allowed);
    colours.clipped = colours.low > range.min || colours.high < range.max;
    return colours;
}

/* The points that a pixel covers along one axis. */
typedef struct {
    size_t first, end, middle;
} cover;

static cover cover_of(size_t pixel, size_t pixels, size_t start, size_t points)
{
    size_t first = start + (size_t)((uint64_t)points * pixel / pixels);
    size_t end = MAX(first + 1, start + (size_t)((uint64_t)points * (pixel + 1) / pixels));
    return (cover){first, end, (first + end - 1) / 2};
}

/* Of the measured points. Sets *share to theirs. */
static double block_mean(const hd_map *map, cover columns, cover rows, double *share)
{
    double sum = 0, count = 0;
    for (size_t row = rows.first; row < rows.end; row++)
        for (size_t column = columns.first; column < columns.end; column++) {
            double z = map->z[row * map->nx + column];
            sum += isnan(z) ? 0 : z;
            count += !isnan(z);
        }
    *share = count / (double)((rows.end - rows.first) * (columns.end - columns.first));
    return sum / count;
}

static double mean_height(const hd_map *map, cover columns, cover rows)
{
    double share;
    return isnan(map->z[rows.middle * map->nx + columns.middle])
               ? NAN
               : block_mean(map, columns, rows, &share);
}

hd_map hd_map_reduced(const hd_job *job, const hd_map *map, size_t most)
{
    size_t nx = MIN(map->nx, most), ny = MIN(map->ny, most);
    double *z = hd_alloc(nx * ny, sizeof *z);
#pragma omp parallel for num_threads(hd_threads_for(job, hd_map_points(map)))
    for (size_t y = 0; y < (z ? ny : 0); y++)
        for (size_t x = 0; x < nx; x++) {
            double share, mean = block_mean(map, cover_of(x, nx, 0, map->nx),
                                            cover_of(y, ny, 0, map->ny), &share);
            z[y * nx + x] = share < 0.5 ? NAN : mean;
        }
    return (hd_map){nx, ny, map->dx * (double)map->nx / (double)nx,
                    map->dy * (double)map->ny / (double)ny, .z = z};
}

double *hd_raster_heights(const hd_job *job, const hd_map *map, hd_window window, size_t width,
                          size_t height)
{
    HD_ASSERT(window.column + window.nx <= map->nx && window.row + window.ny <= map->ny);
    double *z = hd_alloc(width * height, sizeof *z);
    if (!z)
        return NULL;
#pragma omp parallel for num_threads(hd_threads_for(job, window.nx *window.ny))
    for (size_t y = 0; y < height; y++) {
        cover rows = cover_of(y, height, window.row, window.ny);
        for (size_t x = 0; x < width; x++)
            z[y * width + x] = mean_height(map, cover_of(x, width, window.column, window.nx), rows);
    }
    return z;
}

/* In place, since a pixel is compared only with those that follow it. */
static void outline_regions(size_t width, size_t height, uint32_t *pixels)
{
    for (size_t y = 0; y < height; y++)
        for (size_t x = 0; x < width; x++) {
            uint32_t *pixel = &pixels[y * width + x];
            bool differs_right = x + 1 < width && pixel[1] != *pixel;
            bool differs_below = y + 1 < height && pixel[width] != *pixel;
            if (*pixel != HD_OUTSIDE_REGIONS && (differs_right || differs_below))
                *pixel = HD_REGION_OUTLINE;
        }
}

void hd_raster_regions(const hd_map *map, hd_window window, const uint32_t *of_point,
                       const uint32_t *merged, size_t width, size_t height, uint32_t *pixels)
{
    HD_ASSERT(window.column + window.nx <= map->nx && window.row + window.ny <= map->ny);
    for (size_t y = 0; y < height; y++) {
        const uint32_t *row =
            of_point + cover_of(y, height, window.row, window.ny).middle * map->nx;
        for (size_t x = 0; x < width; x++) {
            uint32_t region = row[cover_of(x, width, window.column, window.nx).middle];
            pixels[y * width + x] =
                merged && region != HD_OUTSIDE_REGIONS ? merged[region] : region;
        }
    }
    outline_regions(width, height, pixels);
}
