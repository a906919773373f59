#include "figures/contours.h"

#include <math.h>

#include "base/memory.h"
#include "figures/axis.h"

enum { USUAL_INTERVALS = 10, MOST_USUAL_INTERVALS = 100, MOST_INTERVALS = 1000 };

/* How many contours a line across a picture may meet. */
static const double MOST_ACROSS = 150;

double hd_contour_interval(const hd_contour_options *options, const hd_surface *surface)
{
    if (options->interval > 0 || options->count > 0 || hd_surface_is_flat(surface))
        return options->interval;
    hd_colour_range colours = hd_colour_range_of(surface->map, surface->range);
    return hd_round_step(fmax((colours.high - colours.low) / USUAL_INTERVALS,
                              (surface->range.max - surface->range.min) / MOST_USUAL_INTERVALS));
}

static int compare_heights(const void *a, const void *b)
{
    double left = *(const double *)a, right = *(const double *)b;
    return (left > right) - (left < right);
}

hd_status hd_contour_heights_of(hd_job *job, const hd_contour_options *options,
                                const hd_surface *surface, hd_contour_heights *heights)
{
    double interval = hd_contour_interval(options, surface), first = 0, multiples = 0;
    if (interval > 0) {
        first = ceil(surface->range.min / interval);
        multiples = floor(surface->range.max / interval) - first + 1;
    }
    if (!(multiples <= MOST_INTERVALS))
        return hd_fail(
            job, HD_EINVAL,
            "contours every %s would have more than %d heights, since the surface spans %s",
            hd_length_shown(interval).text, MOST_INTERVALS,
            hd_length_shown(surface->range.max - surface->range.min).text);
    size_t count = options->count + (size_t)multiples;
    double *z = hd_alloc(count, sizeof *z);
    if (!z)
        return hd_no_memory(job);
    for (size_t k = 0; k < count; k++)
        z[k] = k < options->count ? options->heights[k]
                                  : (first + (double)(k - options->count)) * interval;
    qsort(z, count, sizeof *z, compare_heights);
    /* A height that is listed may differ from the same multiple by rounding. */
    *heights = (hd_contour_heights){z, 0};
    for (size_t k = 0; k < count; k++)
        if (k == 0 || z[k] - z[heights->count - 1] > 1e-14 * fabs(z[k]))
            z[heights->count++] = z[k];
    return HD_OK;
}

static size_t heights_between(hd_contour_heights heights, double a, double b)
{
    size_t count = 0;
    for (size_t k = 0; k < heights.count; k++)
        count += (a < heights.z[k] && heights.z[k] <= b) || (b < heights.z[k] && heights.z[k] <= a);
    return count;
}

/* The density is taken from a sample of the cells, whose place wanders within equal parts. */
hd_window hd_contour_window(const hd_surface *surface, hd_contour_heights heights)
{
    enum { SAMPLES = 20000, WANDERING = 7919 };
    const hd_map *map = surface->map;
    size_t points = hd_map_points(map), part = points / SAMPLES + 1, sampled = 0, crossings = 0;
    size_t middle = map->ny / 2 * map->nx + map->nx / 2, centre = middle;
    double nearest = INFINITY;
    for (size_t k = 0; (k + 1) * part + map->nx <= points; k++) {
        size_t i = k * part + k * WANDERING % part;
        if (i % map->nx + 1 == map->nx || isnan(map->z[i]))
            continue;
        sampled += 2;
        crossings += heights_between(heights, map->z[i], map->z[i + 1]) +
                     heights_between(heights, map->z[i], map->z[i + map->nx]);
        double distance = fabs(hd_map_x(map, i) - hd_map_x(map, middle)) +
                          fabs(hd_map_y(map, i) - hd_map_y(map, middle));
        if (distance < nearest) {
            nearest = distance;
            centre = i;
        }
    }
    double across = sampled ? (double)crossings / (double)sampled * sqrt((double)points) : 0;
    return across <= MOST_ACROSS ? hd_whole_map(map)
                                 : hd_window_around(map, centre, pow(MOST_ACROSS / across, 2));
}

static hd_status find_within(hd_job *job, const hd_surface *surface, hd_contour_heights heights,
                             hd_grid_window window, hd_contours *contours)
{
    hd_map *filled = NULL, *measured = NULL;
    hd_segmentation *closed = NULL;
    hd_status status = hd_crop(job, surface->filled, window, &filled);
    if (status == HD_OK)
        status = hd_crop(job, surface->map, window, &measured);
    if (status == HD_OK)
        status = hd_segment(job, filled, surface->network.mesh, true, &closed);
    if (status == HD_OK)
        status = hd_contours_find(job, closed, measured, heights, contours);
    hd_segmentation_free(closed);
    hd_map_free(filled);
    hd_map_free(measured);
    return status;
}

hd_status hd_contour_polylines(hd_job *job, const hd_surface *surface, hd_contour_heights heights,
                               hd_window window, double step_x, double step_y,
                               hd_polyline lines[HD_CONTOUR_SIGNS])
{
    const hd_map *map = surface->map;
    hd_grid_window part = {window.column, map->ny - window.row - window.ny, window.nx, window.ny};
    hd_position origin = {(double)part.left * map->dx, (double)part.bottom * map->dy};
    for (int sign = 0; sign < HD_CONTOUR_SIGNS; sign++)
        lines[sign] = (hd_polyline){0};
    hd_contours contours = {0};
    hd_status status = find_within(job, surface, heights, part, &contours);
    for (size_t k = 0; status == HD_OK && k < contours.count; k++) {
        hd_contour contour = contours.items[k];
        hd_polyline *line = &lines[contour.z < 0   ? HD_BELOW_ZERO
                                   : contour.z > 0 ? HD_ABOVE_ZERO
                                                   : HD_AT_ZERO];
        if (line->count > 0)
            hd_polyline_add(line, NAN, NAN);
        hd_position last = {INFINITY, INFINITY};
        for (size_t i = 0; i < contour.count; i++) {
            hd_position at = contours.vertices[contour.first + i];
            double steps = fabs(at.x - last.x) / step_x + fabs(at.y - last.y) / step_y;
            if (steps < 1 && i + 1 < contour.count)
                continue;
            hd_polyline_add(line, origin.x + at.x, origin.y + at.y);
            last = at;
        }
        if (line->failed)
            status = hd_no_memory(job);
    }
    hd_contours_clear(&contours);
    return status;
}
