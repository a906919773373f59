/* Sums over heights, which skip NaN. They use the two-lane vectors that every processor has, which
   keep up with the memory and round alike everywhere. */
#ifndef HD_MAP_SUMS_H
#define HD_MAP_SUMS_H

#include <stddef.h>

typedef struct {
    double count, min, max, sum; /* the sum is of z - origin */
} hd_height_sums;

/* Without a measured height, min and max are `origin`. */
hd_height_sums hd_tally_of(const double *z, size_t count, double origin);

/* Of z × weights. */
double hd_sum_of_products(const double *z, const double *weights, size_t count);

/* Of |u|, u², u³ and u⁴, where u = z × scale. */
void hd_sum_powers(const double *z, size_t count, double scale, double sums[4]);

#endif
