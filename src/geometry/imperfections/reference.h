/* The reference: the mean surface of the texture, without the imperfections.

   No single cut-off serves: a long one leaves waviness, and a short one sinks into a wide dent.
   But waviness is everywhere, and a dent is not. So the fit starts as a plane and grows more
   supple in stages: polynomials first, then Gaussian regressions of ever shorter cut-off. What
   stands out of one stage is left out of the next, which bridges it. The stiffest stage that does
   nearly as well as the best is the reference. */
#ifndef HD_GEOMETRY_IMPERFECTIONS_REFERENCE_H
#define HD_GEOMETRY_IMPERFECTIONS_REFERENCE_H

#include "geometry/imperfections/imperfections.h"

typedef struct {
    double *values; /* by cell; the caller's array */
    int degree;
    double cutoff;      /* 0 if it is the polynomial alone */
    double sigma;       /* of the cells about it */
    double error;       /* by how much it may miss a surface without any texture */
    double border_seed; /* at an edge, what is lower may be form that it does not follow */
} hd_reference;

typedef struct {
    double least_cutoff;
    double fine_sigma; /* of the texture within a cell, which no stage can lessen */
    double rounding;   /* smaller heights mean nothing; above zero */
} hd_reference_limits;

/* Fits the cells of cells.h, of which some may be NaN. */
hd_status hd_reference_fit(hd_job *job, const hd_map *cells, hd_reference_limits limits,
                           hd_reference *reference);

#endif
