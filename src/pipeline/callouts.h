/* Each callout is an ordinary analysis with the settings that it stands for, so it has the same
   uncertainty, doubts and verdict as those options. One result then gathers them all. */
#ifndef HD_PIPELINE_CALLOUTS_H
#define HD_PIPELINE_CALLOUTS_H

#include "pipeline/result.h"

/* hd_result_make() for settings with callouts. The result's surface is that of whatever else was
   asked for, or else that of the first callout. */
hd_status hd_answer_callouts(hd_job *job, const hd_map *map, const hd_result *earlier,
                             const hd_settings *settings, hd_result **out);

#endif
