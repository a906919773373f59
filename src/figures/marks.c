#include "figures/marks.h"

#include <math.h>
#include <string.h>

#include "figures/heights.h"
#include "texture/geometry/steps.h"
#include "texture/lines/hatch.h"

enum { PROFILE_PARTS = 1500, CIRCLE_SIDES = 48 };

bool hd_is_marked_by(const hd_measurand *item, hd_mark_kind kind)
{
    static const char *const starts[] = {"Step", "Groove", "CrossHatch"};
    return strncmp(item->key, starts[kind], strlen(starts[kind])) == 0;
}

static void add_segment(hd_polyline *line, double x0, double y0, double x1, double y1)
{
    hd_polyline_add(line, x0, y0);
    hd_polyline_add(line, x1, y1);
    hd_polyline_add(line, NAN, NAN);
}

static void show(const hd_job *job, const hd_map *map, hd_step_marks *marks)
{
    marks->range = hd_map_range(job, map);
    if (map->ny == 1)
        marks->section = hd_profile_envelope(map, PROFILE_PARTS);
    else
        marks->map = hd_map_share(map);
}

static bool has_label(const hd_terraces *t, size_t column, size_t row, int label)
{
    return column < t->patches.nx && row < t->patches.ny &&
           t->labels[row * t->patches.nx + column] == label;
}

/* Each side of a patch that parts the area from the rest; on a profile, its level. */
static void outline_terrace(const hd_surface_step *found, int label, hd_step_marks *marks)
{
    const hd_terraces *t = &found->terraces;
    const hd_map *map = found->map;
    double width = (double)t->patches.columns * map->dx, height = (double)t->patches.rows * map->dy;
    double level = found->step.levels.heights[label];
    for (size_t row = 0; row <= t->patches.ny; row++) {
        for (size_t column = 0; column <= t->patches.nx; column++) {
            double x = fmin((double)column * width, (double)map->nx * map->dx) - map->dx / 2;
            double y = fmax(((double)map->ny - 0.5) * map->dy - (double)row * height, -map->dy / 2);
            bool is_in = has_label(t, column, row, label);
            bool differs = is_in != has_label(t, column - 1, row, label);
            if (map->ny == 1) {
                if (differs)
                    hd_polyline_add(&marks->on_section[label], x, level);
                if (differs && !is_in)
                    hd_polyline_add(&marks->on_section[label], NAN, NAN);
                continue;
            }
            if (differs)
                add_segment(&marks->on_map[label], x, y, x, y - height);
            if (is_in != has_label(t, column, row - 1, label))
                add_segment(&marks->on_map[label], x, y, x + width, y);
        }
    }
}

static void outline_region(const hd_surface_step *found, int k, hd_step_marks *marks)
{
    const hd_map *map = found->map;
    hd_rectangle box = found->regions[k].box;
    hd_polyline *line = &marks->on_map[k];
    if (map->ny == 1) {
        double level = found->step.levels.heights[k];
        double tick = (marks->range.max - marks->range.min) / 20;
        add_segment(&marks->on_section[k], box.x0, level, box.x1, level);
        add_segment(&marks->on_section[k], box.x0, level - tick, box.x0, level + tick);
        add_segment(&marks->on_section[k], box.x1, level - tick, box.x1, level + tick);
    } else if (found->regions[k].circle) {
        double radius = (box.x1 - box.x0) / 2;
        for (int i = 0; i <= CIRCLE_SIDES; i++)
            hd_polyline_add(line, box.x0 + radius * (1 + cos(2 * M_PI * i / CIRCLE_SIDES)),
                            box.y0 + radius * (1 + sin(2 * M_PI * i / CIRCLE_SIDES)));
    } else {
        double bottom = fmax(box.y0, 0), top = fmin(box.y1, hd_map_y(map, 0));
        for (int i = 0; i <= 4; i++)
            hd_polyline_add(line, i == 1 || i == 2 ? box.x1 : box.x0,
                            i == 2 || i == 3 ? top : bottom);
    }
}

static hd_status mark_step(hd_job *job, const hd_surface *surface, const hd_measurands *asked,
                           hd_step_marks *marks)
{
    hd_arguments arguments = {0};
    for (size_t i = asked->count; i-- > 0;)
        if (hd_is_marked_by(&asked->items[i], HD_MARKS_STEP) &&
            !isnan(asked->items[i].value.number))
            arguments = asked->items[i].value.arguments;
    hd_surface_step found;
    hd_status status = hd_surface_find_step(job, surface, &arguments, &found);
    if (status == HD_OK && !isnan(found.step.height)) {
        hd_levels *levels = &found.step.levels;
        hd_subtract_shared_form(&levels->form, found.map);
        for (size_t i = 0; i < hd_map_points(found.map); i++)
            found.map->z[i] -= levels->heights[0];
        levels->heights[0] = 0;
        levels->heights[1] = found.step.height;
        show(job, found.map, marks);
        for (int k = 0; k < 2; k++)
            (arguments.count > 0 ? outline_region : outline_terrace)(&found, k, marks);
    }
    hd_surface_step_clear(&found);
    return status;
}

/* A line along the measured stretch, at `across` from the map's first corner. */
static void add_along(hd_polyline *line, const hd_found_groove *g, double across)
{
    for (int end = 0; end < 2; end++) {
        double a = across + g->across.start, b = g->stretch[end] + g->along.start;
        hd_polyline_add(line, a * g->across.cosine + b * g->along.cosine,
                        a * g->across.sine + b * g->along.sine);
    }
    hd_polyline_add(line, NAN, NAN);
}

/* The section counts from the lands' line, and ends a little beyond the lands. */
static void mark_section(const hd_found_groove *g, hd_step_marks *marks)
{
    const hd_groove_section *shape = &g->shape;
    double width = hd_groove_width(shape), depth = shape->depth;
    double from = fmin(shape->lands[0][0], shape->walls[0] - width) - width;
    double to = fmax(shape->lands[1][1], shape->walls[1] + width) + width;
    for (size_t i = 0; i < g->section.count; i++) {
        double x = g->section.x[i];
        if (x >= from && x <= to)
            hd_polyline_add(&marks->section, x, g->section.z[i] - hd_land_at(shape, x));
    }
    add_segment(&marks->on_section[0], shape->walls[0], -depth / 2, shape->walls[1], -depth / 2);
    add_segment(&marks->on_section[0], shape->bottom, 0, shape->bottom, -depth);
    for (int side = 0; side < 2; side++)
        add_segment(&marks->on_section[1], shape->lands[side][0], 0, shape->lands[side][1], 0);
}

static hd_status mark_groove(hd_job *job, const hd_surface *surface, hd_step_marks *marks)
{
    hd_surface_groove found;
    hd_status status = hd_surface_find_groove(job, surface, &found);
    const hd_found_groove *g = &found.groove;
    if (status == HD_OK && g->shape.depth > 0)
        mark_section(g, marks);
    if (status == HD_OK && g->shape.depth > 0 && found.map->ny > 1) {
        show(job, found.map, marks);
        for (int side = 0; side < 2; side++) {
            add_along(&marks->on_map[0], g, g->shape.walls[side]);
            for (int edge = 0; edge < 2; edge++)
                add_along(&marks->on_map[1], g, g->shape.lands[side][edge]);
        }
    }
    hd_surface_groove_clear(&found);
    return status;
}

static hd_status mark_hatch(hd_job *job, const hd_surface *surface, hd_step_marks *marks)
{
    const hd_map *map = surface->map;
    hd_hatch hatch;
    hd_status status = hd_find_hatch(job, map, surface->measurement->map, &hatch);
    if (status != HD_OK || hatch.count < 2)
        return status;
    show(job, map, marks);
    double x = hd_map_x(map, map->nx - 1) / 2, y = hd_map_y(map, 0) / 2;
    for (int k = 0; k < 2; k++) {
        double right = hypot(x, y) * cos(hatch.degrees[k] * M_PI / 180);
        double up = hypot(x, y) * sin(hatch.degrees[k] * M_PI / 180);
        add_segment(&marks->on_map[k], x - right, y - up, x + right, y + up);
    }
    return HD_OK;
}

hd_status hd_mark_geometry(hd_job *job, const hd_surface *surface, const hd_measurands *asked,
                           hd_mark_kind kind, hd_step_marks *marks)
{
    *marks = (hd_step_marks){0};
    hd_status status = kind == HD_MARKS_STEP     ? mark_step(job, surface, asked, marks)
                       : kind == HD_MARKS_GROOVE ? mark_groove(job, surface, marks)
                                                 : mark_hatch(job, surface, marks);
    bool failed = marks->section.failed;
    for (int k = 0; k < 2; k++)
        failed |= marks->on_map[k].failed || marks->on_section[k].failed;
    return status == HD_OK && failed ? hd_no_memory(job) : status;
}

void hd_step_marks_clear(hd_step_marks *marks)
{
    hd_map_free(marks->map);
    hd_polyline_clear(&marks->section);
    for (int k = 0; k < 2; k++) {
        hd_polyline_clear(&marks->on_map[k]);
        hd_polyline_clear(&marks->on_section[k]);
    }
    *marks = (hd_step_marks){0};
}
