/* The public functions for softgauges. */
#include "export/verification.h"
#include "base/memory.h"

hd_status hd_verify(const char *path, const hd_settings *settings, hd_verification **out,
                    hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_verification *v = NULL;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    if (!out)
        return hd_fail(&job, HD_EINVAL, "hd_verify() needs a place for its result");
    if (status == HD_OK)
        status = (v = hd_alloc_zero(1, sizeof *v)) ? hd_verification_run(&job, path, v)
                                                   : hd_no_memory(&job);
    if (status == HD_OK)
        *out = v;
    else
        hd_verification_free(v);
    return hd_job_end(&job, status);
}

int hd_verification_passed(const hd_verification *verification)
{
    return verification && verification->failures == 0;
}

hd_status hd_verification_write(const hd_verification *verification, const char *format,
                                const char *path, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!verification || !format || !path)
        return hd_fail(&job, HD_EINVAL,
                       "hd_verification_write() needs a verification, a format and a path");
    return hd_job_end(&job, hd_export_verification(&job, verification, format, path));
}
