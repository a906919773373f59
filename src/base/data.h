/* Where the data and the helper programs that come with Hilldale lie. They are sought relative to
   the library, so an installation may be moved as a whole, and else where it was configured to be.
   A library that runs from its build tree uses that tree's. */
#ifndef HD_BASE_DATA_H
#define HD_BASE_DATA_H

#include "base/job.h"

/* The absolute path of a data folder such as "calibration_data", which the caller frees.
   It lies in $HILLDALE_DATA if that is set. */
hd_status hd_data_folder(hd_job *job, const char *name, char **path);

/* The absolute path of a program in pkglibexecdir, which the caller frees. */
hd_status hd_helper_path(hd_job *job, const char *name, char **path);

#endif
