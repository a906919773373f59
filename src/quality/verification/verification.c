/* Runs softgauges through the same pipeline that a measurement takes. */
#include "quality/verification/verification.h"

#include <dirent.h>
#include <errno.h>
#include <math.h>
#include <string.h>
#include <time.h>

#include "base/data.h"
#include "base/memory.h"
#include "pipeline/result.h"

const char *hd_verification_keep(hd_verification *v, char *text)
{
    if (!text || !hd_reserve(&v->texts, &v->text_capacity, v->text_count + 1, sizeof text)) {
        free(text);
        return NULL;
    }
    return v->texts[v->text_count++] = text;
}

void hd_settings_as_options(const hd_settings *settings, hd_text *text)
{
    for (size_t i = 0; i < settings->count; i++)
        hd_text_format(text, " --%s %s", settings->given[i].row->name, settings->given[i].value);
}

static int is_xml(const struct dirent *entry)
{
    const char *dot = strrchr(entry->d_name, '.');
    return entry->d_name[0] != '.' && dot && hd_same_word(dot, ".xml");
}

/* alphasort() would follow the host's locale. */
static int by_name(const struct dirent **a, const struct dirent **b)
{
    return strcmp((*a)->d_name, (*b)->d_name);
}

static hd_status read_path(hd_job *job, const char *path, hd_verification *v)
{
    struct dirent **entries = NULL;
    int count = scandir(path, &entries, is_xml, by_name);
    if (count < 0)
        return errno == ENOMEM ? hd_no_memory(job) : hd_softgauges_read(job, path, v);
    hd_status status =
        count ? HD_OK : hd_fail(job, HD_EIO, "%s: the folder has no .xml file", path);
    for (int i = 0; i < count; i++) {
        hd_text file = {0};
        hd_text_format(&file, "%s/%s", path, entries[i]->d_name);
        if (status == HD_OK)
            status = file.failed ? hd_no_memory(job) : hd_softgauges_read(job, file.data, v);
        free(file.data);
        free(entries[i]);
    }
    free(entries);
    return status;
}

static hd_status read_supplied(hd_job *job, hd_verification *v)
{
    char *folder = NULL;
    hd_status status = hd_data_folder(job, "calibration_data/softgauges", &folder);
    if (status == HD_OK)
        status = read_path(job, folder, v);
    free(folder);
    return status;
}

/* The trial's settings, asking for what its checks need. The caller frees *out, after a failure
 * too. */
static hd_status full_settings(hd_job *job, const hd_trial *trial, hd_settings **out)
{
    hd_text list = {0};
    hd_status status = hd_settings_copy(job, trial->settings, out);
    for (size_t i = 0; i < trial->count && status == HD_OK; i++) {
        const hd_check *check = &trial->checks[i];
        if (check->is_feature_string)
            status = hd_settings_put(job, *out, "fc", check->parameter);
        else
            hd_text_format(&list, "%s%s", list.size ? "," : "", check->parameter);
    }
    if (status == HD_OK && list.failed)
        status = hd_no_memory(job);
    if (status == HD_OK && list.size)
        status = hd_settings_put(job, *out, "parameters", list.data);
    if (status == HD_OK)
        status = hd_settings_put(job, *out, "threads", hd_exact(job->threads).text);
    free(list.data);
    return status;
}

/* `problem` is the reason to give if `found` is NULL. */
static hd_status judge(hd_job *job, const hd_measurand *found, const char *problem, hd_check *check,
                       hd_verification *v)
{
    check->got = found ? found->value.number : NAN;
    check->passed = fabs(check->got - check->expected) <= check->tolerance;
    v->checks++;
    v->failures += !check->passed;
    if (found) {
        check->unit = found->unit;
        problem = found->value.reason[0] ? found->value.reason : "the result is no single number";
    }
    if (isnan(check->got) && !(check->problem = hd_verification_keep(v, hd_strdup(problem))))
        return hd_no_memory(job);
    return HD_OK;
}

/* An analysis that is refused fails its checks; only lack of memory ends the verification. */
/* In a job of its own: a refusal is the outcome of a check, and no failure of the run. */
static hd_status analyse(const hd_map *map, const hd_settings *settings, hd_result **out,
                         hd_error *error)
{
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    if (status == HD_OK)
        status = hd_result_make(&job, map, NULL, settings, &config, out);
    return hd_job_end(&job, status);
}

static hd_status run_trial(hd_job *job, const hd_map *map, hd_trial *trial, hd_verification *v)
{
    hd_settings *settings = NULL;
    hd_result *result = NULL;
    hd_error error = {0};
    hd_status status = full_settings(job, trial, &settings);
    if (status == HD_OK && analyse(map, settings, &result, &error) == HD_ENOMEM)
        status = hd_no_memory(job);
    for (size_t i = 0; i < trial->count && status == HD_OK; i++) {
        hd_check *check = &trial->checks[i];
        const hd_measurand *found =
            result ? hd_measurand_find(&result->parameters, check->parameter) : NULL;
        status = judge(job, found, result ? "the result lacks it" : error.message, check, v);
    }
    hd_result_free(result);
    hd_settings_free(settings);
    return status;
}

hd_status hd_verification_run(hd_job *job, const char *path, hd_verification *v)
{
    time_t now = time(NULL);
    struct tm utc;
    if (gmtime_r(&now, &utc))
        (void)strftime(v->date, sizeof v->date, "%Y-%m-%dT%H:%M:%SZ", &utc);
    v->isa = job->isa;
    hd_status status = path ? read_path(job, path, v) : read_supplied(job, v);
    for (size_t g = 0; g < v->count; g++)
        for (size_t t = 0; t < v->gauges[g].count && status == HD_OK; t++)
            status = run_trial(job, v->gauges[g].map, &v->gauges[g].trials[t], v);
    return status;
}

static void clear_gauge(hd_softgauge *gauge)
{
    for (size_t t = 0; t < gauge->count; t++) {
        hd_settings_free(gauge->trials[t].settings);
        free(gauge->trials[t].checks);
    }
    free(gauge->trials);
    hd_notes_clear(&gauge->surfaces);
    hd_notes_clear(&gauge->symbols);
    hd_map_free(gauge->map);
}

void hd_verification_free(hd_verification *verification)
{
    if (!verification)
        return;
    for (size_t g = 0; g < verification->count; g++)
        clear_gauge(&verification->gauges[g]);
    for (size_t i = 0; i < verification->text_count; i++)
        free(verification->texts[i]);
    free(verification->gauges);
    free(verification->texts);
    hd_notes_clear(&verification->reasons);
    free(verification);
}
