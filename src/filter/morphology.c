/* A dilation is the upper envelope of the dilations of nearby rows, each by one slice of the
   element. A slice is concave, so its point of contact never moves back as it moves on, and
   bisection finds all contacts of a row in n log n steps. */
#include "filter/morphology.h"

#include <math.h>
#include <omp.h>

#include "base/memory.h"

typedef struct {
    size_t nx, ny;
    size_t slices, width; /* of one quadrant of the element */
    double *height;       /* [slice][offset]: 0 at the centre, and falling */
    size_t *reach;        /* the last offset of each slice */
    double *source;       /* -infinity where missing */
    double *row_top;
    size_t *contacts; /* nx for each thread */
} dilation;

/* Points exactly on the rim belong to the element, whatever the rounding. */
static const double RIM = 1 + 1e-9;

static void tabulate(const hd_map *map, hd_element element, double reach_m, const dilation *d)
{
    double radius = element.radius_m;
    for (size_t v = 0; v < d->slices; v++) {
        d->reach[v] = 0;
        for (size_t u = 0; u < d->width; u++) {
            double rho = hypot((double)u * map->dx, (double)v * map->dy);
            double rest = sqrt(fmax(0, (radius - rho) * (radius + rho)));
            d->height[v * d->width + u] = element.flat ? 0 : -rho * rho / (radius + rest);
            if (rho <= reach_m)
                d->reach[v] = u;
        }
    }
}

/* Raises `out` to the dilation of one row by one slice. Contacts are found at ever finer steps,
 * each between those of the two points a step to its left and right. */
static void raise_row(const dilation *d, size_t row, size_t slice, size_t *contact, double *out)
{
    const double *z = d->source + row * d->nx, *height = d->height + slice * d->width;
    size_t nx = d->nx, reach = d->reach[slice], step = 1;
    while (2 * step <= nx)
        step *= 2;
    for (; step > 0; step /= 2) {
        for (size_t x = step - 1; x < nx; x += 2 * step) {
            size_t first = x >= step ? contact[x - step] : 0;
            size_t last = x + step < nx ? contact[x + step] : nx - 1, at = x;
            first = first + reach < x ? x - reach : first;
            last = last > x + reach ? x + reach : last;
            double best = -INFINITY;
            for (size_t i = first; i <= last; i++) {
                double top = z[i] + height[i > x ? i - x : x - i];
                at = top > best ? i : at;
                best = top > best ? top : best;
            }
            contact[x] = at;
            out[x] = best > out[x] ? best : out[x]; /* NaN stays */
        }
    }
}

static double lowest(const double *z, size_t count)
{
    double least = INFINITY;
    for (size_t i = 0; i < count; i++)
        least = z[i] < least ? z[i] : least;
    return least;
}

/* Near rows come first, after which most far ones are too low to matter. */
static void dilate_row(const dilation *d, size_t y, size_t *contact, double *out)
{
    double least = lowest(out, d->nx);
    /* The rows y, y - 1, y + 1, y - 2 and so on. */
    for (size_t k = 1; k < 2 * d->slices; k++) {
        size_t slice = k / 2, row = k % 2 ? y + slice : y - slice; /* may wrap, to beyond ny */
        if (row < d->ny && d->row_top[row] + d->height[slice * d->width] > least) {
            raise_row(d, row, slice, contact, out);
            least = lowest(out, d->nx);
        }
    }
}

/* Turns the map upside down, and dilates it. */
static void invert_and_dilate(const hd_job *job, const dilation *d, int threads, double *z)
{
#pragma omp parallel num_threads(threads)
    {
#pragma omp for
        for (size_t y = 0; y < d->ny; y++) {
            d->row_top[y] = -lowest(z + y * d->nx, d->nx);
            for (size_t i = y * d->nx; i < (y + 1) * d->nx; i++) {
                z[i] = -z[i];
                d->source[i] = isnan(z[i]) ? -INFINITY : z[i];
            }
        }
#pragma omp for schedule(dynamic, 4)
        for (size_t y = 0; y < d->ny; y++)
            if (!hd_is_cancelled(job))
                dilate_row(d, y, d->contacts + (size_t)omp_get_thread_num() * d->nx, z + y * d->nx);
    }
}

hd_status hd_opening(hd_job *job, hd_map *map, hd_element element)
{
    hd_range range = hd_map_range(job, map);
    double depth = range.max - range.min, reach = element.radius_m * RIM;
    if (!(depth > 0))
        return HD_OK;
    /* Where a ball has curved away by more than the range of heights, it touches nothing. */
    if (!element.flat)
        reach = fmin(reach, sqrt(2 * element.radius_m * depth));
    int threads = hd_threads_for(job, hd_map_points(map));
    dilation d = {.nx = map->nx,
                  .ny = map->ny,
                  .slices = (size_t)fmin(reach / map->dy + 1, (double)map->ny),
                  .width = (size_t)fmin(reach / map->dx + 1, (double)map->nx)};
    d.height = hd_alloc(d.slices * d.width, sizeof *d.height);
    d.reach = hd_alloc(d.slices, sizeof *d.reach);
    d.source = hd_alloc(hd_map_points(map), sizeof *d.source);
    d.row_top = hd_alloc(d.ny, sizeof *d.row_top);
    d.contacts = hd_alloc(d.nx, (size_t)threads * sizeof *d.contacts);
    bool ready = d.height && d.reach && d.source && d.row_top && d.contacts;
    if (ready) {
        tabulate(map, element, reach, &d);
        invert_and_dilate(job, &d, threads, map->z); /* the erosion, upside down */
        invert_and_dilate(job, &d, threads, map->z);
    }
    free(d.height);
    free(d.reach);
    free(d.source);
    free(d.row_top);
    free(d.contacts);
    return ready ? hd_checkpoint(job) : hd_no_memory(job);
}

static void invert(hd_map *map)
{
    for (size_t i = 0; i < hd_map_points(map); i++)
        map->z[i] = -map->z[i];
}

hd_status hd_closing(hd_job *job, hd_map *map, hd_element element)
{
    invert(map);
    hd_status status = hd_opening(job, map, element);
    invert(map);
    return status;
}
