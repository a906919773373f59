/* The values that a result would have had with other settings, or without some points. */
#ifndef HD_PIPELINE_ALTERNATIVE_H
#define HD_PIPELINE_ALTERNATIVE_H

#include "doubts/suspicion.h"
#include "pipeline/result.h"
#include "verdict/reading.h"

/* Runs the searches on a result, for parameters of those topics. */
hd_status hd_search_result(hd_job *job, const hd_result *result, const hd_config *config,
                           unsigned asked, unsigned limited, hd_suspicions *list);

/* Analyses the result's map again with the alternatives of `count` suspicions at once. `values`
   has an item for each of the result's parameters. Those that `wanted` marks are set; the rest,
   and all if that analysis is refused, become NaN. `remaining` may be NULL; otherwise it gets
   what is still suspect about the wanted ones. */
hd_status hd_try_alternatives(hd_job *job, const hd_result *result,
                              const hd_suspicion *const *suspicions, size_t count,
                              const bool *wanted, hd_value_reading *values,
                              hd_suspicions *remaining);

/* The same under another border rule. Those that share the result's motifs cost little. */
hd_status hd_try_border(hd_job *job, hd_result *result, hd_border border, const bool *wanted,
                        hd_value_reading *values);

#endif
