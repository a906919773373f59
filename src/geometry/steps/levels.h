/* Levels that share one form: z = form(u, v) + level[label].

   A plane fitted to a whole stepped map leans towards the step, and takes up to three quarters
   of it away. Fitted together with the levels, it is the tilt alone. */
#ifndef HD_GEOMETRY_STEPS_LEVELS_H
#define HD_GEOMETRY_STEPS_LEVELS_H

#include <stdint.h>

#include "filter/form.h"
#include "geometry/steps/patches.h"

enum { HD_MAX_LEVELS = 16, HD_NO_LEVEL = 255 };
enum { HD_FORM_TERMS = (HD_MAX_DEGREE + 1) * (HD_MAX_DEGREE + 2) / 2 - 1 };

/* A polynomial without a constant, in products of Legendre polynomials. */
typedef struct {
    int degree;
    bool is_profile;
    double factors[HD_FORM_TERMS];
} hd_shared_form;

double hd_shared_form_at(const hd_shared_form *form, double u, double v);
void hd_subtract_shared_form(const hd_shared_form *form, hd_map *map);

static inline double hd_above_form(const hd_shared_form *form, const hd_patch *patch)
{
    return patch->z - hd_shared_form_at(form, patch->u, patch->v);
}

/* A first form, before any level is known. It is fitted robustly to the differences between
   patches, among which those across an edge are outliers. `form` comes with its degree.
   `scatter` is the standard deviation of the patches about their own level. */
hd_status hd_guess_shared_form(hd_job *job, const hd_patches *patches, hd_shared_form *form,
                               double *scatter);

typedef struct {
    hd_shared_form form;
    size_t count;
    double heights[HD_MAX_LEVELS];
} hd_levels;

/* Least squares over the patches that have a label. `levels` comes with its count and degree. */
hd_status hd_fit_levels(hd_job *job, const hd_patch *patches, const uint8_t *labels, size_t count,
                        hd_levels *levels);

/* The same, but dust, spikes and pits lose their label. */
hd_status hd_fit_levels_robustly(hd_job *job, const hd_patch *patches, uint8_t *labels,
                                 size_t count, hd_levels *levels);

/* How far a level bows or leans away from its fit: the root mean square of the mean residuals of
   its zones, less what noise explains. */
double hd_level_unevenness(const hd_patch *patches, const uint8_t *labels, size_t count,
                           const hd_levels *levels, uint8_t level);

/* The median of `count` values, and their standard deviation as the median distance from it tells.
   Overwrites them. Both are 0 if there is none. */
typedef struct {
    double median, deviation;
} hd_robust_spread;
hd_robust_spread hd_robust_spread_of(double *values, size_t count);

#endif
