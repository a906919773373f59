/* Monte Carlo propagation of noise and scale uncertainty through the whole analysis. */
#ifndef HD_PIPELINE_PROPAGATE_H
#define HD_PIPELINE_PROPAGATE_H

#include "pipeline/result.h"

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
