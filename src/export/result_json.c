#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "export/calibration.h"
#include "export/curves.h"
#include "export/imperfections.h"
#include "export/input.h"
#include "export/result.h"
#include "export/verdict.h"

/* A path may be any bytes. */
static json_t *clean_json(const char *value)
{
    char *clean = hd_clean_text(value, strlen(value));
    json_t *string = clean ? json_string(clean) : NULL;
    free(clean);
    return string;
}

json_t *hd_setting_json(const hd_settings *settings, const hd_setting *row)
{
    if (!(row->flags & HD_SETTING_REPEATS))
        return clean_json(hd_settings_value(settings, row->name, 0));
    json_t *values = json_array();
    const char *value;
    for (size_t k = 0; (value = hd_settings_value(settings, row->name, k)); k++)
        values = hd_json_then(values, clean_json(value));
    return values;
}

static json_t *settings_json(const hd_settings *settings)
{
    json_t *object = json_object();
    const hd_setting_group *group;
    const hd_setting *row;
    for (size_t i = 0; (row = hd_setting_at(i, &group)); i++)
        if (hd_is_recorded(row, group))
            object = hd_json_with(object, row->name, hd_setting_json(settings, row));
    return object;
}

static json_t *chosen_json(const hd_settings *settings)
{
    json_t *names = json_array();
    const hd_setting_group *group;
    const hd_setting *row;
    for (size_t i = 0; (row = hd_setting_at(i, &group)); i++)
        if (hd_is_recorded(row, group) && !(row->flags & HD_SETTING_LOADS) &&
            hd_settings_chose(settings, row->name))
            names = hd_json_then(names, json_string(row->name));
    return names;
}

static json_t *histogram_json(const hd_histogram *histogram)
{
    json_t *edges = json_array(), *counts = json_array();
    for (size_t k = 0; k <= histogram->bins; k++)
        edges = hd_json_then(edges, hd_json_number(histogram->edges[k]));
    for (size_t k = 0; k < histogram->bins; k++)
        counts = hd_json_then(counts, json_integer((json_int_t)histogram->counts[k]));
    return json_pack("{s:o, s:o}", "edges", edges, "counts", counts);
}

static json_t *value_json(const hd_measurand *item)
{
    double number = item->value.number;
    if (item->value.histogram)
        return histogram_json(item->value.histogram);
    return item->unit == HD_UNIT_COUNT && number == floor(number) ? json_integer((json_int_t)number)
                                                                  : hd_json_number(number);
}

static json_t *arguments_json(const hd_arguments *arguments)
{
    json_t *object = json_object();
    for (size_t i = 0; i < arguments->count; i++)
        object = hd_json_with(object, arguments->items[i].name,
                              json_string(hd_argument_text(&arguments->items[i]).text));
    return object;
}

static json_t *spread_json(const hd_spread *spread)
{
    json_t *values = json_array();
    for (size_t k = 0; k < spread->count; k++)
        values = hd_json_then(values, hd_json_number(spread->values[k]));
    return json_pack("{s:I, s:o, s:o, s:o, s:o}", "count",
                     (json_int_t)(spread->count - spread->undefined), "standard_deviation",
                     hd_json_number(spread->deviation), "min", hd_json_number(spread->least), "max",
                     hd_json_number(spread->greatest), "values", values);
}

static json_t *measurand_json(const hd_measurand *item)
{
    json_t *entry =
        json_pack("{s:o, s:s}", "value", value_json(item), "unit", hd_unit_of(item->unit)->si);
    entry = hd_json_with_text(entry, "reason", item->value.reason[0] ? item->value.reason : NULL);
    if (item->value.spread.count > 0)
        entry = hd_json_with(entry, "profiles", spread_json(&item->value.spread));
    entry = hd_with_uncertainty(entry, &item->uncertainty);
    const hd_arguments *arguments = &item->value.arguments;
    return arguments->count > 0 ? hd_json_with(entry, "arguments", arguments_json(arguments))
                                : entry;
}

json_t *hd_record_json(const hd_result *result, const char *schema)
{
    json_t *record = json_pack(
        "{s:s, s:s+, s:o, s:o, s:o, s:o}", "schema", schema, "software", "hilldale ", hd_version(),
        "input", hd_input_json(result->input, result->input_range), "settings",
        settings_json(hd_recorded_settings(result)), "chosen",
        chosen_json(hd_recorded_settings(result)), "processing", hd_json_notes(&result->steps));
    return hd_with_instrument(record, result->instrument);
}

json_t *hd_closing_json(json_t *document, const hd_result *result)
{
    document = hd_json_with_doubts(document, &result->doubts);
    if (!result->has_timings)
        return document;
    const hd_timings *t = &result->timings;
    return hd_json_with(document, "timings",
                        json_pack("{s:f, s:f, s:f, s:f, s:f, s:f}", "read", t->read, "form",
                                  t->form, "filter", t->filter, "segment", t->segment, "parameters",
                                  t->parameters, "report", atomic_load(&t->report)));
}

json_t *hd_result_json(const hd_result *result)
{
    json_t *parameters = json_object();
    for (size_t i = 0; i < result->parameters.count; i++) {
        const hd_measurand *item = &result->parameters.items[i];
        parameters = hd_json_with(parameters, item->key, measurand_json(item));
    }
    json_t *document = hd_record_json(result, "hilldale.result/1");
    document = hd_json_with(document, "parameters", parameters);
    document = hd_with_imperfections(document, result);
    document = hd_curves_json(document, result);
    document = hd_verdict_json(document, result);
    return hd_closing_json(document, result);
}
