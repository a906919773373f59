/* What the user says about a measurement, such as part=4711. */
#ifndef HD_SETTINGS_META_H
#define HD_SETTINGS_META_H

#include "base/job.h"

/* Clean UTF-8. The key is never empty; the value may be. */
typedef struct {
    char *key, *value;
} hd_meta_item;

/* In the order of first mention. Each key stands once, with the last value that it was given. */
typedef struct {
    hd_meta_item *items;
    size_t count, capacity;
} hd_meta;

/* Adds "key=value". */
hd_status hd_meta_add(hd_job *job, hd_meta *meta, const char *text);

void hd_meta_clear(hd_meta *meta);

#endif
