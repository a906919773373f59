/* Finding the pits or pillars of a cross grating. */
#ifndef HD_CALIBRATION_ARTEFACTS_MARKS_H
#define HD_CALIBRATION_ARTEFACTS_MARKS_H

#include "map/map.h"

typedef struct {
    double x, y; /* its centroid */
    double area; /* in points */
} hd_mark;

typedef struct {
    hd_mark *items;
    size_t count, capacity;
    bool raised;
} hd_marks;

/* The pits or the pillars, whichever are more, that are of the usual size and clear of the border.
   `pitch` sets the smoothing. The caller frees the items, after a failure too. */
hd_status hd_find_marks(hd_job *job, const hd_map *map, double pitch, hd_marks *marks);

#endif
