/* Targets for what people type. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "fuzz/targets.h"
#include "settings/callouts.h"
#include "settings/limit.h"
#include "settings/settings.h"
#include "texture/feature/language.h"
#include "texture/parameters.h"

hd_status fuzz_feature_string(fuzz_input *input)
{
    hd_fc fc;
    hd_status status = input->mode & 2 ? hd_fc_check(input->job, input->text, &fc)
                                       : hd_fc_parse(input->job, input->text, input->mode & 1, &fc);
    if (status == HD_OK)
        promise(isfinite(fc.threshold.value) && isfinite(fc.level.value) &&
                isfinite(fc.argument.value) && hd_unit_of(fc.unit)->si);
    return status;
}

/* A list, or with an odd mode one term, whose key must name the same term again. */
hd_status fuzz_parameters(fuzz_input *input)
{
    if (!(input->mode & 1))
        return hd_evaluate(input->job, NULL, input->text, NULL);
    hd_term term, again;
    hd_status status = hd_term_parse(input->job, input->text, &term);
    if (status == HD_OK)
        promise(hd_term_parse(input->job, term.key, &again) == HD_OK &&
                strcmp(term.key, again.key) == 0);
    return status;
}

/* A recipe keeps a limit as its words, which must mean the same when they are joined again. */
hd_status fuzz_limit(fuzz_input *input)
{
    char *clean = hd_clean_text(input->text, input->bytes.size);
    promise(clean);
    hd_limit limit, again;
    hd_status status = hd_limit_parse(input->job, clean, &limit);
    if (status == HD_OK) {
        promise(limit.bounds[HD_LOWER] <= limit.bounds[HD_UPPER] && !isinf(limit.uncertainty));
        promise(*hd_limit_shown(&limit).text);
        hd_limit_words words;
        hd_text text = {0};
        promise(hd_limit_split(input->job, clean, &words) == HD_OK);
        hd_limit_join(&words, &text);
        promise(hd_limit_parse(input->job, text.data, &again) == HD_OK);
        promise(strcmp(limit.key, again.key) == 0 && limit.rule == again.rule);
        for (int side = HD_LOWER; side <= HD_UPPER; side++)
            promise(limit.bounds[side] == again.bounds[side] &&
                    limit.strict[side] == again.strict[side]);
        free(text.data);
    }
    free(clean);
    return status;
}

/* A callout that is accepted must stand for valid settings with the same limit. */
static void check_callout(hd_job *job, const hd_settings *settings, const hd_callout *callout)
{
    hd_settings *own = NULL;
    hd_limit limit;
    promise(hd_settings_for_callout(job, settings, callout, &(hd_map){.nx = 9, .ny = 9}, &own) ==
            HD_OK);
    promise(hd_limit_parse(job, hd_settings_value(own, "limit", 0), &limit) == HD_OK);
    promise(limit.rule == callout->limit.rule && limit.unit == callout->limit.unit);
    for (int side = HD_LOWER; side <= HD_UPPER; side++)
        promise(limit.bounds[side] == callout->limit.bounds[side]);
    hd_settings_free(own);
}

/* The mode chooses the standard. */
hd_status fuzz_callout(fuzz_input *input)
{
    hd_job *job = input->job;
    hd_settings *settings = NULL;
    promise(hd_settings_copy(job, NULL, &settings) == HD_OK);
    promise(hd_settings_put(job, settings, "standard",
                            hd_standards[input->mode % HD_STANDARDS].name) == HD_OK);
    hd_status status = hd_settings_put(job, settings, "callout", input->text);
    if (status == HD_OK)
        status = hd_check_callouts(job, settings);
    const char *list = hd_settings_value(settings, "callout", 0);
    for (hd_callout callout; status == HD_OK && list;) {
        promise(hd_callout_take(job, &list, &callout) == HD_OK);
        check_callout(job, settings, &callout);
    }
    hd_settings_free(settings);
    return status;
}

/* Lines of NAME=VALUE. A recipe is only recorded here: it has a target of its own. */
hd_status fuzz_setting(fuzz_input *input)
{
    hd_settings *settings = NULL;
    hd_status status = hd_settings_copy(input->job, NULL, &settings);
    for (char *rest = input->text, *value; status == HD_OK && (value = strsep(&rest, "\n"));) {
        const char *name = strsep(&value, "=");
        status = hd_settings_put(input->job, settings, name, value ? value : "");
    }
    if (status == HD_OK && input->mode & 1) {
        hd_job job;
        hd_config config;
        status = hd_job_end(&job, hd_settings_start(settings, input->job->error, &job, &config));
    }
    hd_settings_free(settings);
    return status;
}
