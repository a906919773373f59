/* The least-squares quadratic in a window round each point, and the class of its shape (Evans 1980,
   Wood 1998).

   The fit needs only sums of z xⁱ yʲ over the window. Each axis is cut into blocks as long as the
   window, so every window of a block holds the block's pivot, and its sums are one that runs left
   from the pivot plus one that runs right. The time does not grow with the window, and since
   nothing is ever subtracted from a sum, no height outside a window leaves its rounding within it.
 */
#ifndef HD_GEOMETRY_QUADRATICS_H
#define HD_GEOMETRY_QUADRATICS_H

#include "map/map.h"

/* Points to either side of the middle one; at least 1. */
typedef struct {
    size_t x, y;
} hd_half_window;

/* The window whose outermost points are nearest to `size` metres apart. */
hd_half_window hd_half_window_of(const hd_map *map, double size);

/* Derivatives at the window's middle, with y upward. */
typedef struct {
    double z, zx, zy, zxx, zxy, zyy;
} hd_quadratic;

typedef void hd_quadratic_sink(void *context, size_t point, const hd_quadratic *fit);

/* Fits the measured points of each window; the border cuts a window short. Calls `take`, from any
   thread, once for each measured point whose window determines a quadratic. */
hd_status hd_fit_quadratics(hd_job *job, const hd_map *map, hd_half_window half,
                            hd_quadratic_sink *take, void *context);

typedef enum {
    HD_CLASS_PLANE,
    HD_CLASS_PEAK,
    HD_CLASS_PIT,
    HD_CLASS_PASS,
    HD_CLASS_RIDGE,
    HD_CLASS_CHANNEL,
    HD_CLASSES
} hd_point_class;

/* A principal direction counts if its curvature exceeds `least_curvature`, and if the section along
   it has its top or bottom within `radius`. Two make a peak, pit or pass, one a ridge or channel,
   and none a plane, which may slope. */
hd_point_class hd_class_of(const hd_quadratic *fit, double radius, double least_curvature);

#endif
