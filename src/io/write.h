/* Writing a height map. The same map always gives the same bytes. */
#ifndef HD_IO_WRITE_H
#define HD_IO_WRITE_H

#include "map/map.h"

/* `format` is a format's name or extension in any case; NULL takes the extension of `path`.
   A loss of precision that matters is a warning in the job. */
hd_status hd_write_file(hd_job *job, const hd_map *map, const char *format, const char *path);

#endif
