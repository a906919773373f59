#include "filter/gaussian.h"

#include <math.h>

#include "base/assert.h"
#include "base/memory.h"
#include "filter/wide_gaussian.h"

/* From this many spacings on, a cut-off passes under 2e-11 at the sampling limit, and samples of
   the weighting function have the right gain. */
static const double WELL_SAMPLED = 12;

/* The weights of a shorter cut-off fall only as 1/k^2; at this radius they are near 1e-5. */
enum { SHORT_RADIUS = 64 };

static void sample_weights(double cutoff_px, size_t radius, double *weight)
{
    const double alpha = sqrt(M_LN2 / M_PI);
    for (size_t k = 0; k <= radius; k++) {
        double u = (double)k / (alpha * cutoff_px);
        weight[k] = exp(-M_PI * u * u) / (alpha * cutoff_px);
    }
}

/* The inverse Fourier integral of the gain, up to the sampling limit, by the midpoint rule. */
static void integrate_weights(double cutoff_px, size_t radius, double *weight)
{
    enum { STEPS = 1024 };
    for (size_t step = 0; step < STEPS; step++) {
        double f = ((double)step + 0.5) / (2 * STEPS);
        double gain = exp2(-cutoff_px * f * cutoff_px * f) / STEPS;
        double turn = cos(2 * M_PI * f), before = turn, cosine = 1;
        /* Each cosine of k times the angle follows from the two before it. */
        for (size_t k = 0; k <= radius; k++) {
            weight[k] += gain * cosine;
            double next = 2 * turn * cosine - before;
            before = cosine;
            cosine = next;
        }
    }
}

/* At 1.5 cut-offs a sampled weight is 1e-14 of the central one. */
double hd_gaussian_reach(double cutoff_px)
{
    return cutoff_px < WELL_SAMPLED ? SHORT_RADIUS : ceil(1.5 * cutoff_px);
}

/* The kernel for lines of n points; its weights are NULL for lack of memory. */
static hd_kernel gaussian_kernel(double cutoff_px, size_t n)
{
    double reach = hd_gaussian_reach(cutoff_px);
    size_t radius = reach < (double)n ? (size_t)reach : n - 1;
    hd_kernel kernel = {radius, hd_alloc_zero(2 * radius + 1, sizeof(double))};
    if (!kernel.weight)
        return kernel;
    if (cutoff_px < WELL_SAMPLED)
        integrate_weights(cutoff_px, radius, kernel.weight + radius);
    else
        sample_weights(cutoff_px, radius, kernel.weight + radius);
    for (size_t k = 1; k <= radius; k++)
        kernel.weight[radius - k] = kernel.weight[radius + k];
    return kernel;
}

static hd_status convolve(hd_job *job, double *z, size_t nx, size_t ny, const hd_kernel kernels[2])
{
    hd_status status = hd_convolve_rows(job, z, nx, ny, &kernels[0]);
    return status == HD_OK ? hd_convolve_columns(job, z, nx, ny, &kernels[1]) : status;
}

/* Without holes, the weight that falls inside the map is a product of one factor an axis. */
static hd_status smooth_complete(hd_job *job, hd_map *map, const hd_kernel kernels[2])
{
    size_t nx = map->nx, ny = map->ny;
    double *inside = hd_alloc(nx + ny, sizeof *inside);
    if (!inside)
        return hd_no_memory(job);
    for (size_t i = 0; i < nx + ny; i++)
        inside[i] = 1;
    hd_status status = hd_convolve_rows(job, inside, nx, 1, &kernels[0]);
    if (status == HD_OK)
        status = hd_convolve_rows(job, inside + nx, ny, 1, &kernels[1]);
    if (status == HD_OK)
        status = convolve(job, map->z, nx, ny, kernels);
    if (status == HD_OK) {
#pragma omp parallel for num_threads(hd_threads_for(job, nx *ny))
        for (size_t y = 0; y < ny; y++) {
            double *row = map->z + y * nx, inside_y = inside[nx + y];
#pragma omp simd
            for (size_t x = 0; x < nx; x++)
                row[x] /= inside[x] * inside_y;
        }
    }
    free(inside);
    return status;
}

static hd_status smooth_with_holes(hd_job *job, hd_map *map, const hd_kernel kernels[2])
{
    size_t n = hd_map_points(map);
    double *z = map->z, *weight = hd_alloc(n, sizeof *weight);
    bool *missing = hd_alloc(n, sizeof *missing);
    hd_status status = weight && missing ? HD_OK : hd_no_memory(job);
    if (status == HD_OK) {
#pragma omp parallel for num_threads(hd_threads_for(job, n))
        for (size_t i = 0; i < n; i++) {
            missing[i] = isnan(z[i]);
            weight[i] = missing[i] ? 0 : 1;
            z[i] = missing[i] ? 0 : z[i];
        }
        status = convolve(job, z, map->nx, map->ny, kernels);
    }
    if (status == HD_OK)
        status = convolve(job, weight, map->nx, map->ny, kernels);
    if (status == HD_OK) {
#pragma omp parallel for num_threads(hd_threads_for(job, n))
        for (size_t i = 0; i < n; i++)
            z[i] = missing[i] ? NAN : z[i] / weight[i];
    }
    free(weight);
    free(missing);
    return status;
}

hd_status hd_gaussian_in_place(hd_job *job, hd_map *map, double cutoff_m, bool subtract)
{
    HD_ASSERT(hd_gaussian_is_wide(map, cutoff_m));
    hd_kernel along_rows = gaussian_kernel(cutoff_m / map->dx, map->nx);
    hd_status status = along_rows.weight
                           ? hd_wide_gaussian(job, map, cutoff_m, &along_rows, subtract)
                           : hd_no_memory(job);
    free(along_rows.weight);
    return status;
}

hd_status hd_gaussian_low_pass(hd_job *job, hd_map *map, double cutoff_m)
{
    if (hd_gaussian_is_wide(map, cutoff_m))
        return hd_gaussian_in_place(job, map, cutoff_m, false);
    hd_kernel kernels[2] = {gaussian_kernel(cutoff_m / map->dx, map->nx),
                            gaussian_kernel(cutoff_m / map->dy, map->ny)};
    hd_status status;
    if (!kernels[0].weight || !kernels[1].weight)
        status = hd_no_memory(job);
    else if (hd_map_range(job, map).measured == hd_map_points(map))
        status = smooth_complete(job, map, kernels);
    else
        status = smooth_with_holes(job, map, kernels);
    free(kernels[0].weight);
    free(kernels[1].weight);
    return status;
}
