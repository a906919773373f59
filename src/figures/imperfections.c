#include "figures/imperfections.h"

#include <math.h>

#include "base/memory.h"

enum { CUT_POINTS = 401, LEAST_CUT_SPACINGS = 12 };

static hd_window box_of(const hd_map *map, const hd_imperfection *item)
{
    size_t left = map->nx, top = map->ny, right = 0, bottom = 0;
    for (size_t k = 0; k < item->count; k++) {
        size_t column = item->points[k] % map->nx, row = item->points[k] / map->nx;
        left = column < left ? column : left;
        right = column > right ? column : right;
        top = row < top ? row : top;
        bottom = row > bottom ? row : bottom;
    }
    return (hd_window){left, top, right - left + 1, bottom - top + 1};
}

/* Blocks over an item's box, with an empty one all round. */
typedef struct {
    const hd_residual *residual;
    hd_window box;
    size_t block, nx, ny;
    bool *filled;
} blocks;

/* The top left corner of a block. */
static void add_corner(const blocks *b, size_t x, size_t y, hd_polyline *line)
{
    const hd_map *map = b->residual->map;
    double column = (double)(b->box.column + (x - 1) * b->block) - 0.5;
    double row = (double)(b->box.row + (y - 1) * b->block) - 0.5;
    hd_polyline_add(line, b->residual->x + column * map->dx,
                    b->residual->y + ((double)map->ny - 1 - row) * map->dy);
}

/* Each straight run of block sides that have the item on one side only. */
static void add_runs(const blocks *b, bool along_rows, hd_polyline *line)
{
    size_t lines = along_rows ? b->ny : b->nx, length = along_rows ? b->nx : b->ny;
    for (size_t across = 1; across < lines; across++) {
        bool was_edge = false;
        for (size_t along = 1; along < length; along++) {
            size_t x = along_rows ? along : across, y = along_rows ? across : along;
            size_t i = y * b->nx + x;
            bool is_edge = b->filled[i] != b->filled[i - (along_rows ? b->nx : 1)];
            if (is_edge != was_edge)
                add_corner(b, x, y, line);
            if (was_edge && !is_edge)
                hd_polyline_add(line, NAN, NAN);
            was_edge = is_edge;
        }
    }
}

hd_polyline hd_imperfection_outline(const hd_residual *residual, const hd_imperfection *item,
                                    size_t block)
{
    const hd_map *map = residual->map;
    hd_window box = box_of(map, item);
    blocks b = {residual, box, block, (box.nx - 1) / block + 3, (box.ny - 1) / block + 3, NULL};
    hd_polyline line = {0};
    if (!(b.filled = hd_alloc_zero(b.nx * b.ny, sizeof *b.filled)))
        return (hd_polyline){.failed = true};
    for (size_t k = 0; k < item->count; k++) {
        size_t column = item->points[k] % map->nx, row = item->points[k] / map->nx;
        b.filled[((row - box.row) / block + 1) * b.nx + (column - box.column) / block + 1] = true;
    }
    add_runs(&b, true, &line);
    add_runs(&b, false, &line);
    free(b.filled);
    return line;
}

size_t hd_worst_imperfections(const hd_imperfection_list *list, size_t most, size_t *indices)
{
    size_t highest = 0, longest = 0, count = 0;
    for (size_t k = 0; k < list->count; k++) {
        highest = list->items[k].height > list->items[highest].height ? k : highest;
        longest = list->items[k].length > list->items[longest].length ? k : longest;
    }
    for (size_t k = 0; k < list->count && count < most; k++) {
        size_t waiting = (size_t)(highest > k) + (longest > k && longest != highest);
        if (k == 0 || k == highest || k == longest || count + waiting < most)
            indices[count++] = k;
    }
    return count;
}

/* At the nearest point; NaN beside the map, and where nothing was measured. */
static double residual_at(const hd_residual *r, double x, double y)
{
    const hd_map *map = r->map;
    double column = round((x - r->x) / map->dx), up = round((y - r->y) / map->dy);
    if (column < 0 || column >= (double)map->nx || up < 0 || up >= (double)map->ny)
        return NAN;
    size_t point = (map->ny - 1 - (size_t)up) * map->nx + (size_t)column;
    return isnan(r->unfiltered->z[point]) ? NAN : map->z[point];
}

hd_imperfection_cut hd_cut_imperfection(const hd_residual *residual, const hd_imperfection *item)
{
    const hd_map *map = residual->map;
    bool is_line = item->shape == HD_OUTLINE_LINE;
    double angle = (item->angle + (is_line ? 90 : 0)) * M_PI / 180;
    double x = residual->x + hd_map_x(map, item->extreme);
    double y = residual->y + hd_map_y(map, item->extreme);
    /* Its middle is level with the centre, so that it leaves the item at both ends. */
    double shift = is_line ? 0 : (item->x - x) * cos(angle) + (item->y - y) * sin(angle);
    double half = fmax(is_line ? 3 * item->width : 0.9 * item->length,
                       LEAST_CUT_SPACINGS * fmax(map->dx, map->dy));
    x += shift * cos(angle);
    y += shift * sin(angle);
    hd_imperfection_cut cut = {.from = {x - half * cos(angle), y - half * sin(angle)},
                               .to = {x + half * cos(angle), y + half * sin(angle)}};
    for (int k = 0; k < CUT_POINTS; k++) {
        double along = 2 * half * k / (CUT_POINTS - 1);
        hd_polyline_add(&cut.profile, along,
                        residual_at(residual, cut.from[0] + along * cos(angle),
                                    cut.from[1] + along * sin(angle)));
    }
    size_t nx = (size_t)fmin(2.2 * half / map->dx, (double)map->nx);
    size_t ny = (size_t)fmin(2.2 * half / map->dy, (double)map->ny);
    size_t column = (size_t)fmax((x - residual->x) / map->dx, 0);
    size_t row = (size_t)fmax((double)map->ny - 1 - (y - residual->y) / map->dy, 0);
    cut.window = (hd_window){hd_window_start(column, nx, map->nx),
                             hd_window_start(row, ny, map->ny), nx, ny};
    return cut;
}
