/* The alignment of scan lines that are shifted against each other. */
#ifndef HD_FILTER_LEVEL_ROWS_H
#define HD_FILTER_LEVEL_ROWS_H

#include "filter/level/fit.h"

typedef enum {
    HD_ALIGN_NONE,
    HD_ALIGN_MEDIAN,
    HD_ALIGN_MEDIAN_DIFFERENCE,
    HD_ALIGN_LINE
} hd_alignment;

/* The values of the setting, in that order and ending with NULL. */
extern const char *const hd_alignment_names[];

/* Subtracts from each row or column of `map` what the method finds in that of `level`: a levelled
   copy, in which the points that are not to count are missing. `level` ends up aligned too. Counts
   the lines that have measured points but none that counts; they stay as they are. */
hd_status hd_shift_lines(hd_job *job, hd_map *map, hd_map *level, hd_alignment method, bool columns,
                         size_t *unaligned);

/* Aligns the rows or columns on the form, which stays in the map. Only points that `used` marks
   count. */
hd_status hd_align_lines(hd_job *job, hd_map *map, const bool *used, hd_form form,
                         hd_alignment method, bool columns, size_t *unaligned);

#endif
