/* Cropping, mirroring and masks. Coordinates are the map's: metres from its bottom left point, with
   y up. A point on an outline is inside. */
#ifndef HD_FILTER_LEVEL_REGION_H
#define HD_FILTER_LEVEL_REGION_H

#include "map/map.h"

typedef struct {
    double x0, y0, x1, y1;
} hd_rectangle;

typedef enum { HD_MASK_REGION, HD_MASK_ABOVE, HD_MASK_BELOW } hd_mask_kind;

typedef struct {
    hd_rectangle box;
    bool circle;       /* the one inscribed in `box`, which is then a square */
    bool outside;      /* masks all but the shape */
    hd_mask_kind kind; /* only a region has the fields above, and only the others those below */
    bool is_ratio;
    double level; /* metres from the form, or a material ratio in percent */
} hd_mask;

enum { HD_MAX_MASKS = 64 };

/* Whether any of the masks goes by height, or any by region. */
bool hd_masks_heights(const hd_mask *masks, size_t count);
bool hd_masks_regions(const hd_mask *masks, size_t count);

/* Whole points: the first column, the lowest row counted from the bottom, and their numbers. */
typedef struct {
    size_t left, bottom, nx, ny;
} hd_grid_window;

/* The points within `box`; nx or ny is 0 if there is none. */
hd_grid_window hd_window_of(const hd_map *map, hd_rectangle box);

size_t hd_missing_within(const hd_map *map, hd_grid_window window);

/* A new map, without the source. */
hd_status hd_crop(hd_job *job, const hd_map *map, hd_grid_window window, hd_map **out);

/* Marks the points of a region as missing, and counts those that were not. A mask by height does
   nothing here. */
size_t hd_apply_mask(hd_map *map, const hd_mask *mask);

/* The height beyond which a mask by height leaves points of the levelled map out. For a ratio it is
   that of a point, and points that tie with it stay. */
hd_status hd_mask_height(hd_job *job, const hd_map *level, const hd_mask *mask, double *height);

/* Reverses the order of the columns, of the rows, or both. */
void hd_mirror(hd_map *map, bool x, bool y);

#endif
