/* Whether a course stands out from its like. Its mean curvature is set against that of the same
   curve laid elsewhere on the map, which knows the lay, and against that of its parallels, which
   know a curved lay and a rough patch. No model of the texture is needed. */
#ifndef HD_GEOMETRY_SCRATCHES_CONTRAST_H
#define HD_GEOMETRY_SCRATCHES_CONTRAST_H

#include "geometry/scratches/trace.h"

typedef struct {
    bool is_distinct; /* it is even, and stands out from most of its parallels */
    bool is_certain;  /* no texture of this kind would give it by chance */
} hd_contrast;

hd_contrast hd_contrast_of(const hd_tracing *tracing, const hd_course *course);

#endif
