#ifndef HD_IO_FORMATS_X3P_H
#define HD_IO_FORMATS_X3P_H

#include "io/format.h"

/* Binary doubles in metres, so nothing is lost. */
hd_status hd_write_x3p(hd_job *job, const hd_map *map, hd_output *out);

#endif
