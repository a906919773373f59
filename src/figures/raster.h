/* A map at the size of a picture. Pixels are in rows from the top, as the map's points are. */
#ifndef HD_FIGURES_RASTER_H
#define HD_FIGURES_RASTER_H

#include "map/map.h"

/* Columns and rows of a map. */
typedef struct {
    size_t column, row, nx, ny;
} hd_window;

static inline hd_window hd_whole_map(const hd_map *map)
{
    return (hd_window){0, 0, map->nx, map->ny};
}

static inline bool hd_window_holds(hd_window window, size_t column, size_t row)
{
    return column >= window.column && column < window.column + window.nx && row >= window.row &&
           row < window.row + window.ny;
}

/* The first of `count` points, out of `all`, that lie round the one at `middle`. */
static inline size_t hd_window_start(size_t middle, size_t count, size_t all)
{
    size_t first = middle > count / 2 ? middle - count / 2 : 0;
    return first + count > all ? all - count : first;
}

/* A window of about `share` of the map's points, as square as it can be, round `point`. */
HD_SHARED hd_window hd_window_around(const hd_map *map, size_t point, double share);

/* The heights that the colour map spans. */
typedef struct {
    double low, high;
    bool clipped; /* some heights lie beyond */
} hd_colour_range;

/* Where a height lies among the colours, from 0 to 1. */
static inline double hd_colour_share(hd_colour_range colours, double z)
{
    double span = colours.high - colours.low, share = span > 0 ? (z - colours.low) / span : 0.5;
    return share < 0 ? 0 : share > 1 ? 1 : share;
}

/* `range`, but no further than a fifth beyond the span of the middle 98 % of the heights. */
HD_SHARED hd_colour_range hd_colour_range_of(const hd_map *map, hd_range range);

/* The heights of `width` × `height` pixels that span the window. Where a pixel covers several
   points it has their mean, and is NaN if the middle one is, which keeps the share of missing
   points. NULL for lack of memory; the caller frees them. */
HD_SHARED double *hd_raster_heights(const hd_job *job, const hd_map *map, hd_window window,
                                    size_t width, size_t height);

/* Means over blocks of points, as a map of at most `most` a side that spans the same field. A block
   is missing if most of it is. Its heights are NULL for lack of memory; the caller frees them. */
hd_map hd_map_reduced(const hd_job *job, const hd_map *map, size_t most);

/* Pixels that show no region: outside the field, and on the line between two regions. */
#define HD_OUTSIDE_REGIONS UINT32_MAX
#define HD_REGION_OUTLINE (UINT32_MAX - 1)

/* Sets the region of each of `width` × `height` pixels that span the window. `of_point` has one for
   each point of the map, or HD_OUTSIDE_REGIONS. Unless `merged` is NULL, region r is part of
   merged[r], and the pixel gets that. */
HD_SHARED void hd_raster_regions(const hd_map *map, hd_window window, const uint32_t *of_point,
                                 const uint32_t *merged, size_t width, size_t height,
                                 uint32_t *pixels);

#endif
