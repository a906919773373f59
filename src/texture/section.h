/* Profiles taken from maps. */
#ifndef HD_TEXTURE_SECTION_H
#define HD_TEXTURE_SECTION_H

#include "map/map.h"
#include "texture/options.h"

/* The section as a map of one row, recorded in the job. Rows are read from the left and columns
   from the top. Without a section, a single column becomes a row and any other map is shared. */
hd_status hd_take_section(hd_job *job, const hd_map *map, const hd_section *section, hd_map **out);

#endif
