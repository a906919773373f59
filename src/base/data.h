/* Where the data that comes with Hilldale lies. */
#ifndef HD_BASE_DATA_H
#define HD_BASE_DATA_H

#include "base/job.h"

/* The absolute path of a data folder such as "calibration_data", which the caller frees.
   It lies in $HILLDALE_DATA if that is set; otherwise in the source tree while the library runs
   from its build tree, and in the installed data folder once it is installed. */
hd_status hd_data_folder(hd_job *job, const char *name, char **path);

#endif
