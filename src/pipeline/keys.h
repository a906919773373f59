/* The keys of a result's parameters: terms such as "Smr(1um)", and feature strings. */
#ifndef HD_PIPELINE_KEYS_H
#define HD_PIPELINE_KEYS_H

#include "texture/parameters.h"

/* Makes sure that `results` has `key`, which is spelt as in a result. */
hd_status hd_evaluate_key(hd_job *job, hd_surface *surface, const char *key,
                          hd_measurands *results);

/* The key that a user means by `name`: that very key, else one in other letter case, else the
   term in its one spelling. *found is NULL if `results` has none of them. */
hd_status hd_find_as_typed(hd_job *job, const hd_measurands *results, const char *name,
                           const hd_measurand **found);

#endif
