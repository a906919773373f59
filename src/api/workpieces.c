/* The public functions for workpieces. */
#include "base/memory.h"
#include "export/result.h"
#include "export/workpiece.h"

hd_status hd_workpiece_new(hd_workpiece **out, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!out)
        return hd_fail(&job, HD_EINVAL, "hd_workpiece_new() needs a place for its result");
    hd_workpiece *part = hd_alloc_zero(1, sizeof *part);
    if (!part || !(part->records = json_array())) {
        free(part);
        return hd_no_memory(&job);
    }
    *out = part;
    return HD_OK;
}

hd_status hd_workpiece_add(hd_workpiece *part, const hd_result *result, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!part || !result)
        return hd_fail(&job, HD_EINVAL, "hd_workpiece_add() needs a part and a result");
    json_t *record = hd_result_json(result);
    hd_status status = record ? hd_workpiece_take(&job, part, result, record) : hd_no_memory(&job);
    json_decref(record);
    return hd_job_end(&job, status);
}

hd_verdict hd_workpiece_verdict(const hd_workpiece *part)
{
    return part ? hd_workpiece_judge(part) : HD_VERDICT_NONE;
}

hd_status hd_workpiece_write(const hd_workpiece *part, const char *format, const char *path,
                             hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!part || !format || !path || part->count == 0)
        return hd_fail(&job, HD_EINVAL,
                       "hd_workpiece_write() needs a part with a measurement, a format and a path");
    return hd_job_end(&job, hd_export_workpiece(&job, part, format, path));
}
