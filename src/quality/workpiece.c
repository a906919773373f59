#include "quality/workpiece.h"

#include <string.h>

#include "base/memory.h"

static hd_status check_settings(hd_job *job, hd_workpiece *part, const hd_settings *settings)
{
    const hd_setting_group *group;
    const hd_setting *row;
    /* The S-filter may differ because "auto" follows each map's spacing, and a cut-off that was not
       chosen because it follows each profile. */
    bool is_cutoff_open = !hd_settings_chose(settings, "l-filter") &&
                          !hd_settings_chose(part->settings, "l-filter") &&
                          !hd_settings_chose(settings, "setting-class");
    /* A filtered profile is not levelled again. */
    bool is_form_open =
        !hd_settings_chose(settings, "form") && !hd_settings_chose(part->settings, "form");
    for (size_t i = 0; (row = hd_setting_at(i, &group)); i++)
        if (hd_is_recorded(row, group) && strcmp(row->name, "s-filter") != 0 &&
            strcmp(row->name, "meta") != 0 && !(is_form_open && strcmp(row->name, "form") == 0) &&
            !(is_cutoff_open && strcmp(row->name, "l-filter") == 0) &&
            !hd_settings_agree(settings, part->settings, row->name))
            return hd_fail(job, HD_EINVAL, "the measurements of a part differ in the setting %s",
                           row->name);
    if (!hd_settings_agree(settings, part->settings, "l-filter"))
        hd_doubts_add(&part->doubts, HD_DOUBT_UNLIKE_MEASUREMENTS,
                      "The measurements have different cut-offs, so their values are not "
                      "comparable; set --l-filter.");
    else if (!hd_settings_agree(settings, part->settings, "s-filter"))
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
    part->parameter_count = result->parameters.count;
    for (size_t i = 0; i < judgements->count; i++)
        part->limits[i].limit = judgements->items[i].limit;
    const hd_callout_readings *callouts = &result->callouts;
    free(part->callouts.items);
    part->callouts =
        (hd_callout_readings){.items = hd_alloc_zero(callouts->count, sizeof *callouts->items)};
    if (!part->callouts.items)
        return hd_no_memory(job);
    for (; part->callouts.count < callouts->count; part->callouts.count++)
        part->callouts.items[part->callouts.count] = callouts->items[part->callouts.count];
    return hd_settings_copy(job, hd_recorded_settings(result), &part->settings);
}

static void name_parameters(hd_doubts *doubts, const hd_measurands *parameters)
{
    for (size_t d = 0; d < doubts->count; d++)
        for (size_t i = 0; i < parameters->count; i++)
            hd_doubt_bears_on(doubts, &doubts->items[d], parameters->items[i].key);
}

/* Marks in `codes` those that block a limit of the result. */
static void keep_blocks(hd_workpiece *part, const hd_result *result, bool codes[HD_DOUBT_CODES])
{
    for (size_t d = 0; d < result->doubts.count; d++) {
        const hd_raised_doubt *doubt = &result->doubts.items[d];
        if (!doubt->blocks)
            continue;
        codes[doubt->code] = true;
        hd_raised_doubt *kept = hd_doubts_find(&part->blocks, doubt->code);
        if (!kept)
            kept = hd_doubts_append(&part->blocks, &(hd_raised_doubt){.code = doubt->code,
                                                                      .text = doubt->text,
                                                                      .remedy = doubt->remedy});
        for (size_t i = 0; i < part->limit_count; i++)
            if (hd_notes_have(&doubt->parameters, part->limits[i].limit.key))
                hd_doubt_bears_on(&part->blocks, kept, part->limits[i].limit.key);
    }
}

static void count_judgement(hd_workpiece_limit *entry, const hd_judgement *judgement)
{
    hd_tally_add(&entry->tally, judgement);
    if (judgement->verdict == HD_VERDICT_UNDECIDED && entry->first_undecided == 0) {
        entry->first_undecided = entry->tally.count;
        hd_format(entry->reason, sizeof entry->reason, "%s", judgement->reason);
    }
}

static void keep_doubts(hd_workpiece *part, const hd_result *result)
{
    for (size_t d = 0; d < result->doubts.count; d++) {
        const hd_raised_doubt *doubt = &result->doubts.items[d];
        hd_raised_doubt *kept = hd_doubts_find(&part->raised, doubt->code);
        if (!kept) {
            kept = hd_doubts_add(&part->raised, doubt->code, "Measurement %zu: %s", part->count + 1,
                                 doubt->text);
            if (doubt->remedy)
                hd_doubt_set_remedy(&part->raised, kept, doubt->remedy);
        }
        for (size_t k = 0; k < doubt->parameters.count; k++)
            hd_doubt_bears_on(&part->raised, kept, doubt->parameters.items[k]);
    }
}

/* Fills the next place of `measurements`, which is empty again after a failure. */
static hd_status keep_for_report(hd_job *job, hd_workpiece *part, const hd_result *result,
                                 const hd_map *picture)
{
    keep_doubts(part, result);
    if (part->count == 0) {
        hd_notes_clear(&part->steps);
        for (size_t i = 0; i < result->steps.count; i++)
            hd_notes_append(&part->steps, "%s", result->steps.items[i]);
        part->propagated = result->propagated;
    }
    if (part->steps.failed || part->raised.sentences.failed ||
        !hd_reserve(&part->measurements, &part->measurement_capacity, part->count + 1,
                    sizeof *part->measurements))
        return hd_no_memory(job);
    hd_measurement *kept = &part->measurements[part->count];
    hd_status status = hd_measurement_of(job, result, kept);
    if (picture) {
        kept->picture = hd_map_share(picture);
        kept->is_reduced = hd_map_points(picture) < hd_map_points(result->surface.map);
    }
    if (status != HD_OK)
        hd_measurement_clear(kept);
    return status;
}

hd_status hd_workpiece_take(hd_job *job, hd_workpiece *part, const hd_result *result,
                            json_t *record, const hd_map *picture)
{
    const hd_source *source = &result->input->source;
    hd_status status = part->count == 0 ? adopt(job, part, result)
                                        : check_settings(job, part, hd_recorded_settings(result));
    if (status != HD_OK)
        return status;
    warn_of_copy(part, source->sha256);
    name_parameters(&part->doubts, &result->parameters);
    bool blocking[HD_DOUBT_CODES] = {0};
    keep_blocks(part, result, blocking);
    status = keep_for_report(job, part, result, picture);
    if (status != HD_OK)
        return status;
    if (part->doubts.sentences.failed || part->blocks.sentences.failed ||
        !hd_reserve(&part->sha256, &part->capacity, part->count + 1, sizeof *part->sha256) ||
        json_array_append(part->records, record) != 0) {
        hd_measurement_clear(&part->measurements[part->count]);
        return hd_no_memory(job);
    }
    memcpy(part->sha256[part->count++], source->sha256, sizeof source->sha256);
    for (size_t i = 0; i < part->limit_count; i++)
        count_judgement(&part->limits[i], &result->judgements.items[i]);
    for (hd_doubt_code code = 0; code < HD_DOUBT_CODES; code++)
        if (blocking[code] && part->blocked[code].count++ == 0)
            part->blocked[code].first = part->count;
    return HD_OK;
}

static bool is_undecided(const hd_workpiece *part, const char *key)
{
    for (size_t i = 0; i < part->limit_count; i++)
        if (strcmp(part->limits[i].limit.key, key) == 0 &&
            hd_workpiece_limit_verdict(&part->limits[i]) != HD_VERDICT_UNDECIDED)
            return false;
    return true;
}

/* As in a result, a doubt that blocks only some limits stands twice. */
static void add_block(const hd_workpiece *part, const hd_raised_doubt *first, hd_doubts *doubts)
{
    hd_text sentence = {0};
    size_t others = part->blocked[first->code].count - 1;
    hd_text_format(&sentence, "Measurement %zu", part->blocked[first->code].first);
    if (others > 0)
        hd_text_format(&sentence, ", and likewise %zu more", others);
    hd_text_format(&sentence, ": %s", first->text);
    doubts->sentences.failed |= sentence.failed;
    for (int blocks = 1; blocks >= 0 && !sentence.failed; blocks--) {
        hd_raised_doubt bare = {
            .code = first->code, .text = sentence.data, .remedy = first->remedy, .blocks = blocks};
        hd_raised_doubt *entry = NULL;
        for (size_t k = 0; k < first->parameters.count; k++) {
            const char *key = first->parameters.items[k];
            if (is_undecided(part, key) != blocks)
                continue;
            entry = entry ? entry : hd_doubts_append(doubts, &bare);
            hd_doubt_bears_on(doubts, entry, key);
        }
    }
    free(sentence.data);
}

hd_doubts hd_workpiece_doubts(const hd_workpiece *part)
{
    hd_doubts doubts = {0};
    hd_doubts_add_all(&doubts, &part->doubts);
    for (size_t d = 0; d < part->blocks.count; d++)
        if (part->blocked[part->blocks.items[d].code].count > 0)
            add_block(part, &part->blocks.items[d], &doubts);
    return doubts;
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
    free(part->callouts.items);
    hd_settings_free(part->settings);
    free(part->limits);
    hd_doubts_clear(&part->doubts);
    hd_doubts_clear(&part->blocks);
    for (size_t i = 0; i < part->count; i++)
        hd_measurement_clear(&part->measurements[i]);
    free(part->measurements);
    hd_notes_clear(&part->steps);
    hd_doubts_clear(&part->raised);
    free(part);
}
