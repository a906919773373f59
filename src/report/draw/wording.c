#include "report/draw/wording.h"

#include <string.h>

#include "base/guess.h"
#include "base/memory.h"

static const struct {
    const char *name, *text;
} labels[] = {
#define HD_LABEL(id, name, text) {name, text},
#include "report_labels.h"
#undef HD_LABEL
};

/* Stored translations have these. They speak of standard uncertainties, which no page shows. */
static const char *const retired[] = {"uncertainty", "uncertainty-note", "monte-carlo-note",
                                      "standard-uncertainty"};

void hd_keep_nearest(const char *word, const char *candidate, const char **nearest)
{
    if (!*nearest || strcmp(word, candidate) == 0 ||
        hd_word_distance(word, candidate) < hd_word_distance(word, *nearest))
        *nearest = candidate;
}

/* A translation must neither lose a value nor ask for one that there is not. */
static hd_status check_places(hd_job *job, const char *name, const char *english, const char *text)
{
    for (char place[] = "{0}"; place[1] <= '9'; place[1]++) {
        bool wanted = strstr(english, place) != NULL;
        if (wanted != (strstr(text, place) != NULL))
            return hd_fail(job, HD_EFORMAT, "the label '%s' %s %s; in English it is \"%s\"", name,
                           wanted ? "lacks" : "has no value for", place, english);
    }
    return HD_OK;
}

static hd_status add(hd_job *job, hd_translations *list, const char *name, const char *text)
{
    if (!hd_reserve(&list->items, &list->capacity, list->count + 1, sizeof *list->items))
        return hd_no_memory(job);
    hd_translation item = {hd_strdup(name), hd_strdup(text)};
    list->items[list->count++] = item;
    return item.name && item.text ? HD_OK : hd_no_memory(job);
}

static void clear(hd_translations *list)
{
    for (size_t i = 0; i < list->count; i++) {
        free(list->items[i].name);
        free(list->items[i].text);
    }
    free(list->items);
}

/* A phrase that is joined to others has a space at an end, which XML's text has lost. */
hd_status hd_wording_add_sentence(hd_job *job, hd_wording *wording, const char *english,
                                  const char *text)
{
    size_t length = strlen(english);
    hd_text spaced = {0};
    hd_text_format(&spaced, "%s%s%s", english[0] == ' ' ? " " : "", text,
                   length > 0 && english[length - 1] == ' ' ? " " : "");
    hd_status status =
        spaced.failed ? hd_no_memory(job) : add(job, &wording->sentences, english, spaced.data);
    free(spaced.data);
    return status;
}

hd_status hd_wording_set(hd_job *job, hd_wording *wording, const char *name, const char *text)
{
    for (size_t i = 0; i < HD_COUNT(retired); i++)
        if (strcmp(name, retired[i]) == 0)
            return HD_OK;
    for (size_t i = 0; i < HD_COUNT(labels); i++) {
        if (strcmp(name, labels[i].name) != 0)
            continue;
        free(wording->phrases[i]);
        wording->phrases[i] = hd_strdup(text);
        return wording->phrases[i] ? check_places(job, name, labels[i].text, text)
                                   : hd_no_memory(job);
    }
    const char *nearest = NULL;
    for (size_t i = 0; i < HD_COUNT(labels); i++)
        hd_keep_nearest(name, labels[i].name, &nearest);
    hd_entry parameter;
    for (size_t i = 0; hd_list(HD_PARAMETERS, i, &parameter); i++) {
        if (strcmp(name, parameter.name) == 0 || strcmp(name, parameter.group) == 0)
            return add(job, &wording->terms, name, text);
        hd_keep_nearest(name, parameter.name, &nearest);
        hd_keep_nearest(name, parameter.group, &nearest);
    }
    return hd_fail(job, HD_EFORMAT, "no label is called '%.200s'; the nearest is '%s'", name,
                   nearest);
}

void hd_wording_clear(hd_wording *wording)
{
    for (size_t i = 0; i < HD_PHRASES; i++)
        free(wording->phrases[i]);
    clear(&wording->terms);
    clear(&wording->sentences);
    *wording = (hd_wording){0};
}

const char *hd_phrase_text(const hd_wording *wording, hd_phrase phrase)
{
    return wording && wording->phrases[phrase] ? wording->phrases[phrase] : labels[phrase].text;
}

hd_phrase hd_phrase_called(const char *prefix, const char *name)
{
    size_t length = strlen(prefix), i = 0;
    while (i < HD_PHRASES && (strncmp(labels[i].name, prefix, length) != 0 ||
                              !hd_same_word(labels[i].name + length, name)))
        i++;
    return (hd_phrase)i;
}

const char *hd_term_text(const hd_wording *wording, const char *name, const char *english)
{
    size_t length = strcspn(name, "(");
    for (size_t i = wording ? wording->terms.count : 0; i-- > 0;) {
        const hd_translation *term = &wording->terms.items[i];
        if (strcmp(term->name, name) == 0 ||
            (strlen(term->name) == length && strncmp(term->name, name, length) == 0))
            return term->text;
    }
    return english;
}
