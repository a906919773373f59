#include "export/result.h"

#include <string.h>

#include "export/curves.h"
#include "export/features.h"

static hd_status write_text(hd_job *job, const hd_result *result, const char *path)
{
    hd_output out;
    hd_status status = hd_output_open(job, path, HD_KIND_TEXT, &out);
    if (status != HD_OK)
        return status;
    hd_result_text(&out, result);
    return hd_output_close(job, &out, HD_OK);
}

hd_status hd_export_result(hd_job *job, const hd_result *result, const char *format,
                           const char *path)
{
    if (strcmp(format, "json") == 0)
        return hd_json_write(job, path, hd_result_json(result));
    if (strcmp(format, "text") == 0)
        return write_text(job, result, path);
    if (strcmp(format, "features") == 0)
        return hd_features_write(job, result, path);
    if (strcmp(format, "autocorrelation-2d") == 0)
        return hd_autocorrelation_2d_write(job, result, path);
    int curve = hd_choice(format, hd_curve_names);
    if (curve >= 0)
        return hd_curve_write(job, result, (hd_curve_kind)curve, path);
    return hd_fail(
        job, HD_EINVAL,
        "a result has no format '%.200s'; use json, text, features or the name of a curve", format);
}
