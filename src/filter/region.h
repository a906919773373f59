/* Cropping and masks. Coordinates are the map's: metres from its bottom left point, with y up.
   A point on an outline is inside. */
#ifndef HD_FILTER_REGION_H
#define HD_FILTER_REGION_H

#include "map/map.h"

typedef struct {
    double x0, y0, x1, y1;
} hd_rectangle;

typedef struct {
    hd_rectangle box;
    bool circle;  /* the one inscribed in `box`, which is then a square */
    bool outside; /* masks all but the shape */
} hd_mask;

/* Whole points: the first column, the lowest row counted from the bottom, and their numbers. */
typedef struct {
    size_t left, bottom, nx, ny;
} hd_grid_window;

/* The points within `box`; nx or ny is 0 if there is none. */
hd_grid_window hd_window_of(const hd_map *map, hd_rectangle box);

size_t hd_missing_within(const hd_map *map, hd_grid_window window);

/* A new map, without the source. */
hd_status hd_crop(hd_job *job, const hd_map *map, hd_grid_window window, hd_map **out);

/* Marks the masked points as missing, and counts those that were not. */
size_t hd_apply_mask(hd_map *map, const hd_mask *mask);

#endif
