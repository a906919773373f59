/* Patches of points that were not measured. An optical instrument leaves one where a pore is too
   steep, so a patch may hide the bottom of an imperfection, or a whole one. */
#ifndef HD_GEOMETRY_IMPERFECTIONS_GAPS_H
#define HD_GEOMETRY_IMPERFECTIONS_GAPS_H

#include "geometry/imperfections/imperfections.h"

/* Sets `missing` and `hides_extreme` in the list, and lists the patches that lie outside it. */
hd_status hd_weigh_gaps(hd_job *job, hd_imperfections *found);

#endif
