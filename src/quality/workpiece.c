/* Several measurements of one part. Their JSON is kept, and none of their maps. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "export/result.h"
#include "export/verdict.h"
#include "verdict/acceptance.h"

typedef struct {
    hd_limit limit;
    hd_tally tally;
} part_limit;

struct hd_workpiece {
    json_t *measurements;
    part_limit *limits;
    size_t limit_count;
    hd_verdict_options options;
    hd_notes warnings;
};

hd_status hd_workpiece_new(hd_workpiece **out, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!out)
        return hd_fail(&job, HD_EINVAL, "hd_workpiece_new() needs a place for its result");
    hd_workpiece *part = hd_alloc_zero(1, sizeof *part);
    if (!part || !(part->measurements = json_array())) {
        free(part);
        return hd_no_memory(&job);
    }
    *out = part;
    return HD_OK;
}

void hd_workpiece_free(hd_workpiece *part)
{
    if (!part)
        return;
    json_decref(part->measurements);
    free(part->limits);
    hd_notes_clear(&part->warnings);
    free(part);
}

static json_t *member(const json_t *measurement, const char *section, const char *key)
{
    return json_object_get(json_object_get(measurement, section), key);
}

static json_t *first_setting(const hd_workpiece *part, const char *name)
{
    return member(json_array_get(part->measurements, 0), "settings", name);
}

/* Only the S-filter and the meta data may differ: "auto" follows each map's spacing. */
static hd_status check_alike(hd_job *job, hd_workpiece *part, const json_t *measurement)
{
    json_t *settings = json_object_get(measurement, "settings");
    for (void *at = json_object_iter(settings); at; at = json_object_iter_next(settings, at)) {
        const char *name = json_object_iter_key(at);
        if (strcmp(name, "s-filter") != 0 && strcmp(name, "meta") != 0 &&
            !json_equal(json_object_iter_value(at), first_setting(part, name)))
            return hd_fail(job, HD_EINVAL, "the measurements of a part differ in the setting %s",
                           name);
    }
    if (!json_equal(json_object_get(settings, "s-filter"), first_setting(part, "s-filter")))
        hd_notes_add(&part->warnings, "The measurements have different S-filters, so their values "
                                      "are not comparable; set --s-filter.");
    const json_t *hash = member(measurement, "input", "sha256");
    size_t count = json_array_size(part->measurements);
    for (size_t i = 0; i < count && json_string_length(hash) > 0; i++) {
        if (json_equal(hash, member(json_array_get(part->measurements, i), "input", "sha256"))) {
            hd_notes_add(&part->warnings,
                         "Measurement %zu is a copy of measurement %zu, and counts again.",
                         count + 1, i + 1);
            break;
        }
    }
    return part->warnings.failed ? hd_no_memory(job) : HD_OK;
}

static hd_status take_limits(hd_job *job, hd_workpiece *part, const hd_judgements *judgements)
{
    free(part->limits);
    part->limit_count = 0;
    if (!(part->limits = hd_alloc_zero(judgements->count, sizeof *part->limits)))
        return hd_no_memory(job);
    part->limit_count = judgements->count;
    part->options = judgements->options;
    for (size_t i = 0; i < judgements->count; i++)
        part->limits[i].limit = judgements->items[i].limit;
    return HD_OK;
}

hd_status hd_workpiece_add(hd_workpiece *part, const hd_result *result, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!part || !result)
        return hd_fail(&job, HD_EINVAL, "hd_workpiece_add() needs a part and a result");
    json_t *measurement = hd_result_json(result);
    if (!measurement)
        return hd_no_memory(&job);
    hd_status status = json_array_size(part->measurements) == 0
                           ? take_limits(&job, part, &result->judgements)
                           : check_alike(&job, part, measurement);
    if (status == HD_OK && json_array_append(part->measurements, measurement) != 0)
        status = hd_no_memory(&job);
    json_decref(measurement);
    for (size_t i = 0; i < part->limit_count && status == HD_OK; i++)
        hd_tally_add(&part->limits[i].tally, &result->judgements.items[i]);
    return status;
}

static hd_verdict verdict_of(const part_limit *entry)
{
    return hd_tally_verdict(&entry->tally, entry->limit.rule);
}

hd_verdict hd_workpiece_verdict(const hd_workpiece *part)
{
    hd_verdict verdict = HD_VERDICT_NONE;
    for (size_t i = 0; part && i < part->limit_count; i++)
        verdict = hd_worse_verdict(verdict, verdict_of(&part->limits[i]));
    return verdict;
}

static json_t *limit_json(const part_limit *entry, const char *text)
{
    const hd_tally *tally = &entry->tally;
    json_t *object = hd_limit_json(text, &entry->limit);
    object = hd_json_with(object, "rule", json_string(hd_acceptance_rule_name(entry->limit.rule)));
    const struct {
        const char *key;
        size_t count;
    } counts[] = {{"allowed", hd_allowed_beyond(entry->limit.rule, tally->count)},
                  {"below", tally->beyond[HD_LOWER]},
                  {"above", tally->beyond[HD_UPPER]},
                  {"undecided", tally->undecided}};
    for (size_t i = 0; i < HD_COUNT(counts); i++)
        object = hd_json_with(object, counts[i].key, json_integer((json_int_t)counts[i].count));
    return hd_json_with(object, "verdict", json_string(hd_verdict_name(verdict_of(entry))));
}

static json_t *part_json(const hd_workpiece *part)
{
    json_t *limits = json_array();
    const json_t *texts = first_setting(part, "limit");
    for (size_t i = 0; i < part->limit_count; i++)
        limits = hd_json_then(
            limits, limit_json(&part->limits[i], json_string_value(json_array_get(texts, i))));
    return json_pack("{s:s, s:s+, s:o, s:o, s:s?, s:o}", "schema", "hilldale.workpiece/1",
                     "software", "hilldale ", hd_version(), "measurements",
                     json_deep_copy(part->measurements), "limits", limits, "verdict",
                     hd_verdict_name(hd_workpiece_verdict(part)), "warnings",
                     hd_json_notes(&part->warnings));
}

static void limit_text(hd_output *out, const part_limit *entry)
{
    const hd_tally *tally = &entry->tally;
    hd_limit_text(out, verdict_of(entry), &entry->limit, NULL);
    hd_output_text(out, ": ");
    if (isfinite(entry->limit.bounds[HD_LOWER]))
        hd_output_format(out, "%zu below, ", tally->beyond[HD_LOWER]);
    if (isfinite(entry->limit.bounds[HD_UPPER]))
        hd_output_format(out, "%zu above, ", tally->beyond[HD_UPPER]);
    if (tally->undecided > 0)
        hd_output_format(out, "%zu undecided, ", tally->undecided);
    hd_output_format(out, "%zu allowed by the %s rule\n",
                     hd_allowed_beyond(entry->limit.rule, tally->count),
                     entry->limit.rule == HD_RULE_16_PERCENT ? "16 %" : "maximum");
}

static hd_status write_text(hd_job *job, const hd_workpiece *part, const char *path)
{
    hd_output out;
    hd_status status = hd_output_open(job, path, &out);
    if (status != HD_OK)
        return status;
    hd_output_format(&out, "The part, from %zu measurements\n",
                     json_array_size(part->measurements));
    hd_notes_text(&out, "Warnings", &part->warnings);
    if (part->limit_count > 0)
        hd_output_format(&out, "\nLimits, by %s\n", hd_decision_rule_shown(&part->options).text);
    for (size_t i = 0; i < part->limit_count; i++)
        limit_text(&out, &part->limits[i]);
    const char *verdict = hd_verdict_name(hd_workpiece_verdict(part));
    hd_output_format(&out, "\nVerdict on the part: %s\n",
                     verdict ? verdict : "none; no limit is set");
    return hd_output_close(job, &out, HD_OK);
}

hd_status hd_workpiece_write(const hd_workpiece *part, const char *format, const char *path,
                             hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    if (!part || !format || !path || json_array_size(part->measurements) == 0)
        return hd_fail(&job, HD_EINVAL,
                       "hd_workpiece_write() needs a part with a measurement, a format and a path");
    if (strcmp(format, "json") == 0)
        return hd_json_write(&job, path, part_json(part));
    if (strcmp(format, "text") == 0)
        return write_text(&job, part, path);
    return hd_fail(&job, HD_EINVAL, "a part has no format '%.200s'; use json or text", format);
}
