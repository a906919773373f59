/* Calibrations and uncertainties as JSON and as text. */
#ifndef HD_EXPORT_CALIBRATION_H
#define HD_EXPORT_CALIBRATION_H

#include "export/result.h"
#include "settings/display.h"

/* Each adds its key, if there is anything to say. */
json_t *hd_with_instrument(json_t *document, const hd_instrument *instrument);
json_t *hd_with_uncertainty(json_t *entry, const hd_uncertainty *uncertainty);

/* A table of the uncertainties; nothing if none was asked for. */
void hd_uncertainties_text(hd_output *out, const hd_measurands *parameters, hd_units units);

/* The work of hd_instrument_write(). */
hd_status hd_export_instrument(hd_job *job, const hd_instrument *instrument, const char *format,
                               const char *path);

#endif
