#include "io/text/saved.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "io/text/encoding.h"

enum { BLOCK = 16384 };

typedef struct {
    hd_job *job;
    hd_line_visitor *visit;
    void *context;
    size_t number;
    hd_text line;
} line_reader;

void hd_append_decoded(hd_text *text, const void *bytes, size_t size)
{
    hd_bytes file = hd_bytes_of(bytes, size);
    size_t capacity = hd_decoding_capacity(file);
    char *buffer = hd_alloc(capacity + 1, 1);
    if (!buffer) {
        text->failed = true;
        return;
    }
    hd_span decoded = hd_decode_text(file, buffer, capacity);
    hd_text_append(text, decoded.at, hd_span_size(decoded));
    free(buffer);
}

static hd_status visit_each(line_reader *reader, hd_span text)
{
    hd_status status = HD_OK;
    while (status == HD_OK && text.at < text.end) {
        hd_span line = hd_next_line(&text);
        reader->number++;
        /* Not only on the first line, since files get joined. */
        if (hd_span_starts(line, HD_UTF8_MARK))
            line.at += strlen(HD_UTF8_MARK);
        if (hd_span_size(hd_trim(line)) == 0)
            continue;
        reader->line.size = 0;
        hd_text_append_utf8(&reader->line, line.at, hd_span_size(line));
        status = reader->line.failed ? hd_no_memory(reader->job)
                                     : reader->visit(reader->context, reader->line.data,
                                                     reader->line.size, reader->number);
    }
    return status;
}

static hd_status visit_rest(line_reader *reader, const hd_text *rest)
{
    hd_text text = {0};
    hd_append_decoded(&text, rest->data, rest->size);
    hd_status status = text.failed
                           ? hd_no_memory(reader->job)
                           : visit_each(reader, (hd_span){text.data, text.data + text.size});
    free(text.data);
    return status;
}

static hd_status fail_to_read(hd_job *job)
{
    char cause[128];
    return errno == ENOMEM
               ? hd_no_memory(job)
               : hd_fail(job, HD_EIO, "cannot read: %s", strerror_r(errno, cause, sizeof cause));
}

/* `held` is what was read, but not visited yet. */
static hd_status visit_stream(line_reader *reader, FILE *stream, hd_text *held)
{
    char block[BLOCK];
    bool is_wide = false;
    for (size_t got; (got = fread(block, 1, sizeof block, stream)) > 0 && !ferror(stream);) {
        if (!held->data)
            is_wide = hd_is_utf16(hd_bytes_of(block, got));
        const char *last_end = is_wide ? NULL : memrchr(block, '\n', got);
        size_t whole = last_end ? (size_t)(last_end + 1 - block) : 0;
        hd_text_append(held, block, whole);
        if (last_end && !held->failed) {
            hd_status status = visit_each(reader, (hd_span){held->data, held->data + held->size});
            if (status != HD_OK)
                return status;
            held->size = 0;
        }
        hd_text_append(held, block + whole, got - whole);
        if (held->failed)
            return hd_no_memory(reader->job);
    }
    if (ferror(stream))
        return fail_to_read(reader->job);
    return held->size > 0 ? visit_rest(reader, held) : HD_OK;
}

hd_status hd_visit_lines(hd_job *job, const char *path, hd_line_visitor *visit, void *context)
{
    FILE *stream = strcmp(path, "-") == 0 ? stdin : fopen(path, "re");
    if (!stream)
        return fail_to_read(job);
    line_reader reader = {job, visit, context, 0, {0}};
    hd_text held = {0};
    hd_status status = visit_stream(&reader, stream, &held);
    free(held.data);
    free(reader.line.data);
    if (stream != stdin)
        fclose(stream);
    return status;
}

hd_status hd_read_saved_lines(const char *path, hd_line_visitor *visit, void *context,
                              hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    return hd_job_end(&job, hd_blame(&job, hd_visit_lines(&job, path, visit, context), path));
}
