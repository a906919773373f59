#include "texture/feature/evaluate.h"

#include <math.h>

#include "texture/feature/sample.h"

hd_status hd_fc_evaluate(hd_job *job, hd_surface *surface, const hd_fc *fc, const char *name,
                         hd_value *value)
{
    bool of_profile = hd_surface_is_profile(surface);
    hd_status status = of_profile ? HD_OK : hd_surface_segment(job, surface);
    if (status != HD_OK)
        return status;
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

hd_status hd_fc_append(hd_job *job, hd_surface *surface, const char *text, hd_measurands *results)
{
    hd_fc fc;
    hd_status status = hd_blame(job, hd_fc_parse(job, text, hd_fc_domain_of(surface), &fc), "fc");
    if (status != HD_OK)
        return status;
    hd_measurand item = {.family = "Feature strings", .definition = "", .unit = fc.unit};
    status = hd_fc_evaluate(job, surface, &fc, text, &item.value);
    return status == HD_OK ? hd_measurands_add(job, results, text, item) : status;
}
