#include "filter/low_pass.h"

#include <math.h>
#include <string.h>

#include "filter/gaussian.h"
#include "filter/morphology.h"
#include "filter/robust.h"
#include "filter/spline.h"
#include "filter/wide_gaussian.h"

static const struct {
    const char *name;
    const char *profile_standard, *areal_standard;
    double reach; /* in indices: how far a reflection must extend; the Gaussian knows its own */
} types[] = {
    [HD_FILTER_GAUSSIAN] = {"Gaussian", "ISO 16610-21", "ISO 16610-61", 0},
    [HD_FILTER_ROBUST] = {"robust Gaussian regression of degree 2", "ISO 16610-31", "ISO 16610-71",
                          2},
    [HD_FILTER_SPLINE] = {"cubic spline", "ISO 16610-22", "ISO 16610-62", 4},
    [HD_FILTER_DOUBLE_GAUSSIAN] = {"double Gaussian", "ISO 13565-1", "after ISO 13565-1", 2},
    [HD_FILTER_CLOSING_BALL] = {"closing by a ball", "ISO 16610-41", "ISO 16610-81", 2},
    [HD_FILTER_OPENING_BALL] = {"opening by a ball", "ISO 16610-41", "ISO 16610-81", 2},
    [HD_FILTER_CLOSING_FLAT] = {"closing by a flat disc", "ISO 16610-41", "ISO 16610-81", 1},
    [HD_FILTER_OPENING_FLAT] = {"opening by a flat disc", "ISO 16610-41", "ISO 16610-81", 1},
};

const char *hd_filter_name(hd_filter_type type)
{
    return types[type].name;
}

const char *hd_filter_standard(hd_filter_type type, bool profile)
{
    return profile ? types[type].profile_standard : types[type].areal_standard;
}

/* Valleys are filled up to the first mean line, so that they hardly draw the second one down. */
static hd_status double_gaussian(hd_job *job, hd_map *map, double cutoff)
{
    hd_map *first = NULL;
    hd_status status = hd_map_copy(job, map, &first);
    if (status == HD_OK)
        status = hd_gaussian_low_pass(job, first, cutoff);
    for (size_t i = 0; status == HD_OK && i < hd_map_points(map); i++)
        map->z[i] = map->z[i] < first->z[i] ? first->z[i] : map->z[i];
    hd_map_free(first);
    return status == HD_OK ? hd_gaussian_low_pass(job, map, cutoff) : status;
}

static hd_status smooth(hd_job *job, hd_map *map, const hd_filter *filter)
{
    double index = filter->index_m;
    switch (filter->type) {
    case HD_FILTER_ROBUST:
        return hd_robust_low_pass(job, map, index);
    case HD_FILTER_SPLINE:
        return hd_spline_low_pass(job, map, index);
    case HD_FILTER_DOUBLE_GAUSSIAN:
        return double_gaussian(job, map, index);
    case HD_FILTER_CLOSING_BALL:
        return hd_closing(job, map, (hd_element){false, index});
    case HD_FILTER_OPENING_BALL:
        return hd_opening(job, map, (hd_element){false, index});
    case HD_FILTER_CLOSING_FLAT:
        return hd_closing(job, map, (hd_element){true, index / 2});
    case HD_FILTER_OPENING_FLAT:
        return hd_opening(job, map, (hd_element){true, index / 2});
    default:
        return hd_gaussian_low_pass(job, map, index);
    }
}

/* Fills `margin` values beyond `end`, which lie `step` apart. */
static void reflect(double *end, ptrdiff_t step, size_t margin, hd_ends ends)
{
    for (ptrdiff_t k = 1; k <= (ptrdiff_t)margin; k++)
        end[k * step] = ends == HD_ENDS_REFLECT ? end[-k * step] : 2 * end[0] - end[-k * step];
}

static size_t margin_for(const hd_filter *filter, double spacing, size_t points)
{
    double index = filter->index_m / spacing;
    double reach = filter->type == HD_FILTER_GAUSSIAN ? hd_gaussian_reach(index)
                                                      : ceil(types[filter->type].reach * index);
    return (size_t)fmin(reach, (double)(points - 1));
}

static hd_status smooth_reflected(hd_job *job, hd_map *map, const hd_filter *filter)
{
    size_t nx = map->nx, ny = map->ny;
    size_t left = margin_for(filter, map->dx, nx), top = margin_for(filter, map->dy, ny);
    hd_map *wide = NULL;
    hd_status status = hd_map_new(job, nx + 2 * left, ny + 2 * top, map->dx, map->dy, &wide);
    if (status != HD_OK)
        return status;
    size_t width = wide->nx;
    double *inner = wide->z + top * width + left;
    for (size_t y = 0; y < ny; y++) {
        memcpy(inner + y * width, map->z + y * nx, nx * sizeof *inner);
        reflect(inner + y * width, -1, left, filter->ends);
        reflect(inner + y * width + nx - 1, 1, left, filter->ends);
    }
    for (size_t x = 0; x < width; x++) {
        reflect(wide->z + top * width + x, -(ptrdiff_t)width, top, filter->ends);
        reflect(wide->z + (top + ny - 1) * width + x, (ptrdiff_t)width, top, filter->ends);
    }
    status = smooth(job, wide, filter);
    for (size_t y = 0; y < ny && status == HD_OK; y++)
        memcpy(map->z + y * nx, inner + y * width, nx * sizeof *inner);
    hd_map_free(wide);
    return status;
}

static bool is_reflected(const hd_filter *filter)
{
    return filter->ends == HD_ENDS_REFLECT || filter->ends == HD_ENDS_POINT_REFLECT;
}

hd_status hd_low_pass(hd_job *job, hd_map *map, const hd_filter *filter)
{
    return is_reflected(filter) ? smooth_reflected(job, map, filter) : smooth(job, map, filter);
}

hd_status hd_high_pass(hd_job *job, hd_map *map, const hd_filter *filter)
{
    if (filter->type == HD_FILTER_GAUSSIAN && !is_reflected(filter) &&
        hd_gaussian_is_wide(map, filter->index_m))
        return hd_gaussian_in_place(job, map, filter->index_m, true);
    hd_map *low = NULL;
    hd_status status = hd_map_copy(job, map, &low);
    if (status == HD_OK)
        status = hd_low_pass(job, low, filter);
    if (status == HD_OK) {
        size_t n = hd_map_points(map);
#pragma omp parallel for simd num_threads(hd_threads_for(job, n))
        for (size_t i = 0; i < n; i++)
            map->z[i] -= low->z[i];
    }
    hd_map_free(low);
    return status;
}
