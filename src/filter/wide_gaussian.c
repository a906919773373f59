/* A Gaussian is the convolution of two that are narrower by √2, and the trapezoidal rule takes that
   integral almost exactly on a coarse grid of nodes. So the rows are blended into a few rows of
   nodes, only those are filtered along x, and they are blended back. */
#include "filter/wide_gaussian.h"

#include <math.h>
#include <string.h>

#include "base/assert.h"
#include "base/memory.h"
#include "filter/blend.h"

/* Nodes lie this many narrow standard deviations apart, and a row reaches REACH of them each way.
   Both leave errors under 1e-12 of the greatest weight. */
static const double NODE_STEP = 0.575;
enum { REACH = 13 };

typedef struct {
    hd_map *map;
    hd_isa isa;
    bool has_holes, subtract;
    double step;     /* between nodes, in rows; node k lies at row (k - REACH) × step */
    size_t per_tile; /* the nodes that a tile reaches */
    size_t nodes, stride;
    double *weights;
    /* The rows of nodes for the heights. With holes, those for the measured points follow; without,
       the weight inside the map is a product, and these are the inverses of its factors. */
    double *sums, *per_x, *per_y;
} filtering;

static double node_step(const hd_map *map, double cutoff_m)
{
    return NODE_STEP * cutoff_m / map->dy * sqrt(M_LN2) / (2 * M_PI);
}

bool hd_gaussian_is_wide(const hd_map *map, double cutoff_m)
{
    return map->ny >= 2 * HD_TILE_ROWS && node_step(map, cutoff_m) >= 2;
}

static size_t first_node(const filtering *f, size_t top)
{
    return (size_t)((double)top / f->step);
}

static void tabulate_weights(const filtering *f)
{
    for (size_t top = 0; top < f->map->ny; top += HD_TILE_ROWS) {
        double *weight = f->weights + top * f->per_tile;
        for (size_t k = first_node(f, top), end = k + f->per_tile; k < end; k++) {
            for (size_t y = top; y < top + HD_TILE_ROWS; y++) {
                double u = ((double)y / f->step + REACH - (double)k) * NODE_STEP;
                *weight++ = y < f->map->ny ? exp(-u * u / 2) : 0;
            }
        }
    }
}

/* The part of the map that a tile covers, and its nodes. */
typedef struct {
    double *z;
    size_t rows, columns;
    hd_blend heights, measured;
} place;

/* How many steps of the blending, each a cache line, cover these columns. */
static size_t steps_over(size_t columns)
{
    return (columns + HD_BLEND_STEP - 1) / HD_BLEND_STEP;
}

static size_t odd_at_least(size_t count)
{
    return count | 1;
}

static place place_at(const filtering *f, size_t left, size_t top)
{
    size_t nx = f->map->nx, ny = f->map->ny;
    place at = {.z = f->map->z + top * nx + left,
                .rows = ny - top < HD_TILE_ROWS ? ny - top : HD_TILE_ROWS,
                .columns = nx - left < HD_TILE_COLUMNS ? nx - left : HD_TILE_COLUMNS};
    HD_ASSERT(first_node(f, top) + f->per_tile <= f->nodes);
    at.heights = (hd_blend){f->sums + first_node(f, top) * f->stride + left, f->per_tile, f->stride,
                            steps_over(at.columns) * HD_BLEND_STEP, f->weights + top * f->per_tile};
    at.measured = at.heights;
    at.measured.rows += f->has_holes ? f->nodes * f->stride : 0;
    return at;
}

static void gather_strip(const filtering *f, size_t left)
{
    _Alignas(64) hd_tile heights = {{0}}, measured = {{0}};
    for (size_t top = 0; top < f->map->ny; top += HD_TILE_ROWS) {
        place at = place_at(f, left, top);
        for (size_t r = 0; r < at.rows; r++) {
            memcpy(heights[r], at.z + r * f->map->nx, at.columns * sizeof *at.z);
            for (size_t x = 0; f->has_holes && x < at.columns; x++) {
                measured[r][x] = isnan(heights[r][x]) ? 0 : 1;
                heights[r][x] = isnan(heights[r][x]) ? 0 : heights[r][x];
            }
        }
        hd_blend_from_tile(f->isa, &at.heights, heights);
        if (f->has_holes)
            hd_blend_from_tile(f->isa, &at.measured, measured);
    }
}

static void spread_strip(const filtering *f, size_t left)
{
    _Alignas(64) hd_tile sums, weights;
    /* Multiplying by 0 keeps a missing point missing. */
    double kept = f->subtract ? 1 : 0, sign = f->subtract ? -1 : 1;
    for (size_t top = 0; top < f->map->ny; top += HD_TILE_ROWS) {
        place at = place_at(f, left, top);
        hd_blend_into_tile(f->isa, &at.heights, sums);
        if (f->has_holes)
            hd_blend_into_tile(f->isa, &at.measured, weights);
        for (size_t r = 0; r < at.rows; r++) {
            double *z = at.z + r * f->map->nx, per_y = sign * f->per_y[top + r];
            const double *per_x = f->per_x + left;
            if (f->has_holes) {
#pragma omp simd
                for (size_t x = 0; x < at.columns; x++)
                    z[x] = kept * z[x] + sign * sums[r][x] / weights[r][x];
            } else {
#pragma omp simd
                for (size_t x = 0; x < at.columns; x++)
                    z[x] = kept * z[x] + sums[r][x] * (per_x[x] * per_y);
            }
        }
    }
}

/* `at_nodes` starts as zeros. */
static hd_status weigh_inside(hd_job *job, const filtering *f, const hd_kernel *along_rows,
                              double *at_nodes)
{
    size_t nx = f->map->nx, ny = f->map->ny;
    for (int back = 0; back < 2; back++) {
        for (size_t y = 0; y < ny; y++) {
            size_t r = y % HD_TILE_ROWS;
            const double *weight = f->weights + (y - r) * f->per_tile + r;
            double *node = at_nodes + first_node(f, y - r), sum = 0;
            for (size_t k = 0; k < f->per_tile; k++) {
                sum += node[k] * weight[k * HD_TILE_ROWS];
                node[k] += back ? 0 : weight[k * HD_TILE_ROWS];
            }
            f->per_y[y] = sum;
        }
    }
    for (size_t x = 0; x < nx; x++)
        f->per_x[x] = 1;
    hd_status status = hd_convolve_rows(job, f->per_x, nx, 1, along_rows);
    for (size_t i = 0; i < nx + ny; i++)
        f->per_x[i] = 1 / f->per_x[i];
    return status;
}

static hd_status for_each_strip(hd_job *job, const filtering *f,
                                void (*work)(const filtering *f, size_t left))
{
#pragma omp parallel for num_threads(hd_threads_for(job, hd_map_points(f->map))) schedule(dynamic)
    for (size_t left = 0; left < f->map->nx; left += HD_TILE_COLUMNS)
        if (!hd_is_cancelled(job))
            work(f, left);
    return hd_checkpoint(job);
}

hd_status hd_wide_gaussian(hd_job *job, hd_map *map, double cutoff_m, const hd_kernel *along_rows,
                           bool subtract)
{
    filtering f = {.map = map,
                   .isa = job->isa,
                   .has_holes = hd_map_range(job, map).measured < hd_map_points(map),
                   .subtract = subtract,
                   .step = node_step(map, cutoff_m),
                   /* An odd number of cache lines keeps the rows from evicting each other. */
                   .stride = odd_at_least(steps_over(map->nx)) * HD_BLEND_STEP};
    f.per_tile = 2 * REACH + 1 + (size_t)ceil((HD_TILE_ROWS - 1) / f.step);
    f.nodes = first_node(&f, map->ny) + f.per_tile;
    size_t rows = f.has_holes ? 2 * f.nodes : f.nodes;
    f.weights = hd_alloc(map->ny + HD_TILE_ROWS, f.per_tile * sizeof *f.weights);
    f.sums = hd_alloc_zero(rows, f.stride * sizeof *f.sums);
    f.per_x = hd_alloc_zero(map->nx + map->ny + f.nodes, sizeof *f.per_x);
    hd_status status = f.weights && f.sums && f.per_x ? HD_OK : hd_no_memory(job);
    if (status == HD_OK) {
        f.per_y = f.per_x + map->nx;
        tabulate_weights(&f);
        status = weigh_inside(job, &f, along_rows, f.per_y + map->ny);
    }
    if (status == HD_OK)
        status = for_each_strip(job, &f, gather_strip);
    if (status == HD_OK)
        status = hd_convolve_rows(job, f.sums, f.stride, rows, along_rows);
    if (status == HD_OK)
        status = for_each_strip(job, &f, spread_strip);
    free(f.weights);
    free(f.sums);
    free(f.per_x);
    return status;
}
