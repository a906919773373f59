/* Polynomials as form, fitted by ordinary least squares over the measured points. */
#ifndef HD_FILTER_LEVEL_POLYNOMIAL_H
#define HD_FILTER_LEVEL_POLYNOMIAL_H

#include "map/map.h"

enum { HD_MAX_DEGREE = 12 };

/* Subtracts the mean. Heights that were floats or whole steps keep their differences exactly,
   so that ties between slopes stay ties. */
void hd_remove_mean(const hd_job *job, hd_map *map);

/* Subtracts the best polynomial of total degree `degree`; 1 is a plane. Terms that the measured
   points do not determine, such as y in a single row, are left out. */
hd_status hd_remove_polynomial(hd_job *job, hd_map *map, int degree);

/* The same, and subtracts that polynomial from `whole` too: a map on the same grid, or NULL. */
hd_status hd_remove_polynomial_of(hd_job *job, hd_map *part, int degree, hd_map *whole);

#endif
