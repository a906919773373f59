/* Amplification and linearity in z (ISO 25178-600), from the steps of an instrument. */
#include <math.h>
#include <string.h>

#include "calibration/artefacts/artefacts.h"

static bool counts(const hd_calibration *c, const char *today)
{
    return c->kind == HD_CAL_STEP && c->in_force && strcmp(c->expires, today) >= 0 &&
           !isnan(c->findings[HD_STEP_CERTIFIED].value);
}

/* The fit rests on the step's files, shares its doubts, and ends when it does. */
static hd_status inherit(hd_job *job, const hd_calibration *step, hd_calibration *out)
{
    if (!out->expires[0] || strcmp(step->expires, out->expires) < 0)
        memcpy(out->expires, step->expires, sizeof out->expires);
    for (size_t i = 0; i < step->warnings.count; i++)
        hd_warn(job, HD_DOUBT_CALIBRATION_QUALITY, "%s", step->warnings.items[i]);
    hd_status status = HD_OK;
    for (size_t i = 0; i < step->input_count && status == HD_OK; i++)
        status = hd_calibration_add_input(job, out, step->inputs[i].file, step->inputs[i].sha256);
    return status;
}

/* Sets the linearity, and returns the sum of the squared residuals. */
static double find_linearity(const hd_instrument *instrument, double slope, hd_calibration *out)
{
    double squares = 0, largest = -1;
    for (size_t i = 0; i < instrument->count; i++) {
        const hd_calibration *c = &instrument->calibrations[i];
        if (!counts(c, out->date))
            continue;
        const hd_finding *read = &c->findings[HD_STEP_INDICATED];
        const hd_finding *truth = &c->findings[HD_STEP_CERTIFIED];
        double residual = fabs(read->value - slope * truth->value);
        squares += residual * residual;
        if (residual > largest) {
            largest = residual;
            hd_set_finding(out, HD_LINEARITY, residual, hypot(read->standard, truth->standard));
        }
    }
    return squares;
}

hd_status hd_fit_height_scale(hd_job *job, const hd_instrument *instrument, hd_calibration *out)
{
    double n = 0, squares = 0, products = 0, certificates = 0, variance = 0;
    for (size_t i = 0; i < instrument->count; i++) {
        const hd_calibration *c = &instrument->calibrations[i];
        if (!counts(c, out->date))
            continue;
        const hd_finding *read = &c->findings[HD_STEP_INDICATED];
        const hd_finding *truth = &c->findings[HD_STEP_CERTIFIED];
        n++;
        squares += truth->value * truth->value;
        products += truth->value * read->value;
        /* Certificates often come from one laboratory, so their errors do not average out. */
        certificates += truth->value * truth->standard;
        variance += pow(truth->value * read->standard, 2);
        hd_status status = inherit(job, c, out);
        if (status != HD_OK)
            return status;
    }
    double slope = products / squares;
    variance /= squares * squares;
    if (n > 1)
        variance = fmax(variance, find_linearity(instrument, slope, out) / (n - 1) / squares);
    hd_set_finding(out, HD_AMPLIFICATION_Z, slope,
                   hypot(sqrt(variance), slope * certificates / squares));
    if (n > 1)
        hd_record_method(
            job,
            "Least-squares line through the origin of the indicated on the certified heights "
            "of %.0f steps; the linearity deviation is the largest distance from it.",
            n);
    else
        hd_record_method(job,
                         "Indicated over certified height of one step, which shows no linearity.");
    return HD_OK;
}
