/* Laplace's equation on any set of grid points, in time near linear in their number. */
#ifndef HD_FILTER_LAPLACE_H
#define HD_FILTER_LAPLACE_H

#include <stdint.h>

#include "base/job.h"

/* One equation: diagonal u - the sum of (weight times its neighbour's u) = b.
   Neighbours are left, right, above and below; one whose value is known has the index `count`. */
typedef struct {
    uint32_t x, y;
    uint32_t neighbour[4];
    double diagonal, weight[4];
} hd_laplace_node;

/* Improves `u` until its error is about `tolerance`. Nodes are in raster order, and each connected
   set of them has a known neighbour. `u` has count + 1 items, the last being 0; `b` is used up. */
hd_status hd_laplace_solve(hd_job *job, const hd_laplace_node *nodes, size_t count, double *b,
                           double tolerance, double *u, int *iterations);

/* So many iterations mean that the solution did not settle. */
enum { HD_LAPLACE_ITERATIONS = 500 };

#endif
