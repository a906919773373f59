/* Reads a file of softgauges. docs/verification.md has the format. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "io/containers/document.h"
#include "quality/verification/verification.h"
#include "texture/parameters.h"

typedef struct {
    hd_job *job;
    hd_verification *verification;
    const xmlNode *root;
    const char *file, *sha256;
    double *points; /* of the file's surfaces so far */
} reading;

/* A few lines could otherwise ask for gigabytes. */
enum { MAX_POINTS = 1 << 24 };

static const char *keep_copy(const reading *r, const char *text, size_t length)
{
    return hd_verification_keep(r->verification, hd_clean_text(text, length));
}

static const char *keep_text(const reading *r, const xmlNode *element)
{
    return hd_verification_keep(r->verification, hd_element_text(element));
}

static hd_status read_number(hd_job *job, const xmlNode *element, const char *name, double *number)
{
    const char *text = hd_element_attribute(element, name);
    *number = 0;
    if (text && !hd_parse_number(text, number, NULL))
        return hd_element_fail(job, element, "%s=\"%.200s\" is not a number", name, text);
    return HD_OK;
}

/* The first e of `parent` with that tag and that attribute `name`. */
static const xmlNode *find_named(const xmlNode *parent, const char *tag, const char *name)
{
    for (const xmlNode *e = hd_first_child(parent, tag); e; e = hd_next_alike(e)) {
        const char *own = hd_element_attribute(e, "name");
        if (own && strcmp(own, name) == 0)
            return e;
    }
    return NULL;
}

static hd_status read_tolerance(hd_job *job, const xmlNode *element, double *absolute,
                                double *relative)
{
    hd_status status =
        hd_element_check(job, element, (hd_element_rule){"name", "absolute relative", NULL});
    if (status == HD_OK)
        status = read_number(job, element, "absolute", absolute);
    if (status == HD_OK)
        status = read_number(job, element, "relative", relative);
    if (status != HD_OK)
        return status;
    const char *name = hd_element_attribute(element, "name");
    if (find_named(element->parent, "tolerance", name) != element)
        return hd_element_fail(job, element, "there is a tolerance '%.200s' already", name);
    if (!hd_element_attribute(element, "absolute") == !hd_element_attribute(element, "relative") ||
        *absolute < 0 || *relative < 0 || *relative >= 1)
        return hd_element_fail(
            job, element,
            "a tolerance is either absolute, from 0 on, or relative, from 0 to under 1");
    return HD_OK;
}

static hd_status apply_tolerance(const reading *r, const xmlNode *expect, hd_check *check)
{
    const char *name = hd_element_attribute(expect, "tolerance");
    const xmlNode *element = find_named(r->root, "tolerance", name);
    if (!element)
        return hd_element_fail(r->job, expect, "the file has no tolerance '%.200s'", name);
    double absolute = 0, relative = 0;
    hd_status status = read_tolerance(r->job, element, &absolute, &relative);
    if (status != HD_OK)
        return status;
    check->tolerance = absolute + relative * fabs(check->expected);
    hd_notes *reasons = &r->verification->reasons;
    char *reason = hd_element_text(element);
    if (reason)
        hd_notes_add(reasons, "%s", reason);
    while (reason && check->reason < reasons->count &&
           strcmp(reasons->items[check->reason], reason) != 0)
        check->reason++;
    status = reason && check->reason < reasons->count ? HD_OK : hd_no_memory(r->job);
    free(reason);
    return status;
}

/* Makes sure that the library knows what `check` asks for, and learns its key. */
static hd_status resolve_key(const reading *r, hd_check *check)
{
    if (check->is_feature_string) {
        hd_settings *scratch = NULL;
        hd_status status = hd_settings_copy(r->job, NULL, &scratch);
        if (status == HD_OK)
            status = hd_settings_put(r->job, scratch, "fc", check->parameter);
        hd_settings_free(scratch);
        return status;
    }
    hd_term term;
    hd_status status = hd_term_parse(r->job, check->parameter, &term);
    if (status != HD_OK)
        return status;
    check->unit = term.parameter->unit;
    check->parameter = keep_copy(r, term.key, strlen(term.key));
    return check->parameter ? HD_OK : hd_no_memory(r->job);
}

/* One check for each name in `list`; a feature string is one name. */
static hd_status add_checks(const reading *r, const char *list, hd_check check, hd_trial *trial)
{
    do {
        size_t length = strcspn(list, check.is_feature_string ? "" : " ");
        check.parameter = keep_copy(r, list, length);
        if (!check.parameter ||
            !hd_reserve(&trial->checks, &trial->capacity, trial->count + 1, sizeof check))
            return hd_no_memory(r->job);
        hd_status status = resolve_key(r, &check);
        if (status != HD_OK)
            return status;
        trial->checks[trial->count++] = check;
        list += length + strspn(list + length, " ");
    } while (*list);
    return HD_OK;
}

static hd_status read_expectation(const reading *r, const xmlNode *element, hd_trial *trial)
{
    const char *string = hd_element_attribute(element, "fc");
    hd_check check = {.is_feature_string = string != NULL};
    hd_element_rule rule = {string ? "fc value tolerance" : "parameter value tolerance", "", NULL};
    hd_status status = hd_element_check(r->job, element, rule);
    if (status == HD_OK)
        status = read_number(r->job, element, "value", &check.expected);
    if (status == HD_OK)
        status = apply_tolerance(r, element, &check);
    if (status != HD_OK)
        return status;
    if (!(check.formula = keep_text(r, element)))
        return hd_no_memory(r->job);
    const char *list = string ? string : hd_element_attribute(element, "parameter");
    return hd_at_line(r->job, add_checks(r, list, check, trial), element);
}

/* A setting that had no effect here would mislead whoever reads the file. */
static bool belongs(const char *name, bool to_surface)
{
    const hd_setting_group *group;
    const hd_setting *row;
    if (strcmp(name, "spacing") == 0)
        return to_surface;
    if (strcmp(name, "missing-value") == 0)
        return !to_surface;
    for (size_t i = 0; (row = hd_setting_at(i, &group)); i++)
        if (strcmp(row->name, name) == 0)
            return to_surface ? group == &hd_synth_settings
                              : group->recorded && group != &hd_input_settings &&
                                    strcmp(name, "parameters") != 0 && strcmp(name, "fc") != 0;
    return false;
}

/* Each attribute is a setting. The caller frees *out, after a failure too. */
static hd_status read_settings(hd_job *job, const xmlNode *element, bool of_surface,
                               hd_settings **out)
{
    hd_status status = hd_settings_copy(job, NULL, out);
    for (const xmlAttr *a = element->properties; a && status == HD_OK; a = a->next) {
        const char *name = (const char *)a->name;
        if (belongs(name, of_surface))
            status = hd_settings_put(job, *out, name, hd_attribute_value(a));
        else if (!of_surface || strcmp(name, "kind") != 0)
            status = hd_fail(job, HD_EFORMAT, "<%s> has no setting '%s'",
                             (const char *)element->name, name);
    }
    return hd_at_line(job, status, element);
}

static hd_status read_trial(const reading *r, const xmlNode *element, hd_softgauge *gauge)
{
    if (!hd_reserve(&gauge->trials, &gauge->capacity, gauge->count + 1, sizeof(hd_trial)))
        return hd_no_memory(r->job);
    hd_trial *trial = &gauge->trials[gauge->count++];
    *trial = (hd_trial){0};
    hd_status status = hd_element_check(r->job, element, (hd_element_rule){"", NULL, "expect"});
    if (status == HD_OK)
        status = read_settings(r->job, element, false, &trial->settings);
    for (const xmlNode *e = hd_first_child(element, "expect"); e && status == HD_OK;
         e = hd_next_alike(e))
        status = read_expectation(r, e, trial);
    if (status == HD_OK && trial->count == 0)
        return hd_element_fail(r->job, element, "<analysis> lacks an <expect>");
    return status;
}

static hd_status add_surface(const reading *r, const char *kind, const hd_settings *settings,
                             hd_softgauge *gauge)
{
    hd_job *job = r->job;
    if (gauge->map && (hd_settings_has(settings, "size") || hd_settings_has(settings, "spacing")))
        return hd_fail(job, HD_EFORMAT, "only the first <surface> sets the size and the spacing");
    hd_synth_options options;
    hd_status status = hd_synth_options_of(job, settings, &options);
    if (status != HD_OK)
        return status;
    *r->points +=
        gauge->map ? (double)hd_map_points(gauge->map) : (double)options.nx * (double)options.ny;
    if (*r->points > MAX_POINTS)
        return hd_fail(job, HD_EUNSUPPORTED, "the surfaces of one file may have %d points in all",
                       MAX_POINTS);
    status = gauge->map ? hd_synth_add(job, kind, &options, gauge->map)
                        : hd_synth_map(job, kind, &options, &gauge->map);
    hd_text call = {0};
    hd_text_format(&call, "%s%s", gauge->surfaces.count ? "plus " : "", kind);
    hd_settings_as_options(settings, &call);
    if (!call.failed)
        hd_notes_add(&gauge->surfaces, "%s", call.data);
    free(call.data);
    return status == HD_OK && (call.failed || gauge->surfaces.failed) ? hd_no_memory(job) : status;
}

static hd_status read_surface(const reading *r, const xmlNode *element, hd_softgauge *gauge)
{
    hd_job *job = r->job;
    hd_settings *settings = NULL;
    hd_status status = hd_element_check(job, element, (hd_element_rule){"kind", NULL, ""});
    if (status == HD_OK)
        status = read_settings(job, element, true, &settings);
    if (status == HD_OK)
        status = hd_at_line(
            job, add_surface(r, hd_element_attribute(element, "kind"), settings, gauge), element);
    hd_settings_free(settings);
    return status;
}

static hd_status read_symbols(hd_job *job, const xmlNode *parent, hd_notes *symbols)
{
    for (const xmlNode *element = hd_first_child(parent, "let"); element;
         element = hd_next_alike(element)) {
        hd_status status = hd_element_check(job, element, (hd_element_rule){"name", "", NULL});
        if (status != HD_OK)
            return status;
        char *formula = hd_element_text(element);
        if (!formula)
            return hd_no_memory(job);
        hd_notes_add(symbols, "%s = %s", hd_element_attribute(element, "name"), formula);
        free(formula);
    }
    return symbols->failed ? hd_no_memory(job) : HD_OK;
}

/* The name becomes that of a file. */
static hd_status check_name(const reading *r, const xmlNode *element, const char *name)
{
    size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-");
    if (length == 0 || length > 64 || name[length])
        return hd_element_fail(r->job, element,
                               "a softgauge's name is 1 to 64 small letters, digits and dashes");
    for (size_t i = 0; i < r->verification->count; i++)
        if (strcmp(r->verification->gauges[i].name, name) == 0)
            return hd_element_fail(r->job, element, "%s has a softgauge '%s' already",
                                   r->verification->gauges[i].file, name);
    return HD_OK;
}

static hd_status read_parts(const reading *r, const xmlNode *element, hd_softgauge *gauge)
{
    const xmlNode *description = hd_first_child(element, "description");
    if (!description || hd_next_alike(description) || !hd_first_child(element, "surface") ||
        !hd_first_child(element, "analysis"))
        return hd_element_fail(
            r->job, element, "<softgauge> needs one <description>, a <surface> and an <analysis>");
    hd_status status = hd_element_check(r->job, description, (hd_element_rule){"", "", NULL});
    if (status == HD_OK && !(gauge->description = keep_text(r, description)))
        status = hd_no_memory(r->job);
    if (status == HD_OK)
        status = read_symbols(r->job, r->root, &gauge->symbols);
    if (status == HD_OK)
        status = read_symbols(r->job, element, &gauge->symbols);
    for (const xmlNode *e = hd_first_child(element, "surface"); e && status == HD_OK;
         e = hd_next_alike(e))
        status = read_surface(r, e, gauge);
    for (const xmlNode *e = hd_first_child(element, "analysis"); e && status == HD_OK;
         e = hd_next_alike(e))
        status = read_trial(r, e, gauge);
    return status;
}

static hd_status read_gauge(const reading *r, const xmlNode *element)
{
    hd_verification *v = r->verification;
    const char *name = hd_element_attribute(element, "name");
    hd_status status = hd_element_check(
        r->job, element, (hd_element_rule){"name", "", "description let surface analysis"});
    if (status == HD_OK)
        status = check_name(r, element, name);
    if (status != HD_OK)
        return status;
    hd_softgauge gauge = {
        .name = keep_copy(r, name, strlen(name)), .file = r->file, .sha256 = r->sha256};
    if (!gauge.name || !hd_reserve(&v->gauges, &v->capacity, v->count + 1, sizeof gauge))
        return hd_no_memory(r->job);
    v->gauges[v->count] = gauge;
    return read_parts(r, element, &v->gauges[v->count++]);
}

static hd_status read_root(const reading *r)
{
    hd_status status = hd_element_check(
        r->job, r->root, (hd_element_rule){"version", "", "tolerance let softgauge"});
    double absolute, relative;
    for (const xmlNode *e = hd_first_child(r->root, "tolerance"); e && status == HD_OK;
         e = hd_next_alike(e))
        status = read_tolerance(r->job, e, &absolute, &relative);
    for (const xmlNode *e = hd_first_child(r->root, "softgauge"); e && status == HD_OK;
         e = hd_next_alike(e))
        status = read_gauge(r, e);
    if (status == HD_OK && !hd_first_child(r->root, "softgauge"))
        return hd_element_fail(r->job, r->root, "<softgauges> lacks a <softgauge>");
    return status;
}

hd_status hd_softgauges_read(hd_job *job, const char *path, hd_verification *verification)
{
    hd_document document;
    hd_status status = hd_document_read(job, path, "softgauges", "1", &document);
    if (status == HD_OK) {
        reading r = {job, verification, document.root, NULL, NULL, &(double){0}};
        r.file = keep_copy(&r, path, strlen(path));
        r.sha256 = keep_copy(&r, document.sha256, strlen(document.sha256));
        status = r.file && r.sha256 ? read_root(&r) : hd_no_memory(job);
    }
    hd_document_clear(&document);
    return hd_blame(job, status, path);
}
