#include "io/containers/document.h"

#include <libxml/SAX2.h>
#include <string.h>

#include "base/digest.h"
#include "base/file.h"
#include "base/guess.h"
#include "base/memory.h"
#include "io/containers/xml_guard.h"

enum { MAX_BYTES = 1 << 24 };
static const char SPACE[] = " \t\r\n";

static void on_error(void *context, xmlError *error)
{
    hd_xml_input *in = context;
    if (in->status != HD_OK || error->level == XML_ERR_WARNING)
        return;
    if (error->code == XML_ERR_NO_MEMORY || !error->message || hd_failed_for_memory())
        in->status = hd_no_memory(in->job);
    else
        in->status = hd_fail(in->job, HD_EFORMAT, "line %d: not well-formed XML: %.*s", error->line,
                             (int)strcspn(error->message, "\n"), error->message);
}

static void on_document_type(void *context, const xmlChar *name, const xmlChar *public_id,
                             const xmlChar *system_id)
{
    (void)name, (void)public_id, (void)system_id;
    xmlParserCtxt *parser = context;
    hd_xml_input *in = parser->_private;
    in->status = hd_fail(in->job, HD_EUNSUPPORTED,
                         "line %d: a DOCTYPE is not allowed, since it can declare entities",
                         xmlSAX2GetLineNumber(parser));
    xmlStopParser(parser);
}

/* Whether the declaration names an encoding other than those of Unicode. */
static bool declares_code_page(const char *text, size_t size)
{
    const char *end = size > 2 && memcmp(text, "<?", 2) == 0 ? memchr(text, '>', size) : NULL;
    size_t length = end ? (size_t)(end - text) : 0;
    return memmem(text, length, "encoding", strlen("encoding")) &&
           !memmem(text, length, "UTF", 3) && !memmem(text, length, "utf", 3);
}

/* An editor changes the encoding but not the declaration, so the bytes decide where they can.
   NULL leaves it to the declaration. Moves past a byte-order mark. */
static const char *take_encoding(hd_xml_input *in)
{
    static const struct {
        const char *mark, *name;
    } marks[] = {{"\xEF\xBB\xBF", "UTF-8"}, {"\xFF\xFE", "UTF-16LE"}, {"\xFE\xFF", "UTF-16BE"}};
    const char *text = (const char *)in->next;
    for (size_t i = 0; i < HD_COUNT(marks); i++) {
        size_t size = strlen(marks[i].mark);
        if (in->left >= size && memcmp(text, marks[i].mark, size) == 0) {
            in->next += size;
            in->left -= size;
            return marks[i].name;
        }
    }
    if (in->left >= 2 && (!text[0] || !text[1]))
        return text[0] ? "UTF-16LE" : "UTF-16BE";
    if (declares_code_page(text, in->left))
        return NULL;
    return hd_utf8_length(text, in->left) == in->left ? "UTF-8" : "WINDOWS-1252";
}

static hd_status parse(hd_job *job, const unsigned char *bytes, size_t size, hd_document *out)
{
    hd_xml_input in = {job, .next = bytes, .left = size};
    const char *encoding = take_encoding(&in);
    int options = XML_PARSE_NONET | XML_PARSE_NOCDATA | XML_PARSE_BIG_LINES;
    if (encoding)
        options |= XML_PARSE_IGNORE_ENC;
    /* libxml2 reads UTF-8 without a converter. */
    if (encoding && strcmp(encoding, "UTF-8") == 0)
        encoding = NULL;
    hd_xml_handlers host = hd_xml_listen(on_error, &in);
    xmlParserCtxt *parser = in.parser = xmlNewParserCtxt();
    if (parser) {
        parser->_private = &in;
        parser->sax->internalSubset = on_document_type;
        out->xml = xmlCtxtReadIO(parser, hd_xml_feed, NULL, &in, NULL, encoding, options);
        xmlFreeParserCtxt(parser);
    }
    hd_xml_restore(host);
    out->root = xmlDocGetRootElement(out->xml);
    if (in.status != HD_OK || out->root)
        return in.status;
    return hd_no_memory(job);
}

static void digest(const unsigned char *bytes, size_t size, char hex[65])
{
    SHA256_CTX context;
    SHA256_Init(&context);
    SHA256_Update(&context, bytes, size);
    hd_sha256_finish(&context, hex);
}

hd_status hd_document_read(hd_job *job, const char *path, const char *root, const char *version,
                           hd_document *out)
{
    *out = (hd_document){0};
    unsigned char *bytes = NULL;
    size_t size = 0;
    hd_status status = hd_file_read(job, path, MAX_BYTES, &bytes, &size);
    if (status == HD_OK)
        status = hd_document_parse(job, bytes, size, root, version, out);
    free(bytes);
    return status;
}

hd_status hd_document_parse(hd_job *job, const unsigned char *bytes, size_t size, const char *root,
                            const char *version, hd_document *out)
{
    *out = (hd_document){0};
    if (size > MAX_BYTES)
        return hd_fail(job, HD_EUNSUPPORTED, "larger than the limit of %d bytes", MAX_BYTES);
    if (size == 0)
        return hd_fail(job, HD_ETRUNCATED, "the file is empty");
    digest(bytes, size, out->sha256);
    hd_status status = parse(job, bytes, size, out);
    if (status != HD_OK)
        return status;
    if (strcmp((const char *)out->root->name, root) != 0)
        return hd_element_fail(job, out->root, "<%s> was expected, not <%s>", root,
                               (const char *)out->root->name);
    const char *stated = hd_element_attribute(out->root, "version");
    if (!stated || strcmp(stated, version) != 0)
        return hd_element_fail(job, out->root,
                               "<%s> must have version=\"%s\", the one that Hilldale %s reads",
                               root, version, hd_version());
    return HD_OK;
}

void hd_document_clear(hd_document *document)
{
    xmlFreeDoc(document->xml);
    *document = (hd_document){0};
}

/* Copies the next word of *list, and moves past it. False at the end. */
static bool next_word(const char **list, char word[64])
{
    *list += strspn(*list, " ");
    int length = (int)strcspn(*list, " ");
    hd_format(word, 64, "%.*s", length, *list);
    *list += length;
    return length > 0;
}

static bool lists(const char *list, const xmlChar *name)
{
    for (char word[64]; next_word(&list, word);)
        if (strcmp(word, (const char *)name) == 0)
            return true;
    return false;
}

typedef struct {
    char text[96];
} hint;

/* Names the word of two lists that is most like `name`; empty if they have none. */
static hint nearest_of(const char *list, const char *more, const xmlChar *name)
{
    hint best = {""};
    size_t least = SIZE_MAX;
    for (char word[64]; next_word(&list, word) || next_word(&more, word);) {
        size_t distance = hd_word_distance((const char *)name, word);
        if (distance < least)
            hd_format(best.text, sizeof best.text, "; the nearest is %s", word);
        least = distance < least ? distance : least;
    }
    return best;
}

static hd_status check_attributes(hd_job *job, const xmlNode *element, hd_element_rule rule)
{
    const char *name = (const char *)element->name;
    for (const xmlAttr *a = element->properties; a && rule.optional; a = a->next)
        if (!lists(rule.required, a->name) && !lists(rule.optional, a->name))
            return hd_element_fail(job, element, "<%s> has no attribute '%s'%s", name,
                                   (const char *)a->name,
                                   nearest_of(rule.required, rule.optional, a->name).text);
    for (char word[64]; next_word(&rule.required, word);)
        if (!hd_element_attribute(element, word))
            return hd_element_fail(job, element, "<%s> lacks the attribute '%s'", name, word);
    return HD_OK;
}

static bool has_words(const xmlNode *node)
{
    return node->type == XML_TEXT_NODE && !xmlIsBlankNode(node);
}

hd_status hd_element_check(hd_job *job, const xmlNode *element, hd_element_rule rule)
{
    const char *name = (const char *)element->name;
    bool text = false;
    for (const xmlNode *child = element->children; child; child = child->next) {
        if (child->type == XML_ELEMENT_NODE &&
            !(rule.children && lists(rule.children, child->name)))
            return hd_element_fail(
                job, child, "<%s> is unknown within <%s>%s", (const char *)child->name, name,
                nearest_of(rule.children ? rule.children : "", "", child->name).text);
        text = text || has_words(child);
    }
    if (text != !rule.children)
        return hd_element_fail(job, element, "<%s> %s", name,
                               text ? "takes no text" : "needs text");
    return check_attributes(job, element, rule);
}

static const xmlNode *element_from(const xmlNode *node, const char *name)
{
    while (node && (node->type != XML_ELEMENT_NODE || strcmp((const char *)node->name, name) != 0))
        node = node->next;
    return node;
}

const xmlNode *hd_first_child(const xmlNode *parent, const char *name)
{
    return element_from(parent->children, name);
}

const xmlNode *hd_next_alike(const xmlNode *element)
{
    return element_from(element->next, (const char *)element->name);
}

const char *hd_attribute_value(const xmlAttr *attribute)
{
    const xmlNode *text = attribute->children;
    return text && text->content ? (const char *)text->content : "";
}

const char *hd_element_attribute(const xmlNode *element, const char *name)
{
    for (const xmlAttr *a = element->properties; a; a = a->next)
        if (strcmp((const char *)a->name, name) == 0)
            return hd_attribute_value(a);
    return NULL;
}

char *hd_element_text(const xmlNode *element)
{
    hd_text words = {0};
    for (const xmlNode *child = element->children; child; child = child->next) {
        const char *at = has_words(child) ? (const char *)child->content : "";
        for (at += strspn(at, SPACE); *at; at += strspn(at, SPACE)) {
            int length = (int)strcspn(at, SPACE);
            hd_text_format(&words, " %.*s", length, at);
            at += length;
        }
    }
    char *clean = words.failed ? NULL : hd_clean_text(words.data ? words.data : "", words.size);
    free(words.data);
    return clean;
}
