/* Adding calibrations to an instrument file. */
#include <math.h>
#include <stdlib.h>

#include "base/file.h"
#include "calibration/record.h"

/* Lack of memory is remembered, and a NULL element is harmless. */
typedef struct {
    xmlDoc *xml;
    bool failed;
} builder;

static xmlNode *attach(builder *b, xmlNode *parent, xmlNode *child)
{
    xmlNode *added = parent && child ? xmlAddChild(parent, child) : NULL;
    if (!added)
        xmlFreeNode(child);
    b->failed |= !added;
    return added;
}

static void add_text(builder *b, xmlNode *parent, const char *text)
{
    attach(b, parent, xmlNewDocText(b->xml, (const xmlChar *)text));
}

static xmlNode *add_element(builder *b, xmlNode *parent, const char *indent, const char *name)
{
    add_text(b, parent, indent);
    return attach(b, parent, xmlNewDocNode(b->xml, NULL, (const xmlChar *)name, NULL));
}

static void set(builder *b, xmlNode *element, const char *name, const char *value)
{
    if (value && !(element && xmlSetProp(element, (const xmlChar *)name, (const xmlChar *)value)))
        b->failed = true;
}

static hd_short_text quantity(double value, hd_unit unit, int digits)
{
    hd_short_text shown;
    bool is_small = fabs(value) < 1e-7;
    if (unit == HD_UNIT_LENGTH)
        hd_format(shown.text, sizeof shown.text, "%.*g%s", digits, value * (is_small ? 1e9 : 1e6),
                  is_small ? "nm" : "um");
    else
        hd_format(shown.text, sizeof shown.text, "%.*g%s", digits, value,
                  unit == HD_UNIT_DEGREE ? "deg" : "");
    return shown;
}

static void add_spectrum(builder *b, xmlNode *element, const hd_noise_spectrum *spectrum)
{
    hd_text rows = {0};
    for (size_t j = 0; j < HD_BANDS; j++)
        for (size_t i = 0; i < HD_BANDS; i++)
            hd_text_format(&rows, "%s%.3g", i ? " " : "\n      ", spectrum->shares[j][i]);
    hd_text_format(&rows, "\n    ");
    b->failed |= rows.failed;
    if (!rows.failed)
        add_text(b, element, rows.data);
    free(rows.data);
}

static void add_calibration(builder *b, xmlNode *root, const hd_calibration *c)
{
    static const char indent[] = "\n    ";
    xmlNode *element = add_element(b, root, "\n  ", c->name);
    set(b, element, "date", c->date);
    set(b, element, "expires", c->expires);
    set(b, element, "artefact", c->artefact);
    if (c->dx > 0) {
        set(b, element, "dx", quantity(c->dx, HD_UNIT_LENGTH, 8).text);
        set(b, element, "dy", quantity(c->dy, HD_UNIT_LENGTH, 8).text);
    }
    set(b, element, "software", c->software);
    add_text(b, add_element(b, element, indent, "method"), c->method);
    for (const hd_finding *f = c->findings; f < c->findings + HD_MAX_FINDINGS; f++) {
        if (isnan(f->value))
            continue;
        xmlNode *figure = add_element(b, element, indent, "figure");
        set(b, figure, "name", f->name);
        set(b, figure, "value", quantity(f->value, f->unit, 8).text);
        set(b, figure, "uncertainty", quantity(f->standard, f->unit, 4).text);
    }
    if (c->spectrum)
        add_spectrum(b, add_element(b, element, indent, "spectrum"), c->spectrum);
    for (size_t i = 0; i < c->input_count; i++) {
        xmlNode *input = add_element(b, element, indent, "input");
        set(b, input, "file", c->inputs[i].file);
        set(b, input, "sha256", c->inputs[i].sha256[0] ? c->inputs[i].sha256 : NULL);
    }
    for (size_t i = 0; i < c->warnings.count; i++)
        add_text(b, add_element(b, element, indent, "warning"), c->warnings.items[i]);
    add_text(b, element, "\n  ");
    add_text(b, root, "\n");
}

static void start_document(builder *b, hd_document *document)
{
    b->xml = document->xml = xmlNewDoc((const xmlChar *)"1.0");
    document->root =
        b->xml ? xmlNewDocNode(b->xml, NULL, (const xmlChar *)"instrument", NULL) : NULL;
    if (document->root)
        xmlDocSetRootElement(b->xml, document->root);
    set(b, document->root, "version", HD_INSTRUMENT_VERSION);
}

hd_status hd_instrument_save(hd_job *job, const hd_instrument *instrument, size_t first,
                             hd_document *document, const char *path)
{
    builder b = {document->xml, false};
    if (!document->xml)
        start_document(&b, document);
    set(&b, document->root, "name", instrument->name);
    for (size_t i = first; i < instrument->count; i++)
        add_calibration(&b, document->root, &instrument->calibrations[i]);
    xmlChar *bytes = NULL;
    int size = 0;
    if (!b.failed)
        xmlDocDumpMemoryEnc(document->xml, &bytes, &size, "UTF-8");
    hd_status status = bytes ? hd_file_write(job, path, HD_KIND_INSTRUMENT, bytes, (size_t)size)
                             : hd_no_memory(job);
    xmlFree(bytes);
    return status;
}
