/* A verification as JSON, and its softgauges as SDF. */
#include "export/verification.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "base/memory.h"
#include "export/result.h"
#include "io/write.h"

static json_t *check_json(const hd_verification *v, const hd_check *check)
{
    json_t *entry =
        json_pack("{s:s, s:s, s:s, s:f, s:o, s:o, s:o, s:s, s:s}", "parameter", check->parameter,
                  "unit", hd_unit_of(check->unit)->si, "formula", check->formula, "expected",
                  check->expected, "value", hd_json_number(check->got), "deviation",
                  hd_json_number(check->got - check->expected), "tolerance",
                  hd_json_number(check->tolerance), "tolerance_reason",
                  v->reasons.items[check->reason], "verdict", check->passed ? "pass" : "fail");
    return hd_json_with_text(entry, "reason", check->problem);
}

static json_t *trial_json(const hd_verification *v, const hd_trial *trial)
{
    json_t *settings = json_object(), *checks = json_array();
    for (size_t i = 0; i < trial->settings->count; i++) {
        const hd_setting *row = trial->settings->given[i].row;
        settings = hd_json_with(settings, row->name, hd_setting_json(trial->settings, row));
    }
    for (size_t i = 0; i < trial->count; i++)
        checks = hd_json_then(checks, check_json(v, &trial->checks[i]));
    return json_pack("{s:o, s:o}", "settings", settings, "checks", checks);
}

static json_t *gauge_json(const hd_verification *v, const hd_softgauge *gauge)
{
    json_t *trials = json_array();
    for (size_t t = 0; t < gauge->count; t++)
        trials = hd_json_then(trials, trial_json(v, &gauge->trials[t]));
    return json_pack("{s:s, s:s, s:s, s:s, s:o, s:o, s:o}", "name", gauge->name, "description",
                     gauge->description, "file", gauge->file, "sha256", gauge->sha256, "surfaces",
                     hd_json_notes(&gauge->surfaces), "symbols", hd_json_notes(&gauge->symbols),
                     "analyses", trials);
}

static json_t *verification_json(const hd_verification *v)
{
    json_t *gauges = json_array();
    for (size_t g = 0; g < v->count; g++)
        gauges = hd_json_then(gauges, gauge_json(v, &v->gauges[g]));
    return json_pack("{s:s, s:s+, s:s, s:s, s:s, s:I, s:I, s:o}", "schema",
                     "hilldale.verification/1", "software", "hilldale ", hd_version(), "kernels",
                     hd_isa_name(v->isa), "date", v->date, "verdict", v->failures ? "fail" : "pass",
                     "checks", (json_int_t)v->checks, "failures", (json_int_t)v->failures,
                     "softgauges", gauges);
}

static hd_status write_text(hd_job *job, const hd_verification *v, const char *path)
{
    hd_output out;
    hd_status status = hd_output_open(job, path, HD_KIND_TEXT, &out);
    return status == HD_OK ? hd_output_close(job, &out, hd_verification_text(job, &out, v))
                           : status;
}

static hd_status write_maps(hd_job *job, const hd_verification *v, const char *folder)
{
    if (strcmp(folder, "-") == 0)
        return hd_fail(job, HD_EINVAL,
                       "softgauges are written to a folder, not to standard output");
    if (mkdir(folder, 0777) != 0 && errno != EEXIST)
        return hd_fail(job, HD_EIO, "%s: cannot make the folder: %s", folder, strerror(errno));
    hd_status status = HD_OK;
    /* One file that is in the way stops all, so the first pass only checks. */
    for (int writes = 0; writes <= 1; writes++) {
        for (size_t g = 0; g < v->count && status == HD_OK; g++) {
            hd_text path = {0};
            hd_text_format(&path, "%s/%s.sdf", folder, v->gauges[g].name);
            status = path.failed ? hd_no_memory(job)
                     : writes    ? hd_write_file(job, v->gauges[g].map, "sdf", path.data)
                                 : hd_check_output(path.data, HD_KIND_SDF, job->error);
            free(path.data);
        }
    }
    return status;
}

hd_status hd_export_verification(hd_job *job, const hd_verification *verification,
                                 const char *format, const char *path)
{
    if (strcmp(format, "json") == 0)
        return hd_json_write(job, path, verification_json(verification));
    if (strcmp(format, "text") == 0)
        return write_text(job, verification, path);
    if (strcmp(format, "sdf") == 0)
        return write_maps(job, verification, path);
    return hd_fail(job, HD_EINVAL, "a verification has no format '%.200s'; use json, text or sdf",
                   format);
}
