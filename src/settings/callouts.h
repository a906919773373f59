/* The callouts of the settings, and the settings that each of them stands for. */
#ifndef HD_SETTINGS_CALLOUTS_H
#define HD_SETTINGS_CALLOUTS_H

#include "settings/callout.h"
#include "settings/settings.h"

hd_standard hd_standard_of(const hd_settings *settings);

/* The cut-off for the callout's value; 0 if the standard has no table for its parameter. */
double hd_cutoff_by_table(const hd_callout *callout, hd_standard standard);

/* Fails if the callouts are too many, or if one cannot be read under the chosen standard. */
hd_status hd_check_callouts(hd_job *job, const hd_settings *settings);

/* Each text once, in the order given. `callouts` has room for HD_MAX_CALLOUTS. */
hd_status hd_list_callouts(hd_job *job, const hd_settings *settings, hd_callout *callouts,
                           size_t *count);

/* Whether the settings ask for a value or a curve beside their callouts. */
HD_SHARED bool hd_asks_beyond_callouts(const hd_settings *settings);

/* The settings of an analysis of `map` that has the callout's parameter and limit, and no other. */
hd_status hd_settings_for_callout(hd_job *job, const hd_settings *settings,
                                  const hd_callout *callout, const hd_map *map, hd_settings **out);

/* Whether those settings evaluate a W parameter as the R parameter of the callout's band. */
bool hd_is_band_of_waviness(const hd_callout *callout, const hd_map *map);

/* The settings that a callout puts aside for its own, and NULL after the last. */
const char *hd_setting_of_callout(const hd_callout *callout, size_t index);

/* The exception: "--s-filter none" holds where the band has no short end, to match instruments that
   apply none. */
bool hd_callout_honours(const hd_callout *callout, const hd_settings *settings, const char *name);

/* Whether a callout with a band puts that setting aside. */
bool hd_is_set_by_callout(const char *name);

#endif
