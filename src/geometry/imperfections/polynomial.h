/* A polynomial that is fitted with weights, and has a value where the weight is zero too. */
#ifndef HD_GEOMETRY_IMPERFECTIONS_POLYNOMIAL_H
#define HD_GEOMETRY_IMPERFECTIONS_POLYNOMIAL_H

#include "map/map.h"

enum { HD_MAX_REFERENCE_DEGREE = 6 };

/* Sets `fit`, by point, to the best polynomial of that total degree. A height without weight may be
   NaN. Terms that the weighted points do not determine are left out. */
void hd_fit_weighted_polynomial(const hd_map *map, const double *weight, int degree, double *fit);

#endif
