/* Monte Carlo propagation of noise and scale uncertainty through the whole analysis. */
#ifndef HD_PIPELINE_PROPAGATE_H
#define HD_PIPELINE_PROPAGATE_H

#include "pipeline/result.h"

/* The k of every expanded uncertainty U that people are shown. */
enum { HD_COVERAGE = 2 };

/* What trials can vary. */
enum { HD_FROM_NOISE = 1, HD_FROM_HEIGHT_SCALE = 2, HD_FROM_LATERAL_SCALE = 4 };

/* If the settings ask for it, gives every parameter in `result` its uncertainty.
   `config` is as hd_result_start() resolved it. */
hd_status hd_propagate(hd_job *job, const hd_config *config, hd_result *result);

/* The uncertainty of `value` from its trials, which are NaN where undefined, and are reordered.
   Without `noisy` trials there is no shift. */
hd_uncertainty hd_summarise_trials(double value, double *trials, size_t count, bool noisy);

/* The guard band that covers the spread, the bias from noise, and the uncertainty of that bias.
   NaN without trials, or if they differ only by rounding. */
double hd_propagated_band(const hd_measurand *item, double coverage);

#endif
