/* Parsing JSON with Jansson, safely when memory runs out. */
#ifndef HD_IO_CONTAINERS_JSON_H
#define HD_IO_CONTAINERS_JSON_H

#include <jansson.h>

#include "base/job.h"

/* json_loadb() of an object or array. Fails only for lack of memory: for a text that is not valid,
 *out is NULL and `fault` says why. */
hd_status hd_json_parse(hd_job *job, const char *text, size_t size, size_t flags, json_t **out,
                        json_error_t *fault);

#endif
