/* A map from heights in the host's memory. */
#ifndef HD_MAP_BUFFER_H
#define HD_MAP_BUFFER_H

#include "map/map.h"

/* Warnings go to the map's source. The caller frees *out after a failure too. */
hd_status hd_read_buffer(hd_job *job, const hd_buffer *buffer, hd_map **out);

#endif
