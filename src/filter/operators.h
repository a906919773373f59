/* From a measured map to the scale-limited surface: form, S-filter, L-filter, mean. */
#ifndef HD_FILTER_OPERATORS_H
#define HD_FILTER_OPERATORS_H

#include "map/map.h"

#define HD_AUTO_INDEX (-1.0)

typedef struct {
    int form_degree;           /* 0 removes the mean, 1 a plane */
    double s_filter, l_filter; /* nesting indices in metres; 0 for none. S may be HD_AUTO_INDEX */
} hd_operators;

/* Replaces what was left to the map by its value there. */
void hd_operators_resolve(hd_operators *operators, const hd_map *map);

typedef struct {
    double form, filter;
} hd_operator_seconds;

/* Applies resolved operators, and records each in the job. The result has a mean of zero and no
   source. What is flat but for rounding comes out exactly flat. */
hd_status hd_scale_limit(hd_job *job, const hd_map *map, const hd_operators *operators,
                         hd_map **out, hd_operator_seconds *seconds);

#endif
