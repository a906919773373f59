/* Material measures for calibration. */
#ifndef HD_MAP_SYNTH_ARTEFACTS_H
#define HD_MAP_SYNTH_ARTEFACTS_H

#include "map/synth/kinds.h"

hd_status hd_add_flat(hd_synth *synth);
hd_status hd_add_step(hd_synth *synth);
hd_status hd_add_cross_grating(hd_synth *synth);

#endif
