/* The public functions for workpieces. */
#include <string.h>

#include "base/memory.h"
#include "export/result.h"
#include "export/workpiece.h"
#include "figures/raster.h"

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

/* A profile may have as many points as a map. */
static hd_status take_picture(hd_job *job, const hd_map *map, hd_map **picture)
{
    size_t side = map->ny == 1 ? (size_t)HD_PICTURE_SIDE * HD_PICTURE_SIDE : HD_PICTURE_SIDE;
    hd_map small = hd_map_reduced(job, map, side);
    hd_status status = small.z ? hd_map_new(job, small.nx, small.ny, small.dx, small.dy, picture)
                               : hd_no_memory(job);
    if (status == HD_OK)
        memcpy((*picture)->z, small.z, hd_map_points(&small) * sizeof *small.z);
    free(small.z);
    return status;
}

hd_status hd_workpiece_add(hd_workpiece *part, const hd_result *result, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!part || !result)
        return hd_fail(&job, HD_EINVAL, "hd_workpiece_add() needs a part and a result");
    json_t *record = hd_result_json(result);
    hd_map *picture = NULL;
    hd_status status = record ? HD_OK : hd_no_memory(&job);
    if (status == HD_OK && part->count < HD_MOST_PICTURES)
        status = take_picture(&job, result->surface.map, &picture);
    if (status == HD_OK)
        status = hd_workpiece_take(&job, part, result, record, picture);
    hd_map_free(picture);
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
