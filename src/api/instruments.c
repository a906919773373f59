/* The public functions for calibration. */
#include "calibration/artefacts/calibrate.h"
#include "calibration/record.h"
#include "export/calibration.h"

hd_status hd_calibrate(const char *what, const hd_map *const *maps, size_t count,
                       const hd_settings *settings, hd_instrument **out, hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    bool complete = what && maps && out;
    for (size_t k = 0; complete && k < count; k++)
        complete = maps[k] != NULL;
    if (!complete)
        return hd_fail(&job, HD_EINVAL,
                       "hd_calibrate() needs a kind, maps and a place for its result");
    if (status == HD_OK)
        status = hd_calibration_run(&job, what, maps, count, &config, out);
    return hd_job_end(&job, status);
}

hd_status hd_instrument_read(const char *path, hd_instrument **out, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!path || !out)
        return hd_fail(&job, HD_EINVAL,
                       "hd_instrument_read() needs a path and a place for its result");
    return hd_job_end(&job, hd_instrument_load(&job, path, NULL, out));
}

hd_status hd_instrument_write(const hd_instrument *instrument, const char *format, const char *path,
                              hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!instrument || !format || !path)
        return hd_fail(&job, HD_EINVAL,
                       "hd_instrument_write() needs an instrument, a format and a path");
    return hd_job_end(&job, hd_export_instrument(&job, instrument, format, path));
}
