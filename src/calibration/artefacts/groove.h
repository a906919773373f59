/* Finding the straight groove or ridge of a step-height standard. */
#ifndef HD_CALIBRATION_ARTEFACTS_GROOVE_H
#define HD_CALIBRATION_ARTEFACTS_GROOVE_H

#include "geometry/steps/projection.h"

typedef struct {
    double radians;       /* the direction across it */
    double middle, width; /* along that direction; the width is 0 if nothing was found */
} hd_groove;

/* The band of a levelled map that stands out most. Any surface has one: the caller judges it. */
hd_status hd_find_groove(hd_job *job, const hd_map *map, hd_groove *groove);

#endif
