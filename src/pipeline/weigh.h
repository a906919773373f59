/* From suspicions and warnings to the doubts of a result, and from those to undecided limits. */
#ifndef HD_PIPELINE_WEIGH_H
#define HD_PIPELINE_WEIGH_H

#include "pipeline/result.h"

/* Follows hd_judge(). Leaves in the job only the doubts that bear on the result's parameters, each
   with their keys, and makes undecided the limits that they block. */
hd_status hd_weigh_doubts(hd_job *job, const hd_config *config, hd_result *result);

#endif
