/* Building and writing JSON. Jansson's constructors return NULL for lack of memory, and its
   containers refuse NULL, so one check of a finished document covers its parts. */
#ifndef HD_EXPORT_JSON_H
#define HD_EXPORT_JSON_H

#include <jansson.h>

#include "base/file.h"

/* null for NaN and infinities. */
json_t *hd_json_number(double value);
json_t *hd_json_notes(const hd_notes *notes);
json_t *hd_json_doubts(const hd_doubts *doubts);

/* Adds "warnings" and "doubts" to a document, as hd_json_with() does. */
json_t *hd_json_with_doubts(json_t *document, const hd_doubts *doubts);

/* Adds `value` to `object` and returns the object. If either is NULL or the addition fails,
   releases both and returns NULL. */
json_t *hd_json_with(json_t *object, const char *key, json_t *value);

/* The same for an array. */
json_t *hd_json_then(json_t *array, json_t *value);

/* Writes `document` with Jansson's `flags`, and releases it. NULL stands for lack of memory. */
hd_status hd_json_emit(hd_job *job, hd_output *out, json_t *document, size_t flags);

/* Writes `document` as an indented file, and releases it. */
hd_status hd_json_write(hd_job *job, const char *path, json_t *document);

/* Adds `key` unless `text` is NULL. json_pack()'s "s*" would drop it for lack of memory too. */
json_t *hd_json_with_text(json_t *object, const char *key, const char *text);

/* The same bytes in memory, which the caller frees. */
hd_status hd_json_text(hd_job *job, json_t *document, char **out);

/* Releases a document, and returns its text for the caller to free; NULL for lack of memory.
   json_dumps() would drop a key unnoticed if its buffer could not grow. */
char *hd_json_dump(json_t *document, size_t flags);

#endif
