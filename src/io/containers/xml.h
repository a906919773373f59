/* XML, mostly inside archives, through libxml2. A document type is refused, so there are no
   entities, and nothing is fetched. */
#ifndef HD_IO_CONTAINERS_XML_H
#define HD_IO_CONTAINERS_XML_H

#include "io/containers/archive.h"

/* A document without its tree, which would cost hundreds of bytes for each point of a text map. */
typedef struct {
    hd_text fields; /* "path/below/root=text" for each element with text and no children */
    hd_text list;   /* the text of each element at `list_path`, empty or not */
    size_t list_count;
} hd_xml;

/* Both texts have one element to a line. `list_path` may be NULL; `md5` is as for
   hd_archive_load(). Free `out` after a failure too. */
hd_status hd_xml_load(hd_archive *archive, const char *name, const char *md5, const char *list_path,
                      hd_xml *out);

/* The same for a document in memory. An element at `list_path` may be of any length. */
hd_status hd_xml_parse(hd_job *job, hd_bytes text, const char *list_path, hd_xml *out);

void hd_xml_free(hd_xml *xml);

typedef struct {
    const unsigned char *const *fields;
    size_t count;
} hd_xml_attributes;

/* The value of the attribute of that name, with any prefix; empty if there is none. */
hd_string hd_xml_attribute(hd_xml_attributes attributes, const char *name);

/* For documents that need attributes, or are too large to keep. Each path is "path/below/root",
   without prefixes. A text may come in pieces. Any function may be NULL; a failure ends the walk.
 */
typedef struct {
    hd_status (*start)(void *context, const char *path, hd_xml_attributes attributes);
    void (*text)(void *context, const char *path, hd_bytes piece);
    hd_status (*end)(void *context, const char *path);
    void *context;
} hd_xml_visitor;

hd_status hd_xml_walk(hd_job *job, hd_bytes text, const hd_xml_visitor *visitor);

/* The text of the first element at a path; empty if there is none. */
hd_string hd_xml_text(const hd_xml *xml, const char *path, ...) HD_PRINTF(2, 3);

/* Appends <name>text</name> and a line end, with the text escaped. */
void hd_xml_append(hd_text *to, const char *indent, const char *name, const char *text);

#endif
