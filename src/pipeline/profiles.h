/* The stages that a profile has beyond those of a map (ISO 21920-3). */
#ifndef HD_PIPELINE_PROFILES_H
#define HD_PIPELINE_PROFILES_H

#include "settings/settings.h"
#include "texture/lines/lines.h"
#include "texture/surface.h"

/* Sets the filters that the setting class gives and `settings` leaves open, there and in `config`.
 */
hd_status hd_apply_setting_class(hd_job *job, const hd_map *measured, hd_config *config,
                                 hd_settings *settings);

/* Starts `surface` as the roughness profile over the evaluation length, divided into sections,
   with its primary and waviness profiles. `roughness` is `measured` after the operators. */
hd_status hd_start_profiles(hd_job *job, const hd_map *measured, const hd_map *roughness,
                            const hd_config *config, hd_surface *surface);

/* The cut-off and the number of sections that the settings ask for, whatever the profile. */
hd_line_needs hd_needs_of_evaluation(const hd_config *config);

#endif
