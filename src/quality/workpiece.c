#include "quality/workpiece.h"

#include <string.h>

#include "base/memory.h"

static hd_status check_settings(hd_job *job, hd_workpiece *part, const hd_settings *settings)
{
    const hd_setting_group *group;
    const hd_setting *row;
    /* The S-filter may differ because "auto" follows each map's spacing. */
    for (size_t i = 0; (row = hd_setting_at(i, &group)); i++)
        if (hd_is_recorded(row, group) && strcmp(row->name, "s-filter") != 0 &&
            strcmp(row->name, "meta") != 0 &&
            !hd_settings_agree(settings, part->settings, row->name))
            return hd_fail(job, HD_EINVAL, "the measurements of a part differ in the setting %s",
                           row->name);
    if (!hd_settings_agree(settings, part->settings, "s-filter"))
        hd_doubts_add(&part->doubts, HD_DOUBT_UNLIKE_MEASUREMENTS,
                      "The measurements have different S-filters, so their values "
                      "are not comparable; set --s-filter.");
    return HD_OK;
}

static void warn_of_copy(hd_workpiece *part, const char *sha256)
{
    for (size_t i = 0; i < part->count && *sha256; i++) {
        if (strcmp(part->sha256[i], sha256) == 0) {
            hd_doubts_add(&part->doubts, HD_DOUBT_REPEATED_MEASUREMENT,
                          "Measurement %zu is a copy of measurement %zu, and counts again.",
                          part->count + 1, i + 1);
            return;
        }
    }
}

/* The first measurement sets what the others must agree with. */
static hd_status adopt(hd_job *job, hd_workpiece *part, const hd_result *result)
{
    const hd_judgements *judgements = &result->judgements;
    hd_settings_free(part->settings);
    free(part->limits);
    part->settings = NULL;
    part->limit_count = 0;
    if (!(part->limits = hd_alloc_zero(judgements->count, sizeof *part->limits)))
        return hd_no_memory(job);
    part->limit_count = judgements->count;
    part->options = judgements->options;
    for (size_t i = 0; i < judgements->count; i++)
        part->limits[i].limit = judgements->items[i].limit;
    return hd_settings_copy(job, result->settings, &part->settings);
}

hd_status hd_workpiece_take(hd_job *job, hd_workpiece *part, const hd_result *result,
                            json_t *record)
{
    const hd_source *source = &result->input->source;
    hd_status status =
        part->count == 0 ? adopt(job, part, result) : check_settings(job, part, result->settings);
    if (status != HD_OK)
        return status;
    warn_of_copy(part, source->sha256);
    if (part->doubts.sentences.failed ||
        !hd_reserve(&part->sha256, &part->capacity, part->count + 1, sizeof *part->sha256) ||
        json_array_append(part->records, record) != 0)
        return hd_no_memory(job);
    memcpy(part->sha256[part->count++], source->sha256, sizeof source->sha256);
    for (size_t i = 0; i < part->limit_count; i++)
        hd_tally_add(&part->limits[i].tally, &result->judgements.items[i]);
    return HD_OK;
}

hd_verdict hd_workpiece_judge(const hd_workpiece *part)
{
    hd_verdict verdict = HD_VERDICT_NONE;
    for (size_t i = 0; i < part->limit_count; i++)
        verdict = hd_worse_verdict(verdict, hd_workpiece_limit_verdict(&part->limits[i]));
    return verdict;
}

void hd_workpiece_free(hd_workpiece *part)
{
    if (!part)
        return;
    json_decref(part->records);
    free(part->sha256);
    hd_settings_free(part->settings);
    free(part->limits);
    hd_doubts_clear(&part->doubts);
    free(part);
}
