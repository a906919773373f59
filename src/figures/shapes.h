/* What most figures are made of: lines and critical points, in the units of their axes.
   Each starts as {0} and remembers a lack of memory, so its user checks `failed` once. */
#ifndef HD_FIGURES_SHAPES_H
#define HD_FIGURES_SHAPES_H

#include "network/nodes.h"

/* A point with a NaN is a gap. */
typedef struct {
    double *x, *y;
    size_t count, x_capacity, y_capacity;
    bool failed;
} hd_polyline;

void hd_polyline_add(hd_polyline *line, double x, double y);
HD_SHARED void hd_polyline_clear(hd_polyline *line);

/* A peak, pit or saddle, at its place in a figure. */
typedef struct {
    double x, y;
    hd_node_kind kind;
} hd_critical_point;

typedef struct {
    hd_critical_point *items; /* the owner frees them */
    size_t count, capacity;
    bool failed;
} hd_critical_points;

void hd_critical_points_add(hd_critical_points *points, double x, double y, hd_node_kind kind);

#endif
