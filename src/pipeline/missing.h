/* Which points were evaluated, and how many of them the instrument failed to measure. */
#ifndef HD_PIPELINE_MISSING_H
#define HD_PIPELINE_MISSING_H

#include "pipeline/result.h"

/* Where the result's surface lies in result->measured. */
hd_grid_window hd_evaluated_window(const hd_result *result, const hd_config *config);

/* Of the points that were evaluated or should have been. Masked points are not among them, and
   spikes that were removed count as measured. */
hd_status hd_missing_percent(hd_job *job, const hd_result *result, const hd_config *config,
                             double *percent);

#endif
