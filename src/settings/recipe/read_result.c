/* The settings that a result records, as a recipe. Its paths stay as they were given, since they
   are part of the result that is to be repeated. */
#include <string.h>

#include "base/memory.h"
#include "io/containers/json.h"
#include "settings/recipe/recipe.h"

static hd_status put(hd_job *job, const char *name, const json_t *value, hd_settings *settings)
{
    if (!json_is_string(value))
        return hd_fail(job, HD_EFORMAT, "%.200s: a value must be text in quotes", name);
    return hd_recipe_put(job, settings, name, json_string_value(value));
}

static hd_status put_all(hd_job *job, json_t *record, hd_settings *settings)
{
    hd_status status = HD_OK;
    for (void *at = json_object_iter(record); at && status == HD_OK;
         at = json_object_iter_next(record, at)) {
        const char *name = json_object_iter_key(at);
        const json_t *value = json_object_iter_value(at);
        if (!json_is_array(value))
            status = put(job, name, value, settings);
        for (size_t i = 0; i < json_array_size(value) && status == HD_OK; i++)
            status = put(job, name, json_array_get(value, i), settings);
    }
    return hd_blame(job, status, "settings");
}

static bool lists(const json_t *names, const char *name)
{
    for (size_t i = 0; i < json_array_size(names); i++) {
        const char *item = json_string_value(json_array_get(names, i));
        if (item && strcmp(item, name) == 0)
            return true;
    }
    return false;
}

/* A result records every setting, but repeating it must choose no more than its user did. One
   without the list `chosen` is of release 1.0, where what differs from the default counts. */
static void mark_choices(const json_t *chosen, hd_settings *settings)
{
    size_t kept = 0;
    for (size_t i = 0; i < settings->count; i++) {
        hd_given given = settings->given[i];
        bool is_default = given.row->fallback && strcmp(given.value, given.row->fallback) == 0;
        given.is_chosen = json_is_array(chosen) ? lists(chosen, given.row->name) : !is_default;
        /* The name of the recipe stays, lest this file be recorded as one. */
        if (given.is_chosen || !is_default || given.row->flags & HD_SETTING_LOADS)
            settings->given[kept++] = given;
        else
            free(given.value);
    }
    settings->count = kept;
}

static hd_status read_document(hd_job *job, json_t *document, hd_settings *settings)
{
    if (json_object_get(document, "error"))
        return hd_fail(job, HD_EFORMAT, "this is the record of a file that was not analysed");
    const char *schema = json_string_value(json_object_get(document, "schema"));
    if (schema && strcmp(schema, "hilldale.workpiece/1") == 0)
        document = json_array_get(json_object_get(document, "measurements"), 0);
    json_t *record = json_object_get(document, "settings");
    const char *version = schema ? strchr(schema, '/') : NULL;
    if (!version || strncmp(schema, "hilldale.", 9) != 0 || !json_is_object(record))
        return hd_fail(job, HD_EFORMAT, "this JSON is no result of Hilldale with its settings");
    if (strcmp(version, "/1") != 0)
        return hd_fail(job, HD_EUNSUPPORTED, "%.60s is a version that Hilldale %s does not read",
                       schema, hd_version());
    hd_status status = put_all(job, record, settings);
    mark_choices(json_object_get(document, "chosen"), settings);
    return status;
}

hd_status hd_recipe_from_result(hd_job *job, const char *text, size_t size, hd_recipe *recipe)
{
    json_error_t fault;
    json_t *document = NULL;
    hd_status status = hd_json_parse(job, text, size, JSON_REJECT_DUPLICATES, &document, &fault);
    if (status != HD_OK)
        return status;
    if (document) {
        status = read_document(job, document, recipe->settings);
        json_decref(document);
        return status;
    }
    if (json_error_code(&fault) == json_error_end_of_input_expected)
        return hd_fail(job, HD_EFORMAT,
                       "line %d: more follows the first result; give one line of results.jsonl, as "
                       "with head -n 1 FILE | hilldale analyze MAP --recipe -",
                       fault.line);
    return hd_fail(job, HD_EFORMAT, "line %d: not valid JSON: %s", fault.line, fault.text);
}
