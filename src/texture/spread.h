/* A parameter of parallel profiles: each is evaluated, and the value is their mean. */
#ifndef HD_TEXTURE_SPREAD_H
#define HD_TEXTURE_SPREAD_H

#include "texture/parameters.h"

typedef hd_status hd_evaluator(hd_job *job, hd_surface *surface, const void *what, hd_value *value);

/* Evaluates on the surface and on its others, if it has any. A histogram is the middle profile's.
 */
hd_status hd_evaluate_on_each(hd_job *job, hd_surface *surface, hd_evaluator *evaluate,
                              const void *what, hd_value *value);

/* Ends a job that worked on one of the other profiles. `job` gets those of its doubts whose code is
   new, so that none stands once for each profile. */
hd_status hd_end_profile_job(hd_job *job, hd_job *own, hd_status status);

#endif
