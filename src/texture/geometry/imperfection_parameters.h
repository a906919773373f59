/* The imperfections of a surface, and their parameters by ISO 8785. */
#ifndef HD_TEXTURE_GEOMETRY_IMPERFECTION_PARAMETERS_H
#define HD_TEXTURE_GEOMETRY_IMPERFECTION_PARAMETERS_H

#include "texture/parameters.h"

/* The variants of the family's rows. */
typedef enum {
    HD_SIM_NUMBER,
    HD_SIM_TOTAL_AREA,
    HD_SIM_AREA,
    HD_SIM_LENGTH,
    HD_SIM_WIDTH,
    HD_SIM_DEPTH,
    HD_SIM_HEIGHT,
    HD_SIM_VOLUME
} hd_sim;

/* A parameter of a list; 0 if that is empty. */
double hd_sim_of(const hd_imperfection_list *list, hd_sim parameter);

/* NULL, or the reason why the surface must not be searched. */
const char *hd_surface_lacks_imperfections(const hd_surface *surface);

/* Sets `imperfections`, once. */
hd_status hd_surface_find_imperfections(hd_job *job, hd_surface *surface);

/* Appends the parameters of the kinds that the surface's options ask for, if any. */
hd_status hd_evaluate_imperfections(hd_job *job, hd_surface *surface, hd_measurands *results);

#endif
