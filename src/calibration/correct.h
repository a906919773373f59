/* Using an instrument's calibrations in an analysis. */
#ifndef HD_CALIBRATION_CORRECT_H
#define HD_CALIBRATION_CORRECT_H

#include "calibration/instrument.h"
#include "settings/settings.h"
#include "texture/surface.h"

/* `map` with its scales divided by the amplifications in the settings' instrument file, which is
   recorded and checked for expiry. Without a file, it is `map` shared and *instrument is NULL.
   The caller frees both, after a failure too. */
hd_status hd_correct(hd_job *job, const hd_map *map, const hd_config *config,
                     hd_instrument **instrument, hd_map **out);

/* A copy without the source, whose x, y and z are multiplied by `factors`. */
hd_status hd_rescale(hd_job *job, const hd_map *map, const double factors[3], hd_map **out);

/* Warns if the surface was pruned at a height that filtered noise reaches by itself. */
hd_status hd_warn_of_noise(hd_job *job, const hd_config *config, const hd_instrument *instrument,
                           const hd_surface *surface);

#endif
