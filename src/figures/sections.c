#include "figures/sections.h"

#include <math.h>

#include "pipeline/missing.h"
#include "texture/section.h"

static hd_spot on_section(const hd_figure_data *data, double point)
{
    hd_spot at;
    hd_section_point(data->result->corrected, &data->config.texture.section, point, &at.column,
                     &at.row);
    return at;
}

/* A cropped section begins at its first measured point. */
static double points_cropped_off(const hd_figure_data *data)
{
    const hd_map *map = data->levelled;
    size_t most = data->config.operators.cropped ? map->nx + map->ny : 0;
    for (size_t i = 0; i < most; i++)
        if (!isnan(hd_nearest_height(map, on_section(data, (double)i))))
            return (double)i;
    return 0;
}

static void add_line(hd_polyline *lines, const hd_figure_data *data, size_t line,
                     hd_grid_window points)
{
    const hd_parallel *parallel = data->result->parallel;
    const hd_map *map = data->result->corrected;
    double first = (double)points.left + (parallel ? 0 : points_cropped_off(data));
    for (int end = 0; end < 2; end++) {
        double point = first + end * ((double)points.nx - 1);
        hd_spot at = parallel ? hd_parallel_place(parallel, line, point) : on_section(data, point);
        hd_polyline_add(lines, at.column * map->dx, ((double)map->ny - 1 - at.row) * map->dy);
    }
    hd_polyline_add(lines, NAN, NAN);
}

hd_polyline hd_section_lines(const hd_figure_data *data, hd_line_part part)
{
    const hd_result *result = data->result;
    const hd_parallel *parallel = result->parallel;
    hd_grid_window points = {0, 0, result->measured->nx, 1};
    if (part == HD_EVALUATED || part == HD_MIDDLE) {
        hd_config config = data->config;
        config.operators.selected = true;
        points = hd_evaluated_window(result, &config);
    }
    hd_polyline lines = {0};
    for (size_t line = 0, kept = 0; line < (parallel ? parallel->lines.count : 1); line++) {
        bool is_kept = !parallel || (kept < parallel->count && parallel->line[kept] == line);
        bool is_middle = is_kept && (!parallel || kept == parallel->middle);
        kept += is_kept;
        if (part == HD_MIDDLE ? is_middle : is_kept != (part == HD_LEFT_OUT))
            add_line(&lines, data, line, points);
    }
    return lines;
}

hd_window hd_sectioned_window(const hd_figure_data *data)
{
    const hd_map *map = data->result->corrected;
    if (!data->config.operators.cropped)
        return hd_whole_map(map);
    hd_grid_window kept = hd_window_of(map, data->config.operators.crop);
    return (hd_window){kept.left, map->ny - kept.bottom - kept.ny, kept.nx, kept.ny};
}
