#include "io/containers/xml.h"

#include <string.h>

#include "base/memory.h"
#include "io/containers/xml_guard.h"

enum { MAX_FIELD_BYTES = 1 << 22, MAX_FAULTS = 1000, MAX_NAMESPACES = 32 };

typedef struct {
    hd_xml_input in;
    const char *list_path;
    hd_xml *out;
    const hd_xml_visitor *visitor; /* if set, `out` stays empty */
    char path[512];
    size_t depth, path_length[HD_MAX_NESTING + 1];
    hd_string text;
    size_t text_length, faults;
    bool in_leaf;
    bool long_items; /* those of the list are never cut */
} walk;

static void refuse(walk *w, const char *cause)
{
    if (w->in.status == HD_OK)
        w->in.status = hd_fail(w->in.job, HD_EUNSUPPORTED, "%s", cause);
    xmlStopParser(w->in.parser);
}

static void on_document_type(void *context, const xmlChar *name, const xmlChar *public_id,
                             const xmlChar *system_id)
{
    (void)name, (void)public_id, (void)system_id;
    refuse(context, "a DOCTYPE is not allowed, since it can declare entities");
}

static void on_start(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int namespace_count, const xmlChar **namespaces, int attribute_count,
                     int defaulted_count, const xmlChar **attributes)
{
    (void)prefix, (void)uri, (void)namespaces, (void)defaulted_count;
    walk *w = context;
    size_t at = w->path_length[w->depth], length = strlen((const char *)name);
    if (w->depth == HD_MAX_NESTING || at + length + 2 > sizeof w->path) {
        refuse(w, "the elements nest deeper than the limit");
        return;
    }
    if (namespace_count > MAX_NAMESPACES)
        refuse(w, "an element has more namespaces than the limit");
    if (w->depth > 1)
        w->path[at++] = '/';
    if (w->depth > 0) {
        memcpy(w->path + at, name, length + 1);
        at += length;
    }
    w->path_length[++w->depth] = at;
    w->text_length = 0;
    w->in_leaf = !w->visitor;
    if (w->visitor && w->visitor->start && w->in.status == HD_OK)
        w->in.status = w->visitor->start(w->visitor->context, w->path,
                                         (hd_xml_attributes){attributes, (size_t)attribute_count});
}

static void on_text(void *context, const xmlChar *text, int length)
{
    walk *w = context;
    if (w->visitor && w->visitor->text && w->in.status == HD_OK)
        w->visitor->text(w->visitor->context, w->path, hd_bytes_of(text, (size_t)length));
    if (w->long_items && w->in_leaf && strcmp(w->path, w->list_path) == 0) {
        hd_text_append(&w->out->list, text, (size_t)length);
        return;
    }
    for (int i = 0; w->in_leaf && i < length && w->text_length < sizeof w->text; i++)
        if (text[i] > ' ' || w->text_length > 0)
            w->text.text[w->text_length++] = (char)(text[i] > ' ' ? text[i] : ' ');
}

static void on_end(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    (void)name, (void)prefix, (void)uri;
    walk *w = context;
    if (w->visitor && w->visitor->end && w->in.status == HD_OK)
        w->in.status = w->visitor->end(w->visitor->context, w->path);
    hd_text *to = NULL;
    if (w->in_leaf && w->list_path && strcmp(w->path, w->list_path) == 0) {
        to = &w->out->list;
        w->out->list_count++;
    } else if (w->in_leaf && w->text_length > 0) {
        to = &w->out->fields;
        hd_text_format(to, "%s=", w->path);
    }
    if (to) {
        hd_text_append(to, w->text.text, w->text_length);
        hd_text_append(to, "\n", 1);
    }
    w->in_leaf = false;
    if (w->depth > 0)
        w->depth--;
    w->path[w->path_length[w->depth]] = '\0';
    if (w->out->fields.size > MAX_FIELD_BYTES)
        refuse(w, "the description is longer than the limit");
}

static void on_error(void *context, xmlError *error)
{
    walk *w = context;
    /* Instruments write a bare "&" in names and comments, which harms no height. */
    bool stray_ampersand = error->code == XML_ERR_ENTITYREF_SEMICOL_MISSING ||
                           error->code == XML_ERR_UNDECLARED_ENTITY ||
                           (error->code == XML_ERR_NAME_REQUIRED && w->in_leaf && error->message &&
                            strstr(error->message, "EntityRef"));
    if (w->in.status != HD_OK)
        return;
    if (error->code == XML_ERR_NO_MEMORY || (!stray_ampersand && hd_failed_for_memory()))
        w->in.status = hd_no_memory(w->in.job);
    else if (++w->faults > MAX_FAULTS)
        w->in.status = hd_fail(w->in.job, HD_EFORMAT, "the XML has over %d faults", MAX_FAULTS);
    else if (stray_ampersand)
        hd_warn(w->in.job, HD_DOUBT_DAMAGED_FILE, "A stray \"&\" in %s was skipped.", w->path);
    else if (error->level == XML_ERR_FATAL && error->message)
        w->in.status = hd_fail(w->in.job, HD_EFORMAT, "not well-formed XML: %.*s",
                               (int)strcspn(error->message, "\n"), error->message);
}

static hd_status parse(walk *w)
{
    /* The cast bridges the const that libxml2 2.12 added. */
    xmlSAXHandler handler = {.initialized = XML_SAX2_MAGIC,
                             .internalSubset = on_document_type,
                             .startElementNs = on_start,
                             .endElementNs = on_end,
                             .characters = on_text,
                             .ignorableWhitespace = on_text,
                             .cdataBlock = on_text,
                             .serror = (xmlStructuredErrorFunc)on_error};
    hd_xml_handlers host = hd_xml_listen(on_error, w);
    xmlParserCtxt *parser = w->in.parser = xmlNewParserCtxt();
    if (parser) {
        *parser->sax = handler;
        parser->userData = w;
        xmlCtxtReadIO(parser, hd_xml_feed, NULL, &w->in, NULL, NULL,
                      XML_PARSE_NONET | XML_PARSE_RECOVER | XML_PARSE_IGNORE_ENC);
        xmlFreeParserCtxt(parser);
    }
    hd_xml_restore(host);
    if (!parser || w->out->fields.failed || w->out->list.failed)
        return hd_no_memory(w->in.job);
    if (w->in.status == HD_OK && w->depth > 0)
        return hd_fail(w->in.job, HD_ETRUNCATED, "truncated within %s", w->path);
    return w->in.status;
}

/* Declared encodings are often wrong, so all but UTF-16 is made valid UTF-8 first. */
static hd_status clean_and_parse(walk *w, hd_bytes text)
{
    char *clean = NULL;
    if (!memchr(text.data, 0, text.size < 4 ? text.size : 4)) {
        clean = hd_clean_text((const char *)text.data, text.size);
        if (!clean)
            return hd_no_memory(w->in.job);
        text = hd_bytes_of(clean, strlen(clean));
    }
    w->in.next = text.data;
    w->in.left = text.size;
    hd_status status = parse(w);
    free(clean);
    return status;
}

hd_status hd_xml_parse(hd_job *job, hd_bytes text, const char *list_path, hd_xml *out)
{
    *out = (hd_xml){0};
    walk w = {.in.job = job, .list_path = list_path, .out = out, .long_items = list_path != NULL};
    return clean_and_parse(&w, text);
}

hd_status hd_xml_walk(hd_job *job, hd_bytes text, const hd_xml_visitor *visitor)
{
    hd_xml unused = {0};
    return clean_and_parse(&(walk){.in.job = job, .out = &unused, .visitor = visitor}, text);
}

hd_status hd_xml_load(hd_archive *archive, const char *name, const char *md5, const char *list_path,
                      hd_xml *out)
{
    *out = (hd_xml){0};
    hd_job *job = archive->reading->job;
    hd_bytes text;
    hd_status status = hd_archive_load(archive, name, md5, &text);
    if (status != HD_OK)
        return status;
    status = clean_and_parse(&(walk){.in.job = job, .list_path = list_path, .out = out}, text);
    hd_archive_free(text);
    return hd_blame(job, status, name);
}

hd_string hd_xml_attribute(hd_xml_attributes attributes, const char *name)
{
    enum { NAME, PREFIX, NAMESPACE, VALUE, VALUE_END, FIELDS }; /* as libxml2 lists them */
    for (size_t i = 0; i < attributes.count; i++) {
        const unsigned char *const *field = attributes.fields + i * FIELDS;
        if (strcmp((const char *)field[NAME], name) != 0)
            continue;
        hd_string value =
            hd_string_of(hd_bytes_of(field[VALUE], (size_t)(field[VALUE_END] - field[VALUE])));
        static const char ampersand[] = "&#38;"; /* the one reference that libxml2 leaves */
        for (char *at = value.text; (at = strstr(at, ampersand)); at++)
            memmove(at + 1, at + strlen(ampersand), strlen(at + strlen(ampersand)) + 1);
        return value;
    }
    return (hd_string){""};
}

void hd_xml_free(hd_xml *xml)
{
    free(xml->fields.data);
    free(xml->list.data);
}

hd_string hd_xml_text(const hd_xml *xml, const char *path, ...)
{
    char key[256];
    va_list arguments;
    va_start(arguments, path);
    hd_vformat(key, sizeof key, path, arguments);
    va_end(arguments);
    return hd_header_text(hd_bytes_of(xml->fields.data, xml->fields.size), key);
}

void hd_xml_append(hd_text *to, const char *indent, const char *name, const char *text)
{
    hd_text_format(to, "%s<%s>", indent, name);
    for (; *text; text++) {
        const char *entity = *text == '&'   ? "&amp;"
                             : *text == '<' ? "&lt;"
                             : *text == '>' ? "&gt;"
                                            : NULL;
        hd_text_append(to, entity ? entity : text, entity ? strlen(entity) : 1);
    }
    hd_text_format(to, "</%s>\n", name);
}
