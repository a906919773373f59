/* The bias that a measurement's own noise has caused, by simulation and extrapolation. The value
   has the noise's variance once, trials have it twice, and probes four times. A curve through the
   three is followed back to no noise. */
#ifndef HD_PIPELINE_BIAS_H
#define HD_PIPELINE_BIAS_H

#include "texture/parameters.h"

/* The variance that a probe adds, over that of the noise. */
enum { HD_PROBE_VARIANCE = 3 };

/* A parameter's values in the probes; NaN where undefined. They come in pairs, which have the same
   noise with opposite signs. */
typedef struct {
    const double *values;
    size_t count;
} hd_probes;

/* Completes the uncertainty that the trials have given to `item`. `noise_uncertainty` is the
   relative one of the noise's Sq, and `area` is that which was evaluated. */
void hd_estimate_bias(hd_measurand *item, hd_probes probes, double noise_uncertainty, double area);

/* Whether noise makes over half of the square of a root mean square, such as Sq or Sdq. */
bool hd_is_mostly_noise(double value, hd_probes probes);

#endif
