/* The evaluation of each artefact. Each sets the findings of `out`, records its method as the
   job's steps, and refuses with HD_EUNDEFINED what is not the artefact. */
#ifndef HD_CALIBRATION_ARTEFACTS_ARTEFACTS_H
#define HD_CALIBRATION_ARTEFACTS_ARTEFACTS_H

#include "calibration/record.h"
#include "map/map.h"
#include "settings/calibration_options.h"

/* Copies on one grid, which an evaluation may change. */
typedef struct {
    hd_map **maps;
    const char **names;
    size_t count;
    const hd_artefact_options *options;
} hd_measurements;

hd_status hd_find_noise(hd_job *job, const hd_measurements *m, hd_calibration *out);
hd_status hd_find_flatness(hd_job *job, const hd_measurements *m, hd_calibration *out);
hd_status hd_find_step(hd_job *job, const hd_measurements *m, hd_calibration *out);
hd_status hd_find_lateral_scale(hd_job *job, const hd_measurements *m, hd_calibration *out);

/* From the certified steps that are in force and valid on out->date; sets the expiry too. */
hd_status hd_fit_height_scale(hd_job *job, const hd_instrument *instrument, hd_calibration *out);

static inline void hd_set_finding(hd_calibration *out, size_t place, double value, double standard)
{
    out->findings[place].value = value;
    out->findings[place].standard = standard;
}

/* An artefact that reads further than this from its certificate is taken to be another one. */
#define HD_MOST_SCALE_ERROR 0.2

#endif
