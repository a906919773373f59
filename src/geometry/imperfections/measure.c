/* The place, the size and the shape of an imperfection, from its points. */
#include <math.h>

#include "geometry/imperfections/imperfections.h"
#include "geometry/imperfections/regions.h"

/* Callipers 3° apart miss a length by 0.03 % at most. */
enum { CALLIPERS = 60 };

/* In widths: the least length of a line, and the greatest of what is round. */
static const double LINE_LENGTH = 5, ROUND_LENGTH = 1.35;

/* The share of the ellipse of its length and width that a round one fills, and under which a thin
   one is taken to be bent. */
static const double ROUND_FILL = 0.8, BENT_FILL = 0.45;

static double weight_of(const hd_map *map, const hd_imperfection *item, uint32_t point)
{
    return item->height > 0 ? fmax(hd_kind_sign(item->kind) * map->z[point], 0) : 1;
}

static void find_centre(const hd_map *map, hd_imperfection *item)
{
    double sign = hd_kind_sign(item->kind), weights = 0, x = 0, y = 0;
    item->height = 0;
    item->extreme = item->points[0];
    for (size_t k = 0; k < item->count; k++) {
        double height = sign * map->z[item->points[k]];
        if (height > item->height) {
            item->height = height;
            item->extreme = item->points[k];
        }
    }
    for (size_t k = 0; k < item->count; k++) {
        uint32_t point = item->points[k];
        double weight = weight_of(map, item, point);
        weights += weight;
        x += weight * hd_map_x(map, point);
        y += weight * hd_map_y(map, point);
    }
    item->x = x / weights;
    item->y = y / weights;
}

/* Of its greatest second moment about the centre, in radians. */
static double principal_direction(const hd_map *map, const hd_imperfection *item)
{
    double xx = 0, xy = 0, yy = 0;
    for (size_t k = 0; k < item->count; k++) {
        uint32_t point = item->points[k];
        double u = hd_map_x(map, point) - item->x, v = hd_map_y(map, point) - item->y;
        double weight = weight_of(map, item, point);
        xx += weight * u * u;
        xy += weight * u * v;
        yy += weight * v * v;
    }
    return atan2(2 * xy, xx - yy) / 2;
}

/* The greatest and the least distance between parallel jaws. */
static void apply_callipers(const hd_map *map, double direction, hd_imperfection *item)
{
    double cosine[CALLIPERS], sine[CALLIPERS], low[CALLIPERS], high[CALLIPERS];
    for (int c = 0; c < CALLIPERS; c++) {
        cosine[c] = cos(direction + M_PI * c / CALLIPERS);
        sine[c] = sin(direction + M_PI * c / CALLIPERS);
        low[c] = INFINITY;
        high[c] = -INFINITY;
    }
    for (size_t k = 0; k < item->count; k++) {
        double x = hd_map_x(map, item->points[k]), y = hd_map_y(map, item->points[k]);
#pragma omp simd
        for (int c = 0; c < CALLIPERS; c++) {
            double along = x * cosine[c] + y * sine[c];
            low[c] = along < low[c] ? along : low[c];
            high[c] = along > high[c] ? along : high[c];
        }
    }
    item->length = 0;
    item->width = INFINITY;
    for (int c = 0; c < CALLIPERS; c++) {
        /* The outline runs half a spacing beyond the outermost points. */
        double extent = high[c] - low[c] + hypot(map->dx * cosine[c], map->dy * sine[c]);
        item->length = fmax(item->length, extent);
        item->width = fmin(item->width, extent);
    }
}

static void name_shape(hd_imperfection *item)
{
    double fill = item->area / (M_PI / 4 * item->length * item->width);
    double mean_width = item->area / item->length;
    if (fill < BENT_FILL && item->length >= 2 * LINE_LENGTH * mean_width)
        item->width = mean_width;
    if (item->length >= LINE_LENGTH * item->width)
        item->shape = HD_OUTLINE_LINE;
    else if (item->length <= ROUND_LENGTH * item->width && fill >= ROUND_FILL)
        item->shape = HD_OUTLINE_ROUND;
    else
        item->shape = HD_OUTLINE_OTHER;
}

void hd_imperfection_measure(const hd_residual *residual, hd_imperfection *item)
{
    const hd_map *map = residual->map;
    HD_ASSERT(item->count > 0);
    item->area = (double)item->count * map->dx * map->dy;
    find_centre(map, item);
    double direction = principal_direction(map, item);
    apply_callipers(map, direction, item);
    name_shape(item);
    item->angle = fmod(direction * 180 / M_PI + 180, 180);
    item->x += residual->x;
    item->y += residual->y;
    item->touches_border = false;
    for (size_t k = 0; k < item->count && !item->touches_border; k++)
        item->touches_border = hd_is_at_edge(map, item->points[k]);
}
