#include "settings/meta.h"

#include <string.h>

#include "base/memory.h"

static hd_meta_item *find(const hd_meta *meta, const char *key)
{
    for (size_t i = 0; i < meta->count; i++)
        if (hd_same_word(meta->items[i].key, key))
            return &meta->items[i];
    return NULL;
}

hd_status hd_meta_add(hd_job *job, hd_meta *meta, const char *text)
{
    const char *equals = strchr(text, '=');
    if (!equals || equals == text + strspn(text, " "))
        return hd_fail(job, HD_EINVAL, "'%.200s' is not KEY=VALUE, as in part=4711", text);
    hd_meta_item item = {hd_clean_text(text, (size_t)(equals - text)),
                         hd_clean_text(equals + 1, strlen(equals + 1))};
    bool stored = item.key && item.value &&
                  hd_reserve(&meta->items, &meta->capacity, meta->count + 1, sizeof item);
    hd_meta_item unused = item;
    if (stored) {
        hd_meta_item *earlier = find(meta, item.key);
        unused = earlier ? *earlier : (hd_meta_item){0};
        *(earlier ? earlier : &meta->items[meta->count++]) = item;
    }
    free(unused.key);
    free(unused.value);
    return stored ? HD_OK : hd_no_memory(job);
}

void hd_meta_clear(hd_meta *meta)
{
    for (size_t i = 0; i < meta->count; i++) {
        free(meta->items[i].key);
        free(meta->items[i].value);
    }
    free(meta->items);
    *meta = (hd_meta){0};
}
