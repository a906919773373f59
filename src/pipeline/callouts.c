#include "pipeline/callouts.h"

#include <string.h>

#include "base/memory.h"
#include "settings/callouts.h"

/* What an analysis found, apart from its surface. */
typedef struct {
    hd_measurands parameters;
    hd_judgements judgements;
    hd_doubts doubts;
} findings;

static findings take_findings(hd_result *result)
{
    findings found = {result->parameters, result->judgements, result->doubts};
    result->parameters = (hd_measurands){0};
    result->judgements = (hd_judgements){.options = found.judgements.options};
    result->doubts = (hd_doubts){0};
    return found;
}

static void clear_findings(findings *found)
{
    hd_measurands_clear(&found->parameters);
    free(found->judgements.items);
    hd_doubts_clear(&found->doubts);
}

/* `callout` is the one that the settings stand for, or NULL. */
static hd_status analyse(hd_job *job, const hd_map *map, const hd_result *earlier,
                         const hd_settings *settings, const hd_callout *callout, hd_result **out)
{
    hd_job own = hd_job_within(job);
    hd_config config;
    hd_status status = hd_settings_parse(&own, settings, &config);
    config.texture.plan.is_of_callout = callout && !hd_callout_leaves_filters(callout);
    if (status == HD_OK)
        status = hd_result_make_plain(&own, map, earlier, settings, &config, out);
    return hd_job_end(&own, status);
}

static hd_status add_value(hd_job *job, findings *found, const hd_callout *callout,
                           hd_result *result)
{
    HD_ASSERT(found->parameters.count == 1);
    /* Waviness within a band was evaluated under the name of a roughness parameter. */
    hd_term term;
    hd_status status = hd_term_parse(job, callout->parameter, &term);
    if (status != HD_OK)
        return status;
    hd_measurand *item = &found->parameters.items[0], moved = *item;
    *item = (hd_measurand){.key = item->key};
    moved.family = term.family->title;
    return hd_measurands_add(job, &result->parameters, callout->limit.key, moved);
}

static hd_status add_judgement(hd_job *job, const findings *found, const char *key,
                               hd_typed_unit typed, hd_judgements *all)
{
    HD_ASSERT(found->judgements.count == 1);
    size_t capacity = all->count;
    if (!hd_reserve(&all->items, &capacity, all->count + 1, sizeof *all->items))
        return hd_no_memory(job);
    hd_judgement *j = &all->items[all->count++];
    *j = found->judgements.items[0];
    j->text = key;
    j->limit.typed = typed;
    hd_format(j->limit.key, sizeof j->limit.key, "%s", key);
    all->verdict = hd_worse_verdict(all->verdict, j->verdict);
    return HD_OK;
}

/* An option that the callout would put aside is no remedy. */
static void check_remedy(hd_doubts *doubts, hd_raised_doubt *doubt, const hd_callout *callout)
{
    const char *name;
    for (size_t i = 0; (name = hd_setting_of_callout(callout, i)); i++) {
        hd_short_text option;
        hd_format(option.text, sizeof option.text, "--%s", name);
        if (strstr(hd_doubt_remedy(doubt), option.text))
            hd_doubt_set_remedy(doubts, doubt,
                                "measure as the callout asks, or add to it the band or the number "
                                "of lengths that the drawing allows");
    }
}

/* The same doubt in several analyses stands once, with all their keys. */
static void add_doubt(hd_doubts *doubts, const hd_raised_doubt *doubt, const char *key)
{
    hd_raised_doubt *same = NULL;
    for (size_t d = 0; d < doubts->count && !same; d++)
        if (doubts->items[d].blocks == doubt->blocks &&
            strcmp(doubts->items[d].text, doubt->text) == 0)
            same = &doubts->items[d];
    if (!same) {
        hd_raised_doubt bare = *doubt;
        bare.parameters = (hd_notes){0};
        same = hd_doubts_append(doubts, &bare);
    }
    if (doubt->parameters.count > 0)
        hd_doubt_bears_on(doubts, same, key);
}

/* The chain of the result's own surface stands whole. Another callout adds where its own differs.
 */
static void add_steps(hd_result *result, const hd_result *part, const char *key)
{
    for (size_t i = 0; part != result && i < part->steps.count; i++)
        if (!hd_notes_have(&result->steps, part->steps.items[i]))
            hd_notes_append(&result->steps, "For '%s': %s", key, part->steps.items[i]);
}

static void add_seconds(hd_timings *sum, const hd_timings *more)
{
    sum->form += more->form;
    sum->filter += more->filter;
    sum->segment += more->segment;
    sum->parameters += more->parameters;
}

/* `part` may be `result` itself. */
static hd_status gather(hd_job *job, hd_result *part, const hd_callout *callout, hd_result *result)
{
    const char *key = callout->limit.key;
    findings found = take_findings(part);
    hd_status status = add_value(job, &found, callout, result);
    if (status == HD_OK)
        status = add_judgement(job, &found, key, callout->limit.typed, &result->judgements);
    for (size_t d = 0; d < found.doubts.count; d++) {
        check_remedy(&found.doubts, &found.doubts.items[d], callout);
        add_doubt(&result->doubts, &found.doubts.items[d], key);
    }
    result->doubts.sentences.failed |= found.doubts.sentences.failed;
    add_steps(result, part, key);
    if (part != result)
        add_seconds(&result->timings, &part->timings);
    clear_findings(&found);
    return status;
}

/* *result is NULL before the first analysis, and becomes that one. */
static hd_status answer(hd_job *job, const hd_map *map, const hd_result *earlier,
                        const hd_settings *settings, hd_callout_reading *reading,
                        hd_result **result)
{
    const hd_callout *callout = &reading->callout;
    hd_settings *own = NULL;
    hd_result *part = NULL;
    hd_status status = hd_settings_for_callout(job, settings, callout, map, &own);
    if (status == HD_OK)
        status = analyse(job, map, *result ? *result : earlier, own, callout, &part);
    hd_settings_free(own);
    if (part) {
        *result = *result ? *result : part;
        hd_read_back_callout(part, reading);
        status = gather(job, part, callout, *result);
    }
    if (part != *result)
        hd_result_free(part);
    char quoted[HD_MAX_LIMIT_KEY + 16];
    hd_format(quoted, sizeof quoted, "callout '%s'", callout->limit.key);
    return hd_blame(job, status, quoted);
}

static hd_status start_readings(hd_job *job, const hd_settings *settings,
                                hd_callout_readings *readings)
{
    hd_callout *callouts = hd_alloc(HD_MAX_CALLOUTS, sizeof *callouts);
    size_t count = 0;
    hd_status status =
        callouts ? hd_list_callouts(job, settings, callouts, &count) : hd_no_memory(job);
    if (status == HD_OK && !(readings->items = hd_alloc_zero(count, sizeof *readings->items)))
        status = hd_no_memory(job);
    for (; status == HD_OK && readings->count < count; readings->count++)
        readings->items[readings->count].callout = callouts[readings->count];
    free(callouts);
    return status;
}

/* An option that every callout puts aside would otherwise be ignored unnoticed. */
static void warn_of_idle_settings(const hd_settings *settings, hd_result *result)
{
    const hd_callout_readings *all = &result->callouts;
    const hd_callout *mildest = &all->items[0].callout;
    for (size_t k = 1; k < all->count; k++)
        if (hd_callout_leaves_filters(&all->items[k].callout))
            mildest = &all->items[k].callout;
    const char *name;
    for (size_t i = 0; (name = hd_setting_of_callout(mildest, i)); i++)
        if (hd_settings_chose(settings, name) && !hd_callout_honours(mildest, settings, name))
            hd_doubts_add(&result->doubts, HD_DOUBT_NO_EFFECT,
                          "--%s has no effect on a callout, which sets its own band and lengths, "
                          "as in -0,8/Ra3 1,6.",
                          name);
}

hd_status hd_answer_callouts(hd_job *job, const hd_map *map, const hd_result *earlier,
                             const hd_settings *settings, hd_result **out)
{
    hd_callout_readings readings = {0};
    hd_result *result = NULL;
    hd_status status = start_readings(job, settings, &readings);
    bool asks_more = hd_asks_beyond_callouts(settings);
    if (status == HD_OK && asks_more)
        status = analyse(job, map, earlier, settings, NULL, &result);
    for (size_t k = 0; k < readings.count && status == HD_OK; k++) {
        double done = (double)(k + asks_more) / (double)(readings.count + asks_more);
        status = hd_begin_stage(job, "parameters", done);
        if (status == HD_OK)
            status = answer(job, map, earlier, settings, &readings.items[k], &result);
    }
    if (!result) {
        HD_ASSERT(status != HD_OK); /* there is at least one callout */
        free(readings.items);
        return status;
    }
    result->callouts = readings;
    if (status == HD_OK && !asks_more) {
        warn_of_idle_settings(settings, result);
        status = hd_settings_copy(job, settings, &result->asked);
    }
    /* Callouts share the form, which a filtered profile is spared. */
    if (status == HD_OK && !asks_more)
        status = hd_settings_settle(job, result->asked, "form",
                                    hd_settings_value(result->settings, "form", 0));
    if (status == HD_OK && (result->steps.failed || result->doubts.sentences.failed))
        status = hd_no_memory(job);
    if (status == HD_OK)
        *out = result;
    else
        hd_result_free(result);
    return status;
}
