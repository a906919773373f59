/* What every use of libxml2's parser needs, to keep it away from the host and within bounds. */
#ifndef HD_IO_CONTAINERS_XML_GUARD_H
#define HD_IO_CONTAINERS_XML_GUARD_H

#include <errno.h>
#include <libxml/parser.h>
#include <pthread.h>
#include <string.h>

#include "base/progress.h"

typedef struct {
    xmlStructuredErrorFunc structured;
    xmlGenericErrorFunc generic;
    void *structured_context, *generic_context;
} hd_xml_handlers;

static inline void hd_xml_ignore(void *context, const char *format, ...)
{
    (void)context, (void)format;
}

/* Takes this thread's messages away from the host's handlers, which it returns. A parser's own
   handler would miss those about memory and encodings. */
static inline hd_xml_handlers hd_xml_listen(void (*on_error)(void *, xmlError *), void *context)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, xmlInitParser);
    hd_xml_handlers host = {xmlStructuredError, xmlGenericError, xmlStructuredErrorContext,
                            xmlGenericErrorContext};
    /* The cast bridges the const that libxml2 2.12 added. */
    xmlSetStructuredErrorFunc(context, (xmlStructuredErrorFunc)on_error);
    xmlSetGenericErrorFunc(NULL, hd_xml_ignore);
    errno = 0;
    return host;
}

/* A parser's input, which it gets in pieces so that it can be stopped. */
typedef struct {
    hd_job *job;
    hd_status status; /* the first fault */
    xmlParserCtxt *parser;
    const unsigned char *next;
    size_t left;
} hd_xml_input;

/* The parser's function for reading. Its time grows with the square of the number of names. */
static inline int hd_xml_feed(void *context, char *buffer, int capacity)
{
    enum { MAX_NAMES = 4096 };
    hd_xml_input *in = context;
    if (in->status == HD_OK && in->parser && xmlDictSize(in->parser->dict) > MAX_NAMES)
        in->status =
            hd_fail(in->job, HD_EUNSUPPORTED, "the XML has over %d different names", MAX_NAMES);
    if (in->status == HD_OK)
        in->status = hd_checkpoint(in->job);
    size_t size = in->status != HD_OK           ? 0
                  : in->left < (size_t)capacity ? in->left
                                                : (size_t)capacity;
    memcpy(buffer, in->next, size);
    in->next += size;
    in->left -= size;
    return (int)size;
}

static inline void hd_xml_restore(hd_xml_handlers host)
{
    xmlResetLastError();
    xmlSetStructuredErrorFunc(host.structured_context, host.structured);
    xmlSetGenericErrorFunc(host.generic_context, host.generic);
}

#endif
