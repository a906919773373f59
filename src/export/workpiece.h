/* A workpiece as JSON and as text. */
#ifndef HD_EXPORT_WORKPIECE_H
#define HD_EXPORT_WORKPIECE_H

#include "quality/workpiece.h"

/* The work of hd_workpiece_write(). */
hd_status hd_export_workpiece(hd_job *job, const hd_workpiece *part, const char *format,
                              const char *path);

#endif
