/* A terrace is no pit. Where steps part the field, the terraces are brought to one level, so that
   one reference serves them all, and a band along each step is left out.

   A terrace is bounded by abrupt changes of level, and either joins two opposite edges of the map
   or takes a good share of it. The floor of a narrow groove or of an enclosed pit is none. */
#ifndef HD_GEOMETRY_IMPERFECTIONS_STEPS_H
#define HD_GEOMETRY_IMPERFECTIONS_STEPS_H

#include "geometry/imperfections/imperfections.h"

/* Changes `unfiltered` and `gaps`, and sets `terraces`. `cells` is a grid of cells.h, which it
   overwrites. A smaller change than `rounding` is no step. */
hd_status hd_take_out_steps(hd_job *job, hd_map *cells, double rounding, hd_residual *residual);

#endif
