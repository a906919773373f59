#include "figures/heights.h"

#include <math.h>
#include <sys/param.h>

#include "base/assert.h"
#include "figures/raster.h"
#include "figures/sections.h"

hd_polyline hd_profile_envelope(const hd_map *map, size_t parts)
{
    HD_ASSERT(map->nx == 1 || map->ny == 1);
    const double *z = map->z;
    size_t points = hd_map_points(map);
    parts = MIN(parts, points);
    hd_polyline line = {0};
    for (size_t k = 0; k < parts; k++) {
        size_t first = (size_t)((uint64_t)points * k / parts);
        size_t end = (size_t)((uint64_t)points * (k + 1) / parts);
        size_t low = first, high = first;
        for (size_t i = first; i < end; i++) {
            low = z[i] < z[low] || isnan(z[low]) ? i : low;
            high = z[i] > z[high] || isnan(z[high]) ? i : high;
        }
        size_t extremes[2] = {MIN(low, high), MAX(low, high)};
        for (size_t j = 0; j < 2; j++) {
            size_t i = extremes[j];
            hd_polyline_add(&line, map->ny == 1 ? hd_map_x(map, i) : hd_map_y(map, i), z[i]);
        }
    }
    return line;
}

/* A row or a column runs from edge to edge, half a spacing beyond its outer points. */
static hd_polyline section_line(const hd_map *map, const hd_section *section)
{
    double x[] = {section->from[0], section->to[0]}, y[] = {section->from[1], section->to[1]};
    if (section->kind == HD_SECTION_ROW) {
        x[0] = -0.5 * map->dx;
        x[1] = x[0] + (double)map->nx * map->dx;
        y[0] = y[1] = hd_map_y(map, section->index * map->nx);
    } else if (section->kind == HD_SECTION_COLUMN) {
        x[0] = x[1] = hd_map_x(map, section->index);
        y[0] = -0.5 * map->dy;
        y[1] = y[0] + (double)map->ny * map->dy;
    }
    hd_polyline line = {0};
    for (int end = 0; end < 2; end++)
        hd_polyline_add(&line, x[end], y[end]);
    return line;
}

/* Discarded ends are equal, so what is left lies in the middle of the crop. */
static hd_polyline field_frame(const hd_map *map, const hd_figure_data *data)
{
    hd_rectangle box = {0, 0, (double)(map->nx - 1) * map->dx, (double)(map->ny - 1) * map->dy};
    if (data->config.operators.cropped) {
        hd_rectangle crop = data->config.operators.crop;
        box = (hd_rectangle){fmax(box.x0, crop.x0), fmax(box.y0, crop.y0), fmin(box.x1, crop.x1),
                             fmin(box.y1, crop.y1)};
    }
    double width = (double)data->surface.map->nx * map->dx, left = (box.x0 + box.x1 - width) / 2;
    double height = (double)data->surface.map->ny * map->dy, low = (box.y0 + box.y1 - height) / 2;
    hd_polyline frame = {0};
    hd_polyline_add(&frame, left, low);
    hd_polyline_add(&frame, left + width, low);
    hd_polyline_add(&frame, left + width, low + height);
    hd_polyline_add(&frame, left, low + height);
    hd_polyline_add(&frame, left, low);
    return frame;
}

hd_polyline hd_evaluated_outline(const hd_figure_data *data)
{
    const hd_section *section = &data->config.texture.section;
    if (data->result->parallel)
        return hd_section_lines(data, HD_EVALUATED);
    return section->kind == HD_NO_SECTION ? field_frame(data->result->input, data)
                                          : section_line(data->result->input, section);
}

hd_bars hd_height_histogram(const hd_surface *surface)
{
    const hd_map *map = surface->map;
    hd_range range = surface->range;
    hd_colour_range most = hd_colour_range_of(map, range);
    double reach = (most.high - most.low) / 2;
    hd_axis axis =
        hd_height_axis("z", fmax(range.min, most.low - reach), fmin(range.max, most.high + reach));
    hd_bars bars = hd_bars_over(axis, fmax(2 * cbrt((double)range.measured), 12));
    for (size_t i = 0; i < hd_map_points(map); i++)
        hd_bars_add(&bars, map->z[i]);
    return bars;
}
