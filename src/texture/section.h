/* A single profile taken from a map. Parallel ones are in lines/. */
#ifndef HD_TEXTURE_SECTION_H
#define HD_TEXTURE_SECTION_H

#include "filter/operators.h"
#include "texture/options.h"

/* The section as a map of one row, recorded in the job. Rows are read from the left and columns
   from the top. Without a section, a single column becomes a row and any other map is shared. */
hd_status hd_take_section(hd_job *job, const hd_map *map, const hd_section *section, hd_map **out);

/* What is to be analysed: the section, a map or crop of one line as a row, or else the shared map.
   Masks and the crop have the map's coordinates, so a profile gets them here, and
   `operators->selected` says whether it did. */
hd_status hd_select(hd_job *job, const hd_map *map, const hd_section *section,
                    hd_operators *operators, hd_map **out);

/* What interpolation takes from a section along a line, as a profile: its variance and that of the
   section add up to the variance of the map's own points. `map` must be level. */
hd_status hd_section_loss(hd_job *job, const hd_map *map, const hd_section *line, hd_map **out);

/* Where a point of a section lies, in columns from the left and rows from the top. */
void hd_section_point(const hd_map *map, const hd_section *section, double point, double *column,
                      double *row);

#endif
