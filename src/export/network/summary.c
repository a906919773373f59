/* How a network was obtained, and its counts and measures, as JSON and for people. */
#include <string.h>

#include "export/input.h"
#include "export/network/writers.h"
#include "export/result.h"
#include "io/containers/json.h"
#include "network/measures.h"

json_t *hd_full_network_record(const hd_network *network)
{
    json_t *record = NULL;
    if (!network->origin) {
        /* It was checked on reading, so only memory can fail. */
        hd_job quiet = hd_job_start(1, NULL);
        json_error_t fault;
        const char *text = network->record;
        return hd_json_parse(&quiet, text, strlen(text), 0, &record, &fault) == HD_OK ? record
                                                                                      : NULL;
    }
    record = hd_record_json(network->origin, HD_SUMMARY_SCHEMA);
    return hd_json_with_doubts(record, &network->origin->doubts);
}

static bool append_notes(json_t *record, const char *key, const hd_notes *notes)
{
    json_t *more = hd_json_notes(notes);
    bool done = json_array_extend(json_object_get(record, key), more) == 0;
    json_decref(more);
    return done;
}

static const char *text_at(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

/* A network that release 1.0 saved has the sentences alone. */
static hd_doubts recorded_doubts(const json_t *record)
{
    const json_t *sentences = json_object_get(record, "warnings");
    const json_t *entries = json_object_get(record, "doubts");
    hd_doubts doubts = {0};
    for (size_t i = 0; i < json_array_size(sentences); i++) {
        const char *sentence = json_string_value(json_array_get(sentences, i));
        const json_t *entry = NULL;
        for (size_t k = 0; k < json_array_size(entries) && !entry; k++)
            if (strcmp(text_at(json_array_get(entries, k), "text"), sentence) == 0)
                entry = json_array_get(entries, k);
        hd_doubt_code code = hd_doubt_called(text_at(entry, "code"));
        hd_raised_doubt *doubt =
            hd_doubts_add(&doubts, code < HD_DOUBT_CODES ? code : HD_DOUBT_UNCODED, "%s", sentence);
        if (*text_at(entry, "remedy"))
            hd_doubt_set_remedy(&doubts, doubt, text_at(entry, "remedy"));
        if (doubt && doubt->remedy)
            hd_clean_in_place(doubt->remedy);
    }
    return doubts;
}

static json_t *with_all_doubts(json_t *record, const hd_network *network)
{
    hd_doubts doubts = recorded_doubts(record);
    hd_doubts_add_all(&doubts, &network->doubts);
    if (doubts.sentences.failed) {
        json_decref(record);
        record = NULL;
    }
    record = hd_json_with_doubts(record, &doubts);
    hd_doubts_clear(&doubts);
    return record;
}

/* A network's record must not suggest that limits or trials, say of a recipe, were applied. */
static bool is_for_analyses(const hd_setting *row, const hd_setting_group *group)
{
    return group == &hd_parameter_settings || group == &hd_feature_settings ||
           group == &hd_verdict_settings ||
           (group == &hd_calibration_settings && strcmp(row->name, "instrument") != 0);
}

/* In a record of release 1.0, what differs from the default counts as chosen. */
static bool was_chosen(const json_t *record, const hd_setting *row)
{
    const json_t *names = json_object_get(record, "chosen");
    for (size_t i = 0; i < json_array_size(names); i++) {
        const char *name = json_string_value(json_array_get(names, i));
        if (name && strcmp(name, row->name) == 0)
            return true;
    }
    const json_t *value = json_object_get(json_object_get(record, "settings"), row->name);
    if (names || !json_is_string(value))
        return !names && json_array_size(value) > 0;
    return !row->fallback || strcmp(json_string_value(value), row->fallback) != 0;
}

static json_t *chosen_json(const json_t *record, const hd_network *network)
{
    json_t *names = json_array();
    const hd_setting_group *group;
    const hd_setting *row;
    for (size_t i = 0; (row = hd_setting_at(i, &group)); i++) {
        /* The virtual pit closes every network, whichever border rule was asked for. */
        if (is_for_analyses(row, group) || row->flags & HD_SETTING_LOADS ||
            strcmp(row->name, "border") == 0)
            continue;
        if (hd_setting_acts_on_graph(row, group) ? hd_settings_chose(network->settings, row->name)
                                                 : was_chosen(record, row))
            names = hd_json_then(names, json_string(row->name));
    }
    return names;
}

static bool add_contraction(json_t *record, const hd_network *network)
{
    json_t *settings = json_object_get(record, "settings");
    const hd_setting_group *group;
    const hd_setting *row;
    for (size_t i = 0; (row = hd_setting_at(i, &group)); i++) {
        if (is_for_analyses(row, group))
            json_object_del(settings, row->name);
        if (hd_setting_acts_on_graph(row, group) &&
            json_object_set_new(settings, row->name, hd_setting_json(network->settings, row)) != 0)
            return false;
    }
    return append_notes(record, "processing", &network->steps) &&
           json_object_set_new(record, "chosen", chosen_json(record, network)) == 0;
}

static json_t *timings_json(const hd_network *network)
{
    const hd_timings *t = network->origin ? &network->origin->timings : &(hd_timings){0};
    return json_pack("{s:f, s:f, s:f, s:f, s:f, s:f}", "read", t->read, "form", t->form, "filter",
                     t->filter, "segment", t->segment, "network", network->extraction_seconds,
                     "contraction", network->contraction_seconds);
}

hd_status hd_network_record(const hd_network_export *to, const char *schema, json_t **record)
{
    const hd_network *network = to->network;
    json_t *made = hd_full_network_record(network);
    if (!add_contraction(made, network)) {
        json_decref(made);
        return hd_no_memory(to->job);
    }
    const hd_nodes *nodes = &to->nodes;
    made = with_all_doubts(made, network);
    made = hd_json_with(made, "schema", json_string(schema));
    made = hd_json_with(made, "iso_pruning", json_boolean(hd_network_is_iso(network)));
    made = hd_json_with(made, "counts",
                        json_pack("{s:I, s:I, s:I}", "peaks",
                                  (json_int_t)(nodes->count - nodes->first_peak), "pits",
                                  (json_int_t)nodes->first_pass, "passes",
                                  (json_int_t)(nodes->first_peak - nodes->first_pass)));
    if (hd_same_word(hd_settings_value(network->settings, "timings", 0), "yes"))
        made = hd_json_with(made, "timings", timings_json(network));
    *record = made;
    return made ? HD_OK : hd_no_memory(to->job);
}

static json_t *degrees_json(const hd_measures *measures, hd_side side)
{
    json_t *array = json_array();
    for (uint32_t degree = 0; degree <= measures->greatest_degree[side]; degree++)
        if (measures->degrees[side][degree] > 0)
            array =
                hd_json_then(array, json_pack("{s:I, s:I}", "degree", (json_int_t)degree, "count",
                                              (json_int_t)measures->degrees[side][degree]));
    return array;
}

static const char *why_no_distances(const hd_nodes *nodes)
{
    return hd_edge_count(nodes) == 0 ? "the network has no edges"
                                     : "the network is too large for them; try a higher --prune";
}

hd_status hd_network_summary(const hd_network_export *to, const char *schema, json_t **summary)
{
    hd_measures measures;
    hd_status status = hd_measures_find(to->job, &to->nodes, &measures);
    if (status == HD_OK)
        status = hd_network_record(to, schema, summary);
    if (status == HD_OK) {
        bool known = measures.has_distances;
        json_t *found =
            json_pack("{s:o, s:o, s:o, s:o}", "peak_degrees", degrees_json(&measures, HD_HILLS),
                      "pit_degrees", degrees_json(&measures, HD_DALES), "diameter",
                      known ? json_integer(measures.diameter) : json_null(), "mean_depth",
                      known ? json_real(measures.mean_depth) : json_null());
        found = hd_json_with_text(found, "reason", known ? NULL : why_no_distances(&to->nodes));
        *summary = hd_json_with(*summary, "measures", found);
        status = *summary ? HD_OK : hd_no_memory(to->job);
    }
    hd_measures_clear(&measures);
    return status;
}

hd_status hd_write_network_summary(const hd_network_export *to)
{
    json_t *summary;
    hd_status status = hd_network_summary(to, HD_SUMMARY_SCHEMA, &summary);
    if (status == HD_OK)
        status = hd_json_emit(to->job, to->out, summary, JSON_INDENT(2));
    hd_output_text(to->out, "\n");
    return status;
}

static bool write_notes(hd_output *out, const char *heading, const json_t *array)
{
    hd_notes notes = {0};
    for (size_t i = 0; i < json_array_size(array); i++)
        if (json_is_string(json_array_get(array, i)))
            hd_notes_append(&notes, "%s", json_string_value(json_array_get(array, i)));
    hd_notes_text(out, heading, &notes);
    bool done = !notes.failed;
    hd_notes_clear(&notes);
    return done;
}

static void write_measures(const hd_network_export *to, const json_t *measures)
{
    const hd_nodes *nodes = &to->nodes;
    hd_output_format(to->out,
                     "\nNetwork\n  Peaks      %9u\n  Pits       %9u  with the virtual pit\n"
                     "  Passes     %9u\n",
                     nodes->count - nodes->first_peak, nodes->first_pass,
                     nodes->first_peak - nodes->first_pass);
    const json_t *diameter = json_object_get(measures, "diameter");
    if (json_is_null(diameter))
        hd_output_format(to->out, "  No diameter or mean depth: %s\n", why_no_distances(nodes));
    else
        hd_output_format(to->out, "  Diameter   %9.0f  edges\n  Mean depth %9.2f  edges\n",
                         json_number_value(diameter),
                         json_number_value(json_object_get(measures, "mean_depth")));
}

hd_status hd_write_network_text(const hd_network_export *to)
{
    json_t *summary;
    hd_status status = hd_network_summary(to, HD_SUMMARY_SCHEMA, &summary);
    if (status != HD_OK)
        return status;
    const hd_result *origin = to->network->origin;
    if (origin)
        hd_input_text(to->out, origin->input, origin->input_range, HD_UNITS_USUAL);
    else
        hd_output_format(to->out, "A saved network of %zu × %zu points\n", to->graph->nx,
                         to->graph->ny);
    bool done = write_notes(to->out, "Processing", json_object_get(summary, "processing"));
    write_measures(to, json_object_get(summary, "measures"));
    hd_doubts doubts = recorded_doubts(summary);
    hd_doubts_text(to->out, &doubts, NULL, 0);
    done &= !doubts.sentences.failed;
    hd_doubts_clear(&doubts);
    json_t *timings = json_object_get(summary, "timings"), *seconds;
    const char *stage, *before = "\nSeconds: ";
    json_object_foreach(timings, stage, seconds)
    {
        hd_output_format(to->out, "%s%s %.3f", before, stage, json_number_value(seconds));
        before = ", ";
    }
    hd_output_text(to->out, timings ? "\n" : "");
    json_decref(summary);
    return done ? HD_OK : hd_no_memory(to->job);
}
