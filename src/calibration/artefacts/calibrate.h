/* From measurements of an artefact to a new record in an instrument file. */
#ifndef HD_CALIBRATION_ARTEFACTS_CALIBRATE_H
#define HD_CALIBRATION_ARTEFACTS_CALIBRATE_H

#include "settings/settings.h"

/* The work of hd_calibrate(). */
hd_status hd_calibration_run(hd_job *job, const char *what, const hd_map *const *maps, size_t count,
                             const hd_config *config, hd_instrument **out);

#endif
