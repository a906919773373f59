/* The part of a profile that is evaluated, and its sections or sampling lengths. */
#ifndef HD_PIPELINE_EVALUATION_LENGTH_H
#define HD_PIPELINE_EVALUATION_LENGTH_H

#include "settings/settings.h"

/* The points from `first` to before `end`, counted in the profile after any crop. */
typedef struct {
    size_t first, end;
} hd_stretch;

typedef struct {
    hd_stretch span;
    size_t sections;
    size_t remainder; /* the points after the last of them */
} hd_evaluation_length;

/* A profile after the operators. */
typedef struct {
    size_t points;   /* after any crop */
    hd_stretch kept; /* what --end-effects left of them */
    double dx;
} hd_profile_extent;

hd_profile_extent hd_extent_of(const hd_map *measured, const hd_map *limited,
                               const hd_operators *operators);

/* Chooses and records it. Too few sections are a doubt. */
hd_status hd_choose_length(hd_job *job, hd_profile_extent extent, const hd_config *config,
                           hd_evaluation_length *length);

/* Where the Rk family is taken after the double Gaussian filter, which has a longer run-in. On a
   profile too short for that, it is the evaluation length. */
hd_stretch hd_stratified_span(hd_profile_extent extent, const hd_config *config,
                              hd_evaluation_length length);

#endif
