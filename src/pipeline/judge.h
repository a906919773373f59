/* The stages of an analysis that concern its limits. */
#ifndef HD_PIPELINE_JUDGE_H
#define HD_PIPELINE_JUDGE_H

#include "pipeline/result.h"

/* Adds the toleranced parameters that the result lacks. It precedes the uncertainty. */
hd_status hd_evaluate_limited(hd_job *job, hd_result *result);

/* Fills result->judgements and result->meta. Doubts are weighed after it. */
hd_status hd_judge(hd_job *job, const hd_config *config, hd_result *result);

#endif
