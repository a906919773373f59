/* The profiles of ISO 21920-2. Each is an hd_surface of one row, with a mean of zero. */
#ifndef HD_TEXTURE_PROFILE_H
#define HD_TEXTURE_PROFILE_H

#include "texture/parameters.h"

static inline bool hd_is_profile_letter(char letter)
{
    return letter == 'P' || letter == 'R' || letter == 'W';
}

/* The surface that a letter stands for: S or V the areal one, P the primary profile, R roughness
   and W waviness. NULL if there is none; `value` then has the reason and the remedy. */
hd_surface *hd_surface_called(hd_job *job, hd_surface *surface, char letter, hd_value *value);

/* Means of the highest peak and the deepest pit, over the sections that have a measured point.
   Rz is their sum. */
typedef struct {
    double peak, pit;
} hd_section_heights;

hd_section_heights hd_profile_section_heights(const hd_surface *profile);

#endif
