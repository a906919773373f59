/* What every map from outside is checked for. */
#ifndef HD_MAP_PLAUSIBILITY_H
#define HD_MAP_PLAUSIBILITY_H

#include "map/map.h"

/* Takes infinite heights as not measured, warns of implausible ones, and refuses a map without a
   measured point. */
hd_status hd_check_heights(hd_job *job, hd_map *map);

#endif
