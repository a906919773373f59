#include "figures/shapes.h"

#include "base/memory.h"

void hd_polyline_add(hd_polyline *line, double x, double y)
{
    if (line->failed || !hd_reserve(&line->x, &line->x_capacity, line->count + 1, sizeof x) ||
        !hd_reserve(&line->y, &line->y_capacity, line->count + 1, sizeof y)) {
        line->failed = true;
        return;
    }
    line->x[line->count] = x;
    line->y[line->count++] = y;
}

void hd_polyline_clear(hd_polyline *line)
{
    free(line->x);
    free(line->y);
    *line = (hd_polyline){0};
}

void hd_critical_points_add(hd_critical_points *points, double x, double y, hd_node_kind kind)
{
    if (points->failed ||
        !hd_reserve(&points->items, &points->capacity, points->count + 1, sizeof *points->items)) {
        points->failed = true;
        return;
    }
    points->items[points->count++] = (hd_critical_point){x, y, kind};
}
