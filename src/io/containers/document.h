/* XML that people write, such as softgauges. Unlike an instrument's XML (io/xml.h) it is read
   strictly, as a tree, and each complaint has a line number. A document type is refused, so there
   are no entities, and nothing is fetched. Messages leave it to the caller to name the file. */
#ifndef HD_IO_CONTAINERS_DOCUMENT_H
#define HD_IO_CONTAINERS_DOCUMENT_H

#include <libxml/tree.h>

#include "base/job.h"

typedef struct {
    xmlDoc *xml;
    xmlNode *root;
    char sha256[65];
} hd_document;

/* The root must be <`root` version="`version`">. Clear `out` after a failure too. */
hd_status hd_document_read(hd_job *job, const char *path, const char *root, const char *version,
                           hd_document *out);

/* The same for a file's bytes, which are not kept. */
hd_status hd_document_parse(hd_job *job, const unsigned char *bytes, size_t size, const char *root,
                            const char *version, hd_document *out);
void hd_document_clear(hd_document *document);

/* Puts the element's line before the message of a failure, and passes any status on. */
static inline hd_status hd_at_line(hd_job *job, hd_status status, const xmlNode *element)
{
    char line[32];
    hd_format(line, sizeof line, "line %ld", xmlGetLineNo(element));
    return hd_blame(job, status, line);
}

#define hd_element_fail(job, element, ...)                                                         \
    hd_at_line(job, hd_fail(job, HD_EFORMAT, __VA_ARGS__), element)

/* Lists are words parted by spaces. */
typedef struct {
    const char *required, *optional; /* attributes; `optional` NULL allows any */
    const char *children;            /* NULL if the element holds text, which it then must */
} hd_element_rule;

hd_status hd_element_check(hd_job *job, const xmlNode *element, hd_element_rule rule);

/* The first child of that name, and an element's next sibling of its own name; or NULL. */
const xmlNode *hd_first_child(const xmlNode *parent, const char *name);
const xmlNode *hd_next_alike(const xmlNode *element);

/* These live as long as the document. A missing attribute is NULL. */
const char *hd_attribute_value(const xmlAttr *attribute);
const char *hd_element_attribute(const xmlNode *element, const char *name);

/* The element's text on one line, which the caller frees. NULL for lack of memory. */
char *hd_element_text(const xmlNode *element);

#endif
