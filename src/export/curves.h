/* The curves of a result as JSON and as CSV. */
#ifndef HD_EXPORT_CURVES_H
#define HD_EXPORT_CURVES_H

#include "export/json.h"
#include "pipeline/result.h"

/* Adds "curves" to `document`, if any was asked for. */
json_t *hd_curves_json(json_t *document, const hd_result *result);

hd_status hd_curve_write(hd_job *job, const hd_result *result, hd_curve_kind kind,
                         const char *path);

/* A matrix with a row of lags in x and a column of lags in y. */
hd_status hd_autocorrelation_2d_write(hd_job *job, const hd_result *result, const char *path);

#endif
