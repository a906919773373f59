/* What is done to the whole map before a part of it is selected, and the regions that the form is
   not fitted to. Both need the coordinates of the input. */
#ifndef HD_PIPELINE_MEND_H
#define HD_PIPELINE_MEND_H

#include "pipeline/result.h"

/* Replaces `result->corrected` by a map without the missing value and with its scan lines aligned,
   as far as the settings ask for that. */
hd_status hd_mend(hd_job *job, const hd_config *config, hd_result *result);

/* Gives the result the form marks of what was taken from the corrected map, and lends them to the
   operators. */
hd_status hd_mark_form(hd_job *job, hd_config *config, hd_result *result);

#endif
