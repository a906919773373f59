/* The class of each point, at the scale of a window. */
#include <math.h>

#include "base/memory.h"
#include "figures/relief.h"
#include "settings/settings.h"

/* An automatic window is this share of the side of a square of the map's area, and spans at least
   so many of the wider spacings. */
static const double AUTO_SHARE = 0.04, LEAST_SPACINGS = 4;

/* A top or bottom counts within this share of the window. */
static const double RADIUS = 0.25;

/* A section is straight if it sags by less than this share of the range of heights. */
static const double LEAST_SAG = 0.002;

typedef struct {
    uint32_t *classes;
    double radius, least_curvature;
} classing;

hd_half_window hd_class_window(const hd_figure_data *data)
{
    const hd_map *map = data->surface.map;
    double size;
    if (!hd_parse_length(hd_settings_value(data->result->settings, "class-window", 0), &size))
        size = fmax(AUTO_SHARE * sqrt((double)hd_map_points(map) * map->dx * map->dy),
                    LEAST_SPACINGS * fmax(map->dx, map->dy));
    return hd_half_window_of(map, size);
}

static void keep_class(void *context, size_t point, const hd_quadratic *fit)
{
    const classing *c = context;
    c->classes[point] = hd_class_of(fit, c->radius, c->least_curvature);
}

uint32_t *hd_point_classes(hd_job *job, const hd_map *map, hd_half_window half,
                           double range_of_heights)
{
    double size = 2 * fmax((double)half.x * map->dx, (double)half.y * map->dy);
    classing c = {hd_alloc(hd_map_points(map), sizeof *c.classes), RADIUS * size,
                  8 * LEAST_SAG * range_of_heights / (size * size)};
    if (!c.classes)
        return NULL;
    for (size_t i = 0; i < hd_map_points(map); i++)
        c.classes[i] = HD_OUTSIDE_REGIONS;
    if (hd_fit_quadratics(job, map, half, keep_class, &c) == HD_OK)
        return c.classes;
    free(c.classes);
    return NULL;
}
