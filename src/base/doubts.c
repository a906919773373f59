#include "base/doubts.h"

#include <string.h>

#include "base/memory.h"

/* The list's own copy of a clean sentence; NULL for lack of memory. */
static const char *keep_sentence(hd_doubts *doubts, const char *text)
{
    hd_notes *sentences = &doubts->sentences;
    hd_notes_add(sentences, "%s", text);
    for (size_t i = 0; i < sentences->count; i++)
        if (strcmp(sentences->items[i], text) == 0)
            return sentences->items[i];
    return NULL;
}

static hd_raised_doubt *append(hd_doubts *doubts, hd_doubt_code code, const char *text)
{
    const char *kept = keep_sentence(doubts, text);
    if (!kept ||
        !hd_reserve(&doubts->items, &doubts->capacity, doubts->count + 1, sizeof *doubts->items)) {
        doubts->sentences.failed = true;
        return NULL;
    }
    hd_raised_doubt *doubt = &doubts->items[doubts->count++];
    *doubt = (hd_raised_doubt){.code = code, .topics = hd_doubt_kinds[code].topics, .text = kept};
    return doubt;
}

static hd_raised_doubt *with_sentence(const hd_doubts *doubts, const char *text)
{
    for (size_t i = 0; i < doubts->count; i++)
        if (strcmp(doubts->items[i].text, text) == 0)
            return &doubts->items[i];
    return NULL;
}

hd_raised_doubt *hd_doubts_vadd(hd_doubts *doubts, hd_doubt_code code, const char *format,
                                va_list arguments)
{
    hd_text raw = {0};
    hd_text_vformat(&raw, format, arguments);
    char *text = raw.failed ? NULL : hd_clean_text(raw.data, raw.size);
    free(raw.data);
    if (!text) {
        doubts->sentences.failed = true;
        return NULL;
    }
    hd_raised_doubt *doubt = with_sentence(doubts, text);
    if (!doubt)
        doubt = append(doubts, code, text);
    free(text);
    return doubt;
}

hd_raised_doubt *hd_doubts_add(hd_doubts *doubts, hd_doubt_code code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    hd_raised_doubt *doubt = hd_doubts_vadd(doubts, code, format, arguments);
    va_end(arguments);
    return doubt;
}

hd_raised_doubt *hd_doubts_append(hd_doubts *doubts, const hd_raised_doubt *doubt)
{
    hd_raised_doubt *copy = append(doubts, doubt->code, doubt->text);
    if (!copy)
        return NULL;
    copy->topics = doubt->topics;
    copy->blocks = doubt->blocks;
    for (size_t i = 0; i < doubt->parameters.count; i++)
        hd_doubt_bears_on(doubts, copy, doubt->parameters.items[i]);
    if (doubt->remedy)
        hd_doubt_set_remedy(doubts, copy, doubt->remedy);
    return copy;
}

void hd_doubts_add_all(hd_doubts *doubts, const hd_doubts *more)
{
    doubts->sentences.failed |= more->sentences.failed;
    for (size_t i = 0; i < more->count; i++)
        if (!with_sentence(doubts, more->items[i].text))
            hd_doubts_append(doubts, &more->items[i]);
}

void hd_doubt_bears_on(hd_doubts *doubts, hd_raised_doubt *doubt, const char *key)
{
    if (!doubt)
        return;
    hd_notes_add(&doubt->parameters, "%s", key);
    doubts->sentences.failed |= doubt->parameters.failed;
}

void hd_doubt_set_remedy(hd_doubts *doubts, hd_raised_doubt *doubt, const char *options)
{
    if (!doubt)
        return;
    free(doubt->remedy);
    doubt->remedy = hd_strdup(options);
    doubts->sentences.failed |= !doubt->remedy;
}

hd_raised_doubt *hd_doubts_find(const hd_doubts *doubts, hd_doubt_code code)
{
    for (size_t i = 0; i < doubts->count; i++)
        if (doubts->items[i].code == code)
            return &doubts->items[i];
    return NULL;
}

void hd_doubts_clear(hd_doubts *doubts)
{
    for (size_t i = 0; i < doubts->count; i++) {
        free(doubts->items[i].remedy);
        hd_notes_clear(&doubts->items[i].parameters);
    }
    free(doubts->items);
    hd_notes_clear(&doubts->sentences);
    *doubts = (hd_doubts){0};
}
