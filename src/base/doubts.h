/* A list of doubts. It starts as {0}. Lack of memory is remembered in `sentences.failed`, so a
   caller adds freely and checks once; the functions that take a doubt accept NULL for that reason.
 */
#ifndef HD_BASE_DOUBTS_H
#define HD_BASE_DOUBTS_H

#include "base/doubt_codes.h"
#include "base/text.h"

typedef struct {
    hd_doubt_code code;
    unsigned topics;
    const char *text;    /* one of the list's sentences */
    char *remedy;        /* options that work on this map; NULL leaves it to the code's advice */
    hd_notes parameters; /* keys; an analysis adds those that its topics stand for in the end */
    bool blocks;         /* every limit on those parameters is undecided */
} hd_raised_doubt;

typedef struct {
    hd_raised_doubt *items;
    size_t count, capacity;
    hd_notes sentences; /* each text once: the "warnings" of a document */
} hd_doubts;

/* Adds a doubt with its code's topics, unless the list has that sentence already. Returns the
   one with that sentence, which stays where it is until the next is added. */
hd_raised_doubt *hd_doubts_add(hd_doubts *doubts, hd_doubt_code code, const char *format, ...)
    HD_PRINTF(3, 4);
hd_raised_doubt *hd_doubts_vadd(hd_doubts *doubts, hd_doubt_code code, const char *format,
                                va_list arguments) HD_PRINTF(3, 0);

/* Adds a copy even if the sentence is there already. `doubt` must be of another list. */
hd_raised_doubt *hd_doubts_append(hd_doubts *doubts, const hd_raised_doubt *doubt);

/* Adds copies of those whose sentence is new. */
void hd_doubts_add_all(hd_doubts *doubts, const hd_doubts *more);

void hd_doubt_bears_on(hd_doubts *doubts, hd_raised_doubt *doubt, const char *key);
void hd_doubt_set_remedy(hd_doubts *doubts, hd_raised_doubt *doubt, const char *options);

static inline const char *hd_doubt_remedy(const hd_raised_doubt *doubt)
{
    return doubt->remedy ? doubt->remedy : hd_doubt_kinds[doubt->code].advice;
}

/* The first with that code, or NULL. */
hd_raised_doubt *hd_doubts_find(const hd_doubts *doubts, hd_doubt_code code);

void hd_doubts_clear(hd_doubts *doubts);

#endif
