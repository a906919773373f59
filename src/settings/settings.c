#include "settings/settings.h"

#include <string.h>

#include "base/assert.h"
#include "base/guess.h"
#include "base/memory.h"
#include "base/units.h"
#include "settings/callouts.h"
#include "settings/path.h"
#include "settings/spelling.h"

static const hd_setting_group *const groups[] = {
    &hd_recipe_settings,   &hd_input_settings,     &hd_operator_settings, &hd_network_settings,
    &hd_graph_settings,    &hd_parameter_settings, &hd_feature_settings,  &hd_calibration_settings,
    &hd_artefact_settings, &hd_verdict_settings,   &hd_synth_settings,    &hd_report_settings,
    &hd_run_settings,
};

const hd_setting *hd_setting_at(size_t index, const hd_setting_group **group)
{
    for (size_t g = 0; g < HD_COUNT(groups); index -= groups[g++]->count) {
        if (index < groups[g]->count) {
            if (group)
                *group = groups[g];
            return &groups[g]->rows[index];
        }
    }
    return NULL;
}

const hd_setting *hd_setting_called(const char *name)
{
    for (size_t g = 0; g < HD_COUNT(groups); g++)
        for (size_t i = 0; i < groups[g]->count; i++)
            if (strcmp(groups[g]->rows[i].name, name) == 0)
                return &groups[g]->rows[i];
    return NULL;
}

static hd_status unknown_setting(hd_job *job, const char *name)
{
    hd_guess guess = {.word = name};
    const hd_setting *row;
    for (size_t i = 0; (row = hd_setting_at(i, NULL)); i++)
        hd_guess_consider(&guess, row->name);
    return hd_fail(job, HD_EINVAL, "no setting is called '%.200s'; the nearest is %s", name,
                   guess.nearest);
}

static hd_given *find_given(const hd_settings *settings, const char *name, size_t index)
{
    for (size_t i = 0; settings && i < settings->count; i++)
        if (strcmp(settings->given[i].row->name, name) == 0 && index-- == 0)
            return &settings->given[i];
    return NULL;
}

const char *hd_settings_value(const hd_settings *settings, const char *name, size_t index)
{
    const hd_given *given = find_given(settings, name, index);
    if (given)
        return given->value;
    const hd_setting *row = hd_setting_called(name);
    HD_ASSERT(row);
    if (!row || index > 0)
        return NULL;
    return row->default_for ? row->default_for(settings) : row->fallback;
}

bool hd_settings_has(const hd_settings *settings, const char *name)
{
    return find_given(settings, name, 0) != NULL;
}

bool hd_settings_chose(const hd_settings *settings, const char *name)
{
    const hd_given *given = find_given(settings, name, 0);
    return given && given->is_chosen;
}

bool hd_settings_agree(const hd_settings *a, const hd_settings *b, const char *name)
{
    for (size_t k = 0;; k++) {
        const char *one = hd_settings_value(a, name, k), *other = hd_settings_value(b, name, k);
        if (!one || !other)
            return one == other;
        if (strcmp(one, other) != 0)
            return false;
    }
}

/* The message is set beforehand, for a parser that fails without one of its own. */
static hd_status parse(hd_job *job, const hd_setting *row, const char *value, hd_config *config)
{
    hd_set_error(job, HD_EINVAL, "'%.200s' is not valid; it takes %s", value, row->values);
    hd_status status = row->parse(job, value, config);
    if (status == HD_OK && job->error) {
        job->error->status = HD_OK;
        job->error->message[0] = '\0';
    }
    return hd_blame(job, status, row->name);
}

static hd_status check(hd_job *job, const hd_setting *row, const char *value)
{
    hd_config trial = {0};
    return value ? parse(job, row, value, &trial) : hd_no_memory(job);
}

/* Its description then shows one, such as X,Y. */
static bool takes_list(const hd_setting *row)
{
    for (const char *comma = row->values; (comma = strchr(comma, ',')); comma++)
        if (comma[1] != ' ')
            return true;
    return false;
}

/* Adds to the message of a value that was refused. */
static hd_status explain(hd_job *job, const char *advice)
{
    return hd_fail(job, HD_EINVAL, "%s; %s", job->error ? job->error->message : "", advice);
}

/* A value that is not valid as it stands may be so in plain spelling, which then replaces it. So
   free text is never changed, and a record holds a form that every release reads. */
static hd_status respell(hd_job *job, const hd_setting *row, char **value)
{
    char *plain = hd_plain_spelling(*value);
    free(*value);
    *value = plain;
    hd_status status = check(job, row, plain);
    if (!plain || status != HD_EINVAL || row->reads_commas || !hd_has_comma_in_number(plain))
        return status;
    if (!takes_list(row)) {
        status = hd_blame(job, hd_point_decimals(job, plain), row->name);
        if (status != HD_OK)
            return status;
        status = check(job, row, plain);
    }
    if (status != HD_EINVAL)
        return status;
    return explain(job, hd_has_comma_in_number(plain)
                            ? "a comma separates values here, so decimals need a point, as in 0.5"
                            : "the comma was read as a decimal point");
}

/* Takes over `value`, which is NULL for lack of memory. */
static hd_status store(hd_job *job, hd_settings *settings, const hd_setting *row, char *value)
{
    hd_given *given = row->flags & HD_SETTING_REPEATS ? NULL : find_given(settings, row->name, 0);
    bool has_place = given || hd_reserve(&settings->given, &settings->capacity, settings->count + 1,
                                         sizeof *given);
    if (!value || !has_place) {
        free(value);
        return hd_no_memory(job);
    }
    if (given)
        free(given->value);
    else
        given = &settings->given[settings->count++];
    *given = (hd_given){row, value, .is_chosen = true};
    return HD_OK;
}

hd_status hd_settings_put(hd_job *job, hd_settings *settings, const char *name, const char *value)
{
    const hd_setting *row = hd_setting_called(name);
    if (!row)
        return unknown_setting(job, name);
    char *clean = row->flags & HD_SETTING_NAMES_FILE ? hd_path_meant(value)
                                                     : hd_clean_text(value, strlen(value));
    hd_status status = check(job, row, clean);
    if (clean && status == HD_EINVAL && !(row->flags & HD_SETTING_NAMES_FILE))
        status = respell(job, row, &clean);
    if (status == HD_OK)
        return store(job, settings, row, clean);
    free(clean);
    return status;
}

hd_status hd_settings_settle(hd_job *job, hd_settings *settings, const char *name,
                             const char *value)
{
    bool was_chosen = hd_settings_chose(settings, name);
    hd_status status = hd_settings_put(job, settings, name, value);
    hd_given *given = find_given(settings, name, 0);
    if (given)
        given->is_chosen = was_chosen;
    return status;
}

void hd_settings_drop(hd_settings *settings, const char *name)
{
    HD_ASSERT(hd_setting_called(name));
    size_t kept = 0;
    for (size_t i = 0; i < settings->count; i++) {
        if (strcmp(settings->given[i].row->name, name) == 0)
            free(settings->given[i].value);
        else
            settings->given[kept++] = settings->given[i];
    }
    settings->count = kept;
}

hd_status hd_settings_copy(hd_job *job, const hd_settings *settings, hd_settings **out)
{
    hd_settings *copy = hd_alloc_zero(1, sizeof *copy);
    hd_status status = copy ? HD_OK : hd_no_memory(job);
    for (size_t i = 0; settings && i < settings->count && status == HD_OK; i++) {
        status = store(job, copy, settings->given[i].row, hd_strdup(settings->given[i].value));
        if (status == HD_OK)
            copy->given[i].is_chosen = settings->given[i].is_chosen;
    }
    if (status == HD_OK)
        *out = copy;
    else
        hd_settings_free(copy);
    return status;
}

hd_status hd_settings_watch(const hd_settings *settings, hd_job *job, const char *stage)
{
    if (settings)
        hd_job_watch(job, settings->progress, settings->progress_context);
    return hd_begin_stage(job, stage, 0);
}

void hd_settings_free(hd_settings *settings)
{
    if (!settings)
        return;
    for (size_t i = 0; i < settings->count; i++)
        free(settings->given[i].value);
    free(settings->given);
    free(settings);
}

hd_status hd_settings_start(const hd_settings *settings, hd_error *error, hd_job *job,
                            hd_config *config)
{
    *job = hd_job_start(0, error);
    hd_status status = hd_settings_parse(job, settings, config);
    if (config->threads > 0)
        job->threads = config->threads;
    return status;
}

hd_status hd_settings_parse(hd_job *job, const hd_settings *settings, hd_config *config)
{
    *config = (hd_config){0};
    const hd_setting *row;
    for (size_t i = 0; (row = hd_setting_at(i, NULL)); i++) {
        const char *value;
        for (size_t k = 0; (value = hd_settings_value(settings, row->name, k)); k++) {
            hd_status status = parse(job, row, value, config);
            if (status != HD_OK)
                return status;
        }
    }
    return hd_check_callouts(job, settings);
}

int hd_choice(const char *value, const char *const *words)
{
    for (int i = 0; words[i]; i++)
        if (hd_same_word(value, words[i]))
            return i;
    return -1;
}

hd_status hd_parse_switch(const char *value, bool *on)
{
    *on = hd_same_word(value, "yes");
    return *on || hd_same_word(value, "no") ? HD_OK : HD_EINVAL;
}

hd_status hd_parse_length_or_none(const char *value, double *metres)
{
    *metres = 0;
    if (hd_same_word(value, "none"))
        return HD_OK;
    bool is_valid = hd_parse_length(value, metres) && *metres >= 1e-30 && *metres <= 1e30;
    return is_valid ? HD_OK : HD_EINVAL;
}
