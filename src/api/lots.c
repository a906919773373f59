/* The public functions for lots. */
#include "export/lot.h"

hd_status hd_lot_read(const char *path, hd_lot **out, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!path || !out)
        return hd_fail(&job, HD_EINVAL, "hd_lot_read() needs a path and a place for its result");
    return hd_job_end(&job, hd_lot_load(&job, path, out));
}

hd_status hd_lot_write(const hd_lot *lot, const char *format, const char *path, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!lot || !format || !path)
        return hd_fail(&job, HD_EINVAL, "hd_lot_write() needs a lot, a format and a path");
    return hd_job_end(&job, hd_export_lot(&job, lot, format, path));
}
