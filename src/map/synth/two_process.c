/* Point i of n has the height at the material ratio (i + 1/2) / n of a curve that is two straight
   lines on Gaussian probability paper. Being no random sample, it has that curve exactly. */
#include <gsl/gsl_cdf.h>

#include "map/synth/kinds.h"

static const double KNEE_RATIO = 0.8;

hd_status hd_add_two_process(hd_synth *synth)
{
    double plateau = hd_given_or(synth->options.sq, 0.2e-6);
    double dales = hd_given_or(synth->options.amplitude, 10 * plateau);
    if (dales <= plateau)
        return hd_fail(synth->job, HD_EINVAL,
                       "the dales' amplitude, %s, must exceed the plateau's sq, %s",
                       HD_LENGTH(dales), HD_LENGTH(plateau));
    double knee = gsl_cdf_ugaussian_Pinv(KNEE_RATIO), *z = synth->map->z;
    size_t n = hd_map_points(synth->map);
#pragma omp parallel for num_threads(hd_threads_for(synth->job, n))
    for (size_t i = 0; i < n; i++) {
        double u = gsl_cdf_ugaussian_Pinv(((double)i + 0.5) / (double)n);
        z[i] -= u < knee ? plateau * u : plateau * knee + dales * (u - knee);
    }
    hd_tell(synth, "Spq is %s, Svq is %s and Smq is %g %%, with --form none --s-filter none.",
            HD_LENGTH(plateau), HD_LENGTH(dales), 100 * KNEE_RATIO);
    return HD_OK;
}
