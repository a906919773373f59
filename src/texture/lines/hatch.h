/* The families of grooves of a honed surface.

   Straight grooves put their power on a line through the origin of the spectrum, at right angles
   to them. So each family is a narrow peak of the angular spectrum. */
#ifndef HD_TEXTURE_LINES_HATCH_H
#define HD_TEXTURE_LINES_HATCH_H

#include "map/map.h"

enum { HD_MAX_FAMILIES = 3 };

typedef struct {
    size_t count; /* under 2 if there is no cross-hatch */
    /* From the strongest on. Along the grooves, anticlockwise from x: 0 to below 180. */
    double degrees[HD_MAX_FAMILIES];
    double strengths[HD_MAX_FAMILIES]; /* root mean square slopes, as shares of the first */
} hd_hatch;

/* `measured` is what `map` was made of. The rounding of its heights makes patterns on a perfect
   plane, which are no grooves. */
hd_status hd_find_hatch(hd_job *job, const hd_map *map, const hd_map *measured, hd_hatch *hatch);

/* The angle between two directions, on the side that holds the direction `about`. In degrees. */
double hd_opening_about(double one, double other, double about);

#endif
