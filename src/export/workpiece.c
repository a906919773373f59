#include "export/workpiece.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "export/result.h"
#include "export/verdict.h"

typedef struct {
    char text[HD_MAX_REASON + 40];
} limit_reason;

/* Empty unless the limit is undecided. */
static limit_reason reason_of(const hd_workpiece_limit *entry)
{
    limit_reason reason = {""};
    if (hd_workpiece_limit_verdict(entry) == HD_VERDICT_UNDECIDED && entry->first_undecided > 0)
        hd_format(reason.text, sizeof reason.text, "measurement %zu: %s", entry->first_undecided,
                  entry->reason);
    return reason;
}

static json_t *limit_json(const hd_workpiece_limit *entry, const char *text)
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
    object = hd_json_with(object, "verdict",
                          json_string(hd_verdict_name(hd_workpiece_limit_verdict(entry))));
    limit_reason reason = reason_of(entry);
    return hd_json_with_text(object, "reason", *reason.text ? reason.text : NULL);
}

static json_t *part_json(const hd_workpiece *part, const hd_doubts *doubts)
{
    json_t *limits = json_array();
    for (size_t i = 0; i < part->limit_count; i++) {
        /* Callouts follow the limits, and their text is their key. */
        const char *text = hd_settings_value(part->settings, "limit", i);
        limits = hd_json_then(
            limits, limit_json(&part->limits[i], text ? text : part->limits[i].limit.key));
    }
    json_t *document =
        json_pack("{s:s, s:s+, s:o, s:o, s:s?}", "schema", "hilldale.workpiece/1", "software",
                  "hilldale ", hd_version(), "measurements", json_deep_copy(part->records),
                  "limits", limits, "verdict", hd_verdict_name(hd_workpiece_judge(part)));
    return hd_json_with_doubts(document, doubts);
}

static void limit_text(hd_output *out, const hd_workpiece_limit *entry)
{
    const hd_tally *tally = &entry->tally;
    hd_limit_text(out, hd_workpiece_limit_verdict(entry), &entry->limit, NULL);
    hd_output_text(out, ": ");
    if (isfinite(entry->limit.bounds[HD_LOWER]))
        hd_output_format(out, "%zu below, ", tally->beyond[HD_LOWER]);
    if (isfinite(entry->limit.bounds[HD_UPPER]))
        hd_output_format(out, "%zu above, ", tally->beyond[HD_UPPER]);
    if (tally->undecided > 0)
        hd_output_format(out, "%zu undecided, ", tally->undecided);
    hd_output_format(out, "%zu allowed by the %s rule",
                     hd_allowed_beyond(entry->limit.rule, tally->count),
                     hd_acceptance_rule_shown(entry->limit.rule));
    hd_limit_reason_text(out, reason_of(entry).text);
}

static hd_status write_text(hd_job *job, const hd_workpiece *part, const hd_doubts *doubts,
                            const char *path)
{
    hd_output out;
    hd_status status = hd_output_open(job, path, HD_KIND_TEXT, &out);
    if (status != HD_OK)
        return status;
    hd_output_format(&out, "The part, from %s\n", hd_counted(part->count, "measurement").text);
    hd_doubts_text(&out, doubts, NULL, part->parameter_count);
    if (part->limit_count > 0)
        hd_output_format(&out, "\nLimits, by %s\n", hd_decision_rule_shown(&part->options).text);
    for (size_t i = 0; i < part->limit_count; i++)
        limit_text(&out, &part->limits[i]);
    const char *verdict = hd_verdict_name(hd_workpiece_judge(part));
    hd_output_format(&out, "\nVerdict on the part: %s\n",
                     verdict ? verdict : "none; no limit is set");
    return hd_output_close(job, &out, HD_OK);
}

hd_status hd_export_workpiece(hd_job *job, const hd_workpiece *part, const char *format,
                              const char *path)
{
    bool is_json = strcmp(format, "json") == 0;
    if (!is_json && strcmp(format, "text") != 0)
        return hd_fail(job, HD_EINVAL, "a part has no format '%.200s'; use json or text", format);
    hd_doubts doubts = hd_workpiece_doubts(part);
    hd_status status = doubts.sentences.failed ? hd_no_memory(job)
                       : is_json               ? hd_json_write(job, path, part_json(part, &doubts))
                                               : write_text(job, part, &doubts, path);
    hd_doubts_clear(&doubts);
    return status;
}
