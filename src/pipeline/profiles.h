/* The stages that a profile has beyond those of a map, in their order. */
#ifndef HD_PIPELINE_PROFILES_H
#define HD_PIPELINE_PROFILES_H

#include "settings/settings.h"
#include "texture/lines/lines.h"
#include "texture/surface.h"

/* Notes in the plan of `config` what the file says of its profile, and whether the cut-off is open.
 */
void hd_start_plan(const hd_map *input, const hd_settings *settings, hd_config *config);

/* Sets the form and the filters that `settings` leaves open, there and in `config`: by what the
   file has had done to it, by the setting class, or by the standard's table of cut-offs. Completes
   the plan. For a map, it only refuses or doubts the settings of profiles. */
hd_status hd_choose_filters(hd_job *job, const hd_map *measured, hd_config *config,
                            hd_settings *settings);

/* Starts `surface` as the roughness profile over the evaluation length, divided into sections,
   with its primary and waviness profiles. `roughness` is `measured` after the operators. */
hd_status hd_start_profiles(hd_job *job, const hd_map *measured, const hd_map *roughness,
                            const hd_config *config, hd_surface *surface);

/* The same without the other profiles. */
hd_status hd_start_roughness(hd_job *job, const hd_map *measured, const hd_map *roughness,
                             const hd_config *config, hd_surface *surface);

/* What still holds of the file's statement for the profile that was evaluated. */
hd_stated_profile hd_stated_afterwards(const hd_config *config, const hd_surface *surface);

/* The cut-off and the number of sections that the settings ask for, whatever the profile. */
hd_line_needs hd_needs_of_evaluation(const hd_config *config);

#endif
