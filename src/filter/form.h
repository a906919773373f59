/* Form removal (the F-operation), with the masks by height, which count from the form. */
#ifndef HD_FILTER_FORM_H
#define HD_FILTER_FORM_H

#include "filter/level/polynomial.h"
#include "filter/operators.h"

/* Removes the operators' form, and records it. `marks` is their `form_marks` on the grid of `map`.
   The mean of what is left is zero, unless the operators keep the mean line. */
hd_status hd_remove_form(hd_job *job, hd_map *map, const hd_map *marks,
                         const hd_operators *operators);

#endif
