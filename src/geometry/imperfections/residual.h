/* From a measurement to its residual, and to the scale of its texture.

   The reference is fitted twice. The first fit shows which points stand out; the second leaves
   them out of the cells, and so is not drawn down by pores that are smaller than a cell. */
#ifndef HD_GEOMETRY_IMPERFECTIONS_RESIDUAL_H
#define HD_GEOMETRY_IMPERFECTIONS_RESIDUAL_H

#include "geometry/imperfections/imperfections.h"

/* The caller clears `residual`, also after a failure. */
hd_status hd_residual_find(hd_job *job, const hd_unlevelled *measurement, hd_residual *residual);
void hd_residual_clear(hd_residual *residual);

/* The step between the points that stand for a map in its statistics. It is prime to the rows. */
size_t hd_sample_step(const hd_map *map);

#endif
