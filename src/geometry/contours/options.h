/* At which heights contours are wanted. */
#ifndef HD_GEOMETRY_CONTOURS_OPTIONS_H
#define HD_GEOMETRY_CONTOURS_OPTIONS_H

#include <stddef.h>

enum { HD_MAX_CONTOUR_HEIGHTS = 64 };

/* Without any height or interval, a round interval is chosen. */
typedef struct {
    double heights[HD_MAX_CONTOUR_HEIGHTS];
    size_t count;
    double interval; /* at each multiple of this too, unless it is 0 */
} hd_contour_options;

#endif
