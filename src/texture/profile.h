/* The primary, roughness and waviness profiles. Each is an hd_surface of one row. */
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

/* Section k of a profile, as a profile of one section about the same mean line. It borrows the
   heights and can hold nothing, so it is not cleared. False if none of its points was measured. */
typedef struct {
    hd_map map;
    hd_surface surface;
} hd_profile_part;

bool hd_profile_section(const hd_surface *profile, size_t k, hd_profile_part *part);

/* Evaluates a parameter as the profile's standard says: once, or as the mean over the sampling
   lengths in which it has a value. `surface` may be a map too. */
hd_status hd_evaluate_by_standard(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                                  hd_value *value);

/* The length after which the profile repeats itself, in metres; 0 if it is not periodic. */
double hd_profile_period(const hd_surface *profile);

/* The parameter's definition, or what that standard has in its place. */
const char *hd_definition_under(hd_standard standard, const hd_parameter *parameter);

#endif
