/* Scratches as imperfections. They are found first and filled in, so that the search by height sees
   neither their fragments nor a bridge between the pits that they cross. */
#ifndef HD_GEOMETRY_IMPERFECTIONS_LINES_H
#define HD_GEOMETRY_IMPERFECTIONS_LINES_H

#include "geometry/imperfections/imperfections.h"

/* Starts as {0}. */
typedef struct {
    hd_imperfection_list list; /* the scratches that count; `iso_height` is left to the caller */
    hd_map *whole;             /* the residual with its scratches; NULL if it has none */
    uint8_t *marks;            /* by point */
} hd_scratch_lines;

/* Lists the scratches, and leaves a residual without them. */
hd_status hd_set_scratches_aside(hd_job *job, hd_imperfections *found, hd_scratch_lines *lines);

/* Restores the residual and clears `lines`, whatever `status` is. If that is HD_OK, it adds the
   scratches to the list, in place of any slivers of their walls. */
hd_status hd_put_scratches_back(hd_job *job, hd_status status, hd_imperfections *found,
                                hd_scratch_lines *lines);

#endif
