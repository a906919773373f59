/* If Jansson cannot enlarge its buffer for a token, it drops a character and goes on: it then
   changes a number, overruns a string or aborts. So the text is parsed as ["PADDING",TEXT], where
   the padding is longer than any token, and is closed only if memory has not run out. */
#include "io/containers/json.h"

#include <errno.h>
#include <string.h>

#include "base/memory.h"

typedef struct {
    const char *text; /* NULL for padding */
    size_t size;
} piece;

enum { OPENING, PADDING, CLOSING, TEXT, END, PIECES };

typedef struct {
    piece pieces[PIECES];
    size_t padding, next;
    bool broken_off;
} padded_text;

/* An upper bound. */
static size_t longest_token(const char *text, size_t size)
{
    size_t longest = 0, start = 0;
    bool quoted = false;
    for (size_t i = 0; i < size; i++) {
        if (quoted && text[i] == '\\')
            i++;
        else if (text[i] == '"')
            quoted = !quoted;
        else if (!quoted && text[i] == ',')
            start = i;
        longest = i - start > longest ? i - start : longest;
    }
    return longest + 2;
}

static size_t feed(void *buffer, size_t capacity, void *context)
{
    padded_text *all = context;
    if (all->next == CLOSING && !hd_has_spare_memory(2 * all->padding))
        all->broken_off = true;
    if (all->broken_off || all->next == PIECES)
        return 0;
    piece *from = &all->pieces[all->next];
    size_t size = from->size < capacity ? from->size : capacity;
    if (from->text)
        memcpy(buffer, from->text, size);
    else
        memset(buffer, ' ', size);
    from->text = from->text ? from->text + size : NULL;
    from->size -= size;
    if (from->size == 0)
        all->next++;
    return size;
}

hd_status hd_json_parse(hd_job *job, const char *text, size_t size, size_t flags, json_t **out,
                        json_error_t *fault)
{
    /* The buffer doubles at a power of two. If that fails, each further character tries again. */
    enum { RETRIES = 8 };
    size_t padding = 16;
    for (size_t longest = longest_token(text, size); padding < longest;)
        padding *= 2;
    padding += RETRIES;
    padded_text all = {{{"[\"", 2}, {NULL, padding}, {"\",", 2}, {text, size}, {"]", 1}},
                       .padding = padding};
    errno = 0;
    json_t *pair = json_load_callback(feed, &all, flags, fault);
    json_t *value = json_array_size(pair) == 2 ? json_array_get(pair, 1) : NULL;
    bool dropped = value && json_string_length(json_array_get(pair, 0)) != padding;
    *out = !dropped && (json_is_object(value) || json_is_array(value)) ? json_incref(value) : NULL;
    json_decref(pair);
    if (*out)
        return HD_OK;
    if (dropped || all.broken_off || hd_failed_for_memory())
        return hd_no_memory(job);
    errno = 0;
    *out = json_loadb(text, size, flags, fault); /* for a message about the text as it is */
    return !*out && hd_failed_for_memory() ? hd_no_memory(job) : HD_OK;
}
