/* From results in JSON, one a line, to a lot. One line is in memory at a time. */
#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "io/containers/json.h"
#include "io/text/saved.h"
#include "quality/lot/lot.h"
#include "settings/callout.h"
#include "settings/settings.h"
#include "texture/parameters.h"

typedef struct {
    hd_job *job;
    hd_lot *lot;
    json_t *first; /* the first result with parameters */
    bool no_memory;
} reader;

static const char *text_at(const json_t *object, const char *key)
{
    return json_string_value(json_object_get(object, key));
}

static double number_at(const json_t *object, const char *key)
{
    const json_t *number = json_object_get(object, key);
    return json_is_number(number) ? json_number_value(number) : (double)NAN;
}

static char *keep(reader *r, const char *text)
{
    char *clean = text ? hd_clean_text(text, strlen(text)) : NULL;
    r->no_memory |= text && !clean;
    return clean;
}

/* A string, or an array of them. */
static char *keep_joined(reader *r, const json_t *value, const char *separator)
{
    if (json_is_string(value))
        return keep(r, json_string_value(value));
    hd_text text = {0};
    for (size_t i = 0; i < json_array_size(value); i++) {
        const char *item = json_string_value(json_array_get(value, i));
        hd_text_format(&text, "%s%s", i ? separator : "", item ? item : "");
    }
    r->no_memory |= text.failed;
    char *kept = keep(r, text.data);
    free(text.data);
    return kept;
}

static void keep_facts(reader *r, json_t *object, hd_lot_facts *facts)
{
    const char *name;
    json_t *value;
    json_object_foreach(object, name, value)
    {
        char *joined = keep_joined(r, value, "; ");
        if (!joined)
            continue;
        if (!hd_reserve(&facts->items, &facts->capacity, facts->count + 1, sizeof *facts->items)) {
            free(joined);
            r->no_memory = true;
            return;
        }
        facts->items[facts->count++] = (hd_lot_fact){keep(r, name), joined};
    }
}

static bool same_at(const json_t *a, const json_t *b, const char *key)
{
    const json_t *first = json_object_get(a, key), *second = json_object_get(b, key);
    return first == second || json_equal(first, second);
}

static hd_status read_limit(reader *r, const json_t *entry, hd_limit *limit)
{
    const char *text = text_at(entry, "limit"), *key = text_at(entry, "parameter");
    if (!text)
        return hd_fail(r->job, HD_EFORMAT, "a limit lacks its text");
    hd_error cause;
    hd_job parsing = hd_job_start(1, &cause);
    hd_callout callout;
    bool is_callout = key && strcmp(key, text) == 0;
    hd_status status = hd_job_end(&parsing, is_callout ? hd_callout_parse(&parsing, text, &callout)
                                                       : hd_limit_parse(&parsing, text, limit));
    if (is_callout)
        *limit = callout.limit;
    if (status == HD_ENOMEM)
        return hd_no_memory(r->job);
    return status == HD_OK ? HD_OK : hd_fail(r->job, HD_EFORMAT, "limit: %s", cause.message);
}

static hd_status read_limits(reader *r, const json_t *limits)
{
    hd_lot *lot = r->lot;
    lot->limit_count = json_array_size(limits);
    lot->limits = hd_alloc_zero(lot->limit_count, sizeof *lot->limits);
    lot->deciding = hd_alloc_zero(lot->limit_count, sizeof *lot->deciding);
    if (!lot->limits || !lot->deciding)
        return hd_no_memory(r->job);
    hd_status status = HD_OK;
    for (size_t k = 0; k < lot->limit_count && status == HD_OK; k++)
        status = read_limit(r, json_array_get(limits, k), &lot->limits[k]);
    return status;
}

/* Each callout names its own. The other parameters are those of a map or of a profile. */
static char *keep_standards(reader *r, const json_t *result)
{
    const json_t *settings = json_object_get(result, "settings"),
                 *input = json_object_get(result, "input");
    const json_t *callouts = json_object_get(result, "callouts");
    const char *section = text_at(settings, "section"), *name = text_at(settings, "standard");
    bool is_profile = number_at(input, "nx") == 1 || number_at(input, "ny") == 1 ||
                      (section && !hd_same_word(section, "none"));
    hd_standard standard = name ? hd_standard_called(name) : HD_ISO_21920;
    hd_text list = {0};
    if (json_object_size(json_object_get(result, "parameters")) > json_array_size(callouts) &&
        standard != HD_STANDARDS)
        hd_text_format(&list, "%s", is_profile ? hd_standards[standard].title : "ISO 25178-2");
    for (size_t i = 0; i < json_array_size(callouts); i++) {
        const char *title = text_at(json_array_get(callouts, i), "standard");
        if (title && !(list.data && strstr(list.data, title)))
            hd_text_format(&list, "%s%s", list.data ? ", " : "", title);
    }
    r->no_memory |= list.failed;
    char *kept = keep(r, list.data);
    free(list.data);
    return kept;
}

/* What all parts share is taken from the first. */
static hd_status read_first(reader *r, json_t *result)
{
    hd_lot *lot = r->lot;
    r->first = json_incref(result);
    lot->software = keep(r, text_at(result, "software"));
    lot->standards = keep_standards(r, result);
    keep_facts(r, json_object_get(result, "settings"), &lot->settings);
    keep_facts(r, json_object_get(result, "meta"), &lot->meta);
    return read_limits(r, json_object_get(result, "limits"));
}

/* A result of an earlier release lacks the newer settings, and had their defaults. */
static bool is_default(const char *name, const json_t *value)
{
    const hd_setting_group *group;
    const hd_setting *row;
    for (size_t i = 0; json_is_string(value) && (row = hd_setting_at(i, &group)); i++)
        if (strcmp(row->name, name) == 0)
            return row->fallback && strcmp(row->fallback, json_string_value(value)) == 0;
    return json_is_array(value) && json_array_size(value) == 0;
}

static void warn_of_differences(hd_lot *lot, json_t *settings, const json_t *others)
{
    const char *name;
    json_t *value;
    json_object_foreach(settings, name, value)
    {
        const json_t *other = json_object_get(others, name);
        if (other ? !json_equal(value, other) : !is_default(name, value))
            hd_doubts_add(&lot->doubts, HD_DOUBT_UNLIKE_MEASUREMENTS,
                          "The setting %s differs between parts.", name);
    }
}

static hd_status compare_with_first(reader *r, json_t *result)
{
    hd_lot *lot = r->lot;
    json_t *settings = json_object_get(result, "settings");
    json_t *first = json_object_get(r->first, "settings");
    /* A result of release 1.0 has no list of callouts. */
    size_t callouts = json_array_size(json_object_get(settings, "callout")) +
                      json_array_size(json_object_get(first, "callout"));
    if (!same_at(settings, first, "limit") ||
        (callouts > 0 && !same_at(settings, first, "callout")))
        return hd_fail(r->job, HD_EFORMAT, "its limits differ from those of earlier parts");
    if (!same_at(result, r->first, "software"))
        hd_doubts_add(&lot->doubts, HD_DOUBT_UNLIKE_MEASUREMENTS,
                      "The parts were analysed by different versions.");
    warn_of_differences(lot, settings, first);
    warn_of_differences(lot, first, settings);
    return HD_OK;
}

static bool find_unit(const char *symbol, hd_unit *unit)
{
    for (*unit = HD_UNIT_ONE; symbol && *unit <= HD_UNIT_VOLUME_PER_AREA; ++*unit)
        if (strcmp(hd_unit_of(*unit)->si, symbol) == 0)
            return true;
    return false;
}

/* A key that is no term of this version, such as a feature string, is no direction. */
static bool names_direction(reader *r, const char *key)
{
    for (size_t k = 0; k < r->lot->limit_count; k++)
        if (strcmp(r->lot->limits[k].key, key) == 0)
            return r->lot->limits[k].is_direction;
    hd_job quiet = hd_job_start(1, NULL);
    hd_term term;
    hd_status status = hd_job_end(&quiet, hd_term_parse(&quiet, key, &term));
    r->no_memory |= status == HD_ENOMEM;
    return status == HD_OK && term.parameter->is_direction;
}

/* Adds the column if it is new. */
static hd_status find_column(reader *r, const char *key, const json_t *entry, size_t *column)
{
    hd_unit unit;
    if (!find_unit(text_at(entry, "unit"), &unit))
        return hd_fail(r->job, HD_EFORMAT, "%.200s has no known unit", key);
    hd_lot *lot = r->lot;
    char *clean = keep(r, key);
    if (!clean || !hd_reserve(&lot->columns, &lot->column_capacity, lot->column_count + 1,
                              sizeof *lot->columns)) {
        free(clean);
        return hd_no_memory(r->job);
    }
    for (*column = 0; *column < lot->column_count; ++*column) {
        if (strcmp(lot->columns[*column].key, clean) != 0)
            continue;
        free(clean);
        return lot->columns[*column].unit == unit
                   ? HD_OK
                   : hd_fail(r->job, HD_EFORMAT, "%.200s has another unit in earlier parts", key);
    }
    lot->columns[lot->column_count++] = (hd_lot_column){.key = clean,
                                                        .unit = unit,
                                                        .is_direction = names_direction(r, clean),
                                                        .lower = NAN,
                                                        .upper = NAN};
    return HD_OK;
}

enum { SIDES = 2 };

/* The mean of parallel profiles can be within a limit that they fail. So the values that decided
   are columns too, such as "Ra (upper max)", for whoever compares values with limits. */
static hd_status read_deciding(reader *r, const json_t *limits, hd_lot_part *part, double *values)
{
    static const char *const names[SIDES] = {"deciding_lower", "deciding_upper"};
    hd_lot *lot = r->lot;
    for (size_t i = 0; i < SIDES * lot->limit_count; i++) {
        const json_t *entry = json_array_get(limits, i / SIDES);
        const json_t *profiles = json_object_get(entry, "profiles");
        const char *rule = text_at(profiles, "rule");
        int side = (int)(i % SIDES);
        double value = number_at(profiles, names[side]);
        part->has_profiles |= rule != NULL;
        if (!rule || isnan(value))
            continue;
        char key[HD_MAX_LIMIT_KEY + 48];
        hd_format(key, sizeof key, "%s (%s %.8s)", lot->limits[i / SIDES].key,
                  side == HD_LOWER ? "lower" : "upper", rule);
        size_t column;
        hd_status status = find_column(r, key, entry, &column);
        if (status != HD_OK)
            return status;
        values[column] = value;
        lot->deciding[i / SIDES][side] = column + 1;
    }
    return HD_OK;
}

static hd_status read_values(reader *r, const json_t *result, hd_lot_part *part)
{
    json_t *parameters = json_object_get(result, "parameters"), *entry;
    size_t most_columns =
        r->lot->column_count + json_object_size(parameters) + SIDES * r->lot->limit_count;
    double *values = hd_alloc(most_columns, sizeof *values);
    if (!values)
        return hd_no_memory(r->job);
    for (size_t c = 0; c < most_columns; c++)
        values[c] = NAN;
    hd_status status = HD_OK;
    const char *key;
    json_object_foreach(parameters, key, entry)
    {
        size_t column;
        if (json_is_object(json_object_get(entry, "value"))) /* a histogram */
            continue;
        if ((status = find_column(r, key, entry, &column)) != HD_OK)
            break;
        values[column] = number_at(entry, "value");
    }
    if (status == HD_OK)
        status = read_deciding(r, json_object_get(result, "limits"), part, values);
    part->values = hd_alloc(r->lot->column_count, sizeof *values);
    if (part->values) {
        part->value_count = r->lot->column_count;
        memcpy(part->values, values, part->value_count * sizeof *values);
    }
    free(values);
    return part->values ? status : hd_no_memory(r->job);
}

static bool find_outcome(const char *verdict, hd_lot_outcome *outcome)
{
    for (*outcome = HD_LOT_PASS; *outcome <= HD_LOT_UNJUDGED; ++*outcome)
        if (strcmp(hd_lot_outcome_name(*outcome), verdict) == 0)
            return true;
    return false;
}

static void count_code(reader *r, const char *name, bool leaves_undecided)
{
    hd_lot *lot = r->lot;
    size_t k = 0;
    while (k < lot->code_count && strcmp(lot->codes[k].name, name) != 0)
        k++;
    if (k == lot->code_count) {
        char *kept = keep(r, name);
        if (!kept || !hd_reserve(&lot->codes, &lot->code_capacity, k + 1, sizeof *lot->codes)) {
            free(kept);
            r->no_memory = true;
            return;
        }
        lot->codes[lot->code_count++] = (hd_lot_code){.name = kept};
    }
    lot->codes[k].parts++;
    lot->codes[k].undecided += leaves_undecided;
}

static void add_codes(const json_t *doubts, bool only_blocking, hd_notes *codes)
{
    for (size_t i = 0; i < json_array_size(doubts); i++) {
        const json_t *doubt = json_array_get(doubts, i);
        const char *code = text_at(doubt, "code");
        if (code && (!only_blocking || json_is_true(json_object_get(doubt, "blocks"))))
            hd_notes_add(codes, "%s", code);
    }
}

/* Each code once, and those that block first. A result of release 1.0 has none. */
static void read_doubts(reader *r, const json_t *doubts, hd_lot_part *part)
{
    hd_notes codes = {0};
    add_codes(doubts, true, &codes);
    size_t blocking = codes.count;
    add_codes(doubts, false, &codes);
    hd_text all = {0}, blocked_by = {0};
    for (size_t k = 0; k < codes.count; k++) {
        const char *code = codes.items[k], *separator = k > 0 ? ", " : "";
        hd_text_format(&all, "%s%s%s", separator, code, k < blocking ? " (blocks)" : "");
        if (k < blocking)
            hd_text_format(&blocked_by, "%s%s", separator, code);
        count_code(r, code, k < blocking && part->outcome == HD_LOT_UNDECIDED);
    }
    part->doubts = all.data;
    part->blocked_by = blocked_by.data;
    r->no_memory |= codes.failed || all.failed || blocked_by.failed;
    hd_notes_clear(&codes);
}

static hd_status read_analysis(reader *r, json_t *result, hd_lot_part *part)
{
    const char *schema = text_at(result, "schema"), *verdict = text_at(result, "verdict");
    if (!schema || strcmp(schema, "hilldale.result/1") != 0 ||
        !json_is_object(json_object_get(result, "parameters")))
        return hd_fail(r->job, HD_EFORMAT, "not a result of the schema hilldale.result/1");
    if (!find_outcome(verdict ? verdict : "", &part->outcome))
        return hd_fail(r->job, HD_EFORMAT, "'%.200s' is no verdict", verdict);
    part->warnings = keep_joined(r, json_object_get(result, "warnings"), " ");
    read_doubts(r, json_object_get(result, "doubts"), part);
    hd_status status = r->first ? compare_with_first(r, result) : read_first(r, result);
    return status == HD_OK ? read_values(r, result, part) : status;
}

static hd_status read_part(reader *r, json_t *result, size_t line)
{
    hd_lot *lot = r->lot;
    const json_t *input = json_object_get(result, "input");
    if (!json_is_object(input))
        return hd_fail(r->job, HD_EFORMAT, "not a result: it has no input");
    if (!hd_reserve(&lot->parts, &lot->part_capacity, lot->part_count + 1, sizeof *lot->parts))
        return hd_no_memory(r->job);
    const char *file = text_at(input, "file"), *error = text_at(result, "error");
    hd_lot_part *part = &lot->parts[lot->part_count++];
    *part = (hd_lot_part){.file = keep(r, file ? file : ""),
                          .sha256 = keep(r, text_at(input, "sha256")),
                          .date = keep(r, text_at(input, "date")),
                          .error = keep(r, error),
                          .outcome = error ? HD_LOT_ERROR : HD_LOT_PASS,
                          .line = line};
    hd_status status = error ? HD_OK : read_analysis(r, result, part);
    return r->no_memory ? hd_no_memory(r->job) : status;
}

static hd_status read_line(void *context, const char *text, size_t size, size_t line)
{
    reader *r = context;
    json_error_t problem;
    json_t *result = NULL;
    hd_status status = hd_json_parse(r->job, text, size, 0, &result, &problem);
    if (status == HD_OK)
        status = result ? read_part(r, result, line)
                        : hd_fail(r->job, HD_EFORMAT, "not JSON: %s", problem.text);
    json_decref(result);
    hd_short_text place;
    hd_format(place.text, sizeof place.text, "line %zu", line);
    return hd_blame(r->job, status, place.text);
}

static int by_file(const void *first, const void *second)
{
    const hd_lot_part *a = first, *b = second;
    int order = strverscmp(a->file, b->file);
    return order ? order : (a->line > b->line) - (a->line < b->line);
}

static int by_weight(const void *first, const void *second)
{
    const hd_lot_code *a = first, *b = second;
    if (a->undecided != b->undecided)
        return a->undecided > b->undecided ? -1 : 1;
    if (a->parts != b->parts)
        return a->parts > b->parts ? -1 : 1;
    return strcmp(a->name, b->name);
}

/* Unlike settings bear on every column, and the columns are known only after the last part. */
static void name_columns(hd_lot *lot)
{
    for (size_t d = 0; d < lot->doubts.count; d++)
        for (size_t c = 0; c < lot->column_count; c++)
            hd_doubt_bears_on(&lot->doubts, &lot->doubts.items[d], lot->columns[c].key);
}

hd_status hd_lot_load(hd_job *job, const char *path, hd_lot **out)
{
    reader r = {.job = job, .lot = hd_alloc_zero(1, sizeof *r.lot)};
    hd_status status = r.lot ? hd_visit_lines(job, path, read_line, &r) : hd_no_memory(job);
    json_decref(r.first);
    if (status == HD_OK && r.lot->part_count > 1)
        qsort(r.lot->parts, r.lot->part_count, sizeof *r.lot->parts, by_file);
    if (status == HD_OK && r.lot->code_count > 1)
        qsort(r.lot->codes, r.lot->code_count, sizeof *r.lot->codes, by_weight);
    if (status == HD_OK)
        name_columns(r.lot);
    if (status == HD_OK)
        status = hd_lot_judge(job, r.lot);
    if (status == HD_OK)
        status = hd_lot_summarise(job, r.lot);
    if (status == HD_OK)
        *out = r.lot;
    else
        hd_lot_free(r.lot);
    return hd_blame(job, status, path);
}

static void free_facts(hd_lot_facts *facts)
{
    for (size_t i = 0; i < facts->count; i++) {
        free(facts->items[i].name);
        free(facts->items[i].value);
    }
    free(facts->items);
}

void hd_lot_free(hd_lot *lot)
{
    if (!lot)
        return;
    for (size_t i = 0; i < lot->part_count; i++) {
        hd_lot_part *part = &lot->parts[i];
        void *owned[] = {part->file,   part->sha256,     part->date,   part->error,  part->warnings,
                         part->doubts, part->blocked_by, part->values, part->outside};
        for (size_t k = 0; k < HD_COUNT(owned); k++)
            free(owned[k]);
    }
    for (size_t c = 0; c < lot->column_count; c++)
        free(lot->columns[c].key);
    for (size_t k = 0; k < lot->code_count; k++)
        free(lot->codes[k].name);
    free(lot->codes);
    free(lot->parts);
    free(lot->columns);
    free(lot->limits);
    free(lot->deciding);
    free(lot->software);
    free(lot->standards);
    free_facts(&lot->settings);
    free_facts(&lot->meta);
    hd_doubts_clear(&lot->doubts);
    free(lot);
}
