#include "texture/feature/evaluate.h"

#include <math.h>

#include "texture/feature/sample.h"
#include "texture/feature/threshold.h"
#include "texture/spread.h"

static bool depends_on_outline(hd_fc_attribute attribute)
{
    return attribute == HD_FC_AREA || attribute == HD_FC_CIRCUMFERENCE ||
           attribute == HD_FC_DIAMETER || attribute == HD_FC_FORM_FACTOR ||
           attribute == HD_FC_ROUNDNESS || attribute == HD_FC_ASPECT_RATIO;
}

static unsigned topics_of(const hd_surface *surface, const hd_fc *fc)
{
    unsigned topics = 0;
    if (fc->attribute == HD_FC_CURVATURE)
        topics |= HD_ON_CURVATURE;
    if (fc->significance == HD_FC_FOREMOST && fc->attribute == HD_FC_HEIGHT)
        topics |= HD_ON_EXTREMES;
    if (hd_surface_is_profile(surface))
        return topics | HD_ON_PROFILE_FEATURES;
    if (depends_on_outline(fc->attribute))
        topics |= HD_ON_OUTLINES;
    bool as_set =
        hd_fc_pruning_of(fc, &surface->network, hd_surface_sz(surface), surface->field_area).as_set;
    if (fc->type > HD_FC_PEAK)
        return topics | HD_ON_PASSES | (as_set ? HD_ON_PRUNED : 0);
    hd_side side = (hd_side)(fc->type % 2);
    return topics | (side == HD_DALES ? HD_ON_DALES : HD_ON_HILLS) |
           (as_set ? hd_pruned_topic(side) : 0);
}

hd_status hd_fc_evaluate(hd_job *job, hd_surface *surface, const hd_fc *fc, const char *name,
                         hd_value *value)
{
    bool of_profile = hd_surface_is_profile(surface);
    hd_status status = of_profile ? HD_OK : hd_surface_segment(job, surface);
    if (status != HD_OK)
        return status;
    value->topics |= topics_of(surface, fc);
    if (!of_profile && surface->field_area == 0)
        return hd_undefined(value, "the measured points enclose no area");
    if (fc->type > HD_FC_PEAK && surface->network.mesh == HD_MESH_EIGHT)
        return hd_undefined(value, "--mesh eight has no passes and lines; use --mesh steepest");
    hd_sample sample = {.extent = surface->field_area};
    if (of_profile)
        status = hd_sample_profile(job, surface, fc, &sample);
    else if (fc->type <= HD_FC_PEAK)
        status = hd_sample_motifs(job, surface, fc, &sample);
    else
        status = hd_sample_network(job, surface, fc, &sample);
    if (status == HD_OK)
        status = hd_sample_summarise(job, fc, name, &sample, value);
    hd_sample_clear(&sample);
    return status;
}

static hd_status evaluate_subject(hd_job *job, hd_surface *surface, const void *fc, hd_value *value)
{
    return hd_fc_evaluate(job, surface, fc, job->subject, value);
}

hd_status hd_fc_append(hd_job *job, hd_surface *surface, const char *text, hd_measurands *results)
{
    hd_fc fc;
    hd_measurand item = {.family = "Feature strings", .definition = ""};
    job->subject = text;
    hd_status status = hd_blame(job, hd_fc_parse(job, text, hd_fc_domain_of(surface), &fc), "fc");
    if (status == HD_OK) {
        item.unit = fc.unit;
        status = hd_evaluate_on_each(job, surface, evaluate_subject, &fc, &item.value);
    }
    job->subject = NULL;
    return status == HD_OK ? hd_measurands_add(job, results, text, item) : status;
}
