#include "geometry/imperfections/cells.h"

#include <math.h>
#include <omp.h>

#include "base/memory.h"

enum { TAPS = 4 };

/* Cell k of a side holds `stride` points from first + k × stride on. */
typedef struct {
    size_t cells, stride, first;
} side;

static side side_of(size_t points, double spacing, size_t cells, double cell_size)
{
    size_t stride = (size_t)lround(cell_size / spacing);
    return (side){cells, stride, (points - cells * stride) / 2};
}

static side along_x(const hd_map *map, const hd_map *cells)
{
    return side_of(map->nx, map->dx, cells->nx, cells->dx);
}

static side along_y(const hd_map *map, const hd_map *cells)
{
    return side_of(map->ny, map->dy, cells->ny, cells->dy);
}

static size_t stride_for(size_t points, double wanted)
{
    return (size_t)fmax(1, fmin(round(wanted), floor((double)points / (2 * TAPS))));
}

hd_status hd_cells_new(hd_job *job, const hd_map *map, double size, hd_map **cells)
{
    HD_ASSERT(map->nx >= TAPS && map->ny >= TAPS);
    size_t x = stride_for(map->nx, size / map->dx), y = stride_for(map->ny, size / map->dy);
    hd_status status = hd_map_new(job, map->nx / x, map->ny / y, map->dx, map->dy, cells);
    if (status == HD_OK) {
        (*cells)->dx *= (double)x;
        (*cells)->dy *= (double)y;
    }
    return status;
}

static double mean_of_cell(const hd_map *map, const uint32_t *label, size_t corner, side x, side y)
{
    double sum = 0;
    size_t count = 0;
    for (size_t row = 0; row < y.stride; row++)
        for (size_t i = corner + row * map->nx, end = i + x.stride; i < end; i++)
            if (!isnan(map->z[i]) && !(label && label[i])) {
                sum += map->z[i];
                count++;
            }
    return 2 * count >= x.stride * y.stride ? sum / (double)count : NAN;
}

void hd_cells_average(const hd_job *job, const hd_map *map, const uint32_t *label, hd_map *cells)
{
    side x = along_x(map, cells), y = along_y(map, cells);
#pragma omp parallel for num_threads(hd_threads_for(job, hd_map_points(map)))
    for (size_t row = 0; row < y.cells; row++)
        for (size_t column = 0; column < x.cells; column++) {
            size_t corner = (y.first + row * y.stride) * map->nx + x.first + column * x.stride;
            cells->z[row * x.cells + column] = mean_of_cell(map, label, corner, x, y);
        }
}

static size_t cell_at(side s, size_t point)
{
    size_t cell = point < s.first ? 0 : (point - s.first) / s.stride;
    return cell < s.cells ? cell : s.cells - 1;
}

size_t hd_cell_of(const hd_map *map, const hd_map *cells, size_t point)
{
    return cell_at(along_y(map, cells), point / map->nx) * cells->nx +
           cell_at(along_x(map, cells), point % map->nx);
}

typedef struct {
    size_t first;
    double weight[TAPS];
} stencil;

/* Lagrange's weights for the centres of the nearest cells. */
static stencil stencil_at(side s, size_t point)
{
    double at = ((double)point - (double)s.first + 0.5) / (double)s.stride - 0.5;
    stencil made = {.first = (size_t)fmin(fmax(floor(at) - 1, 0), (double)(s.cells - TAPS))};
    for (int k = 0; k < TAPS; k++) {
        made.weight[k] = 1;
        for (int j = 0; j < TAPS; j++)
            if (j != k)
                made.weight[k] *= (at - (double)made.first - j) / (k - j);
    }
    return made;
}

static double interpolate(const stencil *s, const double *values, size_t step)
{
    const double *v = values + s->first * step;
    return s->weight[0] * v[0] + s->weight[1] * v[step] + s->weight[2] * v[2 * step] +
           s->weight[3] * v[3 * step];
}

hd_status hd_cells_subtract(hd_job *job, const hd_map *cells, const double *values, hd_map *map)
{
    side x = along_x(map, cells), y = along_y(map, cells);
    int threads = hd_threads_for(job, hd_map_points(map));
    stencil *across = hd_alloc(map->nx, sizeof *across);
    double *lines = hd_alloc(x.cells * (size_t)threads, sizeof *lines);
    bool has_memory = across && lines;
    if (has_memory) {
        for (size_t column = 0; column < map->nx; column++)
            across[column] = stencil_at(x, column);
#pragma omp parallel for num_threads(threads)
        for (size_t row = 0; row < map->ny; row++) {
            double *line = lines + x.cells * (size_t)omp_get_thread_num();
            stencil down = stencil_at(y, row);
            for (size_t cell = 0; cell < x.cells; cell++)
                line[cell] = interpolate(&down, values + cell, x.cells);
            for (size_t column = 0; column < map->nx; column++)
                map->z[row * map->nx + column] -= interpolate(&across[column], line, 1);
        }
    }
    free(across);
    free(lines);
    return has_memory ? HD_OK : hd_no_memory(job);
}
