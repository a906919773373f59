/* Reading an instrument file. docs/calibration.md gives the format. */
#include <math.h>
#include <string.h>

#include "base/guess.h"
#include "base/memory.h"
#include "calibration/record.h"

static hd_status copy_attribute(hd_job *job, const xmlNode *element, const char *name, char **out)
{
    const char *text = hd_element_attribute(element, name);
    return !text || (*out = hd_clean_text(text, strlen(text))) ? HD_OK : hd_no_memory(job);
}

static hd_status read_quantity(hd_job *job, const xmlNode *element, const char *name, hd_unit unit,
                               double *value)
{
    const char *text = hd_element_attribute(element, name), *rest = "";
    bool degrees = unit == HD_UNIT_DEGREE;
    if (unit == HD_UNIT_LENGTH
            ? hd_parse_length(text, value)
            : hd_parse_number(text, value, &rest) && strcmp(rest, degrees ? "deg" : "") == 0)
        return HD_OK;
    return hd_element_fail(job, element, "%s=\"%.60s\" must be %s", name, text,
                           unit == HD_UNIT_LENGTH ? "a length such as 2.5nm"
                           : degrees              ? "an angle such as 0.02deg"
                                                  : "a number such as 1.002");
}

static hd_status read_figure(hd_job *job, const xmlNode *element, hd_calibration *calibration)
{
    hd_status status =
        hd_element_check(job, element, (hd_element_rule){"name value uncertainty", "", ""});
    if (status != HD_OK)
        return status;
    const char *name = hd_element_attribute(element, "name");
    hd_finding *all = calibration->findings, *found = all;
    for (size_t i = 1; i < HD_MAX_FINDINGS && all[i].name; i++)
        if (hd_word_distance(name, all[i].name) < hd_word_distance(name, found->name))
            found = &all[i];
    if (strcmp(name, found->name) != 0)
        return hd_element_fail(job, element, "<%s> has no figure '%.60s'; the nearest is %s",
                               calibration->name, name, found->name);
    if (!isnan(found->value))
        return hd_element_fail(job, element, "the figure '%s' is given twice", name);
    status = read_quantity(job, element, "value", found->unit, &found->value);
    if (status == HD_OK)
        status = read_quantity(job, element, "uncertainty", found->unit, &found->standard);
    if (status != HD_OK)
        return status;
    return hd_at_line(job, hd_finding_check(job, calibration, (size_t)(found - all)), element);
}

static hd_status read_input(hd_job *job, const xmlNode *element, hd_calibration *calibration)
{
    hd_status status = hd_element_check(job, element, (hd_element_rule){"file", "sha256", ""});
    if (status != HD_OK)
        return status;
    const char *hash = hd_element_attribute(element, "sha256");
    if (hash && (strspn(hash, "0123456789abcdef") != 64 || hash[64]))
        return hd_element_fail(job, element, "sha256 must be 64 hexadecimal digits in lower case");
    return hd_calibration_add_input(job, calibration, hd_element_attribute(element, "file"),
                                    hash ? hash : "");
}

static hd_status read_text(hd_job *job, const xmlNode *element, char **text)
{
    hd_status status = hd_element_check(job, element, (hd_element_rule){"", "", NULL});
    return status != HD_OK || (*text = hd_element_text(element)) ? status : hd_no_memory(job);
}

static hd_status read_method(hd_job *job, const xmlNode *element, hd_calibration *calibration)
{
    if (calibration->method)
        return hd_element_fail(job, element, "<method> is given twice");
    return read_text(job, element, &calibration->method);
}

static hd_status read_warning(hd_job *job, const xmlNode *element, hd_calibration *calibration)
{
    char *text = NULL;
    hd_status status = read_text(job, element, &text);
    if (status == HD_OK)
        hd_notes_add(&calibration->warnings, "%s", text);
    free(text);
    return status;
}

static hd_status read_spectrum(hd_job *job, const xmlNode *element, hd_calibration *calibration)
{
    if (calibration->kind != HD_CAL_NOISE)
        return hd_element_fail(job, element, "<%s> has no <spectrum>", calibration->name);
    if (calibration->spectrum)
        return hd_element_fail(job, element, "<spectrum> is given twice");
    char *text = NULL;
    hd_status status = read_text(job, element, &text);
    if (status == HD_OK)
        status = hd_at_line(job, hd_spectrum_parse(job, text, &calibration->spectrum), element);
    free(text);
    return status;
}

static hd_status read_children(hd_job *job, const xmlNode *element, hd_calibration *calibration)
{
    static const struct {
        const char *name;
        hd_status (*read)(hd_job *, const xmlNode *, hd_calibration *);
    } readers[] = {{"method", read_method},
                   {"figure", read_figure},
                   {"spectrum", read_spectrum},
                   {"input", read_input},
                   {"warning", read_warning}};
    hd_status status = HD_OK;
    for (size_t i = 0; i < HD_COUNT(readers); i++)
        for (const xmlNode *child = hd_first_child(element, readers[i].name);
             child && status == HD_OK; child = hd_next_alike(child))
            status = readers[i].read(job, child, calibration);
    if (status == HD_OK && !calibration->method)
        return hd_element_fail(job, element, "<%s> lacks a <method>", calibration->name);
    for (size_t i = 0; i < HD_MAX_FINDINGS && status == HD_OK; i++)
        status = hd_at_line(job, hd_finding_check(job, calibration, i), element);
    return status;
}

static hd_status read_dates(hd_job *job, const xmlNode *element, hd_calibration *calibration)
{
    const char *date = hd_element_attribute(element, "date");
    const char *expires = hd_element_attribute(element, "expires");
    if (!hd_is_day(date) || !hd_is_day(expires))
        return hd_element_fail(job, element, "'%.60s' is no day of the form YYYY-MM-DD",
                               hd_is_day(date) ? expires : date);
    if (strcmp(expires, date) < 0)
        return hd_element_fail(job, element, "<%s> expires before its date", calibration->name);
    hd_format(calibration->date, sizeof calibration->date, "%s", date);
    hd_format(calibration->expires, sizeof calibration->expires, "%s", expires);
    return HD_OK;
}

static hd_status read_spacing(hd_job *job, const xmlNode *element, hd_calibration *calibration)
{
    const char *dx = hd_element_attribute(element, "dx"), *dy = hd_element_attribute(element, "dy");
    if ((!dx && !dy) ||
        (dx && dy && hd_parse_length(dx, &calibration->dx) &&
         hd_parse_length(dy, &calibration->dy) && calibration->dx > 0 && calibration->dy > 0))
        return HD_OK;
    return hd_element_fail(job, element, "dx and dy must both be lengths such as 0.5um");
}

static hd_status read_calibration(hd_job *job, const xmlNode *element, hd_instrument *instrument)
{
    hd_calibration calibration = hd_calibration_start(0);
    for (hd_calibration_kind kind = 1;
         kind < HD_CAL_KINDS && strcmp(calibration.name, (const char *)element->name) != 0; kind++)
        calibration = hd_calibration_start(kind);
    hd_status status = hd_element_check(job, element,
                                        (hd_element_rule){"date expires", "artefact software dx dy",
                                                          "method figure spectrum input warning"});
    if (status == HD_OK)
        status = read_dates(job, element, &calibration);
    const hd_calibration *before = hd_in_force(instrument, calibration.kind);
    if (status == HD_OK && before && strcmp(calibration.date, before->date) < 0)
        status = hd_element_fail(job, element, "<%s> follows one of %s; the oldest must come first",
                                 calibration.name, before->date);
    if (status == HD_OK)
        status = read_spacing(job, element, &calibration);
    if (status == HD_OK)
        status = copy_attribute(job, element, "artefact", &calibration.artefact);
    if (status == HD_OK)
        status = copy_attribute(job, element, "software", &calibration.software);
    if (status == HD_OK)
        status = read_children(job, element, &calibration);
    if (status == HD_OK)
        status = hd_instrument_add(job, instrument, &calibration);
    hd_calibration_clear(&calibration);
    return status;
}

static hd_status read_instrument(hd_job *job, const hd_document *document, hd_instrument *out)
{
    const xmlNode *root = document->root;
    memcpy(out->sha256, document->sha256, sizeof out->sha256);
    hd_status status = hd_element_check(
        job, root,
        (hd_element_rule){"version", "name", "noise flatness step height-scale lateral-scale"});
    if (status == HD_OK)
        status = copy_attribute(job, root, "name", &out->name);
    for (const xmlNode *child = root->children; child && status == HD_OK; child = child->next)
        if (child->type == XML_ELEMENT_NODE)
            status = read_calibration(job, child, out);
    return status;
}

hd_status hd_instrument_load(hd_job *job, const char *path, hd_document *document,
                             hd_instrument **out)
{
    hd_document own = {0};
    document = document ? document : &own;
    hd_instrument *instrument = hd_alloc_zero(1, sizeof *instrument);
    hd_status status =
        instrument && (instrument->file = hd_clean_text(path, strlen(path)))
            ? hd_document_read(job, path, "instrument", HD_INSTRUMENT_VERSION, document)
            : hd_no_memory(job);
    if (status == HD_OK)
        status = read_instrument(job, document, instrument);
    hd_document_clear(&own);
    if (status == HD_OK)
        *out = instrument;
    else
        hd_instrument_free(instrument);
    return hd_blame(job, status, path);
}
