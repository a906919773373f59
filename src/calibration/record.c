#include "calibration/record.h"

#include <math.h>
#include <stdint.h>
#include <string.h>
#include <time.h>

#include "base/memory.h"

typedef struct {
    const char *name, *title;
    hd_unit unit;
    bool needed;
    double least, most;
} finding_rule;

static const struct {
    const char *name, *title;
    finding_rule findings[HD_MAX_FINDINGS];
} kinds[HD_CAL_KINDS] = {
    {"noise",
     "Measurement noise",
     {{"sq", "Noise, Sq", HD_UNIT_LENGTH, true, 0, 1e-2},
      {"correlation-x", "Correlation of neighbours in x", HD_UNIT_ONE, false, -0.99, 0.99},
      {"correlation-y", "Correlation of neighbours in y", HD_UNIT_ONE, false, -0.99, 0.99}}},
    {"flatness", "Flatness", {{"deviation", "Flatness deviation", HD_UNIT_LENGTH, true, 0, 1}}},
    {"step",
     "Step height",
     {{"indicated", "Indicated height", HD_UNIT_LENGTH, true, 1e-12, 1},
      {"certified", "Certified height", HD_UNIT_LENGTH, false, 1e-12, 1}}},
    {"height-scale",
     "Height scale",
     {{"amplification-z", "Amplification in z", HD_UNIT_ONE, true, 0.5, 2},
      {"linearity", "Linearity deviation", HD_UNIT_LENGTH, false, 0, 1}}},
    {"lateral-scale",
     "Lateral scale",
     {{"amplification-x", "Amplification in x", HD_UNIT_ONE, true, 0.5, 2},
      {"amplification-y", "Amplification in y", HD_UNIT_ONE, true, 0.5, 2},
      {"squareness", "Squareness deviation", HD_UNIT_DEGREE, false, -45, 45},
      {"mapping", "Mapping deviation", HD_UNIT_LENGTH, false, 0, 1},
      {"pitch-x", "Certified pitch in x", HD_UNIT_LENGTH, false, 1e-12, 1},
      {"pitch-y", "Certified pitch in y", HD_UNIT_LENGTH, false, 1e-12, 1}}},
};

hd_calibration hd_calibration_start(hd_calibration_kind kind)
{
    hd_calibration calibration = {
        .kind = kind, .name = kinds[kind].name, .title = kinds[kind].title, .in_force = true};
    for (size_t i = 0; i < HD_MAX_FINDINGS; i++) {
        const finding_rule *rule = &kinds[kind].findings[i];
        calibration.findings[i] = (hd_finding){rule->name, rule->title, rule->unit, NAN, NAN};
    }
    return calibration;
}

void hd_calibration_clear(hd_calibration *calibration)
{
    for (size_t i = 0; i < calibration->input_count; i++)
        free(calibration->inputs[i].file);
    free(calibration->inputs);
    free(calibration->spectrum);
    free(calibration->method);
    free(calibration->artefact);
    free(calibration->software);
    hd_notes_clear(&calibration->warnings);
    *calibration = hd_calibration_start(calibration->kind);
}

hd_status hd_calibration_add_input(hd_job *job, hd_calibration *calibration, const char *file,
                                   const char *sha256)
{
    hd_calibration_input input = {.file = hd_clean_text(file, strlen(file))};
    hd_format(input.sha256, sizeof input.sha256, "%s", sha256);
    if (!input.file || !hd_reserve(&calibration->inputs, &calibration->input_capacity,
                                   calibration->input_count + 1, sizeof input)) {
        free(input.file);
        return hd_no_memory(job);
    }
    calibration->inputs[calibration->input_count++] = input;
    return HD_OK;
}

hd_status hd_finding_check(hd_job *job, const hd_calibration *calibration, size_t place)
{
    const finding_rule *rule = &kinds[calibration->kind].findings[place];
    const hd_finding *found = &calibration->findings[place];
    if (isnan(found->value))
        return rule->needed ? hd_fail(job, HD_EFORMAT, "<%s> lacks the figure '%s'",
                                      calibration->name, rule->name)
                            : HD_OK;
    if (found->value < rule->least || found->value > rule->most)
        return hd_fail(job, HD_EFORMAT, "'%s' must lie from %g to %g%s", rule->name, rule->least,
                       rule->most, rule->unit == HD_UNIT_LENGTH ? " m" : "");
    /* Trials must not draw a scale near zero. */
    bool is_amplification = rule->unit == HD_UNIT_ONE && rule->least > 0;
    double most = is_amplification ? found->value / 10 : rule->most;
    if (!(found->standard >= 0 && found->standard <= most))
        return hd_fail(job, HD_EFORMAT, "the uncertainty of '%s' must lie from 0 to %g%s",
                       rule->name, most, rule->unit == HD_UNIT_LENGTH ? " m" : "");
    return HD_OK;
}

/* A step replaces one of about its height, so that a new certificate needs no more than that. */
static bool supersedes(const hd_calibration *newer, const hd_calibration *older)
{
    if (newer->kind != older->kind || newer->kind != HD_CAL_STEP)
        return newer->kind == older->kind;
    const hd_finding *a = newer->findings, *b = older->findings;
    if (isnan(a[HD_STEP_CERTIFIED].value) && !isnan(b[HD_STEP_CERTIFIED].value))
        return false;
    size_t place = isnan(b[HD_STEP_CERTIFIED].value) ? HD_STEP_INDICATED : HD_STEP_CERTIFIED;
    return fabs(a[place].value / b[place].value - 1) < 0.05;
}

hd_status hd_instrument_add(hd_job *job, hd_instrument *instrument, hd_calibration *calibration)
{
    if (calibration->warnings.failed ||
        !hd_reserve(&instrument->calibrations, &instrument->capacity, instrument->count + 1,
                    sizeof *calibration)) {
        hd_calibration_clear(calibration);
        return hd_no_memory(job);
    }
    for (size_t i = 0; i < instrument->count; i++)
        if (supersedes(calibration, &instrument->calibrations[i]))
            instrument->calibrations[i].in_force = false;
    instrument->calibrations[instrument->count++] = *calibration;
    *calibration = hd_calibration_start(calibration->kind);
    return HD_OK;
}

void hd_instrument_free(hd_instrument *instrument)
{
    if (!instrument)
        return;
    for (size_t i = 0; i < instrument->count; i++)
        hd_calibration_clear(&instrument->calibrations[i]);
    free(instrument->calibrations);
    free(instrument->file);
    free(instrument->name);
    free(instrument);
}

hd_status hd_day(hd_job *job, size_t later, char day[11])
{
    const char *epoch = getenv("SOURCE_DATE_EPOCH");
    size_t seconds = (size_t)time(NULL);
    struct tm utc;
    if ((epoch && *epoch && !hd_parse_count(epoch, 0, SIZE_MAX / 4, &seconds)) ||
        !gmtime_r(&(time_t){(time_t)(seconds + later * 86400)}, &utc) || utc.tm_year > 9999 - 1900)
        return hd_fail(job, HD_EINVAL,
                       "SOURCE_DATE_EPOCH must be a whole number of seconds since 1970");
    hd_format(day, 11, "%04d-%02d-%02d", utc.tm_year + 1900, utc.tm_mon + 1, utc.tm_mday);
    return HD_OK;
}

bool hd_is_day(const char *text)
{
    struct tm day = {0};
    char again[32];
    if (!strptime(text, "%Y-%m-%d", &day))
        return false;
    (void)timegm(&day); /* moves a day that the month lacks into the next */
    hd_format(again, sizeof again, "%04d-%02d-%02d", day.tm_year + 1900, day.tm_mon + 1,
              day.tm_mday);
    return strcmp(text, again) == 0;
}
