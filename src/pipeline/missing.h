/* How much of what was to be evaluated the instrument failed to measure. */
#ifndef HD_PIPELINE_MISSING_H
#define HD_PIPELINE_MISSING_H

#include "pipeline/result.h"

/* In percent of the points within the crop and outside the masks, or of a section's points. */
hd_status hd_missing_percent(hd_job *job, const hd_result *result, const hd_config *config,
                             double *percent);

#endif
