#include "export/json.h"

#include <math.h>

#include "base/memory.h"

json_t *hd_json_number(double value)
{
    return isfinite(value) ? json_real(value) : json_null();
}

json_t *hd_json_with(json_t *object, const char *key, json_t *value)
{
    if (json_object_set_new(object, key, value) == 0)
        return object;
    json_decref(object);
    return NULL;
}

json_t *hd_json_with_text(json_t *object, const char *key, const char *text)
{
    return text ? hd_json_with(object, key, json_string(text)) : object;
}

json_t *hd_json_then(json_t *array, json_t *value)
{
    if (json_array_append_new(array, value) == 0)
        return array;
    json_decref(array);
    return NULL;
}

json_t *hd_json_notes(const hd_notes *notes)
{
    json_t *array = json_array();
    for (size_t i = 0; i < notes->count; i++)
        array = hd_json_then(array, json_string(notes->items[i]));
    return array;
}

static int write_piece(const char *bytes, size_t size, void *out)
{
    hd_output_write(out, bytes, size);
    return 0;
}

hd_status hd_json_emit(hd_job *job, hd_output *out, json_t *document, size_t flags)
{
    bool written = document && json_dump_callback(document, write_piece, out, flags) == 0;
    json_decref(document);
    return written ? HD_OK : hd_no_memory(job);
}

static int append_piece(const char *bytes, size_t size, void *text)
{
    hd_text_append(text, bytes, size);
    return 0;
}

/* Not json_dumps(), whose memory would be the host's to free if it gave Jansson an allocator. */
hd_status hd_json_text(hd_job *job, json_t *document, char **out)
{
    hd_text text = {0};
    bool written =
        document && json_dump_callback(document, append_piece, &text, JSON_INDENT(2)) == 0;
    json_decref(document);
    hd_text_append(&text, "\n", 1);
    if (!written || text.failed) {
        free(text.data);
        return hd_no_memory(job);
    }
    *out = text.data;
    return HD_OK;
}

char *hd_json_dump(json_t *document, size_t flags)
{
    size_t size = json_dumpb(document, NULL, 0, flags);
    char *text = size > 0 ? hd_alloc_zero(size + 1, 1) : NULL;
    bool whole = text && json_dumpb(document, text, size, flags) == size;
    json_decref(document);
    if (whole)
        return text;
    free(text);
    return NULL;
}

hd_status hd_json_write(hd_job *job, const char *path, json_t *document)
{
    hd_output out;
    hd_status status = hd_output_open(job, path, HD_KIND_JSON, &out);
    if (status != HD_OK) {
        json_decref(document);
        return status;
    }
    status = hd_json_emit(job, &out, document, JSON_INDENT(2));
    hd_output_text(&out, "\n");
    return hd_output_close(job, &out, status);
}

json_t *hd_json_doubts(const hd_doubts *doubts)
{
    json_t *array = json_array();
    for (size_t i = 0; i < doubts->count; i++) {
        const hd_raised_doubt *doubt = &doubts->items[i];
        /* A map that is not analysed has no limit to block. */
        bool blocks = doubt->blocks && doubt->parameters.count > 0;
        array = hd_json_then(
            array, json_pack("{s:s, s:o, s:b, s:s, s:s}", "code", hd_doubt_kinds[doubt->code].name,
                             "parameters", hd_json_notes(&doubt->parameters), "blocks", blocks,
                             "text", doubt->text, "remedy", hd_doubt_remedy(doubt)));
    }
    return array;
}

json_t *hd_json_with_doubts(json_t *document, const hd_doubts *doubts)
{
    document = hd_json_with(document, "warnings", hd_json_notes(&doubts->sentences));
    return hd_json_with(document, "doubts", hd_json_doubts(doubts));
}
