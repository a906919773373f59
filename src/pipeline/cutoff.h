/* The choice of a cut-off by the measured profile, as ISO 4288 has it. */
#ifndef HD_PIPELINE_CUTOFF_H
#define HD_PIPELINE_CUTOFF_H

#include "settings/settings.h"

/* The S-filter that goes with a cut-off, which may be 0. HD_AUTO_INDEX if the tables have none. */
double hd_s_filter_with(double cutoff);

/* Sets the L-filter of `config` by the table of its standard, and records why. One that is set
   already, by an earlier result, is kept and only checked. A choice that the table leaves open is
   a doubt, and the plan gets the other cut-off. If the profile suits no cut-off, none is set. */
hd_status hd_choose_cutoff(hd_job *job, const hd_map *measured, const hd_settings *settings,
                           hd_config *config);

#endif
