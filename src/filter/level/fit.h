/* Any form, fitted to some of the points and subtracted from all. */
#ifndef HD_FILTER_LEVEL_FIT_H
#define HD_FILTER_LEVEL_FIT_H

#include "filter/level/shape.h"

typedef struct {
    int degree;          /* 0 is the mean, 1 a plane */
    hd_form_shape shape; /* if there is one, it is the form */
} hd_form;

/* Fits by least squares to the measured points that `used` marks, or to all if it is NULL. `fit` is
   set for a shape only. */
hd_status hd_subtract_form(hd_job *job, hd_map *map, const bool *used, hd_form form,
                           hd_shape_fit *fit);

/* The heights of `map` less that form, into a map on the same grid. It raises no doubt. */
hd_status hd_residuals(hd_job *job, const hd_map *map, const bool *used, hd_form form,
                       hd_map *rest);

/* Beyond so many median residuals, a point is an outlier: three standard deviations of normal
   ones. */
#define HD_OUTLYING 4.4478

enum { HD_ROBUST_ROUNDS = 100 };

/* The robust fit. Of the measured points that `used` marks, it leaves those marked that are no
   outliers of the form that is fitted to them. `settled` is false if the rounds ran out. */
hd_status hd_drop_outliers(hd_job *job, const hd_map *map, hd_form form, int rounds, bool *used,
                           bool *settled);

#endif
