/* The one evaluator of feature strings and of the named feature parameters. */
#ifndef HD_TEXTURE_FEATURE_EVALUATE_H
#define HD_TEXTURE_FEATURE_EVALUATE_H

#include "texture/feature/language.h"
#include "texture/parameters.h"

static inline hd_fc_domain hd_fc_domain_of(const hd_surface *surface)
{
    return hd_surface_is_profile(surface) ? HD_FC_PROFILE : HD_FC_MAP;
}

/* `fc` was parsed for the surface's domain. Warnings call the result `name`. */
hd_status hd_fc_evaluate(hd_job *job, hd_surface *surface, const hd_fc *fc, const char *name,
                         hd_value *value);

/* Appends the value of a string, with its text as the key. Fails if the string is meant for
   profiles and the surface is a map, or the other way round. */
hd_status hd_fc_append(hd_job *job, hd_surface *surface, const char *text, hd_measurands *results);

#endif
