/* From a measured map to the scale-limited surface: masks, crop, mirror, inversion, spikes, form
   with the masks by height, median, S-filter, L-filter, ends, mean. */
#ifndef HD_FILTER_OPERATORS_H
#define HD_FILTER_OPERATORS_H

#include "filter/level/region.h"
#include "filter/level/rows.h"
#include "filter/low_pass.h"

#define HD_AUTO_INDEX (-1.0)

/* All zero removes the mean and does nothing else. */
typedef struct {
    hd_alignment align_rows, align_columns; /* applied before, to the whole map */
    hd_mask masks[HD_MAX_MASKS];
    size_t mask_count;
    bool cropped;
    hd_rectangle crop;
    bool selected; /* the masks and the crop have been applied to the map already */
    bool mirror_x, mirror_y, invert;
    double spike_sigmas;      /* 0 for none */
    int form_degree;          /* 0 removes the mean, 1 a plane */
    hd_form_shape form_shape; /* if there is one, it is the form */
    bool robust_form;
    hd_mask form_masks[HD_MAX_MASKS];
    size_t form_mask_count;
    /* Borrowed; NULL unless a form mask is a region. On the grid of the map that the operators are
       given, it is 1 outside those regions and 0 inside. */
    const hd_map *form_marks;
    size_t median_window;      /* 0 for none */
    double s_filter, l_filter; /* nesting indices in metres; 0 for none. S may be HD_AUTO_INDEX */
    hd_filter_type s_type, l_type;
    hd_ends ends;
    /* Heights stay about the L-filter's mean line, or else about the input's own zero. */
    bool keeps_mean_line;
} hd_operators;

/* The least of 1, 2, 2.5, 5 and 8 × a power of ten that is at least `least`. */
double hd_nesting_index(double least);

/* What "auto" stands for at that spacing. */
double hd_automatic_s_filter(double spacing);

/* Replaces what was left to the map by its value there. */
void hd_operators_resolve(hd_operators *operators, const hd_map *map);

/* A copy without the source, to which the masks and the crop alone are applied and recorded. */
hd_status hd_mask_and_crop(hd_job *job, const hd_map *map, const hd_operators *operators,
                           hd_map **out);

typedef struct {
    double form, filter;
} hd_operator_seconds;

/* Applies resolved operators, and records each in the job. The result has a mean of zero and no
   source. What is flat but for rounding comes out exactly flat. A crop or discarded ends make its
   grid smaller than that of `map`. */
hd_status hd_scale_limit(hd_job *job, const hd_map *map, const hd_operators *operators,
                         hd_map **out, hd_operator_seconds *seconds);

#endif
