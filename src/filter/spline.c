/* The normal equations have a condition of 16 a^4, which is 4e13 for a cut-off of 8000 spacings.
   Givens rotations solve the least-squares problem itself, and lose half as many digits. */
#include "filter/spline.h"

#include <math.h>
#include <omp.h>
#include <string.h>

#include "base/memory.h"

/* An equation in three successive unknowns. */
typedef struct {
    double a[3], b;
} band_row;

/* Rotates an equation into the triangle, from the row of its first unknown on. */
static void absorb(band_row *triangle, band_row equation)
{
    for (band_row *row = triangle; row < triangle + 3; row++) {
        double c = 1, s = 0;
        if (equation.a[0] != 0) {
            double length = sqrt(row->a[0] * row->a[0] + equation.a[0] * equation.a[0]);
            c = row->a[0] / length;
            s = equation.a[0] / length;
        }
        band_row rest = {{c * equation.a[1] - s * row->a[1], c * equation.a[2] - s * row->a[2], 0},
                         c * equation.b - s * row->b};
        for (int k = 0; k < 3; k++)
            row->a[k] = c * row->a[k] + s * equation.a[k];
        row->b = c * row->b + s * equation.b;
        equation = rest;
    }
}

/* `triangle` has count + 2 rows. */
static void smooth_line(double *z, size_t count, size_t step, double stiffness, band_row *triangle)
{
    for (; count > 0 && isnan(z[0]); count--)
        z += count > 1 ? step : 0;
    while (count > 0 && isnan(z[(count - 1) * step]))
        count--;
    if (count < 3)
        return;
    memset(triangle, 0, (count + 2) * sizeof *triangle);
    for (size_t i = 0; i < count; i++) {
        if (!isnan(z[i * step]))
            absorb(triangle + i, (band_row){{1, 0, 0}, z[i * step]});
        if (i + 2 < count)
            absorb(triangle + i, (band_row){{stiffness, -2 * stiffness, stiffness}, 0});
    }
    double next = 0, after_next = 0;
    for (size_t i = count; i-- > 0;) {
        const band_row *row = &triangle[i];
        double w = (row->b - row->a[1] * next - row->a[2] * after_next) / row->a[0];
        after_next = next;
        next = w;
        if (!isnan(z[i * step]))
            z[i * step] = w;
    }
}

/* a^2. A cut-off under two spacings counts as two. */
static double stiffness_for(double cutoff_px)
{
    double sine = sin(M_PI / fmax(cutoff_px, 2));
    return 1 / (4 * sine * sine);
}

hd_status hd_spline_low_pass(hd_job *job, hd_map *map, double cutoff_m)
{
    size_t nx = map->nx, ny = map->ny, rows_each = (nx > ny ? nx : ny) + 2;
    int threads = hd_threads_for(job, nx * ny);
    band_row *triangles = hd_alloc(rows_each, (size_t)threads * sizeof *triangles);
    if (!triangles)
        return hd_no_memory(job);
    double along_x = stiffness_for(cutoff_m / map->dx), along_y = stiffness_for(cutoff_m / map->dy);
#pragma omp parallel num_threads(threads)
    {
        band_row *triangle = triangles + (size_t)omp_get_thread_num() * rows_each;
#pragma omp for schedule(dynamic, 32)
        for (size_t y = 0; y < ny; y++)
            if (!hd_is_cancelled(job))
                smooth_line(map->z + y * nx, nx, 1, along_x, triangle);
#pragma omp for schedule(dynamic, 32)
        for (size_t x = 0; x < nx; x++)
            if (!hd_is_cancelled(job))
                smooth_line(map->z + x, ny, nx, along_y, triangle);
    }
    free(triangles);
    return hd_checkpoint(job);
}
