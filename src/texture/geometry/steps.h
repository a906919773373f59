/* The step and the groove of a surface. They are sought in its heights before the filters. */
#ifndef HD_TEXTURE_GEOMETRY_STEPS_H
#define HD_TEXTURE_GEOMETRY_STEPS_H

#include "geometry/steps/groove.h"
#include "geometry/steps/step.h"
#include "texture/parameters.h"

/* The variants of the rows of hd_step_parameters. */
typedef enum { HD_STEP, HD_GROOVE_WIDTH, HD_GROOVE_DEPTH, HD_CROSS_HATCH } hd_step_variant;

typedef struct {
    hd_map *map;          /* masked, cropped and despiked; still tilted */
    hd_terraces terraces; /* none if regions were named */
    hd_mask regions[2];   /* those that were named, in the coordinates of `map` */
    hd_step step;
} hd_surface_step;

/* `arguments` are those of Step. The caller clears `found`, also after a failure. */
hd_status hd_surface_find_step(hd_job *job, const hd_surface *surface,
                               const hd_arguments *arguments, hd_surface_step *found);
void hd_surface_step_clear(hd_surface_step *found);

typedef struct {
    hd_map *map; /* levelled by the lands; missing beyond the ends of the groove */
    hd_found_groove groove;
} hd_surface_groove;

/* The caller clears `found`, also after a failure. */
hd_status hd_surface_find_groove(hd_job *job, const hd_surface *surface, hd_surface_groove *found);
void hd_surface_groove_clear(hd_surface_groove *found);

#endif
