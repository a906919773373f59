/* Heights between the points of a map, without smoothing.

   Any mean of neighbours loses height on fine texture, and the nearest point alone turns each slope
   into steps. So the nearest point is moved to its place by Taylor's series exp(t D), where t is
   the distance and D a central difference. D is antisymmetric, so the series turns the phase of
   each wave and leaves its amplitude, down to the shortest wave that the grid holds. */
#ifndef HD_TEXTURE_LINES_BETWEEN_H
#define HD_TEXTURE_LINES_BETWEEN_H

#include "map/map.h"

/* In columns from the left and rows from the top. */
typedef struct {
    double column, row;
} hd_spot;

enum { HD_SHIFT_REACH = 6, HD_SHIFT_TAPS = 2 * HD_SHIFT_REACH + 1, HD_SHIFT_TERMS = 8 };

/* The weights of Dⁿ / n!. */
typedef struct {
    double terms[HD_SHIFT_TERMS][HD_SHIFT_TAPS];
} hd_shift_series;

hd_shift_series hd_shift_series_make(void);

/* NaN beyond the map. */
double hd_nearest_height(const hd_map *map, hd_spot at);

/* NaN only where the nearest height is, so gaps do not grow. Exact on the points and on a plane. */
double hd_height_between(const hd_shift_series *series, const hd_map *map, hd_spot at);

#endif
